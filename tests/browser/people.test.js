// The element under the settings and habits that people really have: zoom, other keyboards, screen readers, forced
// colours, pop-up windows and paper.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "../../scripts/shell.mjs";
import { assertAccessible, centres, drag, frames, inBrowsers, state, WITH_PUPPETEER } from "../support/browser.js";
import { figure, host } from "../support/host.js";
import { blobs, isGold, printed, screenshot } from "../support/pixels.js";
import { CIRCLES, near, pairs } from "../support/values.js";

const START = pairs(CIRCLES);
const control = (name) => `through-line >>> [aria-label="${name}"]`;
const box = async (page, selector) => (await page.$(selector)).boundingBox();

inBrowsers("people", (open) => {
  test("every knot drags under CSS zoom, with or without a transform", async (t) => {
    for (const [style, factor] of [
      ["body { zoom: 1.1 }", 1.1],
      ["html { zoom: 0.5 } main { scale: 0.8; transform-origin: 0 0 } through-line { zoom: 2.5 }", 1],
    ]) {
      const page = await open(t, host(`<style>${style}</style>${figure()}`));
      // Browsers disagree on what a zoomed element's rectangle means, so the places are worked out here.
      for (const [x, y] of START) await drag(page, [x * factor, y * factor], [22, -11]);
      near(
        (await state(page)).points,
        START.map(([x, y]) => [x + 22 / factor, y - 11 / factor]),
        0.2,
      );
    }
  });

  test("shortcuts work on a Russian layout, and go by the letter on a Latin one", async (t) => {
    const page = await open(t, host(figure()));
    await page.mouse.click(...START[1]);
    // No driver can change the keyboard's layout, so these are the events that a real one sends.
    const press = async (init) => {
      await page.$eval(
        "through-line >>> :focus",
        (knot, init) => ["keydown", "keyup"].map((type) => knot.dispatchEvent(new KeyboardEvent(type, init))),
        { ...init, bubbles: true },
      );
      return (await state(page)).options.at?.[1];
    };
    assert.deepEqual(await press({ key: "с", code: "KeyC" }), { corner: true });
    assert.deepEqual(await press({ key: "ъ", code: "BracketRight" }), { corner: true, smoothness: 1.1 });
    assert.deepEqual(await press({ key: "я", code: "KeyZ", ctrlKey: true }), { corner: true });
    // Dvorak has J where an American keyboard has C, and German has Z where it has Y.
    assert.deepEqual(await press({ key: "j", code: "KeyC" }), { corner: true });
    assert.equal(await press({ key: "z", code: "KeyY", ctrlKey: true }), undefined);
    assert.deepEqual(await press({ key: "Я", code: "KeyZ", ctrlKey: true, shiftKey: true }), { corner: true });
  });

  test("two clicks are a double-click up to 500 ms apart, and not beyond", async (t) => {
    const page = await open(t, host(figure()));
    // The clicks are real, but a busy machine cannot time them, so their clock is set by hand.
    await page.evaluate(() => void Object.defineProperty(Event.prototype, "timeStamp", { get: () => window.now }));
    for (const [now, knot] of [
      [1000, 1],
      [1490, 1],
      [3000, 2],
      [3520, 2],
    ]) {
      await page.evaluate((now) => (window.now = now), now);
      await page.mouse.click(...START[knot]);
    }
    assert.deepEqual((await state(page)).options.at, { 1: { corner: true } });
  });

  test("a read-only figure is announced in its author's words", async (t) => {
    const readonly = (attributes, children = "") => figure(`readonly ${attributes}`).replace("><", `>${children}<`);
    const body = [
      readonly("", "Sales <b>rose</b>\n in May."),
      readonly('aria-label="Rainfall"', "Turn scripts on."),
      readonly('aria-labelledby="caption"') + '<p id="caption">Tides</p>',
      readonly("", "<svg><title>A still picture</title><text>1950</text></svg>"),
      readonly("", '<img alt="A photograph">'),
      readonly(""),
    ];
    const page = await open(t, host(body.join("")));
    const names = () =>
      page.$$eval("through-line >>> [role=img]", (all) => all.map((one) => one.getAttribute("aria-label")));
    assert.deepEqual(await names(), [
      "Sales rose in May.",
      "Rainfall",
      "Tides",
      "A still picture",
      "A photograph",
      "Curve through 4 knots",
    ]);
    await assertAccessible(page);
    await page.$eval("through-line", (element) => void (element.firstChild.data = "Costs "));
    assert.equal((await names())[0], "Costs rose in May.");
  });

  test("the slider's track stands out from the toolbar", async (t) => {
    const page = await open(t, host(figure()));
    await page.mouse.click(...START[0]);
    const [{ x, y, width, height }, image] = [await box(page, control("Knot smoothness")), await screenshot(page)];
    const [track, ground] = [image.at(x + width - 6, y + height / 2), image.at(x + width - 6, y + 4)];
    assert.ok(
      track.every((channel, i) => channel - ground[i] > 100),
      `${track} on ${ground}`,
    );
  });

  test("the toolbar stays when a press on it focuses no control, as in Safari", async (t) => {
    const page = await open(t, host(figure()));
    await page.mouse.click(...START[1]);
    const { x, y, height } = await box(page, "through-line >>> .toolbar");
    await page.mouse.click(x + 2, y + height / 2);
    await page.$eval(control("Knot smoothness"), (slider) =>
      slider.addEventListener("focus", () => setTimeout(() => slider.blur())),
    );
    const slider = await box(page, control("Knot smoothness"));
    await page.mouse.move(slider.x + 1, slider.y + slider.height / 2);
    await page.mouse.down();
    await frames(page);
    assert.deepEqual(await box(page, control("Knot smoothness")), slider);
    await page.mouse.up();
    await page.click(control("Corner"));
    assert.deepEqual((await state(page)).options.at, { 1: { corner: true, smoothness: 0 } });
  });

  test("the middle button pastes nothing over the figure", async (t) => {
    const page = await open(t, host(`${figure()}<input aria-label="Numbers" value="1,2,3,4">`));
    await page.evaluate(() => addEventListener("paste", () => (window.pastes = (window.pastes ?? 0) + 1)));
    await page.click("input", { count: 3 });
    await page.mouse.click(500, 100, { button: "middle" });
    await sleep(200);
    assert.equal(await page.evaluate(() => window.pastes), undefined);
  });

  test("it follows its size in another window", async (t) => {
    const page = await open(t, host(`<through-line points="${CIRCLES}"></through-line><button>Pop out</button>`));
    await page.$eval("button", (button) =>
      button.addEventListener("click", () => {
        window.moved = document.querySelector("through-line");
        window.open("", "", "popup,width=600,height=500").document.body.append(window.moved);
      }),
    );
    await page.click("button");
    for (const width of [420, 300]) {
      await page.evaluate((width) => void (window.moved.style.width = `${width}px`), width);
      const isRedrawn = (width) => window.moved.shadowRoot.querySelector(".surface").viewBox.baseVal.width === width;
      await page.waitForFunction(isRedrawn, { polling: 50, timeout: 10_000 }, width);
    }
  });
});

inBrowsers(
  "on paper",
  (open) => {
    test("a full-width figure prints whole, without its toolbar", async (t) => {
      const page = await open(t, host(`<through-line points="${CIRCLES}"></through-line>`), { width: 1280 });
      await page.mouse.click(...(await centres(page))[1]);
      const knots = blobs(await printed(page), isGold);
      assert.equal(knots.length, 4);
      const [first, , , last] = knots.toSorted((a, b) => a[0] - b[0]);
      near((last[1] - first[1]) / (last[0] - first[0]), 180 / 640, 0.01);
    });
  },
  WITH_PUPPETEER,
);

inBrowsers(
  "forced colours",
  (open) => {
    test("the Corner button shows whether it is pressed", async (t) => {
      const page = await open(t, host(figure()));
      const session = await page.createCDPSession();
      await session.send("Emulation.setEmulatedMedia", { features: [{ name: "forced-colors", value: "active" }] });
      await page.mouse.click(...START[0]);
      const { x, y } = await box(page, control("Corner"));
      const before = (await screenshot(page)).at(x + 6, y + 8);
      await page.keyboard.press("c");
      const after = (await screenshot(page)).at(x + 6, y + 8);
      assert.ok(
        before.some((channel, i) => Math.abs(channel - after[i]) > 128),
        `${before} and ${after}`,
      );
    });
  },
  ["chromium"],
);

test("the shipped styles use neither nesting nor :has(), which the oldest browsers lack", () => {
  const script = readFileSync(path.join(root, "dist/throughline.js"), "utf8");
  const sheets = script.match(/[:.](host|toolbar)\{display:.*?\}\s*`/g);
  assert.equal(sheets.length, 2);
  for (const sheet of sheets) assert.doesNotMatch(sheet, /&|:has\(|;[^{}]*\{/);
});
