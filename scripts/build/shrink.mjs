// Optimises a wasm module, and takes out what only a panic or an unused export would need.

import binaryen from "binaryen";
import { isPanic } from "./panics.mjs";

/** binaryen's types leave this out. */
const functions = /** @type {{ setBody(reference: number, body: number): void }} */ (Reflect.get(binaryen, "Function"));

const { Features } = binaryen;
/** What Rust emits. Allowing every feature gives a module that Firefox refuses. */
const FEATURES = [
  Features.MutableGlobals,
  Features.NontrappingFPToInt,
  Features.SIMD128,
  Features.BulkMemory,
  Features.BulkMemoryOpt,
  Features.SignExt,
  Features.ReferenceTypes,
  Features.Multivalue,
].reduce((all, feature) => all | feature);

/**
 * @param {Uint8Array} bytes
 * @param {RegExp} kept The exports to keep, besides the memory.
 * @param {string[]} lowerings Passes of binaryen that replace instructions which the target lacks.
 */
export function shrink(bytes, kept, lowerings = []) {
  const module = binaryen.readBinary(bytes);
  module.setFeatures(FEATURES);
  const exports = Array.from({ length: module.getNumExports() }, (_, i) => module.getExportByIndex(i));
  for (const { name } of exports.map(binaryen.getExportInfo))
    if (name !== "memory" && !kept.test(name)) module.removeExport(name);

  let cut = 0;
  for (let i = 0; i < module.getNumFunctions(); i++) {
    const reference = module.getFunctionByIndex(i);
    const { name, body, results } = binaryen.getFunctionInfo(reference);
    if (body && results === binaryen.none && isPanic(name)) {
      functions.setBody(reference, module.unreachable());
      cut++;
    }
  }
  if (cut === 0) throw new Error("found no panic functions: has Rust renamed them?");

  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(2);
  // Functions that stay whole stay alike from one module to the next, so `inline.mjs` can share them.
  binaryen.setOneCallerInlineMaxSize(20);
  // Rust's stack takes the first megabyte and grows down, so the lowest addresses are unused short of an overflow.
  binaryen.setLowMemoryUnused(true);
  module.optimize();
  // Building the control flow afresh finds shorter forms of it.
  module.runPasses([...lowerings, "flatten", "rereloop"]);
  module.optimize();
  // In order of name, related functions stand together, where gzip sees what they share.
  module.runPasses(["reorder-functions-by-name", "strip-debug", "strip-producers", "strip-target-features"]);
  if (!module.validate()) throw new Error("the optimised module is not valid");
  const shrunk = Buffer.from(module.emitBinary());
  module.dispose();
  return shrunk;
}
