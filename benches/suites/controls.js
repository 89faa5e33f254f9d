// Control points of the default curve. d3 has no such function, so it draws into a context that sums what it is given.

import { curveNatural, line } from "d3-shape";
import paper from "paper/dist/paper-core.js";
import { getControlPoints, svgPath } from "../../dist/index.js";
import { read, row, series } from "../measure.js";
import { plainSolver } from "../plain-solver.js";

function typedCall(count) {
  const flat = Float64Array.from(series(count).flat());
  const options = { out: [new Float64Array(flat.length - 2), new Float64Array(flat.length - 2)] };
  return { flat, out: options.out, call: () => getControlPoints(flat, options) };
}

export function controls() {
  const tuples = series(10_000);
  const objects = tuples.map(([x, y]) => ({ x, y }));
  const sums = new Float64Array(1);
  const add = (a, b, c = 0, d = 0, e = 0, f = 0) => void (sums[0] += a + b + c + d + e + f);
  const summing = () => line().curve(curveNatural).context({ moveTo: add, lineTo: add, bezierCurveTo: add });
  const [sumTuples, sumObjects] = [
    summing(),
    summing()
      .x(({ x }) => x)
      .y(({ y }) => y),
  ];

  const [{ flat, out, call }, small] = [typedCall(10_000), typedCall(4)];
  const plain = out.map((list) => list.slice());
  plainSolver(flat, ...plain);
  const differs = (list, k) => list.some((v, i) => !(Math.abs(v - plain[k][i]) < 1e-9));
  if (call().some(differs)) throw new Error("the two solvers differ");

  paper.setup([1, 1]);
  const path = new paper.Path(tuples);
  const typed = "getControlPoints, typed with out";
  return [
    row(
      "getControlPoints, tuples, 10,000",
      "d3 curveNatural",
      () => getControlPoints(tuples),
      () => sumTuples(tuples),
    ),
    row(
      "getControlPoints, objects, 10,000",
      "d3 curveNatural",
      () => getControlPoints(objects),
      () => sumObjects(objects),
    ),
    row(
      "getControlPoints, objects, 10,000",
      "paper.js smooth",
      () => getControlPoints(objects),
      () => path.smooth({ type: "continuous" }),
    ),
    row(`${typed}, 10,000`, "d3 curveNatural", call, () => sumTuples(tuples), "Not alike: d3 reads tuples"),
    row(`${typed}, 10,000`, "plain JS solver", call, () => plainSolver(flat, ...plain)),
    row(`${typed}, 4`, "plain JS solver", small.call, () => plainSolver(small.flat, ...small.out)),
  ];
}

export function scaling() {
  const tenTimes = (work) => () => Array.from({ length: 10 }, work);
  const [million, tenth] = [series(1e6), series(1e5)];
  const peer = "itself, 10 × 100,000";
  return [
    row(
      "svgPath, 1,000,000",
      peer,
      () => read(svgPath(million)),
      tenTimes(() => read(svgPath(tenth))),
    ),
    row("getControlPoints, typed with out, 1,000,000", peer, typedCall(1e6).call, tenTimes(typedCall(1e5).call)),
  ];
}
