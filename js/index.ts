export { getControlPoints } from "./control-points.js";
export { curveThrough, type CurveGenerator, type CurveThroughOptions } from "./d3.js";
export { interpolate } from "./function/interpolate.js";
export type { Interpolant, InterpolateOptions } from "./function/types.js";
export { drawSpline, svgPath, tracePath } from "./path.js";
export { Spline } from "./spline.js";
export type {
  SegmentRange,
  SplineBounds,
  SplineBounds3,
  SplineLocation,
  SplineLocation3,
  SplineOptions,
  SplinePathOptions,
} from "./spline-types.js";
export { stackCurves, type StackLayer, stackPaths } from "./stack.js";
export { toSvg } from "./to-svg.js";
export type * from "./types.js";
