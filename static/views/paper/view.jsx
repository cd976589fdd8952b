import fig3 from "../../../examples/paper-fig3.json";
import thick from "../../../examples/paper-thick.json";
import offCentre from "../../../examples/paper-thick-off-centre.json";
import thin from "../../../examples/paper-thin.json";
import { Button, Card, Job, openDesign, t, useSolver } from "../../kit.js";
import { Locus } from "./locus.jsx";
import { NumberTable } from "./numbers.jsx";
import { Remarks } from "./remarks.jsx";
import { TwoStubs } from "./two-stubs.jsx";

export default function PaperView() {
  const job = useSolver("paper.numbers", {}, { lane: "instant" });
  return (
    <div class="stack">
      <Card
        title={t("Bandwidth and Broadbanding of a Rectangular Microstrip Antenna")}
        subtitle={t("Zhong Shunshi, Northwest Telecommunication Engineering Institute; in Chinese, received July 1983")}
      >
        <p class="prose">
          {t(
            "Patchband grew from this paper. Here each of its numbers stands beside what its equations give, computed in your browser just now, and beside what its author measured. Numbers in brackets are its equations. Our copy lacks its figures, so the feed positions are our own choice.",
          )}
        </p>
      </Card>
      <Job job={job}>{(groups) => <Numbers groups={groups} />}</Job>
      <TwoStubs />
      <Remarks />
    </div>
  );
}

/** @param {{groups: Record<string, import("./numbers.jsx").PaperNumber[]>}} props */
function Numbers({ groups }) {
  return (
    <>
      <Group
        title={t("Thin antenna")}
        subtitle="a = 46 mm, b = 31 mm, h = 2.5 mm, εr = 2.55, tan δ = 0.001, σ = 27 MS/m"
        rows={groups.thin}
        actions={<Open design={thin} view="impedance" />}
      />
      <Group
        title={t("Thick antenna")}
        subtitle="a = 43 mm, b = 29 mm, h = 5 mm, εr = 2.55, tan δ = 0.001, σ = 27 MS/m"
        rows={groups.thick}
        actions={<Open design={thick} view="impedance" />}
      />
      <Group
        title={t("Pattern band")}
        subtitle={t("The thick antenna, fed off its centre line so that TM10 and TM11 are excited")}
        rows={groups.pattern}
        actions={<Open design={offCentre} view="pattern" />}
      />
      <Card
        title={t("The twelve modes of Fig. 3")}
        subtitle={t(
          "h = 1.6 mm, εr = 2.62, fed on the centre line. The size, 212 × 147 mm, is inferred from f10 and f01.",
        )}
        actions={<Open design={fig3} view="modes" />}
      >
        <div class="columns">
          <NumberTable caption={t("The twelve modes of Fig. 3")} rows={groups.modes} />
          <Locus />
        </div>
      </Card>
      <Group title={t("Fig. 4 and the surface-wave limit")} rows={groups.chart} />
      <Group title={t("Others’ bandwidths that the paper quotes")} rows={groups.quoted} />
    </>
  );
}

/**
 * @param {{title: string, subtitle?: string, actions?: import("preact").ComponentChildren,
 *   rows: import("./numbers.jsx").PaperNumber[]}} props
 */
function Group({ rows, ...card }) {
  return (
    <Card {...card}>
      <NumberTable caption={card.title} rows={rows} />
    </Card>
  );
}

/** @param {{design: any, view: string}} props */
function Open({ design, view }) {
  return (
    <Button small onClick={() => openDesign(design, view, { model: "paper" })}>
      {t("Open this antenna")}
    </Button>
  );
}
