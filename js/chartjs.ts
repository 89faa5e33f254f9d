// A Chart.js 4 plugin. Chart.js draws and fills a line from the control points that `LineElement.updateControlPoints`
// leaves on its points, so the plugin takes the place of that method on each line, and of nothing else.

import type { Chart, ChartMeta, ChartType, LineElement, Plugin } from "chart.js";
import { fillToLinesBelow } from "./chartjs/fill.js";
import { fitLine, type Line } from "./chartjs/line.js";
import { optionsOfLine, type ThroughlineOptions } from "./chartjs/options.js";
import { fitStack, stackOf } from "./chartjs/stack.js";

export type { ThroughlineOptions };

declare module "chart.js" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- A merged interface must repeat its parameters.
  interface PluginOptionsByType<TType extends ChartType> {
    throughline: ThroughlineOptions | false;
  }
  interface LineControllerDatasetOptions {
    /** Overrides `options.plugins.throughline`. With `false`, Chart.js draws this line. */
    throughline?: ThroughlineOptions | false | undefined;
  }
}

interface State {
  readonly lines: readonly Line[];
  /** Chart.js asks each line for its control points twice a frame, and the first request fits them all. */
  isFitted: boolean;
}

const states = /* @__PURE__ */ new WeakMap<Chart, State>();

/**
 * Draws and fills every line with a monotone curve. Stacked lines are solved together, so they never cross.
 *
 * @example
 * new Chart(canvas, { type: "line", data, plugins: [throughline] });
 */
export const throughline: Plugin<ChartType, ThroughlineOptions> = {
  id: "throughline",
  // The filler plugin reads each `fill` in `afterDatasetsUpdate`, and may come before this one.
  afterDatasetUpdate(chart, { index }, options) {
    if (index === chart.data.datasets.length - 1) adoptLines(chart, options);
  },
  afterDraw(chart) {
    const state = states.get(chart);
    if (state) state.isFitted = false;
  },
  stop: releaseLines,
};

function adoptLines(chart: Chart, chartOptions: ThroughlineOptions): void {
  releaseLines(chart);
  const lines = chart.data.datasets.flatMap((dataset, index): Line[] => {
    const meta: ChartMeta = chart.getDatasetMeta(index);
    const element = meta.dataset as LineElement | undefined;
    const own = "throughline" in dataset ? dataset.throughline : undefined;
    if (meta.type !== "line" || !element || element.options.stepped || own === false) return [];
    const axis = meta.iScale?.axis === "y" ? "y" : "x";
    return [{ meta, element, axis, options: optionsOfLine(chartOptions, own, axis) }];
  });
  const state = { lines, isFitted: false };
  states.set(chart, state);
  for (const { element } of lines) {
    element.updateControlPoints = () => {
      if (!state.isFitted) fitLines(lines.filter(({ meta }) => meta.visible));
      state.isFitted = true;
    };
  }
  fillToLinesBelow(chart, lines);
}

/** Uncovers the method of each line's class. The next update also puts back the options that were changed. */
function releaseLines(chart: Chart): void {
  for (const { element } of states.get(chart)?.lines ?? []) Reflect.deleteProperty(element, "updateControlPoints");
  states.delete(chart);
}

function fitLines(lines: readonly Line[]): void {
  const stacks = new Map<string, Line[]>();
  for (const line of lines) {
    const { element, options } = line;
    // Chart.js ignores control points unless a line has this mode or a tension. A hover may have reset it.
    element.options.cubicInterpolationMode = "monotone";
    if (options.gaps) element.options.spanGaps = options.gaps === "skip";
    const stack = stackOf(line);
    if (stack === undefined) fitLine(line);
    else stacks.set(stack, [...(stacks.get(stack) ?? []), line]);
  }
  for (const stack of stacks.values()) fitStack(stack);
}
