// Seeded shapes whose true curve is known, and the points that a program, a mouse or a pen would give for them.
// A shape is `{ name, closed, cubics }`, in pixels, and a cubic is its four control points.

import { randomFrom, wholePixels } from "./drawings.js";
import { flatten } from "./stray.js";

const { PI, abs, atan2, ceil, cos, log, min, round, sin, sqrt, tan } = Math;
const TAU = 2 * PI;

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const polar = (radius, angle) => [radius * cos(angle), radius * sin(angle)];
const plus = ([x, y], [dx, dy]) => [x + dx, y + dy];
const between = (a, b, share) => [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
export const distance = (a, b) => sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
export const bearing = (a, b) => atan2(b[1] - a[1], b[0] - a[0]);
/** The turn from one bearing to another, from −π to π. */
export const turn = (from, to) => to - from - TAU * round((to - from) / TAU);
/** How far a point is to one side of the line through `origin` at a bearing. */
export const offset = (point, origin, angle) =>
  cos(angle) * (point[1] - origin[1]) - sin(angle) * (point[0] - origin[0]);

const edge = (from, to) => times(4, (k) => between(from, to, k / 3));

export function isStraight([from, first, second, to]) {
  return [first, second].every((control) => abs(offset(control, from, bearing(from, to))) < distance(from, to) / 1e4);
}

/** A turn of more than this is a corner. */
export const CORNER = PI / 18;

/** Whether a shape has a corner where its cubic `i` starts. */
export function startsAtCorner({ cubics, closed }, i) {
  // A control may lie on its knot, and then the next one gives the direction.
  const leaving = ([knot, ...rest]) =>
    bearing(
      knot,
      rest.find((point) => distance(knot, point) > 1e-9),
    );
  return (closed || i > 0) && abs(turn(leaving(cubics.at(i - 1).toReversed()) + PI, leaving(cubics[i]))) > CORNER;
}

/** Points at equal distances of about `step` along cubics, with both ends. Each has the index of its cubic too. */
export function evenly(cubics, step) {
  const dots = cubics.flatMap((cubic, i) => {
    const reach = distance(cubic[0], cubic[1]) + distance(cubic[1], cubic[2]) + distance(cubic[2], cubic[3]);
    return flatten([cubic], 4 + ceil(reach / step)).map(([x, y]) => [x, y, i]);
  });
  const lengths = [0];
  for (let i = 1; i < dots.length; i++) lengths.push(lengths[i - 1] + distance(dots[i - 1], dots[i]));
  const count = round(lengths.at(-1) / step) || 1;
  let next = 1;
  return times(count + 1, (i) => {
    const wanted = (lengths.at(-1) * i) / count;
    while (lengths[next] < wanted && next + 1 < dots.length) next++;
    const [x, y] = between(
      dots[next - 1],
      dots[next],
      (wanted - lengths[next - 1]) / (lengths[next] - lengths[next - 1] || 1),
    );
    return [x, y, dots[next][2]];
  });
}

/** A closed polygon, with its corners rounded to a radius. */
function polygon(vertices, radius = 0) {
  const arcs = vertices.map((vertex, i) => {
    const [back, ahead] = [vertices.at(i - 1), vertices[(i + 1) % vertices.length]].map((to) => bearing(vertex, to));
    const angle = abs(turn(back + PI, ahead));
    const [outer, handle] = [radius * tan(angle / 2), (4 / 3) * radius * tan(angle / 4)];
    return [polar(outer, back), polar(outer - handle, back), polar(outer - handle, ahead), polar(outer, ahead)].map(
      (step) => plus(vertex, step),
    );
  });
  return arcs
    .flatMap((arc, i) => [edge(arcs.at(i - 1)[3], arc[0]), arc])
    .filter(([from, , , to]) => distance(from, to) > 1e-6);
}

/** A smooth curve, for t from 0 to 1, as many small cubics. */
function smooth(at) {
  const [count, nudge] = [96, 1e-6];
  const control = (t, side) => between(at(t), at(t + side * nudge), 1 / (3 * count * nudge));
  return times(count, (i) => [at(i / count), control(i / count, 1), control((i + 1) / count, -1), at((i + 1) / count)]);
}

export function roundedBox(width, height, radius) {
  // prettier-ignore
  return { closed: true, cubics: polygon([[0, 0], [width, 0], [width, height], [0, height]], radius) };
}

const box = (height, radius) => roundedBox(1, height, radius).cubics;
const spokes = (count, radiusAt) => times(count, (i) => polar(radiusAt(i), (TAU * i) / count));

// prettier-ignore
function arrow(tail) {
  const head = [[0.7, -0.07], [0.7, -0.2], [1, 0], [0.7, 0.2], [0.7, 0.07]];
  return [
    [[0, tail], [0, 0.4 * tail], [0.3, -0.07], head[0]],
    ...times(4, (i) => edge(head[i], head[i + 1])),
    [head[4], [0.4, 0.07], [0.14, 0.55 * tail], [0.14, tail]],
    edge([0.14, tail], [0, tail]),
  ];
}

/** Each is about 1 wide, and varies with two numbers from 0 to 1. */
const FAMILIES = {
  pill: (a) => box(0.2 + 0.3 * a, 0.1 + 0.15 * a),
  box: (a, b) => box(0.5 + 0.4 * a, 0.06 + 0.1 * b),
  gear: (a, b) =>
    polygon(
      spokes(4 * round(6 + 3 * a), (i) => (i % 4 < 2 ? 0.5 : 0.38)),
      b < 0.5 ? 0 : 0.03,
    ),
  star: (a, b) => polygon(spokes(2 * round(5 + 2 * a), (i) => (i % 2 ? 0.2 + 0.1 * b : 0.5))),
  arrow: (a) => arrow(0.35 + 0.3 * a),
  ellipse: (a) => smooth((t) => [0.5 * cos(TAU * t), min(0.2 + 0.35 * a, 0.5) * sin(TAU * t)]),
  flower: (a, b) => smooth((t) => polar(0.42 + (0.06 + 0.05 * b) * cos(round(4 + 2 * a) * TAU * t), TAU * t)),
  spiral: (a) => smooth((t) => polar(0.07 + 0.43 * t, (2 + a) * TAU * t)),
  ess: (a, b) => smooth((t) => [t - 0.15 * b * sin(2 * TAU * t), (0.2 + 0.15 * a) * sin(TAU * t)]),
  cursive: (a, b) =>
    smooth((t) => [
      1.18 * t + (0.13 + 0.04 * a) * sin(3 * TAU * t),
      (0.2 + 0.06 * b * sin(1.5 * TAU * t)) * cos(3 * TAU * t),
    ]),
};

/** `each` shapes of every family, from 90 to 400 pixels wide. One in three is upright. */
export function shapes(each, seed) {
  const random = randomFrom(seed);
  return Object.entries(FAMILIES).flatMap(([family, make]) =>
    times(each, (i) => {
      const width = 90 * (400 / 90) ** ((i + random()) / each);
      const [[c, s], shift] = [polar(width, i % 3 === 1 ? 0 : TAU * random()), [random(), random()]];
      const cubics = make(random(), random()).map((cubic) =>
        cubic.map(([x, y]) => plus([c * x - s * y, s * x + c * y], shift)),
      );
      return { name: `${family} ${round(width)}`, closed: distance(cubics[0][0], cubics.at(-1)[3]) < 1e-6, cubics };
    }),
  );
}

/** The points along each run of cubics, 2 pixels apart. A ring's last point is not its first again. */
function pointsAlong(runs, closed) {
  const points = runs.flatMap((run) => evenly(run, 2).slice(0, -1)).map(([x, y]) => [x, y]);
  return closed ? points : [...points, runs.at(-1).at(-1)[3]];
}

/** Points on every corner and between. A ring starts anywhere. */
function clean(shape, tolerance, random) {
  const runs = [];
  shape.cubics.forEach((cubic, i) =>
    i === 0 || startsAtCorner(shape, i) ? runs.push([cubic]) : runs.at(-1).push(cubic),
  );
  const points = pointsAlong(runs, shape.closed);
  const start = shape.closed ? Math.floor(random() * points.length) : 0;
  return [...points.slice(start), ...points.slice(0, start)];
}

/** The ways to turn a shape into points. Each takes the shape, the tolerance and a source of random numbers. */
export const INPUTS = {
  clean,
  pixels: (...given) => wholePixels(clean(...given)),

  /** Noise of a third of the tolerance, which is alike for about 10 pixels. */
  jitter(shape, tolerance, random) {
    const points = clean(shape, tolerance, random);
    const kicks = points.map(() => polar((tolerance / 3) * sqrt(-log(1 - random())), TAU * random()));
    // The squares of these add up to 1, so the noise keeps its size.
    const weights = [1 / 6, 3 / 6, 4 / 6, 3 / 6, 1 / 6];
    return points.map((point, i) =>
      weights.reduce(
        (sum, weight, k) =>
          plus(
            sum,
            kicks.at(i - k).map((value) => weight * value),
          ),
        point,
      ),
    );
  },

  /** A quarter of the tolerance, in waves of 30 to 90 pixels, as from a pen whose driver smooths. */
  tremor(shape, tolerance, random) {
    const points = clean(shape, tolerance, random);
    const wave = () => {
      const [cycles, phase] = [round(points.length / (15 + 30 * random())) || 1, random()];
      return (i) => (tolerance / sqrt(48)) * sin(TAU * ((cycles * i) / points.length + phase));
    };
    const waves = times(2, () => times(3, wave));
    return points.map((point, i) => point.map((value, k) => waves[k].reduce((sum, at) => sum + at(i), value)));
  },

  /** As a program flattens a letter: each straight edge is one edge of the polyline. */
  outlines: ({ cubics }) => cubics.flatMap((cubic) => (isStraight(cubic) ? [cubic[0]] : pointsAlong([[cubic]], true))),
};
