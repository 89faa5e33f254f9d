import type { Chart, LineElement } from "chart.js";
import type { Knot, Line } from "./line.js";

/**
 * For `fill: "stack"`, Chart.js joins the points of the line below with straight edges, which leaves slivers beside a
 * curve. Naming that line's dataset fills the same area along its curve. Where the line below has gaps, only "stack"
 * reaches down through them, so it is kept.
 */
export function fillToLinesBelow(chart: Chart, lines: readonly Line[]): void {
  for (const { meta, element } of lines) {
    const { fill } = element.options;
    if (fill !== "stack" && (fill as { target?: unknown } | null | undefined)?.target !== "stack") continue;
    const stack =
      meta.vScale?.getMatchingVisibleMetas("line").filter(({ index }) => chart.isDatasetVisible(index)) ?? [];
    const place = stack.indexOf(meta);
    if (place < 1 || !runsUnder(stack[place - 1].dataset as LineElement, element)) continue;
    const target = stack[place - 1].index;
    // At this `drawTime`, Chart.js takes a target of 0 for no fill.
    if (target === 0 && chart.options.plugins?.filler?.drawTime === "beforeDraw") continue;
    element.options.fill = typeof fill === "object" ? { ...fill, target } : target;
  }
}

/** Whether `lower` is drawn wherever `upper` is. */
function runsUnder(lower: LineElement, upper: LineElement): boolean {
  const points = lower.points as (Knot | undefined)[];
  return (upper.points as Knot[]).every(({ skip, stop }, i) => {
    const point = points[i];
    return skip || (point && !point.skip && (stop || !point.stop));
  });
}
