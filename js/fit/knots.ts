// The result of `simplify` and `Stroke`, and how it is read from the numbers that `src/bindings/simplify.rs` sends.

import type { Form } from "../points.js";
import type { Point, Points, PointsLike } from "../types.js";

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

export interface SimplifiedShape<P extends Points = Points> extends Simplified<P> {
  /** For each knot, the index of the point that it stands for. They never descend. */
  indices: number[];
}

/** How many numbers there are for each knot, beside its coordinates. */
export const PER_KNOT = 6;

export function readIndices(numbers: ArrayLike<number>): number[] {
  const indices: number[] = [];
  for (let i = 0; i < numbers.length; i += PER_KNOT) indices.push(numbers[i]);
  return indices;
}

export function readSettings<P extends Points>(
  numbers: ArrayLike<number>,
  { kind }: Form,
): Record<number, SimplifiedKnot<P>> {
  const handle = (at: number): Handle<P> =>
    (kind === "objects" ? { x: numbers[at], y: numbers[at + 1] } : [numbers[at], numbers[at + 1]]) as Handle<P>;
  const at: Record<number, SimplifiedKnot<P>> = {};
  // A lone point has no settings.
  for (let i = 0; i < numbers.length && numbers.length > PER_KNOT; i += PER_KNOT) {
    const knot: SimplifiedKnot<P> = numbers[i + 1] ? { corner: true } : {};
    if (!Number.isNaN(numbers[i + 2])) knot.handleIn = handle(i + 2);
    if (!Number.isNaN(numbers[i + 4])) knot.handleOut = handle(i + 4);
    at[i / PER_KNOT] = knot;
  }
  return at;
}
