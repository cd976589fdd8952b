import { Button, Disclosure, NumberField, rounded, Select, t } from "../../kit.js";
import { read } from "./opening.js";

/** @typedef {import("./session.js").SweepFile} SweepFile */
/** @typedef {(changes: Record<string, any>) => void} Correct */

const UNITS = { hz: "Hz", khz: "kHz", mhz: "MHz", ghz: "GHz", thz: "THz" };
const KINDS = { "touchstone-1": "Touchstone 1", "touchstone-2": "Touchstone 2", citi: "CITI", qucs: "Qucs" };

const parameters = () => ({ s: t("S (reflection)"), z: t("Z (impedance)"), y: t("Y (admittance)") });
const formats = () => ({
  ri: t("Real, imaginary"),
  ma: t("Linear magnitude"),
  db: t("Decibels"),
  vswr: t("VSWR"),
  "return-loss": t("Return loss"),
});

/** @param {Record<string, string>} names @param {string} key */
const nameIn = (names, key) => names[key];
/** @param {number[]} numbers */
const numbered = (numbers) => Object.fromEntries(numbers.map((number) => [number, String(number)]));

/**
 * How a file was read, with a control to correct each choice. Of a refused file, only the columns are known.
 * @param {{file: SweepFile, reading: any}} props
 */
export function Understanding({ file, reading }) {
  const how = reading.understood;
  const disabled = !file.content;
  /** @type {Correct} */
  const correct = (changes) => read({ ...file, corrections: { ...file.corrections, ...changes } });

  /** @param {string} key @param {string} label @param {Record<string, string>} names @param {object} [reset] */
  function choice(key, label, names, reset) {
    const given = file.corrections[key] ?? null;
    const found = given === null && names[how[key]];
    const options = [
      { value: null, label: found ? t("{choice} (auto)", { choice: found }) : t("Automatic") },
      ...Object.entries(names).map(([value, name]) => ({ value, label: name })),
    ];
    return (
      <Select
        name={`sweep_${key}`}
        label={label}
        value={given}
        options={options}
        disabled={disabled}
        hint={how.guessed?.includes(key) ? t("Guessed: please check") : undefined}
        onChange={(value) => correct({ [key]: value, ...reset })}
      />
    );
  }

  const blocks = Array.from({ length: Math.min(how.blocks, 1000) }, (_, i) => i + 1);
  return (
    <Disclosure summary={summary(how)} open={!how.columns || how.guessed.length > 0}>
      <pre class="measure-text measure-lines">
        {reading.opening.map((/** @type {any} */ { line, text }) => (
          <span key={line}>
            <span class="muted">{line}</span>
            {text}
          </span>
        ))}
      </pre>
      <div class="fields measure-fields">
        <Columns
          titles={how.titles}
          chosen={file.corrections.columns ?? how.columns ?? [1, 2]}
          {...{ correct, disabled }}
        />
        {choice("unit", t("Frequency unit"), UNITS)}
        {choice("parameter", t("Parameter"), parameters())}
        {choice("format", t("Written as"), formats())}
        {how.columns?.length === 3 &&
          how.format !== "ri" &&
          choice("angle", t("Phase unit"), { deg: t("degrees"), rad: t("radians") })}
        {how.ports.length > 1 && choice("port", t("Port"), numbered(how.ports), { columns: null })}
        {how.blocks > 1 && choice("block", t("Sweep in the file"), numbered(blocks), { columns: null })}
        {how.kind === "table" && choice("decimal", t("Decimal mark"), { point: "1.5", comma: "1,5" })}
        <NumberField
          optional
          name="sweep_reference"
          label={t("The file’s reference")}
          kind="impedance"
          min={0.1}
          max={1e4}
          disabled={disabled}
          value={file.corrections.reference_ohm}
          placeholder={String(rounded(reading.reference_ohm ?? 50, 5))}
          hint={how.reference_stated === false ? t("Not in the file: assumed") : undefined}
          onChange={(reference_ohm) => correct({ reference_ohm })}
        />
      </div>
      {disabled && (
        <p class="muted small">{t("The file was too large to keep. Open it again to correct its reading.")}</p>
      )}
      {!disabled && Object.values(file.corrections).some((value) => value !== null) && (
        <div class="row">
          <Button small icon="undo" onClick={() => read({ ...file, corrections: {} })}>
            {t("Undo the corrections")}
          </Button>
        </div>
      )}
    </Disclosure>
  );
}

/** @param {any} how */
function summary(how) {
  if (!how.columns) return t("Say how to read it");
  return t("Read as {kind}: {unit}, {parameter}, {format}. Check or correct", {
    kind: nameIn(KINDS, how.kind) ?? t("a table"),
    unit: nameIn(UNITS, how.unit),
    parameter: `${how.parameter.toUpperCase()}${how.port}${how.port}`,
    format: nameIn(formats(), how.format),
  });
}

/** @param {{titles: string[], chosen: number[], correct: Correct, disabled: boolean}} props */
function Columns({ titles, chosen, correct, disabled }) {
  const options = titles.map((title, i) => ({ value: i + 1, label: title ? `${i + 1}: ${title}` : String(i + 1) }));
  const labels = [t("Frequency column"), t("Value column"), t("Phase or imaginary column")];
  /** @param {number} place @param {number} column */
  function change(place, column) {
    const columns = [0, 1, 2].map((i) => (i === place ? column : chosen[i]));
    correct({ columns: columns.filter(Boolean) });
  }
  return (
    <>
      {labels.map((label, place) => (
        <Select
          key={place}
          name={`sweep_column_${place + 1}`}
          label={label}
          value={chosen[place] ?? 0}
          options={place === 2 ? [{ value: 0, label: t("No phase") }, ...options] : options}
          disabled={disabled}
          onChange={(column) => change(place, column)}
        />
      ))}
    </>
  );
}
