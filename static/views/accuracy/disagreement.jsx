import {
  Card,
  design,
  formatFrequency,
  formatLength,
  formatNumber,
  formatPercent,
  ImpedanceChart,
  inFrequencyUnit,
  Job,
  Message,
  modelName,
  palette,
  Table,
  t,
  useSolver,
  vswrLimit,
} from "../../kit.js";
import { formatOffset, formatShift } from "./shifts.js";

/** @type {Record<string, number>} */
const SERIES = { cavity: 0, fullwave: 1, paper: 2 };

/** @param {{rows: any[]}} props The last row is the best model. */
function ModelTable({ rows }) {
  const best = rows[rows.length - 1];
  /** @param {any} row */
  const offset = (row) =>
    `${formatShift(row.resonance_hz - best.resonance_hz)} (${formatOffset(row.resonance_hz / best.resonance_hz - 1)})`;
  return (
    <Table
      caption={t("This patch under each model")}
      rows={rows}
      selected={(row) => row === best}
      columns={[
        { label: t("Model"), cell: (row) => modelName(row.model) },
        { label: t("Resonance"), numeric: true, cell: (row) => formatFrequency(row.resonance_hz) },
        { label: t("Off by"), numeric: true, cell: (row) => (row === best ? "–" : offset(row)) },
        { label: t("Feed resistance"), numeric: true, cell: (row) => `${formatNumber(row.resistance_ohm)} Ω` },
        { label: "Q", numeric: true, cell: (row) => formatNumber(row.q) },
        { label: t("Efficiency"), numeric: true, cell: (row) => formatPercent(row.efficiency, 0) },
      ]}
    />
  );
}

/** The recipe gives a frequency but no curve, so it is a rule across the chart. @param {{rows: any[]}} props */
function Curves({ rows: [textbook, ...swept] }) {
  const x = inFrequencyUnit(textbook.resonance_hz);
  const ends = swept.flatMap(({ sweep: { frequency_hz: f } }) => [f[0], f[f.length - 1]]).map(inFrequencyUnit);
  const rule = {
    type: "scatter",
    mode: "lines",
    name: modelName("textbook"),
    x: [x, x],
    y: [0, -100],
    hoverinfo: "skip",
  };
  return (
    <ImpedanceChart
      kind="s11"
      title={t("This patch under each model")}
      curves={swept.map(({ model, sweep }) => ({ name: modelName(model), sweep, series: SERIES[model] }))}
      traces={[{ ...rule, line: { color: palette().ink, width: 1.2, dash: "longdash" } }]}
      layout={{ xaxis: { range: [Math.min(...ends, 0.995 * x), Math.max(...ends, 1.005 * x)] } }}
    />
  );
}

/** @param {{causes: Record<string, number>}} props */
function Reasons({ causes }) {
  const reasons = [
    [
      t("Fringing"),
      t(
        "The field spills past each radiating edge, so the patch is electrically longer. The recipe adds {textbook} at each end and the paper {paper}; this patch behaves as if it were {actual}.",
        {
          textbook: formatLength(causes.textbook_extension_mm),
          paper: formatLength(causes.paper_extension_mm),
          actual: formatLength(causes.true_extension_mm),
        },
      ),
    ],
    [
      t("Dispersion"),
      t(
        "As the frequency rises, the field draws into the substrate and the wave slows. The recipe uses a static effective permittivity of {fixed}; at this frequency it is {actual}. The paper’s is static too.",
        { fixed: formatNumber(causes.static_permittivity, 4), actual: formatNumber(causes.dispersed_permittivity, 4) },
      ),
    ],
    [
      t("Losses"),
      t(
        "The recipe takes the resistance from the radiation of two slots alone. Here {heat} of the power turns to heat and {surface} leaves as a surface wave, and both lower the resistance. The paper counts the heat.",
        { heat: formatPercent(causes.heat_share, 0), surface: formatPercent(causes.surface_wave_share, 0) },
      ),
    ],
    [
      t("The feed"),
      t(
        "A probe adds inductance, and an inset’s notch disturbs the current, so the best match is not where the bare patch resonates. The recipe has neither.",
      ),
    ],
    [
      t("Which to trust"),
      t(
        "The full-wave solver finds the currents from Maxwell’s equations. The cavity model is fitted to it, so their agreement is no independent check. Both take the ground as infinite, and neither knows your board’s true permittivity.",
      ),
    ],
  ];
  return (
    <div class="columns">
      {reasons.map(([title, text]) => (
        <p key={title} class="small">
          <strong>{title}</strong>
          <br />
          {text}
        </p>
      ))}
    </div>
  );
}

export function Disagreement() {
  const request = { design: design.value, vswr_limit: vswrLimit.value };
  const instant = useSolver("accuracy.compare", request, { delay: 100 });
  const full = useSolver("accuracy.compare", { ...request, model: "fullwave" }, { delay: 600, key: "fullwave" });
  const { result, stale } = full.result && !full.stale ? full : instant;
  return (
    <Card
      title={t("Why do calculators disagree?")}
      subtitle={t("The same patch under four models, from the recipe of the free calculators to the full-wave solver.")}
    >
      <Job job={{ ...full, result, stale }}>
        {({ models, whole_design, causes }) => (
          <>
            {!whole_design && (
              <Message>{t("Simple models know one bare patch, so this compares the driven patch alone.")}</Message>
            )}
            <ModelTable rows={models} />
            <Curves rows={models} />
            <Reasons causes={causes} />
          </>
        )}
      </Job>
    </Card>
  );
}
