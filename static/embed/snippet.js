/** The address of an embed, and the HTML that puts it into a page. */

import { linkTo } from "../state/link.js";

/** The one-file copy has no embed.js beside it, so its snippet carries the part that sets the height. */
const HEIGHT_SCRIPT = `<script>
addEventListener("message", ({ source, data }) => {
  for (const frame of document.querySelectorAll("iframe[data-patchband]"))
    if (frame.contentWindow === source && data?.patchband === 1 && data.type === "height") frame.height = data.height;
});
</script>`;

/** @param {string} text */
const attribute = (text) => text.replaceAll("&", "&amp;").replace(/[<>"\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * @param {string} page The address of Patchband, which may be relative.
 * @param {import("../state/store.js").State} state
 * @param {import("../state/options.js").UrlOptions} options
 */
export function embedAddress(page, state, options) {
  const { search, hash } = new URL(linkTo(state, { embed: true, ...options }));
  return page.replace(/[?#].*/s, "") + search + hash;
}

/** Whether a text is a web address, whole or relative. @param {string} page */
export const isWebAddress = (page) => /^(https?:\/\/[^\s/]\S*|[^\s:]+)$/i.test(page);

/** @param {{address: string, title: string, height: number, withScript: boolean}} embed */
export function snippet({ address, title, height, withScript }) {
  const frame =
    `<iframe data-patchband title="${attribute(title)}" width="100%" height="${height}" style="border: 0" ` +
    `loading="lazy"\n  src="${attribute(address)}"></iframe>`;
  if (!withScript) return frame;
  const page = address.replace(/[?#].*/s, "");
  if (/\.html?$/i.test(page) && !/(^|\/)index\.html$/i.test(page)) return `${frame}\n${HEIGHT_SCRIPT}`;
  const folder = page.replace(/index\.html$/i, "").replace(/([^/])$/, "$1/");
  return `${frame}\n<script src="${attribute(folder)}embed.js"></script>`;
}
