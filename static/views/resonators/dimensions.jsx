/** Fields for the parts that add a resonance. A parasitic patch is placed by its gap, which the design file does not hold. */

import { DesignField, design, editDesign, NumberField, Select, t } from "../../kit.js";

/** @typedef {import("../../state/design.js").Patch} Patch */

const FINEST_MM = 0.001;

/** @param {{path: string, label: string}} props */
const Field = ({ path, label }) => <DesignField path={path} name={`resonator_${path}`} label={label} />;

export function Dimensions() {
  const { patches, stub } = design.value;
  return (
    <div class="stack">
      {patches.slice(1).map((patch, index) => {
        const Part = (patch.layer ?? 0) === (patches[0].layer ?? 0) ? ParasiticFields : StackedFields;
        return <Part key={index} index={index + 1} />;
      })}
      {stub && <StubFields />}
    </div>
  );
}

/** @param {{title: string, children: import("preact").ComponentChildren}} props */
function Group({ title, children }) {
  return (
    <fieldset class="option-group">
      <legend>{title}</legend>
      <div class="fields">{children}</div>
    </fieldset>
  );
}

/** @param {{index: number}} props */
function StackedFields({ index }) {
  const { layers, patches } = design.value;
  const [low, high] = [patches[0].layer ?? 0, patches[index].layer ?? 0].sort((a, b) => a - b);
  const between = layers.slice(low + 1, high + 1).map((layer) => layer.thickness_mm);
  const spacer = low + 1 + between.indexOf(Math.max(...between));
  return (
    <Group title={t("Stacked patch")}>
      <Field path={`patches.${index}.width_mm`} label={t("Width")} />
      <Field path={`patches.${index}.length_mm`} label={t("Length")} />
      <Field path={`layers.${spacer}.thickness_mm`} label={t("Spacing")} />
      <Field path={`layers.${spacer}.permittivity`} label={t("Spacer’s permittivity")} />
    </Group>
  );
}

/** @param {{index: number}} props */
function ParasiticFields({ index }) {
  const { patches, layers } = design.value;
  const [driven, patch] = [patches[0], patches[index]];
  const sideways = Math.abs(patch.x_mm ?? 0) > (driven.width_mm + patch.width_mm) / 2;
  const [offset, size] = /** @type {["x_mm" | "y_mm", "width_mm" | "length_mm"]} */ (
    sideways ? ["x_mm", "width_mm"] : ["y_mm", "length_mm"]
  );
  const side = Math.sign(patch[offset] ?? 0) || 1;
  /** @param {number} mm */
  const tidy = (mm) => Number(mm.toFixed(6));
  const gap = tidy(Math.abs(patch[offset] ?? 0) - (driven[size] + patch[size]) / 2);
  /** @param {Partial<Patch>} changes @param {number} [newGap] */
  function place(changes, newGap = gap) {
    const sized = { ...patch, ...changes };
    editDesign(`patches.${index}`, { ...sized, [offset]: tidy(side * (newGap + (driven[size] + sized[size]) / 2)) });
  }
  const { thickness_mm } = layers[driven.layer ?? 0];
  const sides = /** @type {const} */ ([
    ["width_mm", t("Width"), 0.5],
    ["length_mm", t("Length"), 0.15],
  ]);
  return (
    <Group title={t("Parasitic patch at {side}", { side: `${side > 0 ? "+" : "−"}${offset[0]}` })}>
      {sides.map(([key, label, reach]) => (
        <NumberField
          key={key}
          name={`resonator_patches.${index}.${key}`}
          label={label}
          kind="length"
          value={patch[key]}
          min={0.1}
          max={1e4}
          slider={[(1 - reach) * driven[key], (1 + reach) * driven[key]]}
          onChange={(value) => place({ [key]: value })}
        />
      ))}
      <NumberField
        name={`resonator_patches.${index}.gap_mm`}
        label={t("Gap")}
        kind="length"
        value={gap}
        min={FINEST_MM}
        max={1e3}
        slider={[0.1 * thickness_mm, 8 * thickness_mm]}
        log
        onChange={(value) => place({}, value)}
      />
    </Group>
  );
}

function StubFields() {
  const ends = [
    { value: "open", label: t("Open circuit") },
    { value: "short", label: t("Short circuit") },
  ];
  return (
    <Group title={t("Loading stub")}>
      <Field path="stub.width_mm" label={t("Width")} />
      <Field path="stub.length_mm" label={t("Length")} />
      <Field path="stub.x_mm" label={t("Offset")} />
      <Select
        name="resonator_stub.end"
        label={t("Far end")}
        value={design.value.stub?.end ?? "open"}
        options={ends}
        onChange={(end) => editDesign("stub.end", end)}
      />
    </Group>
  );
}
