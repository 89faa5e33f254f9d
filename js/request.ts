// A request is what Rust needs to fit a curve: the record of its options, and then its coordinates.

import type { Engine } from "./engine.js";
import type { MethodRow } from "./generated/contract.js";
import { type Given, NONE, readInteger } from "./options.js";
import { type Form, inspect, MAX_COORDINATES, writePoints } from "./points.js";
import { appendKnots, methodOf, writeHead } from "./record.js";

/** A curve's checked options, and its points as given. */
export interface Request {
  readonly points: ArrayLike<unknown>;
  readonly form: Form;
  readonly options: readonly number[];
  /** How many numbers the request takes up, counting both its options and its coordinates. */
  readonly length: number;
}

/** Kept for calls with no options, where reading them would be a tenth of the time of a short curve. */
let defaultMethod: MethodRow | undefined;

/** @param isPlanar Whether the caller needs 2-D points. Some methods need them whatever this says. */
export function readRequest(points: unknown, given: Given, isPlanar: boolean): Request {
  const method = given === NONE ? (defaultMethod ??= methodOf(given)) : methodOf(given);
  const options = given === NONE ? method.head.slice() : writeHead(given, method);
  const dimensions =
    given.dimensions === undefined ? undefined : readInteger(given.dimensions, "dimensions", 2, MAX_COORDINATES);
  const form = inspect(points, dimensions, isPlanar || method.isPlanar);
  if (given.at !== undefined) appendKnots(options, given.at, form.dimensions);
  return { points: points as ArrayLike<unknown>, form, options, length: options.length + form.count * form.dimensions };
}

export function writeRequest({ points, form, options }: Request, to: Float64Array, at: number): void {
  for (let i = 0; i < options.length; i++) to[at + i] = options[i];
  writePoints(points, form, to, at + options.length);
}

/** Puts a request where the engine's next call reads it, and gives its length. */
export function send(engine: Engine, request: Request): number {
  const at = engine.wasm.reserve_numbers(request.length) >>> 3;
  writeRequest(request, engine.memory, at);
  return request.length;
}
