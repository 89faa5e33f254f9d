import { test } from "node:test";
import * as d3 from "d3-shape";
import * as library from "throughline";
import * as parse from "throughline/parse";
import { assertAsReleased } from "../released/compare.js";
import { run } from "../released/library.js";

test("a program written against the first release gives what it gave then", () => {
  // The reader has no plain build, so its results can be compared only where there is WebAssembly.
  const needsWasm = /^(parse|refuses (cell|column))/;
  assertAsReleased(run(library, parse, d3), "library.json", globalThis.WebAssembly ? undefined : needsWasm);
});
