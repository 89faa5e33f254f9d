// The docs' examples for React, Vue and Svelte, rendered on a server, hydrated, and then edited.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { compile as compileSvelte } from "svelte/compiler";
import { svgPath } from "throughline";
import { compileScript, parse as parseVue } from "vue/compiler-sfc";
import { root } from "../../scripts/shell.mjs";
import { centres, chord, drag, frames, inBrowsers, state } from "../support/browser.js";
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

function vue(code, ssr) {
  const templateParseOptions = { isCustomElement: (tag) => tag === "through-line" };
  const { descriptor } = parseVue(code, { templateParseOptions });
  const settings = { id: "figure", genDefaultAs: "Figure", inlineTemplate: true };
  return compileScript(descriptor, { ...settings, templateOptions: { ssr, compilerOptions: templateParseOptions } })
    .content;
}

const svelte = (code, generate) => compileSvelte(code, { name: "Figure", generate }).js.code;

/** Each framework's language, and of an example in it, the program that prints its HTML and that which hydrates `#app`. */
const FRAMEWORKS = {
  React: [
    "tsx",
    (code) => [
      `${code}; import { renderToString } from "react-dom/server"; console.log(renderToString(<Figure />));`,
      `${code}; import { hydrateRoot } from "react-dom/client"; hydrateRoot(app, <Figure />);`,
    ],
  ],
  Vue: [
    "vue",
    (code) => [
      `${vue(code, true)}; import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
      renderToString(createSSRApp(Figure)).then(console.log);`,
      `${vue(code, false)}; import { createSSRApp } from "vue"; createSSRApp(Figure).mount(app);`,
    ],
  ],
  Svelte: [
    "svelte",
    (code) => [
      `${svelte(code, "server")}; import { render } from "svelte/server"; console.log(render(Figure).body);`,
      `${svelte(code, "client")}; import { hydrate } from "svelte"; hydrate(Figure, { target: app });`,
    ],
  ],
};

const htmlOf = (program) => execFileSync(process.execPath, { input: bundle(program, "node"), encoding: "utf8" }).trim();

/** The example with `options` bound to nothing, and a handler that passes each edit through the page's `store`. */
function withStore(code) {
  const changed = code
    .replace("setPoints(event.target.points)", "store(event.target.points, setPoints)")
    .replace("points = $event.target.points", "store($event.target.points, (next) => (points = next))")
    .replace("(points = event.target.points)", "store(event.target.points, (next) => (points = next))")
    .replace(/import "throughline\/element";/, "$& const store = (...all) => globalThis.store(...all);");
  assert.equal(changed.split("store(").length, 3);
  const options = code.includes("<template>")
    ? ':options="undefined"'
    : `options={${code.includes("$state") ? "undefined" : "null"}}`;
  return changed.replace("<through-line", `<through-line method="hobby" ${options}`);
}

/** Each takes an edit's points, and a function that makes points the app's state. */
const STORES = {
  snaps: (points, set) => set(points.map(({ x, y }) => ({ x: 20 * Math.round(x / 20), y: 20 * Math.round(y / 20) }))),
  limits: (points, set) => set(points.map(({ x, y }) => ({ x, y: Math.min(y, 300) }))),
  refuses: () => {},
  late: (points, set) => setTimeout(set, 50, points),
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

  for (const [name, [language, programs]] of Object.entries(FRAMEWORKS)) {
    test(`the ${name} example is rendered on a server, hydrates, and keeps in step both ways`, async (t) => {
      const [onServer, inBrowser] = programs(example(language));
      const html = htmlOf(onServer);
      const page = await start(t, inBrowser, html);
      const top = (page) => page.$eval("h1", (heading) => heading.getBoundingClientRect().top);
      const placed = await top(page);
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
      await page.goto(host(`<div id="app">${html}</div>`, ""));
      assert.equal(await top(page), placed, "the text below is in its place before the script runs");
    });

    test(`in ${name}, it equals a state that snaps, limits, refuses or is late, and undo works`, async (t) => {
      const [onServer, inBrowser] = programs(withStore(example(language)));
      const page = await start(t, inBrowser, htmlOf(onServer));
      assert.deepEqual((await state(page)).options, { method: "hobby" });
      for (const [kind, store] of Object.entries(STORES)) {
        await page.evaluate(`void (window.store = (points, set) =>
          (${store})(points, (next) => set((window.kept = next))))`);
        const settled = async () => {
          await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 80)));
          await frames(page);
          const { points } = await state(page);
          assert.deepEqual(
            points,
            await page.evaluate((start) => window.kept?.map(({ x, y }) => [x, y]) ?? start, START),
            kind,
          );
          return points;
        };
        await drag(page, (await centres(page))[3], [-53, 75], { release: false });
        await settled();
        await page.mouse.up();
        const dragged = await settled();
        const [x, y] = dragged[3];
        const isRight = { snaps: x % 20 === 0 && y > 300, limits: y === 300, refuses: y === 240, late: y > 300 };
        assert.ok(isRight[kind], `${kind}: ${x}, ${y}`);
        await page.keyboard.press("ArrowDown");
        const nudged = await settled();
        assert.equal(nudged[3][1] > y, kind === "late");
        for (const expected of kind === "late" ? [dragged, START] : [START]) {
          await chord(page, "Control", "z");
          assert.deepEqual(await settled(), expected, kind);
        }
      }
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
