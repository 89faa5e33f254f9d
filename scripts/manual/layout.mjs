// What is around each page of the manual: its head, the bar, and the list of pages.

import { escapeHtml, follow, FRONT_PAGE, hrefOf } from "./read.mjs";

/** @typedef {import("./read.mjs").Doc} Doc */

/**
 * The front page, and then the others in the order of its table of pages.
 * @param {Doc[]} docs
 */
function inOrder(docs) {
  const [front] = docs.filter(({ file }) => file === FRONT_PAGE);
  const table = front.tokens.slice(front.tokens.map(({ type }) => type).lastIndexOf("table_open"));
  const links = table.flatMap(({ children }) => children ?? []).filter(({ type }) => type === "link_open");
  const listed = links.flatMap((link) => follow(hrefOf(link), front, docs).doc ?? []);
  return [...new Set([front, ...listed, ...docs])];
}

/**
 * @param {Doc} doc
 * @param {Doc} current
 */
function menuItem(doc, current) {
  const title = doc.file === FRONT_PAGE ? "Gallery" : escapeHtml(doc.headings[0].text);
  if (doc !== current) return `<li><a href="${doc.address}">${title}</a></li>`;
  const sections = doc.headings
    .filter(({ level }) => level === 2)
    .map(({ text, anchor }) => `<li><a href="#${anchor}">${escapeHtml(text)}</a></li>`);
  return `<li><a href="${doc.address}" aria-current="page">${title}</a><ul>${sections.join("")}</ul></li>`;
}

/**
 * @param {Doc} doc
 * @param {Doc[]} docs
 * @param {string} content
 */
export function layOut(doc, docs, content) {
  const isFront = doc.file === FRONT_PAGE;
  const title = isFront ? "Throughline: examples and manual" : `${escapeHtml(doc.headings[0].text)} · Throughline`;
  const element = content.includes("<through-line") ? '<script defer src="../throughline.js"></script>\n' : "";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="../theme.css">
<link rel="stylesheet" href="manual.css">
<script defer src="manual.js"></script>
${element}</head>
<body>
<header>
<a class="brand" href="./"><img src="../icon.svg" alt="" width="28" height="28">Throughline</a>
<a href="../article.html" class="wide">How it works</a>
<a href="../">Editor</a>
<a href="#pages" class="narrow">Contents</a>
</header>
<main${isFront ? ' class="front"' : ""}>
${content}</main>
<nav id="pages" aria-label="The manual"><ul>${inOrder(docs)
    .map((other) => menuItem(other, doc))
    .join("\n")}</ul></nav>
</body>
</html>
`;
}
