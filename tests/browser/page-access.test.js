import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, centres, frames, state } from "../support/browser.js";
import { START, dataset, onPage, text, upload } from "../support/page.js";
import { blobs, isGold, printed, screenshot } from "../support/pixels.js";

/** How far apart two places are in their most different channel, from 0 to 255. */
async function contrast(page, first, second) {
  const { at } = await screenshot(page);
  const [a, b] = [at(...first), at(...second)];
  return Math.max(...a.map((channel, k) => Math.abs(channel - b[k])));
}

const box = async (page, selector) => (await page.$(selector)).boundingBox();

onPage("the page for everyone", (open, browser) => {
  for (const width of [1280, 375]) {
    // WebKit's test window cannot be as narrow as a phone.
    if (browser === "webkit" && width === 375) continue;
    test(`the article, and the page with and without data, fit ${width} px, and axe finds nothing`, async (t) => {
      for (const name of ["article.html", "", "?data"]) {
        const page = await open(t, name, { width, height: 700 });
        if (name !== "article.html") await page.click("#closed");
        if (name === "?data") await upload(page, dataset("stocks.csv")).then(() => page.click("#earlier summary"));
        if (name === "") await page.mouse.click(...(await centres(page))[1].map(Math.round));
        const scrolling = () =>
          [document.documentElement, ...document.querySelectorAll(".controls, #panel")].filter(
            (one) => one.scrollWidth > one.clientWidth,
          ).length;
        assert.equal(await page.evaluate(scrolling), 0);
        await assertAccessible(page);
        // Only Chromium can be told to prefer dark.
        if (browser === "chromium") {
          await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
          await assertAccessible(page);
        }
      }
    });
  }

  test("a slider's track stands out from the panel", async (t) => {
    const page = await open(t);
    const { x, y, width, height } = await box(page, "#alpha");
    assert.ok((await contrast(page, [x + width / 2, y + height / 2], [x + width / 2, y])) > 100);
  });

  test("undo and redo work on a Russian layout", async (t) => {
    const page = await open(t);
    await page.click("#closed");
    const press = (init) =>
      document.body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, ctrlKey: true, ...init }));
    await page.evaluate(press, { key: "я", code: "KeyZ" });
    assert.equal((await state(page)).options.closed, undefined);
    await page.evaluate(press, { key: "Я", code: "KeyZ", shiftKey: true });
    assert.equal((await state(page)).options.closed, true);
  });

  if (browser === "webkit") return;

  test("in a short window a chart keeps its height, and the controls scroll into reach", async (t) => {
    const page = await open(t, "", { width: 844, height: 390 });
    await upload(page, dataset("stocks.csv"));
    for (const [width, height] of [
      [844, 390],
      [640, 400],
      [390, 844],
    ]) {
      await page.setViewport({ width, height });
      await frames(page);
      const canvas = await box(page, "through-line");
      assert.ok(canvas.height >= 200 && canvas.y + canvas.height <= height, `${canvas.height} px high in ${height}`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      const before = await page.$eval("#snap", (tick) => tick.checked);
      await page.click("#snap");
      assert.equal(await page.$eval("#snap", (tick) => tick.checked), !before);
    }
    await assertAccessible(page);
  });

  test("printing gives the whole drawing, across the sheet", async (t) => {
    const sheet = await printed(await open(t));
    // The logo, at the top, is gold too.
    const across = blobs(sheet, isGold)
      .filter(([, y]) => y > 120)
      .map(([x]) => x);
    assert.equal(across.length, START.length);
    assert.ok(Math.max(...across) - Math.min(...across) > 0.7 * sheet.width);
  });

  if (browser !== "chromium") return;

  test("under forced colours the chosen way, the tool in hand and a slider can be seen", async (t) => {
    const page = await open(t);
    const session = await page.createCDPSession();
    await session.send("Emulation.setEmulatedMedia", { features: [{ name: "forced-colors", value: "active" }] });
    await page.select("#examples", "9");
    await page.click("#pencil");
    await page.mouse.move(0, 0);
    await frames(page);
    const inside = async (selector) => box(page, selector).then(({ x, y, height }) => [x + 4, y + height / 2]);
    assert.ok((await contrast(page, await inside("#way-trend"), await inside("#way-every"))) > 100);
    assert.ok((await contrast(page, await inside("#pencil"), await inside("#blank"))) > 100);
    const [x, y] = await inside("#closeness");
    assert.ok((await contrast(page, [x + 9, y], [x + 9, y - 8])) > 100);
    assert.match(await text(page, "#knot-count"), /knots/);
  });
});
