// A program in strict TypeScript, written against the second release, commit 39acbb7. It names every type that the
// package exported then, and must go on compiling. Never change it.

import { area } from "d3-shape";
import type * as Main from "throughline";
import { Spline, stackCurves, stackPaths, svgPath } from "throughline";
import type { ThroughLineElement } from "throughline/element";
import type * as Fit from "throughline/fit";
import { simplify, trend } from "throughline/fit";
import * as plain from "throughline/js";
import * as plainFit from "throughline/js/fit";
import { type ParsedPoint, type ParseOptions, parsePoints } from "throughline/parse";

export type PointTypes = [
  Main.Coordinate,
  Main.PointObject,
  Main.PointInput,
  Main.PointsLike<Main.Points>,
  Main.Point3,
];
export type OptionTypes = [Main.Method, Main.KnotOptions, Main.CurveOptions, Main.FitOptions, Main.ControlPointOptions];
export type PathTypes = [
  Main.TraceOptions,
  Main.TextOptions,
  Main.PathOptions,
  Main.SvgOptions,
  Main.SplinePathOptions,
];
export type DrawingTypes = [Main.PathContext, Main.StrokeContext, Main.CurveGenerator, Main.CurveThroughOptions];

const objects: Main.Point[] = [{ x: 0, y: 0 }];
const splineOptions: Main.SplineOptions = { gaps: "split", dimensions: 2, digits: null };
const [flat, track] = [new Spline(objects, splineOptions), new Spline(objects, { dimensions: 3 })];
export const changed: Main.SegmentRange[] = [track.insertKnot(track.pointCount, [0, 0, 1]), flat.removeKnot(0)];
export const places: [Main.SplineLocation, Main.SplineLocation3] = [flat.at(0), track.at(track.lengthAt(1))];
export const boxes: [Main.SplineBounds, Main.SplineBounds3] = [flat.bounds(), track.bounds()];

const layers: Main.StackLayer[] = [[1, null], new Float64Array(2)];
export const paths: string[] = stackPaths([new Date(), 1], layers, { digits: 1 });
area().curve(stackCurves([0, 1], layers)[0]);

const simplifyOptions: Fit.SimplifyOptions = { tolerance: undefined, closed: true };
const simplified: Fit.Simplified<Main.Point[]> = simplify(objects, simplifyOptions);
const knot: Fit.SimplifiedKnot<Main.Point[]> = simplified.options.at[0];
export const handle: Fit.Handle<Main.Point[]> | undefined = knot.handleIn ?? knot.handleOut;
const trendOptions: Fit.TrendOptions = { detail: 4 };
const smoothed: Fit.Trend<number[]> = trend([0, 0, 1, 1], trendOptions);
export const drawn = [svgPath(simplified.points, simplified.options), svgPath(smoothed.points, smoothed.options)];
export const withoutWasm: string = plain.svgPath(plainFit.trend(objects, { detail: smoothed.detail }).points);

const parseOptions: ParseOptions = { series: "A", columns: [0, "y"] };
export const parsed: ParsedPoint[] = parsePoints("", parseOptions);

const element: ThroughLineElement = document.createElement("through-line");
element.at = '{"0":{"corner":true}}';
element.options = { ...simplified.options, at: element.at };
