// The library beside its peers, through the public API. Each row is [work, peer, our µs, peer's µs, target ratio].

import { curveCatmullRom, curveMonotoneX, curveNatural, line } from "d3-shape";
import { getControlPoints, Spline, svgPath } from "../dist/index.js";
import { race, series } from "./measure.js";
import { plainSolver } from "./plain-solver.js";

const n = (count) => count.toLocaleString("en");

function row(work, peer, ours, theirs, target) {
  return [work, peer, ...race(ours, theirs), target];
}

function text() {
  const compare = (method, name, curve, count, target, finish = (path) => path, note = "") => {
    const [points, draw, options] = [series(count), line().curve(curve), method ? { method } : undefined];
    const work = `svgPath, ${method ?? "natural"}, ${n(count)}${note}`;
    return row(
      work,
      `d3 ${name}`,
      () => finish(svgPath(points, options)),
      () => finish(draw(points)),
      target,
    );
  };
  // Both build their text in pieces, which the engine joins when it is first read.
  const read = (path) => path.charCodeAt(path.length >> 1);
  return [
    compare(undefined, "curveNatural", curveNatural, 4, 1.5),
    compare(undefined, "curveNatural", curveNatural, 100, 5),
    compare(undefined, "curveNatural", curveNatural, 10_000, 12),
    compare(undefined, "curveNatural", curveNatural, 10_000, 12, read, ", then read"),
    compare(undefined, "curveNatural", curveNatural, 1_000_000, 20),
    compare("catmull-rom", "curveCatmullRom", curveCatmullRom, 10_000, 8),
    compare("monotone", "curveMonotoneX", curveMonotoneX, 10_000, 8),
  ];
}

function typedCall(count) {
  const flat = Float64Array.from(series(count).flat());
  const options = { out: [new Float64Array(flat.length - 2), new Float64Array(flat.length - 2)] };
  return { flat, out: options.out, call: () => getControlPoints(flat, options) };
}

function controls(paper) {
  const points = series(10_000);
  const objects = points.map(([x, y]) => ({ x, y }));
  const sums = new Float64Array(1);
  const add = (a, b, c = 0, d = 0, e = 0, f = 0) => void (sums[0] += a + b + c + d + e + f);
  const summing = line().curve(curveNatural).context({ moveTo: add, lineTo: add, bezierCurveTo: add });
  const { flat, out, call } = typedCall(10_000);
  const scratch = new Float64Array(flat.length);
  const copy = () => {
    scratch.set(flat);
    out.forEach((list) => list.set(scratch.subarray(2)));
  };
  const plain = out.map((list) => list.slice());
  plainSolver(flat, ...plain);
  if (call().some((list, k) => list.some((v, i) => !(Math.abs(v - plain[k][i]) < 1e-9))))
    throw new Error("solvers differ");
  const path = new paper.Path(points);
  const small = typedCall(4);
  const typed = "getControlPoints, typed with out";
  return [
    row(`${typed}, 10,000`, "d3 curveNatural, summing", call, () => summing(points), 20),
    row(
      "getControlPoints, objects, 10,000",
      "d3 curveNatural, summing",
      () => getControlPoints(objects),
      () => summing(points),
      2,
    ),
    row(`${typed}, 10,000`, "paper.js smooth", call, () => path.smooth({ type: "continuous" })),
    row(`${typed}, 10,000`, "plain JS solver", call, () => plainSolver(flat, ...plain)),
    row(`${typed}, 4`, "plain JS solver", small.call, () => plainSolver(small.flat, ...small.out)),
    row(`${typed}, 10,000`, "copying in and out", call, copy),
  ];
}

function scaling() {
  const tenTimes = (work) => () => Array.from({ length: 10 }, work);
  const [million, tenth] = [series(1e6), series(1e5)];
  return [
    row(
      "svgPath, 1,000,000",
      "itself, 10 × 100,000",
      () => svgPath(million),
      tenTimes(() => svgPath(tenth).length),
      0.5,
    ),
    row(
      "getControlPoints, typed, 1,000,000",
      "itself, 10 × 100,000",
      typedCall(1e6).call,
      tenTimes(typedCall(1e5).call),
      0.5,
    ),
  ];
}

/** Calls `visit` with a different knot and a new place for it each time. */
function wander(points, visit) {
  let step = 0;
  return () => {
    const index = (++step * 7919) % points.length;
    // Reading the old place from a million tuples would time the cache misses of the benchmark itself.
    return visit(index, [(index * 960) / points.length, (step * 37) % 499]);
  };
}

function splines(paper) {
  const points = series(1000);
  const smooth = (path) => (path.smooth({ type: "continuous" }), path);
  const [spline, path] = [new Spline(points), smooth(new paper.Path({ segments: points, insert: false }))];
  const ourMove = (curve, knots) => wander(knots, (index, to) => curve.moveKnot(index, to));
  const move = ourMove(spline, points);
  const theirMove = wander(points, (index, to) => ((path.segments[index].point = to), smooth(path)));
  const million = series(1e6);
  const freshPath = () => smooth(new paper.Path({ segments: points, insert: false }));
  const nearest = (find) => wander(points, (_, to) => find(to));
  return [
    row("moveKnot, 1,000", "paper.js move and smooth", move, theirMove, 3),
    row("moveKnot, 1,000,000", "itself at 1,000", ourMove(new Spline(million), million), move, 0.5),
    row(
      "new Spline and length, 1,000",
      "paper.js",
      () => new Spline(points).length(),
      () => freshPath().length,
      3,
    ),
    row(
      "moveKnot and length, 1,000",
      "paper.js",
      () => (move(), spline.length()),
      () => theirMove().length,
      3,
    ),
    row(
      "length again, 1,000",
      "paper.js",
      () => spline.length(),
      () => path.length,
    ),
    row(
      "nearest, 1,000",
      "paper.js",
      nearest((to) => spline.nearest(to)),
      nearest((to) => path.getNearestLocation(to)),
      3,
    ),
  ];
}

/** In microseconds: ours, then d3's. */
export function firstCalls() {
  return [svgPath, line().curve(curveNatural)].map((draw) => {
    const [points, start] = [series(4), performance.now()];
    draw(points);
    return 1000 * (performance.now() - start);
  });
}

export const SUITES = { text, controls, scaling, splines };
