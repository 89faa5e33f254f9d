// The entry `throughline/fit`: many points in, and a few knots out.

export type { Handle, Simplified, SimplifiedKnot, SimplifiedShape } from "./fit/knots.js";
export { type SimplifiedSeries, simplify, type SimplifyOptions, type SimplifySeriesOptions } from "./fit/simplify.js";
export { Stroke, type StrokeOptions } from "./fit/stroke.js";
export { type Trend, trend, type TrendOptions } from "./fit/trend.js";
