export { getControlPoints } from "./control-points.js";
export { curveThrough, type CurveGenerator, type CurveThroughOptions } from "./d3.js";
export { drawSpline, svgPath, tracePath } from "./path.js";
export { Spline, type SplineLocation, type SplineOptions, type SplinePathOptions } from "./spline.js";
export { stackCurves, type StackLayer, stackPaths } from "./stack.js";
export { toSvg } from "./to-svg.js";
export type * from "./types.js";
