// The picture of docs/charts.md, drawn by the library.

import { area, stack } from "d3-shape";
import { curveThrough, stackPaths } from "throughline";

const [WIDTH, HEIGHT, FLOOR] = [440, 330, 290];
const COLOURS = ["#9db7f5", "#f7cf7e", "#8fd3bb", "#c9b1ee"];
const X = [20, 140, 270, 420];
/** The thickness of each layer at each x. */
const ROWS = [
  [12, 0, 0, 22],
  [70, 0, 150, 22],
  [135, 0, 0, 22],
  [205, 8, 30, 22],
];

/**
 * Red wherever the layer is inside out: under its low edge, but over its high one.
 * @param {string} path
 * @param {string} id
 */
function fault(path, id) {
  const [high, low] = path.slice(0, -1).split("L");
  return `<mask id="${id}"><path d="M${low}V0H${X.at(-1)}Z" fill="#fff"/><path d="${high}V0H${X[0]}Z" stroke="#000"/></mask>
<rect width="${WIDTH}" height="${FLOOR}" fill="#e5484d" mask="url(#${id})"/>`;
}

/**
 * @param {string} name
 * @param {string[]} paths
 * @param {number} place
 */
function panel(name, paths, place) {
  const fills = paths.map((path, i) => `<path d="${path}" fill="${COLOURS[i]}"/>`);
  const faults = paths.map((path, i) => fault(path, `fault-${place}-${i}`));
  return `<g transform="translate(${place * WIDTH} ${FLOOR}) scale(1 -1)">
${[...fills, ...faults].join("\n")}
<path d="${paths.join("")}" fill="none" stroke="#26221a" stroke-width="0.8" stroke-linejoin="round"/></g>
<text x="${(place + 0.5) * WIDTH}" y="${HEIGHT - 14}">${name}</text>`;
}

const layers = stack().keys(Object.keys(COLOURS))(ROWS.map((row) => Object.fromEntries(row.entries())));
const shape = area()
  .x((_, i) => X[i])
  .y0(([low]) => low)
  .digits(1)
  .curve(curveThrough({ method: "monotone" }));

export const figures = {
  "stack.svg": `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * WIDTH} ${HEIGHT}" width="${2 * WIDTH}" font-family="sans-serif" font-size="14" text-anchor="middle">
<rect width="100%" height="100%" rx="10" fill="#fbfaf6"/>
${panel(
  "monotone, edge by edge: layers cross in the red",
  layers.map((layer) => String(shape(layer.map(([low, high]) => [low, high])))),
  0,
)}
${panel("stackPaths", stackPaths(X, layers, { digits: 1 }), 1)}
</svg>
`,
};
