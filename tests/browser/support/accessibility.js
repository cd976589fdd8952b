import AxeBuilder from "@axe-core/playwright";

/** What axe-core rates serious or critical, in the page and in its frames of the same origin. */
export async function seriousFindings(page, within = "html") {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.include(within).analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
}
