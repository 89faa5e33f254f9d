// Reads the two forms of a function's points into flat coordinates of its own.

import { copy } from "../arrays.js";
import { outOfRange, wrongType } from "../describe.js";
import type { Given } from "../options.js";
import { type Form, isList, writePoints } from "../points.js";
import { readRequest } from "../request.js";

/** The coordinates, and how many each point has. */
type Flat = [Float64Array, number];

export function listOf(value: unknown, name: string): ArrayLike<unknown> {
  if (isList(value)) return value;
  throw wrongType(name, "an array", value);
}

/** Without a `form`, it reads a list of single numbers. */
export function numbersOf(list: ArrayLike<unknown>, form?: Partial<Form>): Float64Array {
  const whole: Form = { kind: "flat", dimensions: 1, hasZ: false, count: list.length, ...form };
  const numbers = new Float64Array(whole.count * whole.dimensions);
  writePoints(list, whole, numbers, 0);
  return numbers;
}

export function flatten(points: unknown, { dimensions }: Given): Flat {
  const request = readRequest(points, { dimensions }, false);
  return [numbersOf(request.points, request.form), request.form.dimensions];
}

/** Puts each x before its value. */
export function zip(givenXs: unknown, givenValues: unknown, given: Given): Flat {
  const xs = numbersOf(listOf(givenXs, "xs"));
  const values = listOf(givenValues, "values");
  const count = xs.length;
  const tuple = Array.isArray(values) ? (values as unknown[]).find(isList) : undefined;
  const channels = count > 0 ? (tuple?.length ?? values.length / count) : 1;
  const size = channels + 1;
  if (channels < 1 || channels % 1 !== 0 || values.length !== (tuple ? count : count * channels)) {
    throw outOfRange("values", `as many numbers for each of the ${count} x`, values);
  }
  if (given.axis !== "x") throw outOfRange("axis", '"x" when the values are given apart', given.axis);
  if (size !== (given.dimensions ?? size))
    throw outOfRange("dimensions", `${size}, as the points have`, given.dimensions);
  const numbers = numbersOf(values, { kind: tuple ? "tuples" : "flat", dimensions: channels, count });
  const points = new Float64Array(count * size);
  for (let i = 0; i < count; i++) {
    points[i * size] = xs[i];
    copy(numbers, i * channels, points, i * size + 1, channels);
  }
  return [points, size];
}
