import "./answer-strip.css";
import { t } from "../i18n/index.js";
import { answer, answerDimmed } from "../state/analysis.js";
import { Notices } from "../ui/feedback.jsx";
import { Figure, Figures } from "../ui/figure.jsx";
import {
  formatBand,
  formatDb,
  formatFrequency,
  formatImpedance,
  formatNumber,
  formatPercent,
  formatWidth,
} from "../ui/format.js";
import { Provenance } from "./provenance.jsx";

const SHALLOWEST_DIP_DB = -0.5;

/** The headline figures, and which model gave them. */
export function AnswerStrip() {
  return (
    <section class="card answer" aria-label={t("Results")}>
      <div data-stale={answerDimmed.value}>
        <Headlines result={answer.value} />
      </div>
      <Provenance />
    </section>
  );
}

/** @param {{result: any}} props */
function Headlines({ result }) {
  const { band, best_match: best, bandwidth_caveats: caveats = [], ...figures } = result ?? {};
  const limit = figures.vswr_limit ?? 2;
  const atLeast = band?.clipped ? "≥ " : "";
  const offResonance = figures.gain_frequency_hz !== figures.resonance_hz;
  const takenAt = offResonance ? t("at mid-band") : null;
  return (
    <Figures>
      <WorkingFrequency band={band} best={best} />
      <Figure
        name="band"
        label={t("Band at VSWR {limit}", { limit })}
        value={band ? `${atLeast}${formatPercent(band.fraction)}` : result ? t("No band") : "–"}
        detail={
          band ? (
            <>
              {formatWidth(band.high_hz - band.low_hz)} · <span class="unbroken">{formatBand(band)}</span>
            </>
          ) : (
            best && t("lowest VSWR is {vswr}", { vswr: formatNumber(best.vswr) })
          )
        }
        equation="B = \frac{f_2 - f_1}{(f_1 + f_2)/2}, \qquad \mathrm{VSWR} = \frac{1 + |S_{11}|}{1 - |S_{11}|}"
        definition={t(
          "The band that this feed really gets: the unbroken range, read from the sweep, where the VSWR at the connector stays within the limit. A matching network counts.",
        )}
      />
      <Figure
        name="bandwidth"
        label={t("Bandwidth from Q")}
        value={formatPercent(figures.bandwidth)}
        detail={result && (caveats.length ? t("does not hold here") : formatWidth(figures.bandwidth_hz))}
        equation="B = \frac{s - 1}{\sqrt{s}\;Q}"
        definition={
          <>
            <p>
              {t(
                "Equation (11) of the paper, for a VSWR limit s. It holds only for a single resonance that is matched at its resonant frequency, so it tells what this patch could give, whatever its feed.",
              )}
            </p>
            <Notices notices={caveats} />
          </>
        }
      />
      <Figure
        name="resonance"
        label={t("Resonance")}
        value={formatFrequency(figures.resonance_hz)}
        detail={result && t("of the patch")}
        equation="f_{01} = \frac{c}{2\,b_\mathrm{eff}\sqrt{\varepsilon_\mathrm{eff}}}"
        definition={t(
          "The frequency of the TM01 mode, at which the patch with its fringing fields is half a wavelength long. The input resistance peaks here. The feed’s own reactance moves the best match a little away from it.",
        )}
      />
      <Figure
        name="q"
        label="Q"
        value={formatNumber(figures.q)}
        equation="\frac{1}{Q} = \frac{1}{Q_r} + \frac{1}{Q_{sw}} + \frac{1}{Q_c} + \frac{1}{Q_d}"
        definition={t(
          "The quality factor of the TM01 mode: the energy stored, over the energy lost in one radian to radiation, surface waves, the metal and the dielectric. A lower Q is a wider band.",
        )}
      />
      <Figure
        name="impedance"
        label={t("Feed impedance")}
        value={formatImpedance(figures.feed_resistance_ohm, figures.feed_reactance_ohm)}
        equation="Z_\mathrm{in}(f_{01}) = R + \mathrm{j}X"
        definition={t(
          "The impedance at the feed at resonance, before any matching network. R falls as the feed moves from the radiating edge towards the centre. With a probe, X is mostly its inductance.",
        )}
      />
      <Figure
        name="efficiency"
        label={t("Efficiency")}
        value={formatPercent(figures.efficiency, 0)}
        detail={takenAt}
        equation="\eta = \frac{P_\mathrm{rad}}{P_\mathrm{in}} = \frac{Q}{Q_r}"
        definition={t(
          "The share of the accepted power that is radiated into space, at resonance unless marked. Surface waves count as lost, and so does a matching network’s loss. Mismatch does not count.",
        )}
      />
      <Figure
        name="gain"
        label={t("Gain")}
        value={formatDb(figures.gain_dbi, "dBi")}
        detail={takenAt}
        equation="G = \eta\,D"
        definition={t(
          "The efficiency times the directivity at the beam’s peak, at resonance unless marked, over an infinite ground plane. Mismatch does not count.",
        )}
      />
    </Figures>
  );
}

/**
 * Where the antenna works. A feed's reactance, a network or a second patch moves that off the patch's resonance.
 * @param {{band: any, best: any}} props
 */
function WorkingFrequency({ band, best }) {
  const centre = band && !band.clipped ? (band.low_hz + band.high_hz) / 2 : null;
  const dip = { level: formatDb(best?.s11_db), frequency: formatFrequency(best?.frequency_hz) };
  return (
    <Figure
      name="centre"
      label={best && !centre ? t("Best match") : t("Centre frequency")}
      value={!centre && best?.s11_db > SHALLOWEST_DIP_DB ? t("No dip") : formatFrequency(centre ?? best?.frequency_hz)}
      detail={best && (centre ? t("dip {level} at {frequency}", dip) : `S11 ${dip.level}`)}
      equation="f_c = \frac{f_1 + f_2}{2}"
      definition={t(
        "Where the antenna works: the middle of its band or, without a whole band in the sweep, the deepest dip of S11. This is the frequency to design for. A probe’s inductance puts it a little above the patch’s own resonance.",
      )}
    />
  );
}
