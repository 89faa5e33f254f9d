import type { Coordinate, FitOptions, Point, Point3, Points, PointsLike, TextOptions, TraceOptions } from "./types.js";

/** A place on a spline. */
export interface SplineLocation extends Point {
  segment: number;
  /** The parameter within the segment, from 0 to 1. */
  t: number;
  /** The unit direction of travel, taken as the limit where a handle has no length. */
  tangent: Point;
  /** Positive when turning from +x toward +y, but never negative in 3-D. It is 0 where the curve stands still. */
  curvature: number;
}

/** A place on a 3-D spline. */
export interface SplineLocation3 extends SplineLocation {
  z: number;
  tangent: Point3;
}

/** The smallest box that holds a spline. */
export interface SplineBounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The smallest box that holds a 3-D spline. */
export interface SplineBounds3 extends SplineBounds {
  z: number;
  depth: number;
}

/** The segments that an edit changed, with `to` exclusive. When they wrap round a loop, `to` is less than `from`. */
export interface SegmentRange {
  from: number;
  to: number;
}

/** A spline refuses `"skip"`. The type has it so that one object of options can serve for a path too. */
export type SplineGaps = NonNullable<TraceOptions["gaps"]>;

export interface SplineOptions<D extends number = number, G extends SplineGaps = SplineGaps>
  extends FitOptions, TextOptions {
  /** 2 or 3. A flat array needs it to be 3-D, and so do objects whose `z` are all 0. */
  dimensions?: D | undefined;
  /** At a missing point: throw, or with `"split"` leave a gap in the curve. @default "error" */
  gaps?: G | undefined;
}

export interface SplinePathOptions extends TextOptions {
  /** The parameter to start at. On a closed curve it may be after `to`, and the part wraps round. */
  from?: number | undefined;
  /** The parameter to end at. */
  to?: number | undefined;
}

// Every condition below tests against a fixed type and infers nothing. That keeps any spline assignable to `Spline`.

/** How a number other than 0 is spelled. */
type NotZero = `${"-" | "0." | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`;

/** Includes `true` if some point's `z` is a literal other than 0. */
type IsRaised<Item> = Item extends { readonly z: number } ? (`${Item["z"]}` extends NotZero ? true : never) : never;

type DimensionOfPoint<Item> = [Item] extends [
  number | string | Date | { readonly length: 2 } | { readonly x: unknown; readonly z?: 0 | undefined },
]
  ? 2
  : [Item] extends [{ readonly length: 3 }]
    ? 3
    : [IsRaised<Item>] extends [never]
      ? 2 | 3
      : 3;

/** The dimension of a spline with points `P` and the option `dimensions: D`. It is `2 | 3` if types cannot tell. */
type Dimension<P extends Points, D extends number> = [D] extends [2 | 3] ? D : DimensionOfPoint<NonNullable<P[number]>>;

type ByDimension<Found, Planar, Spatial, Either> = [Found] extends [2]
  ? Planar
  : [Found] extends [3]
    ? Spatial
    : Either;

interface EitherLocation extends SplineLocation {
  /** Present if the spline is 3-D. The option `dimensions: 3` makes sure of that. */
  z?: number;
  tangent: Point & { z?: number };
}

export type LocationOn<P extends Points, D extends number> = ByDimension<
  Dimension<P, D>,
  SplineLocation,
  SplineLocation3,
  EitherLocation
>;

export type BoundsOf<P extends Points, D extends number> = ByDimension<
  Dimension<P, D>,
  SplineBounds,
  SplineBounds3,
  SplineBounds & Partial<SplineBounds3>
>;

/** Points in the form of `P`. With `gaps: "split"` a missing one is `null`, or NaN in a flat array. */
export type PointsWithGaps<P extends Points, G extends SplineGaps> = [G] extends ["split"]
  ? [P[number]] extends [Coordinate]
    ? [P[number]] extends [never]
      ? ([number, number] | null)[]
      : Float64Array
    : (PointsLike<P>[number] | null)[]
  : PointsLike<P>;
