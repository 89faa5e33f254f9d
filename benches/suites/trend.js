// `trend` beside its peer. It runs in Node only.

import { execFileSync } from "node:child_process";
import { regressionLoess } from "d3-regression";
import { trend } from "../../dist/fit.js";
import * as drawings from "../../tests/support/drawings.js";
import { KINDS, ownChoice, scores } from "../../tests/support/trend-scorecard.js";
import { time } from "../measure.js";

const noisyWave = (count) =>
  drawings.jittered(
    drawings.sampled(count, (t) => [count * t, Math.sin(20 * t)]),
    0.45,
  );

export function trends() {
  const points = noisyWave(10_000);
  regressionLoess()(points.slice(0, 2000));
  const loess = time(() => regressionLoess()(points));
  return [
    ["trend, 10,000", "d3-regression loess", time(() => trend(points)), loess],
    ["trend at detail 20, 10,000", "d3-regression loess", time(() => trend(points, { detail: 20 })), loess],
  ];
}

/** Loess at its default bandwidth, as the polyline that a chart would draw. */
function loessCurve(points) {
  const line = regressionLoess()(points);
  return (x) => {
    const after = line.findIndex((point, i) => i > 0 && point[0] >= x);
    const [[x0, y0], [x1, y1]] = [line[after - 1], line[after]];
    return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
  };
}

/** Rows of the scorecard: the kind of series, then the median score and the 90th percentile of ours and of loess. */
export function trendScores() {
  return Object.entries(KINDS).map(([name, kind]) => {
    const figures = scores(kind, 100, [ownChoice, loessCurve]).flat();
    return [name, ...figures.map((figure) => figure.toFixed(2))];
  });
}

/** A row of the footprint table: how much a fresh process grows while `trend` sorts and smooths a million points. */
export function trendMemory() {
  const script = `import { trend } from "throughline/fit";
    const points = new Float64Array(2e6);
    for (let i = 0; i < points.length; i++) points[i] = Math.sin(i);
    trend(points.subarray(0, 2e4));
    const before = process.resourceUsage().maxRSS;
    trend(points);
    console.log((process.resourceUsage().maxRSS - before) / 1000);`;
  const cwd = new URL("../..", import.meta.url);
  const grown = Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd }));
  return ["Memory of trend, on 1,000,000 unsorted points of 16 MB", `${grown.toFixed(0)} MB`];
}
