import {
  Badge,
  Button,
  Card,
  Figure,
  Figures,
  formatBand,
  formatDb,
  formatFrequency,
  formatNumber,
  formatPercent,
  formatWidth,
  Job,
  Message,
  Notices,
  say,
  Table,
  t,
  vswrLimit,
} from "../../kit.js";
import { amend } from "./session.js";

/** @param {string} side */
export const sideName = (side) => (side === "over" ? t("over-coupled") : t("under-coupled"));

/** The dips, and what the one in use says. @param {{job: import("../../state/task.js").TaskState}} props */
export function Resonance({ job }) {
  return (
    <Card
      title={t("Dips and resonance")}
      subtitle={t("From the sweep alone, with the cable’s delay and loss allowed for.")}
    >
      <Job job={job}>
        {({ dips, chosen, resonator, refusal, warnings }) => (
          <>
            {resonator && <Extracted resonator={resonator} />}
            {refusal && <Message tone="warn">{say(refusal)}</Message>}
            <Notices notices={warnings} />
            {dips.length > 0 && <Dips dips={dips} chosen={dips[chosen]} />}
          </>
        )}
      </Job>
    </Card>
  );
}

/** @param {{dips: any[], chosen: any}} props */
function Dips({ dips, chosen }) {
  /** @param {any} dip */
  function use(dip) {
    if (dip === chosen) return <Badge tone="accent">{t("In use")}</Badge>;
    return (
      <Button small onClick={() => amend({ near_hz: dip.frequency_hz, coupling: null })}>
        {t("Use this dip")}
      </Button>
    );
  }
  /** @param {any} dip */
  const width = ({ band }) =>
    band
      ? `${band.clipped ? "> " : ""}${formatWidth(band.high_hz - band.low_hz)}, ${formatPercent(band.fraction)}`
      : "–";
  return (
    <>
      <Table
        caption={t("Dips")}
        rows={dips}
        selected={(dip) => dip === chosen}
        columns={[
          { label: t("Dip"), cell: (dip) => formatFrequency(dip.frequency_hz) },
          { label: t("Analysis"), cell: use },
          { label: "S11", numeric: true, cell: (dip) => formatDb(dip.s11_db) },
          {
            label: t("Band at VSWR {limit}", { limit: vswrLimit.value }),
            numeric: true,
            cell: (dip) => formatBand(dip.band),
          },
          { label: t("Bandwidth"), numeric: true, cell: width },
        ]}
      />
      {dips.length > 1 && (
        <p class="muted small">
          {t(
            "The deepest dip is often a higher mode. The likeliest fundamental for this design is used unless you choose another.",
          )}
        </p>
      )}
    </>
  );
}

/** @param {{resonator: any}} props */
function Extracted({ resonator }) {
  const { answers } = resonator;
  /** @param {(answer: any) => string} show */
  const each = (show) =>
    answers.length > 1 ? t("{a} or {b}", { a: show(answers[0]), b: show(answers[1]) }) : show(answers[0]);
  return (
    <Figures>
      <Figure
        name="measured-resonance"
        label={t("Resonance")}
        value={formatFrequency(resonator.frequency_hz)}
        detail={t("as the feed sees it")}
        equation="S_{11} = a\, e^{-2j\omega\tau}\, \frac{x - x_z}{x - x_p}, \quad x = \frac{1}{2}\left(\frac{f}{f_c} - \frac{f_c}{f}\right)"
        definition={t(
          "One pole and one zero are fitted across the dip, with the cable’s loss and delay. The resonance lies midway between them.",
        )}
      />
      <Figure
        name="measured-q"
        label={t("Unloaded Q")}
        value={each((answer) => formatNumber(answer.q))}
        detail={t("loaded {q}", { q: formatNumber(resonator.q_loaded) })}
        equation="\frac{1}{Q} = \operatorname{Im} x_p + \operatorname{Im} x_z"
        definition={t(
          "The antenna’s own Q, from radiation and heat. It does not depend on the reference plane. For a thick patch it is lower than the Q quoted at the feed.",
        )}
      />
      <Figure
        name="measured-coupling"
        label={t("Coupling")}
        value={each((answer) => formatNumber(answer.coupling))}
        detail={each((answer) => sideName(answer.side))}
        equation="k = \frac{Q}{Q_\text{external}}"
        definition={t(
          "1 is a perfect match. Above 1 the feed is too near the edge, below 1 too near the centre. Without phase the two look alike, so both answers are given.",
        )}
      />
      <Figure
        name="measured-bandwidth"
        label={t("Bandwidth if matched")}
        value={each((answer) => formatPercent(answer.bandwidth))}
        detail={t("From Q")}
      />
    </Figures>
  );
}
