// Gathers the points that d3-shape hands to a curve one by one, so that a whole line or area is fitted in one call.

import { kindOf } from "./describe.js";
import { copy, type Engine } from "./engine.js";
import type { PathContext } from "./types.js";

/** What d3-shape drives to draw a line or an area. */
export interface CurveGenerator {
  areaStart(): void;
  areaEnd(): void;
  lineStart(): void;
  lineEnd(): void;
  point(x: number, y: number): void;
}

/** A line, or an area's top line followed by its baseline. Both run the same way. */
export interface Shape {
  /** The x and y of each point. The array may be longer than they need, and is reused afterwards. */
  readonly coordinates: Float64Array;
  /** The number of points in all. */
  readonly count: number;
  readonly topCount: number;
  readonly isArea: boolean;
}

export type Drawer = (context: PathContext, shape: Shape) => void;

/** Puts `head` and then the shape's points where the engine's next call reads them, and gives their length. */
export function sendShape(engine: Engine, head: Float64Array, { coordinates, count }: Shape): number {
  const length = head.length + 2 * count;
  const at = engine.wasm.reserve_numbers(length) >>> 3;
  const { memory } = engine;
  copy(head, 0, memory, at, head.length);
  copy(coordinates, 0, memory, at + head.length, 2 * count);
  return length;
}

/** An array that has grown past this many numbers is not kept for the next shape. */
const MAX_SPARE = 500_000;
const NONE = /* @__PURE__ */ new Float64Array(0);

/** d3 makes a new generator for every path, and a new typed array would cost more than fitting a short one. */
let spare = NONE;

export class Gatherer implements CurveGenerator {
  readonly #context: PathContext;
  readonly #draw: Drawer;
  #coordinates = NONE;
  #length = 0;
  #isArea = false;
  /** How many numbers an area's top line takes up, once it has ended. Until then, −1. */
  #topLength = -1;

  constructor(context: PathContext, draw: Drawer) {
    this.#context = context;
    this.#draw = draw;
  }

  areaStart(): void {
    this.#isArea = true;
    this.#topLength = -1;
  }

  areaEnd(): void {
    this.#isArea = false;
    this.#topLength = -1;
  }

  lineStart(): void {
    if (this.#topLength >= 0) return;
    // An accessor may draw another path while this one is being gathered, so the spare array is taken, not shared.
    this.#coordinates = spare;
    this.#length = 0;
    spare = NONE;
  }

  point(x: number, y: number): void {
    const at = this.#length;
    const coordinates = at < this.#coordinates.length ? this.#coordinates : this.#grow();
    coordinates[at] = typeof x === "number" ? x : toCoordinate(x);
    coordinates[at + 1] = typeof y === "number" ? y : toCoordinate(y);
    this.#length = at + 2;
  }

  lineEnd(): void {
    const coordinates = this.#coordinates;
    const length = this.#length;
    const isArea = this.#isArea;
    if (isArea && this.#topLength < 0) {
      this.#topLength = length;
      return;
    }
    const topLength = isArea ? this.#topLength : length;
    this.#coordinates = NONE;
    this.#length = 0;
    this.#topLength = -1;
    // d3 gives the baseline from its last point to its first.
    reversePoints(coordinates, topLength, length);
    this.#draw(this.#context, { coordinates, count: length / 2, topCount: topLength / 2, isArea });
    if (coordinates.length <= MAX_SPARE) spare = coordinates;
  }

  #grow(): Float64Array {
    const larger = new Float64Array(Math.max(256, 2 * this.#length));
    larger.set(this.#coordinates);
    return (this.#coordinates = larger);
  }
}

/** d3 passes only numbers, but other callers may not. What is blank or cannot be read is missing, never 0. */
function toCoordinate(value: unknown): number {
  return kindOf(value) === "Date" || (typeof value === "string" && value.trim() !== "") ? Number(value) : NaN;
}

function reversePoints(coordinates: Float64Array, start: number, end: number): void {
  for (let low = start, high = end - 2; low < high; low += 2, high -= 2) {
    const x = coordinates[low];
    const y = coordinates[low + 1];
    coordinates[low] = coordinates[high];
    coordinates[low + 1] = coordinates[high + 1];
    coordinates[high] = x;
    coordinates[high + 1] = y;
  }
}
