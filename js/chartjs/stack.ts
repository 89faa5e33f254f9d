// Fits the lines of one stack together, in pixels, so that log scales and animations keep them in order too.
//
// Chart.js stacks the points that have the same index value. Each such value is a column here. A line that has no
// point in a column is given a height there, on the straight way between its neighbours.

import { stackCurves } from "../index.js";
import { fitLine, isDrawn, type Knot, type Line } from "./line.js";

/** In pixels. Columns that an animation has put in one place are kept this far apart, so that each has a slope. */
const LEAST_WIDTH = 1e-6;

type Curve = ReturnType<typeof stackCurves>[number];
type Parsed = Record<"x" | "y", number>;

/** The points of a line that are drawn, and the index value of each. */
interface Edge {
  readonly line: Line;
  readonly knots: readonly Knot[];
  readonly values: readonly number[];
}

/** A name that the lines of one stack share, by Chart.js's own rule. Only plain monotone curves can join a stack. */
export function stackOf({ meta, axis, options }: Line): string | undefined {
  const { stack, iScale, vScale } = meta as Omit<Line["meta"], "stack"> & { stack?: string | number };
  const { stacked = stack !== undefined } = vScale?.options as { stacked?: boolean | "single" };
  if (!stacked || options.method !== "monotone" || options.axis !== axis || options.at) return undefined;
  return JSON.stringify([iScale?.id, vScale?.id, stack || meta.type]);
}

export function fitStack(lines: readonly Line[]): void {
  const edges = lines.map(edgeOf);
  const ordered = edges.filter(({ values }) => values.length > 1 && isInOrder(values));
  const together = ordered.length > 1 ? ordered : [];
  for (const edge of edges) if (!together.includes(edge)) fitLine(edge.line);
  if (together.length > 0) fitEdges(together);
}

function edgeOf(line: Line): Edge {
  const [knots, values]: [Knot[], number[]] = [[], []];
  // Chart.js offers this method to controllers. Pixels cannot replace it, since they are clamped and may be rounded.
  const controller = line.meta.controller as unknown as { getParsed(index: number): Parsed | undefined };
  (line.element.points as Knot[]).forEach((point, index) => {
    // Between a change to the data and the next update, a point may have no value.
    const parsed = controller.getParsed(index);
    if (!parsed || !isDrawn(point)) return;
    knots.push(point);
    values.push(parsed[line.axis]);
  });
  return { line, knots, values };
}

function isInOrder(values: readonly number[]): boolean {
  const direction = Math.sign(values[1] - values[0]);
  return values.every((value, i) => i === 0 || direction * (value - values[i - 1]) > 0);
}

function fitEdges(edges: readonly Edge[]): void {
  const { axis, meta } = edges[0].line;
  const { count, columns } = columnsOf(edges);
  const pixels = new Float64Array(count);
  edges.forEach(({ knots }, e) => {
    for (let i = 0; i < knots.length; i++) pixels[columns[e][i]] = knots[i][axis];
  });
  // In an animation the columns may pass one another. The distance travelled along them still ascends.
  const places = new Float64Array(count);
  for (let i = 1; i < count; i++)
    places[i] = places[i - 1] + Math.max(Math.abs(pixels[i] - pixels[i - 1]), LEAST_WIDTH);
  // Heights are taken from the scale's base, so that a layer gives way to those that it is stacked on.
  const basePixel = meta.vScale?.getBasePixel() ?? 0;
  const base = Number.isFinite(basePixel) ? basePixel : 0;
  const heights = edges.map((edge, e) => heightsOf(edge, columns[e], places, base));
  const slopes = slopesOf(places, heights);
  edges.forEach((edge, e) => {
    setControls(edge, columns[e], places, slopes[e]);
  });
}

/** How many distinct index values there are, and for each knot of each edge, the rank of its own. */
function columnsOf(edges: readonly Edge[]): { count: number; columns: number[][] } {
  const first = edges[0].values;
  // This is the usual case, and needs no sort.
  if (edges.every(({ values }) => values.length === first.length && values.every((value, i) => value === first[i]))) {
    const ranks = first.map((_, i) => i);
    return { count: first.length, columns: edges.map(() => ranks) };
  }
  const sorted = Float64Array.from(new Set(edges.flatMap(({ values }) => values))).sort();
  const ranks = new Map(Array.from(sorted, (value, rank) => [value, rank]));
  return { count: sorted.length, columns: edges.map(({ values }) => values.map((value) => ranks.get(value) ?? 0)) };
}

/** The edge's height in every column. Before its first knot and after its last, it is level. */
function heightsOf(
  { line, knots }: Edge,
  columns: readonly number[],
  places: Float64Array,
  base: number,
): Float64Array {
  const across = line.axis === "x" ? "y" : "x";
  const heights = new Float64Array(places.length).fill(NaN);
  for (let i = 0; i < knots.length; i++) heights[columns[i]] = knots[i][across] - base;
  let last = -1;
  for (let next = 0; next < heights.length; next++) {
    if (Number.isNaN(heights[next])) continue;
    if (last < 0) heights.fill(heights[next], 0, next);
    for (let i = last + 1; last >= 0 && i < next; i++) {
      const share = (places[i] - places[last]) / (places[next] - places[last]);
      heights[i] = heights[last] + share * (heights[next] - heights[last]);
    }
    last = next;
  }
  return heights.fill(heights[last], last);
}

/**
 * The slope of each edge in each column. A stack keeps any edges in order, however they are paired into layers, so each
 * layer here is two of the edges. That is half the work of giving every edge a layer of its own.
 */
function slopesOf(places: Float64Array, heights: readonly Float64Array[]): Float64Array[] {
  const pairs = heights.flatMap((first, e) => (e % 2 === 0 ? [[first, heights.at(e + 1) ?? first]] : []));
  const layers = pairs.map(([first, second]) => Array.from(first, (height, i) => [height, second[i]]));
  return stackCurves(places, layers).flatMap((curve, layer) => slopesOfLayer(curve, places, pairs[layer]));
}

/** Draws a layer's area, out along its second edge and back along its first, and reads the slopes off its controls. */
function slopesOfLayer(curve: Curve, places: Float64Array, heights: readonly Float64Array[]): Float64Array[] {
  const slopes = heights.map(() => new Float64Array(places.length));
  const last = places.length - 1;
  let [edge, column] = [1, 0];
  const bezierCurveTo = (_qx: number, qy: number, _rx: number, ry: number): void => {
    const next = edge === 1 ? column + 1 : column - 1;
    const third = (places[next] - places[column]) / 3;
    slopes[edge][column] = (qy - heights[edge][column]) / third;
    slopes[edge][next] = (heights[edge][next] - ry) / third;
    column = next;
  };
  const lineTo = (x: number, y: number): void => {
    const from = heights[edge][column];
    if (edge === 1 && column === last) edge = 0;
    else bezierCurveTo(x, (2 * from + y) / 3, x, (from + 2 * y) / 3);
  };
  const area = curve({ bezierCurveTo, lineTo, moveTo: () => undefined, closePath: () => undefined });
  area.areaStart();
  area.lineStart();
  for (let i = 0; i <= last; i++) area.point(places[i], heights[1][i]);
  area.lineEnd();
  area.lineStart();
  for (let i = last; i >= 0; i--) area.point(places[i], heights[0][i]);
  area.lineEnd();
  area.areaEnd();
  return slopes;
}

function setControls(
  { line, knots }: Edge,
  columns: readonly number[],
  places: Float64Array,
  slopes: Float64Array,
): void {
  const share = (line.options.smoothness ?? 1) / 3;
  const isAlongX = line.axis === "x";
  for (let i = 1; i < knots.length; i++) {
    const from = knots[i - 1];
    const to = knots[i];
    const run = share * (isAlongX ? to.x - from.x : to.y - from.y);
    const width = share * (places[columns[i]] - places[columns[i - 1]]);
    const leaving = width * slopes[columns[i - 1]];
    const arriving = width * slopes[columns[i]];
    from.cp2x = from.x + (isAlongX ? run : leaving);
    from.cp2y = from.y + (isAlongX ? leaving : run);
    to.cp1x = to.x - (isAlongX ? run : arriving);
    to.cp1y = to.y - (isAlongX ? arriving : run);
  }
}
