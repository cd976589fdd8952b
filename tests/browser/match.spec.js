import { readFileSync } from "node:fs";
import { expect, ready, sharePage, test } from "./support/fixtures.js";

const app = sharePage("?view=match");

const figure = (name) => app.page.locator(`[data-result=${name}]`);
const percent = async (name) => Number.parseFloat(await figure(name).innerText());
const button = (name) => app.page.getByRole("button", { name, exact: true });
const field = (name) => app.page.locator(`input[name=${name}]`);

/** Wait until the network on show answers the present settings. */
async function settled(title) {
  await expect(app.page.getByRole("heading", { name: title })).toBeVisible();
  await expect(app.page.locator(".match-figures")).toHaveAttribute("data-stale", "false");
  await expect(app.page.locator(".job[aria-busy=true]")).toHaveCount(0);
  await ready(app.page);
}

test("two stubs double the band and stay under the Bode-Fano limit", async () => {
  await settled("Two open stubs");
  expect(await percent("match-bandwidth")).toBeGreaterThan(2 * (await percent("match-unmatched")));
  expect(await percent("match-bandwidth")).toBeLessThan(await percent("match-limit"));
  await expect(app.page.locator(".match-drawing .number")).toHaveCount(4);

  const first = await field("match_length_2").inputValue();
  await field("match_solution").nth(1).check();
  await expect(field("match_length_2")).not.toHaveValue(first);
  await field("match_solution").first().check();
});

test("the band follows a length tuned by hand, and the tuning can be undone", async () => {
  await settled("Two open stubs");
  const before = await figure("match-bandwidth").innerText();
  await field("match_length_2").fill(String(Number(await field("match_length_2").inputValue()) + 1.5));
  await expect(figure("match-bandwidth")).not.toHaveText(before);
  await button("Undo the tuning").click();
  await expect(figure("match-bandwidth")).toHaveText(before);
});

test("an applied network gives the design its band, until it is removed", async () => {
  await settled("Two open stubs");
  const [bare, matched] = [await percent("band"), await percent("match-bandwidth")];
  await button("Apply to the design").click();
  await expect.poll(() => percent("band")).toBeCloseTo(matched, 0);
  await button("Remove from the design").click();
  await expect.poll(() => percent("band")).toBe(bare);
});

test("a frequency out of reach is refused at its field, and the last network stays", async () => {
  await field("match_frequency").fill("24 GHz");
  await expect(field("match_frequency")).toHaveAttribute("aria-invalid", "true");
  await expect(app.page.locator(".match-figures")).toHaveAttribute("data-stale", "true");
  await field("match_frequency").fill("");
  await settled("Two open stubs");
});

test("the comparison can be cancelled, lists every network and opens any", async () => {
  const card = app.page.locator(".card", { has: app.page.getByRole("heading", { name: "All the networks" }) });
  await button("Compare them").click();
  await expect(card.locator("tbody tr").first()).toBeVisible();
  await card.getByRole("button", { name: "Cancel" }).click();
  await expect(card).toContainText("best so far");
  await card.getByRole("button", { name: "Compute again" }).click();
  await expect(card.locator("tbody tr")).toHaveCount(6);
  await expect(card).toContainText("Bode–Fano limit");
  await button("Chebyshev, order 2").click();
  await settled("Chebyshev");
});

test("a measured sweep is matched in place of the design", async () => {
  const text = readFileSync(new URL("../data/fdtd/paper-thick.s1p", import.meta.url), "utf8");
  await app.page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], "<b>thick.s1p"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, text);
  await expect(app.page.getByText("<b>thick.s1p").first()).toBeVisible();
  await ready(app.page);
  await app.page.getByRole("tab", { name: "Broaden" }).click();
  await app.page.getByRole("tab", { name: "Matching network" }).click();
  await app.page.locator("select[name=match_kind]").selectOption("double-stub");
  await expect(app.page.getByText("Measured: <b>thick.s1p")).toBeVisible();
  await settled("Two open stubs");
  expect(await percent("match-bandwidth")).toBeGreaterThan(20);
});
