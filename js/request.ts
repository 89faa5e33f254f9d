// Lays out a curve's options and points as `src/record.rs` reads them.

import { describe, kindOf, wrongType } from "./describe.js";
import type { Engine } from "./engine.js";
import { type Given, METHODS, optionsOf, readChoice, readInteger, readObject, readValue } from "./options.js";
import { type Form, inspect, readPoint, writePoints } from "./points.js";

/** Each method's alpha or tension, when not given. */
export const DEFAULTS: readonly number[] = [0, 0.5, 0.4, 0, 1];
const KNOT_OPTIONS = ["corner", "smoothness", "handleIn", "handleOut"];

/** A curve's checked options, and its points as given. */
export interface Request {
  readonly points: ArrayLike<unknown>;
  readonly form: Form;
  readonly options: readonly number[];
  /** Of the options and coordinates together. */
  readonly length: number;
}

/** Hobby's splines are planar whatever `isPlanar` says. */
export function readRequest(points: unknown, given: Given, isPlanar: boolean): Request {
  const options = readHead(given);
  const dimensions = given.dimensions === undefined ? undefined : readInteger(given.dimensions, "dimensions", 2, 5e7);
  const form = inspect(points, dimensions, isPlanar || given.method === "hobby");
  if (given.at !== undefined) appendKnots(options, given.at, form.dimensions);
  return { points: points as ArrayLike<unknown>, form, options, length: options.length + form.count * form.dimensions };
}

function readHead(given: Given): number[] {
  const { alpha, tension, axis } = given;
  const method = readChoice(given.method, "method", METHODS, 0);
  const closed = readValue(given.closed, "closed", "boolean", false);
  if (alpha !== undefined) requireUse("alpha", method, axis);
  if (tension !== undefined) requireUse("tension", method, axis);
  if (axis !== undefined) requireUse("axis", method, axis);
  if (closed) requireUse("closed", method, axis);
  return [
    method,
    readValue(alpha, "alpha", "number", readValue(tension, "tension", "number", DEFAULTS[method])),
    readChoice(axis, "axis", ["x", "y"], METHODS[method] === "monotone" ? 0 : -1),
    Number(closed),
    readValue(given.smoothness, "smoothness", "number", 1),
    0,
  ];
}

function requireUse(name: string, method: number, axis: unknown): void {
  const allowed = optionsOf(METHODS[method], axis);
  if (allowed.includes(name)) return;
  const user = METHODS[method] + (method === 0 && axis !== undefined ? " with an axis" : "");
  throw new TypeError(`${name} is not used by ${user}, which takes ${allowed.join(", ")}, smoothness and at`);
}

/** Each index with its settings, in ascending order. */
export function knotEntries(at: unknown): [number, Given][] {
  if (kindOf(at) !== "Object" && !Array.isArray(at)) throw wrongType("at", "an object of settings by index", at);
  return Object.entries(at as Given).map(([key, knot]) => {
    if (!/^(0|[1-9]\d{0,8})$/.test(key)) {
      throw new RangeError(`at has the key ${describe(key)}: use the index of a point, counted from 0`);
    }
    return [Number(key), readObject(knot, `at[${key}]`, KNOT_OPTIONS)];
  });
}

function appendKnots(options: number[], at: unknown, dimensions: number): void {
  const entries = knotEntries(at);
  options[options.length - 1] = entries.length;
  for (const [index, knot] of entries) {
    const name = `at[${index}].`;
    const corner = readValue(knot.corner, `${name}corner`, "boolean", false);
    options.push(index, Number(corner), readValue(knot.smoothness, `${name}smoothness`, "number", 1));
    for (const key of ["handleIn", "handleOut"]) {
      const pin = knot[key] === undefined ? undefined : readPoint(knot[key], name + key, dimensions);
      for (let k = 0; k < dimensions; k++) options.push(pin?.[k] ?? NaN);
    }
  }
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
