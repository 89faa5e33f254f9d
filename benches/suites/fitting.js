// `simplify` beside its peers, and both fitters at scale. These read files, so they run in Node only.

import fitCurve from "fit-curve";
import paper from "paper/dist/paper-core.js";
import { simplify, Stroke, trend } from "../../dist/fit.js";
import { getControlPoints } from "../../dist/index.js";
import * as drawings from "../../tests/support/drawings.js";
import { cases, FITTERS, scorecard, TARGETS } from "../../tests/support/simplify-scorecard.js";
import { cubicsOf, stray } from "../../tests/support/stray.js";
import { time, withCommas } from "../measure.js";

/** Every drawing is 600 across, so this is 1/300 of its size. */
const TOLERANCE = 2;

function paperPath(points) {
  const path = new paper.Path({ segments: points, insert: false });
  path.simplify(TOLERANCE ** 2);
  return path;
}

/** How each is called, and how to get cubics from its result. Both peers take the square of the tolerance. */
const OURS = [(points) => simplify(points, { tolerance: TOLERANCE }), (result) => cubicsOf(result, getControlPoints)];
const PEERS = {
  "fit-curve": [(points) => fitCurve(points, TOLERANCE ** 2), (cubics) => cubics],
  "paper.js simplify": [paperPath, ({ curves }) => curves.map((curve) => curve.points.map(({ x, y }) => [x, y]))],
};

/** Fits every line, and gives the time for all, their segments, and their worst true distance from the curve. */
function measure([call, toCubics], lines) {
  const results = lines.map(call).map(toCubics);
  const worst = Math.max(...lines.map((line, i) => stray(line, results[i])));
  return { time: time(() => lines.map(call)), segments: withCommas(results.flat().length), stray: worst.toFixed(2) };
}

export function simplifying() {
  paper.setup([1, 1]);
  const { circle, coasts, cursive, eight, jittered, onPage, scribble, spiral, wholePixels } = drawings;
  const strokes = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => onPage(scribble(600, seed)));
  const shapes = [circle(500), eight(800), spiral(1500), cursive(700), cursive(700, 5, 2)].map(onPage);
  const sets = {
    "8 clean strokes": strokes,
    "8 whole-pixel strokes": strokes.map(wholePixels),
    "5 shaky shapes": shapes.map((shape, i) => jittered(shape, 0.7, i + 1)),
    "10 coasts at 1:110m": coasts("110m", 10).map(onPage),
    "2 coasts at 1:50m": coasts("50m", 5).slice(3).map(onPage),
  };
  return Object.entries(sets).flatMap(([name, lines]) => {
    const ours = measure(OURS, lines);
    return Object.entries(PEERS).map(([peer, fitter]) => {
      const theirs = measure(fitter, lines);
      const note = `${ours.segments} segments against ${theirs.segments}; stray ${ours.stray} against ${theirs.stray}`;
      return [`simplify, ${name}`, peer, ours.time, theirs.time, note];
    });
  });
}

/** Rows of the scorecard: the kind of input, the fitter, and the mean of each measure. */
export function simplifyScores() {
  return Object.keys(TARGETS).flatMap((kind) => {
    const all = cases(kind, 2);
    return Object.entries(FITTERS).map(([name, fitter]) => {
      const { distance, angle, bent, kinks, blunted, segments } = scorecard(all, fitter);
      const shares = [bent, kinks, blunted].map((share) => `${Math.round(100 * share)}%`);
      return [kind, name, distance.toFixed(2), `${angle.toFixed(1)}°`, ...shares, segments.toFixed(1)];
    });
  });
}

/** One more point and a fit, late in a long stroke against early in it. */
export function growingStroke() {
  const [early, late] = [500, 20_000].map((start) => {
    const pen = (i) => [2 * i + 30 * Math.sin(i / 9), 60 * Math.sin(i / 13)].map(Math.round);
    const stroke = new Stroke();
    let count = 0;
    while (count < start) stroke.add(pen(count++));
    stroke.fit();
    const drawOn = () => {
      for (const end = count + 50; count < end; stroke.fit()) stroke.add(pen(count++));
    };
    return time(drawOn) / 50;
  });
  return [["Stroke, a point and a fit after 20,000", "itself, after 500", late, early]];
}

/** A million points in one call, against ten calls of 100,000. Linear time gives a ratio of 1, or above. */
export function fittingAtScale() {
  const onCircle = (angle, radius = 250) => [radius * Math.cos(angle), radius * Math.sin(angle)];
  const shake = (i) => Math.sin(i * i);
  const cases = {
    "simplify, one smooth arc": [(i, t) => onCircle(2 * t), simplify],
    "simplify, one shaky circle": [(i, t) => onCircle(2 * Math.PI * t, 250 + shake(i)), simplify],
    "simplify, an ever longer wave": [
      (i) => [i, 30 * Math.sin(i / 50)],
      (points) => simplify(points, { tolerance: 1 }),
    ],
    trend: [(i, t) => [i, Math.sin(20 * t) + shake(i) / 2], trend],
    "trend, unsorted": [(i, t) => [Math.sin(i), Math.sin(20 * t) + shake(i) / 2], trend],
  };
  return Object.entries(cases).map(([name, [pointAt, call]]) => {
    const [tenth, whole] = [1e5, 1e6].map((count) => {
      // No tuple is kept. Growing wasm memory starts a collection, and a million tuples would be timed with it.
      const flat = new Float64Array(2 * count);
      for (let i = 0; i < count; i++) flat.set(pointAt(i, i / count), 2 * i);
      return time(() => call(flat));
    });
    return [`${name}, 1,000,000`, "itself, 10 × 100,000", whole, 10 * tenth];
  });
}
