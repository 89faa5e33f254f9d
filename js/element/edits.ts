// Tells an app's answer to an edit from a new curve. An answer keeps the history of undo, and the user's corners.

import { recordLength } from "../record.js";

/** Enough for a store that is some seconds behind a drag. */
const MAX_EDITS = 500;
/** Old edits also go once they hold this many numbers. */
const MAX_NUMBERS = 4_000_000;

/** The coordinates of a curve, which follow its options. */
export function coordinatesOf(curve: Float64Array): Float64Array {
  return curve.subarray(recordLength(curve));
}

/** How many points two lists share at their start, and how many more at their end. */
function sharedEnds(a: Float64Array, b: Float64Array): [number, number] {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && a[start] === b[start]) start++;
  start &= ~1;
  while (start + end < most && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [start / 2, end >> 1];
}

/** Each edit's curve before and after it, newest first. */
export class Edits {
  readonly #edits: [Float64Array, Float64Array][] = [];

  add(before: Float64Array, after: Float64Array): void {
    this.#edits.unshift([before, after]);
    this.#edits.splice(Math.max(1, Math.min(MAX_EDITS, MAX_NUMBERS / after.length)));
  }

  clear(): void {
    this.#edits.length = 0;
  }

  /**
   * The curve that these points stand for, if they are an answer: the points after any edit, those before the newest,
   * or those after it with only its own knots elsewhere.
   *
   * @param isRefusal Whether the points before any edit count too.
   */
  answeredBy(points: Float64Array, isRefusal: boolean): Float64Array | undefined {
    const matches = (curve: Float64Array, start = points.length / 2, end = 0): boolean => {
      const own = coordinatesOf(curve);
      if (own.length !== points.length) return false;
      const [sameStart, sameEnd] = sharedEnds(own, points);
      return sameStart === points.length / 2 || (sameStart >= start && sameEnd >= end);
    };
    for (const [i, [before, after]] of this.#edits.entries()) {
      if (i > 0 ? matches(after) : matches(after, ...sharedEnds(coordinatesOf(before), coordinatesOf(after))))
        return after;
      if ((i === 0 || isRefusal) && matches(before)) return before;
    }
    return undefined;
  }
}
