import assert from "node:assert/strict";
import { test } from "node:test";
import { svgPath } from "throughline";
import { assertAccessible, centres, chord, drag, inBrowsers, state } from "../support/browser.js";
import { figure, heard, host } from "../support/host.js";
import { CIRCLES, near, pairs } from "../support/values.js";

const START = pairs(CIRCLES);
const button = (name) => `through-line >>> [aria-label="${name}"]`;
const focused = (page) => page.$eval("through-line", ({ shadowRoot }) => shadowRoot.activeElement?.ariaLabel);

inBrowsers("editing", (open) => {
  test("a knot follows the mouse without jumping, redraws on every move, and undoes in one step", async (t) => {
    const page = await open(t, host(figure()));
    await drag(page, [226, 296], [40, -80], { release: false });
    const moved = START.with(1, [260, 220]);
    const drawn = await page.$$eval("through-line >>> [part=segment]", (paths) =>
      paths.map((path) => path.getAttribute("d")),
    );
    assert.equal(drawn.join("").replace(/(?!^)M[^C]*/g, ""), svgPath(moved, { digits: 2 }));
    assert.equal(await heard(page), "input input input input");
    await page.mouse.up();
    assert.equal(await heard(page), "change");
    assert.deepEqual(await state(page), { points: moved, options: { method: "natural" }, path: svgPath(moved) });
    await chord(page, "Control", "z");
    assert.deepEqual((await state(page)).points, START);
    await page.click(button("Redo"));
    assert.deepEqual((await state(page)).points, moved);
  });

  test("a dragged handle is pinned, looks it, is mirrored, survives a knot's move, and is released", async (t) => {
    const page = await open(t, host(figure('show="handles"')));
    const fills = () =>
      page.$$eval("through-line >>> [part=handle]", (all) => all.map((dot) => getComputedStyle(dot).fill));
    const automatic = await fills();
    await drag(page, (await centres(page, "[part=handle]"))[2], [0, -100]);
    const { options } = await state(page);
    const [, arriving, leaving] = await centres(page, "[part=handle]");
    near([arriving[0] + leaving[0], arriving[1] + leaving[1]], [440, 600], 0.1);
    assert.deepEqual(
      (await fills()).map((fill, i) => fill !== automatic[i]),
      [false, true, true, false, false, false],
    );
    await drag(page, START[0], [30, 0]);
    const after = await state(page);
    assert.deepEqual([after.options, after.path], [options, svgPath(after.points, options)]);
    await page.mouse.click(...leaving.map(Math.round), { count: 2 });
    assert.deepEqual([(await state(page)).options, await fills()], [{ method: "natural" }, automatic]);
  });

  test("the mouse adds, corners, smooths and deletes", async (t) => {
    const page = await open(t, host(figure()));
    await page.mouse.click(760, 100, { count: 2 });
    assert.deepEqual((await state(page)).points, [...START, [760, 100]]);
    await page.click(button("Delete"));
    await page.mouse.click(560, 268, { count: 2 });
    near((await state(page)).points[3], [560, 268], 4);
    await page.mouse.click(...START[1], { count: 2 });
    await heard(page);
    await page.click(button("Knot smoothness"), { offset: { x: 1, y: 18 } });
    assert.deepEqual((await state(page)).options.at, { 1: { corner: true, smoothness: 0 } });
    assert.equal(await heard(page), "input change");
  });

  test("the keyboard makes every edit, and each is announced", async (t) => {
    const page = await open(t, host(figure('show="handles"')));
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", "PageDown", "ArrowRight");
    await chord(page, "Shift", "ArrowUp");
    assert.equal(await focused(page), "Knot 2 of 4: x 221, y 290");
    assert.equal(
      await page.$eval("through-line >>> [role=status]", (status) => status.textContent),
      await focused(page),
    );
    assert.notEqual(
      await page.$eval("through-line >>> .selected .halo", (halo) => getComputedStyle(halo).stroke),
      "none",
    );
    await press("c", "[", "Tab", "ArrowDown");
    assert.match(await focused(page), /^Handle into knot 2 .*pinned$/);
    await press("r");
    assert.deepEqual((await state(page)).options.at, { 1: { corner: true, smoothness: 0.9 } });
    await press("End", "Enter");
    assert.match(await focused(page), /^Knot 5 of 5/);
    await press("Delete");
    assert.match(await focused(page), /^Knot 4 of 4/);
    await assertAccessible(page);
    for (let step = 0; step < 8; step++) await chord(page, "Control", "z");
    assert.equal((await state(page)).path, svgPath(START));
  });

  test("a drag holds under a scaled, rotated parent on a scrolled page", async (t) => {
    const parent = `<div style="height:900px"></div><div style="transform:rotate(25deg) scale(.6)">${figure()}</div><div style="height:900px"></div>`;
    const page = await open(t, host(parent));
    await page.evaluate(() => scrollTo(0, 750));
    const [x, y] = (await centres(page))[1];
    await drag(page, [x, y], [40, -30]);
    near((await centres(page))[1], [x + 40, y - 30], 0.3);
  });

  test("a knot dragged far outside stays in view, the view holds still, and the release is heard", async (t) => {
    const page = await open(t, host(`<through-line points="0,0 .2,.4 .5,.4 1,.3" style="width:500px"></through-line>`));
    const before = await centres(page);
    await drag(page, before[1], [700, 400], { release: false });
    near((await centres(page)).toSpliced(1, 1), before.toSpliced(1, 1), 0.01);
    await page.mouse.up();
    const { points } = await state(page);
    await page.mouse.move(100, 100);
    assert.deepEqual((await state(page)).points, points);
    assert.match(await heard(page), /input change$/);
    const { height } = await (await page.$("through-line")).boundingBox();
    assert.ok((await centres(page)).every(([x, y]) => x > 0 && x < 500 && y > 0 && y < height));
  });

  test("a release outside the element's iframe ends the drag", async (t) => {
    const page = await open(
      t,
      host(`<iframe title="Figure" src="${host(figure())}" style="border:0;width:820px;height:500px"></iframe>`),
    );
    await drag(page, START[3], [240, 0]);
    const inFrame = () =>
      page.$eval("iframe", ({ contentWindow: { document, heard } }) => ({
        points: document.querySelector("through-line").points,
        heard,
      }));
    const released = await inFrame();
    await page.mouse.move(300, 100, { steps: 3 });
    assert.ok(released.points[3].x > 700 && released.heard.at(-1) === "change");
    assert.deepEqual(await inFrame(), released);
  });

  test("Escape cancels a drag, and with an axis a knot stops at its neighbour", async (t) => {
    const page = await open(t, host(figure('method="monotone"')));
    await drag(page, START[1], [400, -40], { release: false });
    assert.deepEqual((await state(page)).points[1], [420, 260]);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    assert.deepEqual((await state(page)).points, START);
    assert.doesNotMatch(await heard(page), /change/);
  });

  test("a read-only figure ignores input, and a wheel always scrolls", async (t) => {
    const page = await open(t, host(`${figure("readonly")}${figure()}<div style="height:2000px"></div>`));
    await drag(page, START[1], [30, 30]);
    assert.deepEqual([(await state(page)).points, await heard(page)], [START, ""]);
    await assertAccessible(page);
    await page.mouse.move(60, 460);
    await page.mouse.wheel({ deltaY: 200 });
    await page.waitForFunction(() => scrollY > 0);
  });

  test("on 100,000 knots a drag rewrites a path or two, and few knots have elements", async (t) => {
    const page = await open(t, host(figure()));
    await page.$eval("through-line", (element) => {
      element.points = Array.from({ length: 1e5 }, (_, i) => [20 + i * 0.0076, 200 + 100 * Math.sin(i / 5000)]);
      window.rewritten = new Set();
      const note = (records) =>
        records
          .filter(({ target }) => target.matches("[part=segment]"))
          .forEach(({ target }) => window.rewritten.add(target));
      new MutationObserver(note).observe(element.shadowRoot, { subtree: true, attributes: true });
    });
    const knots = await centres(page);
    await page.mouse.move(...knots[5].map(Math.round));
    const [taken] = await centres(page, ".knot:not(.small) [part=knot]");
    await drag(page, knots[5], [0, 40]);
    near((await centres(page, ".selected [part=knot]"))[0], [taken[0], taken[1] + 40], 0.2);
    assert.ok(knots.length < 100 && [1, 2].includes(await page.evaluate(() => window.rewritten.size)));
  });
});
