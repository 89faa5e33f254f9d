// The docs' examples for React, Vue and Svelte, rendered on a server, hydrated, and then edited.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { compile as compileSvelte } from "svelte/compiler";
import { svgPath } from "throughline";
import { compileScript, parse as parseVue } from "vue/compiler-sfc";
import { root } from "../../scripts/shell.mjs";
import { centres, drag, frames, inBrowsers, state } from "../support/browser.js";
import { examples } from "../support/docs.js";
import { host, server } from "../support/host.js";
import { CIRCLES, near, pairs } from "../support/values.js";

const START = pairs(CIRCLES);
const example = (language) => examples(language).find(({ file }) => file === "docs/embedding.md").code;

function bundle(contents, platform) {
  const stdin = { contents, loader: "tsx", resolveDir: root };
  const define = {
    __VUE_OPTIONS_API__: "true",
    __VUE_PROD_DEVTOOLS__: "false",
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
  };
  return buildSync({ stdin, platform, define, jsx: "automatic", bundle: true, write: false }).outputFiles[0].text;
}

function vue(ssr) {
  const templateParseOptions = { isCustomElement: (tag) => tag === "through-line" };
  const { descriptor } = parseVue(example("vue"), { templateParseOptions });
  const settings = { id: "figure", genDefaultAs: "Figure", inlineTemplate: true };
  return compileScript(descriptor, { ...settings, templateOptions: { ssr, compilerOptions: templateParseOptions } })
    .content;
}

const svelte = (generate) => compileSvelte(example("svelte"), { name: "Figure", generate }).js.code;

/** Each framework's program that prints the example's HTML, and its program that hydrates `#app`. */
const FRAMEWORKS = {
  React: () => [
    `${example("tsx")}; import { renderToString } from "react-dom/server"; console.log(renderToString(<Figure />));`,
    `${example("tsx")}; import { hydrateRoot } from "react-dom/client"; hydrateRoot(app, <Figure />);`,
  ],
  Vue: () => [
    `${vue(true)}; import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
      renderToString(createSSRApp(Figure)).then(console.log);`,
    `${vue(false)}; import { createSSRApp } from "vue"; createSSRApp(Figure).mount(app);`,
  ],
  Svelte: () => [
    `${svelte("server")}; import { render } from "svelte/server"; console.log(render(Figure).body);`,
    `${svelte("client")}; import { hydrate } from "svelte"; hydrate(Figure, { target: app });`,
  ],
};

/** The page notes its own complaints, since WebKit's driver has no console and hears no error during loading. */
const LISTENER = `<script>complaints = [];
  console.error = console.warn = (...words) => complaints.push(words.join(" "));
  addEventListener("error", ({ message }) => complaints.push(message));</script>`;

/** A framework complains when hydration finds other HTML, for one. */
async function assertNoComplaints(page) {
  assert.deepEqual(await page.evaluate(() => window.complaints), []);
}

inBrowsers("frameworks", (open) => {
  async function start(t, program, html = "") {
    const script = server.add(bundle(program, "browser"), {}, "app.js");
    const page = await open(t, host(`<div id="app">${html}</div><script src="${script}"></script>`, LISTENER));
    await page.waitForSelector("through-line >>> [part=knot]");
    return page;
  }

  for (const [name, programs] of Object.entries(FRAMEWORKS)) {
    test(`the ${name} example is rendered on a server, hydrates, and keeps in step both ways`, async (t) => {
      const [onServer, inBrowser] = programs();
      const html = execFileSync(process.execPath, { input: bundle(onServer, "node"), encoding: "utf8" }).trim();
      const page = await start(t, inBrowser, html);
      assert.deepEqual((await state(page)).points, START);
      const [x, y] = (await centres(page))[1];
      await drag(page, [x, y], [40, -30]);
      await frames(page);
      near((await centres(page))[1], [x + 40, y - 30], 0.2);
      const { points } = await state(page);
      await page.click("#app button");
      await frames(page);
      assert.deepEqual((await state(page)).points, [...points, [780, 60]]);
      await assertNoComplaints(page);
    });
  }

  for (const [props, given] of [
    ['options={{ method: "hobby" }}', {}],
    ['method="hobby" at={{ 1: { corner: true } }}', { 1: { corner: true } }],
    ['options={{ method: "hobby" }} at={{ 1: { smoothness: 0.5 } }}', { 1: { smoothness: 0.5 } }],
  ]) {
    test(`in React, ${props} works, and a later render leaves the user's corner alone`, async (t) => {
      const code = example("tsx").replace("<through-line", `<through-line ${props}`);
      const page = await start(
        t,
        `${code}; import { createRoot } from "react-dom/client"; createRoot(app).render(<Figure />);`,
      );
      await page.mouse.click(...(await centres(page))[2], { count: 2 });
      await drag(page, (await centres(page))[0], [10, 10]);
      await frames(page);
      const { points, options, path } = await state(page);
      assert.deepEqual(options, { method: "hobby", at: { ...given, 2: { corner: true } } });
      assert.equal(path, svgPath(points, options));
      await assertNoComplaints(page);
    });
  }
});
