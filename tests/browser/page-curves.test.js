// Several curves on the page, and the aids to exact work.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, centres, chord, drag, frames, state } from "../support/browser.js";
import { START, copied, curveCount, fillIn, onPage, pickColor, reload, text, value } from "../support/page.js";
import { near, pairs } from "../support/values.js";

const points = async (page) => (await state(page)).points;
const clickKnot = async (page, index) => page.mouse.click(...(await centres(page))[index].map(Math.round));
const focused = (page) =>
  page.evaluate(
    () => document.activeElement.shadowRoot?.activeElement.getAttribute("aria-label") ?? document.activeElement.id,
  );

/** A place on screen that is on the selected curve, and far from its knots. */
const onLine = (page) =>
  page.$eval("#scene-active path", (path) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() / 6).matrixTransform(path.getScreenCTM());
    return [Math.round(x), Math.round(y)];
  });

onPage("several curves", (open, browser) => {
  test("a curve is duplicated, moved, painted, selected and deleted, and each is one step of undo", async (t) => {
    const page = await open(t);
    const first = await onLine(page);
    await page.click("#curve-duplicate");
    const [before, copy] = [await centres(page), await points(page)];
    await drag(page, await onLine(page), [60, -30]);
    near(
      await centres(page),
      before.map(([x, y]) => [x + 60, y - 30]),
      0.2,
    );
    await pickColor(page, "#line-color", "#e5484d");
    assert.deepEqual((await copied(page, "svg")).match(/(?<=stroke=")#\w+/g), ["#4c7df0", "#e5484d"]);
    await page.mouse.click(...first);
    assert.deepEqual([await points(page), await text(page, "#curve-count")], [START, "Curve 1 of 2"]);
    await assertAccessible(page);
    await page.keyboard.press("Delete");
    assert.deepEqual([await curveCount(page), await value(page, "#line-color")], [1, "#e5484d"]);
    for (let step = 0; step < 3; step++) await page.click("#undo");
    assert.deepEqual([await points(page), await curveCount(page)], [copy, 2]);
    await reload(page);
    assert.deepEqual([await points(page), await curveCount(page)], [copy, 2]);
  });

  test("by keyboard alone, a drawing is begun, and its curves are copied, moved, selected and deleted", async (t) => {
    const page = await open(t);
    await page.focus("#blank");
    await page.keyboard.press("Enter");
    assert.match(await focused(page), /^Knot 1 of 1/);
    for (const key of ["Enter", "ArrowUp", "Enter"]) await page.keyboard.press(key);
    const drawn = await points(page);
    assert.ok(drawn.length === 3 && drawn.flat().every((number) => number > 0 && Number.isInteger(number)));
    await page.keyboard.press("d");
    for (const key of ["ArrowDown", "ArrowLeft"]) await chord(page, "Alt", key);
    assert.deepEqual(
      await points(page),
      drawn.map(([x, y]) => [x + 23, y + 25]),
    );
    await page.keyboard.press("n");
    assert.deepEqual([await points(page), await text(page, "#curve-count")], [drawn, "Curve 1 of 2"]);
    await chord(page, "Shift", "Delete");
    assert.deepEqual([await curveCount(page), (await points(page)).length], [1, 3]);
  });

  test("one key reaches the knot's numbers, which undo keeps true, and Delete works from the panel", async (t) => {
    const page = await open(t);
    await clickKnot(page, 1);
    const offered = (selector) => page.$$eval(selector, (all) => all.filter((one) => one.checkVisibility()).length);
    assert.deepEqual([await offered("through-line >>> [aria-label=Undo]"), await offered("#undo")], [0, 1]);
    await page.keyboard.press("x");
    await page.keyboard.type("250");
    await page.keyboard.press("Enter");
    assert.deepEqual((await points(page))[1], [250, 300]);
    await chord(page, "Control", "z");
    assert.deepEqual([await points(page), await value(page, "#knot-x")], [START, "220"]);
    await page.keyboard.press("Escape");
    assert.match(await focused(page), /^Knot 2 of 4/);
    await page.click("#method-monotone");
    await fillIn(page, "#knot-x", "500");
    assert.match(await text(page, "#alert"), /x must be at most 420/);
    const [alert, canvas] = await Promise.all(
      ["#alert", "#canvas"].map(async (id) => (await page.$(id)).boundingBox()),
    );
    assert.ok(alert.y + alert.height <= canvas.y);
    await page.click("#method-hobby");
    await page.keyboard.press("Delete");
    assert.deepEqual(await points(page), START.toSpliced(1, 1));
  });

  test("a drag snaps to the grid, and Shift holds its direction", async (t) => {
    const page = await open(t);
    await page.keyboard.down("Shift");
    await drag(page, (await centres(page))[1], [9, -90]);
    await page.keyboard.up("Shift");
    const [x, y] = (await points(page))[1];
    assert.ok(x === 220 && y < 250);
    await page.click("#snap");
    await drag(page, (await centres(page))[2], [37, -53]);
    assert.deepEqual((await points(page))[2], [440, 260]);
  });

  test("cells are pasted into the table, and a long curve is listed a part at a time", async (t) => {
    const page = await open(t);
    await page.click("#table summary");
    const paste = (cells) =>
      page.$eval(
        "#table-rows tr:nth-child(2) input",
        (field, cells) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", cells);
          field.dispatchEvent(
            Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }),
          );
        },
        cells,
      );
    await page.waitForSelector("#table-rows input");
    await paste("100\t5\r\n200\t90.5\r\n");
    assert.deepEqual(await points(page), pairs("60,60 100,5 200,90.5"));
    await paste(Array.from({ length: 59 }, (_, row) => `${100 + row}\t${row % 7}`).join("\n"));
    await page.click("#table-next");
    assert.deepEqual([await text(page, "#table-rows th"), await value(page, "#table-rows input")], ["51", "149"]);
  });

  // WebKit's driver has no sideways wheel, and its window cannot be as small as a phone.
  if (browser === "webkit") return;

  test("scrolling sideways pans", async (t) => {
    const page = await open(t);
    const [[x, y]] = await centres(page);
    await page.mouse.move(500, 200);
    await page.mouse.wheel({ deltaX: -40 });
    await page.waitForFunction(
      (x) => document.querySelector("#scene-active path").getBoundingClientRect().x > x + 20,
      {},
      x,
    );
    await frames(page);
    near((await centres(page))[0], [x + 40, y], 0.1);
  });
});
