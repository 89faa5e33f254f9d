// Makes the pictures of methods live: each panel is a <through-line> with a slider. www/manual/figures.ts wires them.

import path from "node:path";
import { HEIGHT, ROWS, WIDTH } from "../figures/method-rows.mjs";
import { escapeHtml } from "./read.mjs";

/** @typedef {import("throughline").CurveOptions} CurveOptions */

/** A panel of the still picture, without the strip that holds its caption. */
const BOX = `0 0 ${WIDTH} ${HEIGHT - 20}`;

/**
 * The option that is most worth trying under these options, with its range and its default.
 * @param {CurveOptions} options
 * @returns {[name: "alpha" | "tension" | "smoothness", least: number, most: number, unset: number]}
 */
function sliderOf({ method = "natural", axis, at }) {
  if (method === "spencer") return ["tension", -0.5, 1.5, 0.4];
  if (method === "hobby") return ["tension", 0.75, 3, 1];
  if (method === "monotone" || axis || at) return ["smoothness", 0, 2, 1];
  return ["alpha", 0, 1, method === "natural" ? 0 : 0.5];
}

/**
 * The live figure that stands for a picture, if there is one.
 * @param {string} source
 * @param {string} description
 */
export function liveFigure(source, description) {
  const name = path.basename(source);
  if (!Object.hasOwn(ROWS, name)) return undefined;
  const { points, panels } = ROWS[name];
  const html = Object.entries(panels).map(([caption, options]) => {
    const [option, least, most, unset] = sliderOf(options);
    const value = options[option] ?? unset;
    const attributes = Object.entries(options).map(
      ([name, value]) => `${name}="${escapeHtml(typeof value === "string" ? value : JSON.stringify(value))}"`,
    );
    // A caption such as "alpha 0.5" would soon contradict its slider.
    const title = caption.startsWith(option) ? (options.method ?? "natural") : caption;
    return `<div class="panel">
<through-line points="${points}" viewbox="${BOX}" bounds="${BOX}" ${attributes.join(" ")} aria-label="${escapeHtml(caption)}"></through-line>
<b>${escapeHtml(title)}</b>
<label>${option} <output>${value}</output><input type="range" name="${option}" min="${least}" max="${most}" step="0.05" value="${value}" autocomplete="off"></label>
</div>`;
  });
  return `<figure class="methods"><div class="panels">${html.join("")}</div>
<figcaption>${escapeHtml(description)}. Drag a knot, or move a slider.</figcaption></figure>\n`;
}
