import { core } from "./core.js";
import { type CurveGenerator, Gatherer, sendShape, type Shape } from "./d3-generator.js";
import { drawOn } from "./d3-path.js";
import { CURVE_OPTIONS, readGaps, readObject } from "./options.js";
import { readRequest } from "./request.js";
import type { PathContext, TraceOptions } from "./types.js";

export type { CurveGenerator };

export interface CurveThroughOptions extends Omit<TraceOptions, "dimensions"> {
  /** At a missing or infinite point: start a new subpath, bridge it, or throw. @default "split" */
  gaps?: TraceOptions["gaps"];
}

/**
 * A curve for `d3.line()`, `d3.area()` and all else that takes one. It draws any data: unless `gaps` is `"error"`,
 * only a fault in the options throws, and it does so here. The indices of `at` count from the start of each run of
 * defined points.
 *
 * @example
 * d3.line().curve(curveThrough({ method: "monotone" }));
 */
export function curveThrough(options?: CurveThroughOptions): (context: PathContext) => CurveGenerator {
  const given = readObject(options, "options", CURVE_OPTIONS, ["gaps"]);
  const record = Float64Array.from(readRequest([], given, true).options);
  const gaps = readGaps(given.gaps === undefined ? { gaps: "split" } : given);

  const draw = (context: PathContext, shape: Shape): void => {
    drawOn(context, (receiver, digits) =>
      core.use((engine) => {
        const length = sendShape(engine, record, shape);
        const wasm = engine.begin(receiver);
        return engine.finish(wasm.traceChart(length, shape.topCount, Number(shape.isArea), gaps, digits));
      }),
    );
  };
  // Drawing no points has Rust check the options now, instead of in the middle of a render.
  const nowhere = { moveTo: ignore, lineTo: ignore, bezierCurveTo: ignore, closePath: ignore };
  draw(nowhere, { coordinates: new Float64Array(0), count: 0, topCount: 0, isArea: false });
  return (context) => new Gatherer(context, draw);
}

function ignore(): void {
  // Nothing is drawn.
}
