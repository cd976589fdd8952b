/** The frame that the lesson and the teachers' page share. */

import "../../styles/index.css";
import "./article.css";
import { render } from "preact";
import { language, t } from "../../i18n/index.js";
import { applyPreferences, chooseLanguage } from "../../state/preferences.js";
import { Button } from "../../ui/button.jsx";

/** @param {import("preact").FunctionComponent} Page */
export async function show(Page) {
  await applyPreferences();
  render(<Page />, /** @type {HTMLElement} */ (document.getElementById("root")));
}

/** @param {{page: string, title: string, lead: string, children?: import("preact").ComponentChildren}} props */
export function Article({ page, title, lead, children }) {
  document.title = `${title} · Patchband`;
  const other = language.value === "zh" ? "en" : "zh";
  /** @param {string} name @param {string} label */
  const link = (name, label) => (
    <a href={`${name}.html?lang=${language.value}`} aria-current={name === page ? "page" : undefined}>
      {label}
    </a>
  );
  return (
    <>
      <header class="article-bar">
        <nav class="row">
          {link("index", "Patchband")}
          {link("lesson", t("Example lesson"))}
          {link("teachers", t("For teachers"))}
        </nav>
        <Button small quiet lang={other} onClick={() => chooseLanguage(other)}>
          {other === "zh" ? "中文" : "English"}
        </Button>
      </header>
      <main class="article">
        <h1>{title}</h1>
        <p class="article-lead">{lead}</p>
        {children}
      </main>
    </>
  );
}
