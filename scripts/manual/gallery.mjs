// On the front page, a list of links becomes a gallery. Each card shows the first example or picture where its link leads.

import { frameFor } from "./examples.mjs";
import { escapeHtml, follow, hrefOf } from "./read.mjs";

/** @typedef {import("./read.mjs").Doc} Doc */

/**
 * The front page's tokens, with a preview at the start of each item of a list.
 * @param {Doc} front
 * @param {Doc[]} docs
 */
export function withGallery(front, docs) {
  front.tokens.forEach((token, i) => {
    if (token.type === "bullet_list_open") token.attrSet("class", "gallery");
    if (token.type !== "list_item_open") return;
    // An item's tokens are its own opening, that of its paragraph, and then its text.
    const [opening, text] = front.tokens.slice(i + 1, i + 3);
    const link = text.children?.find(({ type }) => type === "link_open");
    const preview = link && previewOf(follow(hrefOf(link), front, docs));
    if (!preview)
      throw new Error(`docs/${front.file}: this item needs a link to an example or a picture: ${text.content}`);
    Object.assign(opening, { type: "html_block", content: `<div class="preview" inert>${preview}</div>` });
  });
  return front.tokens;
}

/** @param {ReturnType<typeof follow>} target */
function previewOf({ doc, anchor }) {
  const start = anchor === "" ? 0 : (doc?.tokens.findIndex((token) => token.attrGet("id") === anchor) ?? -1);
  if (!doc || start < 0) return undefined;
  for (const token of doc.tokens.slice(start)) {
    const example = doc.examples.find(({ start }) => start === token);
    if (example) return frameFor(example);
    const image = token.children?.find(({ type }) => type === "image");
    if (image) return `<img src="${escapeHtml(String(image.attrGet("src")))}" alt="" loading="lazy">`;
  }
  return undefined;
}
