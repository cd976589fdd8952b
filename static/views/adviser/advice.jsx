import {
  Badge,
  Button,
  Card,
  Disclosure,
  Drawing,
  Figure,
  Figures,
  formatBand,
  formatDb,
  formatLength,
  formatPercent,
  ImpedanceChart,
  inFrequencyUnit,
  Message,
  Notices,
  Select,
  say,
  Table,
  t,
  viewOptions,
} from "../../kit.js";
import { FigureNote, figureColumns, formatArea, OptionName, openColumn, openOption } from "../broaden/options.jsx";

const options = viewOptions("adviser-table", { order: "" });
const CURVES = 3;

/** Each is the key to sort by, largest first unless `rising`. */
const orders = () => [
  { value: "", label: t("Overall") },
  { value: "covered", label: t("Bandwidth") },
  { value: "efficiency", label: t("Efficiency") },
  { value: "gain_dbi", label: t("Gain") },
  { value: "height_mm", label: t("Height"), rising: true },
  { value: "area_mm2", label: t("Area"), rising: true },
  { value: "yield", label: t("Yield") },
  { value: "ease", label: t("Ease of building") },
];

/** @param {number} ease */
const easeName = (ease) => (ease >= 0.6 ? t("easy") : ease >= 0.4 ? t("moderate") : t("hard"));

/** @param {{advice: any}} props */
export function Advice({ advice }) {
  const frequency_hz = (advice.needed.low_hz + advice.needed.high_hz) / 2;
  return (
    <>
      {advice.verdict && (
        <Message tone={advice.met ? "good" : "warn"} code={advice.limit ?? "met"}>
          {say(advice.verdict)}
        </Message>
      )}
      {advice.options.length > 0 && (
        <>
          <Best advice={advice} frequency_hz={frequency_hz} />
          <Ranking advice={advice} frequency_hz={frequency_hz} />
        </>
      )}
    </>
  );
}

/** @param {{advice: any, frequency_hz: number}} props */
function Best({ advice: { options: found, needed, vswr_limit, verdict }, frequency_hz }) {
  const [best] = found;
  /** @type {any[]} */
  const drawn = found.slice(0, CURVES);
  const curves = drawn.map(({ sweep, design }, i) => ({
    name: t("Option {number}", { number: i + 1 }),
    sweep,
    reference_ohm: design.reference_ohm,
  }));
  const reach = 0.8 * Math.max(needed.fraction, ...drawn.map(({ band }) => band?.fraction ?? 0));
  const range = [-reach, reach].map((side) => inFrequencyUnit(frequency_hz * (1 + side)));
  const standing = !verdict ? t("The best so far") : best.meets ? t("Recommended") : t("The best reached");
  return (
    <Card
      title={say(best.label)}
      subtitle={`${standing} · ${t("Full-wave")}`}
      actions={
        <Button primary onClick={() => openOption(best, frequency_hz)}>
          {t("Open this design")}
        </Button>
      }
    >
      <Figures>
        <Figure
          label={t("Bandwidth")}
          name="advice-band"
          value={formatPercent(best.covered)}
          detail={formatBand(best.band)}
          definition={t(
            "The part of the band that is centred on your frequency. Only that part counts towards the need.",
          )}
        />
        <Figure label={t("Efficiency")} name="advice-efficiency" value={formatPercent(best.efficiency, 0)} />
        <Figure label={t("Gain")} name="advice-gain" value={formatDb(best.gain_dbi, "dBi")} />
        <Figure label={t("Height")} name="advice-height" value={formatLength(best.height_mm)} />
        <Figure label={t("Area")} name="advice-area" value={formatArea(best.area_mm2)} />
        <Figure
          label={t("Yield")}
          name="advice-yield"
          value={formatPercent(best.yield, 0)}
          definition={t(
            "The share of 200 simulated antennas that still cover the needed band, when permittivity errs by 2 %, each thickness by 5 % and etching by 25 µm, each as two standard deviations.",
          )}
        />
      </Figures>
      <Notices notices={best.warnings} />
      <div class="beside-drawing">
        <div>
          <ImpedanceChart
            kind="vswr"
            curves={curves}
            band={needed}
            limit={vswr_limit}
            overlays={false}
            height={280}
            layout={{ xaxis: { range }, yaxis: { range: [1, 2 * vswr_limit] } }}
          />
          <p class="muted small">{t("The needed band is shaded.")}</p>
        </div>
        <Drawing design={best.design} />
      </div>
    </Card>
  );
}

/** @param {{advice: any, frequency_hz: number}} props */
function Ranking({ advice, frequency_hz }) {
  const order = orders().find(({ value }) => value === options.value.order) ?? orders()[0];
  /** @type {any[]} */
  const found = advice.options;
  /** @param {any} row */
  const merit = (row) => (order.rising ? -1 : 1) * (row[order.value] ?? 0);
  const rows = found.toSorted((a, b) => b.meets - a.meets || merit(b) - merit(a));
  /** @type {Record<string, string>} */
  const shortfalls = {
    band: t("too narrow"),
    efficiency: t("too lossy"),
    height: t("too high"),
    area: t("too large"),
  };
  /** @param {any} row */
  const name = (row) => (
    <div class="adviser-name">
      <span class="muted">{found.indexOf(row) + 1}</span>
      <OptionName option={row}>
        {row.meets && <Badge tone="good">{t("meets the need")}</Badge>}
        {row.shortfalls.map((/** @type {string} */ limit) => (
          <Badge key={limit} tone="bad">
            {shortfalls[limit]}
          </Badge>
        ))}
      </OptionName>
    </div>
  );
  const columns = [
    { label: t("Option"), cell: name },
    { label: t("Bandwidth"), numeric: true, cell: (/** @type {any} */ row) => formatPercent(row.covered) },
    ...figureColumns(),
    { label: t("Yield"), numeric: true, cell: (/** @type {any} */ row) => formatPercent(row.yield, 0) },
    { label: t("To build"), cell: (/** @type {any} */ row) => easeName(row.ease) },
    openColumn(frequency_hz),
  ];
  return (
    <Card
      title={t("All options")}
      actions={
        <Select
          name="adviser_order"
          label={t("Rank by")}
          value={order.value}
          options={orders()}
          onChange={(value) => options.set({ order: value })}
        />
      }
    >
      <Table caption={t("All options")} columns={columns} rows={rows} />
      <FigureNote />
      <Disclosure summary={t("How options are ranked")}>
        <p class="prose">
          {t(
            "Each route is tried on the thinnest board that promises enough, and solved by the full-wave model. An option meets the need if its band covers the needed one and it keeps every limit. Those with an upright, linearly polarised beam come first, in the order of a weighted mark for ease of building, yield, efficiency, spare band, gain, height and area. Ease is a fixed judgement for each route and material.",
          )}
        </p>
      </Disclosure>
    </Card>
  );
}
