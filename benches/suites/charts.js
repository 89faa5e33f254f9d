// Charts beside their peers, and the methods beside each other. Each row is [work, peer, our µs, peer's µs].

import monotoneSpline from "@yr/monotone-cubic-spline";
import { area, curveMonotoneX, curveNatural, line, stack } from "d3-shape";
import { curveThrough, getControlPoints, stackCurves, stackPaths, svgPath, tracePath } from "../../dist/index.js";
import { race, read, series, withCommas } from "../measure.js";

const COUNTS = [12, 100, 10_000];
const TWINS = [
  ["natural", "d3 curveNatural", curveNatural],
  ["monotone", "d3 curveMonotoneX", curveMonotoneX],
];

function eachTwin(rowOf) {
  return TWINS.flatMap(([method, peer, curve]) => COUNTS.map((count) => rowOf({ method, peer, curve, count })));
}

/** The same d3 generator, with our curve and with d3's. */
export function throughD3() {
  return Object.entries({ line, area }).flatMap(([name, shape]) =>
    eachTwin(({ method, peer, curve, count }) => {
      const points = series(count);
      const draws = [curveThrough({ method }), curve].map((curve) => shape().curve(curve));
      const times = race(...draws.map((draw) => () => read(draw(points))));
      return [`d3.${name} with curveThrough, ${method}, ${withCommas(count)}`, peer, ...times];
    }),
  );
}

/** A context that only adds up its numbers hides none of the cost. A browser also gets a real canvas. */
export function tracing() {
  const sums = new Float64Array(1);
  const add = (a, b, c = 0, d = 0, e = 0, f = 0) => void (sums[0] += a + b + c + d + e + f);
  const ignore = () => {};
  const contexts = { summing: { moveTo: add, lineTo: add, bezierCurveTo: add, closePath: ignore, beginPath: ignore } };
  if (globalThis.OffscreenCanvas) contexts.canvas = new globalThis.OffscreenCanvas(960, 500).getContext("2d");
  return Object.entries(contexts).flatMap(([name, context]) =>
    eachTwin(({ method, peer, curve, count }) => {
      const [points, options, draw] = [series(count), { method }, line().curve(curve).context(context)];
      const times = race(
        () => (context.beginPath(), tracePath(context, points, options)),
        () => (context.beginPath(), draw(points)),
      );
      return [`tracePath, ${name}, ${method}, ${withCommas(count)}`, peer, ...times];
    }),
  );
}

export function methods() {
  const points = series(10_000);
  const flat = Float64Array.from(points.flat());
  const out = [new Float64Array(flat.length - 2), new Float64Array(flat.length - 2)];
  const kinds = {
    natural: {},
    monotone: { method: "monotone" },
    "catmull-rom": { method: "catmull-rom" },
    spencer: { method: "spencer" },
    "natural, axis x": { axis: "x" },
    "natural, alpha 0.5": { alpha: 0.5 },
    "natural, alpha 0.3": { alpha: 0.3 },
    hobby: { method: "hobby" },
  };
  const calls = Object.values(kinds).map((kind) => getControlPoints.bind(null, flat, { ...kind, out }));
  const [natural, ...others] = race(...calls);
  const names = Object.keys(kinds).slice(1);
  const peer = "@yr/monotone-cubic-spline";
  const controls = race(
    () => getControlPoints(points, kinds.monotone),
    () => monotoneSpline.points(points),
  );
  // The peer writes every digit, and leaves out one control point of each segment.
  const text = race(
    () => read(svgPath(points, { method: "monotone", digits: null })),
    () => read(monotoneSpline.svgPath(monotoneSpline.points(points))),
  );
  return [
    ...names.map((name, i) => [
      `getControlPoints, typed with out, ${name}, 10,000`,
      "itself, natural",
      others[i],
      natural,
    ]),
    ["getControlPoints, tuples, monotone, 10,000", peer, ...controls],
    ["svgPath, monotone, all digits, 10,000", peer, ...text],
  ];
}

/** Ten layers in which three values in ten are 0. Solving the stack is timed too. d3's layers cross, and ours do not. */
export function stacks() {
  return [12, 1000].flatMap((count) => {
    const [noise, x] = [series(10 * count), series(count).map(([x]) => x)];
    const rows = x.map((_, i) => noise.slice(10 * i, 10 * i + 10).map(([, y]) => Math.max(0, y - 150) / 7));
    const layers = stack().keys([...rows[0].keys()])(rows);
    const shape = () => area((_, i) => x[i]).y0(([low]) => low);
    const [ours, theirs] = [shape(), shape().curve(curveMonotoneX)];
    const [paths, curves, d3] = race(
      () => stackPaths(x, layers).map(read),
      () => stackCurves(x, layers).map((curve, i) => read(ours.curve(curve)(layers[i]))),
      () => layers.map((layer) => read(theirs(layer))),
    );
    return [
      [`stackPaths, 10 × ${withCommas(count)}`, "d3 curveMonotoneX", paths, d3],
      [`d3.area with stackCurves, 10 × ${withCommas(count)}`, "d3 curveMonotoneX", curves, d3],
    ];
  });
}
