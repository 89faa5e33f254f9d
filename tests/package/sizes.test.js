import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { test } from "node:test";
import { transformSync } from "esbuild";
import { MODULES } from "../../scripts/build/wasm.mjs";
import { root } from "../../scripts/shell.mjs";
import { sizes } from "../support/sizes.js";

for (const { name, size, limit } of sizes().filter(({ limit }) => limit)) {
  test(`${name} is at most ${limit} kB, gzipped`, () => assert.ok(size <= limit, `it is ${size} kB`));
}

test("no wasm names a folder of the machine that built it", () => {
  for (const { name } of MODULES) {
    const text = readFileSync(`${root}/build/${name}.wasm`, "latin1");
    for (const folder of [root, `${homedir()}/`, "registry/src"])
      assert.ok(!text.includes(folder), `${name}: ${folder}`);
  }
});

test("the embed script needs no rewriting for the oldest browsers", () => {
  const script = readFileSync(`${root}/dist/throughline.js`, "utf8");
  const rewritten = (target) => transformSync(script, { target }).code;
  assert.ok(rewritten(["chrome111", "firefox115", "safari16.4"]) === rewritten("esnext"));
});
