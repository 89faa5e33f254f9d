// Scores how much a fitted curve looks like the true one that its input came from. Lower is better throughout.

import fitCurve from "fit-curve";
import paper from "paper/dist/paper-core.js";
import { getControlPoints } from "throughline";
import { simplify } from "throughline/fit";
import { randomFrom } from "./drawings.js";
import { icons, letters } from "./outlines.js";
import {
  bearing,
  CORNER,
  distance,
  evenly,
  INPUTS,
  isStraight,
  offset,
  shapes,
  startsAtCorner,
  turn,
} from "./shapes.js";
import { cubicsOf } from "./stray.js";

const { PI, abs, ceil, max, min, sqrt } = Math;

/**
 * The most that each mean may be, for each kind of input.
 *
 * - `distance`: the root mean square distance from the truth, in tolerances
 * - `angle`: that of the tangent's error in degrees, more than 2 tolerances from any corner
 * - `bent`: the share of straight edges, over 10 tolerances long, that bow by over 1/20 of one
 * - `kinks`: the share of shapes with a false corner, a pinch or a small loop
 * - `blunted`: the share of shapes with a corner that was rounded off
 */
export const TARGETS = {
  clean: { distance: 0.1, angle: 1.3, bent: 0.05, kinks: 0.06, blunted: 0.04 },
  pixels: { distance: 0.18, angle: 2, bent: 0.15, kinks: 0.12, blunted: 0.1 },
  jitter: { distance: 0.25, angle: 2.8, bent: 0.3, kinks: 0.15, blunted: 0.12 },
  tremor: { distance: 0.25, angle: 2.8, bent: 0.3, kinks: 0.12, blunted: 0.12 },
  outlines: { distance: 0.1, angle: 1, bent: 0.05, kinks: 0.06, blunted: 0.1 },
};

/** Curves are compared in steps of a quarter of the tolerance, so this many steps are 2 tolerances. */
const NEARBY = 8;

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
const rootMeanSquare = (values) => sqrt(mean(values.map((value) => value * value)));

/** A curve as equal steps. Each knows its middle, its bearing, and how sharply the curve turns around it. */
class Track {
  constructor(cubics, tolerance, closed) {
    const dots = evenly(cubics, tolerance / 4);
    Object.assign(this, { closed, tolerance });
    this.steps = dots.slice(1).map((to, i) => {
      const from = dots[i];
      return {
        at: [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2],
        angle: bearing(from, to),
        cubic: from[2],
        sharpness: 0,
      };
    });
    this.steps.forEach((step, i) => {
      step.sharpness = abs(turn(this.step(i - 1).angle, step.angle) + turn(step.angle, this.step(i + 1).angle));
    });
  }

  step(i) {
    const { length } = this.steps;
    return this.steps[this.closed ? (i + 4 * length) % length : max(0, min(i, length - 1))];
  }

  /** For each step, the index of the nearest of another track. It looks only a little ahead, so crossings do not fool it. */
  twinsIn(other) {
    let twin = 0;
    return this.steps.map(({ at, angle }, i) => {
      const [from, to] = i === 0 && this.closed ? [0, other.steps.length] : [twin - 2 * NEARBY, twin + 5 * NEARBY];
      let least = Infinity;
      for (let k = from; k < to; k++) {
        const candidate = other.step(k);
        const square = (distance(at, candidate.at) / this.tolerance) ** 2;
        // The far side of a hairpin is near too, but heads the other way.
        const cost = square < least && abs(turn(angle, candidate.angle)) > 2 ? square + 2 : square;
        if (cost < least) {
          least = cost;
          twin = k;
        }
      }
      return (twin = this.closed ? twin : max(0, min(twin, other.steps.length - 1)));
    });
  }

  /** The typical distance from another track, and whether this one anywhere turns far more sharply than it. */
  against(other, twins) {
    const gaps = this.steps.map(({ at }, i) => {
      const twin = other.step(twins[i]);
      return max(abs(offset(at, twin.at, twin.angle)) / this.tolerance, distance(at, twin.at) / this.tolerance - 0.25);
    });
    const isSharper = ({ sharpness }, i) => {
      for (let k = -NEARBY; k <= NEARBY; k++)
        if (sharpness <= CORNER + 2 * other.step(twins[i] + k).sharpness) return false;
      return true;
    };
    return [rootMeanSquare(gaps), Number(this.steps.some(isSharper))];
  }
}

function score(shape, cubics, tolerance) {
  const [truth, fit] = [shape.cubics, cubics].map((curve) => new Track(curve, tolerance, shape.closed));
  const [inFit, inTruth] = [truth.twinsIn(fit), fit.twinsIn(truth)];
  const [[missed, blunted], [strayed, kinks]] = [truth.against(fit, inFit), fit.against(truth, inTruth)];

  const corners = shape.cubics.filter((_, i) => startsAtCorner(shape, i));
  const errors = fit.steps.flatMap(({ angle }, i) => {
    const twin = truth.step(inTruth[i]);
    return corners.some(([corner]) => distance(corner, twin.at) <= 2 * tolerance) ? [] : turn(twin.angle, angle);
  });

  const bows = shape.cubics.flatMap((cubic, index) => {
    if (!isStraight(cubic) || distance(cubic[0], cubic[3]) < 10 * tolerance) return [];
    const drawn = inFit.filter((_, i) => truth.steps[i].cubic === index).map((twin) => fit.step(twin).at);
    const middle = drawn.slice(ceil(drawn.length / 10), -ceil(drawn.length / 10));
    const sides = middle.map((point) => offset(point, middle[0], bearing(middle[0], middle.at(-1))));
    return Number(max(...sides) - min(...sides) > tolerance / 20);
  });

  const angle = (rootMeanSquare(errors) * 180) / PI;
  return {
    distance: max(missed, strayed),
    angle,
    bent: bows.length ? mean(bows) : undefined,
    kinks,
    blunted,
    segments: cubics.length,
  };
}

/** The shapes for a kind of input, each with its points at tolerances of 1, 2 and 3. */
export function cases(kind, seed = 1) {
  const random = randomFrom(seed);
  const all =
    kind === "outlines"
      ? [...letters("inter", "aegkrsBGQR25&"), ...letters("lora", "afgtyEJRS37"), ...icons(36, seed)]
      : shapes(6, seed);
  return all.flatMap((shape) =>
    [1, 2, 3].map((tolerance) => ({ shape, tolerance, points: INPUTS[kind](shape, tolerance, random) })),
  );
}

/** The mean of each measure, for a function from a case to cubics. */
export function scorecard(all, fitter) {
  const scores = all.map((each) => score(each.shape, fitter(each), each.tolerance));
  const meanOf = (measure) => mean(scores.map((row) => row[measure]).filter((value) => value !== undefined));
  return Object.fromEntries(Object.keys(scores[0]).map((measure) => [measure, meanOf(measure)]));
}

export const ours = ({ shape, points, tolerance }) =>
  cubicsOf(simplify(points, { tolerance, closed: shape.closed }), getControlPoints);

/** The peers know nothing of rings, so they are given the first point again. */
const asPolyline = ({ shape, points }) => (shape.closed ? [...points, points[0]] : points);
export const byFitCurve = (each) => fitCurve(asPolyline(each), each.tolerance ** 2);

function byPaper(each) {
  const path = new paper.Path({ segments: asPolyline(each), insert: false });
  path.simplify(each.tolerance ** 2);
  return path.curves.map((curve) => curve.points.map(({ x, y }) => [x, y]));
}

export const FITTERS = { simplify: ours, "fit-curve": byFitCurve, "paper.js": byPaper };
