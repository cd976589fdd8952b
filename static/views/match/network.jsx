import {
  Badge,
  Button,
  Card,
  design,
  editDesign,
  explain,
  formatFrequency,
  Job,
  Message,
  measured,
  modelName,
  Notices,
  sameData,
  t,
  toast,
  useSolver,
} from "../../kit.js";
import { BoardDrawing } from "./board-drawing.jsx";
import { MatchedVswr, PowerChart, SmithPath } from "./charts.jsx";
import { MatchFigures } from "./figures.jsx";
import { Sizes } from "./sizes.jsx";
import { antennaRequest, IN_DESIGN, networkName, options, tunedNetwork } from "./state.js";

/** @typedef {import("./state.js").Network} Network */

/**
 * One network as etched, with its sizes to tune. It is `stale` while the search that it came from is out of date.
 * @param {{base?: Network, stale: boolean, limits: any, notices: any[], children: import("preact").ComponentChildren}} props
 */
export function EtchedNetwork({ base, stale, limits, notices, children }) {
  const network = base && tunedNetwork(base);
  const request = network && !stale ? { ...antennaRequest(), network } : null;
  const job = useSolver("matching.inspect", request, { lane: "instant" });
  const { result } = job;
  if (!base || !network) return children;
  if (!result) return [<Job key="first" job={job} children={() => null} />, children];
  const tuned = !sameData(network, base);
  const warnings = [...result.warnings, ...notices].filter(
    ({ code }, i, all) => all.findIndex((other) => other.code === code) === i,
  );
  return (
    <>
      <Card
        title={[networkName(network.kind), " ", tuned && <Badge key="tuned">{t("Tuned by hand")}</Badge>]}
        subtitle={result.model ? modelName(result.model) : t("Measured: {name}", { name: measured.value?.name ?? "" })}
        actions={<Actions network={network} tuned={tuned} disabled={stale || Boolean(job.error)} />}
      >
        <div class="stack match-figures" data-stale={stale || job.stale}>
          <MatchFigures etched={result.etched} limits={limits} />
          <div class="columns match-pair">
            <MatchedVswr result={result} limits={limits} />
            <BoardDrawing layout={result.layout} />
          </div>
        </div>
        <Sizes base={base} network={network} result={result} />
        {job.error && <Message tone="bad">{explain(job.error)}</Message>}
        <Notices notices={warnings} />
      </Card>
      {children}
      <div class="columns" data-stale={stale || job.stale}>
        <Card
          title={t("Path on the Smith chart")}
          subtitle={t("At {frequency}, from the antenna through each numbered element.", {
            frequency: formatFrequency(result.reference_hz),
          })}
        >
          <SmithPath result={result} network={job.request.network} />
        </Card>
        <Card
          title={t("Power that reaches the antenna")}
          subtitle={t("Of the incident power, after mismatch and the network’s loss.")}
        >
          <PowerChart result={result} />
        </Card>
      </div>
    </>
  );
}

/** @param {{network: Network, tuned: boolean, disabled: boolean}} props */
function Actions({ network, tuned, disabled }) {
  const own = design.value.network;
  function apply() {
    if (!editDesign("network", network)) return;
    options.set({ solution: IN_DESIGN, tuning: {} });
    toast(t("The network is now part of the design, its files and its layouts."));
  }
  return (
    <>
      {tuned && (
        <Button quiet onClick={() => options.set({ tuning: {} })}>
          {t("Undo the tuning")}
        </Button>
      )}
      {own && <Button onClick={() => editDesign("network", undefined)}>{t("Remove from the design")}</Button>}
      {!sameData(own, network) && (
        <Button primary disabled={disabled} onClick={apply}>
          {t("Apply to the design")}
        </Button>
      )}
    </>
  );
}
