import { Figure, Figures, formatBand, formatLength, formatNumber, formatPercent, t } from "../../kit.js";

/** @param {{etched: any, limits: any}} props `limits` is a search's result, if there is one yet. */
export function MatchFigures({ etched, limits }) {
  const unmatched = limits?.unmatched_band;
  return (
    <Figures>
      <Figure
        name="match-bandwidth"
        label={t("Band as etched")}
        value={formatPercent(etched?.band.fraction)}
        detail={etched ? formatBand(etched.band) : t("The limit is met nowhere.")}
        definition={t(
          "Where the VSWR at the connector meets the limit, with the microstrip’s dispersion, loss, open ends, junctions, steps and vias.",
        )}
      />
      <Figure
        name="match-unmatched"
        label={t("Without a network")}
        value={formatPercent(unmatched?.fraction)}
        detail={unmatched ? formatBand(unmatched) : limits && t("The limit is met nowhere.")}
      />
      <Figure
        name="match-efficiency"
        label={t("Network efficiency")}
        value={formatPercent(etched?.efficiency)}
        detail={etched && t("Band without loss: {band}", { band: formatPercent(etched.lossless_band?.fraction) })}
        definition={t(
          "The share of the power accepted at the connector that reaches the antenna, averaged over the band. Loss lowers the VSWR without radiating anything, so each network is made to meet the limit without its loss too.",
        )}
      />
      <Figure
        name="match-yield"
        label={t("Etching yield")}
        value={formatPercent(etched?.yield.share, 0)}
        detail={etched && `±${formatLength(etched.yield.etching_mm)} · ${formatBand(etched.yield.band)}`}
        definition={t(
          "The share of simulated boards that meet the limit across the middle nine tenths of the band. Their widths err at random, with the tolerance as two standard deviations; the antenna stays as it is.",
        )}
      />
      <Figure
        name="match-limit"
        label={t("Bode–Fano limit")}
        value={formatPercent(limits?.bode_fano_bandwidth)}
        detail={limits && `Q = ${formatNumber(limits.q)}`}
        equation={String.raw`B \le \frac{\pi}{Q \ln \frac{s+1}{s-1}}`}
        definition={t(
          "No lossless network, however large, gives one resonance a wider band at VSWR s. An antenna with a second resonance nearby can exceed it.",
        )}
      />
    </Figures>
  );
}
