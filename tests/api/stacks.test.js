import assert from "node:assert/strict";
import { test } from "node:test";
import * as d3 from "d3-shape";
import { curveThrough, stackCurves, stackPaths, svgPath } from "throughline";
import { edgesOf, faultsIn, NO_FAULTS } from "../support/stacks.js";
import { near, numbersIn, pairs, seeded } from "../support/values.js";

const ORDERS = ["None", "Reverse", "Ascending", "Descending", "Appearance", "InsideOut"];
const OFFSETS = ["None", "Expand", "Wiggle", "Silhouette", "Diverging"];
const MONOTONE = curveThrough({ method: "monotone" });
const EXACT = { digits: null };

/** Uneven x, and a row for each with five values, of which three in ten are 0. */
function table(random, isSigned = false) {
  let last = 0;
  const x = Array.from({ length: 8 }, () => (last += 0.1 + 9 * random() ** 3));
  const value = () => (random() < 0.3 ? 0 : 100 * (random() - (isSigned ? 0.3 : 0)));
  return [x, x.map(() => Array.from({ length: 5 }, value))];
}

const stackOf = (rows, order = "None", offset = "None") =>
  d3.stack().keys([0, 1, 2, 3, 4]).order(d3[`stackOrder${order}`]).offset(d3[`stackOffset${offset}`])(rows);

function areaOf(x, toX = (v) => v, toY = (v) => v) {
  const [along, low, high] = [(_, i) => toX(x[i]), (d) => toY(d[0]), (d) => toY(d[1])];
  return d3.area(along, low, high).digits(null);
}

test("a layer gives way to the one that it is stacked on", () => {
  const values = pairs("0,10,20 0,0,40");
  for (const sign of [1, -1]) {
    const layers = values.map((layer) => layer.map((value) => sign * value));
    const [[, straight], [low, high]] = stackPaths([0, 1, 2], layers, EXACT).map(edgesOf);
    near(
      straight,
      [0, 1, 2, 3, 4, 5, 6].map((i) => [i / 3, (sign * 10 * i) / 3]),
    );
    assert.deepEqual(low, straight);
    assert.deepEqual(high.slice(0, 4), low.slice(0, 4));
  }
});

test("under every order and offset of d3.stack, nothing crosses, overshoots or parts", () => {
  const random = seeded(31);
  let plainCrossings = 0;
  for (const order of ORDERS) {
    for (const offset of OFFSETS) {
      for (let round = 0; round < 4; round++) {
        const [x, rows] = table(random, offset === "Diverging");
        if (round % 2) x.reverse();
        const layers = stackOf(rows, order, offset);
        assert.deepEqual(faultsIn(stackPaths(x, layers, EXACT), 1e-10), NO_FAULTS, `${order}, ${offset}`);
        plainCrossings += Math.sign(faultsIn(layers.map(areaOf(x).curve(MONOTONE)), 1e-10).crossings);
      }
    }
  }
  assert.ok(plainCrossings > 100, `plain monotone curves crossed in only ${plainCrossings} of 120`);
});

test("values stack as d3 stacks them, a missing one is 0, and the order of layers makes no difference", () => {
  const [x, rows] = table(seeded(32));
  const paths = stackPaths(x, stackOf(rows));
  const MISSING = [null, undefined, NaN, "", 0];
  const values = MISSING.map((missing, k) => rows.map((row) => row[k] || missing));
  assert.deepEqual(stackPaths(x, values), paths);
  assert.deepEqual(
    stackPaths(
      x.map(String),
      values.map((layer) => Float64Array.from(layer)),
    ),
    paths,
  );
  assert.deepEqual(stackPaths(x, stackOf(rows).reverse()).reverse(), paths);
  const holed = stackOf(rows.map((row) => row.map((value) => value || undefined)));
  assert.ok(holed.flat().some(([, high]) => Number.isNaN(high)));
  assert.deepEqual(stackPaths(x, holed), paths);
  assert.deepEqual(
    stackCurves(x, holed).map((curve, i) => areaOf(x).digits(3).curve(curve)(holed[i])),
    paths,
  );
});

test("where plain monotone curves are safe, the edges are those", () => {
  const random = seeded(33);
  const x = [0, 10, 25, 32, 50, 61];
  const layers = stackOf(x.map(() => Array.from({ length: 5 }, () => 50 + 20 * random())));
  assert.deepEqual(stackPaths(x, layers, EXACT), layers.map(areaOf(x).curve(MONOTONE)));
});

test("a band's edges cross only where its data do", () => {
  const [x, band] = [[0, 1, 2, 3, 4, 5], pairs("0,0 10,10 20,60 30,30 50,35 52,90")];
  const [path] = stackPaths(x, [band], EXACT);
  assert.deepEqual(faultsIn([path], 1e-12), NO_FAULTS);
  assert.ok(faultsIn([areaOf(x).curve(MONOTONE)(band)], 1e-12).crossings > 0);
  assert.deepEqual(
    edgesOf(path).map((edge) => edge[12]),
    pairs("4,50 4,35"),
  );
});

test("each line of a band follows its own edge, along either axis, and under a scale that rounds", () => {
  const band = pairs("0,50 10,50 60,61 100,101 100,130");
  const [curve] = stackCurves([0, 1, 2, 3, 4], [band]);
  for (const toY of [(y) => y, (y) => Math.round(300 - 1.37 * y)]) {
    const area = areaOf([0, 1, 2, 3, 4], (x) => 90 * x, toY).curve(curve);
    const sideways = d3.area().y(area.x()).x0(area.y0()).x1(area.y1()).curve(curve);
    const drawn = (lines) => lines.map((line) => numbersIn(line.digits(null)(band)));
    const edges = edgesOf(area(band));
    near(
      drawn([area.lineY0(), area.lineY1()]),
      edges.map((edge) => edge.flat()),
    );
    near(
      drawn([sideways.lineX0(), sideways.lineX1()]),
      edges.map((edge) => edge.flatMap(([x, y]) => [y, x])),
    );
  }
});

test("the curves draw the same stack under any linear scales, as areas and as lines", () => {
  const random = seeded(34);
  for (const [a, b, offset] of [
    [7, -3, "None"],
    [-0.5, 2, "Wiggle"],
    [-40, -0.01, "Diverging"],
    [1, 900, "Expand"],
  ]) {
    const [x, rows] = table(random, offset === "Diverging");
    const [layers, dates] = [stackOf(rows, "InsideOut", offset), x.map((day) => new Date(1.7e12 + day * 864e5))];
    const [toX, toY] = [(date) => 30 + (a * (date - 1.7e12)) / 864e5, (y) => 400 + b * y];
    const [curves, area] = [stackCurves(dates, layers), areaOf(dates, toX, toY)];
    const expected = stackPaths(dates, layers, EXACT).map(edgesOf);
    layers.forEach((layer, i) => {
      const path = area.curve(curves[i])(layer);
      near(
        edgesOf(path),
        expected[i].map((edge) => edge.map(([x, y]) => [toX(x), toY(y)])),
        1e-8,
      );
      assert.equal(area.lineY1().digits(null)(layer), path.split("L")[0]);
      near(numbersIn(area.lineY0().digits(null)(layer)), edgesOf(path)[0].flat(), 1e-8);
      const sideways = d3.area().y(area.x()).x0(area.y0()).x1(area.y1()).digits(null).curve(curves[i])(layer);
      assert.deepEqual(
        edgesOf(sideways).map((edge) => edge.map(([x, y]) => [y, x])),
        edgesOf(path),
      );
    });
  }
});

test("driven with other points, a curve still draws them and does not overshoot", () => {
  const random = seeded(35);
  const [x, rows] = table(random);
  const curves = stackCurves(x, stackOf(rows));
  for (const curve of curves) {
    const [otherX, otherRows] = table(random);
    const [layer, area] = [stackOf(otherRows)[2], areaOf(otherX)];
    assert.equal(faultsIn([area.curve(curve)(layer)], 0).overshoots, 0);
    for (const other of [
      [],
      layer.slice(0, 1),
      layer.slice(0, 5),
      layer.with(3, [-Infinity, 4]),
      layer.with(0, [NaN, 1]),
    ]) {
      assert.equal(area.curve(curve)(other), area.curve(MONOTONE)(other));
    }
    const shuffled = areaOf(otherX.with(2, 99));
    assert.equal(shuffled.curve(curve)(layer), shuffled.curve(MONOTONE)(layer));
    assert.ok(numbersIn(areaOf(x, () => 5).curve(curve)(layer)).every(Number.isFinite));
  }
});

test("few rows, equal x and small stacks are drawn as paths are", () => {
  assert.deepEqual(stackPaths([1, 2], []), []);
  assert.deepEqual(stackCurves([1, 2], []), []);
  assert.deepEqual(stackPaths([], [[], []]), ["", ""]);
  assert.deepEqual(stackPaths([3], [[4]]), ["M3,4L3,0Z"]);
  assert.deepEqual(stackPaths([0, 6], pairs("2,5 1,1")), ["M0,2L6,5L6,0L0,0Z", "M0,3L6,6L6,5L0,2Z"]);
  const top = (points, options) =>
    stackPaths(
      points.map(([x]) => x),
      [points.map(([, y]) => y)],
      options,
    )[0].split("L")[0];
  const step = [
    [0, 0],
    [0.1, 2],
    [0.1 + 0.2, 3],
    [0.3, 9],
    [1, 10],
  ];
  assert.equal(top(step), svgPath(step, { method: "monotone" }));
  const small = pairs("0,0 0.001,0.002 0.004,0.003");
  assert.equal(top(small), svgPath(small, { method: "monotone" }));
  assert.equal(top(small, { digits: 1 }), "M0,0C0,0,0,0,0,0C0,0,0,0,0,0");
});

test("a faulty stack is refused when it is made, with the cause", () => {
  const x = [0, 1, 2];
  for (const [given, layers, message] of [
    [x, pairs("1,2,3 1,2"), /layer 1 has length 2, but x has length 3/],
    [x, [pairs("0,1 0,1 0,1 0,1")], /layer 0 has length 4, but x has length 3/],
    [[0, 2, 1], [x], /x must ascend or descend, but it turns back at x\[2\]/],
    [[0, null, 2], [x], /x\[1\] is missing/],
    [["Jan", "Feb", "Mar"], [x], /x\[0\] must be a number.*not "Jan"/],
    [x, [x, [1, Infinity, 3]], /layer 1 is infinite or above 1e100 in size at index 1/],
    [
      x,
      [
        [
          [0, 1],
          [null, NaN],
          [0, 1],
        ],
      ],
      /layer 0 is missing both its low and its high at index 1/,
    ],
    [x, [[[0, 1], 5, [0, 1]]], /layer 0 at index 1 must be a \[low, high\] pair/],
    [x, [[1, {}, 3]], /layer 0 at index 1 must be a number/],
    [x, x, /layer 0 must be an array of values or of \[low, high\] pairs, not 0/],
    [x, { a: x }, /layers must be an array/],
    [undefined, [x], /x must be an array/],
    [x, [new Uint8Array(5_000_001)], /over 5,000,000 entries/],
  ]) {
    for (const make of [stackPaths, stackCurves]) assert.throws(() => make(given, layers), message);
  }
  assert.throws(() => stackPaths(x, [x], { digits: 16 }), /digits must be/);
  assert.throws(() => stackPaths(x, [x], { method: "hobby" }), /unknown option "method"/);
});

test("down the page, a layer whose edges are both straight still meets its neighbour", () => {
  const layers = d3.stack().keys([0, 1, 2])(pairs("0,0,3 2,0,3 2,2,3"));
  const curves = stackCurves([0, 1, 2], layers);
  const upright = d3
    .area()
    .y((_, i) => i)
    .x0((d) => d[0])
    .x1((d) => d[1])
    .digits(null);
  layers.forEach((layer, i) => {
    const turned = numbersIn(upright.curve(curves[i])(layer)).map((_, k, all) => all[k ^ 1]);
    near(turned, numbersIn(areaOf([0, 1, 2]).curve(curves[i])(layer)));
  });
});
