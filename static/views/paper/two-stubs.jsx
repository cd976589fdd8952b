import {
  Button,
  Card,
  formatNumber,
  formatPercent,
  ImpedanceChart,
  Job,
  Message,
  modelName,
  openDesign,
  Table,
  t,
  useSolver,
} from "../../kit.js";

const FORECAST = 0.2;

/** The paper's measured two-stub bands and its forecast, against a search under its own model and the full-wave one. */
export function TwoStubs() {
  const paper = useSolver("paper.two_stubs", { model: "paper" }, { key: "paper" });
  const fullwave = useSolver("paper.two_stubs", paper.result && { model: "fullwave" }, { key: "fullwave" });
  return (
    <Card
      title={t("Two stubs, and the forecast for a thicker patch")}
      subtitle={t(
        "Bands at VSWR 2. The paper’s stub sizes are unknown to us, so a search finds the best two on ideal 50 Ω line, with no loss and no tolerances.",
      )}
    >
      <Job job={paper}>{(trials) => <Bands paper={trials} fullwave={fullwave.result} />}</Job>
      <Job job={fullwave}>{(trials) => <Forecast paper={paper.result} fullwave={trials} />}</Job>
    </Card>
  );
}

/** @param {{paper: any, fullwave: any}} props */
function Bands({ paper, fullwave }) {
  /** @param {string} name */
  const band = (name) => (/** @type {any} */ trials) => formatPercent(trials[name].band.fraction);
  /** @param {string} name @param {string} key */
  const ratio = (name, key) => (/** @type {any} */ trials) => `${formatNumber(trials[name][key], 2)} ×`;
  const rows = [
    { label: t("Thin antenna with two stubs"), stated: "6.3 %", value: band("thin") },
    { label: t("Over its band without them"), stated: "1.8 ×", value: ratio("thin", "widening") },
    { label: t("Thick antenna with two stubs"), stated: "13.2 %", value: band("thick") },
    { label: t("Over its band without them"), stated: "2 ×", value: ratio("thick", "widening") },
    { label: t("Over the thin antenna’s band without them"), stated: "3.8 ×", value: ratio("thick", "over_thin") },
    { label: t("The forecast, at 0.08 wavelengths"), stated: "> 20 %", value: band("forecast") },
  ];
  return (
    <div class="paper-numbers">
      <Table
        caption={t("Two-stub bands")}
        rows={rows}
        columns={[
          { label: t("Quantity"), cell: (row) => row.label },
          { label: t("In the paper"), cell: (row) => row.stated, numeric: true },
          { label: modelName("paper"), cell: (row) => row.value(paper), numeric: true },
          { label: modelName("fullwave"), cell: (row) => (fullwave ? row.value(fullwave) : "…"), numeric: true },
        ]}
      />
    </div>
  );
}

/** @param {{paper: any, fullwave: any}} props */
function Forecast({ paper, fullwave }) {
  const { band, design, efficiency, thickness_wavelengths } = fullwave.forecast;
  const holds = band.fraction > FORECAST;
  const names = { thin: t("Thin antenna"), thick: t("Thick antenna"), forecast: t("0.08 wavelengths") };
  const curves = Object.entries(names).map(([key, name]) => ({ name, sweep: fullwave[key].sweep, reference_ohm: 50 }));
  return (
    <>
      <Message tone={holds ? "good" : "warn"} code="forecast">
        <strong>{holds ? t("The forecast holds.") : t("The forecast does not hold.")}</strong>{" "}
        {t(
          "With the thick antenna’s laminate, shape and feed at {thickness} wavelengths, the full-wave model gives {band}. It radiates {efficiency} of the power, not the {hoped} of the paper’s model: surface waves take most of the rest.",
          {
            thickness: formatNumber(thickness_wavelengths, 2),
            band: formatPercent(band.fraction),
            efficiency: formatPercent(efficiency, 0),
            hoped: formatPercent(paper.forecast.efficiency, 0),
          },
        )}
      </Message>
      <ImpedanceChart
        kind="vswr"
        title={t("VSWR with two stubs, by the full-wave model")}
        curves={curves}
        band={band}
        limit={2}
        overlays={false}
      />
      <div class="row">
        <Button small onClick={() => openDesign(design, "match")}>
          {t("Match the 0.08-wavelength antenna yourself")}
        </Button>
      </div>
    </>
  );
}
