// Builds or serves the site with Trunk.

import { run, step } from "../shell.mjs";
import { unlessFresh } from "../stamp.mjs";
import { BUNDLE } from "./package.mjs";
import { releaseEnvironment } from "./wasm.mjs";

/** Trunk calls this before each build. */
export async function bundlePageScripts() {
  const { build } = await import("esbuild");
  await build({ ...BUNDLE, entryPoints: ["www/main.ts", "www/article.ts"], outdir: "build/www", minify: true });
}

export async function buildSite() {
  await unlessFresh("site/.stamp", ["dist/.stamp", "www", "index.html", "Trunk.toml"], () => {
    step("Building the site");
    run("trunk", ["build"], { env: trunkEnvironment() });
  });
}

/**
 * Its pages carry Trunk's reloading script, so they stay out of `site/`.
 * @param {string[]} args
 */
export function serveSite(args) {
  step("Building the page, then serving it. It rebuilds when a file changes.");
  run("trunk", ["serve", "--dist=build/served", ...args], { env: trunkEnvironment() });
}

/** Trunk refuses any NO_COLOR but "true" or "false". */
function trunkEnvironment() {
  return { ...releaseEnvironment(), NO_COLOR: String(Boolean(process.env.NO_COLOR)) };
}
