// The pictures of `simplify` in docs/fitting.md, drawn by the library.

import { svgPath } from "throughline";
import { simplify } from "throughline/fit";

/**
 * The inputs are those of the tests. They are loaded by address, as the tests have no types for tsc to follow.
 * @param {string} file
 */
export const load = (file) => import(new URL(`../../tests/support/${file}`, import.meta.url).href);
const { along, boxOf, circle, coasts, cursive, jittered, onPage, wholePixels } = await load("drawings.js");
const { letters } = await load("outlines.js");
const { INPUTS, roundedBox } = await load("shapes.js");
const { FITTERS } = await load("simplify-scorecard.js");

/** @typedef {[number, number][]} Tuples */

export const WIDTH = 880;
export const CURVE = 'fill="none" stroke="#4c7df0" stroke-linejoin="round"';

/**
 * Panels side by side, each with its caption.
 * @param {number} height
 * @param {[content: string, caption: string][]} panels
 */
export function sheet(height, panels) {
  const width = WIDTH / panels.length;
  const groups = panels.map(
    ([content, caption], i) => `<g transform="translate(${Math.round(i * width)})">
${content}
<text x="${Math.round(width / 2)}" y="${height - 10}">${caption}</text></g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="14" text-anchor="middle">
<rect width="100%" height="100%" rx="10" fill="#fbfaf6"/>
${groups.join("\n")}
</svg>
`;
}

/**
 * @param {Tuples} points
 * @param {number} size
 */
export function dots(points, size) {
  const data = points.map(([x, y]) => `M${x.toFixed(1)},${y.toFixed(1)}h0`).join("");
  return `<path d="${data}" stroke="#8d877b" stroke-opacity="0.6" stroke-width="${size}" stroke-linecap="round"/>`;
}

/**
 * The input as dots, under the curve and its knots. Corners are squares.
 * @param {Tuples} line
 * @param {import("throughline/fit").SimplifyOptions} given
 * @returns {[string, string]}
 */
function simplified(line, given) {
  const { points, options } = simplify(line, given);
  const knots = points.map(([x, y], i) =>
    options.at[i].corner
      ? `<rect x="${(x - 2.5).toFixed(1)}" y="${(y - 2.5).toFixed(1)}" width="5" height="5"/>`
      : `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="2.7"/>`,
  );
  const content = `${dots(line, 2.5)}
<path d="${svgPath(points, { ...options, digits: 1 })}" ${CURVE} stroke-width="1.6"/>
<g fill="gold" stroke="#26221a" stroke-width="0.8">${knots.join("")}</g>`;
  return [content, `${line.length} points, ${points.length} knots`];
}

/**
 * @param {Tuples} points
 * @param {number} scale
 * @param {number} left
 * @param {number} top
 * @returns {Tuples}
 */
const placed = (points, scale, left, top) => points.map(([x, y]) => [left + x * scale, top + y * scale]);

// prettier-ignore
const box = along([[55, 35], [240, 35], [240, 165], [55, 165], [55, 35]], 3).slice(1);
const australia = placed(onPage(coasts("110m", 4)[3]), 0.42, 20, 15);

/**
 * A shape's points, with the top left of their box at this place.
 * @param {unknown} shape
 * @param {string} input
 * @param {[number, number]} place
 */
function pointsOf(shape, input, [x, y]) {
  const points = INPUTS[input](shape, 2, () => 0.1);
  const { left, top } = boxOf(points);
  return placed(points, 1, x - left, y - top);
}

const RINGS = [
  pointsOf(roundedBox(140, 48, 24), "clean", [20, 20]),
  wholePixels(pointsOf(roundedBox(140, 72, 12), "clean", [20, 88])),
  pointsOf(letters("inter", "f", 185)[0], "outlines", [195, 20]),
];

/**
 * The same three rings at a tolerance of 2, by one of the fitters.
 * @param {string} name
 * @returns {[string, string]}
 */
function compared(name) {
  /** @type {Tuples[][]} */
  const curves = RINGS.map((points) => FITTERS[name]({ shape: { closed: true }, points, tolerance: 2 }));
  const text = (/** @type {Tuples} */ points) => points.flat().map((value) => value.toFixed(1));
  const data = curves.map(
    (cubics) => `M${text([cubics[0][0]])}${cubics.map((cubic) => `C${text(cubic.slice(1))}`).join("")}`,
  );
  return [`<path d="${data.join("")}" ${CURVE} stroke-width="1.6"/>`, `${name}: ${curves.flat().length} segments`];
}

export const figures = {
  "simplify-peers.svg": sheet(200, Object.keys(FITTERS).map(compared)),
  "simplify.svg": sheet(220, [
    simplified(jittered(placed(circle(200, 80), 1, -153, -200), 1.5), { tolerance: 3, closed: true }),
    simplified(jittered(box, 1.5), { tolerance: 3, closed: true }),
    simplified(jittered(placed(cursive(300, 3), 0.46, 12, -35), 1), { tolerance: 2 }),
  ]),
  "tolerance.svg": sheet(
    230,
    [0.5, 2, 6].map((tolerance) => {
      const [content, counts] = simplified(australia, { tolerance, closed: true });
      return [content, `tolerance ${tolerance}: ${counts}`];
    }),
  ),
};
