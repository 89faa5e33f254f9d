// Runs the recipes of docs/fitting.md as they are printed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Spline, svgPath } from "throughline";
import { trend } from "throughline/fit";
import { frames, inBrowsers } from "../support/browser.js";
import { pageWith } from "../support/recipes.js";
import { series } from "../support/values.js";

inBrowsers("The recipes for fitting", (open) => {
  test("the pen draws while it is down, on a few knots, in the units of the picture", async (t) => {
    const page = await open(t, pageWith("pen", '<svg width="600" height="300" viewBox="0 0 60 30"></svg>'));
    await page.$eval("svg", (svg) => {
      window.strokes = [];
      window.recipe.pen(svg, (fit) => window.strokes.push(fit));
    });
    const wave = Array.from({ length: 40 }, (_, i) => [50 + 12 * i, Math.round(150 + 80 * Math.sin(i / 6))]);
    await page.mouse.move(...wave[0]);
    await page.mouse.down();
    for (const point of wave.slice(1)) await page.mouse.move(...point);
    await frames(page);
    const whileDown = await page.$eval("path", (path) => path.getAttribute("d"));
    await page.mouse.up();
    await page.mouse.move(20, 20);
    await page.mouse.click(300, 280);
    const [{ points, options }, dot, ...more] = await page.evaluate(() => window.strokes);
    assert.deepEqual([svgPath(points, options), dot.points.length, more], [whileDown, 1, []]);
    assert.ok(points.length <= 7);
    const curve = new Spline(points, options);
    for (const [x, y] of wave) assert.ok(curve.nearest([x / 10, y / 10]).distance <= 0.2001);
  });

  test("the trend starts at the chosen detail, and follows its slider", async (t) => {
    const page = await open(t, pageWith("trendWithSlider", '<svg><path/></svg><input type="range" min="2" max="30">'));
    const points = series(80).map(([x, y]) => [x, y + 400 * Math.sin(x / 90)]);
    await page.evaluate(
      (points) => window.recipe.trendWithSlider(...document.querySelectorAll("path, input"), points),
      points,
    );
    const shown = () => page.$eval("path", (path) => path.getAttribute("d"));
    const pathOf = (fit) => svgPath(fit.points, fit.options);
    assert.equal(await shown(), pathOf(trend(points)));
    assert.equal(await page.$eval("input", (slider) => slider.valueAsNumber), Math.round(trend(points).detail));
    await page.focus("input");
    await page.keyboard.press("Home");
    assert.equal(await shown(), pathOf(trend(points, { detail: 2 })));
  });
});
