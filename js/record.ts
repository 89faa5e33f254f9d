// Options as the flat numbers of `src/record.rs`, and back. The names, places and defaults are generated from Rust.

import { describe, kindOf, wrongType } from "./describe.js";
import {
  CLOSED,
  DEFAULT_KNOT_SMOOTHNESS,
  DEFAULT_METHOD,
  HEAD,
  KNOT_COUNT,
  KNOT_OPTIONS,
  METHOD_ROWS,
  type MethodRow,
  METHODS,
  PARAMETERS,
  parametersOf,
  PLANAR_KNOT_SIZE,
  ROW,
  SMOOTHNESS,
} from "./generated/contract.js";
import { type Given, readChoice, readObject, readValue } from "./options.js";
import { readPoint } from "./points.js";
import type { CurveOptions, KnotOptions } from "./types.js";

/** The row of the table of methods that these options mean. Rows that share a name go by the parameters given. */
export function methodOf(given: Given): MethodRow {
  const name = given.method === undefined ? DEFAULT_METHOD : METHODS[readChoice(given.method, "method", METHODS)];
  let first = 0;
  while (METHOD_ROWS[first].name !== name) first++;
  let found = METHOD_ROWS[first];
  // Most calls give no parameter, and the search below would be a tenth of a short curve's time.
  if (parametersOf(given).every((value) => value === undefined)) return found;
  for (const row of METHOD_ROWS) {
    if (row.name === name && row.takes.every((name) => name === "closed" || given[name] !== undefined)) found = row;
  }
  return found;
}

/** Whether the row is the one that its name means when no parameter is given. */
function isFirst(row: MethodRow): boolean {
  return methodOf({ method: row.name }) === row;
}

function requireUse(name: string, row: MethodRow): void {
  if (row.takes.includes(name)) return;
  const user = isFirst(row) ? row.name : `${row.name} with an ${row.takes[0]}`;
  throw new TypeError(`${name} is not used by ${user}, which takes ${[...row.takes, "smoothness"].join(", ")} and at`);
}

/** The head of the record: every option but the knots' own settings. */
export function writeHead(given: Given, row: MethodRow): number[] {
  const head = row.head.slice();
  if (readValue(given.closed, "closed", "boolean", false)) {
    requireUse("closed", row);
    head[CLOSED] = 1;
  }
  const parameters = parametersOf(given);
  for (let i = 0; i < parameters.length; i++) {
    const value = parameters[i];
    if (value === undefined) continue;
    const { name, place, values } = PARAMETERS[i];
    requireUse(name, row);
    head[place] = values.length > 0 ? readChoice(value, name, values) : readValue(value, name, "number");
  }
  head[SMOOTHNESS] = readValue(given.smoothness, "smoothness", "number", head[SMOOTHNESS]);
  return head;
}

/** Each index of the option `at` with its settings, in ascending order. */
export function knotEntries(at: unknown): [number, Given][] {
  if (kindOf(at) !== "Object" && !Array.isArray(at)) throw wrongType("at", "an object of settings by index", at);
  return Object.entries(at as Given).map(([key, knot]) => {
    if (!/^(0|[1-9]\d{0,8})$/.test(key)) {
      throw new RangeError(`at has the key ${describe(key)}: use the index of a point, counted from 0`);
    }
    return [Number(key), readObject(knot, `at[${key}]`, KNOT_OPTIONS)];
  });
}

/** Completes a record that so far is only its head. */
export function appendKnots(record: number[], at: unknown, dimensions: number): void {
  const entries = knotEntries(at);
  record[KNOT_COUNT] = entries.length;
  for (const [index, knot] of entries) {
    const name = `at[${index}].`;
    const corner = readValue(knot.corner, `${name}corner`, "boolean", false);
    const smoothness = readValue(knot.smoothness, `${name}smoothness`, "number", DEFAULT_KNOT_SMOOTHNESS);
    record.push(index, Number(corner), smoothness);
    for (const key of ["handleIn", "handleOut"]) {
      const pin = knot[key] === undefined ? undefined : readPoint(knot[key], name + key, dimensions);
      for (let k = 0; k < dimensions; k++) record.push(pin?.[k] ?? NaN);
    }
  }
}

/** How many numbers the 2-D record at the start of `numbers` takes up. */
export function recordLength(numbers: Float64Array): number {
  return HEAD + PLANAR_KNOT_SIZE * numbers[KNOT_COUNT];
}

/** The options of a 2-D record: its method, and whatever else differs from that method's defaults. */
export function readRecord(record: Float64Array): CurveOptions {
  const row = METHOD_ROWS[record[ROW]];
  const options: CurveOptions = { method: row.name };
  for (const { name, place, values } of PARAMETERS) {
    const value = record[place];
    if (row.takes.includes(name) && (value !== row.head[place] || !isFirst(row))) {
      Object.assign(options, { [name]: values.length > 0 ? values[value] : value });
    }
  }
  if (record[CLOSED]) options.closed = true;
  if (record[SMOOTHNESS] !== row.head[SMOOTHNESS]) options.smoothness = record[SMOOTHNESS];
  const knots = Array.from({ length: record[KNOT_COUNT] }, (_, i) =>
    readKnot(record.subarray(HEAD + PLANAR_KNOT_SIZE * i)),
  );
  if (knots.length > 0) options.at = Object.fromEntries(knots);
  return options;
}

function readKnot([index, corner, smoothness, inX, inY, outX, outY]: Float64Array): [number, KnotOptions] {
  const knot: KnotOptions = {};
  if (corner) knot.corner = true;
  if (smoothness !== DEFAULT_KNOT_SMOOTHNESS) knot.smoothness = smoothness;
  if (!Number.isNaN(inX)) knot.handleIn = [inX, inY];
  if (!Number.isNaN(outX)) knot.handleOut = [outX, outY];
  return [index, knot];
}
