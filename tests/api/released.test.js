import { test } from "node:test";
import * as d3 from "d3-shape";
import * as library from "throughline";
import * as fit from "throughline/fit";
import * as parse from "throughline/parse";
import { assertAsReleased } from "../released/compare.js";
import * as first from "../released/library.js";
import * as second from "../released/library-2.js";

// The reader has no plain build, so its results can be compared only where there is WebAssembly.
const except = globalThis.WebAssembly ? undefined : /^(parse|refuses (cell|column))/;

test("a program written against the first release gives what it gave then", () => {
  assertAsReleased(first.run(library, parse, d3), "library.json", except);
});

test("a program written against the second release gives what it gave then", () => {
  assertAsReleased(second.run(library, fit, parse, d3), "library-2.json", except);
});
