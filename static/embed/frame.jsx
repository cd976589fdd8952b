/** The root of an embedded page. It starts nothing until it is seen or touched, and keeps nothing. */

import { signal } from "@preact/signals";
import { render } from "preact";
import { t } from "../i18n/index.js";
import { startAnalysis } from "../state/analysis.js";
import { followPins } from "../state/curves.js";
import { urlOptions } from "../state/options.js";
import { setEditGuard, snapshot } from "../state/store.js";
import { controlsOf, staysWithin } from "./controls.js";
import { answerParent } from "./messages.js";
import { Panel } from "./panel.jsx";

const awake = signal(false);

function wake() {
  if (awake.peek()) return;
  awake.value = true;
  followPins();
  startAnalysis({ warm: false });
}

/** @param {HTMLElement} root */
export function mount(root) {
  const opened = snapshot();
  const known = controlsOf(opened.design).map(({ path }) => path);
  const asked = urlOptions.controls && [...new Set(urlOptions.controls)].filter((path) => path !== "none");
  const open = asked?.filter((path) => known.includes(path));
  const unknown = asked?.filter((path) => !known.includes(path)) ?? [];
  if (open) {
    setEditGuard((next, current) => (staysWithin(open, next, current) ? null : t("That is fixed in this exercise.")));
  }

  const Frame = () =>
    awake.value ? (
      <Panel opened={opened} open={open} unknown={unknown} />
    ) : (
      <button type="button" class="embed-asleep" onClick={wake}>
        {t("Start Patchband")}
      </button>
    );
  document.body.classList.add("embedded");
  render(<Frame />, root);
  // Without a root, the observer asks about the top page's viewport, even across origins.
  new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && wake()).observe(root);
  addEventListener("hashchange", () => location.reload());
  answerParent({ root, opened, wake });
}
