import { t } from "../i18n/index.js";
import { layerFields } from "../state/fields.js";
import { materialOf, SUBSTRATES } from "../state/substrates.js";
import { Select } from "./choices.jsx";
import { NumberField } from "./number-field.jsx";

/** @typedef {import("../state/design.js").Layer} Layer */
/** @typedef {{name: string, label?: string, layer: Layer, onChange: (layer: Layer) => void, disabled?: boolean}} Props */

/** The list of materials. Choosing one keeps the thickness. @param {Props} props */
export function MaterialSelect({ name, label = t("Material"), layer, onChange, disabled }) {
  const current = materialOf(layer);
  const options = SUBSTRATES.map(({ id, label, permittivity }) => ({
    value: id,
    label: `${label()} · ${permittivity}`,
  }));
  const custom = { value: "custom", label: `${t("Custom")} · ${layer.permittivity}`, disabled: true };
  /** @param {string} id */
  function choose(id) {
    const { permittivity, loss_tangent } = SUBSTRATES.find((material) => material.id === id) ?? layer;
    onChange({ ...layer, permittivity, loss_tangent });
  }
  return (
    <Select
      name={name}
      label={label}
      value={current?.id ?? custom.value}
      options={current ? options : [custom, ...options]}
      disabled={disabled}
      onChange={choose}
    />
  );
}

/** A material and its numbers, as cells of the surrounding `fields` grid. @param {Props & {compact?: boolean}} props */
export function SubstratePicker({ name, label = t("Substrate"), layer, onChange, compact, disabled }) {
  const fields = Object.entries(layerFields()).slice(0, compact ? 1 : undefined);
  return (
    <div class="fields substrate-picker">
      <MaterialSelect name={`${name}_material`} label={label} layer={layer} onChange={onChange} disabled={disabled} />
      {fields.map(([key, { slider, ...field }]) => (
        <NumberField
          key={key}
          {...field}
          name={`${name}_${key}`}
          value={layer[/** @type {keyof Layer} */ (key)] ?? field.fallback}
          disabled={disabled}
          onChange={(value) => onChange({ ...layer, [key]: value })}
        />
      ))}
    </div>
  );
}
