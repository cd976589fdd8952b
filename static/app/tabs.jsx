import { t } from "../i18n/index.js";
import { goTo, view } from "../state/store.js";
import { VIEWS, View } from "./views.jsx";

/** These share one tab, which opens the first of them. */
const BROADEN = ["broaden", "lower-q", "resonators", "match", "adviser"];

export function TabbedViews() {
  const current = view.value;
  const broadening = BROADEN.includes(current);
  const all = VIEWS.map(({ id, label }) => ({ id, label: label() }));
  const main = all
    .filter(({ id }) => !BROADEN.slice(1).includes(id))
    .map((tab) => (tab.id === BROADEN[0] ? { ...tab, label: t("Broaden") } : tab));
  const title = all.find(({ id }) => id === current)?.label;
  return (
    <>
      <Tabs class="tabs" label={t("Views")} tabs={main} selected={broadening ? BROADEN[0] : current} />
      {broadening && (
        <Tabs
          class="subtabs"
          label={t("Ways to a wider band")}
          tabs={all.filter(({ id }) => BROADEN.includes(id))}
          selected={current}
        />
      )}
      <div id="view" class="stack view" role="tabpanel" aria-label={title} data-view={current}>
        <h2 class="visually-hidden">{title}</h2>
        <View id={current} />
      </div>
    </>
  );
}

/** @param {{class: string, label: string, tabs: {id: string, label: string}[], selected: string}} props */
function Tabs({ class: look, label, tabs, selected }) {
  const index = tabs.findIndex(({ id }) => id === selected);

  /** @param {KeyboardEvent & {currentTarget: HTMLElement}} event */
  function onKeyDown(event) {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const next = (target + tabs.length) % tabs.length;
    goTo(tabs[next].id);
    event.currentTarget.querySelectorAll("button")[next].focus();
  }

  return (
    <div class={look} role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map((tab, i) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          aria-selected={i === index}
          aria-controls="view"
          tabIndex={i === index ? 0 : -1}
          onClick={() => goTo(tab.id)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
