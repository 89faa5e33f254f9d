import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;

/** One result as text. A typed array is marked as such, so that a change of form shows. */
export function spell(value) {
  return JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? { [part.constructor.name]: [...part] } : part));
}

/** Asserts that results are those in a record of this folder: the same text, with each number equal to rounding. */
export function assertAsReleased(results, name, except) {
  const record = JSON.parse(readFileSync(new URL(name, import.meta.url), "utf8"));
  assert.deepEqual(Object.keys(results), Object.keys(record));
  for (const key of Object.keys(record).filter((key) => !except?.test(key))) {
    const [actual, expected] = [spell(results[key]), spell(record[key])];
    const message = `${key}\n gives ${actual}\n  gave ${expected}`;
    assert.equal(actual.replace(NUMBER, "#"), expected.replace(NUMBER, "#"), message);
    const numbers = (actual.match(NUMBER) ?? []).map(Number);
    // Distances along a curve are promised to 1e-9 of its length, and these curves are some hundreds long.
    const slack = key.startsWith("spline") ? 1e-6 : 1e-10;
    (expected.match(NUMBER) ?? []).map(Number).forEach((number, i) => {
      assert.ok(
        Math.abs(numbers[i] - number) <= slack + 1e-14 * Math.abs(number),
        `${numbers[i]} is not ${number} in ${message}`,
      );
    });
  }
}
