// Reads the edges back out of areas, and checks what a stack promises of them.

import assert from "node:assert/strict";
import { numbersIn } from "./values.js";

/** The low and the high edge of an area of three or more knots, each as its control polygon from the first knot on. */
export function edgesOf(path) {
  const [high, low] = path.split("L").map((half) => {
    const numbers = numbersIn(half);
    return Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(2 * i, 2 * i + 2));
  });
  return [low.reverse(), high];
}

/**
 * Counts the segments on which an edge leaves the range of its knots, or on which two edges are in order at both
 * knots but not between. Two edges that meet at both knots are in order both ways, so a seam counts as a crossing.
 */
export function faultsIn(paths, tolerance, k = 1) {
  const edges = paths.flatMap(edgesOf).map((edge) => edge.map((point) => point[k]));
  assert.ok(edges.flat().every(Number.isFinite));
  const faults = { overshoots: 0, crossings: 0 };
  for (let at = 0; at + 3 < edges[0].length; at += 3) {
    const cubics = edges.map((edge) => edge.slice(at, at + 4));
    for (const [p, q, r, end] of cubics) {
      const [least, most] = [Math.min(p, end) - tolerance, Math.max(p, end) + tolerance];
      if (Math.min(q, r) < least || Math.max(q, r) > most) faults.overshoots++;
      const isBelow = (upper) => p <= upper[0] && end <= upper[3];
      if (cubics.some((upper) => isBelow(upper) && Math.max(q - upper[1], r - upper[2]) > tolerance))
        faults.crossings++;
    }
  }
  return faults;
}

export const NO_FAULTS = { overshoots: 0, crossings: 0 };
