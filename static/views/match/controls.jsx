import {
  Button,
  Card,
  Checkbox,
  Disclosure,
  design,
  fieldError,
  formatLength,
  Job,
  Message,
  measured,
  NumberField,
  Segmented,
  Select,
  SubstratePicker,
  t,
} from "../../kit.js";
import { changeSearch, kindNames, measuredHasPhase, onMeasured, options } from "./state.js";

/** @param {{search: import("../../state/task.js").TaskState}} props */
export function Controls({ search }) {
  const { kind, order, frequency_hz, centred } = options.value;
  return (
    <Card
      title={t("Matching network")}
      subtitle={t("Lines and stubs on a feed board of their own widen the band and leave the antenna as it is.")}
    >
      <div class="fields match-fields">
        {measured.value && (
          <Segmented
            name="match_source"
            label={t("Antenna")}
            value={onMeasured() ? "measured" : "design"}
            options={[
              { value: "design", label: t("This design") },
              { value: "measured", label: t("Measured"), disabled: !measuredHasPhase() },
            ]}
            onChange={(source) => changeSearch({ source })}
          />
        )}
        <Select
          name="match_kind"
          label={t("Network")}
          value={kind}
          options={Object.entries(kindNames()).map(([value, label]) => ({ value, label }))}
          onChange={(value) => changeSearch({ kind: value })}
        />
        {kind === "chebyshev" && (
          <Segmented
            name="match_order"
            label={t("Order")}
            value={order}
            options={[2, 3, 4].map((value) => ({ value, label: String(value) }))}
            hint={t("The antenna is the first resonator.")}
            onChange={(value) => changeSearch({ order: value })}
          />
        )}
        <NumberField
          name="match_frequency"
          label={t("Frequency to cover")}
          kind="frequency"
          optional
          min={1e6}
          max={1e12}
          value={frequency_hz}
          placeholder={onMeasured() ? t("First dip") : t("Resonance")}
          error={fieldError(search.error, "frequency_hz")}
          onChange={(value) => changeSearch({ frequency_hz: value })}
        />
        <Checkbox
          name="match_centred"
          label={t("Centre the band on it")}
          checked={centred}
          onChange={(value) => changeSearch({ centred: value })}
        />
      </div>
      {measured.value && !measuredHasPhase() && (
        <Message>{t("The measured sweep has no phase, so no network can be designed on it.")}</Message>
      )}
      <Board automatic={search.result?.board} />
      <Job job={search} showBest>
        {() => null}
      </Job>
    </Card>
  );
}

/** @param {{automatic?: import("./state.js").Layer}} props */
function Board({ automatic }) {
  const { board, etching_mm } = options.value;
  const layer = board ?? automatic ?? design.value.layers[0];
  const summary =
    board || automatic
      ? t("Feed board: {thickness}, permittivity {permittivity}", {
          thickness: formatLength(layer.thickness_mm),
          permittivity: layer.permittivity,
        })
      : t("Feed board");
  return (
    <Disclosure summary={summary}>
      <div class="fields">
        <SubstratePicker
          name="match_board"
          label={t("Material")}
          layer={layer}
          onChange={(value) => changeSearch({ board: value })}
        />
        <NumberField
          name="match_etching"
          label={t("Etching tolerance, ±")}
          kind="length"
          min={0}
          max={1}
          value={etching_mm}
          onChange={(value) => options.set({ etching_mm: value })}
        />
      </div>
      <div class="row">
        <Button small onClick={() => changeSearch({ board: design.value.layers[0] })}>
          {t("Use the antenna’s substrate")}
        </Button>
        <Button small disabled={!board} onClick={() => changeSearch({ board: null })}>
          {t("Choose a thin PTFE board for me")}
        </Button>
      </div>
    </Disclosure>
  );
}
