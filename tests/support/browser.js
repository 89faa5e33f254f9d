import assert from "node:assert/strict";
import { after, before, describe } from "node:test";
import axe from "axe-core";
import puppeteer from "puppeteer-core";
import { CHROMIUM_FLAGS, HAS_WEBKIT, setUpBrowsers } from "../../scripts/setup/browsers.mjs";
import { launchWebKit } from "./webkit/browser.js";

/** The browsers that Puppeteer drives. */
export const WITH_PUPPETEER = ["chromium", "firefox"];
/** WebKit has a mouse and keys but no touch, and only the methods in `webkit/page.js`. */
const ALL = [...WITH_PUPPETEER, "webkit"];

export function launch(name) {
  if (name === "webkit") {
    setUpBrowsers("WEBKIT_DRIVER", "XVFB");
    return launchWebKit();
  }
  setUpBrowsers(name.toUpperCase());
  return name === "firefox"
    ? puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX })
    : puppeteer.launch({ executablePath: process.env.CHROMIUM, args: CHROMIUM_FLAGS, protocolTimeout: 600_000 });
}

/** Opens a page that fails its test if a script throws. `viewport` may also ask for touch. */
export async function open(t, browser, url, viewport = {}, prepare = () => {}) {
  const context = await browser.createBrowserContext();
  const [page, errors] = [await context.newPage(), []];
  page.on("pageerror", (error) => errors.push(error.message));
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  await page.setViewport({ width: 1000, height: 700, ...viewport });
  await prepare(page);
  await page.goto(url);
  await frames(page);
  return page;
}

/** Runs the same tests in each browser, or in those of `names`. */
export function inBrowsers(title, tests, names = ALL) {
  for (const name of names) {
    const skip = name === "webkit" && !HAS_WEBKIT && "the WebKit tests need Linux";
    describe(`${title}, in ${name}`, { skip }, () => {
      let browser;
      before(async () => (browser = await launch(name)));
      after(() => browser.close());
      tests((t, ...rest) => open(t, browser, ...rest), name);
    });
  }
}

export function frames(page) {
  return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}

/** The centres on screen of the first element's knots, or of other parts. */
export function centres(page, selector = "[part=knot]") {
  return page.$eval(
    "through-line",
    (element, selector) =>
      Array.from(element.shadowRoot.querySelectorAll(selector), (part) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      }),
    selector,
  );
}

export function state(page) {
  return page.$eval("through-line", ({ points, options, path }) => ({
    points: points.map(({ x, y }) => [x, y]),
    options,
    path,
  }));
}

export async function drag(page, [x, y], [dx, dy], { release = true } = {}) {
  await page.mouse.move(Math.round(x), Math.round(y));
  await page.mouse.down();
  await page.mouse.move(Math.round(x) + dx, Math.round(y) + dy, { steps: 4 });
  if (release) await page.mouse.up();
}

export async function chord(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.toReversed()) await page.keyboard.up(key);
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(async () =>
    (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  );
  assert.deepEqual(found, []);
}
