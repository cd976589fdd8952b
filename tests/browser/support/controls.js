import { readFile } from "node:fs/promises";
import { expect, ready } from "./fixtures.js";

export const SLOW = { timeout: 180_000 };

export const THIN = {
  format: 1,
  layers: [{ thickness_mm: 2.5, permittivity: 2.55, loss_tangent: 0.001 }],
  patches: [{ width_mm: 46, length_mm: 31 }],
  conductivity_s_per_m: 2.7e7,
  feed: { type: "probe", x_mm: 0, y_mm: -6.5, radius_mm: 0.635 },
};

/** A version 1 fragment, written from docs/page.md and not by the page's own code. */
export function fragment({ design = THIN, settings, ...rest } = {}) {
  const state = { design, settings: { check_fullwave: false, ...settings }, ...rest };
  return `#v1=${Buffer.from(JSON.stringify(state)).toString("base64url")}`;
}

export const stateInAddress = async (page) =>
  JSON.parse(Buffer.from((await page.evaluate(() => location.hash)).slice("#v1=".length), "base64url").toString());

/** Put a started page into a state, without starting it again. */
export async function show(page, state) {
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        history.pushState(null, "", "#");
        addEventListener("hashchange", resolve, { once: true });
        location.replace(hash);
      }),
    fragment(state),
  );
  await ready(page);
}

export const field = (page, name) => page.locator(`input[name="${name}"]`);
export const figure = (page, name) => page.locator(`[data-result=${name}]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const chart = (page) => page.locator(".js-plotly-plot").first();

export async function type(page, name, text) {
  await field(page, name).fill(text);
  await ready(page);
}

export const numberIn = async (locator) => Number.parseFloat((await locator.textContent(SLOW)).replace("−", "-"));
export const figureValue = (page, name) => numberIn(figure(page, name));

/** The same finders for a shared page, which does not exist yet when its file is loaded. */
export const controlsOf = (app) => ({
  field: (name) => field(app.page, name),
  figure: (name) => figure(app.page, name),
  figureValue: (name) => figureValue(app.page, name),
  button: (name) => button(app.page, name),
});

/** Click, and read the file that is saved. */
export async function downloadBy(locator) {
  const [download] = await Promise.all([locator.page().waitForEvent("download", SLOW), locator.click()]);
  return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
}

export const expectLegend = (page, names) => expect(chart(page).locator(".legendtext")).toHaveText(names);

/** Drag from the middle of an element, in several moves. */
export async function drag(page, locator, right, down) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 6 });
  await page.mouse.up();
  await ready(page);
}

export function dropFile(page, name, bytes) {
  return page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document
        .querySelector("aside")
        .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]],
  );
}
