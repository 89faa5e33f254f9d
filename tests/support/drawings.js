// Seeded drawings for `simplify`, about 600 across. The tests, the benchmark and the manual's pictures share them.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { feature } from "topojson-client";
import { seeded } from "./values.js";

const { PI, sin, cos } = Math;

/** A generator of numbers from 0 to 1, past the first few, which are tiny for a small seed. */
export function randomFrom(seed) {
  const random = seeded(seed);
  for (let i = 0; i < 4; i++) random();
  return random;
}

/** `count` points of a curve, for t from 0 to 1. */
export const sampled = (count, curve) => Array.from({ length: count }, (_, i) => curve(i / (count - 1)));

/** Moves each coordinate by up to `size` either way. */
export function jittered(points, size, seed = 1) {
  const random = randomFrom(seed);
  return points.map((point) => point.map((value) => value + size * (2 * random() - 1)));
}

export const wholePixels = (points) => points.map((point) => point.map(Math.round));

/** Points about `step` apart along the edges between these vertices. */
export function along(vertices, step) {
  const edges = vertices.slice(1).flatMap(([x1, y1], i) => {
    const [x0, y0] = vertices[i];
    const parts = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / step);
    return Array.from({ length: parts }, (_, k) => [x0 + ((x1 - x0) * k) / parts, y0 + ((y1 - y0) * k) / parts]);
  });
  return [...edges, vertices.at(-1)];
}

export const circle = (count, radius = 250) =>
  sampled(count, (t) => [300 + radius * cos(2 * PI * t), 300 + radius * sin(2 * PI * t)]);

export const eight = (count) => sampled(count, (t) => [300 + 280 * sin(2 * PI * t), 300 + 150 * sin(4 * PI * t)]);

export const spiral = (count, turns = 4) =>
  sampled(count, (t) => [300 + 280 * t * cos(2 * PI * turns * t), 300 + 280 * t * sin(2 * PI * turns * t)]);

/** Joined-up writing: a slanted row of arches that meet in cusps, or with `loops` above 1, in loops. */
export function cursive(count, arches = 5, loops = 1) {
  const radius = 560 / (2 * PI * arches);
  return sampled(count, (t) => {
    const angle = 2 * PI * arches * t;
    const height = 60 * (1 - cos(angle));
    return [10 + radius * (angle - loops * sin(angle)) + height / 4, 360 - height];
  });
}

/** A freehand scribble. The pen speeds up and slows down, as each coordinate is a sum of waves. */
export function scribble(count, seed) {
  const random = randomFrom(seed);
  const waves = () => {
    const parts = [1, 2, 3, 4].map((k) => [
      (140 * (0.5 + random() / 2)) / k,
      k * (4 + 5 * random()),
      2 * PI * random(),
    ]);
    return (t) => parts.reduce((sum, [size, rate, phase]) => sum + size * sin(rate * t + phase), 300);
  };
  const [x, y] = [waves(), waves()];
  return sampled(count, (t) => [x(t), y(t)]);
}

/** The outlines of the largest land masses in Natural Earth's map at a scale of "110m", "50m" or "10m". */
export function coasts(scale, count) {
  const file = createRequire(import.meta.url).resolve(`world-atlas/land-${scale}.json`);
  const world = JSON.parse(readFileSync(file, "utf8"));
  const rings = feature(world, world.objects.land).features.flatMap(({ geometry }) => geometry.coordinates.flat());
  return rings.sort((a, b) => b.length - a.length).slice(0, count);
}

export function boxOf(points) {
  const range = (k) =>
    points.reduce(([low, high], p) => [Math.min(low, p[k]), Math.max(high, p[k])], [Infinity, -Infinity]);
  const [[left, right], [top, bottom]] = [range(0), range(1)];
  return { left, top, width: right - left, height: bottom - top };
}

/** Longitudes and latitudes, scaled to be 600 across with north up. */
export function onPage(places) {
  const { left, top, width, height } = boxOf(places);
  const scale = 600 / Math.max(width, height);
  return places.map(([x, y]) => [(x - left) * scale, (top + height - y) * scale]);
}
