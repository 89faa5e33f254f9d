// How esbuild is run, for the package and for the site.

import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../shell.mjs";

/** The oldest browsers that Throughline supports. Newer syntax, in scripts and in styles, is rewritten for them. */
export const OLDEST = ["chrome111", "firefox115", "safari16.4"];

/**
 * Gives an imported style sheet as text, rewritten for the oldest browsers.
 * @type {import("esbuild").Plugin}
 */
const STYLE_AS_TEXT = {
  name: "style-as-text",
  setup(build) {
    build.onLoad({ filter: /[\\/]js[\\/].*\.css$/ }, async ({ path: file }) => {
      const options = { target: OLDEST, minify: true };
      const { code, warnings } = await build.esbuild.transform(readFileSync(file), { ...options, loader: "css" });
      return { contents: code, loader: "text", warnings };
    });
  },
};

/**
 * A plugin that resolves the imports that match `filter` to other files.
 * @param {RegExp} filter
 * @param {(imported: string) => string} replacement Gives a path from the project's root.
 * @returns {import("esbuild").Plugin}
 */
export function swap(filter, replacement) {
  return {
    name: "swap",
    setup(build) {
      build.onResolve({ filter }, (imported) => ({ path: path.join(root, replacement(imported.path)) }));
    },
  };
}

/** @param {import("esbuild").BuildOptions} options */
export async function bundle({ plugins = [], ...options }) {
  const { build } = await import("esbuild");
  const shared = { absWorkingDir: root, bundle: true, target: ["es2022", ...OLDEST] };
  const { warnings } = await build({ ...shared, ...options, plugins: [STYLE_AS_TEXT, ...plugins] });
  // esbuild only warns of what it cannot rewrite for the oldest browsers.
  if (warnings.length > 0) throw new Error("esbuild gave warnings");
}
