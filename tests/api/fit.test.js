// `throughline/fit` as JavaScript sees it. The Rust tests hold the long sweeps and the comparison with R.

import assert from "node:assert/strict";
import { test } from "node:test";
import { getControlPoints, Spline, svgPath } from "throughline";
import { simplify, trend } from "throughline/fit";
import { along, boxOf, circle, coasts, cursive, jittered, onPage, scribble, wholePixels } from "../support/drawings.js";
import { column } from "../support/series.js";
import { cubicsOf, stray } from "../support/stray.js";
import { ARCH, near, numbersIn, objects, pairs } from "../support/values.js";

const ELL = along(pairs("0,0 30,0 30,30"), 1);

test("simplify gives knots and pins in the form that the points came in", () => {
  const at = (form) => {
    const [east, west, north, south] = form(pairs("10,0 -10,0 0,10 0,-10"));
    return { 0: { handleOut: east }, 1: { corner: true, handleIn: west, handleOut: north }, 2: { handleIn: south } };
  };
  const knots = pairs("0,0 30,0 30,30");
  const indices = [0, 30, 60];
  near(simplify(ELL), { points: knots, options: { at: at((list) => list) }, indices });
  near(simplify(objects(ELL)), { points: objects(knots), options: { at: at(objects) }, indices });
  const flat = simplify(Float32Array.from(ELL.flat()), { dimensions: 2 });
  assert.deepEqual(flat.points, Float64Array.from(knots.flat()));
  assert.equal(svgPath(flat.points, flat.options), "M0,0C10,0,20,0,30,0C30,10,30,20,30,30");
});

test("results survive JSON, go into a Spline, and leave the input alone", () => {
  const input = Object.freeze(jittered(circle(120), 1).map(Object.freeze));
  for (const result of [simplify(input, { closed: true }), simplify(objects(input)), trend(input)]) {
    assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
    assert.equal(new Spline(result.points, result.options).svgPath(), svgPath(result.points, result.options));
  }
  const flat = Float64Array.of(2, 3, 0, 0, 1, 3);
  near(trend(flat, { detail: 2 }), { points: Float64Array.of(0, 0.5, 2, 3.5), options: { axis: "x" }, detail: 2 });
  assert.deepEqual([...flat], [2, 3, 0, 0, 1, 3]);
});

test("the path of a stroke or a coast keeps the tolerance, in few segments", () => {
  const australia = onPage(coasts("110m", 4)[3]);
  for (const [line, closed, most] of [
    [wholePixels(scribble(200, 3)), false, 12],
    [jittered(cursive(200), 0.5), false, 6],
    [australia, true, 50],
  ]) {
    const result = simplify(line, { tolerance: 2, closed });
    const cubics = cubicsOf(result, getControlPoints);
    assert.ok(cubics.length <= most, `${cubics.length} segments`);
    assert.ok(stray(line, cubics) <= 2);
    near(
      numbersIn(svgPath(result.points, result.options)).slice(2),
      cubics.flatMap((c) => c.slice(1).flat()),
      0.001,
    );
  }
});

test("with an axis, a series keeps some of its own points and stays within their range", () => {
  const prices = column("sp500.csv", "price");
  const { points, options, indices } = simplify(prices, { axis: "x", tolerance: 40 });
  assert.deepEqual([points, options], [indices.map((i) => prices[i]), { method: "monotone", axis: "x" }]);
  assert.ok(points.length < prices.length / 2);
  const curve = new Spline(points, options);
  assert.ok(prices.every(([x, y]) => Math.abs(curve.atX(x)[0].y - y) <= 40.001));
  const turned = simplify(
    prices.map(([x, y]) => [y, x]),
    { axis: "y", tolerance: 40 },
  );
  assert.deepEqual(turned.indices, indices);
});

test("none to three points", () => {
  assert.deepEqual(simplify([]), { points: [], options: { at: {} }, indices: [] });
  assert.deepEqual(simplify([[1, 2]], { closed: true }), {
    points: [[1, 2]],
    options: { closed: true, at: {} },
    indices: [0],
  });
  assert.deepEqual(simplify(ARCH.slice(1)).points, ARCH.slice(1));
  assert.deepEqual(simplify(ARCH, { closed: true }).points, ARCH);
  assert.deepEqual(trend([]), { points: [], options: { axis: "x" }, detail: 2 });
  assert.deepEqual(trend([[1, 2], null, [5, null]]).points, [[1, 2]]);
  near(trend(ARCH).points, pairs("0,1 6,1"));
});

test("four years of daily temperatures read as four seasons", () => {
  const days = column("seattle-weather.csv", "temp_max");
  const { points, detail } = trend(days.map(([x, y]) => ({ x: new Date(x), y: String(y) })));
  assert.ok(detail >= 15 && detail <= 50, `detail ${detail}`);
  const peaks = points.filter(({ y }, i) => y > points[i - 1]?.y && y > points[i + 1]?.y);
  assert.deepEqual(
    peaks.map(({ x }) => [new Date(x).getUTCFullYear(), [6, 7].includes(new Date(x).getUTCMonth())]),
    [2012, 2013, 2014, 2015].map((year) => [year, true]),
  );
});

test("the trend of a share price follows its large swings and not its small ones", () => {
  for (const symbol of ["MSFT", "IBM", "AAPL"]) {
    const prices = column("stocks.csv", "price", (row) => row.symbol === symbol);
    const { points, detail } = trend(prices);
    assert.ok(detail > 6 && detail < 25, `${symbol} has detail ${detail}`);
    assert.equal(boxOf(points).width, boxOf(prices).width);
  }
});

test("bad input is refused by name, and the next call works", () => {
  for (const [call, name, message] of [
    [() => simplify(ELL, { tolerance: 0 }), "RangeError", /^tolerance must be a finite number above 0/],
    [() => simplify(ELL, { tolerance: NaN }), "RangeError", /^tolerance must be/],
    [() => simplify(ELL, { tolerance: "2" }), "TypeError", /^tolerance must be a number, not "2"/],
    [() => simplify(ELL, { closed: 1 }), "TypeError", /^closed must be a boolean/],
    [() => simplify(ELL, { detail: 3 }), "TypeError", /^unknown option "detail"/],
    [() => simplify(ELL, { axis: "z" }), "RangeError", /^axis must be one of "x", "y"/],
    [() => simplify(ELL, { axis: "x", closed: true }), "RangeError", /^closed must be false for a curve with an axis/],
    [() => simplify(circle(9), { axis: "x" }), "RangeError", /^x turns back at point 5/],
    [() => simplify(ELL, { dimensions: 3 }), "RangeError", /^dimensions must be 2/],
    [() => simplify(ELL, 2), "TypeError", /^options must be a plain object/],
    [() => simplify([[0, 0], null]), "TypeError", /^point 1 is missing/],
    [() => simplify([[0, 0, 0]]), "RangeError", /needs 2-D points/],
    [() => trend(ELL, { detail: 201 }), "RangeError", /^detail must be a number from 2 to 200/],
    [() => trend(pairs("0,0 1,Infinity")), "RangeError", /^point 1 has a coordinate that is infinite/],
    [() => trend("0,0 1,1"), "TypeError", /^points must be/],
  ]) {
    assert.throws(call, { name, message });
    assert.equal(simplify(ELL).points.length, 3);
  }
});
