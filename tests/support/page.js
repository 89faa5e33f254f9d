// The built site, and what the tests of its page do to it.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { chord, frames, inBrowsers } from "./browser.js";
import { serve } from "./server.js";
import { CIRCLES, pairs } from "./values.js";

export const site = await serve(path.join(root, "site"), "/some/folder/");
export const scratch = mkdtempSync(path.join(tmpdir(), "throughline-"));
after(() => {
  site.close();
  rmSync(scratch, { recursive: true });
});

export const START = pairs(CIRCLES);
export const dataset = (name) => path.join(root, "node_modules/vega-datasets/data", name);

/** An element's text, or nothing if it is not shown. */
export const text = (page, id) => page.$eval(id, (element) => (element.checkVisibility() ? element.textContent : ""));
export const value = (page, id) => page.$eval(id, (element) => element.value);
export const ready = (page) => page.waitForSelector("through-line >>> .surface").then(() => frames(page));

/**
 * Makes the page's clicks wait until the panel has stopped moving, and scroll their control into plain sight.
 * A driver alone would click at once, even on a control that lies behind the knot's fields.
 */
function lookBeforeClicking(page) {
  const click = page.click.bind(page);
  page.click = async (selector, options) => {
    await frames(page);
    await page.$eval(selector, (control) => control.scrollIntoView({ block: "nearest" }));
    return click(selector, options);
  };
}

/** Like `inBrowsers`, but its tests open an address within the site, or any other, and wait for the editor. */
export function onPage(title, tests, names) {
  const within = (openPage, browser) =>
    tests(async (t, address = "", viewport = { width: 1280, height: 760 }) => {
      const page = await openPage(t, new URL(address, site.url).href, viewport, lookBeforeClicking);
      await ready(page);
      return page;
    }, browser);
  inBrowsers(title, within, names);
}

/** Loads the page afresh, even if only the part after # differs. */
export async function visit(page, suffix = "") {
  await page.goto("about:blank");
  await page.goto(site.url + suffix);
  await ready(page);
}

export async function reload(page) {
  await page.reload();
  await ready(page);
}

/** Does something that ends in a step of undo, perhaps after some work, and waits for that step. */
export async function changing(page, action) {
  await page.evaluate(() => {
    window.hasChanged = false;
    document.querySelector("through-line").addEventListener("change", () => (window.hasChanged = true));
  });
  await action();
  await page.waitForFunction(() => window.hasChanged, { timeout: 120_000 });
  await frames(page);
}

export function scratchFile(name, content) {
  writeFileSync(path.join(scratch, name), content);
  return path.join(scratch, name);
}

export const choose = async (page, file) => (await page.$("#import-file")).uploadFile(file);
export const upload = (page, file) => changing(page, () => choose(page, file));

/** Drops or pastes a small picture, made on the spot. */
export async function bringImage(page, how) {
  await page.evaluate(async (how) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 300, height: 200 });
    canvas.getContext("2d").fillRect(50, 50, 100, 100);
    const data = new DataTransfer();
    data.items.add(new File([await new Promise((done) => canvas.toBlob(done))], "a.png", { type: "image/png" }));
    const event = new Event(how, { bubbles: true, cancelable: true });
    document.body.dispatchEvent(Object.assign(event, { dataTransfer: data, clipboardData: data }));
  }, how);
  await page.waitForSelector("#picture", { visible: true });
  await frames(page);
}

/** Types over what a field holds, and presses Enter. */
export async function fillIn(page, selector, words) {
  await page.click(selector);
  await chord(page, "Control", "a");
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
}

/** No driver can reach the browser's own colour picker, so this sends what that would. */
export const pickColor = (page, selector, color) =>
  page.$eval(
    selector,
    (input, color) => {
      input.value = color;
      for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    },
    color,
  );

export const curveCount = async (page) => Number(/of (\d+)/.exec(await text(page, "#curve-count"))?.[1] ?? 1);

/** What a button of the share menu puts on the clipboard. */
export async function copied(page, what) {
  await page.evaluate(() => {
    window.copied = undefined;
    navigator.clipboard.writeText = async (text) => void (window.copied = text);
  });
  await page.click("#share");
  await page.click(`#copy-${what}`);
  return page.evaluate(() => window.copied);
}

/** The SVG, or the CSV of "knots" or of the "curve". */
export async function downloaded(page, table) {
  await page.$eval("#download-link", (link) => link.addEventListener("click", (event) => event.preventDefault()));
  if (table) await page.click("#share");
  await page.click(table ? `#download-${table}` : "#download");
  return page.$eval("#download-link", async (link) => (await fetch(link.href)).text());
}

/** A made-up walk around a lake at 60° north, with the jitter of a GPS receiver. */
export function gpxTrack(count = 1500) {
  const place = (_, index) => {
    const [turn, jitter] = [(5.9 * index) / count, (rate) => 2e-5 * Math.sin(index * index * rate)];
    const radius = 1 + 0.22 * Math.sin(3 * turn + 1) + 0.1 * Math.sin(7 * turn) + 0.04 * Math.sin(13 * turn);
    const [east, north] = [0.03 * radius * Math.cos(turn), 0.009 * radius * Math.sin(turn)];
    return `<trkpt lat="${(60 + north + jitter(1)).toFixed(6)}" lon="${(10.7 + east + jitter(2)).toFixed(6)}"/>`;
  };
  return `<gpx version="1.1"><trk><trkseg>${Array.from({ length: count }, place).join("")}</trkseg></trk></gpx>`;
}

/** Draws through places given by `at(t)`, for t from 0 to 1, with the mouse or a finger, and stays down. */
export async function scribble(page, at, { byTouch = false, steps = 60 } = {}) {
  const [first, ...rest] = Array.from({ length: steps + 1 }, (_, step) => at(step / steps).map(Math.round));
  if (byTouch) await page.touchscreen.touchStart(...first);
  else await page.mouse.move(...first).then(() => page.mouse.down());
  for (const place of rest) await (byTouch ? page.touchscreen.touchMove(...place) : page.mouse.move(...place));
}
