// Builds the crate once per set of features, into `build/` as modules that the TypeScript imports.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { TARGET } from "../setup/rust.mjs";
import { root, run, step } from "../shell.mjs";
import { unlessFresh } from "../stamp.mjs";
import { writeGlue } from "./glue.mjs";
import { inline } from "./inline.mjs";

export const RUST_INPUTS = ["src", "Cargo.toml", "Cargo.lock"];

/** Each module's features, the module it shares code with, and the exports that JavaScript calls. */
const MODULES = [
  { name: "core", features: "bindings", exports: /^(reserve_numbers|getControlPoints|svgPath|tracePath)$/ },
  { name: "geometry", features: "bindings,spline", base: "core", exports: /^(reserve_|spline_|toSvg)/ },
  { name: "parse", features: "bindings,parse", exports: /^(reserve_bytes|parsePoints)$/ },
  { name: "editor", features: "bindings,editor", exports: /./, hasGlue: true },
];

/** SIMD on, and no path of this machine in what is shipped. */
export function releaseEnvironment() {
  const sources = path.join(process.env.CARGO_HOME ?? path.join(homedir(), ".cargo"), "registry/src");
  const folders = existsSync(sources) ? readdirSync(sources).map((name) => path.join(sources, name)) : [];
  const flags = ["-Ctarget-feature=+simd128", ...folders.map((folder) => `--remap-path-prefix=${folder}=`)];
  return { CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"), CARGO_TARGET_DIR: path.join(root, "target") };
}

export async function buildWasm() {
  await unlessFresh("build/wasm.stamp", [...RUST_INPUTS, "scripts/build", "js/maths.ts"], async () => {
    const { shrink } = await import("./shrink.mjs");
    run("cargo", ["fetch", "--locked"]);
    for (const { name, features, base, exports, hasGlue } of MODULES) {
      step(`Building the ${name} wasm`);
      const selection = ["--lib", "--crate-type=cdylib", "--no-default-features", `--features=${features}`];
      run("cargo", ["rustc", "--release", "--locked", `--target=${TARGET}`, ...selection], {
        env: releaseEnvironment(),
      });
      const built = `target/${TARGET}/release/throughline.wasm`;
      run("wasm-bindgen", [
        built,
        "--target=web",
        "--omit-default-module-path",
        "--out-dir=build/bindgen",
        `--out-name=${name}`,
      ]);

      const bound = readFileSync(path.join(root, `build/bindgen/${name}_bg.wasm`));
      const bytes = shrink(bound, (key) => key === "memory" || exports.test(key));
      writeModule(name, bytes, base);
      if (hasGlue) await writeGlue(name);
    }
  });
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
