import { core } from "./core.js";
import { kindOf } from "./describe.js";
import type { Receiver } from "./engine.js";
import { CURVE_OPTIONS, readObject } from "./options.js";
import type { Form } from "./points.js";
import { readRequest, send } from "./request.js";
import { emptyList, fillList, type PointList } from "./results.js";
import type { ControlPointOptions, Points, PointsLike } from "./types.js";

const OWN_OPTIONS = ["dimensions", "out"];

/**
 * The Bézier control points of a smooth curve through every point, in the form that the points came in.
 * Segment `i` is `points[i], Q[i], R[i], points[i + 1]`.
 *
 * @example
 * const [Q, R] = getControlPoints([{ x: 0, y: 0 }, { x: 80, y: 160 }, { x: 160, y: 80 }]);
 */
export function getControlPoints<const P extends Points>(
  points: P,
  options?: ControlPointOptions,
): [Q: PointsLike<P>, R: PointsLike<P>] {
  const given = readObject(options, "options", CURVE_OPTIONS, OWN_OPTIONS);
  const request = readRequest(points, given, false);
  const controls = new Controls(
    request.form,
    given.out === undefined ? undefined : readOut(given.out, points, request.form),
  );
  core.use((engine) => {
    const length = send(engine, request);
    engine.finish(engine.begin(controls).getControlPoints(length, request.form.dimensions));
  });
  return controls.lists as [PointsLike<P>, PointsLike<P>];
}

/** Takes the control points from wasm, into the caller's `out` or into new lists. */
class Controls implements Receiver {
  /** How many coordinates each list holds so far. */
  #done = 0;

  constructor(
    readonly form: Form,
    public lists: PointList[] | undefined,
  ) {}

  allocate(length: number): void {
    const lists = (this.lists ??= [emptyList(this.form, length), emptyList(this.form, length)]);
    if (!Array.isArray(lists[0]) && (lists[0].length !== length || lists[1].length !== length)) {
      throw new RangeError(`each array in out must have length ${length}: the segments times the dimensions`);
    }
  }

  /** Each block sends its Q, then its R. */
  numbers(channel: number, memory: Float64Array, start: number, length: number): void {
    fillList((this.lists as PointList[])[channel], this.#done, this.form, memory, start, length);
    this.#done += channel * length;
  }
}

function readOut(out: unknown, points: Points, form: Form): Float64Array[] {
  if (form.kind !== "flat" && form.count > 0)
    throw new TypeError("out is for flat input: pass the points as a flat array");
  if (!Array.isArray(out) || out.length !== 2 || !out.every((list) => kindOf(list) === "Float64Array")) {
    throw new TypeError("out must be [Q, R]: two Float64Arrays");
  }
  const lists = out as Float64Array[];
  if (overlap(lists[0], lists[1]) || (ArrayBuffer.isView(points) && lists.some((list) => overlap(list, points)))) {
    throw new RangeError("the arrays in out overlap each other or the points: give each its own memory");
  }
  return lists;
}

function overlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  return (
    a.buffer === b.buffer && a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength
  );
}
