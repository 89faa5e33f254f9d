import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, centres, drag, state } from "../support/browser.js";
import { START, changing, copied, downloaded, onPage, scribble, site, text } from "../support/page.js";
import { bringImage, curveCount, dataset, reload, upload } from "../support/page.js";
import { near } from "../support/values.js";

const wave = (t) => [150 + 600 * t, 400 + 120 * Math.sin(9 * t)];
const pressed = (page, id) => page.$eval(id, (button) => button.getAttribute("aria-pressed"));

onPage("drawing on the page", (open, browser) => {
  test("a stroke shows as it goes, and becomes a few knots in one step of undo", async (t) => {
    const page = await open(t);
    await page.click("#pencil");
    await scribble(page, wave);
    assert.ok(await page.$eval("#sketch", (sketch) => sketch.getBoundingClientRect().width > 590));
    await changing(page, () => page.mouse.up());
    const knots = await centres(page);
    assert.ok(knots.length <= 7 && !(await state(page)).options.closed);
    near([knots[0], knots.at(-1)], [wave(0), wave(1)], 1);
    assert.deepEqual([await pressed(page, "#pencil"), await curveCount(page)], ["true", 1]);
    await page.click("#pencil");
    await drag(page, knots[1], [0, 30]);
    near((await centres(page))[1], [knots[1][0], knots[1][1] + 30], 0.3);
    await page.click("#release-all");
    assert.deepEqual([(await state(page)).options, await text(page, "#pinned")], [{ method: "natural" }, ""]);
    for (let step = 0; step < 3; step++) await page.click("#undo");
    assert.deepEqual((await state(page)).points, START);
  });

  test("a circle drawn over data joins it, stays round in the export, and outlasts another fit", async (t) => {
    const page = await open(t);
    const circle = (t) => [450 + 150 * Math.cos(2 * Math.PI * t), 350 + 150 * Math.sin(2 * Math.PI * t)];
    await upload(page, dataset("global-temp.csv"));
    await page.click("#pencil");
    await scribble(page, circle);
    await changing(page, () => page.mouse.up());
    const [svg, drawn] = [await downloaded(page), await state(page)];
    await reload(page);
    await changing(page, () => page.click("#way-every"));
    assert.deepEqual([await state(page), await curveCount(page)], [drawn, 2]);

    await page.goto(site.add(`<!doctype html>${svg}`));
    near(await page.$eval("[d$=Z]", (curve) => curve.getBBox().width / curve.getBBox().height), 1, 0.05);
  });

  if (browser !== "webkit") {
    test("a finger draws a loop on a phone", async (t) => {
      const page = await open(t, "", { width: 375, height: 700, hasTouch: true });
      // Firefox's touch does not make its pointer coarse, so it keeps the hints for a mouse.
      const hint = browser === "chromium" ? "#touch-hint" : "#hint";
      assert.match(await text(page, hint), /^Drag a circle/);
      await page.tap("#pencil");
      assert.match(await text(page, hint), /^Each stroke/);
      await scribble(page, (t) => [190 + 120 * Math.cos(6.4 * t), 360 + 80 * Math.sin(6.4 * t)], { byTouch: true });
      await changing(page, () => page.touchscreen.touchEnd());
      const { points, options } = await state(page);
      assert.ok(options.closed && points.length <= 6);
    });
  }

  test("from nothing, points are clicked in where they are put, and the first closes the loop", async (t) => {
    const page = await open(t);
    await page.click("#blank");
    assert.deepEqual((await state(page)).points, []);
    await assertAccessible(page);
    const places = [
      [200, 200],
      [600, 250],
      [500, 550],
    ];
    for (const place of [...places, places[0]]) await page.mouse.click(...place);
    near(await centres(page), places, 0.6);
    assert.deepEqual([(await state(page)).options.closed, await pressed(page, "#add-curve")], [true, "false"]);
    await page.click("#pencil");
    await page.keyboard.press("Escape");
    assert.equal(await pressed(page, "#pencil"), "false");
  });

  test("an image stays put behind the tracing, is in no export, and can be removed", async (t) => {
    const page = await open(t);
    await page.click("#closed");
    const taken = async () => [await copied(page, "link"), await copied(page, "embed"), await downloaded(page)];
    const box = () =>
      page.$$eval("#traced-image", (all) =>
        all.map((one) => one.getBoundingClientRect().toJSON()).filter(({ width }) => width > 0),
      );
    const [before, requests] = [await taken(), site.requests.length];
    for (const how of ["drop", "paste"]) {
      await bringImage(page, how);
      assert.deepEqual(await taken(), before);
      await page.click("#picture-remove");
      assert.deepEqual(await box(), []);
    }
    await bringImage(page, "drop");
    await assertAccessible(page);
    await page.click("#blank");
    const [placed] = await box();
    near(placed.width / placed.height, 1.5, 0.01);
    const view = await (await page.$("through-line")).boundingBox();
    assert.ok(placed.top >= view.y && placed.bottom <= view.y + view.height);
    await page.click("#picture-pencil");
    await scribble(page, wave, { steps: 20 });
    await changing(page, () => page.mouse.up());
    assert.deepEqual(await box(), [placed]);
    assert.deepEqual(site.requests.slice(requests), []);
  });
});
