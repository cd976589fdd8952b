import {
  barSeries,
  Card,
  Chart,
  Figure,
  Figures,
  formatFrequency,
  formatNumber,
  formatPercent,
  modelName,
  t,
} from "../../kit.js";

/** @param {any} result */
const losses = (result) => [
  {
    name: t("Radiation"),
    key: "radiation",
    q: result.q_radiation,
    definition: t(
      "Stored energy over the power radiated. The paper takes it from the two radiating edges, by (19); the other models count all of the patch and its substrate.",
    ),
    equation: String.raw`Q_r = \frac{2\omega W_e}{P_r} = \frac{\omega \varepsilon_0 \varepsilon_r a b R_r}{2h}`,
  },
  {
    name: t("Surface waves"),
    key: "surface-wave",
    q: result.q_surface_wave,
    definition: t("Stored energy over the power that the substrate guides away. It widens the band, but is lost."),
    equation: String.raw`Q_{sw} = \frac{2\omega W_e}{P_{sw}}`,
  },
  {
    name: t("Conductor"),
    key: "conductor",
    q: result.q_conductor,
    definition: t(
      "Heat in the patch and the ground. For smooth metal it is the thickness over the skin depth, by (20).",
    ),
    equation: String.raw`Q_c = h \sqrt{\pi f \mu_0 \sigma}`,
  },
  {
    name: t("Dielectric"),
    key: "dielectric",
    q: result.q_dielectric,
    definition: t("Heat in the substrate. With all the field inside it, this is (21)."),
    equation: String.raw`Q_d = \frac{1}{\tan\delta}`,
  },
];

/** The four quality factors, and each one's share of the power. @param {{result: any}} props */
export function Budget({ result }) {
  const parts = losses(result).map((loss) => ({ ...loss, share: loss.q ? result.q / loss.q : 0 }));
  const traces = parts.map(({ name, share }, i) => ({
    type: "bar",
    orientation: "h",
    name,
    y: [name],
    x: [100 * share],
    text: [formatPercent(share)],
    textposition: "outside",
    cliponaxis: false,
    hoverinfo: "skip",
    ...barSeries(i),
  }));
  const layout = {
    showlegend: false,
    xaxis: { title: { text: t("Share of the power (%)") }, range: [0, 100], fixedrange: true },
    yaxis: { autorange: "reversed", fixedrange: true, ticksuffix: " " },
    margin: { r: 56 },
    barmode: "overlay",
  };
  return (
    <Card
      title={t("Loss budget")}
      subtitle={t("{model}, for the resonance at {frequency}", {
        model: modelName(result.model),
        frequency: formatFrequency(result.resonance_hz),
      })}
    >
      <Figures>
        <Figure
          label={t("Total Q")}
          name="q-total"
          value={formatNumber(result.q)}
          detail={t("{share} is radiated", { share: formatPercent(parts[0].share) })}
          definition={t("The losses add as reciprocals, by (13), so the smallest Q rules. The share radiated is Q/Qr.")}
          equation={String.raw`\frac{1}{Q} = \frac{1}{Q_r} + \frac{1}{Q_{sw}} + \frac{1}{Q_c} + \frac{1}{Q_d}`}
        />
        {parts.map(({ name, key, q, definition, equation }) => (
          <Figure
            key={key}
            label={name}
            name={`q-${key}`}
            value={q ? formatNumber(q) : "∞"}
            detail={q ? `1/Q = ${formatNumber(1 / q)}` : t("None in this model")}
            definition={definition}
            equation={equation}
          />
        ))}
      </Figures>
      <Chart title={t("Loss budget")} traces={traces} layout={layout} height={210} />
    </Card>
  );
}
