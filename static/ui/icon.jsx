/** Strokes on a 20 by 20 grid. */
const PATHS = {
  download: "M10 3v10m-4-4 4 4 4-4M4 16.5h12",
  upload: "M10 13V3M6 7l4-4 4 4M4 16.5h12",
  folder: "M2.5 5h5l2 2h8v9h-15z",
  save: "M5 3h10v14l-5-3.5L5 17z",
  link: "M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11m-3 3-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9",
  code: "M7 6l-4 4 4 4m6-8 4 4-4 4",
  copy: "M7 7h10v10H7zM4 13H3V3h10v1",
  settings: "M3 6h7m4 0h3M3 14h3m4 0h7M12 4a2 2 0 1 0 0 4 2 2 0 0 0 0-4M8 12a2 2 0 1 0 0 4 2 2 0 0 0 0-4",
  pin: "M7 3h6M8 3v5l-3 4h10l-3-4V3m-2 9v5",
  plus: "M10 4v12M4 10h12",
  close: "M5 5l10 10M15 5 5 15",
  check: "M4 10.5l4 4 8-9",
  play: "M6 4l10 6-10 6z",
  info: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15M10 9.5V14m0-7.5v.01",
  warning: "M10 3l8 14H2zM10 8.5V12m0 2.5v.01",
  undo: "M7 4 3 8l4 4M3 8h9.5a4 4 0 0 1 0 8H9",
  redo: "M13 4l4 4-4 4m4-4H7.5a4 4 0 0 0 0 8H11",
  edit: "M3 17l1-4 9.5-9.5 3 3L7 16z",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {{name: IconName}} props */
export function Icon({ name }) {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
