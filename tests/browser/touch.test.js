import assert from "node:assert/strict";
import { test } from "node:test";
import { centres, frames, inBrowsers, state } from "../support/browser.js";
import { figure, heard, host } from "../support/host.js";
import { CIRCLES, pairs } from "../support/values.js";

const START = pairs(CIRCLES);

inBrowsers(
  "touch and pen",
  (open) => {
    async function touching(t, attributes) {
      const page = await open(t, host(`${figure(attributes)}<div style="height:2000px"></div>`), { hasTouch: true });
      const session = await page.createCDPSession();
      const touch = async (type, ...points) => {
        await session.send("Input.dispatchTouchEvent", {
          type: `touch${type}`,
          touchPoints: points.map(([x, y], id) => ({ x, y, id })),
        });
        await frames(page);
      };
      const swipe = async ([x, y], rise) => {
        await touch("Start", [x, y]);
        for (const share of [0.25, 0.5, 0.75, 1]) await touch("Move", [x, y - rise * share]);
        await touch("End");
      };
      return { page, session, touch, swipe };
    }

    test("a touch within 22 px of a knot drags it and never scrolls, and one elsewhere scrolls", async (t) => {
      const { page, swipe } = await touching(t);
      await swipe([220 + 20, 300], 120);
      assert.deepEqual([(await state(page)).points[1], await page.evaluate(() => scrollY)], [[220, 180], 0]);
      await heard(page);
      await swipe([560, 270], 120);
      await page.waitForFunction(() => scrollY > 0);
      assert.equal(await heard(page), "");
    });

    test("a touch on a read-only knot scrolls", async (t) => {
      const { page, swipe } = await touching(t, "readonly");
      await swipe(START[1], 120);
      await page.waitForFunction(() => scrollY > 0);
      assert.deepEqual((await state(page)).points, START);
    });

    test("two fingers move two knots as one edit, and a cancelled touch puts its knot back", async (t) => {
      const { page, touch } = await touching(t);
      await touch("Start", START[1], START[2]);
      await touch("Move", [200, 200], [450, 150]);
      await touch("End");
      const moved = [START[0], [200, 200], [450, 150], START[3]];
      assert.deepEqual([(await state(page)).points, (await heard(page)).match(/change/g).length], [moved, 1]);
      await touch("Start", START[0]);
      await touch("Move", [150, 100]);
      await touch("Cancel");
      assert.deepEqual([(await state(page)).points, await heard(page)], [moved, "input input"]);
    });

    test("taps and the toolbar make every edit", async (t) => {
      const { page, swipe } = await touching(t, 'show="handles"');
      const press = (name) => page.tap(`through-line >>> [aria-label="${name}"]`);
      await swipe((await centres(page, "[part=handle]"))[2], 80);
      assert.ok((await state(page)).options.at[1].handleOut);
      await press("Release handles");
      await press("Corner");
      await press("Add a knot");
      assert.deepEqual(
        [(await state(page)).options.at, (await state(page)).points.length],
        [{ 1: { corner: true } }, 5],
      );
      await press("Delete");
      await press("Undo");
      await page.touchscreen.tap(750, 80);
      await page.touchscreen.tap(750, 80);
      assert.deepEqual((await state(page)).points.slice(4), [START[3], [750, 80]]);
      const { width, height } = await (await page.$("through-line >>> button")).boundingBox();
      assert.deepEqual([width, height], [44, 44]);
    });

    test("on a crowded curve a touch scrolls, a tap selects, and the toolbar steps to any knot, which then drags", async (t) => {
      const { page, swipe } = await touching(t);
      const row = Array.from({ length: 3000 }, (_, i) => [100 + i / 5, 300]);
      await page.$eval("through-line", (element, row) => void (element.points = row), row);
      await page.touchscreen.tap(400, 310);
      await page.tap('through-line >>> [aria-label="Next knot"]');
      await swipe([392, 306], 120);
      assert.deepEqual((await state(page)).points, row.with(1501, [400.2, 180]));
      await swipe([600, 300], 120);
      await page.waitForFunction(() => scrollY > 0);
    });

    test("the toolbar moves out of the way of a knot that it steps to", async (t) => {
      const { page } = await touching(t);
      const row = Array.from({ length: 3000 }, (_, i) => [100 + i / 5, i === 1501 ? 380 : 200]);
      await page.$eval("through-line", (element, row) => void (element.points = row), row);
      await page.touchscreen.tap(400, 200);
      await page.tap('through-line >>> [aria-label="Next knot"]');
      const [[, knot], [, toolbar]] = await centres(page, ".selected [part=knot], .toolbar");
      assert.deepEqual([knot, toolbar < 50], [380, true]);
    });

    test("a pen drags", async (t) => {
      const { page, session } = await touching(t);
      for (const [type, x, buttons] of [
        ["Pressed", 220, 1],
        ["Moved", 250.5, 1],
        ["Released", 250.5, 0],
      ]) {
        await session.send("Input.dispatchMouseEvent", {
          type: `mouse${type}`,
          x,
          y: 300,
          button: "left",
          buttons,
          pointerType: "pen",
        });
      }
      assert.deepEqual((await state(page)).points[1], [250.5, 300]);
    });
  },
  ["chromium"],
);
