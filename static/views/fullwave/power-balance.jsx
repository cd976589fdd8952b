import { Card, Figure, Figures, formatFrequency, formatPercent, t } from "../../kit.js";

/** @param {{inside: any}} props */
export function PowerBalance({ inside }) {
  const { radiated, surface_wave, dielectric, conductor } = inside.power;
  return (
    <Card
      title={t("Where the power goes")}
      subtitle={t("at {frequency}", { frequency: formatFrequency(inside.frequency_hz) })}
    >
      <Figures>
        <Figure
          label={t("Radiation")}
          name="power-radiated"
          value={formatPercent(radiated)}
          definition={t("The far field, integrated over the half space above the ground.")}
          equation={String.raw`P_r = \frac{1}{2\eta_0} \int |r\mathbf{E}|^2 \, d\Omega`}
        />
        <Figure
          label={t("Surface waves")}
          name="power-surface-wave"
          value={formatPercent(surface_wave)}
          definition={t(
            "Guided away by the layers, from the residue at each pole. On a real board it reaches the edges and ripples the pattern.",
          )}
        />
        <Figure
          label={t("Heat in the dielectric")}
          name="power-dielectric"
          value={formatPercent(dielectric)}
          definition={t("Each layer’s loss tangent times the electric energy stored in it.")}
          equation={String.raw`P_d = 2\omega \sum_i W_{e,i} \tan\delta_i`}
        />
        <Figure
          label={t("Heat in the metal")}
          name="power-conductor"
          value={formatPercent(conductor)}
          definition={t(
            "The surface resistance times the square of the current, on the patches, the probe and the ground.",
          )}
          equation={String.raw`P_c = \frac{R_s}{2} \int |\mathbf{J}|^2 \, dS`}
        />
        <Figure
          label={t("Sum, as a check")}
          name="power-sum"
          value={formatPercent(inside.power_sum)}
          detail={t("of the input power")}
          definition={t(
            "The four parts are computed on their own, and the input power from the feed’s resistance. They agree only if the solution is sound.",
          )}
        />
      </Figures>
    </Card>
  );
}
