// Reads the point forms into flat numbers, with NaN for what is missing. Rust checks their values.

import { kindOf, outOfRange, wrongType } from "./describe.js";
import { MAX_POINTS } from "./generated/contract.js";

export const MAX_COORDINATES = 50_000_000;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The shape that points came in, and that results go back in. */
export interface Form {
  readonly kind: "flat" | "tuples" | "objects";
  /** Coordinates read from each point. */
  readonly dimensions: number;
  /** Whether they are objects with a z. Where only 2-D will do, that z must be 0, as a `DOMPoint`'s is. */
  readonly hasZ: boolean;
  readonly count: number;
}

type List = ArrayLike<unknown>;
type Keyed = Partial<Record<"x" | "y" | "z", unknown>>;

export function isList(value: unknown): value is List {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function isKeyed(value: unknown): value is Keyed {
  return typeof value === "object" && value !== null && ("x" in value || "y" in value);
}

export function isMissing(value: unknown): boolean {
  return value === null || value === undefined || value === "" || Number.isNaN(value);
}

/** Whether the points are an array with nothing in it to tell their form by. */
export function isFormless(points: unknown): boolean {
  return Array.isArray(points) && points.every((point) => point === null || point === undefined);
}

/** `name` is a point's index, or what else to call it. */
function label(name: number | string): string {
  return typeof name === "number" ? `point ${name}` : name;
}

export function toNumber(value: unknown, name: number | string): number {
  if (typeof value === "number") return value;
  const plain = typeof value === "string" ? value.trim() : value;
  if (isMissing(plain)) return NaN;
  if (typeof plain === "string" ? DECIMAL.test(plain) : kindOf(plain) === "Date") return Number(plain);
  throw wrongType(`each coordinate of ${label(name)}`, "a number, a numeric string or a Date", value);
}

/** Tells the form from the first point that is not missing. */
export function inspect(points: unknown, given: number | undefined, isPlanar: boolean): Form {
  if (!isList(points)) throw wrongType("points", "an array of points, or a flat array of coordinates", points);
  let index = 0;
  while (index < points.length && index <= MAX_POINTS && isMissing(points[index])) index++;
  const first = points[index];
  let kind: Form["kind"] = "flat";
  let dimensions = given ?? 2;
  let hasZ = false;
  if (isList(first)) {
    kind = "tuples";
    dimensions = first.length;
    if (dimensions < 2) throw wrongType(label(index), "a tuple of 2 or more coordinates", first);
  } else if (typeof first === "object" && first !== null && kindOf(first) !== "Date") {
    kind = "objects";
    hasZ = (first as Keyed).z !== undefined;
    dimensions = hasZ && !isPlanar ? 3 : 2;
  } else if (index === points.length && Array.isArray(points)) {
    // With no point to go by, `dimensions` suggests a flat array, unless the array holds nothing but nulls.
    if (given === undefined || (index > 0 && isFormless(points))) kind = "tuples";
  }
  if (dimensions !== (given ?? dimensions)) throw outOfRange("dimensions", `${dimensions}, as the points have`, given);
  if (isPlanar && dimensions > 2) {
    throw new RangeError(`${label(index)} has ${dimensions} coordinates, but this needs 2-D points: pass only x and y`);
  }
  const count = kind === "flat" ? points.length / dimensions : points.length;
  if (count > MAX_POINTS || count * dimensions > MAX_COORDINATES) {
    const limit = count > MAX_POINTS ? "5,000,000" : "50,000,000 coordinates";
    throw new RangeError(`${Math.floor(count)} points are over the limit of ${limit}: thin them, or fit them in parts`);
  }
  if (count % 1 !== 0) {
    throw new RangeError(
      `point ${Math.floor(count)} is incomplete: a flat array's length (${points.length}) ` +
        `must be a multiple of dimensions (${dimensions})`,
    );
  }
  return { kind, dimensions, hasZ, count };
}

/** Writes every coordinate to `to`, from `at` on. */
export function writePoints(points: List, form: Form, to: Float64Array, at: number): void {
  const { kind, dimensions, count } = form;
  if (kind === "flat") {
    if (ArrayBuffer.isView(points) && typeof points[0] === "number") to.set(points as ArrayLike<number>, at);
    else writeFlat(points, form, to, at);
    return;
  }
  // The tight loops take plain 2-D points, and stop at any other for `writePoint` to sort out.
  const tight = dimensions !== 2 || form.hasZ ? undefined : kind === "tuples" ? writeTuples : writeObjects;
  for (let i = 0; i < count; i++) {
    if (tight) i = tight(points, i, count, to, at);
    if (i < count) writePoint(points[i], i, form, to, at + i * dimensions);
  }
}

function writeFlat(points: List, { count, dimensions }: Form, to: Float64Array, at: number): void {
  for (let i = 0; i < count * dimensions; i++) {
    const value = points[i];
    to[at + i] = typeof value === "number" ? value : toNumber(value, Math.floor(i / dimensions));
  }
}

function writeTuples(points: List, i: number, count: number, to: Float64Array, at: number): number {
  for (; i < count; i++) {
    const point = points[i];
    if (!Array.isArray(point) || point.length !== 2) break;
    const x: unknown = point[0];
    const y: unknown = point[1];
    if (typeof x !== "number" || typeof y !== "number") break;
    to[at + 2 * i] = x;
    to[at + 2 * i + 1] = y;
  }
  return i;
}

function writeObjects(points: List, i: number, count: number, to: Float64Array, at: number): number {
  for (; i < count; i++) {
    const point = points[i] as Keyed | null | undefined;
    if (point === null || point === undefined) break;
    const { x, y, z } = point;
    if (typeof x !== "number" || typeof y !== "number" || z !== undefined) break;
    to[at + 2 * i] = x;
    to[at + 2 * i + 1] = y;
  }
  return i;
}

function writePoint(point: unknown, name: number | string, form: Form, to: Float64Array, at: number): void {
  const { kind, dimensions, hasZ } = form;
  if (isMissing(point)) {
    to.fill(NaN, at, at + dimensions);
  } else if (kind === "tuples") {
    if (!isList(point) || point.length !== dimensions) {
      throw wrongType(label(name), `a tuple of ${dimensions} coordinates`, point);
    }
    for (let k = 0; k < dimensions; k++) to[at + k] = toNumber(point[k], name);
  } else {
    if (!isKeyed(point) || (point.z !== undefined) !== hasZ) {
      throw wrongType(label(name), `an object with ${hasZ ? "x, y and z" : "x and y, and no z"}`, point);
    }
    to[at] = toNumber(point.x, name);
    to[at + 1] = toNumber(point.y, name);
    const z = hasZ ? toNumber(point.z, name) : 0;
    if (dimensions === 3) to[at + 2] = z;
    else if (z) throw new RangeError(`${label(name)} has a z, but this needs 2-D points: pass only x and y`);
  }
}

/** Reads a lone point or offset, as a tuple or an object. */
export function readPoint(point: unknown, name: string, dimensions: number, mayBeMissing = false): Float64Array {
  const kind = isKeyed(point) && dimensions <= 3 ? "objects" : "tuples";
  const hasZ = dimensions === 3 || (isKeyed(point) && point.z !== undefined);
  const numbers = new Float64Array(dimensions);
  writePoint(point, name, { kind, dimensions, hasZ, count: 1 }, numbers, 0);
  if (mayBeMissing || !numbers.includes(NaN)) return numbers;
  throw new TypeError(`${name} is missing a coordinate: give it ${dimensions} numbers`);
}
