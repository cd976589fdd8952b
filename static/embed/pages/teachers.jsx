import { t } from "../../i18n/index.js";
import { Card, Table } from "../../ui/containers.jsx";
import { Article, show } from "./article.jsx";

const comparison = () => [
  [
    t("Method"),
    t("Cavity modes, as in Zhong Shunshi’s paper of 1983"),
    t("Cavity modes, with corrections fitted to the full-wave solver"),
    t("Method of moments in the spectral domain"),
  ],
  [
    t("Use it to"),
    t("Derive things by hand, and compare"),
    t("Explore with sliders"),
    t("Check a design before it is made"),
  ],
  [
    t("Fringing"),
    t("Each side is lengthened by the thickness"),
    t("Fitted, with dispersion"),
    t("Follows from the currents"),
  ],
  [t("Surface waves"), t("Left out, unless you add the correction"), t("Counted as a loss"), t("Counted as a loss")],
  [t("Several patches, or a cover"), t("No"), t("No"), t("Yes")],
  [
    t("Its limits"),
    t("Its resonance comes out a few per cent high, often more than the whole band"),
    t("Permittivity 1 to 12, thickness 0.003 to 0.08 wavelengths, a/b 0.7 to 2"),
    t("A feed shorter than 0.12 wavelengths in the dielectric, and thin metal"),
  ],
];

const modelled = () => [
  t("Rectangular patches on flat layers, fed by a probe, at the edge or by an inset line."),
  t(
    "Input impedance, and from it VSWR, S11 and the band. Q, split into radiation, surface waves, metal and dielectric.",
  ),
  t("The pattern above the ground, co- and cross-polar, with directivity and gain."),
  t("Matching networks as microstrip, with dispersion, loss, open ends and junctions."),
];

const leftOut = () => [
  t(
    "The edges of the board. Ground and substrate are endless, so nothing radiates backwards and the pattern has no ripple. Expect a measured pattern to differ most near the horizon.",
  ),
  t("What becomes of surface waves. Here they are lost; on a real board they reach the edge and radiate in part."),
  t("The connector’s body, the cable, solder, a housing, and the hand that holds it."),
  t("Radiation from a matching network, and coupling between its stubs or with the patch."),
  t(
    "Real laminates’ variation with frequency, direction, temperature and batch. Each layer has one permittivity and one loss tangent. On FR-4 this usually outweighs the error of the better two models.",
  ),
  t("Slots, cut corners, other shapes, and arrays with more than one feed."),
];

const pitfalls = () => [
  t(
    "Names. The width is a and the resonant length is b, and the working mode is TM01. Many textbooks write W, L and TM10.",
  ),
  t(
    "Two bandwidths. “Bandwidth from Q” is the paper’s equation (11), for a perfect feed. “Band” is read from the sweep, for this feed. Where they differ, ask why.",
  ),
  t("Resonance is not the dip. A probe’s inductance moves the best match above the peak of the resistance."),
  t("Loss widens the band too. Have students read the efficiency beside it: a resistor is matched everywhere."),
  t("Warnings are part of the answer. When a model leaves its range, the page says so and still shows the number."),
];

const embedding = () => [
  t(
    "Set up a design in Patchband, and press Embed. Choose what is shown and what students may change, and paste the HTML into your course page.",
  ),
  t(
    "An embed stores nothing, sets no cookie and sends nothing to a server. Its solver starts when it scrolls into view.",
  ),
  t(
    "Locked controls guide students; they do not hide anything. The whole design is in the address, so do not rely on it in an examination.",
  ),
  t("For a room without a network, hand out the one-file copy, patchband.html. It opens with a double click."),
];

/** @param {{title: string, items: string[]}} props */
function Points({ title, items }) {
  return (
    <section>
      <h2>{title}</h2>
      <ul>
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </section>
  );
}

function Teachers() {
  const columns = [t("Model"), t("Paper"), t("Cavity"), t("Full-wave")].map((label, i) => ({
    label,
    cell: (/** @type {string[]} */ row) => row[i],
  }));
  return (
    <Article
      page="teachers"
      title={t("What Patchband models, and what it leaves out")}
      lead={t(
        "Every curve is computed in the student’s browser, by one of three models. The page always says which. The Accuracy view shows them side by side for any patch.",
      )}
    >
      <section>
        <h2>{t("Three models")}</h2>
        <Card>
          <Table caption={t("Three models")} columns={columns} rows={comparison()} />
        </Card>
      </section>
      <Points title={t("What is modelled")} items={modelled()} />
      <Points title={t("What is left out")} items={leftOut()} />
      <Points title={t("Where students stumble")} items={pitfalls()} />
      <Points title={t("In your own course")} items={embedding()} />
    </Article>
  );
}

show(Teachers);
