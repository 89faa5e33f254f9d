// Puts a recipe from the docs on a page, just as it is printed.

import { buildSync } from "esbuild";
import { root } from "../../scripts/shell.mjs";
import { examples, withoutCall } from "./docs.js";
import { server } from "./host.js";

/** A page that runs a module, and has its exports in the global `recipe`. */
export function pageRunning(name, contents, body) {
  const stdin = { contents, resolveDir: root, loader: "jsx" };
  const options = { stdin, bundle: true, globalName: "recipe", jsx: "automatic", loader: { ".png": "dataurl" } };
  const [script, style] = buildSync({ ...options, outfile: `${name}.js`, write: false }).outputFiles;
  const head = `<!doctype html><meta charset="utf-8"><style>${style?.text ?? ""}</style>`;
  return server.add(
    `${head}<body style="margin:0">${body}<script src="${server.add(script.text, {}, `${name}.js`)}"></script>`,
  );
}

/** A page whose global `recipe` has the exports of the recipe that defines `name`, and those of `more`. */
export function pageWith(name, body, more = "") {
  const { code } = ["js", "jsx"].flatMap(examples).find(({ code }) => code.includes(`export function ${name}(`));
  return pageRunning(name, withoutCall(code) + more, body);
}
