// The element as an app's widget: its properties, `snap` and `bounds`, and the points that an app hands back.

import assert from "node:assert/strict";
import { test } from "node:test";
import { centres, chord, drag, frames, inBrowsers, state } from "../support/browser.js";
import { figure, heard, host } from "../support/host.js";
import { CIRCLES, pairs } from "../support/values.js";

const START = pairs(CIRCLES);
const assign = (page, properties) =>
  page.$eval("through-line", (element, properties) => void Object.assign(element, properties), properties);
const message = (page) =>
  page.$eval("through-line", ({ shadowRoot }) => shadowRoot.querySelector("[role=alert]")?.textContent ?? "");

inBrowsers("the widget", (open) => {
  test("every attribute has a property, and one that is set before the script wins", async (t) => {
    const early = { points: "0,0 5,9 9,0", method: "hobby", closed: true, viewbox: [0, 0, 9, 9] };
    const script = `<script>Object.assign(document.querySelector("through-line"), ${JSON.stringify(early)})</script>`;
    const page = await open(
      t,
      host(`${figure('method="spencer"')}${script}<script src="throughline.js"></script>`, ""),
    );
    const { points, options } = await state(page);
    assert.deepEqual([points, options], [pairs(early.points), { method: "hobby", closed: true }]);

    const values = { method: "spencer", tension: 0.2, alpha: 1, axis: "x", smoothness: 0.5, closed: false };
    Object.assign(values, { show: "axes", scale: "y-up", viewbox: "0 0 9 9", bounds: "1 1 5 5", snap: "2" });
    Object.assign(values, { readonly: true, controlled: true });
    await assign(page, values);
    const read = await page.$eval("through-line", (element) => {
      const names = [...element.constructor.observedAttributes, "controlled"];
      return Object.fromEntries(
        names.filter((name) => !/^(points|at)$/.test(name)).map((name) => [name, element[name]]),
      );
    });
    assert.deepEqual(read, values);
    assert.deepEqual((await state(page)).options, { method: "spencer", tension: 0.2, smoothness: 0.5 });
    assert.ok(await page.$("through-line[readonly][show=axes]:not([closed]) >>> [part=axis]"));
    for (const [name, bad] of [
      ["snap", -1],
      ["snap", "1 2 3"],
      ["bounds", [0, 0, 0, 5]],
      ["method", "basis"],
    ]) {
      await assign(page, { [name]: bad });
      assert.match(await message(page), new RegExp(`^${name} must be`));
      await assign(page, { [name]: null });
      assert.equal(await message(page), "");
    }
    assert.equal(await heard(page), "");
  });

  test("options and at give way to the attributes when they are unset, and then leave edits alone", async (t) => {
    const page = await open(t, host(figure(`method="hobby" at='{"1":{"corner":true}}'`)));
    const [corner, soft] = [{ 1: { corner: true } }, { 2: { smoothness: 0.5 } }];
    for (const [properties, expected] of [
      [{ options: null }, { method: "hobby", at: corner }],
      [{ options: { closed: true } }, { method: "natural", closed: true }],
      [{ closed: false }, { method: "natural" }],
      [
        { at: soft, options: null },
        { method: "hobby", at: soft },
      ],
      [{ at: null }, { method: "hobby", at: corner }],
    ]) {
      await assign(page, properties);
      assert.deepEqual((await state(page)).options, expected);
    }
    await page.mouse.click(...(await centres(page))[2], { count: 2 });
    await assign(page, { tension: 2, options: null, at: null });
    assert.deepEqual((await state(page)).options, {
      method: "hobby",
      tension: 2,
      at: { ...corner, 2: { corner: true } },
    });
  });

  test("snap and bounds hold for the pointer, the keys and added knots, with an axis", async (t) => {
    const page = await open(t, host(figure('method="monotone" snap="20 30" bounds="40 30 700 310"')));
    const knot = async (index) => (await state(page)).points[index];
    await drag(page, (await centres(page))[1], [33, -50]);
    assert.deepEqual(await knot(1), [260, 240]);
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("ArrowUp");
    assert.deepEqual(await knot(1), [240, 210]);
    await chord(page, "Shift", "ArrowDown");
    assert.deepEqual(await knot(1), [240, 330]);
    await drag(page, (await centres(page))[0], [-55, -55]);
    assert.deepEqual(await knot(0), [40, 30]);
    await page.mouse.click(790, 10, { count: 2 });
    assert.deepEqual(await knot(4), [740, 30]);
    await page.keyboard.press("Enter");
    assert.equal((await state(page)).points.length, 5);
  });

  test("a late echo keeps the history and the corners, and other points clear the history", async (t) => {
    const page = await open(t, host(figure()));
    await page.$eval("through-line", (element) => {
      window.sent = [];
      element.oninput = () => window.sent.push(element.points);
    });
    await page.mouse.click(...(await centres(page))[2], { count: 2 });
    await drag(page, (await centres(page))[1], [40, -30]);
    await page.keyboard.press("Enter");
    const edited = await state(page);
    await page.$eval("through-line", (element) => window.sent.forEach((points) => (element.points = points)));
    assert.deepEqual(await state(page), edited);
    await chord(page, "Control", "z");
    await chord(page, "Control", "z");
    assert.deepEqual((await state(page)).points, START);

    await chord(page, "Control", "Shift", "Z");
    const other = (await state(page)).points.with(3, [600, 100]);
    await assign(page, { points: other });
    await chord(page, "Control", "z");
    assert.deepEqual((await state(page)).points, other);
  });

  test("when it is controlled, a deletion that is refused leaves the knots and their corners", async (t) => {
    const page = await open(t, host(figure(`controlled at='{"1":{"corner":true}}'`)));
    const before = await state(page);
    await page.mouse.click(...(await centres(page))[0]);
    await page.keyboard.press("Delete");
    await frames(page);
    assert.deepEqual([await state(page), await heard(page)], [before, "input change"]);
  });
});
