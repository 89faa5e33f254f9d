// The pictures of docs/methods.md, drawn by the library.

import { svgPath } from "throughline";

const [WIDTH, HEIGHT] = [220, 200];

/**
 * The same points under several options, side by side.
 * @param {string} list
 * @param {Record<string, import("throughline").CurveOptions>} panels
 */
function row(list, panels) {
  const points = list.split(" ").map((pair) => pair.split(",").map(Number));
  const knots = points.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="3.5"/>`).join("");
  const groups = Object.entries(panels).map(
    ([name, options], i) => `<g transform="translate(${i * WIDTH})">
<path d="${svgPath(points, { ...options, digits: 1 })}" fill="none" stroke="#4c7df0" stroke-width="2.5" stroke-linejoin="round"/>
<g fill="gold" stroke="#26221a">${knots}</g>
<text x="${WIDTH / 2}" y="${HEIGHT - 10}">${name}</text></g>`,
  );
  const width = WIDTH * groups.length;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${HEIGHT}" width="${width}" font-family="sans-serif" font-size="14" text-anchor="middle">
<rect width="100%" height="100%" rx="10" fill="#fbfaf6"/>
${groups.join("\n")}
</svg>
`;
}

export const figures = {
  "shapes.svg": row("55,50 150,40 175,125 110,100 60,140", {
    natural: { closed: true },
    "catmull-rom": { method: "catmull-rom", closed: true },
    spencer: { method: "spencer", closed: true },
    hobby: { method: "hobby", closed: true },
  }),
  "charts.svg": row("20,130 55,130 95,130 115,60 160,60 200,60", {
    natural: {},
    "natural, axis x": { axis: "x" },
    monotone: { method: "monotone" },
  }),
  "spacing.svg": row("15,160 106,65 114,65 205,160", {
    "alpha 0": {},
    "alpha 0.5": { alpha: 0.5 },
    "alpha 1": { alpha: 1 },
  }),
  "tension.svg": row("70,50 150,50 150,130 70,130", {
    "tension −0.5": { method: "spencer", tension: -0.5, closed: true },
    "tension 0": { method: "spencer", tension: 0, closed: true },
    "tension 0.4": { method: "spencer", closed: true },
    "tension 1": { method: "spencer", tension: 1, closed: true },
  }),
  "knots.svg": row("20,140 60,80 110,45 160,110 200,100", {
    "as fitted": {},
    corner: { at: { 2: { corner: true } } },
    "smoothness 0.3": { at: { 2: { smoothness: 0.3 } } },
    "handleOut [30, −30]": { at: { 2: { handleOut: [30, -30] } } },
  }),
};
