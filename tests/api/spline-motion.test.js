// A spline in three dimensions, as it grows, with gaps, and inside a Proxy.

import assert from "node:assert/strict";
import { test } from "node:test";
import { getControlPoints, Spline, svgPath } from "throughline";
import { computed, isReactive, reactive, ref, shallowRef } from "vue";
import { ARCH, METHODS, near, objects, pairs, seeded, series } from "../support/values.js";

const TRACK = pairs("0,0,0 3,3,3 6,0,0");
const solid = (points) => points.map(([x, y, z]) => ({ x, y, z }));

test("a 3-D spline answers in the input's form", () => {
  for (const form of [(points) => points, solid, (points) => Float64Array.from(points.flat())]) {
    const options = ArrayBuffer.isView(form([])) ? { dimensions: 3 } : {};
    const spline = new Spline(form(TRACK), options);
    const top = { x: 3, y: 3, z: 3, segment: 1, t: 0, tangent: { x: 1, y: 0, z: 0 }, curvature: Math.SQRT2 };
    near([spline.length(), spline.lengthAt(1)], [10.715906, 5.357953], 1e-6);
    near([spline.at(1), spline.nearest({ x: 3, y: 6, z: 7 })], [top, { ...top, distance: 5 }]);
    near([spline.atLength(spline.lengthAt(0.5)).t, spline.sample(3)], [0.5, form(TRACK)]);
    assert.deepEqual(spline.bounds(), { x: 0, y: 0, z: 0, width: 6, height: 3, depth: 3 });
    assert.deepEqual([spline.points, spline.flatten(100)], [form(TRACK), form(TRACK)]);
    spline.insertKnot(3, [9, 1, 2]);
    spline.moveKnot(0, { x: 0, y: 0, z: -1 });
    near(spline.controlPoints(), getControlPoints(form(pairs("0,0,-1 3,3,3 6,0,0 9,1,2")), options));
  }
});

test("objects whose z are all 0 are 2-D, unless dimensions is 3", () => {
  const level = objects(ARCH).map((point) => ({ ...point, z: 0 }));
  assert.deepEqual(new Spline(level).at(1), new Spline(ARCH).at(1));
  const { z, curvature } = new Spline(level, { dimensions: 3 }).at(1);
  near([z, curvature], [0, 1]);
  assert.equal(new Spline(level.with(2, { x: 6, y: 0, z: "4" })).at(2).z, 4);
});

test("what is planar is refused in 3-D, and so are mixed dimensions", () => {
  const track = new Spline(TRACK);
  for (const [call, message] of [
    [() => track.svgPath(), /svgPath must be 2-D, but this spline is 3-D/],
    [() => track.atX(1), /atX must be 2-D/],
    [() => track.intersect([0, 0], [1, 1]), /intersect must be 2-D/],
    [() => track.nearest([0, 0]), /tuple of 3/],
    [() => track.insertKnot(0, { x: 0, y: 0 }), /x, y and z/],
    [() => new Spline(ARCH).insertKnot(0, { x: 0, y: 0, z: 1 }), /2-D/],
    [() => new Spline(TRACK, { method: "hobby" }), /2-D/],
    [() => new Spline(solid(TRACK), { dimensions: 2 }), /2-D/],
    [() => new Spline([[0, 0, 0, 0]]), /2-D or 3-D/],
  ]) {
    assert.throws(call, message);
  }
});

test("splines that take turns growing and shrinking each equal a fresh fit", () => {
  const random = seeded(11);
  const curves = METHODS.map((method) => {
    const options = { method, closed: method === "hobby" };
    return { options, points: [], spline: new Spline([], options) };
  });
  for (const [step, point] of series(600).entries()) {
    for (const { points, spline } of curves) {
      spline.insertKnot(spline.pointCount, point);
      points.push(point);
      if (step % 7 === 0) spline.nearest(spline.sample(9)[4]);
      if (step % 5 !== 4) continue;
      const index = Math.floor(random() * points.length);
      spline.removeKnot(index);
      points.splice(index, 1);
    }
  }
  const answers = (curve) => [curve.points, curve.controlPoints(), curve.bounds(), curve.sample(50)];
  for (const { options, points, spline } of curves) {
    near(answers(spline), answers(new Spline(points, options)), 1e-7);
    while (spline.pointCount > 4) spline.removeKnot(0);
    near(answers(spline), answers(new Spline(points.slice(-4), options)), 1e-7);
  }
});

test("settings stay with their knots, and a refused edit changes nothing", () => {
  const points = pairs("0,0 3,3 6,0 9,2");
  const spline = new Spline(points, { axis: "x", at: { 1: { corner: true }, 2: { smoothness: 0 } } });
  assert.deepEqual(spline.insertKnot(1, [1, 5]), { from: 0, to: 2 });
  spline.removeKnot(3);
  const expected = svgPath(pairs("0,0 1,5 3,3 9,2"), { axis: "x", at: { 2: { corner: true } } });
  for (const [call, message] of [
    [() => spline.insertKnot(5, [10, 0]), /at most the number of points/],
    [() => spline.insertKnot(4, [8, 0]), /turns back at point 4/],
    [() => spline.insertKnot(4, null), /point 4 is missing/],
    [() => spline.removeKnot(4), /names point 4/],
    [() => spline.removeKnot(-1), /whole number/],
    [() => spline.lengthAt(NaN), /must be a number/],
  ]) {
    assert.throws(call, message);
    assert.equal(spline.svgPath(), expected);
  }
});

test("a spline that starts empty takes the form of its first point", () => {
  const spline = new Spline([], { gaps: "split" });
  for (const point of [null, { x: 1, y: 2 }, [3, 4]]) spline.insertKnot(spline.pointCount, point);
  assert.deepEqual(spline.points, [null, { x: 1, y: 2 }, { x: 3, y: 4 }]);
});

test("a gap has null control points, or NaN when flat, and can be filled", () => {
  const points = [0, 1, null, 1, 0].map((y, x) => [x, y]);
  const spline = new Spline(points, { gaps: "split" });
  near([spline.atX(0.5)[0].y, spline.atX(2), spline.length()], [0.5, [], 2 * Math.SQRT2]);
  near(spline.controlPoints()[0], [[1 / 3, 1 / 3], null, null, [10 / 3, 2 / 3]]);
  assert.deepEqual([spline.points, spline.flatten(1)], [points.with(2, null), points.with(2, null)]);
  const [Q] = new Spline(points.flat(), { gaps: "split" }).controlPoints();
  assert.deepEqual(Array.from(Q, Number.isNaN), [false, false, true, true, true, true, false, false]);

  spline.moveKnot(2, [2, 3]);
  spline.moveKnot(4, [4, -Infinity]);
  assert.equal(spline.svgPath(), svgPath(pairs("0,0 1,1 2,3 3,1")));
  assert.throws(() => new Spline(points, { gaps: "skip" }), /"error" or "split"/);
  assert.throws(() => new Spline(points, { gaps: "split", closed: true }), /closed must be false/);
});

test("a tiny curve gets as many decimals as svgPath gives it", () => {
  const tiny = ARCH.map((point) => point.map((value) => value / 7000));
  assert.equal(new Spline(tiny).svgPath(), svgPath(tiny));
});

/** Wraps every object that is read through it, as the simplest reactive stores do. */
function deepProxy(target) {
  const get = (...args) => {
    const value = Reflect.get(...args);
    return typeof value === "object" && value !== null ? deepProxy(value) : value;
  };
  return new Proxy(target, { get });
}

test("every member works through a Proxy, and on a frozen spline", () => {
  const use = (spline) =>
    JSON.stringify([
      [spline.moveKnot(1, [3, 4]), spline.insertKnot(3, [9, 9]), spline.removeKnot(0)],
      [spline.points, spline.pointCount, spline.segmentCount, spline.controlPoints(), spline.svgPath()],
      [spline.length(), spline.lengthAt(1), spline.bounds(), spline.at(1), spline.atLength(1), spline.nearest([0, 0])],
      [spline.atX(4), spline.intersect([0, 2], [9, 2]), spline.sample(3), spline.flatten(1)],
    ]);
  for (const wrap of [
    reactive,
    (spline) => ref(spline).value,
    (spline) => shallowRef(spline).value,
    deepProxy,
    Object.freeze,
  ]) {
    assert.equal(use(wrap(new Spline(ARCH))), use(new Spline(ARCH)));
  }
});

test("Vue recomputes what it read from a spline after each edit", () => {
  const spline = ref(new Spline(reactive(pairs("0,0 3,4"))));
  const length = computed(() => spline.value.length());
  assert.ok(isReactive(spline.value));
  near(length.value, 5);
  spline.value.moveKnot(1, reactive({ x: 2, y: 0 }));
  near(length.value, 2);
  spline.value.insertKnot(2, [4, 0]);
  near(length.value, 4);
  spline.value.removeKnot(0);
  near(length.value, 2);
});
