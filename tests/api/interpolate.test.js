import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { interpolate, tracePath } from "throughline";
import { trend } from "throughline/fit";
import { ARCH, near, objects, pairs, seeded, series } from "../support/values.js";

const MONOTONE = { method: "monotone" };

test("the reference functions match, from points and from x and values", () => {
  const cases = JSON.parse(readFileSync(new URL("../fixtures/reference-functions.json", import.meta.url)));
  assert.equal(cases.length, 7);
  for (const { name, points, options, at, values, slopes } of cases) {
    const [xs, tuples] = [points.map(([x]) => x), points.map((point) => point.slice(1))];
    for (const f of [
      interpolate(points, options),
      interpolate(points.flat(), { ...options, dimensions: points[0].length }),
      interpolate(xs, tuples, options),
      interpolate(Float64Array.from(xs), Float64Array.from(tuples.flat()), options),
    ]) {
      near(at.map(f), values, 1e-8, name);
      near(at.map(f.slope), slopes, 1e-8, name);
      near([...f.map(at)], values.flat(), 1e-8, name);
      near(
        at.flatMap((x) => f.into([], x)),
        values.flat(),
        1e-8,
        name,
      );
    }
  }
});

test("beyond the ends it clamps, goes straight on, or is missing", () => {
  const xs = [-2, 0, 1.5, 6, Infinity, NaN, null];
  const [clamp, linear, missing] = [undefined, "linear", "missing"].map((outside) => interpolate(ARCH, { outside }));
  assert.deepEqual(xs.map(clamp), [0, 0, 2.0625, 0, 0, NaN, NaN]);
  assert.deepEqual(xs.map(clamp.slope), [0, 1.5, 1.125, -1.5, 0, NaN, NaN]);
  assert.deepEqual(xs.map(linear), [-3, 0, 2.0625, 0, -Infinity, NaN, NaN]);
  assert.deepEqual(xs.map(linear.slope), [1.5, 1.5, 1.125, -1.5, -1.5, NaN, NaN]);
  assert.deepEqual(xs.map(missing), [NaN, 0, 2.0625, 0, NaN, NaN, NaN]);
  assert.deepEqual(xs.map(missing.slope), [NaN, 1.5, 1.125, -1.5, NaN, NaN, NaN]);
});

test("a step has the later value in either direction, and one point is a constant", () => {
  const up = interpolate(pairs("0,3 0,0 1,1 1,5 2,7 2,9"));
  assert.deepEqual([-1, 0, 0.5, 1, 1.5, 2, 3].map(up), [3, 0, 0.5, 5, 6, 9, 9]);
  const down = interpolate(pairs("2,0 1,1 1,5 0,7"));
  assert.deepEqual([3, 1.5, 1, 0.5, -1].map(down), [0, 0.5, 5, 6, 7]);
  near([up.slope(1), down.slope(1), down.domain], [2, -2, [0, 2]], 1e-14);
  for (const options of [{}, { outside: "linear" }, { period: 1 }]) {
    const f = interpolate([[3, 4]], options);
    assert.deepEqual([f(-1.5), f(3), f(7), f.slope(3), f.domain], [4, 4, 4, 0, [3, 3]]);
  }
});

test("it takes objects, dates, an axis of y, and a trend", () => {
  assert.equal(interpolate(objects(ARCH))(1.5), 2.0625);
  assert.deepEqual(interpolate(ARCH.map(([x, y]) => ({ x, y, z: -y })))(1.5), [2.0625, -2.0625]);
  const across = interpolate(
    ARCH.map(([x, y]) => [y, x]),
    { axis: "y" },
  );
  assert.deepEqual([across(1.5), across.domain], [2.0625, [0, 6]]);
  const second = (s) => new Date(Date.UTC(2026, 0, 1) + 1000 * s);
  near(interpolate([0, 3, 6].map(second), [0, 3, 0])(second(1.5)), 2.0625, 1e-12);
  const { points, options } = trend(series(200));
  assert.ok(follows(interpolate(points, options), points, options) >= 3);
});

/** Holds `f` to the drawn curve at a few places in each segment, and gives how many. */
function follows(f, points, options) {
  let [x0, y0, count] = [0, 0, 0];
  const moveTo = (x, y) => ([x0, y0] = [x, y]);
  const bezierCurveTo = (qx, qy, rx, ry, x, y) => {
    for (const t of x === x0 ? [] : [0.1, 0.5, 0.8]) {
      const s = 1 - t;
      const at = (a, b, c, d) => s ** 3 * a + 3 * s * s * t * b + 3 * s * t * t * c + t ** 3 * d;
      const rate = (a, b, c, d) => s * s * (b - a) + 2 * s * t * (c - b) + t * t * (d - c);
      near(f(at(x0, qx, rx, x)), at(y0, qy, ry, y), 1e-9);
      near(f.slope(at(x0, qx, rx, x)), rate(y0, qy, ry, y) / rate(x0, qx, rx, x), 1e-7);
      count++;
    }
    moveTo(x, y);
  };
  const lineTo = (x, y) => bezierCurveTo(x0, y0, x, y, x, y);
  tracePath({ moveTo, lineTo, bezierCurveTo, closePath() {} }, points, { axis: "x", ...options });
  return count;
}

/** Uneven points with steps, repeats and holes, in either direction, and options with every kind of setting. */
function randomCurve(random) {
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const options = {
    method: pick("natural", "monotone"),
    smoothness: pick(1, 1, 0, 0.6),
    gaps: pick("split", "skip"),
    at: {},
  };
  const direction = pick(1, -1);
  let last = [random(), 0];
  const points = Array.from({ length: 2 + 10 * random() }, (_, index) => {
    const kind = index < 2 ? 9 : Math.floor(10 * random());
    if (kind >= 2) last = [last[0] + (kind > 2 ? direction * (0.05 + random()) : 0), 10 * random()];
    const knot = pick({ corner: true }, { smoothness: 2 * random() }, { handleOut: [1, random()] });
    if (kind !== 1 && random() < 0.25) options.at[index] = knot;
    return kind === 0 ? null : last;
  });
  // Beside a hole, the settings of a repeated point are the one case that may differ from the drawn curve.
  if (options.gaps === "split" && points.includes(null)) {
    for (const [index, point] of points.entries())
      if (point && points.includes(point, index + 1)) delete options.at[index];
  }
  return { points, options, direction };
}

test("the function is the drawn curve, exact at its knots, and NaN only across a hole", () => {
  let count = 0;
  for (let i = 0, random = seeded(20); i < 300; i++) {
    const { points, options } = randomCurve(random);
    const f = interpolate(points, options);
    count += follows(f, points, options);
    for (const [index, point] of points.entries()) {
      const [before, after] = [points[index - 1], points[index + 1]];
      if (point) assert.equal(f(point[0]), points.findLast((other) => other?.[0] === point[0])[1]);
      else if (before && after && before[0] !== after[0])
        assert.equal(Number.isNaN(f((before[0] + after[0]) / 2)), options.gaps === "split");
    }
  }
  assert.ok(count > 3000);
});

test("a periodic function is the middle of many laps", () => {
  for (let i = 0, random = seeded(21); i < 100; i++) {
    const { points, options, direction } = randomCurve(random);
    const laps = Array.from({ length: 41 }, (_, lap) =>
      points.map((p) => p && [p[0] + (lap - 20) * 16 * direction, p[1]]),
    );
    const at = laps.flat().map((_, index) => options.at[index % points.length]);
    const [f, long] = [interpolate(points, { ...options, period: 16 }), interpolate(laps.flat(), { ...options, at })];
    for (const x of Array.from({ length: 30 }, () => 60 * random() - 30)) {
      if (Number.isNaN(long(x))) assert.equal(f(x), NaN);
      else near(f(x), long(x), 1e-8);
    }
  }
});

test("a period may be closed by its first point again, up to rounding", () => {
  const open = interpolate([0, 1, 2, 3], [0, 1, 0, -1], { period: 4 });
  near([0.5, 4.5, -3.5, 4e9 + 0.5].map(open), Array(4).fill(0.6875), 1e-15);
  assert.deepEqual([open(Infinity), open(NaN), open.domain], [NaN, NaN, [0, 3]]);
  const angles = [0, 1, 2, 3, 4].map((i) => (i * Math.PI) / 2);
  const closed = interpolate(angles, angles.map(Math.sin), { period: 2 * Math.PI });
  near([closed(Math.PI / 4), closed.slope(2 * Math.PI)], [0.6875, 3 / Math.PI], 1e-15);
  const sawtooth = interpolate(pairs("0,0 1,1 1,0"), { period: 1 });
  assert.deepEqual([0, 0.25, 1, 1.75, -0.25].map(sawtooth), [0, 0.25, 0, 0.75, 0.75]);
});

test("knots are found however they cluster", () => {
  const xs = Array.from({ length: 2000 }, (_, i) => (i < 1000 ? -(1.2 ** (1000 - i)) : 1.2 ** (i - 1500)));
  const ranks = xs.map((_, i) => i);
  assert.deepEqual([...interpolate(xs, ranks, MONOTONE).map(xs)], ranks);
});

test("map and into write where they are told, or not at all", () => {
  const [f, pose] = [interpolate(ARCH), interpolate([0, 1], pairs("0,10 2,20"))];
  const levels = Float64Array.of(6, 1.5, 3);
  assert.deepEqual([f.map(levels), levels], [Float64Array.of(0, 2.0625, 3), Float64Array.of(6, 1.5, 3)]);
  assert.equal(f.map(levels, levels), levels);
  assert.throws(() => f.map([1, 2, "three"], levels), /point 2/);
  assert.deepEqual([...levels], [0, 2.0625, 3]);
  assert.throws(() => pose.map([0, 1], levels), /length of out must be 4/);
  assert.deepEqual(pose.into(Float32Array.of(9, 9, 9), 0.5), Float32Array.of(1, 15, 9));
  for (const out of [new Float32Array(1), { x: 0, y: 0 }]) assert.throws(() => pose.into(out, 0), /room for 2/);
  assert.notEqual(pose(0), pose(0));
});

test("bad input is refused when the function is made, naming the point or the option", () => {
  const at = Object.freeze({ 0: Object.freeze({ handleOut: [1, 1] }) });
  assert.equal(interpolate(Object.freeze([[0, 0], null, [1, 1]]), Object.freeze({ gaps: "split", at }))(1), 1);
  for (const [message, ...input] of [
    [/number of points must be 1 or more/, []],
    [/number of points must be 1 or more/, [], []],
    [/number of points must be 1 or more/, [null], { gaps: "skip" }],
    [/point 1 is missing/, [0, 1], [0, null]],
    [/point 1 has a coordinate that is infinite/, [0, Infinity], [0, 1]],
    [/each coordinate of point 1/, [0, 1], [0, "one"]],
    [/point 1 must be a tuple of 1/, [0, 1], [[0], [1, 2]]],
    [/x turns back at point 3/, [[0, 0], [2, 0], null, [1, 0]], { gaps: "split" }],
    [/values must be as many numbers for each of the 2 x/, [0, 1], [0, 1, 2]],
    [/values must be as many numbers for each of the 2 x/, [0, 1], ARCH],
    [/axis must be "x" when/, [0, 1], [0, 1], { axis: "y" }],
    [/method must be one of "natural", "monotone", not "hobby"/, ARCH, { method: "hobby" }],
    [/closed is not used/, ARCH, { closed: true }],
    [/unknown option "loop"/, ARCH, { loop: true }],
    [/at names point 3/, ARCH, { at: { 3: { corner: true } } }],
    [/point 0 starts a segment that folds back/, ARCH, { smoothness: 3.1 }],
    [/outside must be one of/, ARCH, { outside: "wrap" }],
    [/outside is not used with a period/, ARCH, { outside: "clamp", period: 6 }],
    ...[0, -1, NaN, Infinity].map((period) => [/period must be above 0/, ARCH, { period }]),
    [/point 2 is more than one period from the first/, ARCH, { period: 5 }],
    [/point 1 is one period from the first, so it must have its value/, ARCH.slice(0, 2), { period: 3 }],
  ]) {
    assert.throws(() => interpolate(...input), message);
  }
});
