import { readChoice, readObject, readValue } from "../options.js";
import type { Points, PointsLike } from "../types.js";
import { readIndices, readSettings, type SimplifiedShape } from "./knots.js";
import { checkDimensions, run } from "./run.js";

const AXES = ["x", "y"] as const;

export interface SimplifyOptions {
  /**
   * The farthest that the curve and the polyline may be from each other, in the units of the points. The default is
   * 1/300 of the diagonal of the points' box, but no less than a grid that they were rounded to.
   */
  tolerance?: number | undefined;
  /** Whether the polyline goes on from its last point to its first. @default false */
  closed?: boolean | undefined;
  /** The number of coordinates of each point, as for `svgPath`. It is always 2 here. */
  dimensions?: 2 | undefined;
}

export interface SimplifySeriesOptions {
  /** The coordinate that the curve is a function of. The points must be in order along it. */
  axis: "x" | "y";
  /**
   * The farthest that a point may be from the curve, in the units of the points. The default is 1/300 of the diagonal
   * of a square chart of them, so x and y may then be in any units.
   */
  tolerance?: number | undefined;
  /** The number of coordinates of each point, as for `svgPath`. It is always 2 here. */
  dimensions?: 2 | undefined;
}

export interface SimplifiedSeries<P extends Points = Points> {
  /** Some of the points, in the form that they came in. */
  points: PointsLike<P>;
  /** The options that draw the curve through them. */
  options: { method: "monotone"; axis: "x" | "y" };
  /** The index of each among all the points. */
  indices: number[];
}

/**
 * Picks a few points of a series, for a monotone curve that stays a function along the axis and has no false peaks.
 *
 * @example
 * const { points, options, indices } = simplify(prices, { axis: "x" });
 */
export function simplify<const P extends Points>(points: P, options: SimplifySeriesOptions): SimplifiedSeries<P>;
/**
 * Fits a few segments to a polyline, such as a pen stroke, a coast or a track. No point of either is farther than the
 * tolerance from the other. The ends are exact, corners stay sharp, straight edges straight and arcs round.
 *
 * @example
 * const { points, options } = simplify(stroke, { tolerance: 2 });
 * path.setAttribute("d", svgPath(points, options));
 */
export function simplify<const P extends Points>(points: P, options?: SimplifyOptions): SimplifiedShape<P>;
export function simplify<const P extends Points>(
  points: P,
  options?: SimplifyOptions | SimplifySeriesOptions,
): SimplifiedShape<P> | SimplifiedSeries<P> {
  const given = readObject(options, "options", ["tolerance", "closed", "axis", "dimensions"]);
  checkDimensions(given.dimensions);
  const tolerance = readValue(given.tolerance, "tolerance", "number", 0);
  const closed = readValue(given.closed, "closed", "boolean", false);
  const axis = given.axis === undefined ? -1 : readChoice(given.axis, "axis", AXES);
  const { form, knots, extras } = run(points, (wasm, length) =>
    wasm.simplify(length, Number(given.tolerance !== undefined), tolerance, Number(closed), axis),
  );
  const [found, indices] = [knots as PointsLike<P>, readIndices(extras)];
  if (axis >= 0) return { points: found, options: { method: "monotone", axis: AXES[axis] }, indices };
  const at = readSettings<P>(extras, form);
  return { points: found, options: closed ? { closed, at } : { at }, indices };
}
