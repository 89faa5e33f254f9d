// `interpolate`, beside cubic-spline and three.js. Each row is [work, peer, our µs, peer's µs, note].

import CubicSpline from "cubic-spline";
import { CubicInterpolant } from "three";
import { interpolate } from "../../dist/index.js";
import { race, series, withCommas } from "../measure.js";

/** Lookups in one timed call. There are too many for the processor to learn their order. */
const LOOKUPS = 50_000;

const columns = (points) => [0, 1].map((k) => points.map((point) => point[k]));
const perLookup = (...works) => race(...works).map((time) => time / LOOKUPS);

/** An app has many functions, and an engine cannot specialise their shared code for any one of them. */
function useOthers() {
  const [xs, ys] = columns(series(9));
  for (const options of [{}, { period: 1000 }, { method: "monotone", outside: "linear" }, { smoothness: 0.5 }]) {
    const [one, two] = [interpolate(xs, ys, options), interpolate(xs, series(9), options)];
    const [theirs, three] = [new CubicSpline(xs, ys), new CubicInterpolant(xs, ys, 1)];
    for (let x = -100; x < 1100; x += 0.1) {
      two.into([0, 0], one(x) + two(x)[0] + one.slope(x));
      two.into(new Float32Array(2), theirs.at(Math.abs(x) % 800) + three.evaluate(x)[0]);
    }
  }
}

/** Random places among the knots. */
function placesIn(xs) {
  return Float64Array.from(series(LOOKUPS), ([, y]) => xs[0] + (y / 500) * (xs.at(-1) - xs[0]));
}

function sumOf(f, places) {
  let sum = 0;
  for (let i = 0; i < places.length; i++) sum += f(places[i]);
  return sum;
}

function sumAt(spline, places) {
  let sum = 0;
  for (let i = 0; i < places.length; i++) sum += spline.at(places[i]);
  return sum;
}

export function lookups() {
  useOthers();
  return [5, 1000].map((count) => {
    const [xs, ys] = columns(series(count));
    const [ours, theirs, places] = [interpolate(xs, ys), new CubicSpline(xs, ys), placesIn(xs)];
    const times = perLookup(
      () => sumOf(ours, places),
      () => sumAt(theirs, places),
    );
    return [`f(x) at random x, ${withCommas(count)} knots`, "cubic-spline", ...times];
  });
}

/** A clip of 10 seconds is played over and over. Both sides write into a `Float32Array`. */
export function keyframes() {
  useOthers();
  const times = Float32Array.from(series(50), ([x]) => x / 96);
  const values = Float32Array.from(series(200), ([, y]) => y);
  const [ours, theirs, out] = [interpolate(times, values), new CubicInterpolant(times, values, 4), new Float32Array(4)];
  const both = perLookup(
    () => {
      for (let frame = 0; frame < LOOKUPS; frame++) ours.into(out, (frame % 600) / 60);
    },
    () => {
      for (let frame = 0; frame < LOOKUPS; frame++) theirs.evaluate((frame % 600) / 60);
    },
  );
  return [["into, 4 channels at 60 frames a second, 50 keyframes", "three.js CubicInterpolant", ...both]];
}

export function growth() {
  const [small, large] = [1e5, 1e6].map((count) => Float64Array.from(series(count).flat()));
  const [tenth, whole] = race(
    () => interpolate(small),
    () => interpolate(large),
  );
  // One far knot puts all the others into a single bucket.
  const [xs, ys] = columns(series(1e5));
  const [even, crowded, places] = [interpolate(xs, ys), interpolate([...xs, 1e12], [...ys, 0]), placesIn(xs)];
  const times = perLookup(
    () => sumOf(crowded, places),
    () => sumOf(even, places),
  );
  return [
    ["interpolate, 1,000,000", "itself, 10 × 100,000", whole, 10 * tenth],
    ["f(x) at random x, 100,000 knots in one cluster", "itself, evenly spread", ...times],
  ];
}
