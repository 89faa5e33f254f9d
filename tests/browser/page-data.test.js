import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { csvParse } from "d3-dsv";
import { Spline, getControlPoints, svgPath } from "throughline";
import { trend } from "throughline/fit";
import { feature } from "topojson-client";
import { assertAccessible, centres, chord, drag, frames, state } from "../support/browser.js";
import { START, changing, choose, copied, curveCount, dataset, downloaded, gpxTrack, onPage } from "../support/page.js";
import { ready, reload, scratchFile, site, text, upload, value } from "../support/page.js";
import { near } from "../support/values.js";

const PRICES =
  "Kurse\r\nTag;Preis;=Stück<img src=x>\r\n01.01.2024;10,5;1\r\n02.01.2024;;2\r\n03.01.2024;30,5;4\r\n05.01.2024;15,5;3\r\n";
const rows = (name) => csvParse(readFileSync(dataset(name), "utf8"));
const labels = (page) => page.$$eval("#scene-back text", (all) => all.map((one) => one.textContent));
const way = (page) => page.$eval("[name=way]:checked", ({ id }) => id.slice(4));
const follow = (page, way) => changing(page, () => page.click(`#way-${way}`));
const tick = (page, list, value) => changing(page, () => page.click(`${list} [value="${value}"]`));
const ticked = (page, list) => page.$$eval(`${list} :checked`, (all) => all.map((one) => one.labels[0].textContent));
const names = (page) => page.$$eval("#scene-words text", (all) => all.map((one) => one.textContent).sort());

/** The width over the height of the box of some places on screen. */
function proportions(places) {
  const side = (k) => Math.max(...places.map((at) => at[k])) - Math.min(...places.map((at) => at[k]));
  return side(0) / side(1);
}

async function liveSnippet(page) {
  await page.click("#share");
  await page.click("#embed-live");
  await page.keyboard.press("Escape");
  return copied(page, "embed");
}

async function selectKnot(page, ...keys) {
  await page.$eval("through-line >>> [part=knot]", (knot) => knot.focus());
  for (const key of ["Home", ...keys]) await page.keyboard.press(key);
}

onPage("data on the page", (open) => {
  test("a file is imported, edited, exported and reopened in its own units", async (t) => {
    const page = await open(t);
    await upload(page, scratchFile("prices.csv", Buffer.from(PRICES, "latin1")));
    assert.equal(await text(page, "#sheet-summary"), "Read 4 rows; 1 left out for empty cells. Not ticked: 1 column.");
    const [first, peak, last] = await centres(page);
    assert.ok(peak[1] < last[1] && last[1] < first[1] && last[0] - first[0] > 700 && first[1] - peak[1] > 400);
    await tick(page, "#column-y", 2);
    assert.deepEqual(await names(page), ["=Stück<img src=x>", "Preis"]);
    await tick(page, "#column-y", 1);
    assert.ok((await labels(page)).includes("=Stück<img src=x>"));

    await drag(page, (await centres(page))[1], [0, -40]);
    assert.equal(await value(page, "#knot-x"), "2024-01-02");
    await page.click("#knot-x");
    await chord(page, "Control", "a");
    await page.keyboard.type("2024-01-02 12:00");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    await page.keyboard.press("c");
    await page.click("#show-handles");
    const edited = await state(page);
    const { points, options } = edited;
    assert.deepEqual([points[1][0], points[3]], [Date.UTC(2024, 0, 2, 12), [Date.UTC(2024, 0, 5), 3]]);
    assert.deepEqual(options, { method: "monotone", at: { 1: { corner: true } } });

    const [Q, R] = getControlPoints(points, options);
    assert.deepEqual(JSON.parse(await copied(page, "controls")), { points, Q, R });
    const call = (await copied(page, "call")).replace(/^import.*/, "");
    assert.equal(new Function("svgPath", `${call}; return d`)(svgPath), svgPath(points, { ...options, digits: null }));
    assert.match(await downloaded(page, "knots"), /^Tag,'=Stück<img src=x>\r\n2024-01-01,1\r\n2024-01-02 12:00,/);
    const spline = new Spline(points, options);
    const steps = (await downloaded(page, "curve")).trim().split("\r\n").slice(1);
    assert.equal(steps.length, 4 * 24 * 4 + 1);
    near(Number(steps[4].split(",")[1]), spline.atX(Date.UTC(2024, 0, 1, 1))[0].y, 1e-8);

    const [svg, data] = [await downloaded(page), await copied(page, "path")];
    const picture = await page.evaluate((svg) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml");
      const texts = Array.from(root.querySelectorAll("text"), (one) => one.textContent);
      const [data, dots] = Array.from(root.querySelectorAll("svg > path"), (path) => path.getAttribute("d"));
      return { texts, data, knots: Array.from(dots.matchAll(/M(.*?),(.*?)h/g), ([, x, y]) => [Number(x), Number(y)]) };
    }, svg);
    assert.ok(picture.data === data && picture.texts.includes("=Stück<img src=x>"));
    near(proportions(picture.knots) / proportions(await centres(page)), 1, 0.1);

    assert.doesNotMatch(await copied(page, "embed"), /<script/);
    const [link, snippet] = [await copied(page, "link"), await liveSnippet(page)];
    for (const address of [site.url, link, site.add(`<!doctype html>${snippet}`)]) {
      await page.goto("about:blank");
      await page.goto(address);
      await ready(page);
      assert.deepEqual([await state(page), (await centres(page, "[part=handle]")).length], [edited, 6]);
      assert.match(await page.$eval("through-line >>> [part=axis]", (axis) => axis.textContent), /Jan/);
    }
  });

  test("a noisy series opens as its trend, and switching ways loses nothing", async (t) => {
    const page = await open(t);
    await upload(page, dataset("global-temp.csv"));
    const data = rows("global-temp.csv").map(({ year, temp }) => [Number(year), Number(temp)]);
    const opened = await state(page);
    near(opened.points, trend(data).points, 1e-6);
    assert.match(await text(page, "#sheet"), /noisy, so this is their trend/);
    assert.match(await text(page, "#knot-count"), new RegExp(`^${opened.points.length} knots`));
    assert.ok((await labels(page)).includes("1960"));
    assert.match(await downloaded(page), /"source points"/);
    await assertAccessible(page);

    await follow(page, "every");
    assert.deepEqual((await state(page)).points, data);
    await selectKnot(page, "PageDown", "PageDown");
    assert.deepEqual([await value(page, "#knot-x"), await value(page, "#knot-y")], data[2].map(String));
    await follow(page, "simplified");
    await reload(page);
    assert.equal(await way(page), "simplified");
    await follow(page, "trend");
    assert.deepEqual(await state(page), opened);
  });

  test("the slider is live and one step of undo, and undoing an import brings back the old view", async (t) => {
    const page = await open(t);
    const circles = await centres(page);
    await upload(page, dataset("seattle-weather.csv"));
    const opened = await state(page);
    const { x, y, width, height } = await (await page.$("#closeness")).boundingBox();
    await drag(page, [x + width / 2, y + height / 2], [Math.round(width / 2), 0], { release: false });
    assert.ok((await state(page)).points.length > 2 * opened.points.length);
    await changing(page, () => page.mouse.up());
    await page.click("#undo");
    assert.deepEqual(await state(page), opened);
    await page.click("#undo");
    assert.deepEqual([(await state(page)).points, await labels(page), await text(page, "#sheet")], [START, [], ""]);
    // The bar has gone, and the editor hears of the room that it left only in the next frame.
    await frames(page);
    near(await centres(page), circles, 0.1);
    await page.click("#redo");
    assert.deepEqual([await way(page), await ticked(page, "#column-y")], ["trend", ["precipitation"]]);
  });

  test("a file of several series opens on them all, with one slider, and one can be kept under its name", async (t) => {
    const page = await open(t);
    await upload(page, dataset("stocks.csv"));
    assert.deepEqual(await ticked(page, "#series"), ["MSFT", "AMZN", "IBM", "GOOG", "AAPL"]);
    assert.deepEqual(await names(page), ["AAPL", "AMZN", "GOOG", "IBM", "MSFT"]);
    assert.doesNotMatch(await page.$eval("#columns", (pickers) => pickers.textContent), /symbol/);
    const knots = async () => JSON.parse(await copied(page, "controls")).map(({ points }) => points.length);
    const before = await knots();
    await page.focus("#closeness");
    await changing(page, () => page.keyboard.press("Home"));
    assert.ok((await knots()).every((count, index) => count < before[index]));

    await follow(page, "every");
    const color = await page.$eval("[data-name=AAPL]", (line) => line.getAttribute("stroke"));
    for (const series of [0, 1, 2, 3]) await tick(page, "#series", series);
    const prices = rows("stocks.csv").filter(({ symbol }) => symbol === "AAPL");
    assert.deepEqual(
      (await state(page)).points,
      prices.map(({ date, price }) => [Date.parse(`${date} UTC`), Number(price)]),
    );
    assert.match(await downloaded(page), new RegExp(`fill="${color}">AAPL<`));
    assert.equal(await page.$eval("#download-link", (link) => link.download), "AAPL-price-by-date.svg");
    const table = (await downloaded(page, "curve")).trim().split("\r\n");
    assert.deepEqual(
      [table[0], table[1], table.at(-1), table.length],
      ["date,AAPL price", "2000-01-01,25.94", "2010-03-01,223.02", 124],
    );
    assert.equal(await text(page, "#earlier"), "");
  });

  test("rows out of order are offered a sorting", async (t) => {
    const page = await open(t);
    await upload(page, scratchFile("fan.csv", "temp,fan\n30,20\n50,40\n40,25\n60,60\n70,85\n80,100"));
    await changing(page, () => page.click("#sort"));
    assert.deepEqual([(await state(page)).points[1], await text(page, "#sort-offer")], [[40, 25], ""]);
  });

  test("Japan opens with all its islands", async (t) => {
    const page = await open(t);
    const world = JSON.parse(readFileSync(new URL(import.meta.resolve("world-atlas/countries-50m.json"))));
    const japan = feature(world, world.objects.countries).features.find(
      ({ properties }) => properties.name === "Japan",
    );
    await upload(page, scratchFile("japan.geojson", JSON.stringify(japan)));
    const islands = japan.geometry.coordinates.length;
    assert.deepEqual([await curveCount(page), (await copied(page, "path")).match(/Z/g).length], [islands, islands]);
  });

  test("a track looks like a map, on the page and in a snippet", async (t) => {
    const page = await open(t);
    await upload(page, scratchFile("walk.gpx", gpxTrack()));
    const { points } = await state(page);
    assert.ok((await way(page)) === "simplified" && points.length < 30);
    assert.match(await text(page, "#knot-count"), /within 1\d m$/);
    assert.equal(await text(page, "#trend-field"), "");
    await selectKnot(page, "PageDown");
    assert.match(await value(page, "#knot-y"), /^\d\d\.\d{5,}$/);
    assert.ok(await page.$eval("#knot-y", (field) => field.scrollWidth <= field.clientWidth));
    near(proportions(await centres(page)) / proportions(points), 0.5, 0.005);
    const embedded = site.add(`<!doctype html>${await liveSnippet(page)}`);
    await page.goto(embedded);
    await ready(page);
    near(proportions(await centres(page)) / proportions(points), 0.5, 0.01);
  });

  test("an SVG path comes in with its Béziers, and a bad column leaves the others on offer", async (t) => {
    const page = await open(t);
    const d = "M0,0C10,140,150,140,160,0C180,-80,300,30,320,0";
    await upload(
      page,
      scratchFile(
        "shape.svg",
        `<svg xmlns="http://www.w3.org/2000/svg"><path d="${d}" fill="none" stroke="red"/></svg>`,
      ),
    );
    assert.equal(await copied(page, "path"), d);
    await choose(page, scratchFile("bad.csv", "t,a,b\n1,5,7\n2,oops,8\n4,6,6\n5,7,7\n7,3,1\n9,4,4\n"));
    await page.waitForSelector("#alert", { visible: true });
    assert.equal((await state(page)).path, d);
    await tick(page, "#column-y", 2);
    assert.deepEqual((await state(page)).points[1], [2, 8]);
  });

  test("100,000 source points are fitted between frames, with progress, and are too many for a link", async (t) => {
    const page = await open(t);
    const row = (_, i) => `${i},${(Math.sin(i / 9000) + 0.1 * Math.sin(i * i)).toFixed(4)}`;
    await upload(page, scratchFile("many.csv", `t,v\n${Array.from({ length: 100_000 }, row).join("\n")}`));
    const opened = await state(page);
    // With a clock that gains a second at each reading, the fit takes long on any machine. Each share is seen in a separate task.
    await page.evaluate(() => {
      const bar = document.querySelector("#working-bar");
      let time = Date.now();
      Date.now = () => (time += 1000);
      window.shares = new Set();
      new MutationObserver(() => bar.checkVisibility() && window.shares.add(bar.value)).observe(bar, {
        attributes: true,
      });
    });
    await follow(page, "simplified");
    const shares = await page.evaluate(() => [...window.shares]);
    assert.ok(
      shares.length > 1 && shares.every((share, index) => index === 0 || share > shares[index - 1]),
      `${shares}`,
    );
    await follow(page, "trend");
    assert.deepEqual([await state(page), await text(page, "#working")], [opened, ""]);

    assert.equal(await copied(page, "link"), undefined);
    assert.match(await text(page, "#alert"), /source points are too many for a link/);
    await page.click("#copy-bare-link");
    const link = await page.evaluate(() => window.copied);
    await reload(page);
    assert.equal(await text(page, "#sheet-summary"), "100,000 source points.");
    await page.goto(link);
    await page.waitForSelector("#sheet", { hidden: true });
    assert.deepEqual(await state(page), opened);
  });
});
