// Stacked areas that never cross. They have a wasm module of their own, so that other apps never download it.

import source, { type Wasm } from "../build/stack.js";
import { type CurveGenerator, type Drawer, Gatherer, sendShape, type Shape } from "./d3-generator.js";
import { drawOn } from "./d3-path.js";
import { drawerOf } from "./d3.js";
import { copy, Pool } from "./engine.js";
import { readDigits, readObject } from "./options.js";
import { readStack, sendStack, type StackLayer } from "./stack-request.js";
import type { Coordinate, PathContext, TextOptions } from "./types.js";

export type { StackLayer };

const stacks = /* @__PURE__ */ new Pool<Wasm>(source);

/**
 * SVG path data for the area of each layer of a stack. No edge overshoots, no layer's edges cross unless its data
 * do, and neighbours meet exactly.
 *
 * @param x Ascending or descending.
 * @example
 * const [lower, upper] = stackPaths([0, 100, 200], [[0, 10, 20], [0, 0, 40]]);
 */
export function stackPaths(
  x: ArrayLike<Coordinate> & object,
  layers: readonly StackLayer[],
  options?: TextOptions,
): string[] {
  const digits = readDigits(readObject(options, "options", ["digits"]));
  const request = readStack(x, layers);
  const lines = stacks.use((engine) => {
    sendStack(engine, request);
    return engine.finish(engine.begin().stackPaths(request.length, x.length, digits));
  });
  return lines.split("\n", layers.length);
}

/**
 * A d3 curve for each layer of a stack, with the same promises as {@link stackPaths}. Give `x` and `layers` in the
 * data's units: the curves then serve under any linear scales, for `d3.area()`, for `d3.line()` along either edge,
 * and for Recharts. Driven with other points, they draw monotone curves through those, and never throw.
 *
 * @example
 * const series = d3.stack().keys(keys)(rows);
 * const curves = stackCurves(rows.map((row) => row.date), series);
 * const paths = series.map((layer, i) => area.curve(curves[i])(layer));
 */
export function stackCurves(
  x: ArrayLike<Coordinate> & object,
  layers: readonly StackLayer[],
): ((context: PathContext) => CurveGenerator)[] {
  const request = readStack(x, layers);
  const count = x.length;
  // What `stackTrace` needs of each layer: the x, then the multiples and heights of its low edge, and of its high one.
  const kept: Float64Array[] = [];
  stacks.use((engine) => {
    const start = sendStack(engine, request);
    const numbers = (_channel: number, memory: Float64Array, multiples: number): void => {
      for (let layer = 0; layer < request.layers.length; layer++) {
        kept.push(new Float64Array(5 * count));
        copy(memory, start, kept[layer], 0, count);
        copy(memory, multiples + 4 * count * layer, kept[layer], count, 4 * count);
      }
    };
    engine.finish(engine.begin({ numbers }).stackMultiples(request.length, count));
  });
  const drawPlain = drawerOf({ method: "monotone" });
  return kept.map((layer) => {
    const draw: Drawer = (context, shape) => {
      if (!drawLayer(context, shape, layer)) drawPlain(context, shape);
    };
    return (context) => new Gatherer(context, draw);
  });
}

/** Draws nothing and gives false if the shape's points cannot be those of the layer. */
function drawLayer(context: PathContext, shape: Shape, layer: Float64Array): boolean {
  let isDrawn = false;
  drawOn(context, (receiver, digits) =>
    stacks.use((engine) => {
      const length = sendShape(engine, layer, shape);
      const wasm = engine.begin(receiver);
      isDrawn = wasm.stackTrace(length, layer.length / 5, shape.topCount, Number(shape.isArea), digits) !== 0;
      return engine.finish(0);
    }),
  );
  return isDrawn;
}
