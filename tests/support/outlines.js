// Real letters and icons as cubics, read from the font and icon packages. Each contour is a shape of its own.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import opentype from "opentype.js";
import paper from "paper/dist/paper-core.js";
import { randomFrom } from "./drawings.js";

const require = createRequire(import.meta.url);
paper.setup([1, 1]);

/** The longest contour of SVG path data, scaled by `scale`. A straight edge has its controls at its thirds. */
function outline(name, data, scale) {
  const whole = new paper.CompoundPath({ pathData: data, insert: false });
  const [contour] = whole.children.toSorted((a, b) => b.length - a.length);
  contour.closePath();
  const cubics = contour.curves
    .filter(({ length }) => length * scale > 1e-3)
    .map((curve) => {
      const [from, to] = [curve.point1, curve.point2];
      const thirds = () => [0, 1, 2, 3].map((k) => from.add(to.subtract(from).multiply(k / 3)));
      return (curve.isStraight() ? thirds() : curve.points).map(({ x, y }) => [x * scale, y * scale]);
    });
  return { name, closed: true, cubics };
}

/** These letters of "inter", a sans-serif, or "lora", a serif, at a font size in pixels. */
export function letters(family, text, size = 300) {
  const file = readFileSync(require.resolve(`@fontsource/${family}/files/${family}-latin-400-normal.woff`));
  const font = opentype.parse(new Uint8Array(file).buffer);
  const pathOf = (letter) =>
    font.charToGlyph(letter).getPath(0, 0, size).toPathData({ decimalPlaces: 6, flipY: false });
  return [...text].map((letter) => outline(`${family} ${letter}`, pathOf(letter), 1));
}

/** `count` of the Material Design Icons, picked at random, in a square of `size` pixels. */
export function icons(count, seed = 1, size = 240) {
  const all = Object.entries(require("@mdi/js")).filter(([name]) => name.startsWith("mdi"));
  const random = randomFrom(seed);
  return Array.from({ length: count }, () => {
    const [name, data] = all[Math.floor(random() * all.length)];
    return outline(name.slice(3), data, size / 24);
  });
}
