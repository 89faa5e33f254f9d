// The fast lane into a d3 path writes just what the path's own methods would, and nothing else takes that lane.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as latest from "d3-path";
import * as first from "d3-path-1";
import * as earlier from "d3-path-3.1.0";
import * as d3 from "d3-shape";
import { curveThrough, stackCurves } from "throughline";
import { series } from "../support/values.js";

const VERBS = ["moveTo", "lineTo", "bezierCurveTo", "closePath"];
const DIGITS = [...Array(18).keys()];
const PATHS = [
  first.path,
  ...[earlier, latest].flatMap(({ path, pathRound }) => [path, ...DIGITS.map((digits) => () => pathRound(digits))]),
];

/** A context that can reach the path only through its public methods. */
const publicSideOf = (path) => Object.fromEntries(VERBS.map((verb) => [verb, path[verb].bind(path)]));

/** Draws twice on one path, with other commands around that depend on where it starts and ends. */
function scribble(path, shape, points, context = path) {
  path.rect(1, 2, 3, 4);
  shape.context(context)(points);
  path.arcTo(5, 60, 70, 8, 9);
  path.closePath();
  path.arcTo(50, 6, 7, 80, 9);
  shape(points);
  path.arc(1, 2, 3, 0, 1);
  return String(path);
}

function assertSameText(makePath, shape, points) {
  const slow = makePath();
  assert.equal(scribble(makePath(), shape, points), scribble(slow, shape, points, publicSideOf(slow)));
}

test("every version of d3-path gets its own text and its own position, at every digits", () => {
  const scaled = (scale, offset = 0) => series(6).map(([x, y]) => [x * scale + offset, y * scale]);
  const odd = [0.0005, -0.0005, 1.005, -2.5, -1e-9, 123456.789, 1e21, 7e99].map((y, x) => [x / 10, y]);
  const inputs = [
    scaled(1),
    scaled(1e-7),
    scaled(1e5),
    scaled(1, 1.7e12),
    odd,
    scaled(1).with(2, [25, NaN]),
    [[1, NaN]],
  ];
  const shapes = [d3.line().curve(curveThrough()), d3.area().curve(curveThrough({ method: "monotone" }))];
  for (const makePath of PATHS) {
    for (const shape of shapes) for (const points of inputs) assertSameText(makePath, shape, points);
    assertSameText(makePath, d3.line().curve(curveThrough({ closed: true })), scaled(1));
    const [curve] = stackCurves([0, 1, 2, 3, 4, 5], [[3, 1, 4, 1, 5, 9]]);
    assertSameText(makePath, d3.area().curve(curve), scaled(1));
  }
  assertSameText(() => latest.pathRound(3), shapes[1], series(2500));
});

test("an ordinary d3 path takes the fast lane", () => {
  for (const makePath of PATHS) {
    const path = makePath();
    let [text, writes] = ["", 0];
    const set = (value) => void ((text = value), writes++);
    Object.defineProperty(path, "_", { get: () => text, set });
    d3.line().curve(curveThrough()).context(path)(series(9));
    assert.deepEqual([writes, text.split("C").length], [1, 9]);
  }
});

test("a generator's own digits hold, and may change between drawings", () => {
  const [points, shape] = [series(5), d3.line().curve(curveThrough())];
  for (const digits of [3, 0, null, 1, 3]) {
    const path = digits === null ? latest.path() : latest.pathRound(digits);
    d3.line().curve(curveThrough()).context(publicSideOf(path))(points);
    assert.equal(shape.digits(digits)(points), String(path));
  }
});

test("a subclass, a replaced method and a lookalike get every call, and no probe", () => {
  const calls = [];
  const spy = (method) =>
    function (...numbers) {
      calls.push(numbers.length);
      return method.apply(this, numbers);
    };
  class Sub extends latest.Path {}
  class Lookalike {
    _ = "";
  }
  Sub.prototype.bezierCurveTo = spy(latest.Path.prototype.bezierCurveTo);
  for (const verb of VERBS) Lookalike.prototype[verb] = spy(() => {});
  const replaced = Object.assign(latest.path(), { bezierCurveTo: Sub.prototype.bezierCurveTo });
  const draw = (context) => (d3.line().curve(curveThrough()).context(context)(series(4)), calls.splice(0));
  assert.deepEqual(draw(latest.path()), []);
  assert.deepEqual(draw(new Sub()), [6, 6, 6]);
  assert.deepEqual(draw(replaced), [6, 6, 6]);
  assert.deepEqual(draw(new Lookalike()), [2, 6, 6, 6]);

  const original = latest.Path.prototype.moveTo;
  latest.Path.prototype.moveTo = spy(original);
  try {
    assert.deepEqual(draw(latest.path()), [2]);
  } finally {
    latest.Path.prototype.moveTo = original;
  }
});

test("a path that spells its numbers or its commands otherwise keeps its own way", () => {
  const shape = d3.area().curve(curveThrough());
  const spellings = [(v) => v.toFixed(3), (v) => Math.trunc(v * 1000) / 1000, (v) => v.toPrecision(3), (v) => ` ${v}`];
  for (const spell of spellings) {
    function _append(strings, ...numbers) {
      this._ += String.raw({ raw: strings }, ...numbers.map(spell));
    }
    assertSameText(() => Object.assign(latest.path(), { _append }), shape, series(5));
  }
});
