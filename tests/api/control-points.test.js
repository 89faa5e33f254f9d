import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { getControlPoints } from "throughline";
import { ARCH, METHODS, near, objects, pairs, RING, series } from "../support/values.js";

const THREE = pairs("0,0 80,160 160,80");
const [Q, R] = [pairs("26.667,73.333 106.667,173.333"), pairs("53.333,146.667 133.333,126.667")];

test("all 72 reference curves match through wasm", () => {
  const cases = JSON.parse(readFileSync(new URL("../fixtures/reference-curves.json", import.meta.url)));
  assert.equal(cases.length, 72);
  for (const { points, options, Q, R } of cases) {
    const controls = getControlPoints(points, options);
    for (const k of points[0].keys()) {
      const axis = (list) => list.map((point) => point[k]);
      near(controls.map(axis), [Q, R].map(axis), 1e-9 * (Math.max(...axis(points)) - Math.min(...axis(points))));
    }
  }
});

test("results come back in the form of the points", () => {
  near(getControlPoints(THREE), [Q, R], 1e-3);
  near(getControlPoints(THREE.map((point) => Float32Array.from(point))), [Q, R], 1e-3);
  near(getControlPoints(objects(THREE).map((point) => ({ ...point, label: "a" }))), [Q, R].map(objects), 1e-3);
  for (const flat of [THREE.flat(), Float64Array.from(THREE.flat()), Int16Array.from(THREE.flat())]) {
    const controls = getControlPoints(flat);
    assert.ok(controls.every((list) => list instanceof Float64Array));
    near(controls, [Q.flat(), R.flat()], 1e-3);
  }
  const lift = (points) => points.map(([x, y]) => ({ x, y, z: -y }));
  near(getControlPoints(lift(THREE)), [Q, R].map(lift), 1e-3);
  const widen = (points) => points.map(([x, y]) => [x, y, x, y, x]);
  near(getControlPoints(widen(THREE)), [Q, R].map(widen), 1e-3);
  near(getControlPoints(widen(THREE).flat(), { dimensions: 5 }), [widen(Q).flat(), widen(R).flat()], 1e-3);
});

test("a z of 0, as a DOMPoint has, suits hobby and is handed back", () => {
  const level = (points) => objects(points).map((point) => ({ ...point, z: 0 }));
  const options = { method: "hobby", at: { 1: { handleOut: { x: 1, y: 0, z: 0 } } } };
  assert.deepEqual(getControlPoints(level(ARCH), options), getControlPoints(ARCH, options).map(level));
});

test("numeric strings and dates count as their numbers", () => {
  assert.deepEqual(
    getControlPoints([
      ["50", " 3e1 "],
      [new Date(80), "-.0"],
    ]),
    [[[60, 20]], [[70, 10]]],
  );
  assert.deepEqual(getControlPoints(["50", 30, new Date(80), 0]), getControlPoints([50, 30, 80, 0]));
});

test("there is one entry per segment, from no points up", () => {
  for (const method of METHODS) {
    const counts = (closed) => [0, 1, 2, 3, 4].map((n) => getControlPoints(series(n), { method, closed })[0].length);
    assert.deepEqual(counts(false), [0, 0, 1, 2, 3]);
    if (method !== "monotone") assert.deepEqual(counts(true), [0, 0, 2, 3, 4]);
    assert.deepEqual(getControlPoints(pairs("0,0 6,3"), { method }), [[[2, 1]], [[4, 2]]]);
  }
  assert.deepEqual(getControlPoints([...RING, RING[0]], { closed: true }), getControlPoints(RING, { closed: true }));
});

test("zero is a value, not an unset option", () => {
  const polyline = [ARCH.slice(0, 2), ARCH.slice(1)];
  assert.deepEqual(getControlPoints(ARCH, { smoothness: 0 }), polyline);
  assert.deepEqual(getControlPoints(RING, { method: "spencer", tension: 0, closed: true })[0], RING);
  near(getControlPoints(pairs("0,0 6,0 6,12"), { method: "catmull-rom", alpha: 0 })[0][1], [7, 2]);
});

test("every form agrees on a curve of many blocks", () => {
  const points = series(5000);
  const tuples = getControlPoints(points);
  assert.deepEqual(getControlPoints(objects(points)), tuples.map(objects));
  assert.deepEqual(
    getControlPoints(points.flat()),
    tuples.map((list) => Float64Array.from(list.flat())),
  );
});

test("out is filled and returned, and an error leaves it alone", () => {
  const out = [new Float64Array(4), new Float64Array(4)];
  const result = getControlPoints(THREE.flat(), { out });
  assert.ok(result[0] === out[0] && result[1] === out[1]);
  assert.throws(() => getControlPoints([1, 2, 3, 4, 5, NaN], { out }), /point 2/);
  assert.throws(() => getControlPoints([1, 2, 3, 4], { out }), /length 2/);
  assert.throws(() => getControlPoints(THREE, { out }), /flat input/);
  assert.throws(() => getControlPoints(THREE.flat(), { out: [out[0], out[0]] }), /overlap/);
  near(out, [Q.flat(), R.flat()], 1e-3);
  const flat = Float64Array.from(THREE.flat());
  assert.throws(() => getControlPoints(flat, { out: [flat.subarray(2), out[1]] }), /overlap/);
});

test("the input is never changed, and a result outlives later calls", () => {
  const frozen = Object.freeze(THREE.map((point) => Object.freeze([...point])));
  const results = [getControlPoints(frozen)[0].flat(), getControlPoints(THREE.flat())[0]];
  getControlPoints(new Float64Array(600_000));
  near(results, [Q.flat(), Q.flat()], 1e-3);
});

test("a getter may itself call the library", () => {
  const nosy = objects(THREE).map(({ x, y }) => ({
    x,
    get y() {
      return getControlPoints(series(50_000)) && y;
    },
  }));
  near(getControlPoints(nosy), [Q, R].map(objects), 1e-3);
});
