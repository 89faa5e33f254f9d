import { test } from "node:test";
import * as d3 from "d3-shape";
import * as library from "throughline";
import * as parse from "throughline/parse";
import { assertAsReleased } from "../released/compare.js";
import { run } from "../released/library.js";

test("a program written against the first release gives what it gave then", () => {
  assertAsReleased(run(library, parse, d3), "library.json");
});
