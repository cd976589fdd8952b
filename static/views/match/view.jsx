import { Notices, useSolver } from "../../kit.js";
import { Comparison } from "./comparison.jsx";
import { Controls } from "./controls.jsx";
import { EtchedNetwork } from "./network.jsx";
import { Solutions } from "./solutions.jsx";
import { IN_DESIGN, searchRequest, selection } from "./state.js";
import "./view.css";

export default function MatchView() {
  const search = useSolver("matching.search", searchRequest(), { delay: 200 });
  const listed = search.best ?? search.result;
  // The last network stays on show until the best so far has copper to take its place.
  const found = search.best?.solutions[0].etched ? search.best : search.result;
  const stale = search.stale && found === search.result;
  const solutions = found?.solutions ?? [];
  const { index, base } = selection(solutions);
  return (
    <>
      <Controls search={search} />
      <EtchedNetwork
        base={base}
        stale={stale && index !== IN_DESIGN}
        limits={stale && index === IN_DESIGN ? null : found}
        notices={solutions[index]?.warnings?.filter(aboutTheSearch) ?? []}
      >
        {listed && <Solutions solutions={listed.solutions} stale={search.stale && !search.best} selected={index} />}
      </EtchedNetwork>
      {!base && <Notices notices={solutions[index]?.warnings} />}
      <Comparison />
    </>
  );
}

/** The other warnings are about the copper, and follow its tuning. @param {{code: string}} notice */
const aboutTheSearch = ({ code }) => ["no-gain", "beyond-one-resonance", "etched-narrow"].includes(code);
