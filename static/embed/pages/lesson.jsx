import { useLayoutEffect, useRef } from "preact/hooks";
import { language, say, t } from "../../i18n/index.js";
import { dark } from "../../state/preferences.js";
import { DEFAULT_STATE } from "../../state/store.js";
import { Button } from "../../ui/button.jsx";
import { Disclosure } from "../../ui/containers.jsx";
import { Equation } from "../../ui/figure.jsx";
import { Toasts, toast } from "../../ui/toast.jsx";
import { connect } from "../host.js";
import { embedAddress } from "../snippet.js";
import { Article, show } from "./article.jsx";
import { lessonParts } from "./lesson-parts.js";

/** @param {ReturnType<typeof lessonParts>[number] & {number: number}} props */
function Part({ number, title, before, equation, after, setting, span, view, options, exercises }) {
  const frame = useRef(/** @type {HTMLIFrameElement | null} */ (null));
  const settings = { ...DEFAULT_STATE.settings, ...span, model: setting.model, check_fullwave: false };
  const design = /** @type {import("../../state/design.js").Design} */ (setting.design);
  const state = { ...DEFAULT_STATE, design, settings, view };
  const address = embedAddress("index.html", state, {
    ...options,
    lang: language.value,
    theme: dark.value ? "dark" : "light",
  });
  useLayoutEffect(() => void connect(frame.current), [address]);

  /** @param {Record<string, number>} values */
  function demonstrate(values) {
    const embed = connect(frame.current);
    frame.current?.scrollIntoView({ behavior: "smooth" });
    Promise.all([embed.reset(), embed.set(values)]).catch((error) => toast(say(error)));
  }
  return (
    <section>
      <h2>
        {number}. {title}
      </h2>
      <p>{before}</p>
      <Equation tex={equation} />
      <p>{after}</p>
      <iframe key={address} ref={frame} data-patchband title={title} height={620} loading="lazy" src={address} />
      <h3>{t("Exercises")}</h3>
      <ol class="exercises">
        {exercises.map(({ question, answer, values }, i) => (
          <li key={i}>
            <p>{question}</p>
            <Disclosure summary={t("Answer")}>
              <p>{answer}</p>
              <Button small icon="play" onClick={() => demonstrate(values)}>
                {t("Show it above")}
              </Button>
            </Disclosure>
          </li>
        ))}
      </ol>
    </section>
  );
}

function Lesson() {
  return (
    <Article
      page="lesson"
      title={t("Why a patch antenna’s band is narrow, and how to widen it")}
      lead={t(
        "Three experiments, about 40 minutes. You need to know what VSWR and a Smith chart are. Each panel is a real solver that runs in your browser: predict first, then try it.",
      )}
    >
      {lessonParts().map((part, i) => (
        <Part key={i} number={i + 1} {...part} />
      ))}
      <Toasts />
    </Article>
  );
}

show(Lesson);
