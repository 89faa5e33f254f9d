// The built site's manual, served from a sub-path.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { readDoc, readDocs } from "../../scripts/manual/read.mjs";
import { render } from "../../scripts/manual/render.mjs";
import { root } from "../../scripts/shell.mjs";
import { assertAccessible, centres, drag, frames, inBrowsers } from "../support/browser.js";
import { pages } from "../support/docs.js";
import { serve } from "../support/server.js";

const FOLDER = path.join(root, "site/manual");
const server = await serve(path.join(root, "site"), "/some/where/");
after(() => server.close());

const docs = readDocs();
const examples = docs.flatMap((doc) => doc.examples);
const at = (address) => `${server.url}manual/${address}`;

test("every link of the manual leads to a file and an anchor of the site", () => {
  const read = (file) => readFileSync(path.join(FOLDER, file), "utf8");
  const links = docs.flatMap(({ address }) =>
    Array.from(
      read(address).matchAll(/<\w+ [^<>]*?(?:href|src|data-source)="(?!https:)([^"#]*)#?([^"]*)"/g),
      ([, file, anchor]) => ({
        file: file.replace(/\/$/, "/index.html") || address,
        anchor,
        from: address,
      }),
    ),
  );
  assert.ok(links.length > 400);
  const leads = ({ file, anchor }) =>
    existsSync(path.join(FOLDER, file)) && (!anchor || read(file).includes(`id="${anchor}"`));
  assert.deepEqual(
    links.filter((link) => !leads(link)),
    [],
  );
});

test("every recipe is live, and the front page lists every page", () => {
  const fences = pages.flatMap(({ text }) => Array.from(text.matchAll(/^```(.+)\n([^]*?)^```/gm)));
  const recipes = fences.filter(([, , code]) => /^export function/m.test(code));
  assert.ok(recipes.length > 20);
  assert.deepEqual(
    recipes.filter(([, info]) => !info.endsWith(" live")),
    [],
  );
  const table = pages.find(({ file }) => file === "docs/README.md").text.split("## All pages")[1];
  assert.deepEqual(
    docs.filter(({ file }) => !table.includes(`(${file})`)).map(({ file }) => file),
    ["README.md"],
  );
});

test("markup in the text stays text, and a card with nothing to show stops the build", () => {
  const doc = readDoc("a.md", "# A\n\n<b>x</b> [code](../src) [here](#a)\n");
  assert.match(render(doc, [doc]), /<p>&lt;b&gt;x&lt;\/b&gt; code <a href="a.html#a">here<\/a><\/p>/);
  const front = readDoc("README.md", "# Front\n\n- [A](a.md)\n");
  assert.throws(() => render(front, [front, doc]), /needs a link to an example or a picture: \[A\]/);
});

/** Runs in the page: whether a frame's example has drawn anything. */
function hasDrawn(selector) {
  const { body } = document.querySelector(selector)?.contentDocument ?? {};
  if (body?.dataset.error) throw new Error(body.dataset.error);
  const roots = [body, body?.querySelector("through-line")?.shadowRoot];
  return roots.some((root) => root?.querySelector("path[d], canvas, text, #app > div:empty"));
}

inBrowsers("The manual", (open, name) => {
  test("an example's library is loaded only when it comes into view", async (t) => {
    server.requests.length = 0;
    const page = await open(t, at("recipes.html"));
    await page.waitForFunction(hasDrawn, {}, "[data-source$='recipes-d3.html'] iframe");
    const loaded = () => server.requests.flatMap((name) => name.match(/recipes-[\w-]+(?=\.js$)/) ?? []);
    assert.deepEqual(loaded(), ["recipes-d3"]);
    await page.$eval("#echarts", (heading) => heading.scrollIntoView());
    await page.waitForFunction(hasDrawn, {}, "[data-source$='echarts.html'] iframe");
    assert.deepEqual(loaded(), ["recipes-d3", "recipes-echarts"]);
    assert.ok(server.requests.every((name) => name.startsWith("/some/where/") || name === "/favicon.ico"));
  });

  test("a card of the gallery leads to its example, which runs above its code", async (t) => {
    const page = await open(t, at("index.html"));
    await page.waitForFunction(hasDrawn, {}, ".preview iframe");
    const { x, y } = await page.$eval(".preview", (preview) => preview.getBoundingClientRect().toJSON());
    await page.mouse.click(x + 50, y + 50);
    await page.waitForSelector(".example + .code");
    await page.waitForFunction(hasDrawn, {}, ".example iframe");
    const [{ code }] = examples.find(({ id }) => id === "chartjs-chartjs").blocks;
    assert.equal(await page.$eval(".example + .code code", (block) => block.textContent), code);
    await page.evaluate(() => void (navigator.clipboard.writeText = async (text) => (window.copied = text)));
    await page.click(".code button");
    assert.equal(await page.evaluate(() => window.copied), code);
  });

  test("the methods' panels share their knots, and each has its own slider", async (t) => {
    const page = await open(t, at("methods.html"));
    await page.waitForSelector("through-line >>> [part=knot]");
    await page.$eval(".methods", (figure) => figure.scrollIntoView({ block: "center" }));
    await frames(page);
    const paths = () =>
      page.$eval(".methods", (figure) => Array.from(figure.querySelectorAll("through-line"), ({ path }) => path));
    const changed = (now, before) => now.map((path, i) => path !== before[i]);
    const first = await paths();
    await drag(page, (await centres(page))[0], [-15, 10]);
    const dragged = await paths();
    assert.deepEqual(changed(dragged, first), [true, true, true, true]);
    await page.focus("[name=tension]");
    await page.keyboard.press("End");
    assert.deepEqual(changed(await paths(), dragged), [false, false, true, false]);
    assert.equal(await page.$eval("[name=tension]", (slider) => slider.parentElement.textContent), "tension 1.5");
  });

  // Each recipe has its own tests in every browser. Chromium alone has WebGL without a GPU, and can be a phone.
  if (name !== "chromium") return;

  test("on a phone, every example draws, no page scrolls sideways, and no other host is asked", async (t) => {
    const [foreign, failed] = [[], []];
    const page = await open(t, at("index.html"), { width: 360, height: 640 }, (page) => {
      page.on(
        "request",
        (request) =>
          /^(?!data:|blob:)/.test(request.url()) &&
          !request.url().startsWith(server.url) &&
          foreign.push(request.url()),
      );
      page.on("response", (response) => response.status() >= 400 && failed.push(response.url()));
    });
    let drawn = 0;
    for (const doc of docs) {
      await page.goto(at(doc.address));
      for (const { id } of doc.examples) {
        const place = `[data-source="examples/${id}.html"]`;
        await page.$eval(place, (place) => place.scrollIntoView());
        await page.waitForFunction(hasDrawn, {}, `${place} iframe`);
        await page.$eval(place, (place) => place.remove());
        drawn++;
      }
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, doc.address);
    }
    assert.deepEqual([drawn > 25, foreign, failed], [true, [], []]);
  });

  test("it is accessible, light and dark", async (t) => {
    for (const [address, value] of [
      ["index.html", "light"],
      ["methods.html", "dark"],
      ["api.html", "light"],
      ["fitting.html", "dark"],
    ]) {
      const page = await open(t, at(address), {}, (page) =>
        page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]),
      );
      await assertAccessible(page);
    }
  });
});
