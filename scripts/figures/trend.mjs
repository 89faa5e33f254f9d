// The pictures of `trend` in docs/fitting.md, drawn by the library.

import { createRequire } from "node:module";
import { svgPath } from "throughline";
import { trend } from "throughline/fit";
import { CURVE, dots, load, sheet, WIDTH } from "./fitting.mjs";

const { boxOf } = await load("drawings.js");
const { column, films } = await load("series.js");
const { regressionLoess } = createRequire(import.meta.url)("d3-regression");

/** @typedef {[number, number][]} Tuples */

/**
 * A series scaled to fill a panel of this width.
 * @param {Tuples} series
 * @param {number} width
 * @returns {Tuples}
 */
function inPanel(series, width) {
  const box = boxOf(series);
  return series.map(([x, y]) => [
    15 + ((x - box.left) / box.width) * (width - 30),
    185 - ((y - box.top) / box.height) * 170,
  ]);
}

/** @param {import("throughline/fit").Trend<Tuples>} result */
const curveOf = ({ points, options }) =>
  `<path d="${svgPath(points, { ...options, digits: 1 })}" ${CURVE} stroke-width="2.5"/>`;

/**
 * @param {Tuples} series
 * @param {number} width
 * @param {number} [detail]
 * @returns {[string, string]}
 */
function smoothed(series, width, detail) {
  const pixels = inPanel(series, width);
  const result = trend(pixels, { detail });
  const caption = detail ? `detail ${detail}` : `detail unset: ${result.detail.toFixed(0)}`;
  return [`${dots(pixels, 3)}\n${curveOf(result)}`, caption];
}

/**
 * Our curve over the dashed one of loess, both with no options.
 * @param {Tuples} series
 * @param {string} name
 * @returns {[string, string]}
 */
function besideLoess(series, name) {
  const pixels = inPanel(series, WIDTH / 3);
  const result = trend(pixels);
  /** @type {Tuples} */
  const loess = regressionLoess()(pixels);
  const line = loess.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L");
  const dashed = `<path d="M${line}" fill="none" stroke="#c8501e" stroke-width="1.8" stroke-dasharray="5 3"/>`;
  return [`${dots(pixels, 2)}\n${curveOf(result)}\n${dashed}`, `${name}: detail ${result.detail.toFixed(0)}`];
}

const temperatures = column("seattle-weather.csv", "temp_max");
const prices = column("stocks.csv", "price", (/** @type {{ symbol: string }} */ row) => row.symbol === "MSFT");

export const figures = {
  "trend.svg": sheet(220, [smoothed(temperatures, WIDTH)]),
  "detail.svg": sheet(
    220,
    [2, undefined, 60].map((detail) => smoothed(prices, WIDTH / 3, detail)),
  ),
  "trend-loess.svg": sheet(220, [
    besideLoess(films(), "Films' gross by budget"),
    besideLoess(column("sp500.csv", "price"), "The S&amp;P 500"),
    besideLoess(temperatures, "Seattle's temperatures"),
  ]),
};
