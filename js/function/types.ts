import type { Coordinate, CurveOptions, Points } from "../types.js";

/** The x of each value, or those at which to look values up. */
export type Xs = ArrayLike<Coordinate> & object;

/** Numbers, tuples, or one flat array with as many numbers for each x. */
export type Values = object & (ArrayLike<Coordinate> | ArrayLike<(ArrayLike<Coordinate> & object) | null | undefined>);

/** The method is `"natural"` or `"monotone"`, and the axis is `"x"` unless it is given. */
export interface InterpolateOptions<D extends number = number> extends CurveOptions {
  /** Coordinates per point, counting x. Flat points need it, and it tells TypeScript of several channels. @default 2 */
  dimensions?: D | undefined;
  /** Beyond the ends: the end's value, a line along its tangent, or NaN. Not with a period. @default "clamp" */
  outside?: "clamp" | "linear" | "missing" | undefined;
  /** Repeat after this much x, with no seam. A last point one period from the first must have its value. */
  period?: number | undefined;
  /** At a missing or infinite point: throw, give NaN across it, or bridge it. @default "error" */
  gaps?: "error" | "split" | "skip" | undefined;
}

/** A curve as a function of x. `Value` is a number if there is one channel, and otherwise an array. */
export interface Interpolant<Value = number> {
  /** The value at x, which is exact at a knot. At a step it is that of the later point, and NaN gives NaN. */
  (x: Coordinate): Value;
  /** Writes the value's channels into `out`, with no allocation, and gives `out`. */
  readonly into: <Out extends { length: number; [index: number]: number }>(out: Out, x: Coordinate) => Out;
  /** The derivative by x. At a corner or a step, it is that on the side of the later points. */
  readonly slope: (x: Coordinate) => Value;
  /** The values at many x, in any order, one after another. `out` must have exactly that length. */
  readonly map: (xs: Xs, out?: Float64Array) => Float64Array;
  /** The least and the greatest x. */
  readonly domain: readonly [number, number];
}

/** What a type that does not tell its number of channels is taken for. */
type ByDimensions<D extends number> = 2 extends D ? number : number[];

type ValueOfTuple<T extends readonly unknown[]> = T extends readonly [unknown]
  ? number
  : { -readonly [K in keyof T]: number };

type ValueOfPoint<P, D extends number> = P extends readonly [unknown, unknown, ...unknown[]]
  ? P extends readonly [unknown, ...infer Rest]
    ? ValueOfTuple<Rest>
    : never
  : P extends ArrayLike<unknown> | Coordinate
    ? ByDimensions<D>
    : P extends { readonly z: number | string | Date }
      ? [number, number]
      : number;

type ValueOfValue<V, D extends number> = V extends Coordinate
  ? ByDimensions<D>
  : V extends readonly unknown[]
    ? ValueOfTuple<V>
    : number[];

/** The value of the function through points of type `P`. */
export type ValueOfPoints<P extends Points, D extends number> = ValueOfPoint<NonNullable<P[number]>, D>;

/** The value of the function through values of type `V`. */
export type ValueOfValues<V extends Values, D extends number> = ValueOfValue<NonNullable<V[number]>, D>;
