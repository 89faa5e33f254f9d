// `Stroke` as JavaScript sees it. `tests/rust/stroke.rs` holds the long sweeps.

import assert from "node:assert/strict";
import { test } from "node:test";
import { getControlPoints, svgPath } from "throughline";
import { Stroke } from "throughline/fit";
import { along, cursive, wholePixels } from "../support/drawings.js";
import { cubicsOf, stray } from "../support/stray.js";
import { near, objects, pairs } from "../support/values.js";

test("a stroke keeps the tolerance as it grows, and only its last knots change", () => {
  const points = wholePixels(cursive(240, 8, 2));
  const stroke = new Stroke({ tolerance: 1.5 });
  let before = stroke.fit();
  for (const [i, point] of points.entries()) {
    stroke.add(point);
    if (i % 8 !== 7) continue;
    const after = stroke.fit();
    for (let k = 0; k < before.points.length - 6; k++) {
      assert.deepEqual([after.points[k], after.options.at[k]], [before.points[k], before.options.at[k]]);
    }
    assert.deepEqual([after.points.at(-1), after.indices.at(-1)], [point, i]);
    before = after;
  }
  assert.ok(before.points.length > 10 && before.points.length < 30);
  assert.ok(stray(points, cubicsOf(before, getControlPoints)) <= 1.5);
});

test("a stroke's curve has the form of its first point, and is the caller's to change", () => {
  const stroke = new Stroke();
  assert.deepEqual(stroke.fit(), { points: [], options: { at: {} }, indices: [] });
  objects(along(pairs("0,0 30,0 30,30"), 1)).forEach((point) => stroke.add(point));
  stroke.fit().points[1].x = 99;
  const { points, options, indices } = stroke.fit();
  near([points[1], options.at[1].handleIn, indices], [{ x: 30, y: 0 }, { x: -10, y: 0 }, [0, 30, 60]]);
  assert.equal(svgPath(points, options), "M0,0C10,0,20,0,30,0C30,10,30,20,30,30");
});

test("bad input is refused by name, and loses nothing", () => {
  assert.throws(() => new Stroke({ tolerance: 0 }), { name: "RangeError", message: /^tolerance must be a finite/ });
  assert.throws(() => new Stroke({ closed: true }), { name: "TypeError", message: /^unknown option "closed"/ });
  const stroke = new Stroke();
  stroke.add([1, 2]);
  for (const [point, name, message] of [
    [null, "TypeError", /^point 1 is missing/],
    [[1, NaN], "TypeError", /^point 1 is missing/],
    [[1, 2, 3], "TypeError", /^point 1 must be a tuple of 2/],
    [[Infinity, 0], "RangeError", /^point 1 has a coordinate that is infinite/],
  ]) {
    assert.throws(() => stroke.add(point), { name, message });
  }
  stroke.add([7, 2]);
  assert.deepEqual(stroke.fit().points, pairs("1,2 7,2"));
});
