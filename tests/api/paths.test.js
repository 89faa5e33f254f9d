import assert from "node:assert/strict";
import { test } from "node:test";
import { pathRound } from "d3-path";
import { drawSpline, Spline, svgPath, toSvg, tracePath } from "throughline";
import { ARCH, METHODS, pairs, RING, seeded, series } from "../support/values.js";

function recorder() {
  const calls = [];
  const names = ["beginPath", "moveTo", "lineTo", "bezierCurveTo", "closePath", "stroke"];
  return { calls, ...Object.fromEntries(names.map((name) => [name, () => calls.push(name)])) };
}

test("short paths are spelled as d3 spells them", () => {
  assert.deepEqual(
    [[], [[3, 4]], pairs("0,0 6,3")].map((points) => svgPath(points)),
    ["", "M3,4Z", "M0,0L6,3"],
  );
  assert.equal(svgPath(ARCH, { digits: 0 }), "M0,0C1,2,2,3,3,3C4,3,5,2,6,0");
  assert.equal(svgPath([[0.1 + 0.2, -0]], { digits: null }), "M0.30000000000000004,0Z");
});

test("the text is what d3-path writes for the same curve, at every digits and length", () => {
  for (const method of METHODS) {
    for (const [count, digits] of [[3000, 3], ...Array.from({ length: 12 }, (_, digits) => [40, digits])]) {
      const [points, context] = [series(count), pathRound(digits)];
      tracePath(context, points, { method });
      assert.equal(svgPath(points, { method, digits }), String(context));
    }
  }
});

test("full precision is JavaScript's own spelling", () => {
  const random = seeded(5);
  for (let i = 0; i < 3000; i++) {
    const x = (random() - 0.5) * 10 ** Math.floor(random() * 420 - 320);
    assert.equal(svgPath([[x, 0]], { digits: null }), `M${x},0Z`);
  }
});

test("gaps split or bridge", () => {
  const points = [...ARCH, null, [7, NaN], [9, 9]];
  assert.equal(svgPath(points, { gaps: "split" }), `${svgPath(ARCH)}M9,9Z`);
  assert.equal(svgPath(points, { gaps: "skip" }), svgPath([...ARCH, [9, 9]]));
  assert.equal(svgPath([null, undefined], { gaps: "split" }), "");
});

test("drawSpline begins, traces and strokes, and on an error does nothing", () => {
  const context = recorder();
  assert.throws(() => drawSpline(context, [[0, 0], null]), /point 1/);
  assert.deepEqual(context.calls, []);
  drawSpline(context, RING, { closed: true });
  assert.deepEqual(context.calls, ["beginPath", "moveTo", ...Array(4).fill("bezierCurveTo"), "closePath", "stroke"]);
  assert.throws(() => tracePath(ARCH), /context must be an object with the methods moveTo/);
});

test("a context may call the library, or throw", () => {
  const [paths, expected] = [[], svgPath(RING)];
  tracePath({ ...recorder(), bezierCurveTo: () => paths.push(svgPath(RING)) }, ARCH);
  assert.deepEqual(paths, [expected, expected]);
  const failing = { ...recorder(), bezierCurveTo: () => assert.fail("full") };
  for (let i = 0; i < 300; i++) assert.throws(() => tracePath(failing, ARCH), /full/);
  assert.equal(svgPath(RING), expected);
});

test("toSvg takes its options and keeps text as text", () => {
  const svg = toSvg(ARCH, { margin: 0, knotRadius: 0, strokeWidth: 4, stroke: 'a"b', title: "<é😀>" });
  assert.match(svg, /viewBox="-2 -2 10 7".*<title>&lt;é😀&gt;<\/title>.*stroke="a&quot;b" stroke-width="4"/s);
  assert.doesNotMatch(svg, /circle/);
  assert.match(toSvg([]), /viewBox="-8 -8 16 16"/);
});

test("where gaps are allowed, an infinite coordinate is one", () => {
  const points = [10, 100, 0, 10, 1].map((value, x) => [x, Math.log10(value)]);
  assert.equal(svgPath(points, { gaps: "split" }), "M0,1L1,2M3,1L4,0");
  assert.equal(svgPath(points, { gaps: "skip" }), svgPath(points.toSpliced(2, 1)));
  assert.throws(() => svgPath(points), /point 2 has a coordinate that is infinite/);
});

test("x that differ only by rounding make a vertical step, whichever comes first", () => {
  for (const [a, b] of [
    [0.1 + 0.2, 0.3],
    [0.3, 0.1 + 0.2],
  ]) {
    for (const options of [{ method: "monotone" }, { axis: "x" }]) {
      assert.equal(svgPath([0, 0, a, 1, b, 2, 1, 3], options), svgPath(pairs("0,0 0.3,1 0.3,2 1,3"), options));
    }
  }
});

test("unless digits is set, a small curve gets a decimal more for each factor of ten", () => {
  const across = (size) => [
    [1 / 3, 0],
    [1 / 3, size],
  ];
  for (const [size, digits] of [
    [5, 3],
    [0.1, 3],
    [0.099, 4],
    [0.01, 4],
    [0.0099, 5],
    [1e-13, 15],
    [9e-14, null],
    [0, 3],
  ]) {
    const expected = svgPath(across(size), { digits });
    assert.equal(svgPath(across(size)), expected);
    assert.equal(svgPath([null, ...across(size), [9, Infinity]], { gaps: "split" }), expected);
    assert.ok(toSvg(across(size)).includes(expected));
    assert.equal(new Spline(across(size)).svgPath(), expected);
  }
  assert.equal(svgPath(across(0.0099), { digits: 3 }), "M0.333,0L0.333,0.01");
});
