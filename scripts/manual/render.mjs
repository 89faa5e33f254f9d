// Turns one doc into HTML, with markdown-it and highlight.js.

import hljs from "highlight.js/lib/common";
import MarkdownIt from "markdown-it";
import { frameFor } from "./examples.mjs";
import { liveFigure } from "./figures.mjs";
import { withGallery } from "./gallery.mjs";
import { escapeHtml, follow, FRONT_PAGE, hrefOf, languageOf, textOf } from "./read.mjs";

/** @typedef {import("./read.mjs").Doc} Doc */

/** Both are HTML to the highlighter. */
hljs.registerAliases(["vue", "svelte"], { languageName: "xml" });

/**
 * @param {Doc} doc
 * @param {Doc[]} docs
 */
export function render(doc, docs) {
  const markdown = new MarkdownIt();
  const { rules } = markdown.renderer;

  rules.fence = (tokens, i) => {
    const token = tokens[i];
    const language = hljs.getLanguage(languageOf(token)) ? languageOf(token) : "plaintext";
    const code = hljs.highlight(token.content, { language }).value;
    const example = doc.examples.find(({ start }) => start === token);
    const running = example ? `<figure class="example">${frameFor(example)}</figure>` : "";
    return `${running}<div class="code"><pre tabindex="0"><code>${code}</code></pre></div>\n`;
  };

  // The site has no copy of the rest of the repository, so a link to that is left as its text.
  let closing = "";
  rules.link_open = (tokens, i) => {
    const address = addressOf(hrefOf(tokens[i]), doc, docs);
    closing = address === undefined ? "" : "</a>";
    return address === undefined ? "" : `<a href="${escapeHtml(address)}">`;
  };
  rules.link_close = () => closing;

  rules.image = (tokens, i) => {
    const [source, description] = [String(tokens[i].attrGet("src")), textOf(tokens[i])];
    const picture = `<img src="${escapeHtml(source)}" alt="${escapeHtml(description)}">`;
    return liveFigure(source, description) ?? `<a class="picture" href="${escapeHtml(source)}">${picture}</a>`;
  };

  rules.table_open = () => '<div class="table" tabindex="0"><table>';
  rules.table_close = () => "</table></div>\n";

  // A picture stands by itself, and a live one could not go inside a paragraph.
  doc.tokens.forEach(({ children }, i) => {
    if (children?.length === 1 && children[0].type === "image")
      doc.tokens[i - 1].hidden = doc.tokens[i + 1].hidden = true;
  });
  const tokens = doc.file === FRONT_PAGE ? withGallery(doc, docs) : doc.tokens;
  return markdown.renderer.render(tokens, markdown.options, {});
}

/**
 * Where a link of the Markdown leads on the site.
 * @param {string} href
 * @param {Doc} from
 * @param {Doc[]} docs
 */
function addressOf(href, from, docs) {
  if (/^https?:/.test(href)) return href;
  const { doc, anchor } = follow(href, from, docs);
  return doc && `${doc.address}${anchor && `#${anchor}`}`;
}
