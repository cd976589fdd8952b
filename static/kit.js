/** Everything that a view is built from. */

export { AnswerChart, VswrCard } from "./app/answer-chart.jsx";
export { DesignField } from "./app/editor/design-field.jsx";
export { Chart } from "./charts/chart.jsx";
export { ImpedanceChart } from "./charts/impedance-chart.jsx";
export { frequencyAxis, impedanceFigure } from "./charts/impedance-figure.js";
export { PolarChart, polarFigure } from "./charts/polar-chart.jsx";
export { chartSvg } from "./charts/render.js";
export { barSeries, chartText, inLightTheme, palette, series } from "./charts/theme.js";
export { Drawing } from "./drawing/drawing.jsx";
export { catalogue, language, say, t } from "./i18n/index.js";
export { solver } from "./runtime/solver.js";
export {
  analysis,
  answer,
  answerTask,
  currentFullwave,
  fullwave,
  fullwaveTask,
  instantTask,
} from "./state/analysis.js";
export { measured, pins, shownCurves } from "./state/curves.js";
export { sameData, valueAt, withValue } from "./state/data.js";
export { dark } from "./state/preferences.js";
export {
  design,
  droppedFile,
  editDesign,
  frequencyUnit,
  goTo,
  instantModel,
  lengthUnit,
  model,
  needsFullwave,
  openDesign,
  referenceOhm,
  setDesign,
  setSettings,
  settings,
  span,
  view,
  viewOptions,
  vswrLimit,
} from "./state/store.js";
export { materialOf, SUBSTRATES } from "./state/substrates.js";
export { fieldError, useSolver } from "./state/use-solver.js";
export { Button, FileButton } from "./ui/button.jsx";
export { Checkbox, Segmented, Select, TextField } from "./ui/choices.jsx";
export { Badge, Card, Dialog, Disclosure, Table } from "./ui/containers.jsx";
export { explain, Job, Message, Notices, Progress } from "./ui/feedback.jsx";
export { Equation, Figure, Figures } from "./ui/figure.jsx";
export { bytesFromBase64, copyText, download, fileAsBase64, safeFileName } from "./ui/files.js";
export * from "./ui/format.js";
export { NumberField } from "./ui/number-field.jsx";
export { rounded } from "./ui/quantity.js";
export { SubstratePicker } from "./ui/substrate-picker.jsx";
export { toast } from "./ui/toast.jsx";
