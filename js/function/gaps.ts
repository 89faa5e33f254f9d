// Fills in for the missing points of a function. `src/function/gaps.rs` does the same, and explains how.

import { outOfRange } from "../describe.js";
import { type Given, readGaps } from "../options.js";
import { knotEntries } from "../record.js";

/** Changes the points and the option `at` in place. Gives the segments that are holes, by their first points. */
export function fillGaps(points: Float64Array, dimensions: number, given: Record<string, unknown>): Set<number> {
  const count = points.length / dimensions;
  const isAllowed = readGaps(given) > 0;
  const present = new Uint8Array(count).fill(1);
  for (let i = 0; isAllowed && i < points.length; i++) {
    if (!Number.isFinite(points[i])) present[Math.floor(i / dimensions)] = 0;
  }
  const first = present.indexOf(1);
  if (first < 0) throw outOfRange("the number of points", "1 or more", 0);
  const at: Partial<Record<number, Given>> = Object.fromEntries(
    knotEntries(given.at ?? {}).filter(([index]) => present[index] !== 0),
  );
  given.at = at;

  const holes = new Set<number>();
  const cut = (before: number, segment: number, after: number): void => {
    if (given.gaps !== "split") return;
    holes.add(segment);
    for (const index of [before, after]) {
      const knot = at[index] ?? {};
      const { handleOut = knot.handleIn, handleIn = handleOut } = knot;
      if (!knot.corner) at[index] = { ...knot, handleIn, handleOut, corner: true };
    }
  };
  let last = first;
  for (let index = 0; index < count; index++) {
    if (!present[index]) {
      points.copyWithin(index * dimensions, last * dimensions, (last + 1) * dimensions);
      continue;
    }
    if (index > last + 1) cut(last, index - 1, index);
    last = index;
  }
  if (given.period && last - first + 1 < count) cut(last, count - 1, first);
  return holes;
}
