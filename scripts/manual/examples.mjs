// Makes a page of each live example, from the very code that the manual prints. The manual shows it in a frame, which
// keeps each library's styles to itself.

import { existsSync } from "node:fs";
import path from "node:path";
import { bundle } from "../build/bundle.mjs";
import { root } from "../shell.mjs";
import { escapeHtml } from "./read.mjs";

/** @typedef {import("./read.mjs").Example} Example */

/** The examples are bundled from the sources, so that they share one copy of each module and need no package built. */
const ENTRIES = Object.fromEntries(
  ["index", "fit", "element", "chartjs"].map((name) => [
    name === "index" ? "throughline" : `throughline/${name}`,
    `js/${name}.ts`,
  ]),
);

/**
 * A block in one of these languages is a component and nothing more. This is the script that shows it.
 * @type {Record<string, string | undefined>}
 */
const MOUNTS = {
  tsx: `import * as exported from "COMPONENT"; import { createRoot } from "react-dom/client";
    const [Component] = Object.values(exported); createRoot(document.querySelector("#app")).render(<Component />);`,
  vue: 'import Component from "COMPONENT"; import { createApp } from "vue"; createApp(Component).mount("#app");',
  svelte: `import Component from "COMPONENT"; import { mount } from "svelte";
    mount(Component, { target: document.querySelector("#app") });`,
};

/** @param {Example} example */
const scriptOf = ({ blocks }) => blocks.find(({ language }) => language !== "html");

/**
 * The element follows dark mode by itself. Other libraries' examples are drawn light, and the manual inverts them.
 * @param {Example} example
 */
const followsTheme = ({ blocks }) => blocks.some(({ code }) => code.includes("<through-line"));

/**
 * The place where www/manual/frames.ts puts an example, when that comes into view.
 * @param {Example} example
 */
export function frameFor(example) {
  const title = escapeHtml(`Example: ${example.heading.text}`);
  return `<div class="frame${followsTheme(example) ? "" : " light"}" data-source="examples/${example.id}.html" data-title="${title}"></div>`;
}

/**
 * @param {string} language
 * @param {string} code
 */
async function compile(language, code) {
  if (language === "svelte") return (await import("svelte/compiler")).compile(code, { name: "Example" }).js.code;
  if (language !== "vue") return code;
  const { compileScript, parse } = await import("vue/compiler-sfc");
  const compilerOptions = { isCustomElement: (/** @type {string} */ tag) => tag === "through-line" };
  const { descriptor } = parse(code, { templateParseOptions: compilerOptions });
  return compileScript(descriptor, { id: "example", inlineTemplate: true, templateOptions: { compilerOptions } })
    .content;
}

/**
 * Writes a script for each example, and a style sheet if it imports one. A library that several use is a shared chunk.
 * @param {Example[]} examples
 * @param {string} outdir
 */
export async function bundleExamples(examples, outdir) {
  /** @type {Map<string, string>} */
  const modules = new Map();
  for (const example of examples) {
    const script = scriptOf(example);
    if (!script) continue;
    const [code, mount] = [await compile(script.language, script.code), MOUNTS[script.language]];
    modules.set(`example:${example.id}`, mount?.replace("COMPONENT", `component:${example.id}`) ?? code);
    if (mount) modules.set(`component:${example.id}`, code);
  }
  /** @type {import("esbuild").Plugin} */
  const fromDocs = {
    name: "from-docs",
    setup(build) {
      build.onResolve({ filter: /^(example|component):/ }, ({ path }) => ({ path, namespace: "docs" }));
      build.onLoad({ filter: /./, namespace: "docs" }, ({ path }) => ({
        contents: modules.get(path) ?? "",
        loader: "tsx",
        resolveDir: root,
      }));
      build.onResolve({ filter: /^throughline($|\/)/ }, ({ path: name }) => ({ path: path.join(root, ENTRIES[name]) }));
    },
  };
  await bundle({
    entryPoints: examples.filter(scriptOf).map(({ id }) => ({ in: `example:${id}`, out: id })),
    outdir,
    format: "esm",
    splitting: true,
    minify: true,
    jsx: "automatic",
    loader: { ".png": "dataurl" },
    define: {
      __VUE_OPTIONS_API__: "false",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
    plugins: [fromDocs],
  });
}

/**
 * Its base is the site's root, where a snippet finds `throughline.js`. If its script throws, as it does where there is
 * no WebGL, the page says so.
 * @param {Example} example
 * @param {string} folder Where its bundle has been written.
 */
export function examplePage(example, folder) {
  const { id, heading, blocks } = example;
  const style = existsSync(path.join(folder, `${id}.css`))
    ? `<link rel="stylesheet" href="manual/examples/${id}.css">`
    : "";
  const script = scriptOf(example) ? `<script type="module" src="manual/examples/${id}.js"></script>` : "";
  const body = blocks.find(({ language }) => language === "html")?.code ?? '<div id="app"></div>';
  return `<!doctype html>
<html lang="en" class="${followsTheme(example) ? "themed" : "light"}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<base href="../../">
<title>${escapeHtml(heading.text)} · Throughline</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="manual/frame.css">${style}
<script>addEventListener("error", ({ error }) => error && document.body.setAttribute("data-error", error.message));</script>
<body>
${body}${script}
</body>
</html>
`;
}
