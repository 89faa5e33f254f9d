// Turns flat numbers back into the form that the points came in.

import { copy } from "./engine.js";
import type { Form } from "./points.js";
import type { Point } from "./types.js";

export type PointList = Float64Array | unknown[];

/**
 * Makes plain `{x, y}` objects. Once V8 sees many objects from one literal survive a collection, it allocates them
 * all in its old generation, which is four times slower. It does not do that to a constructor.
 */
const PlainPoint = /* @__PURE__ */ plainPointConstructor();

function plainPointConstructor(): new (x: number, y: number) => Point {
  function Plain(this: Point, x: number, y: number): void {
    this.x = x;
    this.y = y;
  }
  Plain.prototype = Object.prototype;
  return Plain as unknown as new (x: number, y: number) => Point;
}

/** Room for `length` coordinates. */
export function emptyList({ kind, dimensions }: Form, length: number): PointList {
  return kind === "flat" ? new Float64Array(length) : new Array<unknown>(length / dimensions);
}

/** Copies `length` coordinates into a list that already holds `done`. */
export function fillList(
  list: PointList,
  done: number,
  { kind, dimensions, hasZ }: Form,
  from: Float64Array,
  start: number,
  length: number,
): void {
  if (!Array.isArray(list)) {
    copy(from, start, list, done, length);
    return;
  }
  const end = start + length;
  let index = done / dimensions;
  if (kind === "objects" && !hasZ) {
    for (let i = start; i < end; i += 2) list[index++] = new PlainPoint(from[i], from[i + 1]);
  } else if (kind === "objects") {
    for (let i = start; i < end; i += dimensions) {
      list[index++] = { x: from[i], y: from[i + 1], z: dimensions === 3 ? from[i + 2] : 0 };
    }
  } else if (dimensions === 2) {
    for (let i = start; i < end; i += 2) list[index++] = [from[i], from[i + 1]];
  } else {
    for (let i = start; i < end; i += dimensions) {
      const tuple: number[] = [];
      for (let k = 0; k < dimensions; k++) tuple.push(from[i + k]);
      list[index++] = tuple;
    }
  }
}
