// The entry `throughline/fit`: many points in, and a few knots out.

export { type Handle, type Simplified, type SimplifiedKnot, simplify, type SimplifyOptions } from "./fit/simplify.js";
export { type Trend, trend, type TrendOptions } from "./fit/trend.js";
