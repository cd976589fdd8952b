import { Disagreement } from "./disagreement.jsx";
import { Tolerances } from "./tolerances.jsx";
import "./view.css";

export default function AccuracyView() {
  return (
    <div class="stack">
      <Tolerances />
      <Disagreement />
    </div>
  );
}
