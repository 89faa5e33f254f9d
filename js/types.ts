import type { Method, MethodOptions } from "./generated/contract.js";

export type { Method };

/** A number, a numeric string or a `Date`. `null`, `undefined`, `NaN` and `""` are missing. */
export type Coordinate = number | string | Date | null | undefined;

/** A point as an object. Other keys are ignored, so a `DOMPoint` works. */
export interface PointObject {
  readonly x: Coordinate;
  readonly y: Coordinate;
  readonly z?: Coordinate;
}

/** A point as `{x, y}` or `[x, y]`. */
export type PointInput = PointObject | (ArrayLike<Coordinate> & object);

/** Objects, tuples, or one flat array of coordinates. The input is never changed. */
export type Points = object &
  (
    | ArrayLike<PointObject | null | undefined>
    | ArrayLike<(ArrayLike<Coordinate> & object) | null | undefined>
    | ArrayLike<Coordinate>
  );

export interface Point {
  x: number;
  y: number;
}

export interface Point3 extends Point {
  z: number;
}

type PointLike<P> = P extends readonly unknown[]
  ? { -readonly [K in keyof P]: number }
  : P extends ArrayLike<unknown>
    ? number[]
    : P extends { readonly z: number | string | Date }
      ? Point3
      : Point;

/** Points in the form that `P` came in: objects, tuples, or a flat `Float64Array`. */
export type PointsLike<P extends Points> = [P[number]] extends [never]
  ? [number, number][]
  : [P[number]] extends [Coordinate]
    ? Float64Array
    : PointLike<NonNullable<P[number]>>[];

/** One knot's own settings. */
export interface KnotOptions {
  /** Fit each side as if the curve ended here. */
  corner?: boolean | undefined;
  /** Scales this knot's unpinned handles, on top of the curve's `smoothness`. 0 is a sharp point. */
  smoothness?: number | undefined;
  /** Pins the arriving handle, as an offset from the knot. With an axis it sets the slope only. */
  handleIn?: PointInput | undefined;
  /** Pins the leaving handle. Given only one pin, the other is its negative, or stays free at a corner. */
  handleOut?: PointInput | undefined;
}

/** Which curve to fit. An option that the method does not use is an error. */
export interface CurveOptions extends MethodOptions {
  /** @default "natural" */
  method?: Method | undefined;
  /** Join the last knot to the first. Not with an axis. @default false */
  closed?: boolean | undefined;
  /** 0 or more. Scales every unpinned handle. @default 1 */
  smoothness?: number | undefined;
  /** Knots with their own settings, by index. */
  at?: Readonly<Record<number, KnotOptions | undefined>> | undefined;
}

export interface FitOptions extends CurveOptions {
  /** Coordinates per point in a flat array. @default 2 */
  dimensions?: number | undefined;
}

export interface ControlPointOptions extends FitOptions {
  /** For flat input: `[Q, R]` to fill and return, each exactly segments × dimensions long. */
  out?: readonly [Float64Array, Float64Array] | undefined;
}

export interface TraceOptions extends FitOptions {
  /** At a missing or infinite point: throw, start a new subpath, or bridge it. @default "error" */
  gaps?: "error" | "split" | "skip" | undefined;
}

export interface TextOptions {
  /** 0 to 15 decimals, or `null` for full precision. The default is 3, or more for a curve under 0.1 across. */
  digits?: number | null | undefined;
}

export interface PathOptions extends TraceOptions, TextOptions {}

/** Sizes are in the units of the points. */
export interface SvgOptions extends PathOptions {
  /** Clear space around all that is drawn. @default 5 */
  margin?: number | undefined;
  /** The radius of the circle on each knot, or 0 for none. @default 3 */
  knotRadius?: number | undefined;
  /** @default 2 */
  strokeWidth?: number | undefined;
  /** The colour of the path and the knots. @default "currentColor" */
  stroke?: string | undefined;
  /** The document's accessible name. */
  title?: string | undefined;
}

/** A canvas context, a `Path2D` or a `d3.path()`. */
export interface PathContext {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(qx: number, qy: number, rx: number, ry: number, x: number, y: number): void;
  closePath(): void;
}

/** A canvas context. */
export interface StrokeContext extends PathContext {
  beginPath(): void;
  stroke(): void;
}
