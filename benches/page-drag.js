// A real mouse drag on the site's page, in a drawing of 2,000 curves, beside the same drag with one curve.

import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { root } from "../scripts/shell.mjs";
import { centres } from "../tests/support/browser.js";
import { serve } from "../tests/support/server.js";

const MOVES = 300;

/** A wave in the middle of the pile, and small loops behind it and in front. */
function link(count) {
  const wave = { points: [0, 1, 2, 3].map((k) => [100 + 200 * k, 200 + 100 * (k % 2)]) };
  const loop = (_, i) => ({
    points: [0, 1, 2, 3].map((k) => [
      8 + 16 * (i % 50) + 5 * Math.cos(1.6 * k),
      6 + 12 * Math.floor(i / 50) + 5 * Math.sin(1.6 * k),
    ]),
    options: { closed: true },
    style: { width: 1 },
  });
  const selected = count >> 1;
  const curves = Array.from({ length: count - 1 }, loop).toSpliced(selected, 0, wave);
  return deflateSync(JSON.stringify({ version: 3, curves, selected, frame: [0, 0, 800, 500] })).toString("base64url");
}

/** The median time, in microseconds, that all the listeners take over one move. */
async function measure(browser, url, count) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(`${url}#drawing=${link(count)}`);
  await page.waitForFunction((count) => document.querySelectorAll(".scene path").length === count, {}, count);
  await page.evaluate(() => {
    let start;
    window.times = [];
    addEventListener("pointermove", () => (start = performance.now()), true);
    addEventListener("pointermove", ({ buttons }) => buttons && window.times.push(performance.now() - start));
  });
  const [x, y] = (await centres(page))[1];
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let i = 1; i <= MOVES; i++) await page.mouse.move(x, y + 1 + (i % 40));
  if ((await centres(page))[1][1] < y + 10) throw new Error("the drag did not move its knot");
  // The first third warms up.
  const times = (await page.evaluate(() => window.times)).slice(MOVES / 3).sort((a, b) => a - b);
  await context.close();
  return 1000 * times[times.length >> 1];
}

export async function pageDragRows(browser) {
  const server = await serve(`${root}/site`);
  // An isolated page gets a finer clock.
  const isolation = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
  const url = server.add(readFileSync(`${root}/site/index.html`, "utf8"), isolation);
  const [one, many] = [await measure(browser, url, 1), await measure(browser, url, 2000)];
  server.close();
  return [["Script, on the page with 2,000 curves", "itself with one", many, one]];
}
