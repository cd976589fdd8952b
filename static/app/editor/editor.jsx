import "./editor.css";
import { t } from "../../i18n/index.js";
import { refusal } from "../../state/analysis.js";
import { MOST_LAYERS, MOST_PATCHES, substrateIndex } from "../../state/design.js";
import { partPaths } from "../../state/fields.js";
import { design, editDesign, goTo, setDesign } from "../../state/store.js";
import {
  isBare,
  withCover,
  withFeedType,
  withoutLayer,
  withParasiticPatch,
  withStackedPatch,
  withStub,
} from "../../state/structure.js";
import { fieldError } from "../../state/use-solver.js";
import { Button } from "../../ui/button.jsx";
import { Checkbox, Segmented, Select } from "../../ui/choices.jsx";
import { Disclosure } from "../../ui/containers.jsx";
import { MaterialSelect } from "../../ui/substrate-picker.jsx";
import { DesignField } from "./design-field.jsx";
import { FullwaveCheckField, ModelField, VswrLimitField } from "./setting-fields.jsx";

/** @typedef {import("preact").ComponentChildren} Children */

const COAX = "feed.coax_radius_mm"; // few need it, so it is folded away with the metal

/** Every part of the design: first what each patch has, then what this one has besides. */
export function Editor() {
  const { layers, patches, stub, network } = design.value;
  const substrate = substrateIndex(design.value);
  return (
    <div class="editor">
      {network && <NetworkGroup />}
      <Group title={t("Patch")}>
        <PartFields part="patches.0" />
        <p class="muted small">{t("Many textbooks call a “W”, b “L”, and this TM01 mode “TM10”.")}</p>
      </Group>
      <LayerGroup index={substrate} />
      <FeedGroup />
      {layers.map((_, index) => index !== substrate && <LayerGroup key={index} index={index} />)}
      {patches.map((_, index) => index > 0 && <PatchGroup key={index} index={index} />)}
      {stub && <StubGroup end={stub.end ?? "open"} />}
      <Group title={t("Analysis")}>
        <VswrLimitField />
        <ModelField />
        <FullwaveCheckField />
      </Group>
      <MetalAndPort />
      <MoreParts />
    </div>
  );
}

/** @param {{title: string, control?: Children, onRemove?: () => void, children?: Children}} props */
function Group({ title, control, onRemove, children }) {
  return (
    <fieldset class="editor-group" aria-label={title}>
      <div class="editor-head">
        <h3>{title}</h3>
        {control}
        {onRemove && (
          <Button small quiet icon="close" label={t("Remove: {part}", { part: title })} onClick={onRemove} />
        )}
      </div>
      {children}
    </fieldset>
  );
}

/** @param {{part: string}} props */
function PartFields({ part }) {
  return partPaths(design.value, part)
    .filter((path) => path !== COAX)
    .map((path) => <DesignField key={path} path={path} />);
}

/** @param {number} index */
function layerName(index) {
  return index === substrateIndex(design.value) ? t("Substrate") : t("Layer {number}", { number: index + 1 });
}

/** @param {{index: number}} props */
function LayerGroup({ index }) {
  const path = `layers.${index}`;
  const material = (
    <MaterialSelect
      name={`${path}.material`}
      layer={design.value.layers[index]}
      onChange={(layer) => editDesign(path, layer)}
    />
  );
  const remove = () => setDesign(withoutLayer(design.value, index));
  return (
    <Group title={layerName(index)} control={material} onRemove={isBare(design.value, index) ? remove : undefined}>
      <PartFields part={path} />
    </Group>
  );
}

function FeedGroup() {
  const type = (
    <Segmented
      name="feed_type"
      label={t("Feed type")}
      value={design.value.feed.type}
      options={[
        { value: "probe", label: t("Probe") },
        { value: "line", label: t("Line") },
      ]}
      onChange={(next) => setDesign(withFeedType(design.value, next))}
    />
  );
  return (
    <Group title={t("Feed")} control={type}>
      <PartFields part="feed" />
    </Group>
  );
}

/** @param {{index: number}} props */
function PatchGroup({ index }) {
  const path = `patches.${index}`;
  return (
    <Group title={t("Patch {number}", { number: index + 1 })} onRemove={() => editDesign(path, undefined)}>
      <PartFields part={path} />
      <Select
        name={`${path}.layer`}
        label={t("Lies on")}
        value={design.value.patches[index].layer ?? 0}
        options={design.value.layers.map((_, layer) => ({ value: layer, label: layerName(layer) }))}
        error={fieldError(refusal.value, `${path}.layer`)}
        onChange={(layer) => editDesign(`${path}.layer`, layer)}
      />
    </Group>
  );
}

/** @param {{end: string}} props */
function StubGroup({ end }) {
  const ends = [
    { value: "open", label: t("Open end") },
    { value: "short", label: t("Shorted") },
  ];
  const choice = (
    <Segmented
      name="stub.end"
      label={t("Stub end")}
      value={end}
      options={ends}
      onChange={(next) => editDesign("stub.end", next)}
    />
  );
  return (
    <Group title={t("Loading stub")} control={choice} onRemove={() => editDesign("stub", undefined)}>
      <PartFields part="stub" />
    </Group>
  );
}

function NetworkGroup() {
  const show = (
    <Button small onClick={() => goTo("match")}>
      {t("Show")}
    </Button>
  );
  return <Group title={t("Matching network")} control={show} onRemove={() => editDesign("network", undefined)} />;
}

function MetalAndPort() {
  const perfect = design.value.conductivity_s_per_m === null;
  const paths = [...partPaths(design.value, ""), COAX].filter((path) => !(perfect && path === "conductivity_s_per_m"));
  return (
    <Disclosure summary={t("Metal and connector")} open={paths.includes(refusal.value?.field)}>
      <Checkbox
        name="perfect_conductor"
        label={t("Perfect conductor")}
        checked={perfect}
        onChange={(checked) => editDesign("conductivity_s_per_m", checked ? null : undefined)}
      />
      {paths.map((path) => (
        <DesignField key={path} path={path} />
      ))}
    </Disclosure>
  );
}

function MoreParts() {
  const { layers, patches, stub } = design.value;
  const [layerFits, patchFits] = [layers.length < MOST_LAYERS, patches.length < MOST_PATCHES];
  const parts = [
    { label: t("Cover layer"), add: withCover, fits: layerFits },
    { label: t("Stacked patch"), add: withStackedPatch, fits: layerFits && patchFits },
    { label: t("Parasitic patch"), add: withParasiticPatch, fits: patchFits },
    { label: t("Loading stub"), add: withStub, fits: !stub },
  ];
  return (
    <Disclosure summary={t("Add a layer, a patch or a stub")}>
      <div class="row">
        {parts.map(({ label, add, fits }) => (
          <Button key={label} small icon="plus" disabled={!fits} onClick={() => setDesign(add(design.value))}>
            {label}
          </Button>
        ))}
      </div>
      <p class="muted small">{t("A new part starts at a rough size. The tools under Broaden find the best one.")}</p>
    </Disclosure>
  );
}
