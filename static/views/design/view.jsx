import { Card, t, VswrCard } from "../../kit.js";
import { GoalForm } from "./goal-form.jsx";
import { Outcome } from "./outcome.jsx";
import "./view.css";

export default function DesignView() {
  return (
    <div class="stack">
      <Card title={t("Design from a frequency")}>
        <GoalForm />
        <Outcome />
      </Card>
      <VswrCard />
    </div>
  );
}
