import { MAX_COORDINATE, MAX_POINTS } from "../generated/contract.js";
import { readObject, readValue } from "../options.js";
import { type Form, isList, readPoint } from "../points.js";
import { emptyList, fillList } from "../results.js";
import type { Point, PointInput, PointObject } from "../types.js";
import { PER_KNOT, readIndices, readSettings, type SimplifiedShape } from "./knots.js";
import { fitter } from "./run.js";

export interface StrokeOptions {
  /** The farthest that the curve and the stroke may be from each other, in the units of the points. @default 2 */
  tolerance?: number | undefined;
}

/** A curve on objects or on tuples, as the points were. */
type Ink<P> = P extends PointObject ? SimplifiedShape<Point[]> : SimplifiedShape<[x: number, y: number][]>;

/**
 * `simplify` for a pen. Only the last few knots ever change, and the fitting that one more point needs does not grow
 * with the stroke. There is nothing to free.
 *
 * @example
 * const stroke = new Stroke({ tolerance: 2 });
 * svg.onpointermove = (event) => {
 *   stroke.add([event.offsetX, event.offsetY]);
 *   const { points, options } = stroke.fit();
 *   path.setAttribute("d", svgPath(points, options));
 * };
 */
export class Stroke<P extends PointInput = PointInput> {
  readonly #tolerance: number;
  #kind: Form["kind"] = "tuples";
  #count = 0;
  /** What wasm needs to carry on, as `src/bindings/simplify.rs` lays it out. New points go on its end. */
  #tail: number[] = [];
  #hasGrown = false;
  /** The knots' coordinates and their other numbers, as last fitted, and how many of the knots are final. */
  readonly #knots: [coordinates: number[], others: number[]] = [[], []];
  #settled = 0;

  constructor(options?: StrokeOptions) {
    this.#tolerance = readValue(readObject(options, "options", ["tolerance"]).tolerance, "tolerance", "number", 2);
    this.#fitTail();
  }

  /** Adds a tuple, or an object with x and y. No fitting is done yet. A bad point is refused, and changes nothing. */
  add(point: P): void {
    const name = `point ${this.#count}`;
    const [x, y] = readPoint(point, name, 2);
    if (Math.max(Math.abs(x), Math.abs(y)) > MAX_COORDINATE) {
      throw new RangeError(`${name} has a coordinate that is infinite or above 1e100 in size: scale it down`);
    }
    if (this.#count === MAX_POINTS) throw new RangeError(`${name} is over the limit of 5,000,000: start a new stroke`);
    if (this.#count === 0 && !isList(point)) this.#kind = "objects";
    this.#tail.push(x, y, this.#count++);
    this.#hasGrown = true;
  }

  /** The curve for all the points so far, in the form of the first. */
  fit(): Ink<P> {
    if (this.#hasGrown) this.#fitTail();
    const [coordinates, others] = this.#knots;
    const form: Form = { kind: this.#kind, dimensions: 2, hasZ: false, count: this.#count };
    const points = emptyList(form, coordinates.length);
    fillList(points, 0, form, new Float64Array(coordinates), 0, coordinates.length);
    return {
      points,
      options: { at: readSettings(others, form) },
      indices: readIndices(others),
    } as Ink<P>;
  }

  #fitTail(): void {
    const sent: Float64Array[] = [];
    const numbers = (channel: number, memory: Float64Array, start: number, length: number): void => {
      sent[channel] = memory.slice(start, start + length);
    };
    fitter.use((engine) => {
      const { length } = this.#tail;
      const at = engine.wasm.reserve_numbers(length) >>> 3;
      engine.memory.set(this.#tail, at);
      engine.finish(engine.begin({ numbers }).stroke(length, this.#tolerance, this.#count));
    });
    [2, PER_KNOT].forEach((perKnot, channel) => {
      this.#knots[channel].length = perKnot * this.#settled;
      for (const value of sent[channel]) this.#knots[channel].push(value);
    });
    this.#settled += sent[2][0];
    this.#tail = Array.from(sent[2].subarray(1));
    this.#hasGrown = false;
  }
}
