import {
  Button,
  barSeries,
  Card,
  Chart,
  formatPercent,
  ImpedanceChart,
  Job,
  palette,
  Table,
  t,
  useSolver,
} from "../../kit.js";
import { bareCurve, bodeFanoTrace, curve } from "./charts.jsx";
import { figureColumns } from "./solutions.jsx";
import { antennaRequest, changeSearch, networkName, options } from "./state.js";

export function Comparison() {
  const job = useSolver("matching.compare", { ...antennaRequest(), board: options.value.board }, { auto: false });
  return (
    <Card
      title={t("All the networks")}
      subtitle={t("The best of each kind on this antenna and board, against the Bode–Fano limit.")}
      actions={
        !job.result &&
        !job.best && (
          <Button disabled={job.running} onClick={job.run}>
            {t("Compare them")}
          </Button>
        )
      }
    >
      <Job job={job} showBest>
        {(result) => (
          <>
            <div class="columns">
              <Bars result={result} />
              <Curves result={result} />
            </div>
            <Table
              caption={t("All the networks")}
              rows={result.rows}
              columns={[{ label: t("Network"), cell: opener }, ...figureColumns()]}
            />
          </>
        )}
      </Job>
    </Card>
  );
}

/** @param {any} row */
function opener({ network, order }) {
  function open() {
    changeSearch({ kind: network, order: order ?? options.value.order });
    /** @type {HTMLElement | null} */ (document.querySelector("[name=match_kind]"))?.focus();
  }
  return (
    <Button small quiet onClick={open}>
      {networkName(network, order)}
    </Button>
  );
}

/** @param {{result: any}} props */
function Bars({ result }) {
  /** @type {any[]} */
  const rows = result.rows;
  const names = [t("Without a network"), ...rows.map((row) => networkName(row.network, row.order))];
  const limit = 100 * result.bode_fano_bandwidth;
  /** @param {string} name @param {(number | undefined)[]} fractions @param {number} place */
  const bars = (name, fractions, place) => ({
    type: "bar",
    orientation: "h",
    name,
    y: names,
    x: fractions.map((fraction) => 100 * (fraction ?? 0)),
    hovertemplate: "%{x:.2f} %",
    ...barSeries(place),
  });
  const unmatched = result.unmatched_band?.fraction;
  const line = { color: palette().ink, width: 1.5, dash: "dot" };
  const name = `${t("Bode–Fano limit")} ${formatPercent(result.bode_fano_bandwidth)}`;
  return (
    <Chart
      title={t("Bandwidth of each network")}
      height={400}
      traces={[
        bars(t("In ideal lines"), [unmatched, ...rows.map((row) => row.bandwidth)], 0),
        bars(t("As etched"), [unmatched, ...rows.map((row) => row.etched?.band.fraction)], 1),
      ]}
      layout={{
        xaxis: { title: { text: t("Bandwidth (%)") }, rangemode: "tozero" },
        yaxis: { autorange: "reversed", showgrid: false },
        showlegend: true,
        shapes: [{ type: "line", x0: limit, x1: limit, yref: "paper", y0: 0, y1: 1, line, name, showlegend: true }],
      }}
    />
  );
}

/** @param {{result: any}} props */
function Curves({ result }) {
  /** @type {any[]} */
  const rows = result.rows.filter((/** @type {any} */ row) => row.sweep);
  const widest = rows.at(-1)?.etched.band;
  const centre = widest ? (widest.low_hz + widest.high_hz) / 2 : result.reference_hz;
  return (
    <ImpedanceChart
      kind="vswr"
      title={t("VSWR of each network")}
      overlays={false}
      height={400}
      curves={[
        ...rows.map((row, i) => curve(result, networkName(row.network, row.order), row.sweep, i)),
        bareCurve(result),
      ]}
      traces={[bodeFanoTrace(result.bode_fano_bandwidth, centre)]}
    />
  );
}
