import type { Wasm } from "../build/geometry.js";
import type { Receiver } from "./engine.js";
import { geometry } from "./geometry.js";
import { CURVE_OPTIONS, readDigits, readInteger, readObject, readValue } from "./options.js";
import { type Form, readPoint, toNumber } from "./points.js";
import { readRequest, send } from "./request.js";
import { emptyList, fillList, type PointList } from "./results.js";
import type { FitOptions, Point, PointInput, Points, PointsLike, TextOptions } from "./types.js";

/** A place on a spline. */
export interface SplineLocation extends Point {
  segment: number;
  /** The parameter within the segment, from 0 to 1. */
  t: number;
  /** The unit direction of travel, taken as the limit where a handle has no length. */
  tangent: Point;
  /** Positive when turning from +x toward +y. 0 where the curve stands still. */
  curvature: number;
}

export interface SplineOptions extends FitOptions, TextOptions {}

export interface SplinePathOptions extends TextOptions {
  /** The parameter to start at. On a closed curve it may be after `to`, and the part wraps round. */
  from?: number | undefined;
  /** The parameter to end at. */
  to?: number | undefined;
}

/** Numbers in one location, as `src/bindings/spline.rs` sends it. */
const LOCATION = 7;

function location(n: number[], at = 0): SplineLocation {
  const tangent = { x: n[at + 4], y: n[at + 5] };
  return { x: n[at], y: n[at + 1], segment: n[at + 2], t: n[at + 3], tangent, curvature: n[at + 6] };
}

function locations(numbers: number[]): SplineLocation[] {
  return Array.from({ length: numbers.length / LOCATION }, (_, i) => location(numbers, i * LOCATION));
}

class Numbers implements Receiver {
  readonly found: number[] = [];

  constructor(readonly store: Float64Array) {}

  numbers(_: number, memory: Float64Array, start: number, length: number): void {
    for (let i = 0; i < length; i++) this.found.push(memory[start + i]);
  }
}

function call(receiver: Receiver, query: (wasm: Wasm) => number): string {
  return geometry.use((engine) => engine.finish(query(engine.begin(receiver))));
}

/**
 * A fitted 2-D curve that answers questions and lets its knots move. It needs no DOM, and there is nothing to free.
 * Its parameter runs from 0 to `segmentCount`, with knot `i` at `i`.
 *
 * @example
 * const [hit] = new Spline([[0, 0], [3, 3], [6, 0]]).atX(1.5); // hit.y is 2.0625
 */
export class Spline<const P extends Points = Points> {
  readonly #form: Form;
  readonly #digits: number;
  readonly #store: Float64Array;

  constructor(points: P, options?: SplineOptions) {
    const given = readObject(options, "options", CURVE_OPTIONS, ["dimensions", "digits"]);
    const request = readRequest(points, given, true);
    this.#form = request.form;
    this.#digits = readDigits(given);
    const receiver: Receiver = {
      allocate(length) {
        receiver.store = new Float64Array(length);
      },
    };
    geometry.use((engine) => {
      const length = send(engine, request);
      engine.finish(engine.begin(receiver).spline_new(length));
    });
    this.#store = receiver.store as Float64Array;
  }

  /** A copy of the knots. A last point that only closed a ring is not among them. */
  get points(): PointsLike<P> {
    return this.#lists((wasm) => wasm.spline_points())[0];
  }

  /** One fewer than the knots, or as many when closed. */
  get segmentCount(): number {
    return this.#numbers((wasm) => wasm.spline_segment_count())[0];
  }

  /** The control points of every segment. */
  controlPoints(): [Q: PointsLike<P>, R: PointsLike<P>] {
    return this.#lists((wasm) => wasm.spline_control_points()) as [PointsLike<P>, PointsLike<P>];
  }

  /** SVG path data for the curve, or for the part between two parameters with its shape unchanged. */
  svgPath(options?: SplinePathOptions): string {
    const given = readObject(options, "options", ["from", "to", "digits"]);
    const from = readValue(given.from, "from", "number", 0);
    const to = readValue(given.to, "to", "number", Infinity);
    const digits = readDigits(given, this.#digits);
    return call({ store: this.#store }, (wasm) => wasm.spline_svg_path(from, to, digits));
  }

  /** The arc length. */
  length(): number {
    return this.#numbers((wasm) => wasm.spline_length())[0];
  }

  /** The smallest box that holds the curve. */
  bounds(): { x: number; y: number; width: number; height: number } {
    const [x, y, width, height] = this.#numbers((wasm) => wasm.spline_bounds());
    return { x, y, width, height };
  }

  /** The location at parameter `u`, clamped to the curve. */
  at(u: number): SplineLocation {
    readValue(u, "the parameter", "number");
    return location(this.#numbers((wasm) => wasm.spline_at(u)));
  }

  /** The location at distance `s` along the curve, clamped to its length. */
  atLength(s: number): SplineLocation {
    readValue(s, "the distance", "number");
    return location(this.#numbers((wasm) => wasm.spline_at_length(s)));
  }

  /** The place on the curve that is closest to `point`. */
  nearest(point: PointInput): SplineLocation & { distance: number } {
    const to = readPoint(point, "the point", 2);
    const found = this.#numbers((wasm) => wasm.spline_nearest(to[0], to[1]));
    return Object.assign(location(found), { distance: found[LOCATION] });
  }

  /** The locations on the vertical line at `x`, in curve order. A hit at a knot counts once. */
  atX(x: number | string | Date): SplineLocation[] {
    const at = toNumber(x, "the line at x");
    return locations(this.#numbers((wasm) => wasm.spline_at_x(at)));
  }

  /** The locations on the line segment from `a` to `b`, in curve order. A hit at a knot counts once. */
  intersect(a: PointInput, b: PointInput): SplineLocation[] {
    const start = readPoint(a, "the line's start", 2);
    const end = readPoint(b, "the line's end", 2);
    return locations(this.#numbers((wasm) => wasm.spline_intersect(start[0], start[1], end[0], end[1])));
  }

  /** `count` points at equal distances along the curve, from exactly its start to exactly its end. */
  sample(count: number): PointsLike<P> {
    readInteger(count, "count", 0, 5_000_000);
    return this.#lists((wasm) => wasm.spline_sample(count))[0];
  }

  /** A polyline within `tolerance` of the curve. It passes exactly through every knot. */
  flatten(tolerance: number): PointsLike<P> {
    readValue(tolerance, "tolerance", "number");
    return this.#lists((wasm) => wasm.spline_flatten(tolerance))[0];
  }

  /**
   * Moves a knot and re-solves only what changes, at a cost that does not grow with the curve.
   *
   * @returns The changed segments, `to` exclusive. On a closed curve `to` is less than `from` when they wrap round.
   */
  moveKnot(index: number, point: PointInput): { from: number; to: number } {
    readInteger(index, "the index", 0, 5_000_000);
    const place = readPoint(point, `point ${index}`, 2);
    const range = this.#numbers((wasm) => wasm.spline_move_knot(index, place[0], place[1]));
    return { from: range[0], to: range[1] };
  }

  #numbers(query: (wasm: Wasm) => number): number[] {
    const receiver = new Numbers(this.#store);
    call(receiver, query);
    return receiver.found;
  }

  #lists(query: (wasm: Wasm) => number): PointsLike<P>[] {
    const lists: PointList[] = [];
    const numbers = (_: number, memory: Float64Array, start: number, length: number): void => {
      const list = emptyList(this.#form, length);
      fillList(list, 0, this.#form, memory, start, length);
      lists.push(list);
    };
    call({ store: this.#store, numbers }, query);
    return lists as PointsLike<P>[];
  }
}
