import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { getControlPoints, svgPath } from "throughline";
import { root } from "../../scripts/shell.mjs";
import { assertAccessible, centres, chord, drag, frames, inBrowsers, state } from "../support/browser.js";
import { serve } from "../support/server.js";
import { CIRCLES, near, pairs } from "../support/values.js";

const site = await serve(path.join(root, "site"), "/some/folder/");
const scratch = mkdtempSync(path.join(tmpdir(), "throughline-"));
after(() => {
  site.close();
  rmSync(scratch, { recursive: true });
});

const START = pairs(CIRCLES);
const PRICES =
  "Kurse\r\nTag;Preis;Stück;<img src=x>\r\n01.01.2024;10,5;1;a\r\n02.01.2024;;2;b\r\n03.01.2024;30,5;4;c\r\n05.01.2024;15,5;3;d\r\n";
const text = (page, id) => page.$eval(id, (element) => (element.checkVisibility() ? element.textContent : ""));
const ready = (page) => page.waitForSelector("through-line >>> [part=knot]").then(() => frames(page));
const visibleRows = (page) =>
  page.$$eval("#panel [id$=-row]", (rows) =>
    rows
      .filter((row) => row.checkVisibility())
      .map((row) => row.id.slice(0, -4))
      .join(" "),
  );

async function upload(page, content) {
  const file = path.join(scratch, "data.csv");
  writeFileSync(file, content);
  await (await page.$("#import-file")).uploadFile(file);
}

/** What a button of the share menu puts on the clipboard. */
async function copied(page, what) {
  await page.evaluate(() => (navigator.clipboard.writeText = async (text) => void (window.copied = text)));
  await page.click("#share");
  await page.click(`#copy-${what}`);
  return page.evaluate(() => window.copied);
}

inBrowsers("the page", (openPage, browser) => {
  async function open(t, suffix = "", viewport = { width: 1280, height: 760 }) {
    const page = await openPage(t, site.url + suffix, viewport);
    await ready(page);
    return page;
  }

  test("it opens on four gold circles and three colours, and a drag redraws", async (t) => {
    const page = await open(t);
    const looks = (part, name) =>
      page.$$eval(
        `through-line >>> [part=${part}]`,
        (all, name) => all.map((one) => getComputedStyle(one)[name]),
        name,
      );
    assert.deepEqual(await looks("knot", "fill"), Array(4).fill("rgb(255, 215, 0)"));
    assert.equal(new Set(await looks("segment", "stroke")).size, 3);
    assert.deepEqual((await state(page)).points, START);
    const [x, y] = (await centres(page))[2];
    await drag(page, [x + 5, y + 5], [30, -120]);
    near((await centres(page))[2], [x + 30, y - 120], 0.2);
  });

  test("a file is imported, edited, exported and reopened", async (t) => {
    const page = await open(t);
    await upload(page, Buffer.from(PRICES, "latin1"));
    await page.waitForSelector("#sheet", { visible: true });
    assert.equal(await text(page, "#sheet-summary"), "Read 4 rows; 1 left out for empty cells.");
    assert.deepEqual(await page.$$eval("#column-y option", (all) => all.map((one) => one.textContent)), [
      "Tag",
      "Preis",
      "Stück",
      "<img src=x>",
    ]);
    const [first, peak, last] = await centres(page);
    assert.ok(peak[1] < last[1] && last[1] < first[1] && last[0] - first[0] > 700 && first[1] - peak[1] > 400);
    await page.select("#column-y", "2");
    assert.equal(await text(page, "#sheet-summary"), "Read 4 rows.");

    await page.click("#method-hobby");
    await drag(page, (await centres(page))[1], [10, -40]);
    await page.click("#knot-corner");
    await page.click("#show-handles");
    const edited = await state(page);
    const { points, options } = edited;
    assert.deepEqual(options, { method: "hobby", at: { 1: { corner: true } } });

    assert.equal(await copied(page, "path"), svgPath(points, options));
    const [Q, R] = getControlPoints(points, options);
    near(JSON.parse(await copied(page, "controls")), { points, Q, R });
    const call = (await copied(page, "call")).replace(/^import.*/, "");
    assert.equal(new Function("svgPath", `${call}; return d`)(svgPath), edited.path);
    await page.$eval("#download-link", (link) => link.addEventListener("click", (event) => event.preventDefault()));
    await page.click("#download");
    const svg = await page.$eval("#download-link", async (link) => (await fetch(link.href)).text());
    assert.ok(svg.startsWith("<svg xmlns") && svg.includes(`d="${edited.path}"`));

    const [link, snippet] = [await copied(page, "link"), await copied(page, "embed")];
    await page.reload();
    for (const reopened of [page, await openPage(t, link), await openPage(t, site.add(`<!doctype html>${snippet}`))]) {
      await ready(reopened);
      assert.deepEqual([await state(reopened), (await centres(reopened, "[part=handle]")).length], [edited, 6]);
    }
    assert.deepEqual(
      await page.evaluate(() =>
        performance.getEntriesByType("resource").filter(({ name }) => !name.includes(location.origin)),
      ),
      [],
    );
  });

  test("points can be typed, pasted or dropped, and a failed import changes nothing", async (t) => {
    const page = await open(t);
    await page.click("#import");
    await page.type("#import-text", "x,y\n1,2\n3,oops");
    await page.click("#import-draw");
    assert.match(await text(page, "#import-error"), /line 3: "oops"/);
    assert.deepEqual((await state(page)).points, START);
    await assertAccessible(page);
    await page.click("#import-text");
    await chord(page, "Control", "a");
    await page.keyboard.type("0,0 100,200 300,50");
    await chord(page, "Control", "a");
    await chord(page, "Control", "c");
    await page.keyboard.press("Escape");
    await page.mouse.click(500, 150);
    await chord(page, "Control", "v");
    assert.deepEqual((await state(page)).points, pairs("0,0 100,200 300,50"));
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["[[10,10],[400,300]]"], "two.json"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    });
    await page.waitForFunction(() => document.querySelector("through-line").points.length === 2);
    await page.click("#undo");
    assert.equal(await text(page, "#sheet"), "");
    await chord(page, "Control", "z");
    assert.deepEqual((await state(page)).points, START);
  });

  test("only the controls that apply show, they are live, and a refused one goes back", async (t) => {
    const page = await open(t);
    for (const [method, rows] of Object.entries({
      spencer: "tension smoothness closed",
      monotone: "smoothness axis",
      natural: "alpha smoothness axis closed",
    })) {
      await page.click(`#method-${method}`);
      assert.deepEqual([(await state(page)).options, await visibleRows(page)], [{ method }, rows]);
    }
    const { x, y, width } = await (await page.$("#alpha")).boundingBox();
    await drag(page, [x + 6, y + 8], [Math.round(width), 0], { release: false });
    assert.equal((await state(page)).options.alpha, 1);
    await page.mouse.up();
    await page.click("#undo");
    assert.deepEqual((await state(page)).options, { method: "natural" });
    await page.click("#show-compare");
    assert.equal((await page.$$("#overlay path")).length, 4);
    await page.select("#examples", "7");
    await page.click("#method-monotone");
    assert.match(await text(page, "#alert"), /knot 3 turns back/);
    assert.equal(await page.$eval("[name=method]:checked", (radio) => radio.value), "hobby");
  });

  test("an example's layers survive a reload with it", async (t) => {
    const page = await open(t);
    await page.select("#examples", "4");
    await page.reload();
    await ready(page);
    assert.deepEqual(
      [(await state(page)).options.method, (await centres(page, "[part=handle]")).length],
      ["catmull-rom", 6],
    );
  });

  test("the view pans, zooms and fits", async (t) => {
    const page = await open(t);
    const fitted = await centres(page);
    await drag(page, [500, 150], [40, 24]);
    near(
      await centres(page),
      fitted.map(([x, y]) => [x + 40, y + 24]),
      0.1,
    );
    await page.mouse.wheel({ deltaY: -200 });
    await page.waitForFunction(
      (x) =>
        document.querySelector("through-line").shadowRoot.querySelector("[part=knot]").getBoundingClientRect().x < x,
      {},
      fitted[0][0],
    );
    await page.click("#fit");
    near(await centres(page), fitted, 0.1);
    assert.deepEqual((await state(page)).points, START);
  });

  test("the sweep runs through its tensions, and 100,000 knots are saved but too many for a link", async (t) => {
    const page = await open(t);
    await page.select("#examples", "2");
    await page.click("#sweep");
    await page.waitForFunction(() => document.querySelector("through-line").options.tension < 0.2);
    await page.waitForFunction(() => Math.abs(document.querySelector("through-line").options.tension - 1 / 3) < 1e-15);
    await page.select("#examples", "8");
    await copied(page, "link");
    assert.match(await text(page, "#alert"), /too large for a link/);
    await page.reload();
    await ready(page);
    assert.equal(await page.$eval("through-line", (element) => element.points.length), 100_000);
  });

  test("links overwrite nothing until the visitor edits, and damage or full storage is reported", async (t) => {
    const [frozen] = JSON.parse(readFileSync(path.join(root, "tests/fixtures/links-v1.json")));
    const page = await open(t);
    await page.click("#closed");
    const own = await state(page);
    const visit = async (suffix) => {
      await page.goto("about:blank");
      await page.goto(site.url + suffix);
      await ready(page);
      return state(page);
    };
    const { points, options } = await visit(`#drawing=${frozen.packed}`);
    assert.deepEqual({ points, options }, { points: frozen.content.points, options: frozen.content.options });
    assert.deepEqual(await visit(`#drawing=${frozen.packed.slice(0, -9)}`), own);
    assert.match(await text(page, "#alert"), /link is damaged/);
    assert.deepEqual(await visit(""), own);

    await page.evaluate(() => localStorage.setItem("throughline.drawing", "rubbish"));
    assert.deepEqual((await visit("")).points, START);
    assert.match(await text(page, "#alert"), /saved in this browser is damaged/);
    await page.evaluate(() => {
      localStorage.removeItem("throughline.drawing");
      for (let size = 2 ** 23, key = 0; size >= 1; key++) {
        try {
          localStorage.setItem(String(key), "x".repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await page.click("#closed");
    assert.match(await text(page, "#alert"), /too large for the browser's storage/);
  });

  for (const width of [1280, 375]) {
    test(`both pages fit ${width} px, and axe finds nothing`, async (t) => {
      for (const name of ["", "article.html"]) {
        const page = await open(t, name, { width, height: 700 });
        if (name === "") await page.mouse.click(...(await centres(page))[1].map(Math.round));
        assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
        await assertAccessible(page);
        // Only Chromium can be told to prefer dark.
        if (browser === "chromium") {
          await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
          await assertAccessible(page);
        }
      }
    });
  }

  test("the article's figures are live, and its labels follow their points", async (t) => {
    const page = await open(t, "article.html");
    assert.ok(
      await page.$$eval("through-line", (all) =>
        all.every(({ path, shadowRoot }) => path && !shadowRoot.querySelector("[role=alert]")),
      ),
    );
    const labelled = (await page.$$("[data-labelled]"))[1];
    const labels = () =>
      labelled.$$eval(".labels span", (all) =>
        Object.fromEntries(all.map((label) => [label.textContent, label.getBoundingClientRect().x])),
      );
    const before = await labels();
    assert.equal(
      Object.keys(before)
        .sort((a, b) => before[a] - before[b])
        .join(" "),
      "P0 Q0 R0 P1 Q1 R1 P2 Q2 R2 P3",
    );
    await (await labelled.$(">>> [part=knot]")).click();
    await page.keyboard.press("ArrowRight");
    assert.ok((await labels()).P0 > before.P0);
    await page.click("[data-options*=monotone]");
    assert.ok(await page.$$eval("through-line", (all) => all.some(({ options }) => options.method === "monotone")));
  });
});
