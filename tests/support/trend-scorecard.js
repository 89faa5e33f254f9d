// Scores the detail that `trend` chooses, on seeded series whose true curve is known.
//
// A curve's error is its root mean square distance from the truth, across the width of the chart. Its score is that
// error over the error of `trend` at the best detail for the very same series, so 1 is as good as hindsight.

import { getControlPoints } from "throughline";
import { trend } from "throughline/fit";
import { randomFrom } from "./drawings.js";
import { cubicsOf } from "./stray.js";

const { PI, cos, exp, log, sin, sqrt } = Math;

const waves = (count) => (x) => sin(2 * PI * count * x);
const bell = (middle, width) => (x) => exp(-(((x - middle) / width) ** 2));
const line = (x) => 1 + x;
const decay = (x) => exp(-5 * x);
const saturating = (x) => x / (x + 0.15);

/**
 * Each kind has a number of points, a true curve, and the most that its median score and its 90th percentile may be.
 * The x are evenly spaced from 0 to 1, unless they are `skewed`. The noise is one of:
 *
 * - `size`: normal, with an optional `correlation` between neighbours
 * - `funnel`: in proportion to the level, and skewed upward
 * - `isCount`: Poisson
 *
 * `extra` gives what is added to the point at an index besides.
 */
// prettier-ignore
export const KINDS = {
  "line": { count: 100, truth: line, size: 0.2, most: [1.1, 1.9] },
  "wave": { count: 200, truth: waves(3), size: 0.4, most: [1.1, 1.3] },
  "clean chirp": { count: 300, truth: (x) => waves(1 + 7 * x)(x), size: 0.1, most: [1.1, 1.2] },
  "quick wave": { count: 240, truth: waves(15), size: 0.2, most: [1.1, 1.2] },
  "bump": { count: 200, truth: bell(0.6, 0.04), size: 0.15, most: [1.1, 1.2] },
  "step": { count: 200, truth: (x) => Number(x >= 0.45), size: 0.1, most: [1.5, 1.7] },
  "saturating, 15 points": { count: 15, truth: saturating, size: 0.06, most: [1.2, 1.8] },
  "wave, correlated": { count: 400, truth: waves(2), size: 0.4, correlation: 0.7, most: [1.15, 1.5] },
  "decay, correlated": { count: 300, truth: decay, size: 0.1, correlation: 0.8, most: [1.15, 1.7] },
  "line, funnel": { count: 200, truth: (x) => x, skewed: true, funnel: 0.5, most: [1.2, 2] },
  "saturating, funnel": { count: 300, truth: saturating, skewed: true, funnel: 0.3, most: [1.7, 4.5] },
  "line, odd last": { count: 90, truth: line, size: 0.12, extra: (i) => -3 * (i === 89), most: [1.1, 1.2] },
  "decay, odd first": { count: 200, truth: decay, size: 0.04, extra: (i) => 3 * (i === 0), most: [1.1, 1.2] },
  "wave, odd middle": { count: 200, truth: waves(3), size: 0.2, extra: (i) => 40 * (i === 90), most: [1.1, 1.2] },
  "counts": { count: 80, truth: (x) => 0.2 + 20 * bell(0.35, 0.12)(x), isCount: true, most: [1.2, 1.7] },
  "growth under seasons": { count: 144, truth: (x) => 6 * x * x + sin(7 * x), size: 0.15, extra: (i) => 0.8 * sin((PI * i) / 6), most: [1.5, 1.7] },
  "peak on a slope": { count: 400, truth: (x) => x + bell(0.5, 0.012)(x), size: 0.03, most: [1.1, 1.6] },
};

/** One series of a kind, in order of x. */
function seriesOf({ count, truth, skewed, size, correlation = 0, funnel, isCount, extra = () => 0 }, random) {
  const normal = () => sqrt(-2 * log(1 - random())) * cos(2 * PI * random());
  const poisson = (mean) => {
    let events = 0;
    for (let product = random(); product > exp(-mean); product *= random()) events++;
    return events;
  };
  let noise = normal();
  const observe = (y) => {
    noise = correlation * noise + sqrt(1 - correlation ** 2) * normal();
    if (isCount) return poisson(y);
    return funnel ? y * exp(funnel * (noise - funnel / 2)) : y + size * noise;
  };
  const xs = Array.from({ length: count }, (_, i) => (skewed ? 0.08 * exp(normal()) : i / (count - 1)));
  return xs.sort((a, b) => a - b).map((x, i) => [x, observe(truth(x)) + extra(i)]);
}

/** What `trend` gave for tuples, as a function of x. */
export function functionOf(result) {
  const cubics = cubicsOf(result, getControlPoints);
  return (x) => {
    const [start, first, second, end] = cubics.find((cubic) => x <= cubic[3][0]) ?? cubics.at(-1);
    const t = (x - start[0]) / (end[0] - start[0]);
    return (1 - t) ** 3 * start[1] + 3 * t * (1 - t) * ((1 - t) * first[1] + t * second[1]) + t ** 3 * end[1];
  };
}

/** The middles of `count` equal stretches of the x of points that are in order. */
export const across = (points, count) =>
  Array.from({ length: count }, (_, i) => points[0][0] + ((points.at(-1)[0] - points[0][0]) * (i + 0.5)) / count);

/** The best detail is sought among these, from 2 to about 200. */
const DETAILS = Array.from({ length: 30 }, (_, i) => 1 + 1.2 ** i);

/**
 * The median score and the 90th percentile of each of `smoothers`, on `runs` series of a kind. A smoother takes points
 * and gives a function of x.
 */
export function scores(kind, runs, smoothers) {
  const random = randomFrom(1 + Object.values(KINDS).indexOf(kind));
  const rows = Array.from({ length: runs }, () => {
    const points = seriesOf(kind, random);
    const xs = across(points, 200);
    const errorOf = (curve) => Math.hypot(...xs.map((x) => curve(x) - kind.truth(x)));
    const errorAt = (detail) => errorOf(functionOf(trend(points, { detail })));
    const least = Math.min(...DETAILS.filter((detail) => detail < kind.count).map(errorAt));
    return smoothers.map((smoother) => errorOf(smoother(points)) / least);
  });
  return smoothers.map((_, column) => {
    const sorted = rows.map((row) => row[column]).sort((a, b) => a - b);
    return [0.5, 0.9].map((share) => sorted[Math.ceil(share * runs) - 1]);
  });
}

/** `trend` at its own choice of detail, as a smoother. */
export const ownChoice = (points) => functionOf(trend(points));
