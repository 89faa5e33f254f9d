import assert from "node:assert/strict";
import { test } from "node:test";
import { parsePoints } from "throughline/parse";
import { pairs } from "../support/values.js";

const FILE = "Tag;Höhe;Tiefe\r\n01.02.2024;1,5;7\r\n02.02.2024;;8\r\n";
const POINTS = [
  [Date.UTC(2024, 1, 1), 1.5],
  [Date.UTC(2024, 1, 2), null],
];

test("text and bytes of any kind give the same tuples, with null for an empty cell", () => {
  const padded = Buffer.from(`..${FILE}..`, "latin1");
  const view = new DataView(padded.buffer, padded.byteOffset + 2, FILE.length);
  for (const file of [
    FILE,
    `\ufeff${FILE}`,
    view,
    new TextEncoder().encode(FILE).buffer,
    Buffer.from(`\ufeff${FILE}`, "utf16le"),
  ]) {
    assert.deepEqual(parsePoints(file), POINTS);
  }
});

test("columns are chosen by name or index", () => {
  assert.deepEqual(parsePoints(FILE, { columns: [2, "höhe"] }), [
    [7, 1.5],
    [8, null],
  ]);
  assert.deepEqual(parsePoints("1,2,3\n4,5,6", { columns: [2, 0] }), pairs("3,1 6,4"));
});

test("a refusal is a TypeError or RangeError with its cause, and the next call works", () => {
  assert.throws(() => parsePoints("x,y\n1,zwölf"), { name: "TypeError", message: /^line 2: "zwölf" in y/ });
  assert.throws(() => parsePoints(FILE, { columns: ["Tag", "Breite"] }), {
    name: "RangeError",
    message: /"Breite".*"Höhe"/,
  });
  assert.throws(() => parsePoints(new Uint8Array(2 ** 26 + 1)), { name: "RangeError", message: /64 MB/ });
  assert.throws(() => parsePoints(FILE, { columns: ["Tag"] }), /columns must be two names or indices/);
  assert.throws(() => parsePoints(new Blob([FILE])), /arrayBuffer/);
  assert.deepEqual(parsePoints(FILE), POINTS);
});
