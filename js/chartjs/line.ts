// Fits one line of a chart by itself, in pixels, wherever an animation has put its points.

import type { ChartMeta, LineElement } from "chart.js";
import { curveThrough, type KnotOptions } from "../index.js";
import type { ThroughlineOptions } from "./options.js";

export interface Line {
  readonly meta: ChartMeta;
  readonly element: LineElement;
  /** The chart's index axis. */
  readonly axis: "x" | "y";
  readonly options: ThroughlineOptions;
}

/** A point of a line. `cp1` is the control point of the segment that arrives, and `cp2` that of the one that leaves. */
export interface Knot extends Record<"x" | "y" | "cp1x" | "cp1y" | "cp2x" | "cp2y", number> {
  /** The point is missing. */
  readonly skip?: boolean;
  /** The gap before it is too wide to span. */
  readonly stop?: boolean;
}

/** The library counts a larger coordinate as missing. */
const LARGEST = 1e100;

export function isDrawn({ skip, x, y }: Knot): boolean {
  return !skip && Math.abs(x) <= LARGEST && Math.abs(y) <= LARGEST;
}

export function fitLine({ element, options }: Line): void {
  const points = element.points as Knot[];
  const spansGaps = element.options.spanGaps === true;
  const at = spansGaps ? options.at : withCornersAtStops(points, options.at);
  const knots = points.filter(isDrawn);
  // The curve makes one call for each point that is drawn, in order.
  let next = 0;
  const bezierCurveTo = (qx: number, qy: number, rx: number, ry: number): void => {
    const from = knots[next - 1];
    const to = knots[next++];
    from.cp2x = qx;
    from.cp2y = qy;
    to.cp1x = rx;
    to.cp1y = ry;
  };
  const lineTo = (x: number, y: number): void => {
    const from = knots[next - 1];
    bezierCurveTo((2 * from.x + x) / 3, (2 * from.y + y) / 3, (from.x + 2 * x) / 3, (from.y + 2 * y) / 3);
  };
  // Chart.js leaves the segment across a gap undrawn, but with `segment` styles it may draw it after all.
  const moveTo = (x: number, y: number): void => {
    if (next === 0) next++;
    else lineTo(x, y);
  };
  const context = { moveTo, lineTo, bezierCurveTo, closePath: () => undefined };
  const curve = curveThrough({ ...options, at, gaps: spansGaps ? "skip" : "split" })(context);
  curve.lineStart();
  for (const point of points) curve.point(point.skip ? NaN : point.x, point.y);
  curve.lineEnd();
}

/** A number as `spanGaps` breaks the line before each point that has `stop`. Corners make both sides end there. */
function withCornersAtStops(points: readonly Knot[], given: ThroughlineOptions["at"]): ThroughlineOptions["at"] {
  let at: Record<number, KnotOptions | undefined> | undefined;
  for (let i = 1; i < points.length; i++) {
    if (!points[i].stop) continue;
    at ??= { ...given };
    for (const end of [i - 1, i]) at[end] = { ...at[end], corner: true };
  }
  return at ?? given;
}
