// No data makes `curveThrough` throw or write NaN.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as d3 from "d3-shape";
import { curveThrough, svgPath } from "throughline";
import { near, numbersIn, pairs, seeded, series } from "../support/values.js";

const line = (options) => d3.line().curve(curveThrough(options));
const area = (options) => d3.area().curve(curveThrough(options));
const MONOTONE = { method: "monotone" };

test("a missing or infinite point splits the line, unless gaps says otherwise", () => {
  const points = series(9);
  for (const hole of [NaN, undefined, Infinity, -Infinity, 1e101]) {
    const holed = points.with(4, [45, hole]);
    assert.equal(line()(holed), svgPath(points.slice(0, 4)) + svgPath(points.slice(5)));
    assert.equal(line({ gaps: "skip" })(holed), svgPath(points.toSpliced(4, 1)));
    assert.throws(() => line({ gaps: "error" })(holed), /point 4/);
    assert.throws(() => area({ gaps: "error" }).y0((_, i) => holed[i][1])(points), /point 4/);
  }
  assert.equal(line()([[0, NaN]]), null);
});

test("where x turns back there is a corner, and each run is fitted by itself", () => {
  const straight = "M0,0C6.667,3.333,13.333,6.667,20,10C16.667,8.333,13.333,6.667,10,5C16.667,3.333,23.333,1.667,30,0";
  assert.equal(line(MONOTONE)(pairs("0,0 20,10 10,5 30,0")), straight);
  const runs = [pairs("0,0 10,40 30,45 50,10"), pairs("50,10 40,60 25,80"), pairs("25,80 60,90 70,20 90,25")];
  const points = runs.flatMap((run, i) => run.slice(i && 1));
  const swap = (points) => points.map(([x, y]) => [y, x]);
  for (const options of [MONOTONE, { axis: "x" }, { ...MONOTONE, gaps: "error" }, { ...MONOTONE, axis: "y" }]) {
    const place = options.axis === "y" ? swap : (points) => points;
    const alone = runs.map((run, i) => svgPath(place(run), options).replace(/^M[^C]*/, i ? "" : "$&"));
    assert.equal(line(options)(place(points)), alone.join(""));
  }
});

test("an area that skips a point leaves it out of its baseline too", () => {
  const points = series(7);
  const holed = points.map(([x, y], i) => [x, [0, 3, 6].includes(i) ? NaN : y]);
  const kept = holed.filter(([, y]) => !Number.isNaN(y));
  assert.equal(area({ gaps: "skip" })(holed), area()(kept));
  const band = (options) =>
    area(options)
      .y1(500)
      .y0(([, y]) => y);
  assert.equal(band({ gaps: "skip" })(holed), band()(kept));
  for (const gaps of ["skip", "split"]) assert.equal(area({ gaps })(points.map(([x]) => [x, NaN])), null);
});

test("a closed radial line or area over a whole turn has no seam", () => {
  const curve = curveThrough({ closed: true });
  for (const count of [3, 7, 12, 25]) {
    const spokes = Array.from({ length: count + 1 }, (_, i) => [i * ((2 * Math.PI) / count), 120 - (i % count)]);
    assert.equal(d3.lineRadial().curve(curve)(spokes), d3.lineRadial().curve(curve)(spokes.slice(0, -1)));
    const ring = d3.areaRadial().innerRadius(50).curve(curve)(spokes);
    assert.equal(ring.replace(/[^A-Z]/g, ""), `M${"C".repeat(count)}Z`.repeat(2));
  }
});

test("settings are checked at once, and those past the end of a line are ignored", () => {
  assert.throws(() => curveThrough({ at: { 9: { smoothness: -1 } } }), /at\[9\].smoothness must be/);
  assert.throws(() => curveThrough({ axis: "x", at: { 1: { handleIn: [0, 1] } } }), /non-zero along the axis/);
  const [points, corner] = [series(5), { corner: true }];
  assert.equal(line({ at: { 2: corner, 5: corner } })(points), svgPath(points, { at: { 2: corner } }));
});

test("an accessor may draw with the same curve, and one that throws spoils nothing", () => {
  const [curve, outer, inner] = [curveThrough(), series(200), series(5)];
  const nested = d3.line().y(([, y]) => (assert.equal(d3.line().curve(curve)(inner), svgPath(inner)), y));
  assert.equal(nested.curve(curve)(outer), svgPath(outer));
  const calls = [];
  const note = (...numbers) => calls.push(...numbers);
  const context = { moveTo: note, lineTo: note, bezierCurveTo: note, closePath: note };
  const shape = d3.area().curve(curve).context(context);
  assert.throws(() => shape([[0, 0], [1, 1], null]), TypeError);
  shape(inner);
  near(calls, numbersIn(area()(inner)), 0.00051);
});

test("a caller other than d3 may pass strings and dates, and null is missing", () => {
  const calls = [];
  const note = (...numbers) => calls.push(numbers.join());
  const generator = curveThrough({ gaps: "skip" })({
    moveTo: note,
    lineTo: note,
    bezierCurveTo: note,
    closePath: note,
  });
  generator.lineStart();
  for (const y of ["5", null, "", "abc", Symbol("y"), new Date(7)]) generator.point(1, y);
  generator.lineEnd();
  assert.deepEqual(calls, ["1,5", "1,7"]);
});

test("in a sweep of awkward data, every usable point is drawn and every number is finite", () => {
  const random = seeded(77);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const WILD = [NaN, undefined, "abc", Infinity, -Infinity, 0, -0, 1e308, -1e100, 1e100, 5e-324, 1e-300, 1.7e12];
  const next = (previous = 0) => {
    const kinds = [pick(WILD), previous, previous * (1 + 2 ** -52), previous - 5, previous + 9, 400 * random()];
    return pick([...kinds, previous + random()]);
  };
  const KINDS = [{}, { alpha: 0.3 }, { axis: "x" }, MONOTONE, { ...MONOTONE, axis: "y" }, { closed: true }].concat(
    ["catmull-rom", "spencer", "hobby"].flatMap((method) => [{ method }, { method, closed: true }]),
  );
  const at = { 1: { corner: true }, 3: { handleOut: [2, 30] }, 4: { smoothness: 0 } };
  const isUsable = (point) => point.every((value) => Math.abs(value) <= 1e100);
  let drawn = 0;
  for (let round = 0; round < 1500; round++) {
    const points = [];
    for (let count = pick([0, 1, 2, 3, 5, 12]); count > 0; count--) {
      points.push([0, 1, 2].map((k) => next(Number(points.at(-1)?.[k]) || 0)));
    }
    const options = { ...pick(KINDS), gaps: pick([undefined, "split", "skip"]), at: pick([undefined, at]) };
    const path = line(options).digits(null)(points) ?? "";
    const outline = area(options).y0((point) => point[2])(points) ?? "";
    for (const text of [path, outline]) assert.match(text, /^(M[-+.,\deLCZ]*)*$/, JSON.stringify([options, points]));
    const ends = new Set(path.split(/[A-Z]/).map((numbers) => numbers.split(",").slice(-2).join()));
    const usable = points.map((point) => point.slice(0, 2)).filter(isUsable);
    // A loop may drop a last point that is its first up to rounding.
    if (!options.closed) for (const point of usable) assert.ok(ends.has(point.join()), `${point} is not on ${path}`);
    drawn += usable.length;
  }
  assert.ok(drawn > 4000);
});
