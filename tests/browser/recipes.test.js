// Runs the recipes of docs/recipes.md as they are printed, and draws on a real canvas.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Spline, svgPath } from "throughline";
import { inBrowsers } from "../support/browser.js";
import { pages } from "../support/docs.js";
import { pageWith } from "../support/recipes.js";
import { faultsIn, NO_FAULTS } from "../support/stacks.js";
import { near, numbersIn, seeded, series } from "../support/values.js";

const SVG = '<svg width="600" height="300"></svg>';
const REACT = 'export { createElement } from "react"; export { createRoot } from "react-dom/client";';
const KEYS = ["a", "b", "c", "d"];
const DAY = 864e5;

const RECIPES = ["lineChart", "streamgraph", "Readings", "Shares", "Track", "forecast", "timeSeries", "tubeThrough"];

test("this file knows every recipe", () => {
  const { text } = pages.find(({ file }) => file === "docs/recipes.md");
  assert.deepEqual(
    Array.from(text.matchAll(/^export function (\w+)/gm), ([, name]) => name),
    RECIPES,
  );
});

/** Rows at uneven dates, in which four values in ten are 0. */
function sales(seed, count = 12) {
  const random = seeded(seed);
  const values = () => KEYS.map((key) => [key, random() < 0.4 ? 0 : Math.ceil(90 * random())]);
  return Array.from({ length: count }, (_, i) => {
    return { month: `M${i}`, date: 1.7e12 + (30 * i + 20 * random()) * DAY, ...Object.fromEntries(values()) };
  });
}

const pathsOf = (page, selector) => page.$$eval(selector, (paths) => paths.map((path) => path.getAttribute("d")));
const commandsOf = (path) => path.replace(/[^A-Z]/g, "");
const knotsOf = (path) => path.match(/[A-Z][^A-Z]+/g).map((command) => numbersIn(command).slice(-2));

/** Renders a component with each set of props in turn, and gives its paths on every frame until they have settled. */
function animate(page, name, selector, steps) {
  return page.evaluate(
    async (name, selector, steps) => {
      const { createElement, createRoot, [name]: Component } = window.recipe;
      const [root, frames] = [createRoot(document.querySelector("div")), []];
      for (const props of steps) {
        root.render(createElement(Component, props));
        const seen = new Set();
        // Recharts animates for 1.5 s, and a busy machine may be slow to start.
        for (let changed = performance.now(); seen.size === 0 || performance.now() - changed < 1700;) {
          await new Promise(requestAnimationFrame);
          const paths = Array.from(document.querySelectorAll(selector), (path) => path.getAttribute("d")).join(" ");
          if (paths && !seen.has(paths)) changed = (seen.add(paths), performance.now());
        }
        frames.push(Array.from(seen, (paths) => paths.split(" ")));
      }
      return frames;
    },
    name,
    selector,
    steps,
  );
}

inBrowsers("The chart recipes", (open) => {
  test("a d3 line survives a zero on a log axis, a missing value and a late row", async (t) => {
    const page = await open(t, pageWith("lineChart", SVG));
    const [days, values] = [
      [0, 1, 2, 3, 4, 5, 6, 7, 9, 8, 10],
      [5, 90, 40, 0, 7, 300, null, 20, 600, 70, 10],
    ];
    const rows = days.map((day, i) => ({ date: day * DAY, value: values[i] }));
    await page.evaluate((rows) => window.recipe.lineChart(document.querySelector("svg"), rows), rows);
    assert.deepEqual((await pathsOf(page, "path")).map(commandsOf), ["MCCMLMCCC"]);
    near(await page.$eval("path", (path) => path.getBBox().width), 580, 0.01);
  });

  test("a d3 streamgraph has no layer cutting through another", async (t) => {
    const page = await open(t, pageWith("streamgraph", SVG));
    await page.evaluate((...args) => window.recipe.streamgraph(document.querySelector("svg"), ...args), sales(5), KEYS);
    const paths = await pathsOf(page, "path");
    assert.deepEqual([paths.length, faultsIn(paths, 0.0011)], [4, NO_FAULTS]);
  });

  test("a Recharts line draws every frame of an animated update", async (t) => {
    const page = await open(t, pageWith("Readings", "<div></div>", REACT));
    const readings = (count) => series(count).map(([time, value]) => ({ time, value }));
    const steps = [readings(5), readings(40).reverse()].map((rows) => ({ rows }));
    const [, frames] = await animate(page, "Readings", ".recharts-line-curve", steps);
    const turnsBack = ([path]) =>
      new Set(
        knotsOf(path)
          .slice(1)
          .map(([x], i) => x >= knotsOf(path)[i][0]),
      ).size > 1;
    assert.ok(frames.some(turnsBack), "the animation passes through frames whose x turn back");
    for (const [path] of frames) assert.match(path, /^M[-.,\dC]+$/);
    const [last] = frames.at(-1);
    near(numbersIn(last), numbersIn(svgPath(knotsOf(last), { method: "monotone" })), 0.1);
    assert.equal(knotsOf(last).length, 40);
  });

  test("a Recharts stack is drawn throughout an update, and has no crossing before or after", async (t) => {
    const page = await open(t, pageWith("Shares", "<div></div>", REACT));
    const steps = [sales(6), sales(7, 15)].map((rows) => ({
      rows,
      keys: KEYS,
      colours: ["red", "tan", "teal", "plum"],
    }));
    const frames = await animate(page, "Shares", ".recharts-area-area", steps);
    assert.ok(frames[1].length > 2);
    for (const paths of frames.flat()) assert.match(paths.join(" "), /^(M[-.,\dCL]+Z ?){4}$/);
    for (const step of frames) assert.deepEqual(faultsIn(step.at(-1), 0.0011), NO_FAULTS);
    const tops = frames[1].at(-1).map((path) => path.split("L")[0]);
    assert.deepEqual(await pathsOf(page, ".recharts-area-curve"), tops);
  });

  test("a visx line is the library's own curve", async (t) => {
    const page = await open(t, pageWith("Track", SVG, REACT));
    const points = series(9).map(([y, x]) => ({ x, y }));
    await page.evaluate((points) => {
      const { createElement, createRoot, Track } = window.recipe;
      createRoot(document.querySelector("svg")).render(createElement(Track, { points }));
    }, points);
    await page.waitForSelector("path");
    near((await pathsOf(page, "path")).map(numbersIn), [numbersIn(svgPath(points, { alpha: 0.5 }))], 0.0006);
  });

  test("a Plot band never turns inside out", async (t) => {
    const page = await open(t, pageWith("forecast", ""));
    const rows = sales(8).map(({ date, a, b }, i) => ({
      date,
      low: 20 * i + a,
      value: 20 * i + a + b / 2,
      high: 20 * i + a + b,
    }));
    await page.evaluate((rows) => {
      document.body.append(window.recipe.forecast(rows.map((row) => ({ ...row, date: new Date(row.date) }))));
    }, rows);
    assert.deepEqual(faultsIn(await pathsOf(page, "[aria-label=area] path"), 0.0011), NO_FAULTS);
    const [line] = await pathsOf(page, "[aria-label=line] path");
    near(numbersIn(line), numbersIn(svgPath(knotsOf(line), { method: "monotone" })), 0.01);
  });

  test("uPlot paints the curve, and leaves a gap at a null", async (t) => {
    const page = await open(t, pageWith("timeSeries", ""));
    const [seconds, values] = [
      [0, 60, 120, 180, 240, 300, 360],
      [0, 90, 100, null, 100, 10, 0],
    ];
    const curve = new Spline(
      seconds.slice(0, 3).map((x, i) => [x, values[i]]),
      { method: "monotone" },
    );
    const probes = [
      [30, curve.atX(30)[0].y],
      [30, 45],
      [180, 100],
      [330, curve.atX(90)[0].y * -1 + 100],
    ];
    const isPainted = await page.evaluate(
      async (seconds, values, probes) => {
        const plot = window.recipe.timeSeries(document.body, seconds, values);
        await new Promise(requestAnimationFrame);
        return probes.map(([x, y]) => {
          const [left, top] = [plot.valToPos(x, "x", true), plot.valToPos(y, "y", true)].map(Math.floor);
          const [red, green, , alpha] = plot.ctx.getImageData(left, top, 1, 1).data;
          return alpha > 100 && red > 2 * green;
        });
      },
      seconds,
      values,
      probes,
    );
    assert.deepEqual(isPainted, [true, false, false, true]);
  });

  test("a three.js tube follows the curve through its points", async (t) => {
    const page = await open(t, pageWith("tubeThrough", "", "export { Vector3 };"));
    const points = [
      [0, 0, 0],
      [10, 8, 2],
      [12, 9, 9],
      [30, -5, 4],
    ];
    const vertices = await page.evaluate((points) => {
      const { tubeThrough, Vector3 } = window.recipe;
      return [
        ...tubeThrough(
          points.map((point) => new Vector3(...point)),
          0.25,
        ).attributes.position.array,
      ];
    }, points);
    const curve = new Spline(points, { alpha: 0.5 });
    assert.equal(vertices.length, 97 * 9 * 3);
    for (let i = 0; i < vertices.length; i += 3) near(curve.nearest(vertices.slice(i, i + 3)).distance, 0.25, 1e-3);
  });

  test("on a canvas, curveThrough paints what its text does", async (t) => {
    const page = await open(t, pageWith("lineChart", "<canvas></canvas>", "export { d3, curveThrough };"));
    const points = series(25).map(([x, y], i) => [x, i === 9 ? null : 70 + y / 4]);
    const [direct, fromText] = await page.evaluate((points) => {
      const { d3, curveThrough } = window.recipe;
      const context = document.querySelector("canvas").getContext("2d");
      const area = d3
        .area()
        .y1(([, y]) => y ?? NaN)
        .digits(null)
        .curve(curveThrough());
      const pixels = () => context.getImageData(0, 0, 300, 150).data.filter((_, i) => i % 4 === 3);
      context.fill(new Path2D(area(points)));
      const fromText = pixels();
      context.clearRect(0, 0, 300, 150);
      area.context(context)(points);
      context.fill();
      return [[...pixels()], [...fromText]];
    }, points);
    assert.ok(direct.filter((alpha) => alpha === 255).length > 10_000);
    near(direct, fromText, 40);
  });
});
