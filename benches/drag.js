// A real mouse drag of one knot, beside d3 rewriting its whole path on each move.
//
// The two do not draw the same thing: the element merges segments that are smaller than a pixel, and d3 draws them all.

import { buildSync } from "esbuild";
import { root } from "../scripts/shell.mjs";
import { serve } from "../tests/support/server.js";

/** Runs in the page. Gives where the knot to drag is. */
function setUp(count, isOurs) {
  const points = Array.from({ length: count }, (_, i) => [
    40 + (720 * i) / (count - 1),
    200 + 120 * Math.sin((20 * i) / count),
  ]);
  const times = (window.times = { script: [], frame: [] });
  let start;
  addEventListener("pointermove", () => (start = performance.now()), true);
  addEventListener("pointermove", ({ buttons }) => {
    if (!buttons) return;
    times.script.push(performance.now() - start);
    // A message posted from an animation frame arrives once that frame's layout and paint are done.
    window.painted = new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(times.frame.push(performance.now() - start));
      requestAnimationFrame(() => port2.postMessage(0));
    });
  });
  if (isOurs) {
    document.body.innerHTML = '<through-line viewbox="0 0 800 400" style="width:800px"></through-line>';
    document.body.firstChild.points = points;
    window.countMoved = () => document.body.firstChild.points.filter(({ y }, i) => y !== points[i][1]).length;
    const knots = document.body.firstChild.shadowRoot.querySelectorAll("[part=knot]");
    const { x, y, width, height } = knots[knots.length >> 1].getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }
  document.body.innerHTML = '<svg width="800" height="400"><path fill="none" stroke="#4c7df0" stroke-width="2"/></svg>';
  const [path, draw] = [document.querySelector("path"), window.d3.line().curve(window.d3.curveNatural)];
  path.setAttribute("d", draw(points));
  const heights = points.map(([, y]) => y);
  window.countMoved = () => points.filter(([, y], i) => y !== heights[i]).length;
  document.body.addEventListener("pointermove", ({ buttons, clientX, clientY }) => {
    if (buttons) path.setAttribute("d", draw(((points[count >> 1] = [clientX, clientY]), points)));
  });
  return points[count >> 1];
}

async function measure(browser, url, count, isOurs) {
  const page = await browser.newPage();
  await page.goto(url);
  const [x, y] = await page.evaluate(setUp, count, isOurs);
  const moves = isOurs || count < 10_000 ? 300 : 30;
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let i = 1; i <= moves; i++) {
    await page.mouse.move(x, y + 1 + (i % 40));
    await page.evaluate(() => window.painted);
  }
  const times = await page.evaluate(() => window.times);
  const moved = await page.evaluate(() => window.countMoved());
  if (moved !== 1) throw new Error(`the drag moved ${moved} of ${count} knots, not one`);
  await page.close();
  // The first third warms up.
  const mean = (all) => (1000 * all.slice(-(2 * moves) / 3).reduce((sum, time) => sum + time)) / ((2 * moves) / 3);
  return { script: mean(times.script), frame: mean(times.frame) };
}

export async function dragRows(browser) {
  const server = await serve(`${root}/dist`);
  const stdin = { contents: 'export { line, curveNatural } from "d3-shape"', resolveDir: root };
  const [d3] = buildSync({ stdin, bundle: true, globalName: "d3", write: false }).outputFiles;
  // An isolated page gets a finer clock.
  const isolation = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
  const url = server.add(
    `<!doctype html><script src="throughline.js"></script><script>${d3.text}</script><body style="margin:0">`,
    isolation,
  );
  const [rows, scripts] = [[], []];
  for (const count of [4, 1000, 100_000]) {
    const [ours, theirs] = [await measure(browser, url, count, true), await measure(browser, url, count, false)];
    const knots = count.toLocaleString("en");
    const note = count > 720 ? "Not alike: we merge segments under a pixel, and d3 draws all" : undefined;
    rows.push([`Script, ${knots} knots`, "d3", ours.script, theirs.script, note]);
    rows.push([`Frame, ${knots} knots`, "d3", ours.frame, theirs.frame, note]);
    scripts.push(ours.script);
  }
  server.close();
  return [...rows, ["Script, 100,000 knots", "itself at 1,000", scripts[2], scripts[1]]];
}
