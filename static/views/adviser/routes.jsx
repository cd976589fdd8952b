import { Button, Card, goTo, t } from "../../kit.js";

const routes = () => [
  {
    view: "lower-q",
    name: t("Lower Q"),
    how: t("A thicker board, a lower permittivity or a wider patch."),
    cost: t("The simplest to build. It costs height, and surface waves and the probe’s inductance set its limit."),
  },
  {
    view: "resonators",
    name: t("Second resonance"),
    how: t("A patch above or beside the driven one, or a loading stub."),
    cost: t("The widest bands. A stack costs height; patches side by side cost area and may tilt the beam."),
  },
  {
    view: "match",
    name: t("Matching network"),
    how: t("Lines and stubs between the connector and the patch."),
    cost: t(
      "The antenna stays as it is. It costs some loss, and at VSWR 2 no network gives over about four times the band.",
    ),
  },
];

/** What stands in the advice's place until there is some. */
export function Routes() {
  return (
    <Card
      title={t("The three routes that it tries")}
      subtitle={t("The first options appear within seconds. You can stop the search and open the best so far.")}
    >
      <ul class="adviser-routes">
        {routes().map(({ view, name, how, cost }) => (
          <li key={view}>
            <h4>{name}</h4>
            <p>{how}</p>
            <p class="muted small">{cost}</p>
            <Button small onClick={() => goTo(view)}>
              {t("Explore it by hand")}
              <span class="visually-hidden">: {name}</span>
            </Button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
