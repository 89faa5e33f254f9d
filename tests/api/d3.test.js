import assert from "node:assert/strict";
import { test } from "node:test";
import * as d3 from "d3-shape";
import { curveThrough, svgPath } from "throughline";
import { near, numbersIn, RING, series } from "../support/values.js";

function same(actual, expected) {
  assert.equal(actual.replace(/[^A-Z]/g, ""), expected.replace(/[^A-Z]/g, ""));
  near(numbersIn(actual), numbersIn(expected), 0.0011);
}

const TWINS = [
  [{}, d3.curveNatural],
  [{ method: "monotone" }, d3.curveMonotoneX],
];

test("lines and areas equal d3's own curves, also with runs of one, two and more defined points", () => {
  const points = series(20);
  for (const defined of [() => true, (_, i) => ![1, 4, 5, 12].includes(i)]) {
    for (const [options, curve] of TWINS) {
      for (const shape of [d3.line(), d3.area().y0((_, i) => 300 + (i % 3))]) {
        shape.defined(defined);
        same(shape.curve(curveThrough(options))(points), shape.curve(curve)(points));
      }
    }
  }
});

test("inner segments equal d3's Catmull-Rom and cardinal curves", () => {
  const inner = (curve) => d3.line().curve(curve)(series(9)).split("C").slice(2, -1).join("C");
  same(inner(curveThrough({ method: "catmull-rom" })), inner(d3.curveCatmullRom));
  same(inner(curveThrough({ method: "catmull-rom", alpha: 0, smoothness: 0.7 })), inner(d3.curveCardinal.tension(0.3)));
});

test("stacked layers meet exactly, with corners and pins too", () => {
  const rows = series(8).map(([x, y], i) => ({ x, a: y + 300, b: 20 + i * i }));
  const at = { 2: { corner: true }, 5: { handleOut: [3, 9] } };
  const area = d3
    .area()
    .x((d) => d.data.x)
    .y0((d) => d[0])
    .y1((d) => d[1])
    .curve(curveThrough({ at }));
  const [lower, upper] = d3
    .stack()
    .keys(["a", "b"])(rows)
    .map((layer) => area(layer).split("L"));
  const reversed = numbersIn(upper[1]).map((_, i, all) => all[all.length - 2 - (i & ~1) + (i & 1)]);
  near(reversed, numbersIn(lower[0]), 0.0011);
  assert.ok(numbersIn(lower[1]).every((value, i) => i % 2 === 0 || value === 0));
});

test("it serves closed and radial lines, and gaps in an area", () => {
  assert.equal(d3.line().curve(curveThrough({ closed: true }))(RING), svgPath(RING, { closed: true }));
  const spokes = [0, 1, 2, 3].map((i) => [((i + 1) * Math.PI) / 2, 3]);
  same(d3.lineRadial().curve(curveThrough({ closed: true }))(spokes), svgPath(RING, { closed: true }));
  const points = series(9).with(4, [45, NaN]);
  const defined = d3.area().defined(([, y]) => !Number.isNaN(y));
  assert.equal(d3.area().curve(curveThrough({ gaps: "split" }))(points), defined.curve(curveThrough())(points));
});

test("a bad option is refused before anything is drawn", () => {
  assert.throws(() => curveThrough({ alpha: 2 }), /alpha must be/);
  assert.throws(() => curveThrough({ gaps: "join" }), /gaps must be one of/);
  assert.throws(() => curveThrough({ digits: 2 }), /unknown option "digits"/);
});

test("passed without the call, as d3's own curves are, it is the default curve", () => {
  for (const shape of [d3.line(), d3.area(), d3.lineRadial()]) {
    assert.equal(shape.curve(curveThrough)(series(5)), shape.curve(curveThrough())(series(5)));
  }
});
