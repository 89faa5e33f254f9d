// Builds or serves the site with Trunk. The `data-trunk` links of `index.html` say what is in it.

import { readdirSync } from "node:fs";
import path from "node:path";
import { root, run, step } from "../shell.mjs";
import { unlessFresh } from "../stamp.mjs";
import { bundle } from "./bundle.mjs";
import { releaseEnvironment } from "./cargo.mjs";

/** The article's script imports `throughline/fit`, so it can be bundled only after that module is built. */
const ARTICLE_SCRIPT = "article.ts";

/**
 * Writes files of `www/` to `build/www/`, where `index.html` takes them from.
 * @param {string[]} names
 */
function bundleFiles(names) {
  return bundle({ entryPoints: names.map((name) => `www/${name}`), outdir: "build/www", minify: true });
}

/** Every style sheet, and every script but the article's. */
export function bundlePageFiles() {
  const names = readdirSync(path.join(root, "www"));
  return bundleFiles(names.filter((name) => /\.(ts|css)$/.test(name) && name !== ARTICLE_SCRIPT));
}

export function bundleArticleScript() {
  return bundleFiles([ARTICLE_SCRIPT]);
}

export async function buildSite() {
  const inputs = ["dist/.stamp", "www", "index.html", "Trunk.toml", "docs", "scripts/manual", "scripts/figures"];
  await unlessFresh("site/.stamp", inputs, () => {
    step("Building the site");
    runTrunk(["build"]);
  });
}

/** @param {string[]} args */
export function runTrunk(args) {
  // The pages that Trunk serves carry its reloading script, so they stay out of `site/`.
  const place = args[0] === "serve" ? ["--dist=build/served"] : [];
  // Trunk refuses any NO_COLOR but "true" or "false".
  run("trunk", [...args, ...place], {
    env: { ...releaseEnvironment(), NO_COLOR: String(Boolean(process.env.NO_COLOR)) },
  });
}
