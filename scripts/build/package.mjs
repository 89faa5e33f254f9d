// Writes the npm package to `dist/`: each entry as one self-contained file, in both module formats, with types.

import { cpSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root, run, step } from "../shell.mjs";
import { unlessFresh } from "../stamp.mjs";
import { buildWasm } from "./wasm.mjs";

const ENTRIES = ["js/index.ts", "js/parse.ts", "js/element.ts"];

/** @satisfies {import("esbuild").BuildOptions} */
export const BUNDLE = { absWorkingDir: root, bundle: true, target: "es2022", loader: { ".css": "text" } };

/**
 * The editor's wasm holds all of the library, so the classic script carries that one alone.
 * @type {import("esbuild").Plugin}
 */
const ONE_MODULE = {
  name: "one-module",
  setup(build) {
    build.onResolve({ filter: /build\/(core|geometry)\.js$/ }, () => ({ path: path.join(root, "build/editor.js") }));
  },
};

export async function buildPackage() {
  await buildWasm();
  await unlessFresh("dist/.stamp", ["js", "build/wasm.stamp", "package-lock.json", "tsconfig.json"], async () => {
    step("Bundling the package");
    const { build } = await import("esbuild");
    const dist = path.join(root, "dist");
    rmSync(dist, { recursive: true, force: true });
    await build({ ...BUNDLE, entryPoints: ENTRIES, format: "esm", outdir: "dist" });
    await build({ ...BUNDLE, entryPoints: ENTRIES, format: "cjs", platform: "node", outdir: "dist/cjs" });
    const script = {
      entryPoints: ["js/script.ts"],
      outfile: "dist/throughline.js",
      minify: true,
      plugins: [ONE_MODULE],
    };
    await build({ ...BUNDLE, ...script, format: "iife" });

    run(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "js"]);
    cpSync(path.join(dist, "types"), path.join(dist, "cjs/types"), { recursive: true });
    writeFileSync(path.join(dist, "cjs/package.json"), '{ "type": "commonjs" }\n');
  });
}
