import { Drawing } from "../drawing/drawing.jsx";
import { design, editDesign } from "../state/store.js";

/** The current design, with a feed that can be dragged. */
export function LiveDrawing() {
  return <Drawing design={design.value} onFeedMove={(feed) => editDesign("feed", feed)} />;
}
