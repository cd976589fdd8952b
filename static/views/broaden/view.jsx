import {
  Card,
  design,
  formatFrequency,
  formatLength,
  formatNumber,
  formatPercent,
  instantModel,
  Job,
  modelName,
  Segmented,
  say,
  Table,
  t,
  useSolver,
  viewOptions,
  vswrLimit,
} from "../../kit.js";
import { Bars, Curves } from "./charts.jsx";
import { TargetFrequencyField, targetFrequency } from "./frequency.jsx";
import { FigureNote, figureColumns, OptionName, openColumn } from "./options.jsx";

const options = viewOptions("broaden", { route: 0 });
const PAUSE_MS = 400;

const routeNames = () => [t("This patch"), t("Lower Q"), t("Second resonance"), t("Matching network")];

export default function BroadenView() {
  const frequency_hz = targetFrequency();
  const request = { design: design.value, model: instantModel.value, vswr_limit: vswrLimit.value, frequency_hz };
  const job = useSolver("broadening.compare", frequency_hz && request, { delay: PAUSE_MS });
  return (
    <>
      <Card
        title={t("Every route to a wider band")}
        subtitle={t("Each variant of the driven patch is retuned to one frequency and fed at its best point.")}
      >
        <div class="fields">
          <TargetFrequencyField error={job.error} />
        </div>
      </Card>
      <Job job={job} showBest>
        {(comparison) => <Comparison comparison={comparison} />}
      </Job>
    </>
  );
}

/** @param {{comparison: import("./charts.jsx").Comparison}} props */
function Comparison({ comparison }) {
  const { options: entries, frequency_hz, vswr_limit } = comparison;
  const about = t("About {frequency}, within VSWR {limit}", {
    frequency: formatFrequency(frequency_hz),
    limit: vswr_limit,
  });
  const routes = routeNames().map((label, value) => ({ value, label: value ? label : t("All") }));
  const own = entries[0].band?.fraction;
  const columns = [
    {
      label: t("Variant"),
      cell: (/** @type {any} */ row) => (
        <OptionName option={row}>{row.design ? sizes(row) : say(row.reason)}</OptionName>
      ),
    },
    { label: t("Bandwidth"), numeric: true, cell: (/** @type {any} */ row) => formatPercent(row.band?.fraction) },
    {
      label: t("Times"),
      numeric: true,
      cell: (/** @type {any} */ row) => formatNumber(row.band?.fraction / own, 2),
    },
    ...figureColumns(),
    {
      label: t("Model"),
      cell: (/** @type {any} */ row) => row.model && <span class="unbroken">{modelName(row.model)}</span>,
    },
    openColumn(frequency_hz),
  ];
  return (
    <>
      <Card
        title={t("Bandwidth")}
        subtitle={t(
          "Click a bar to open that design. A pale bar owes much of its band to loss: under half of the power is radiated.",
        )}
      >
        <Bars comparison={comparison} routeNames={routeNames()} />
      </Card>
      <Card
        title={t("VSWR")}
        subtitle={about}
        actions={
          <Segmented
            name="broaden_route"
            label={t("Curves")}
            hideLabel
            value={options.value.route}
            options={routes}
            onChange={(route) => options.set({ route })}
          />
        }
      >
        <Curves comparison={comparison} route={options.value.route} />
      </Card>
      <Card title={t("What each one costs")}>
        <Table
          caption={t("What each one costs")}
          columns={columns}
          rows={entries.toSorted((a, b) => a.route - b.route)}
        />
        <FigureNote />
      </Card>
    </>
  );
}

/** @param {{design: any}} option */
function sizes({ design: { patches, layers } }) {
  const [{ width_mm, length_mm, layer = 0 }] = patches;
  return t("{width} × {length} on {thickness}, εr {permittivity}", {
    width: formatLength(width_mm).split(" ")[0],
    length: formatLength(length_mm),
    thickness: formatLength(layers[layer].thickness_mm),
    permittivity: layers[layer].permittivity,
  });
}
