// Makes plain JavaScript of a module, for `throughline/js`: the same Rust without SIMD, through binaryen's wasm2js.

import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { capture, root, step } from "../shell.mjs";
import { unlessFresh } from "../stamp.mjs";
import { compile } from "./cargo.mjs";
import { MODULE_INPUTS, MODULES } from "./wasm.mjs";

/** wasm2js knows only the first version of wasm's instructions for these. */
const LOWERINGS = ["llvm-nontrapping-fptoint-lowering", "signext-lowering"];
const FEATURES = ["--enable-bulk-memory", "--enable-reference-types", "--enable-multivalue"];

export async function buildPlainModules(modules = MODULES.filter((module) => module.hasPlain)) {
  for (const module of modules) {
    await unlessFresh(`build/plain/${module.name}.stamp`, MODULE_INPUTS, () => buildPlainModule(module));
  }
}

/** @param {import("./wasm.mjs").Module} module */
async function buildPlainModule({ name, features, exports }) {
  const { shrink } = await import("./shrink.mjs");
  step(`Building ${name} as plain JavaScript`);
  await compile({ features, profile: "plain" }, "build/plain/bindgen", name);
  const file = path.join(root, "build/plain", name);
  const bound = readFileSync(path.join(root, `build/plain/bindgen/${name}_bg.wasm`));
  writeFileSync(`${file}.wasm`, shrink(bound, exports, LOWERINGS));
  // With this flag the output is one function, `instantiate`, that makes a fresh instance at each call.
  const wasm2js = ["node_modules/binaryen/bin/wasm2js", "-O", "--emscripten", ...FEATURES, `${file}.wasm`];
  writeFileSync(`${file}.js`, `${await capture(process.execPath, wasm2js)}\nexport default instantiate;\n`);
}
