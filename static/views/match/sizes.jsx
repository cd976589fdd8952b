import { formatFrequency, formatNumber, NumberField, t } from "../../kit.js";
import { elementName, tune } from "./state.js";

const SLIDER_REACH = 1 / 16; // of a wavelength, each way

/**
 * Widths and lengths, to tune by hand.
 * @param {{base: import("./state.js").Network, network: import("./state.js").Network, result: any}} props
 */
export function Sizes({ base, network, result }) {
  const wavelength = 299_792_458e3 / (result.reference_hz * Math.sqrt(base.board.permittivity));
  const reach = SLIDER_REACH * wavelength;
  const step = 10 ** Math.floor(Math.log10(reach / 100));
  const current = result.degrees.length === network.elements.length;
  return (
    <div class="match-sizes">
      {network.elements.map(({ type, width_mm, length_mm }, i) => (
        <fieldset key={i}>
          <legend class="visually-hidden">{elementName(type, i)}</legend>
          <div class="match-element">
            <b aria-hidden="true">{elementName(type, i)}</b>
            <span class="muted small">
              {current && `${formatNumber(result.impedances_ohm[i])} Ω · ${result.degrees[i].toFixed(1)}°`}
            </span>
          </div>
          <NumberField
            name={`match_width_${i + 1}`}
            label={t("Width")}
            kind="length"
            min={0.001}
            max={10_000}
            value={width_mm}
            onChange={(value) => tune(base, `${i}.width_mm`, value)}
          />
          <NumberField
            name={`match_length_${i + 1}`}
            label={t("Length")}
            kind="length"
            min={0}
            max={10_000}
            step={step}
            slider={[Math.max(base.elements[i].length_mm - reach, 0), base.elements[i].length_mm + reach]}
            value={length_mm}
            onChange={(value) => tune(base, `${i}.length_mm`, value)}
          />
        </fieldset>
      ))}
      <p class="muted small">
        {t(
          "Lines are measured between the stubs’ centre lines, and stubs from the centre of the main line. Angles are at {frequency}.",
          { frequency: formatFrequency(result.reference_hz) },
        )}
      </p>
    </div>
  );
}
