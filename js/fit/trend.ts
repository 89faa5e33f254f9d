import { readObject, readValue } from "../options.js";
import type { Points, PointsLike } from "../types.js";
import { run } from "./run.js";

export interface TrendOptions {
  /** The effective degrees of freedom, from 2 for a straight line to 200. The default is chosen from the data. */
  detail?: number | undefined;
}

export interface Trend<P extends Points = Points> {
  /** The knots in order of x, in the form that the points came in. */
  points: PointsLike<P>;
  /** The options that draw the curve through them. */
  options: { axis: "x" };
  /** The detail that was used. */
  detail: number;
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
  const given = readObject(options, "options", ["detail"]);
  const detail = readValue(given.detail, "detail", "number", 0);
  const { knots, extras } = run(points, (wasm, length) =>
    wasm.trend(length, Number(given.detail !== undefined), detail),
  );
  return { points: knots as PointsLike<P>, options: { axis: "x" }, detail: extras[0] };
}
