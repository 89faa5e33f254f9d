import { outOfRange, wrongType } from "../describe.js";
import { readObject, readValue } from "../options.js";
import type { Points, PointsLike } from "../types.js";
import { checkDimensions, run } from "./run.js";

export interface TrendOptions {
  /** The effective degrees of freedom, from 2 for a straight line to 200. The default is chosen from the data. */
  detail?: number | undefined;
  /**
   * The least and the greatest y that the curve may have, such as `[0, null]` for counts. `null` leaves that side open.
   * A curve that is inside already is unchanged.
   */
  range?: readonly [low: number | null, high: number | null] | undefined;
  /** The number of coordinates of each point, as for `svgPath`. A trend is always 2-D. */
  dimensions?: 2 | undefined;
}

export interface Trend<P extends Points = Points> {
  /** The knots in order of x, in the form that the points came in. */
  points: PointsLike<P>;
  /** The options that draw the curve through them. */
  options: { axis: "x" };
  /** The detail that was used. */
  detail: number;
}

/** The two ends of a range, of which an open one is infinite. Rust checks their order. */
function readRange(range: unknown = [null, null]): number[] {
  if (!Array.isArray(range) || range.length !== 2) throw wrongType("range", "an array of a low and a high", range);
  return [-Infinity, Infinity].map((open, side) => {
    const end: unknown = range[side];
    if (end === null) return open;
    const name = `range[${side}]`;
    if (typeof end !== "number") throw wrongType(name, "a number or null", end);
    if (Number.isNaN(end)) throw outOfRange(name, "a number or null", end);
    return end;
  });
}

/**
 * The smoothing spline y(x) of noisy data: the curve that a person would draw through it. The x may be in any order
 * and may repeat, and missing points are left out.
 *
 * @example
 * const { points, options } = trend(temperatures);
 * path.setAttribute("d", svgPath(points, options));
 */
export function trend<const P extends Points>(points: P, options?: TrendOptions): Trend<P> {
  const given = readObject(options, "options", ["detail", "range", "dimensions"]);
  const detail = readValue(given.detail, "detail", "number", 0);
  const [low, high] = readRange(given.range);
  checkDimensions(given.dimensions);
  const { knots, extras } = run(points, (wasm, length) =>
    wasm.trend(length, Number(given.detail !== undefined), detail, low, high),
  );
  return { points: knots as PointsLike<P>, options: { axis: "x" }, detail: extras[0] };
}
