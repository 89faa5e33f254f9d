import { readObject, readValue } from "../options.js";
import type { Point, Points, PointsLike } from "../types.js";
import { run } from "./run.js";

export interface SimplifyOptions {
  /**
   * The farthest that the curve and the polyline may be from each other, in the units of the points. The default is
   * 1/300 of the diagonal of the points' box.
   */
  tolerance?: number | undefined;
  /** Whether the polyline goes on from its last point to its first. @default false */
  closed?: boolean | undefined;
}

/** A handle is an offset from its knot: an object if the points are objects, and otherwise a tuple. */
export type Handle<P extends Points> = PointsLike<P>[number] extends Point ? Point : [x: number, y: number];

/** One knot's settings. The ends of an open curve have one handle each, and every other knot has both. */
export interface SimplifiedKnot<P extends Points = Points> {
  corner?: true;
  handleIn?: Handle<P>;
  handleOut?: Handle<P>;
}

export interface Simplified<P extends Points = Points> {
  /** The knots, in the form that the points came in. */
  points: PointsLike<P>;
  /** The options that draw the curve through them. */
  options: { closed?: true; at: Record<number, SimplifiedKnot<P>> };
}

/**
 * Fits as few segments as it can to a polyline, such as a pen stroke, a coast or a track. No point of either is
 * farther than the tolerance from the other. The ends are exact, and corners stay sharp.
 *
 * @example
 * const { points, options } = simplify(stroke, { tolerance: 2 });
 * path.setAttribute("d", svgPath(points, options));
 */
export function simplify<const P extends Points>(points: P, options?: SimplifyOptions): Simplified<P> {
  const given = readObject(options, "options", ["tolerance", "closed"]);
  const tolerance = readValue(given.tolerance, "tolerance", "number", 0);
  const closed = readValue(given.closed, "closed", "boolean", false);
  const { form, knots, extras } = run(points, (wasm, length) =>
    wasm.simplify(length, Number(given.tolerance !== undefined), tolerance, Number(closed)),
  );
  const handle = (at: number): Handle<P> =>
    (form.kind === "objects" ? { x: extras[at], y: extras[at + 1] } : [extras[at], extras[at + 1]]) as Handle<P>;
  const at: Record<number, SimplifiedKnot<P>> = {};
  for (let i = 0; i < extras.length; i += 5) {
    const knot: SimplifiedKnot<P> = extras[i] ? { corner: true } : {};
    if (!Number.isNaN(extras[i + 1])) knot.handleIn = handle(i + 1);
    if (!Number.isNaN(extras[i + 3])) knot.handleOut = handle(i + 3);
    at[i / 5] = knot;
  }
  return { points: knots as PointsLike<P>, options: closed ? { closed, at } : { at } };
}
