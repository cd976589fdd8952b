import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../i18n/index.js";
import { Button } from "./button.jsx";

/** @typedef {import("preact").ComponentChildren} Children */

/** @param {{title?: Children, subtitle?: Children, actions?: Children, class?: string, children?: Children}} props */
export function Card({ title, subtitle, actions, class: extra = "", children }) {
  return (
    <section class={`card ${extra}`}>
      {(title || actions) && (
        <div class="card-head">
          <div>
            {title && <h3>{title}</h3>}
            {subtitle && <p class="muted small">{subtitle}</p>}
          </div>
          {actions && <div class="row card-actions">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

/** @param {{summary: Children, open?: boolean, children?: Children}} props */
export function Disclosure({ summary, open, children }) {
  const details = useRef(/** @type {HTMLDetailsElement | null} */ (null));
  // `open` only ever opens it: closing is left to the user, who may be typing inside.
  useLayoutEffect(() => {
    if (open && details.current) details.current.open = true;
  }, [open]);
  return (
    <details class="disclosure" ref={details}>
      <summary>{summary}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}

/** @typedef {{title: string, open?: boolean, onClose: () => void, wide?: boolean, children?: Children}} DialogProps */

/** @param {DialogProps} props */
export function Dialog({ open = true, ...props }) {
  return open ? <OpenDialog {...props} /> : null;
}

/** @param {DialogProps} props */
function OpenDialog({ title, onClose, wide, children }) {
  const id = useId();
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close(); // gives the focus back
  }, []);
  return (
    <dialog
      ref={dialog}
      class={wide ? "dialog wide" : "dialog"}
      aria-labelledby={id}
      onClose={onClose}
      onPointerDown={(event) => event.target === dialog.current && onClose()}
    >
      <div class="stack">
        <div class="card-head">
          <h2 id={id}>{title}</h2>
          <Button quiet icon="close" label={t("Close")} onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}

/** @param {{tone?: string, children?: Children}} props `tone` is good, warn, bad or accent. */
export function Badge({ tone = "", children }) {
  return <span class={`badge ${tone}`}>{children}</span>;
}

/**
 * @template Row
 * @param {object} props
 * @param {string} props.caption Its accessible name.
 * @param {{label: Children, cell: (row: Row, index: number) => Children, numeric?: boolean}[]} props.columns
 * @param {readonly Row[]} props.rows
 * @param {(row: Row) => boolean} [props.selected]
 */
export function Table({ caption, columns, rows, selected }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section class="table" aria-label={caption} tabIndex={0}>
      <table>
        <caption class="visually-hidden">{caption}</caption>
        <thead>
          <tr>
            {columns.map(({ label, numeric }, i) => (
              <th key={i} scope="col" class={numeric ? "numeric" : undefined}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} aria-current={selected?.(row) || undefined}>
              {columns.map(({ cell, numeric }, i) => {
                const Cell = i ? "td" : "th";
                return (
                  <Cell key={i} scope={i ? undefined : "row"} class={numeric ? "numeric" : undefined}>
                    {cell(row, index)}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
