import {
  Card,
  design,
  Figure,
  Figures,
  fieldError,
  formatBand,
  formatPercent,
  formatWidth,
  ImpedanceChart,
  inFrequencyUnit,
  instantModel,
  Job,
  modelName,
  NumberField,
  needsFullwave,
  palette,
  Table,
  t,
  useSolver,
  viewOptions,
  vswrLimit,
} from "../../kit.js";
import { formatRange, formatShift } from "./shifts.js";

const options = viewOptions("accuracy", { permittivity_spread: 0.02, thickness_spread: 0.05, etch_spread_mm: 0.025 });

/** @param {number} magnitude */
const vswr = (magnitude) => (1 + magnitude) / Math.max(1 - magnitude, 1e-3);

/** @param {{result: any}} props */
function Envelope({ result }) {
  const { frequency_hz, magnitude, best_magnitude, worst_magnitude } = result;
  const { muted } = palette();
  const edge = { type: "scatter", mode: "lines", x: frequency_hz.map(inFrequencyUnit) };
  const traces = [
    { ...edge, name: t("Best board"), y: best_magnitude.map(vswr), line: { color: muted, width: 1.2, dash: "dot" } },
    {
      ...edge,
      name: t("Worst board"),
      y: worst_magnitude.map(vswr),
      line: { color: muted, width: 1.2, dash: "dashdot" },
      fill: "tonexty",
      fillcolor: "rgba(128, 136, 148, 0.18)",
    },
  ];
  return (
    <ImpedanceChart
      kind="vswr"
      title={t("VSWR over the tolerances")}
      curves={[{ name: t("As drawn"), sweep: { frequency_hz, magnitude } }]}
      band={result.guaranteed_band}
      traces={traces}
    />
  );
}

/** @param {{result: any}} props */
function Summary({ result }) {
  const { together, resonance_hz, root_sum_square_hz, guaranteed_band: kept, band } = result;
  const worst = Math.max(...together.resonance_shift_hz.map(Math.abs));
  return (
    <Figures>
      <Figure
        name="worst-shift"
        label={t("Resonance, at worst")}
        value={`±${formatWidth(worst)}`}
        detail={`±${formatPercent(worst / resonance_hz, 2)}`}
        definition={t("The greatest shift, with all three tolerances at their limits together.")}
      />
      <Figure
        label={t("Resonance, more likely")}
        value={`±${formatWidth(root_sum_square_hz)}`}
        detail={`±${formatPercent(root_sum_square_hz / resonance_hz, 2)}`}
        definition={t("The root sum of squares of the three shifts, which holds when the causes are independent.")}
        equation="\Delta f = \sqrt{\Delta f_\varepsilon^2 + \Delta f_h^2 + \Delta f_\text{etch}^2}"
      />
      <Figure
        name="guaranteed-band"
        label={t("Band on every board")}
        value={kept ? formatWidth(kept.high_hz - kept.low_hz) : t("None")}
        detail={kept ? formatBand(kept) : band && t("The spread is wider than the band.")}
        definition={t(
          "The frequencies at which every board within the tolerances meets the VSWR limit. The chart shades them.",
        )}
      />
      <Figure
        label={t("Band as drawn")}
        value={band ? formatWidth(band.high_hz - band.low_hz) : t("None")}
        detail={band && formatBand(band)}
      />
    </Figures>
  );
}

/** @param {{result: any}} props */
function Causes({ result }) {
  /** @type {Record<string, string>} */
  const names = {
    permittivity: t("Permittivity"),
    thickness: t("Thickness"),
    etch: t("Etching"),
    all: t("All together"),
  };
  /** @param {string} label @param {string} key @param {(value: number) => string} format */
  const range = (label, key, format) => ({
    label,
    numeric: true,
    cell: (/** @type {any} */ row) => formatRange(row[key], format),
  });
  return (
    <Table
      caption={t("How far each tolerance moves the resonance and the band")}
      rows={[...result.causes, { cause: "all", ...result.together }]}
      columns={[
        { label: t("Cause"), cell: (row) => names[row.cause] },
        range(t("Resonance"), "resonance_shift_hz", formatShift),
        range(t("Lower band edge"), "low_edge_shift_hz", formatShift),
        range(t("Upper band edge"), "high_edge_shift_hz", formatShift),
        range(t("Bandwidth"), "bandwidth", (fraction) => formatPercent(fraction, 2)),
      ]}
    />
  );
}

export function Tolerances() {
  const model = needsFullwave.value ? "fullwave" : instantModel.value;
  const request = { design: design.value, model, vswr_limit: vswrLimit.value, ...options.value };
  const job = useSolver("accuracy.tolerances", request, { delay: model === "fullwave" ? 600 : 100 });
  /** @param {keyof typeof options.value} key */
  const bound = (key) => ({
    name: key,
    value: options.value[key],
    min: 0,
    error: fieldError(job.error, key),
    onChange: (/** @type {number} */ value) => options.set({ [key]: value }),
  });
  return (
    <Card
      title={t("Tolerances")}
      subtitle={t("What the board’s spread does to this design. {model}.", { model: modelName(model) })}
    >
      <div class="fields accuracy-spreads">
        <NumberField
          {...bound("permittivity_spread")}
          label={t("Permittivity ±")}
          kind="fraction"
          max={0.2}
          slider={[0, 0.1]}
          hint={t("About 1 to 2 % for RF laminates, 5 % for FR-4.")}
        />
        <NumberField
          {...bound("thickness_spread")}
          label={t("Thickness ±")}
          kind="fraction"
          max={0.3}
          slider={[0, 0.15]}
          hint={t("Of every layer.")}
        />
        <NumberField
          {...bound("etch_spread_mm")}
          label={t("Etching ±")}
          kind="length"
          max={5}
          slider={[0, 0.2]}
          hint={t("On each width and length of the antenna’s metal.")}
        />
      </div>
      <Job job={job}>
        {(result) => (
          <>
            <Summary result={result} />
            <Envelope result={result} />
            <Causes result={result} />
            {design.value.network && <p class="muted small">{t("The matching network is taken as drawn.")}</p>}
          </>
        )}
      </Job>
    </Card>
  );
}
