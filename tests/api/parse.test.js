import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { parsePoints } from "throughline/parse";
import { pairs } from "../support/values.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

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

function check(file, { options, points, errorNames, error }) {
  if (error) return assert.throws(() => parsePoints(file, options), new RegExp(error));
  if (points) return assert.deepEqual(parsePoints(file, options), points);
  const listsThem = (error) => error instanceof RangeError && errorNames.every((name) => error.message.includes(name));
  assert.throws(() => parsePoints(file, options), listsThem);
}

for (const small of JSON.parse(fixture("reader-cases.json"))) {
  test(`reads ${small.name}`, () => check(small.text, small));
}

for (const exported of JSON.parse(fixture("exported-files.json"))) {
  test(`reads ${exported.file} with ${JSON.stringify(exported.options ?? {})}`, () => {
    check(fixture(`files/${exported.file}`), exported);
  });
}

test("series is a name or an index, and goes with columns", () => {
  const file = "Stadt,t,a,b\nKöln,0,1,2\nKöln,1,3,4\nUlm,0,5,6\nUlm,1,7,8";
  assert.deepEqual(parsePoints(file, { series: "KÖLN", columns: ["t", "b"] }), pairs("0,2 1,4"));
  assert.deepEqual(parsePoints(file, { series: 1 }), pairs("0,5 1,7"));
  assert.throws(() => parsePoints(file, { series: "Bonn" }), { name: "RangeError", message: /"Köln" or "Ulm"/ });
  assert.throws(() => parsePoints(file, { series: -1 }), { name: "RangeError", message: /series/ });
  assert.throws(() => parsePoints(file, { series: ["Ulm"] }), { name: "TypeError", message: /series/ });
});

test("an external entity is not resolved", (t) => {
  const folder = mkdtempSync(path.join(tmpdir(), "throughline-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const outside = path.join(folder, "places.txt");
  writeFileSync(outside, "7,8 9,10");
  const file = `<!DOCTYPE kml [<!ENTITY more SYSTEM "${pathToFileURL(outside)}">]>
    <kml><LineString><coordinates>1,2 &more;</coordinates></LineString></kml>`;
  assert.throws(() => parsePoints(file), /"&more;" does not have a longitude/);
});

test("the limit of 5,000,000 rows is exact", () => {
  const rows = "1,2\n".repeat(5_000_000);
  assert.equal(parsePoints(`Run 1\nx1,y1\n${rows}# 9 more\n`).length, 5_000_000);
  for (const file of [
    `x,y\n${rows}3,4`,
    `${rows} 3,4`,
    "1,2 ".repeat(5_000_001),
    `[${"[1,2],".repeat(5_000_000)}[3,4]]`,
  ]) {
    assert.throws(() => parsePoints(file), { name: "RangeError", message: /5,000,000/ });
  }
});

test("every limit is a RangeError", () => {
  for (const [file, message] of [
    ["M0 0 1 1".repeat(200_002), /200,000/],
    [`M0 0${"h1".repeat(5_000_000)}`, /5,000,000/],
    [`${"1,".repeat(5_001_001)}\n1,2`, /columns/],
    ["[".repeat(65), /64 deep/],
    [`<svg>${"<g>".repeat(1000)}`, /1,000 deep/],
    ["x = 1:2000000\ny = [1 2]", /1,000,000/],
  ]) {
    assert.throws(() => parsePoints(file), { name: "RangeError", message });
  }
});
