// Lays out a stack's x and layers as `src/bindings/stack.rs` reads them. Rust checks their values and lengths.

import { wrongType } from "./describe.js";
import type { Engine } from "./engine.js";
import { MAX_POINTS } from "./generated/contract.js";
import { isList, isMissing, toNumber } from "./points.js";
import type { Coordinate } from "./types.js";

/**
 * One entry for each x: either `[low, high]` pairs, as `d3.stack()` gives, or plain values, which stack from 0 in
 * the order of their layers. A missing value is 0, and a pair with one end missing has no thickness.
 */
export type StackLayer = object & (ArrayLike<ArrayLike<Coordinate> & object> | ArrayLike<Coordinate>);

type List = ArrayLike<unknown>;

export interface StackRequest {
  readonly x: List;
  /** Each layer's entries, with how many numbers there are in one entry. */
  readonly layers: readonly (readonly [entries: List, width: 1 | 2])[];
  /** How many numbers the request takes up. */
  readonly length: number;
}

export function readStack(x: unknown, given: unknown): StackRequest {
  if (!isList(x)) throw wrongType("x", "an array of numbers or Dates", x);
  if (!Array.isArray(given)) throw wrongType("layers", "an array of layers", given);
  let [length, count] = [x.length, 0];
  const layers = Array.from(given, (entries: unknown, layer) => {
    if (!isList(entries)) throw wrongType(`layer ${layer}`, "an array of values or of [low, high] pairs", entries);
    let first = 0;
    while (first < entries.length && first <= MAX_POINTS && isMissing(entries[first])) first++;
    const width = isList(entries[first]) ? 2 : 1;
    length += 2 + width * entries.length;
    count += entries.length;
    return [entries, width] as const;
  });
  if (Math.max(x.length, count) > MAX_POINTS) {
    throw new RangeError(`the stack has over ${MAX_POINTS.toLocaleString("en")} entries in all: thin them`);
  }
  return { x, layers, length };
}

/** Puts a request where the engine's next call reads it, and gives the place in memory of its first number. */
export function sendStack(engine: Engine, { x, layers, length }: StackRequest): number {
  const start = engine.wasm.reserve_numbers(length) >>> 3;
  const to = engine.memory;
  let at = start;
  for (let i = 0; i < x.length; i++) to[at++] = read(x[i], i);
  layers.forEach(([entries, width], layer) => {
    to[at++] = width;
    to[at++] = entries.length;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      if (width === 1) {
        to[at++] = read(entry, i, layer);
      } else if (isList(entry) && entry.length === 2) {
        to[at++] = read(entry[0], i, layer);
        to[at++] = read(entry[1], i, layer);
      } else {
        throw wrongType(`layer ${layer} at index ${i}`, "a [low, high] pair, as the others there are", entry);
      }
    }
  });
  return start;
}

/** Reads a number of a layer, or else of x. */
function read(value: unknown, index: number, layer?: number): number {
  if (typeof value === "number") return value;
  const name = layer === undefined ? `x[${index}]` : `layer ${layer} at index ${index}`;
  try {
    return toNumber(value, name);
  } catch {
    // The message of `toNumber` speaks of a point's coordinates.
    throw wrongType(name, "a number, a numeric string or a Date", value);
  }
}
