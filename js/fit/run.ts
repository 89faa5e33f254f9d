// Sends points to the wasm of `throughline/fit`, and gathers what comes back.

import source, { type Wasm } from "../../build/fit.js";
import { outOfRange } from "../describe.js";
import { Pool } from "../engine.js";
import { readValue } from "../options.js";
import { type Form, inspect, writePoints } from "../points.js";
import { emptyList, fillList, type PointList } from "../results.js";
import type { Points } from "../types.js";

export const fitter = /* @__PURE__ */ new Pool<Wasm>(source);

interface Answer {
  form: Form;
  knots: PointList;
  /** The other numbers that the export sent, as its file in `src/bindings/` lays them out. */
  extras: Float64Array;
}

/** Flat points may say that they are 2-D, as they do for `svgPath`. */
export function checkDimensions(value: unknown): void {
  if (readValue(value, "dimensions", "number", 2) !== 2) throw outOfRange("dimensions", "2", value);
}

/** Sends the points to wasm, and calls one of its exports with the number of their coordinates. */
export function run(points: Points, call: (wasm: Wasm, length: number) => number): Answer {
  const form = inspect(points, undefined, true);
  const answer: Answer = { form, knots: [], extras: new Float64Array(0) };
  const numbers = (channel: number, memory: Float64Array, start: number, length: number): void => {
    if (channel === 0) fillList((answer.knots = emptyList(form, length)), 0, form, memory, start, length);
    else answer.extras = memory.slice(start, start + length);
  };
  fitter.use((engine) => {
    const at = engine.wasm.reserve_numbers(2 * form.count) >>> 3;
    writePoints(points, form, engine.memory, at);
    engine.finish(call(engine.begin({ numbers }), 2 * form.count));
  });
  return answer;
}
