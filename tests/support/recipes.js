// Puts a recipe from the docs on a page, just as it is printed.

import { buildSync } from "esbuild";
import { root } from "../../scripts/shell.mjs";
import { examples } from "./docs.js";
import { server } from "./host.js";

/** A page whose global `recipe` has the exports of the recipe that defines `name`, and those of `more`. */
export function pageWith(name, body, more = "") {
  const { code } = ["js", "jsx"].flatMap(examples).find(({ code }) => code.includes(`export function ${name}(`));
  const stdin = { contents: code + more, resolveDir: root, loader: "jsx" };
  const options = { stdin, bundle: true, globalName: "recipe", jsx: "automatic", write: false };
  const script = server.add(buildSync(options).outputFiles[0].text, {}, `${name}.js`);
  return server.add(
    `<!doctype html><meta charset="utf-8"><body style="margin:0">${body}<script src="${script}"></script>`,
  );
}
