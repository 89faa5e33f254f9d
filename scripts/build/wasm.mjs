// Builds the crate once per set of features, into `build/` as modules that the TypeScript imports.

import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root, step } from "../shell.mjs";
import { unlessFresh } from "../stamp.mjs";
import { compile, RUST_INPUTS } from "./cargo.mjs";
import { writeGlue } from "./glue.mjs";
import { inline } from "./inline.mjs";

/**
 * @typedef {object} Module
 * @property {string} name
 * @property {string} features
 * @property {RegExp} exports The exports that JavaScript calls.
 * @property {string} [base] A module that it shares code with, and ships as a difference from.
 * @property {boolean} [hasGlue] Whether it uses the DOM, and so needs wasm-bindgen's glue.
 * @property {boolean} [hasPlain] Whether it is also made into plain JavaScript, for `throughline/js`.
 */

/** @type {Module[]} */
export const MODULES = [
  {
    name: "core",
    features: "core",
    exports: /^(reserve_numbers|getControlPoints|svgPath|tracePath|traceChart|interpolate)$/,
    hasPlain: true,
  },
  {
    name: "geometry",
    features: "bindings,spline",
    exports: /^(reserve_|spline_|toSvg)/,
    base: "core",
    hasPlain: true,
  },
  { name: "stack", features: "bindings,stack", exports: /^(reserve_numbers$|stack)/, base: "core", hasPlain: true },
  { name: "parse", features: "bindings,parse", exports: /^(reserve_bytes|parsePoints)$/ },
  { name: "fit", features: "bindings,fit", exports: /^(reserve_numbers|simplify|stroke|trend)$/, hasPlain: true },
  { name: "editor", features: "core,editor", exports: /./, hasGlue: true },
];

/** What a module is made from. */
export const MODULE_INPUTS = [...RUST_INPUTS, "scripts/build", "js/maths.ts"];

/** @param {Module[]} modules */
export async function buildModules(modules = MODULES) {
  for (const module of modules) {
    await unlessFresh(`build/${module.name}.stamp`, MODULE_INPUTS, () => buildModule(module));
  }
}

/** @param {Module} module */
async function buildModule({ name, features, base, exports, hasGlue }) {
  const { shrink } = await import("./shrink.mjs");
  step(`Building the ${name} wasm`);
  await compile({ features, profile: "release" }, "build/bindgen", name);
  const bound = readFileSync(path.join(root, `build/bindgen/${name}_bg.wasm`));
  writeModule(name, shrink(bound, exports), base);
  if (hasGlue) await writeGlue(name);
}

/**
 * @param {string} name
 * @param {Buffer} bytes
 * @param {string | undefined} base
 */
function writeModule(name, bytes, base) {
  const file = (/** @type {string} */ name) => path.join(root, "build", name);
  const fields = JSON.stringify(inline(bytes, base ? readFileSync(file(`${base}.wasm`)) : undefined)).slice(1, -1);
  const source = base
    ? `import base from "./${base}.js";\nexport default {base,${fields}};`
    : `export default {${fields}};`;
  const types = [
    `export type Wasm = import("./bindgen/${name}.js").InitOutput;`,
    `declare const source: import("../js/module.js").InlineModule;`,
    `export default source;`,
  ];
  writeFileSync(file(`${name}.wasm`), bytes);
  writeFileSync(file(`${name}.js`), source);
  writeFileSync(file(`${name}.d.ts`), types.join("\n"));
}
