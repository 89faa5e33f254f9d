import { core } from "./core.js";
import { wrongType } from "./describe.js";
import { CURVE_OPTIONS, readDigits, readGaps, readObject } from "./options.js";
import { readRequest, send } from "./request.js";
import type { PathContext, PathOptions, Points, StrokeContext, TraceOptions } from "./types.js";

const TRACE_OPTIONS = ["dimensions", "gaps"];
const TEXT_OPTIONS = ["dimensions", "gaps", "digits"];
const VERBS = ["moveTo", "lineTo", "bezierCurveTo", "closePath"];

/**
 * SVG path data for a smooth curve through every point.
 *
 * @example
 * svgPath([[0, 0], [3, 3], [6, 0]]); // "M0,0C1,1.5,2,3,3,3C4,3,5,1.5,6,0"
 */
export function svgPath(points: Points, options?: PathOptions): string {
  const given = readObject(options, "options", CURVE_OPTIONS, TEXT_OPTIONS);
  const request = readRequest(points, given, true);
  const gaps = readGaps(given);
  const digits = readDigits(given);
  return core.use((engine) => {
    const length = send(engine, request);
    return engine.finish(engine.begin().svgPath(length, gaps, digits));
  });
}

/** Adds the curve to a canvas context, a `Path2D` or a `d3.path()`. On an error it adds nothing. */
export function tracePath(context: PathContext, points: Points, options?: TraceOptions): void {
  requireContext(context);
  const given = readObject(options, "options", CURVE_OPTIONS, TRACE_OPTIONS);
  const request = readRequest(points, given, true);
  const gaps = readGaps(given);
  core.use((engine) => {
    const length = send(engine, request);
    engine.finish(engine.begin({ context }).tracePath(length, gaps));
  });
}

/** Begins a path, traces the curve and strokes it, in the context's current style. */
export function drawSpline(context: StrokeContext, points: Points, options?: TraceOptions): void {
  requireMethods(context, [...VERBS, "beginPath", "stroke"]);
  // The path begins only once the points have passed, so that an error keeps the context's current path.
  let begin: (() => void) | undefined = () => {
    begin = undefined;
    context.beginPath();
  };
  const moveTo = (x: number, y: number): void => {
    begin?.();
    context.moveTo(x, y);
  };
  const lineTo = context.lineTo.bind(context);
  const bezierCurveTo = context.bezierCurveTo.bind(context);
  tracePath({ moveTo, lineTo, bezierCurveTo, closePath: context.closePath.bind(context) }, points, options);
  (begin as (() => void) | undefined)?.();
  context.stroke();
}

/** Whether it can be drawn on. Looking the methods up by name in a loop would take longer than a short curve. */
export function isContext(value: unknown): value is PathContext {
  const context = value as Partial<PathContext> | null | undefined;
  return (
    typeof context?.moveTo === "function" &&
    typeof context.lineTo === "function" &&
    typeof context.bezierCurveTo === "function" &&
    typeof context.closePath === "function"
  );
}

export function requireContext(context: unknown): void {
  if (!isContext(context)) requireMethods(context, VERBS);
}

function requireMethods(context: unknown, names: readonly string[]): void {
  if (!names.every((name) => typeof (context as Record<string, unknown> | undefined)?.[name] === "function")) {
    throw wrongType("context", `an object with the methods ${names.join(", ")}`, context);
  }
}
