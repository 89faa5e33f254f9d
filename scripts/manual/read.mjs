// Parses docs/. A code block marked `live` is an example that the site runs, and neighbouring ones are a single example.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import MarkdownIt from "markdown-it";
import { root } from "../shell.mjs";

/** @typedef {import("markdown-it").Token} Token */
/** @typedef {{ level: number, text: string, anchor: string }} Heading */

/**
 * @typedef {object} Example
 * @property {string} id The name of its files.
 * @property {Heading} heading The heading that it comes under.
 * @property {Token} start Its first code block.
 * @property {{ language: string, code: string }[]} blocks
 */

/**
 * @typedef {object} Doc
 * @property {string} file Its name in docs/.
 * @property {string} address Its name in the site's manual.
 * @property {Token[]} tokens
 * @property {Heading[]} headings The first is its title.
 * @property {Example[]} examples
 */

export const FRONT_PAGE = "README.md";
export const escapeHtml = new MarkdownIt().utils.escapeHtml;

/** @returns {Doc[]} */
export function readDocs() {
  const files = readdirSync(path.join(root, "docs")).filter((file) => file.endsWith(".md"));
  return files.map((file) => readDoc(file, readFileSync(path.join(root, "docs", file), "utf8")));
}

/**
 * @param {string} file
 * @param {string} text
 * @returns {Doc}
 */
export function readDoc(file, text) {
  const name = file === FRONT_PAGE ? "index" : path.basename(file, ".md");
  const tokens = new MarkdownIt().parse(text, {});
  /** @type {Doc} */
  const doc = { file, address: `${name}.html`, tokens, headings: [], examples: [] };
  const [anchors, ids] = [new Set(), new Set()];
  tokens.forEach((token, i) => {
    if (token.type === "heading_open") {
      const text = textOf(tokens[i + 1]);
      const anchor = unique(anchorOf(text), anchors);
      token.attrSet("id", anchor);
      doc.headings.push({ level: Number(token.tag.slice(1)), text, anchor });
    } else if (isLive(token)) {
      const heading = doc.headings[doc.headings.length - 1];
      if (!isLive(tokens[i - 1])) {
        doc.examples.push({ id: unique(`${name}-${heading.anchor}`, ids), heading, start: token, blocks: [] });
      }
      doc.examples[doc.examples.length - 1].blocks.push({ language: languageOf(token), code: token.content });
    }
  });
  return doc;
}

/** @param {Token} fence */
export const languageOf = (fence) => fence.info.split(" ")[0];

/** @param {Token} token */
const isLive = (token) => token.type === "fence" && token.info.split(" ")[1] === "live";

/** @param {Token} inline */
export const textOf = (inline) =>
  (inline.children ?? []).map(({ type, content }) => (type === "softbreak" ? " " : content)).join("");

/**
 * A heading's anchor as GitHub spells it, so that one link serves in both places.
 * @param {string} text
 */
const anchorOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

/**
 * @param {string} name
 * @param {Set<string>} taken
 */
function unique(name, taken) {
  let found = name;
  for (let count = 1; taken.has(found); count++) found = `${name}-${count}`;
  taken.add(found);
  return found;
}

/**
 * The doc that a link in `from` leads to, if it leads to one, and the anchor in it.
 * @param {string} href
 * @param {Doc} from
 * @param {Doc[]} docs
 */
export function follow(href, from, docs) {
  const [file, anchor = ""] = decodeURI(href).split("#");
  return { doc: file === "" ? from : docs.find((doc) => doc.file === file), anchor };
}

/** @param {Token} token */
export const hrefOf = (token) => String(token.attrGet("href"));
