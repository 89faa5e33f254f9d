import assert from "node:assert/strict";

export const pairs = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));
export const ARCH = pairs("0,0 3,3 6,0");
export const RING = pairs("3,0 0,3 -3,0 0,-3");
export const CIRCLES = "60,60 220,300 420,300 700,240";
export const METHODS = ["natural", "catmull-rom", "spencer", "monotone", "hobby"];

export const objects = (points) => points.map(([x, y]) => ({ x, y }));
export const numbersIn = (path) => (path.match(/-?[\d.]+(e[+-]\d+)?/g) ?? []).map(Number);

/** Like deepEqual, but numbers may differ by `tolerance`. */
export function near(actual, expected, tolerance = 1e-9, place = "value") {
  if (typeof expected === "number") {
    assert.ok(
      typeof actual === "number" && Math.abs(actual - expected) <= tolerance,
      `${place} is ${actual}, not ${expected}`,
    );
    return;
  }
  if (typeof expected !== "object" || expected === null) return assert.equal(actual, expected, place);
  assert.deepEqual(Object.keys(actual), Object.keys(expected), place);
  for (const key of Object.keys(expected)) near(actual[key], expected[key], tolerance, `${place}.${key}`);
}

export function seeded(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Points in order along x. */
export function series(count, random = seeded(count + 1)) {
  return Array.from({ length: count }, (_, i) => [i * 10 + random() * 9, random() * 400 - 200]);
}
