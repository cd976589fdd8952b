/** The lesson's words. Its designs and figures are in exercises.json, which a test holds to the solver. */

import { t } from "../../i18n/index.js";
import exercises from "./exercises.json";

/** @typedef {import("../../state/options.js").UrlOptions} UrlOptions */

/** @param {number} fraction */
const percent = (fraction) => `${(100 * fraction).toFixed(1)} %`;
/** @param {number} hertz */
const gigahertz = (hertz) => `${(hertz / 1e9).toFixed(2)} GHz`;

function thickness() {
  const { start, doubled, thick, refed } = exercises.thickness.steps;
  return {
    title: t("Bandwidth against thickness"),
    before: t(
      "A patch and its ground form a thin cavity that leaks only at its edges. It stores much energy and radiates little of it in each cycle, so its Q is high. Matched at resonance, it stays within a VSWR of s over the fraction",
    ),
    equation: "B = \\frac{s - 1}{\\sqrt{s}\\;Q}",
    after: t(
      "of its frequency. For the same voltage at the edges, a thicker cavity radiates about the same power but stores less energy.",
    ),
    setting: exercises.thickness,
    span: { start_hz: 2.1e9, stop_hz: 2.6e9 },
    view: "impedance",
    options: /** @type {UrlOptions} */ ({ charts: ["vswr"], controls: ["layers.0.thickness_mm", "feed.y_mm"] }),
    exercises: [
      {
        question: t("Read Q, and work out B for s = 2. Does the shaded band agree?"),
        answer: t(
          "Q is {q}, so B = 0.707/Q = {predicted}. The sweep gives {band}. The two differ a little because the feed is not exactly matched at resonance.",
          {
            q: start.figures.q.toFixed(0),
            predicted: percent(start.figures.bandwidth),
            band: percent(start.figures["band.fraction"]),
          },
        ),
        values: start.values,
      },
      {
        question: t(
          "Predict Q and the band on a substrate twice as thick, 3.2 mm. Then try it. What else has moved, and why?",
        ),
        answer: t(
          "Q nearly halves, to {q}, and the band grows to {band}. The resonance falls from {before} to {after}, because the fringing fields reach further and the patch looks longer.",
          {
            q: doubled.figures.q.toFixed(0),
            band: percent(doubled.figures["band.fraction"]),
            before: gigahertz(start.figures.resonance_hz),
            after: gigahertz(doubled.figures.resonance_hz),
          },
        ),
        values: doubled.values,
      },
      {
        question: t(
          "Double it again, to 6.4 mm. Why does the band not follow the formula now? Win it back by moving the probe.",
        ),
        answer: t(
          "The formula promises {predicted}, but the longer probe adds a reactance of {reactance} Ω and the VSWR falls only to {vswr}. At y = −14 mm the resistance is higher, the patch cancels that reactance just above resonance, and the band is {band}. The price: surface waves now take {lost} of the power, against {first} at first.",
          {
            predicted: percent(thick.figures.bandwidth),
            reactance: thick.figures.feed_reactance_ohm.toFixed(0),
            vswr: thick.figures["best_match.vswr"].toFixed(1),
            band: percent(refed.figures["band.fraction"]),
            lost: percent(thick.figures["power.surface_wave"]),
            first: percent(start.figures["power.surface_wave"]),
          },
        ),
        values: refed.values,
      },
    ],
  };
}

function modes() {
  const { start, centred, quarter, square } = exercises.modes.steps;
  return {
    title: t("Suppressing modes"),
    before: t(
      "The cavity has many modes, and each radiates its own pattern. The beam keeps its shape only while TM01 is alone, between the neighbouring modes that the feed excites. With x and y measured from the centre, a probe couples to TMmn in proportion to",
    ),
    equation:
      "\\cos\\left(\\frac{m\\pi x}{a} + \\frac{m\\pi}{2}\\right)\\cos\\left(\\frac{n\\pi y}{b} + \\frac{n\\pi}{2}\\right)",
    after: t(
      "so a probe on a mode’s null does not excite it. Fringing makes each side act longer: in this model, by the thickness, 5 mm.",
    ),
    setting: exercises.modes,
    span: {},
    view: "modes",
    options: /** @type {UrlOptions} */ ({ controls: ["feed.x_mm", "patches.0.width_mm"] }),
    exercises: [
      {
        question: t("The probe is 8 mm off the centre line. Which two modes bound the pattern band?"),
        answer: t(
          "TM10 at {below} and TM11 at {above}. Each is felt some way from its resonance, so the pattern holds only from {low} to {high}.",
          {
            below: gigahertz(start.figures["modes.0.frequency_hz"]),
            above: gigahertz(start.figures["modes.2.frequency_hz"]),
            low: gigahertz(start.figures["pattern_band_hz.0"]),
            high: gigahertz(start.figures["pattern_band_hz.1"]),
          },
        ),
        values: start.values,
      },
      {
        question: t("Find one position of the probe that suppresses both. Which mode is the limit now?"),
        answer: t(
          "On the centre line, x = 0, every mode with odd m has a null. No mode is left below TM01, and the next above it is TM20, so the pattern holds up to {high}.",
          { high: gigahertz(centred.figures["pattern_band_hz.1"]) },
        ),
        values: centred.values,
      },
      {
        question: t("Work out where the probe would suppress TM20. Is that a better choice?"),
        answer: t(
          "A quarter of the effective width from the centre: (43 + 5)/4 = 12 mm. It is worse, since TM10 and TM11 come back, and they are nearer.",
        ),
        values: quarter.values,
      },
      {
        question: t(
          "Go back to the centre line, and push TM20 up as far as TM02 by changing the width. What does that cost?",
        ),
        answer: t(
          "The patch is then square, 29 mm wide. It resonates at {resonance} and keeps its pattern up to {high}. But a narrower patch radiates less, so its Q is higher and the impedance bandwidth falls to {bandwidth}. The match, not the pattern, is what limits a patch.",
          {
            resonance: gigahertz(square.figures.resonance_hz),
            high: gigahertz(square.figures["pattern_band_hz.1"]),
            bandwidth: percent(square.figures.bandwidth),
          },
        ),
        values: square.values,
      },
    ],
  };
}

function stubs() {
  const { deepest, widest, long } = exercises.stubs.steps;
  return {
    title: t("Matching with two stubs"),
    before: t(
      "A network between the connector and the patch can trade the depth of the match for its width. It cannot do so without end. For any lossless network, Bode and Fano showed that",
    ),
    equation: "B \\le \\frac{\\pi}{Q\\,\\ln\\frac{s + 1}{s - 1}}",
    after: t(
      "Here two open stubs stand on a 50 Ω line behind the antenna. The first is tuned already; the second is too short.",
    ),
    setting: exercises.stubs,
    span: { start_hz: 2.65e9, stop_hz: 3.15e9 },
    view: "impedance",
    options: /** @type {UrlOptions} */ ({
      charts: ["vswr", "smith"],
      controls: ["network.elements.1.length_mm", "network.elements.3.length_mm"],
    }),
    exercises: [
      {
        question: t("Lengthen stub 2 until the dip is as deep as you can make it. How wide is the band?"),
        answer: t(
          "Near 9 mm the VSWR falls to {vswr} and the band is {band}, little more than the {bare} of the patch alone.",
          {
            vswr: deepest.figures["best_match.vswr"].toFixed(1),
            band: percent(deepest.figures["band.fraction"]),
            bare: percent(deepest.figures.bandwidth),
          },
        ),
        values: deepest.values,
      },
      {
        question: t("Now tune it for the widest band, and watch the Smith chart. What have you given up?"),
        answer: t(
          "At 12 mm the locus curls into a loop that just fits inside the circle of VSWR 2, and the band is {band}. The match is now nowhere better than {vswr}.",
          {
            band: percent(widest.figures["band.fraction"]),
            vswr: widest.figures["best_match.vswr"].toFixed(1),
          },
        ),
        values: widest.values,
      },
      {
        question: t(
          "Compare your band with the limit. Then make stub 2 one millimetre longer. Would you send the widest design to be made?",
        ),
        answer: t(
          "With Q = {q} the limit is {limit}, which would take endlessly many stubs. At 13 mm the loop leaves the circle, the band breaks in two, and only {band} is left. A design for production keeps a margin: it is tuned to a lower VSWR than the one required.",
          {
            q: deepest.figures.q.toFixed(1),
            limit: percent(Math.PI / (deepest.figures.q * Math.log(3))),
            band: percent(long.figures["band.fraction"]),
          },
        ),
        values: long.values,
      },
    ],
  };
}

export const lessonParts = () => [thickness(), modes(), stubs()];
