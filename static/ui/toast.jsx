import { signal } from "@preact/signals";
import { Button } from "./button.jsx";

/** @typedef {{label: string, run: () => void}} Action */

const SHOWN_MS = 8000;

const current = signal(/** @type {{text: string, action?: Action} | null} */ (null));

/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

function dismiss() {
  current.value = null;
}

/** Say something briefly. @param {string} text @param {Action} [action] */
export function toast(text, action) {
  current.value = { text, action };
  clearTimeout(timer);
  timer = setTimeout(dismiss, SHOWN_MS);
}

export function Toasts() {
  const { text, action } = current.value ?? {};
  const act = () => {
    dismiss();
    action?.run();
  };
  return (
    <div class="toasts" role="status">
      {text && (
        <div class="toast">
          {text}
          {action && (
            <Button small onClick={act}>
              {action.label}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
