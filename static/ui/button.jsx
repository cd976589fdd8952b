import { useEffect, useRef } from "preact/hooks";
import { Icon } from "./icon.jsx";

/**
 * @typedef {object} ButtonLook
 * @property {boolean} [primary]
 * @property {boolean} [quiet]
 * @property {boolean} [small]
 * @property {import("./icon.jsx").IconName} [icon]
 * @property {string} [label] Its name, where it shows only an icon.
 * @property {import("preact").ComponentChildren} [children]
 */

/** @param {ButtonLook} look */
const buttonClass = ({ primary, quiet, small, children }) =>
  ["button", primary && "primary", quiet && "quiet", small && "compact", !children && "icon-only"]
    .filter(Boolean)
    .join(" ");

/** @param {ButtonLook & Record<string, any>} props Anything else goes to the `<button>`. */
export function Button({ primary, quiet, small, icon, label, children, ...rest }) {
  return (
    <button
      type="button"
      class={buttonClass({ primary, quiet, small, children })}
      aria-label={label}
      title={label}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children && <span>{children}</span>}
    </button>
  );
}

/** @param {ButtonLook & {onFile: (file: File) => void, accept?: string, name?: string, disabled?: boolean}} props */
export function FileButton({ onFile, accept, name, ...look }) {
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  /** @param {HTMLInputElement} picker */
  function take(picker) {
    const file = picker.files?.[0];
    picker.value = ""; // so that the same file can be picked again
    if (file) onFile(file);
  }
  return (
    <>
      <Button icon="upload" {...look} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        name={name}
        accept={accept}
        onChange={(event) => take(event.currentTarget)}
      />
    </>
  );
}

/**
 * A button that opens a small panel. Escape, a click outside or a press of a button inside closes it.
 * @param {ButtonLook & {text?: string, up?: boolean}} props `children` fill the panel.
 */
export function Menu({ icon, label, text, small, up, children }) {
  const menu = useRef(/** @type {HTMLDetailsElement | null} */ (null));
  useEffect(() => {
    /** @param {Event} event */
    function dismiss(event) {
      const [details, target] = [menu.current, /** @type {Element} */ (event.target)];
      if (!details?.open) return;
      const inside = details.contains(target);
      const done = event instanceof KeyboardEvent ? event.key === "Escape" : !inside || target.closest("button, a");
      if (!done) return;
      details.open = false;
      if (inside) details.querySelector("summary")?.focus();
    }
    const events = ["click", "keydown"];
    for (const name of events) document.addEventListener(name, dismiss);
    return () => {
      for (const name of events) document.removeEventListener(name, dismiss);
    };
  }, []);
  return (
    <details class={up ? "menu up" : "menu"} ref={menu}>
      <summary class={buttonClass({ quiet: true, small, children: text })} aria-label={label} title={label}>
        {icon && <Icon name={icon} />}
        {text && <span>{text}</span>}
      </summary>
      <div class="menu-panel">{children}</div>
    </details>
  );
}
