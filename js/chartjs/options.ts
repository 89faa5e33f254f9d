import { wrongType } from "../describe.js";
import { curveThrough, type CurveThroughOptions } from "../index.js";

/** The options of `curveThrough`. The method is `"monotone"` unless one is given, and runs along the index axis. */
export interface ThroughlineOptions extends Omit<CurveThroughOptions, "closed" | "gaps"> {
  /** At a missing point: break the line, or bridge it. If this is unset, Chart.js's `spanGaps` decides. */
  gaps?: "split" | "skip" | undefined;
}

/** A dataset's options laid over the chart's. A fault in them throws here, and not in the middle of a frame. */
export function optionsOfLine(chart: ThroughlineOptions, dataset: unknown, axis: "x" | "y"): ThroughlineOptions {
  if (dataset !== undefined && dataset !== true && typeof dataset !== "object") {
    throw wrongType("a dataset's throughline", "an object of options, or false", dataset);
  }
  const given = Object.entries(dataset ?? {}).filter(([, value]) => value !== undefined);
  const own: CurveThroughOptions = Object.fromEntries(given);
  const chartMethod = chart.method ?? "monotone";
  const method = own.method ?? chartMethod;
  // The parameters of one method are errors for another.
  const inherited = method === chartMethod ? chart : { smoothness: chart.smoothness, at: chart.at, gaps: chart.gaps };
  const options = { ...inherited, ...own, method };
  if (method === "monotone") options.axis ??= axis;
  if (options.closed) throw new TypeError("closed is not for Chart.js, whose lines always have two ends");
  curveThrough(options);
  // No data makes the plugin throw, so "error" breaks the line too.
  return { ...options, gaps: options.gaps === "error" ? "split" : options.gaps };
}
