import assert from "node:assert/strict";
import { test } from "node:test";
import { getControlPoints, Spline, svgPath } from "throughline";
import { ARCH, METHODS, near, objects, pairs, RING, seeded, series } from "../support/values.js";

test("locations have their known values", () => {
  const [arch, ring] = [new Spline(ARCH), new Spline(RING, { closed: true })];
  near(arch.at(1), { x: 3, y: 3, segment: 1, t: 0, tangent: { x: 1, y: 0 }, curvature: -1 });
  near([arch.atX(1.5)[0].y, arch.atX("3").length, ring.atX(0).map(({ y }) => y)], [2.0625, 1, [3, -3]]);
  const { x, y, segment, t, distance } = ring.nearest({ x: 5, y: -5 });
  near([x, y, segment, t, distance], [2.0625, -2.0625, 3, 0.5, 2.9375 * Math.SQRT2]);
  near(
    arch.intersect([0, 2.0625], { x: 6, y: 2.0625 }).map(({ x }) => x),
    [1.5, 4.5],
  );
  const hoop = new Spline(pairs("0,0 8,0"), { at: { 0: { handleOut: [0, 8] }, 1: { handleIn: [0, 8] } } });
  near([hoop.length(), hoop.bounds(), hoop.atLength(4.75).x], [16, { x: 0, y: 0, width: 8, height: 6 }, 1.25]);
  near([hoop.at(-5).x, hoop.at(Infinity).x, hoop.atLength(-1).x, hoop.atLength(99).x], [0, 8, 0, 8], 0);
});

test("points come back in the input's form, as copies", () => {
  for (const form of [(points) => points, objects, (points) => Float64Array.from(points.flat())]) {
    const spline = new Spline(form(ARCH));
    assert.deepEqual(
      [spline.points, spline.controlPoints(), spline.segmentCount],
      [form(ARCH), getControlPoints(form(ARCH)), 2],
    );
    near(spline.sample(3), form(ARCH));
    assert.deepEqual(spline.flatten(100), form(ARCH));
    spline.points.reverse();
    assert.deepEqual(spline.points, form(ARCH));
  }
});

test("the path is whole or in part", () => {
  assert.equal(new Spline(RING, { closed: true }).svgPath(), svgPath(RING, { closed: true }));
  assert.equal(new Spline(ARCH, { digits: 1 }).svgPath({ from: 0.5, to: 1 }), "M1.5,2.1C2,2.6,2.5,3,3,3");
});

test("splines that take turns moving each equal a fresh fit", () => {
  const random = seeded(9);
  const curves = METHODS.map((method) => {
    const [points, options] = [
      series(400),
      { method, closed: method !== "monotone", at: { 7: { corner: true }, 399: { handleIn: [-3, 1] } } },
    ];
    return { points, options, spline: new Spline(points, options) };
  });
  for (let move = 0; move < 10_000; move++) {
    const [{ points, spline }, index] = [curves[move % 5], Math.floor(random() * 400)];
    spline.moveKnot(index, (points[index] = [points[index][0], random() * 400]));
    if (move % 101 === 0) spline.nearest([spline.length(), 0]);
  }
  for (const { points, options, spline } of curves) {
    const answers = (curve) => [curve.controlPoints(), curve.bounds(), curve.length() / 1000];
    near(answers(spline), answers(new Spline(points, options)), 1e-8);
  }
});

test("a bad argument is refused and changes nothing", () => {
  const spline = new Spline(ARCH, { axis: "x" });
  for (const [call, message] of [
    [() => spline.moveKnot(3, [0, 0]), /names point 3/],
    [() => spline.moveKnot(0.5, [0, 0]), /index must be a whole number/],
    [() => spline.moveKnot(1, [9, 0]), /turns back at point 1/],
    [() => spline.moveKnot(1, [3, null]), /point 1 is missing/],
    [() => spline.at(NaN), /must be a number/],
    [() => spline.atLength(), /must be a number/],
    [() => spline.atX(null), /x must be finite/],
    [() => spline.nearest([Infinity, 0]), /must be finite/],
    [() => spline.sample(1e9), /5,000,000/],
    [() => spline.flatten(0), /above 0/],
    [() => spline.svgPath({ from: 2, to: 1 }), /from must be at most to/],
    [() => new Spline([]).at(0), /no points/],
  ]) {
    assert.throws(call, message);
  }
  assert.equal(spline.svgPath(), svgPath(ARCH));
});

test("a spline that starts with no point gives tuples in any dimensions, and a null is one missing point", () => {
  for (const dimensions of [2, 3]) {
    const point = [1, 2, 3].slice(0, dimensions);
    for (const count of [0, 1, 2, 3]) {
      const nulls = Array(count).fill(null);
      const spline = new Spline(nulls, { dimensions, gaps: "split" });
      assert.deepEqual(spline.points, nulls);
      spline.insertKnot(count, point);
      assert.deepEqual(spline.points, [...nulls, point]);
    }
  }
  assert.deepEqual(new Spline(new Float64Array(0), { dimensions: 3 }).points, new Float64Array(0));
});
