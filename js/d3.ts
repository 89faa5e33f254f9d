import { core } from "./core.js";
import { type CurveGenerator, type Drawer, Gatherer, sendShape } from "./d3-generator.js";
import { drawOn } from "./d3-path.js";
import { CURVE_OPTIONS, type Given, readGaps, readObject } from "./options.js";
import { isContext } from "./path.js";
import { readRequest } from "./request.js";
import type { PathContext, TraceOptions } from "./types.js";

export type { CurveGenerator };

export interface CurveThroughOptions extends Omit<TraceOptions, "dimensions"> {
  /** At a missing or infinite point: start a new subpath, bridge it, or throw. @default "split" */
  gaps?: TraceOptions["gaps"];
}

/** Passed without the call, as d3's own curves are, it is the default curve: `d3.line().curve(curveThrough)`. */
export function curveThrough(context: PathContext): CurveGenerator;
/**
 * A curve for `d3.line()`, `d3.area()` and all else that takes one. It draws any data: unless `gaps` is `"error"`,
 * only a fault in the options throws, and it does so here. The indices of `at` count from the start of each run of
 * defined points.
 *
 * @example
 * d3.line().curve(curveThrough({ method: "monotone" }));
 */
export function curveThrough(options?: CurveThroughOptions): (context: PathContext) => CurveGenerator;
export function curveThrough(options?: unknown): CurveGenerator | ((context: PathContext) => CurveGenerator) {
  if (isContext(options)) return curveThrough()(options);
  const draw = drawerOf(readObject(options, "options", CURVE_OPTIONS, ["gaps"]));
  // Drawing no points has Rust check the options now, instead of in the middle of a render.
  const nowhere = { moveTo: ignore, lineTo: ignore, bezierCurveTo: ignore, closePath: ignore };
  draw(nowhere, { coordinates: new Float64Array(0), count: 0, topCount: 0, isArea: false });
  return (context) => new Gatherer(context, draw);
}

/** What draws each line or area of a curve with these options. */
export function drawerOf(given: Given): Drawer {
  const record = Float64Array.from(readRequest([], given, true).options);
  const gaps = readGaps(given.gaps === undefined ? { gaps: "split" } : given);
  return (context, shape) => {
    drawOn(context, (receiver, digits) =>
      core.use((engine) => {
        const length = sendShape(engine, record, shape);
        const wasm = engine.begin(receiver);
        return engine.finish(wasm.traceChart(length, shape.topCount, Number(shape.isArea), gaps, digits));
      }),
    );
  };
}

function ignore(): void {
  // Nothing is drawn.
}
