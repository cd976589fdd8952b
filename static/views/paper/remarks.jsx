import { Card, t } from "../../kit.js";
import "./view.css";

/** The misprints and weak points, under the names by which the solver's numbers refer to them. */
const remarks = () => ({
  conductivity: t(
    "The conductivity is printed as 2.7 × 10⁻⁵ S/cm, which is hardly a conductor. The exponent has the wrong sign: 2.7 × 10⁵ S/cm gives the printed conductor Q.",
  ),
  band: t(
    "The thick antenna’s band is printed as 2700–2970 MHz. That would be 9.5 %, yet the text says 6.6 % and builds on that. One edge is a misprint, and nothing tells which, so we keep 6.6 %.",
  ),
  permittivity: t(
    "The thick antenna’s printed frequencies follow from an effective permittivity of 2.30, which (4) gives when a is not lengthened. The paper prints 2.32, for the lengthened a. We lengthen it throughout, and so read 0.4 % lower.",
  ),
  minus: t(
    "In (7) a stray minus stands before f11, and the long dash means “to”, not a subtraction. The band runs from f10 plus its half-width to f11, or f20, less its half-width. The measured pattern was good inside it, and distorted at 3200 MHz.",
  ),
  tangent: t(
    "(15) and (18) hold tan φ, which is infinite just where the sine beside it is zero. Their product is finite, so the solver writes it with sinc.",
  ),
  chart: t("The paper reads 0.58 from its Fig. 4 by eye. The integral gives a little more, and so a little more Q."),
  share: t(
    "The 4 % for surface waves is the paper’s estimate, and a low one. The formula for a dipole on the same substrate gives several times as much.",
  ),
  high: t(
    "Lengthening each side by h is too little, so the paper’s frequencies are high by about as much as the band is wide. To size a real patch, use the cavity or the full-wave model.",
  ),
  octave: t(
    "The paper says that this patch keeps its pattern over more than an octave. No mode below TM01 is excited, so (7) sets no lower edge, and the upper edge is nearly twice the resonance.",
  ),
});

/** @param {string} name */
const remarkNumber = (name) => Object.keys(remarks()).indexOf(name) + 1;

/** A number in a table that leads to its remark. @param {{name: string}} props */
export function RemarkLink({ name }) {
  // A button, not a link: the page's hash holds its state.
  const show = () => document.getElementById(`paper-remark-${name}`)?.focus();
  return (
    <button
      type="button"
      class="paper-remark-link"
      aria-label={t("Remark {number}", { number: remarkNumber(name) })}
      onClick={show}
    >
      {remarkNumber(name)}
    </button>
  );
}

export function Remarks() {
  return (
    <Card title={t("Misprints and weak points")}>
      <ol class="paper-remarks">
        {Object.entries(remarks()).map(([name, text]) => (
          <li key={name} id={`paper-remark-${name}`} tabIndex={-1}>
            {text}
          </li>
        ))}
      </ol>
    </Card>
  );
}
