import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { centres, chord, drag, frames, state } from "../support/browser.js";
import { START, changing, curveCount, onPage, ready, reload, site, text, value, visit } from "../support/page.js";
import { near, pairs } from "../support/values.js";

const frozen = (version) => JSON.parse(readFileSync(path.join(root, `tests/fixtures/links-v${version}.json`)));
const [LINK] = frozen(1);

async function edit(page, knot = 1) {
  await drag(page, (await centres(page))[knot], [20, -60]);
  return state(page);
}

async function earlierDrawings(page) {
  await page.click("#earlier summary");
  await page.waitForSelector("#earlier-list li");
  return page.$$eval("#earlier-list span", (all) => all.map((name) => name.textContent));
}

onPage("the page's storage", (open, browser) => {
  test("looking at a link and ticking its layers leaves one's own drawing", async (t) => {
    const page = await open(t);
    const own = await edit(page);
    await visit(page, `#drawing=${LINK.packed}`);
    await page.click("#show-handles");
    await visit(page);
    assert.deepEqual(await state(page), own);
    await visit(page, `#drawing=${LINK.packed.slice(0, -9)}`);
    assert.deepEqual(await state(page), own);
    assert.match(await text(page, "#alert"), /link is damaged/);
  });

  test("after a link is opened over one's own drawing, Back brings that back", async (t) => {
    const page = await open(t);
    const own = await edit(page);
    await changing(page, () => page.evaluate((packed) => void (location.hash = `drawing=${packed}`), LINK.packed));
    assert.deepEqual((await state(page)).points, LINK.content.points);
    await changing(page, () => page.evaluate(() => history.back()));
    assert.deepEqual(await state(page), own);
  });

  test("editing a link keeps one's own drawing a step away", async (t) => {
    const page = await open(t);
    const own = await edit(page);
    await visit(page, `#drawing=${LINK.packed}`);
    await page.click("#closed");
    const edited = await state(page);
    await reload(page);
    assert.deepEqual(await state(page), edited);
    await page.click("#undo");
    assert.deepEqual(await state(page), own);
  });

  test("after any number of examples and a reload, the drawing is one step away", async (t) => {
    const page = await open(t);
    const own = await edit(page);
    for (const example of ["9", "4"]) {
      await page.select("#examples", example);
      await reload(page);
      await page.click("#show-polyline");
    }
    await reload(page);
    assert.equal((await centres(page, "[part=handle]")).length, 6);
    await page.click("#undo");
    assert.deepEqual(await state(page), own);
  });

  test("every drawing that was replaced is listed after a reload, and can be brought back, deleted and undeleted", async (t) => {
    const page = await open(t);
    const first = await edit(page);
    await page.select("#examples", "9");
    await edit(page, 3);
    await page.click("#way-simplified");
    await page.click("#blank");
    await reload(page);
    assert.deepEqual(await earlierDrawings(page), [
      "temperature (°C) by date",
      "temperature (°C) by date",
      "A smooth curve through 4 points",
    ]);
    await page.click("#earlier-list li:last-child button");
    assert.deepEqual(await state(page), first);
    await page.click("#earlier-list .close");
    assert.equal(await text(page, "#earlier-count"), "1");
    await page.click("#earlier-undo");
    assert.equal((await page.$$("#earlier-list li")).length, 2);
  });

  test("what is typed for a knot goes to that knot, however the field is left", async (t) => {
    const page = await open(t);
    const type = async (knot, number) => {
      await page.mouse.click(...(await centres(page))[knot].map(Math.round));
      await page.click("#knot-x");
      await chord(page, "Control", "a");
      await page.keyboard.type(number);
    };
    const xs = async () => (await state(page)).points.map(([x]) => x);
    await type(1, "250");
    await page.mouse.click(...(await centres(page))[2].map(Math.round));
    assert.deepEqual([await xs(), await value(page, "#knot-x")], [[60, 250, 420, 700], "420"]);
    await type(0, "70");
    await page.setViewport({ width: 1200, height: 740 });
    await frames(page);
    await page.mouse.click(500, 150);
    await type(2, "430");
    await reload(page);
    assert.deepEqual(await xs(), [70, 250, 430, 700]);
  });

  test("the frozen links of every version open whole, as links and as saved drawings", async (t) => {
    const page = await open(t);
    for (const { packed, content } of [LINK, ...frozen(2), ...frozen(3)]) {
      for (const suffix of [`#drawing=${packed}`, ""]) {
        await page.evaluate((packed) => localStorage.setItem("throughline.drawing", packed), suffix ? "" : packed);
        await visit(page, suffix);
        const { points, options } = await state(page);
        const curve = content.curves?.[content.selected ?? 0] ?? content;
        assert.deepEqual(points, curve.points ?? (content.source ?? content.sources.at(-1)).points);
        assert.deepEqual(options, { method: "natural", ...curve.options });
        assert.equal(await curveCount(page), content.curves?.length ?? 1);
        const ticked = await page.$$eval("#layers :checked", (all) => all.map(({ id }) => id.slice(5)));
        assert.deepEqual(ticked, content.show);
      }
    }
  });

  test("a damaged drawing is reported and kept, and so is a full storage", async (t) => {
    const page = await open(t);
    await page.evaluate(() => localStorage.setItem("throughline.drawing", "rubbish"));
    await reload(page);
    assert.deepEqual((await state(page)).points, START);
    assert.match(await text(page, "#alert"), /saved in this browser is damaged/);
    await edit(page);
    assert.ok(await page.evaluate(() => Object.values(localStorage).includes("rubbish")));
    await page.evaluate(() => {
      localStorage.clear();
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

  // WebKit's driver cannot release the middle button, and its harness has one tab.
  if (browser === "webkit") return;

  test("the middle button only pans, even with numbers selected", async (t) => {
    const page = await open(t);
    await page.click("#import");
    await page.type("#import-text", "0,0 100,200 300,50");
    await chord(page, "Control", "a");
    await chord(page, "Control", "c");
    await page.keyboard.press("Escape");
    const before = await centres(page);
    await page.mouse.move(500, 150);
    await page.mouse.down({ button: "middle" });
    await page.mouse.move(540, 170, { steps: 3 });
    await page.mouse.up({ button: "middle" });
    // A browser without a desktop has no selection to paste, so the event that Linux would send is sent here too.
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "0,0 100,200 300,50");
      const paste = new Event("paste", { bubbles: true, cancelable: true });
      document.body.dispatchEvent(Object.assign(paste, { clipboardData }));
    });
    await page.mouse.click(600, 80, { button: "middle" });
    await frames(page);
    assert.deepEqual((await state(page)).points, START);
    near((await centres(page))[0], [before[0][0] + 40, before[0][1] + 20], 0.1);
    await changing(page, () => chord(page, "Control", "v"));
    assert.deepEqual((await state(page)).points, pairs("0,0 100,200 300,50"));
  });

  test("an older tab never overwrites newer work", async (t) => {
    const older = await open(t);
    const newer = await older.browserContext().newPage();
    await newer.setViewport(older.viewport());
    await newer.goto(site.url);
    await ready(newer);
    const work = await edit(newer);
    const inFront = async (page, action) => {
      await page.bringToFront();
      await action(page);
      return state(page);
    };
    await older.bringToFront();
    await older.waitForSelector("#earlier", { visible: true });
    await older.click("#show-polyline");
    assert.deepEqual(await inFront(newer, reload), work);

    const rival = await inFront(older, (page) => edit(page, 2));
    assert.match(await text(older, "#notice"), /another tab is kept/);
    assert.deepEqual(await inFront(newer, reload), work);
    assert.deepEqual(await inFront(older, reload), rival);
    await older.click("#undo");
    assert.deepEqual(await state(older), work);
  });
});
