// The pictures of docs/methods.md, drawn by the library.

import { svgPath } from "throughline";
import { HEIGHT, ROWS, WIDTH } from "./method-rows.mjs";

/** @param {import("./method-rows.mjs").Row} row */
function pictureOf({ points: list, panels }) {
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

export const figures = Object.fromEntries(Object.entries(ROWS).map(([name, row]) => [name, pictureOf(row)]));
