import { signal } from "@preact/signals";
import { useErrorBoundary } from "preact/hooks";
import { t } from "../i18n/index.js";
import { Button } from "../ui/button.jsx";
import { Message, Progress } from "../ui/feedback.jsx";

/**
 * A component whose code loads when it is first shown. If loading or drawing it fails, the rest of the page goes on.
 * @param {() => Promise<{default: import("preact").ComponentType<any>}>} load
 */
export function lazy(load) {
  const loaded = signal(
    /** @type {{Component?: import("preact").ComponentType<any>, failure?: unknown} | null} */ (null),
  );
  async function start() {
    loaded.value = {};
    try {
      loaded.value = { Component: (await load()).default };
    } catch (failure) {
      loaded.value = { failure };
    }
  }
  /** @param {Record<string, unknown>} props */
  return function Lazy(props) {
    const [crash, reset] = useErrorBoundary((error) => console.error(error));
    if (!loaded.peek()) start();
    const { Component, failure = crash } = loaded.value ?? {};
    if (failure) {
      return (
        <Message tone="bad">
          {t("This part of the page could not be shown: {reason}", { reason: String(failure) })}{" "}
          <Button small onClick={crash ? reset : start}>
            {t("Try again")}
          </Button>
        </Message>
      );
    }
    return Component ? <Component {...props} /> : <Progress label={t("Loading…")} />;
  };
}
