// A visitor's jobs, each from the page as it opens to an export that is the picture on the screen.

import assert from "node:assert/strict";
import { test } from "node:test";
import { interpolate } from "throughline";
import { assertAccessible, centres, chord, drag, state } from "../support/browser.js";
import { assertSameAsScreen, downloadedPng, frameOnScreen } from "../support/exports.js";
import { bringImage, changing, copied, curveCount, dataset, downloaded, fillIn, onPage } from "../support/page.js";
import { pickColor, scratchFile, scribble, site, text, upload, value } from "../support/page.js";
import { near } from "../support/values.js";

const FAN = [
  [30, 20],
  [40, 25],
  [50, 40],
  [60, 60],
  [70, 85],
  [80, 100],
];
const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 80"><style>.a{fill:#e30613}</style>
  <path class="a" d="M40 8a32 32 0 1 0 0 64a32 32 0 1 0 0-64zM28 28h24v24H28z" fill-rule="evenodd"/>
  <rect x="78" y="14" width="30" height="52" fill="none" stroke="#12a594" stroke-width="5"/>
  <circle cx="93" cy="40" r="8" fill="gold"/></svg>`;

const loop = (x, y, radius) => (t) => [x + radius * Math.cos(2 * Math.PI * t), y + radius * Math.sin(2 * Math.PI * t)];
const asImage = (svg) => `<img src="data:image/svg+xml,${encodeURIComponent(svg)}">`;

async function stroke(page, at, steps = 24) {
  await scribble(page, at, { steps });
  await changing(page, () => page.mouse.up());
}

onPage("a visitor's jobs", (open, browser) => {
  /** Of the browsers here, only Chromium is sure to know `shape()`. */
  const clipped = (css, color) => (browser === "chromium" ? [`<div style="background:${color};${css}"></div>`] : []);

  test("a wave divider of 1440 by 200 is pasted into a page as SVG, or is a CSS shape", async (t) => {
    const page = await open(t);
    await page.click("#picture-settings summary");
    await page.select("#frame", "given");
    await fillIn(page, "#frame-width", "1440");
    await fillIn(page, "#frame-height", "200");
    await page.click("#frame-stretch");
    await page.select("#fill", "bottom");
    await pickColor(page, "#fill-color", "#12a594");
    await drag(page, (await centres(page))[2], [60, -70]);
    const [svg, css] = [await copied(page, "svg"), await copied(page, "css")];
    assert.match(svg, /^<svg [^>]*width="1440" height="200" viewBox="0 0 1440 200"/);
    assert.equal(svg.match(/<path/g).length, 1);
    await assertSameAsScreen(page, await frameOnScreen(page, svg), svg, ...clipped(css, "#12a594"));
    await assertAccessible(page);

    await page.goto(site.add(`<!doctype html><body style="margin:0;width:600px">${svg}<p style="margin:0">Next</p>`));
    const [wave, next] = await page.$$eval("path, p", (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    near([wave.left, wave.right, wave.bottom], [0, 600, next.top], 0.1);
  });

  test("a blob is clicked in, filled, and taken away as SVG and CSS", async (t) => {
    const page = await open(t);
    await page.click("#blank");
    const places = [0, 1, 2, 3, 4, 0].map((k) => loop(450, 400, k % 2 ? 220 : 150)(k / 5).map(Math.round));
    for (const place of places) await page.mouse.click(...place);
    await page.select("#fill", "inside");
    assert.ok((await state(page)).points.flat().every((number) => number > 0 && Number.isInteger(number)));
    const [svg, css] = [await downloaded(page), await copied(page, "css")];
    assert.doesNotMatch(css, /px/);
    await assertSameAsScreen(page, await frameOnScreen(page, svg), svg, asImage(svg), ...clipped(css, "#4c7df0"));
  });

  test("a signature of several strokes is an SVG, and a PNG with no background", async (t) => {
    const page = await open(t);
    await page.click("#pencil");
    await stroke(page, (t) => [200 + 400 * t + 40 * Math.cos(14 * t), 400 + 90 * Math.sin(14 * t)], 50);
    await changing(page, () => page.mouse.click(640, 260));
    await stroke(page, (t) => [150 + 560 * t, 540 - 40 * t * t]);
    assert.equal(await curveCount(page), 3);
    await pickColor(page, "#line-color", "#1a237e");
    await page.keyboard.press("Escape");
    const svg = await downloaded(page);
    assert.equal(svg.match(/stroke="#1a237e"/g).length, 3);
    assert.equal((await copied(page, "path")).match(/M/g).length, 3);
    const png = await downloadedPng(page);
    const size = /width="(\d+)" height="(\d+)"/.exec(svg).slice(1);
    assert.deepEqual([png.size, png.cornerAlpha], [size.map((side) => 2 * side), 0]);
    await assertSameAsScreen(page, await frameOnScreen(page, svg), svg, png.img);
  });

  test("a logo with a hole is traced in its image's pixels", async (t) => {
    const page = await open(t);
    await bringImage(page, "drop");
    const image = await page.$eval("#traced-image", (one) => one.getBoundingClientRect().toJSON());
    const [x, y] = [image.x + image.width / 2, image.y + image.height / 2];
    await stroke(page, loop(x, y, image.height / 2.5));
    await stroke(page, loop(x, y, image.height / 5));
    await page.keyboard.press("Escape");
    await page.select("#fill", "inside");
    const svg = await downloaded(page);
    near(/viewBox="(.*?)"/.exec(svg)[1].split(" ").map(Number), [70, 20, 160, 160], 4);
    assert.deepEqual(svg.match(/<path|fill-rule="evenodd"/g), ["<path", 'fill-rule="evenodd"']);
    const css = await copied(page, "css");
    await assertSameAsScreen(page, await frameOnScreen(page, svg), svg, ...clipped(css, "#4c7df0"));
  });

  test("an imported logo looks as its file does, and its export opens as the same drawing", async (t) => {
    const page = await open(t);
    await upload(page, scratchFile("Acme logo.svg", LOGO));
    const [svg, png, link] = [await downloaded(page), await downloadedPng(page), await copied(page, "link")];
    assert.deepEqual([await curveCount(page), png.name, png.size], [4, "Acme-logo.png", [240, 160]]);
    await assertSameAsScreen(page, await frameOnScreen(page, svg), LOGO, svg);
    await page.select("#examples", "1");
    await upload(page, scratchFile("again.svg", svg));
    assert.equal(await copied(page, "link"), link);
  });

  test("five stocks with their trends, names and a title are a PNG for a slide and a still figure", async (t) => {
    const page = await open(t);
    await upload(page, dataset("stocks.csv"));
    await fillIn(page, "#title", "Five <b>stocks</b>");
    await fillIn(page, "#name-y", "US$");
    await page.select("#frame", "given");
    await page.click("#background");
    const [snippet, png] = [await copied(page, "embed"), await downloadedPng(page)];
    assert.deepEqual([png.name, png.size, png.cornerAlpha], ["Five-b-stocks-b.png", [1920, 1080], 255]);
    assert.doesNotMatch(snippet, /<script|<b>|through-line/);
    await assertSameAsScreen(page, await frameOnScreen(page), snippet, png.img);
    await assertAccessible(page);

    const [svg, link] = [await downloaded(page), await copied(page, "link")];
    await page.select("#examples", "1");
    await upload(page, scratchFile("chart.svg", svg));
    assert.equal(await copied(page, "link"), link);
    assert.match(await text(page, "#knot-count"), /detail/);

    await page.goto(site.add(`<!doctype html>${snippet}`));
    const words = await page.$$eval("text", (all) => all.map((one) => one.textContent));
    for (const word of ["Five <b>stocks</b>", "US$", "MSFT", "AMZN", "IBM", "GOOG", "AAPL"])
      assert.ok(words.includes(word), word);
  });

  test("a fan curve is typed into the table, and read at every 5 degrees", async (t) => {
    const page = await open(t);
    await page.click("#blank");
    await page.click("#picture-settings summary");
    await page.select("#layout", "chart");
    await page.click("#method-monotone");
    await page.click("#table summary");
    await page.click("#table-rows input");
    for (const [index, number] of FAN.flat().entries()) {
      await page.keyboard.type(String(number));
      await page.keyboard.press(index < 6 ? "Tab" : "Enter");
    }
    assert.deepEqual((await state(page)).points, FAN);
    await fillIn(page, "#name-x", "temp");
    await assertAccessible(page);
    await page.click("#share");
    await page.click("#csv-step");
    await chord(page, "Control", "a");
    await page.keyboard.type("5");
    await page.keyboard.press("Escape");
    const [heading, ...rows] = (await downloaded(page, "curve")).trim().split("\r\n");
    const fan = interpolate(FAN, { method: "monotone" });
    const expected = Array.from({ length: 11 }, (_, step) => [30 + 5 * step, fan(30 + 5 * step)]);
    near(
      rows.map((row) => row.split(",").map(Number)),
      expected,
      1e-7,
    );
    assert.deepEqual([heading, await value(page, "#csv-step")], ["temp,y", "5"]);
    await assertSameAsScreen(page, await frameOnScreen(page), await downloaded(page));

    const [, , third, fourth] = await centres(page);
    await page.mouse.move(Math.round((third[0] + fourth[0]) / 2), 200);
    const [y, x] = (await text(page, "#readout")).match(/[\d.]+/g).map(Number);
    near([x, y], [55, fan(x)], 0.1);
  });
});
