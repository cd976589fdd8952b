import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n/index.js";
import { Dialog } from "./containers.jsx";
import { Icon } from "./icon.jsx";

/** @typedef {import("preact").ComponentChildren} Children */

/** @param {{children?: Children}} props */
export function Figures({ children }) {
  return <dl class="figures">{children}</dl>;
}

/**
 * A result, whose definition and equation open on request.
 * @param {object} props
 * @param {string} props.label
 * @param {Children} props.value
 * @param {Children} [props.detail]
 * @param {string} [props.name] Its `data-result`.
 * @param {Children} [props.definition]
 * @param {string} [props.equation] In TeX.
 */
export function Figure({ label, value, detail, name, definition, equation }) {
  const [open, setOpen] = useState(false);
  return (
    <div class="figure">
      <dt>
        {definition || equation ? (
          <button type="button" aria-haspopup="dialog" title={t("Show the definition")} onClick={() => setOpen(true)}>
            {label}
            <Icon name="info" />
          </button>
        ) : (
          label
        )}
      </dt>
      <dd class="figure-value" data-result={name}>
        {withQuietUnit(value)}
      </dd>
      <dd class="figure-detail">
        {detail}
        <Dialog title={label} open={open} onClose={() => setOpen(false)}>
          {equation && <Equation tex={equation} />}
          <div class="prose">{definition}</div>
        </Dialog>
      </dd>
    </div>
  );
}

/** @param {Children} value */
function withQuietUnit(value) {
  const parts = typeof value === "string" && /^(.*\d)( [^\d\s]{1,4})$/.exec(value);
  return parts ? [parts[1], <small key="unit">{parts[2]}</small>] : value;
}

/** @param {{tex: string, inline?: boolean}} props */
export function Equation({ tex, inline }) {
  const holder = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    import("temml").then(({ default: temml }) => {
      if (holder.current) temml.render(tex, holder.current, { displayMode: !inline, wrap: "none" });
    });
  }, [tex, inline]);
  return <span ref={holder} class={inline ? undefined : "equation"} tabIndex={inline ? undefined : 0} />;
}
