import "./view.css";
import { Card, Job, t, useSolver } from "../../kit.js";
import { Advice } from "./advice.jsx";
import { NeedForm, needRequest } from "./need.jsx";
import { Routes } from "./routes.jsx";

export default function AdviserView() {
  const job = useSolver("adviser.advise", needRequest(), { auto: false });
  return (
    <>
      <Card
        title={t("What should I build?")}
        subtitle={t(
          "Say what you need and what board you have. The adviser tries all three routes and their combinations.",
        )}
      >
        <NeedForm job={job} />
      </Card>
      <Job job={job} showBest placeholder={<Routes />}>
        {(advice) => <Advice advice={advice} />}
      </Job>
    </>
  );
}
