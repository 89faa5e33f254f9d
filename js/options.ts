// Checks the names and types of options. Rust checks the ranges that depend on the maths.

import { describe, kindOf, outOfRange, wrongType } from "./describe.js";
import { DEFAULT_GAPS, GAPS, UNSET_DIGITS } from "./generated/contract.js";

export { CURVE_OPTIONS } from "./generated/contract.js";

export type Given = Readonly<Record<string, unknown>>;

/** What a call that gives no options is read as. */
export const NONE: Given = {};

/** Refuses anything but an object whose keys are all among `names` and `more`. Undefined values count as unset. */
export function readObject(
  value: unknown,
  name: string,
  names: readonly string[],
  more: readonly string[] = [],
): Given {
  if (value === undefined || value === null) return NONE;
  if (kindOf(value) !== "Object") throw wrongType(name, "a plain object", value);
  const given = value as Given;
  for (const key in given) {
    if (!names.includes(key) && !more.includes(key) && given[key] !== undefined) {
      throw new TypeError(`unknown option ${describe(key)} in ${name}: use ${[...names, ...more].join(", ")}`);
    }
  }
  return given;
}

interface Primitives {
  number: number;
  string: string;
  boolean: boolean;
}

/** Without a `fallback`, the value is required. */
export function readValue<Type extends keyof Primitives>(
  value: unknown,
  name: string,
  type: Type,
  fallback?: Primitives[Type],
): Primitives[Type] {
  const found = value === undefined ? fallback : value;
  if (typeof found !== type) throw wrongType(name, `a ${type}`, value);
  return found as Primitives[Type];
}

export function readInteger(value: unknown, name: string, least: number, most: number): number {
  const number = readValue(value, name, "number");
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw outOfRange(name, `a whole number from ${least} to ${most.toLocaleString("en")}`, value);
}

/** The place of `value` among `choices`. */
export function readChoice(value: unknown, name: string, choices: readonly string[]): number {
  const index = choices.indexOf(value as string);
  if (index < 0) throw outOfRange(name, `one of ${choices.map(describe).join(", ")}`, value);
  return index;
}

export function readGaps({ gaps = DEFAULT_GAPS }: Given): number {
  return readChoice(gaps, "gaps", GAPS);
}

/** The number of decimals to write, or −1 for full precision. If it is unset, Rust chooses it. */
export function readDigits({ digits }: Given, fallback = UNSET_DIGITS): number {
  if (digits === undefined) return fallback;
  return digits === null ? -1 : readInteger(digits, "digits", 0, 15);
}
