// Writes the npm package to `dist/`: each entry as one file, in both module formats, with types.

import { cpSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root, run, step } from "../shell.mjs";
import { unlessFresh } from "../stamp.mjs";
import { bundle, swap } from "./bundle.mjs";
import { writeContract } from "./cargo.mjs";
import { buildPlainModules } from "./plain.mjs";
import { buildModules, MODULE_INPUTS } from "./wasm.mjs";

const ENTRIES = ["js/index.ts", "js/fit.ts", "js/parse.ts", "js/element.ts"];
/** These are bundled a second time, over plain JavaScript, into `js/` folders. */
const PLAIN_ENTRIES = ["js/index.ts", "js/fit.ts"];

const WASM_MODULE = /\/build\/\w+\.js$/;
const WITHOUT_WASM = [
  swap(WASM_MODULE, (imported) => `build/plain/${path.basename(imported)}`),
  swap(/\/module\.js$/, () => "js/plain-module.ts"),
];

/**
 * The Chart.js plugin imports the main entry, so that an app which uses both holds one copy of the wasm.
 * @type {import("esbuild").Plugin}
 */
const BESIDE_MAIN_ENTRY = {
  name: "beside-main-entry",
  setup(build) {
    build.onResolve({ filter: /\/index\.js$/ }, () => ({ path: "./index.js", external: true }));
  },
};

export async function buildPackage() {
  await unlessFresh("dist/.stamp", [...MODULE_INPUTS, "js", "package-lock.json", "tsconfig.json"], async () => {
    // The two kinds of build have cargo folders of their own, so they can run side by side.
    await Promise.all([buildModules(), writeContract().then(() => buildPlainModules())]);
    step("Bundling the package");
    rmSync(path.join(root, "dist"), { recursive: true, force: true });
    await bundleEntries();
    writeTypes();
  });
}

export async function bundleEntries() {
  const formats = /** @type {const} */ ([
    { format: "esm", outdir: "dist" },
    { format: "cjs", outdir: "dist/cjs", platform: "node" },
  ]);
  for (const options of formats) {
    await bundle({ ...options, entryPoints: ENTRIES });
    await bundle({ ...options, entryPoints: PLAIN_ENTRIES, outdir: `${options.outdir}/js`, plugins: WITHOUT_WASM });
    await bundle({ ...options, entryPoints: ["js/chartjs.ts"], plugins: [BESIDE_MAIN_ENTRY] });
  }
  writeFileSync(path.join(root, "dist/cjs/package.json"), '{ "type": "commonjs" }\n');
  await bundleEmbedScript();
}

function writeTypes() {
  run(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "js"]);
  cpSync(path.join(root, "dist/types"), path.join(root, "dist/cjs/types"), { recursive: true });
}

/** The editor's wasm holds the rest of what the classic script offers, so the script carries that one alone. */
export function bundleEmbedScript() {
  const plugins = [swap(WASM_MODULE, () => "build/editor.js")];
  return bundle({
    entryPoints: ["js/script.ts"],
    outfile: "dist/throughline.js",
    format: "iife",
    minify: true,
    plugins,
  });
}
