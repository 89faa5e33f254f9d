// The element as a chart of real data: scales, axes and crowded knots.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { parsePoints } from "throughline/parse";
import { root } from "../../scripts/shell.mjs";
import { assertAccessible, centres, drag, frames, inBrowsers, state } from "../support/browser.js";
import { host } from "../support/host.js";
import { near } from "../support/values.js";

const DAY = 86_400_000;

function dataSet(name, columns) {
  const text = readFileSync(path.join(root, "node_modules/vega-datasets/data", name), "utf8");
  return parsePoints(text, { columns });
}

const TEMPERATURES = dataSet("global-temp.csv", ["year", "temp"]);
const SEATTLE = dataSet("seattle-weather.csv", ["date", "temp_max"]);

const chart = (points, scale = "", more = "") =>
  host(
    `<through-line points="${points}" method="monotone" show="axes" scale="y-up stretch ${scale}" ${more}></through-line>`,
  );

/** The place on screen of each label's middle, by its text. */
async function labels(page) {
  const texts = await page.$$eval("through-line >>> [part=axis] text", (all) => all.map((text) => text.textContent));
  const places = await centres(page, "[part=axis] text");
  return new Map(texts.map((text, i) => [text, places[i]]));
}

/** The names of the knots that have a full circle. */
const circled = (page) =>
  page.$$eval("through-line >>> [part=knot]", (all) =>
    all.filter((knot) => knot.getBoundingClientRect().width > 12).map((knot) => knot.getAttribute("aria-label")),
  );

inBrowsers("charts", (open) => {
  test("labels are in the points' own units, in line with their knots, and go with the attribute", async (t) => {
    const page = await open(t, chart(TEMPERATURES));
    const [knots, found] = [await centres(page), await labels(page)];
    near(found.get("1960")[0], knots[1960 - 1880][0], 1);
    const heightOf = (value) =>
      knots[0][1] +
      ((knots[143][1] - knots[0][1]) * (value - TEMPERATURES[0][1])) / (TEMPERATURES[143][1] - TEMPERATURES[0][1]);
    near(found.get("1.0")[1], heightOf(1), 2);
    assert.ok(found.get("1.0")[1] < found.get("0.0")[1] - 200);
    assert.deepEqual((await state(page)).points, TEMPERATURES);
    await assertAccessible(page);
    await page.$eval("through-line", (element) => element.removeAttribute("show"));
    assert.equal(await page.$("through-line >>> [part=axis]"), null);
  });

  test("a crowded curve is a thin line of one colour, with a circle only at the pointer and the selection", async (t) => {
    const page = await open(t, chart(SEATTLE, "dates"));
    assert.deepEqual([...(await labels(page)).keys()].slice(0, 4), ["Jan", "2012", "Jul", "2013"]);
    const strokes = await page.$$eval("through-line >>> [part=segment]", (all) =>
      all.map((part) => `${getComputedStyle(part).stroke} ${getComputedStyle(part).strokeWidth}`),
    );
    assert.deepEqual([[...new Set(strokes)], await circled(page)], [["rgb(76, 125, 240) 1.5px"], []]);

    const [x, y] = (await centres(page))[3];
    await page.mouse.move(x + 9, y);
    const [name] = await circled(page);
    const index = /^Knot (\d+) of 1461: x 201\d-\d\d-\d\d, y/.exec(name)[1] - 1;
    await drag(page, [x + 9, y], [0, -60]);
    await page.mouse.move(900, 5);
    const { points } = await state(page);
    assert.deepEqual(points.toSpliced(index, 1), SEATTLE.toSpliced(index, 1));
    assert.ok(points[index][0] % DAY === 0 && points[index][1] > SEATTLE[index][1] + 4);
    await page.keyboard.press("PageDown");
    await page.click('through-line >>> [aria-label="Next knot"]');
    assert.match((await circled(page)).join("|"), new RegExp(`^Knot ${index + 3} of 1461[^|]*$`));
  });

  test("the keyboard reaches a knot that has no mark", async (t) => {
    const page = await open(t, chart(SEATTLE, "dates"));
    for (const key of ["Tab", "Tab", "PageUp", "ArrowUp"]) await page.keyboard.press(key);
    await frames(page);
    assert.match((await circled(page)).join("|"), /^Knot 122 of 1461: x 2012-05-01[^|]*$/);
    assert.ok((await state(page)).points[121][1] > SEATTLE[121][1]);
  });

  test("with stretch, a viewbox fills an element of any proportions", async (t) => {
    const body = `<through-line points="0,0 5,0.1 10,1" viewbox="0 0 10 1" scale="y-up stretch" style="width:600px;aspect-ratio:3;min-height:0"></through-line>`;
    near(
      await centres(await open(t, host(body))),
      [
        [0, 200],
        [300, 180],
        [600, 0],
      ],
      0.1,
    );
  });
});
