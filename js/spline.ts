import { MAX_POINTS } from "./generated/contract.js";
import { readDigits, readInteger, readObject, readValue } from "./options.js";
import { readPoint, toNumber } from "./points.js";
import { SplineState } from "./spline-state.js";
import type {
  BoundsOf,
  LocationOn,
  PointsWithGaps,
  SegmentRange,
  SplineGaps,
  SplineLocation,
  SplineOptions,
  SplinePathOptions,
} from "./spline-types.js";
import type { PointInput, Points, PointsLike } from "./types.js";

/**
 * The key of a function that gives a spline's state.
 *
 * Frameworks such as Vue call methods on a `Proxy` of the spline, which has none of its `#private` fields. They also
 * wrap every object that is read through it, but they leave functions alone.
 */
const STATE = /* @__PURE__ */ Symbol("state");

interface Holder {
  [STATE]: () => SplineState;
}

function stateOf(spline: object): SplineState {
  return (spline as Holder)[STATE]();
}

/** Tells the spline's observers of an edit, and gives the range that it sent. */
function finishEdit(spline: object, numbers: Float64Array): SegmentRange {
  const range = { from: numbers[0], to: numbers[1] };
  const state = stateOf(spline);
  // Every query reads this property, so replacing it tells a reactive proxy that their answers have changed. On a
  // frozen spline it does nothing.
  Reflect.set(spline, STATE, () => state);
  return range;
}

/** Runs one of the exports that put a knot at a point. */
function placeKnot(spline: object, index: number, point: unknown, isNew: boolean): SegmentRange {
  const state = stateOf(spline);
  const { dimensions } = state.form;
  readInteger(index, "the index", 0, MAX_POINTS);
  const to = readPoint(point, `point ${index}`, dimensions, state.splits);
  const z = dimensions === 3 ? to[2] : 0;
  const numbers = state.ask((wasm) =>
    (isNew ? wasm.spline_insert_knot : wasm.spline_move_knot)(index, to[0], to[1], z),
  );
  if (state.isFormless && typeof point === "object" && point !== null) {
    state.isFormless = false;
    const isTuple = "length" in point;
    state.form = { ...state.form, kind: isTuple ? "tuples" : "objects", hasZ: !isTuple && dimensions === 3 };
  }
  return finishEdit(spline, numbers);
}

/**
 * A fitted 2-D or 3-D curve that answers questions and lets its knots change. It needs no DOM, and there is nothing to
 * free. Its parameter runs from 0 to `segmentCount`, with knot `i` at `i`.
 *
 * @example
 * const [hit] = new Spline([[0, 0], [3, 3], [6, 0]]).atX(1.5); // hit.y is 2.0625
 */
export class Spline<
  const out P extends Points = Points,
  out D extends number = number,
  out G extends SplineGaps = SplineGaps,
> {
  constructor(points: P, options?: SplineOptions<D, G>) {
    const state = new SplineState(points, options);
    (this as object as Holder)[STATE] = () => state;
  }

  /** A copy of the knots. A last point that only closed a ring is not among them. */
  get points(): PointsWithGaps<P, G> {
    return stateOf(this).lists((wasm) => wasm.spline_points())[0] as PointsWithGaps<P, G>;
  }

  /** How many `points` there are, which is the index at which `insertKnot` appends. */
  get pointCount(): number {
    return stateOf(this).ask((wasm) => wasm.spline_counts())[0];
  }

  /** One fewer than the knots, or as many when closed. */
  get segmentCount(): number {
    return stateOf(this).ask((wasm) => wasm.spline_counts())[1];
  }

  /** The control points of every segment. Those of a gap are `null`, or NaN in a flat array. */
  controlPoints(): [Q: PointsWithGaps<P, G>, R: PointsWithGaps<P, G>] {
    return stateOf(this).lists((wasm) => wasm.spline_control_points()) as [PointsWithGaps<P, G>, PointsWithGaps<P, G>];
  }

  /** SVG path data for a 2-D curve, or for the part between two parameters with its shape unchanged. */
  svgPath(options?: SplinePathOptions): string {
    const state = stateOf(this);
    const given = readObject(options, "options", ["from", "to", "digits"]);
    const from = readValue(given.from, "from", "number", 0);
    const to = readValue(given.to, "to", "number", Infinity);
    const digits = readDigits(given, state.digits);
    return state.text((wasm) => wasm.spline_svg_path(from, to, digits));
  }

  /** The arc length. */
  length(): number {
    return stateOf(this).ask((wasm) => wasm.spline_length())[0];
  }

  /** The distance along the curve to parameter `u`, clamped to the curve. It is the inverse of `atLength`. */
  lengthAt(u: number): number {
    readValue(u, "the parameter", "number");
    return stateOf(this).ask((wasm) => wasm.spline_length_at(u))[0];
  }

  /** The smallest box that holds the curve. */
  bounds(): BoundsOf<P, D> {
    const state = stateOf(this);
    const n = state.ask((wasm) => wasm.spline_bounds());
    const box =
      state.form.dimensions === 2
        ? { x: n[0], y: n[1], width: n[3], height: n[4] }
        : { x: n[0], y: n[1], z: n[2], width: n[3], height: n[4], depth: n[5] };
    return box as BoundsOf<P, D>;
  }

  /** The location at parameter `u`, clamped to the curve. In a gap it is the nearer drawn end. */
  at(u: number): LocationOn<P, D> {
    const state = stateOf(this);
    readValue(u, "the parameter", "number");
    return state.location(state.ask((wasm) => wasm.spline_at(u))) as LocationOn<P, D>;
  }

  /** The location at distance `s` along the curve, clamped to its length. */
  atLength(s: number): LocationOn<P, D> {
    const state = stateOf(this);
    readValue(s, "the distance", "number");
    return state.location(state.ask((wasm) => wasm.spline_at_length(s))) as LocationOn<P, D>;
  }

  /** The place on the curve that is closest to `point`. */
  nearest(point: PointInput): LocationOn<P, D> & { distance: number } {
    const state = stateOf(this);
    const { dimensions } = state.form;
    const to = readPoint(point, "the point", dimensions);
    const found = state.ask((wasm) => wasm.spline_nearest(to[0], to[1], dimensions === 3 ? to[2] : 0));
    const nearest = state.location(found) as LocationOn<P, D> & { distance: number };
    nearest.distance = found[9];
    return nearest;
  }

  /** The locations of a 2-D curve on the vertical line at `x`, in curve order. A hit at a knot counts once. */
  atX(x: number | string | Date): SplineLocation[] {
    const at = toNumber(x, "the line at x");
    return stateOf(this).locations((wasm) => wasm.spline_at_x(at));
  }

  /** The locations of a 2-D curve on the line segment from `a` to `b`, in curve order. A hit at a knot counts once. */
  intersect(a: PointInput, b: PointInput): SplineLocation[] {
    const start = readPoint(a, "the line's start", 2);
    const end = readPoint(b, "the line's end", 2);
    return stateOf(this).locations((wasm) => wasm.spline_intersect(start[0], start[1], end[0], end[1]));
  }

  /** `count` points at equal distances along the curve, from exactly its start to exactly its end. */
  sample(count: number): PointsLike<P> {
    readInteger(count, "count", 0, MAX_POINTS);
    return stateOf(this).lists((wasm) => wasm.spline_sample(count))[0] as PointsLike<P>;
  }

  /** A polyline within `tolerance` of the curve. It passes exactly through every knot, and is missing a point at a gap. */
  flatten(tolerance: number): PointsWithGaps<P, G> {
    readValue(tolerance, "tolerance", "number");
    return stateOf(this).lists((wasm) => wasm.spline_flatten(tolerance))[0] as PointsWithGaps<P, G>;
  }

  /**
   * Moves a knot and re-solves only what changes. The cost does not grow with the curve, unless the move makes or
   * breaks a ring. With `gaps: "split"` the point may be missing.
   *
   * @returns The changed segments.
   */
  moveKnot(index: number, point: PointInput | null): SegmentRange {
    return placeKnot(this, index, point, false);
  }

  /**
   * Adds a knot that then has this index. Settings stay with their knots. An index of `pointCount` appends, in
   * amortised constant time. With `gaps: "split"` the point may be missing.
   *
   * @returns The changed segments, in the new numbering.
   */
  insertKnot(index: number, point: PointInput | null): SegmentRange {
    return placeKnot(this, index, point, true);
  }

  /**
   * Removes a knot and its settings.
   *
   * @returns The changed segments, in the new numbering.
   */
  removeKnot(index: number): SegmentRange {
    readInteger(index, "the index", 0, MAX_POINTS);
    return finishEdit(
      this,
      stateOf(this).ask((wasm) => wasm.spline_remove_knot(index)),
    );
  }
}
