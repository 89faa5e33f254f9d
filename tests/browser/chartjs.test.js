// The Chart.js plugin, judged by the calls that reach the canvas and by its pixels.

import assert from "node:assert/strict";
import { test } from "node:test";
import { getControlPoints } from "throughline";
import { inBrowsers } from "../support/browser.js";
import { pageRunning } from "../support/recipes.js";
import { near, seeded } from "../support/values.js";

const PAGE = pageRunning(
  "chartjs",
  `import Chart from "chart.js/auto";
  import { createElement } from "react";
  import { Line } from "react-chartjs-2";
  import { createRoot } from "react-dom/client";
  import { throughline } from "throughline/chartjs";

  /** The cubics that Chart.js strokes for each visible line, as [from, q, r, to]. A straight piece has no q or r. */
  function cubicsOf(chart) {
    return chart.getSortedVisibleDatasetMetas().filter(({ dataset }) => dataset).map(({ dataset }) => {
      let from;
      const cubics = [];
      const add = (...points) => cubics.push([[...from], ...points]) && (from = points.at(-1));
      dataset.path({
        moveTo: (x, y) => (from = [x, y]),
        lineTo: (x, y) => add([x, y]),
        bezierCurveTo: (a, b, c, d, x, y) => add([a, b], [c, d], [x, y]),
      });
      return cubics;
    });
  }
  const frames = [];
  const recorder = { id: "recorder", afterDatasetsDraw: (chart) => void frames.push(cubicsOf(chart)) };

  function draw(datasets, options = {}, { type = "line", plugins = [throughline] } = {}) {
    window.chart?.destroy();
    const labels = datasets[0].data.map((_, i) => "L" + i);
    options = { responsive: false, animation: false, ...options };
    window.chart = new Chart(document.querySelector("canvas"), { type, data: { labels, datasets }, options, plugins: [...plugins, recorder] });
    return frames.at(-1);
  }

  /** Gives the frames that a change draws, until its animation ends. */
  function animate(change) {
    return new Promise((resolve) => {
      frames.length = 0;
      window.chart.options.animation = { duration: 400, easing: "linear", onComplete: () => resolve(frames.slice()) };
      change(window.chart);
    });
  }
  export { animate, createElement, createRoot, draw, frames, Line, recorder, throughline };`,
  '<canvas width="800" height="400"></canvas><div></div>',
);

const STACKED = { scales: { y: { stacked: true } } };

/** Layers in which four values in ten are 0, which is where plain monotone curves cross. */
function layers(seed, more = {}, least = 0) {
  const random = seeded(seed);
  const value = () => (random() < 0.4 ? least : Math.ceil(90 * random()));
  return [..."abcd"].map((label) => ({ label, data: Array.from({ length: 12 }, value), ...more }));
}

const draw = (page, ...args) => page.evaluate((...args) => window.recipe.draw(...args), ...args);

/** Asserts that each unbroken run of cubics is the library's curve through its knots. */
function assertFitted(cubics, options = { method: "monotone" }) {
  assert.ok(cubics.length > 0);
  const runs = [];
  cubics.forEach((cubic, i) =>
    String(cubic[0]) === String(cubics[i - 1]?.[3]) ? runs.at(-1).push(cubic) : runs.push([cubic]),
  );
  for (const run of runs) {
    const controls = getControlPoints([run[0][0], ...run.map((cubic) => cubic[3])], options);
    near([run.map((cubic) => cubic[1]), run.map((cubic) => cubic[2])], controls, 1e-6);
  }
  return runs.map((run) => run.length);
}

/** How many pixels two lines cross by, at worst, between two columns where they are in order. `k` is the value axis. */
function crossing(lines, k = 1) {
  assert.ok(lines.flat(3).every(Number.isFinite));
  let worst = 0;
  for (const [a, b] of lines.flatMap((a) => lines.map((b) => [a, b]))) {
    for (const p of a) {
      const q = b.find((q) => [0, 3].every((end) => Math.abs(q[end][1 - k] - p[end][1 - k]) < 1e-9));
      if (q && p[0][k] <= q[0][k] && p[3][k] <= q[3][k]) worst = Math.max(worst, p[1][k] - q[1][k], p[2][k] - q[2][k]);
    }
  }
  return worst;
}

inBrowsers("The Chart.js plugin", (open) => {
  test("a line is the monotone curve, along either axis, and breaks or spans as Chart.js says", async (t) => {
    const page = await open(t, PAGE);
    const data = [3, 40, 42, 9, null, 20, 70, null, 5, null, 30, 10, 60];
    const runsOf = async (dataset, options, method) =>
      assertFitted((await draw(page, [{ data, ...dataset }], options))[0], method);
    assert.deepEqual(await runsOf({}), [3, 1, 2]);
    assert.deepEqual(await runsOf({ spanGaps: true }), [9]);
    assert.deepEqual(await runsOf({ throughline: { gaps: "skip" } }), [9]);
    assert.deepEqual(await runsOf({ throughline: { gaps: "error" } }), [3, 1, 2]);
    assert.deepEqual(await runsOf({}, { scales: { x: { reverse: true }, y: { type: "logarithmic" } } }), [3, 1, 2]);
    assert.deepEqual(await runsOf({}, { indexAxis: "y" }, { method: "monotone", axis: "y" }), [3, 1, 2]);
    const timed = [0, 1, 2, 9, 10, 11, 12].map((x) => ({ x, y: (x * x) % 7 }));
    assert.deepEqual(await runsOf({ data: timed, spanGaps: 2 }, { scales: { x: { type: "linear" } } }), [2, 3]);
  });

  test("a dataset's options override the chart's, and a fault in them is named", async (t) => {
    const page = await open(t, PAGE);
    const [a, b, c, d] = layers(1);
    const chart = { method: "spencer", tension: 0.3, at: { 2: { handleOut: [20, 5] } } };
    const own = [a, { ...b, throughline: { tension: 0.5 } }, { ...c, throughline: { method: "hobby" } }];
    const lines = await draw(page, [...own, { ...d, throughline: false }], { plugins: { throughline: chart } });
    assertFitted(lines[0], chart);
    assertFitted(lines[1], { ...chart, tension: 0.5 });
    assertFitted(lines[2], { method: "hobby", at: chart.at });
    assert.ok(lines[3].every((piece) => piece.length === 2));
    await assert.rejects(draw(page, [{ ...a, throughline: { metod: "hobby" } }]), /unknown option "metod"/);
  });

  test("stepped lines, other types and a plugin that is turned off are as without it", async (t) => {
    const page = await open(t, PAGE);
    const [a, b] = layers(2, { tension: 0.4, fill: true });
    const dots = a.data.map((y, x) => ({ x, y }));
    const cases = { line: [{ ...a, stepped: true }, { ...b, type: "bar" }], radar: [a], scatter: [{ data: dots, showLine: true }] }; // prettier-ignore
    for (const [type, datasets] of Object.entries(cases)) {
      assert.deepEqual(await draw(page, datasets, {}, { type }), await draw(page, datasets, {}, { type, plugins: [] }));
    }
    const plain = await draw(page, [a], {}, { plugins: [] });
    assert.notDeepEqual(await draw(page, [a]), plain);
    const turnedOff = await page.evaluate(() => {
      window.chart.options.plugins.throughline = false;
      window.chart.update();
      return window.recipe.frames.at(-1);
    });
    assert.deepEqual(turnedOff, plain);
  });

  test("stacks never cross, where lines that are fitted one by one do", async (t) => {
    const page = await open(t, PAGE);
    assert.ok(crossing(await draw(page, layers(5, { throughline: { at: {} } }), STACKED)) > 3);
    const withGaps = layers(5).map((layer, i) => ({ ...layer, data: layer.data.with(3 * i, null), spanGaps: i > 1 }));
    const diverging = layers(7).map((layer, i) => ({
      ...layer,
      data: layer.data.map((y, x) => ((x + i) % 5 ? y : -y)),
    }));
    const uneven = layers(8).map(({ data }, i) => ({ data: data.map((y, x) => ({ x: x * x, y })).slice(i, 12 - i) }));
    const cases = {
      plain: [layers(5), STACKED],
      log: [layers(6, {}, 0.01), { scales: { y: { stacked: true, type: "logarithmic" } } }],
      reversed: [layers(5), { scales: { x: { reverse: true }, y: { stacked: true, reverse: true } } }],
      zoomed: [layers(5), { scales: { x: { min: 3, max: 8 }, y: { stacked: true } } }],
      sideways: [layers(5), { indexAxis: "y", scales: { x: { stacked: true } } }, 0],
      softer: [layers(5), { ...STACKED, plugins: { throughline: { smoothness: 0.7 } } }],
      withGaps: [withGaps, STACKED],
      diverging: [diverging, STACKED],
      uneven: [uneven, { scales: { x: { type: "linear" }, y: { stacked: true } } }],
    };
    for (const [name, [datasets, options, k = 1]] of Object.entries(cases)) {
      const lines = await draw(page, datasets, options);
      assert.ok(crossing(lines, k) < 1e-6, name);
      for (const [p, q, r, end] of lines.flat().map((cubic) => cubic.map((point) => point[k]))) {
        assert.ok(Math.min(q, r) > Math.min(p, end) - 1e-6 && Math.max(q, r) < Math.max(p, end) + 1e-6, name);
      }
    }
  });

  test("each of several stacks is solved by itself, and lines that are well apart are plain monotone curves", async (t) => {
    const page = await open(t, PAGE);
    const [one, two] = [layers(5, { stack: "one" }), layers(9, { stack: "two" })];
    const options = { scales: { y: { min: 0, max: 400 } } };
    const both = await draw(page, [...one, ...two], options);
    near(both, [...(await draw(page, one, options)), ...(await draw(page, two, options))], 1e-6);
    assert.ok(crossing(both.slice(0, 4)) + crossing(both.slice(4)) < 1e-6);
    const apart = [0, 50, 60].map((lift) => ({ data: [10, 30, 35, 20].map((y) => y + lift) }));
    const short = apart.map(({ data }) => ({ data: data.slice(0, 2) }));
    for (const stack of [apart, short]) for (const line of await draw(page, stack, STACKED)) assertFitted(line);
  });

  test("a click on the legend, and rows that are put in and taken out, keep a stack in order on every frame", async (t) => {
    const page = await open(t, PAGE);
    await draw(page, layers(5, { fill: "stack" }), STACKED);
    const box = await page.evaluate(() => window.chart.legend.legendHitBoxes[1]);
    await page.evaluate(() => void (window.animated = window.recipe.animate(() => {})));
    await page.mouse.click(box.left + 5, box.top + 5);
    const hidden = await page.evaluate(() => window.animated);
    assert.deepEqual([hidden[0].length, hidden.at(-1).length], [4, 3]);
    const spliced = await page.evaluate(() =>
      window.recipe.animate((chart) => {
        for (const list of [chart.data.labels, ...chart.data.datasets.map(({ data }) => data)]) {
          list.splice(5, 2);
          list.unshift(...(list === chart.data.labels ? ["p", "q", "r"] : [0, 70, 20]));
        }
        chart.update();
      }),
    );
    assert.ok(
      spliced.some(([line]) => line.some(([from, , , to]) => to[0] < from[0])),
      "x turns back in some frames",
    );
    for (const frame of [...hidden, ...spliced]) assert.ok(crossing(frame) < 1e-6);
    assert.equal(spliced.at(-1)[0].length, 12);
  });

  test("a fill follows the curves on both of its sides", async (t) => {
    const page = await open(t, PAGE);
    const style = { borderWidth: 0, pointRadius: 0 };
    const lower = { data: [10, 60, 10], ...style };
    for (const fill of ["-1", "stack", { target: "stack" }]) {
      const upper = { data: [30, 30, 30], backgroundColor: "rgba(255,0,0,0.5)", fill, ...style };
      const lines = await draw(page, [lower, upper], STACKED);
      // The middle of a segment, which bulges well above its chord.
      const middles = lines.map(([[p, q, r, end]]) => [0, 1].map((k) => (p[k] + 3 * q[k] + 3 * r[k] + end[k]) / 8));
      const isRed = await page.evaluate(
        (middles) =>
          middles.flatMap(([x, y]) =>
            [4, -4].map((dy) => window.chart.ctx.getImageData(x, y + dy, 1, 1).data[0] > 200),
          ),
        middles,
      );
      assert.deepEqual(isRed, [false, true, true, false], JSON.stringify(fill));
    }
  });

  test("no data makes it throw", async (t) => {
    const page = await open(t, PAGE);
    const drawn = await page.evaluate(() => {
      const odd = [
        [],
        [1],
        [null, null],
        [NaN, 1, Infinity, 2, 3],
        [1e308, -1e308, 5],
        ["3", "x", undefined, 4],
        [0, 0, 0],
      ];
      const unsorted = [3, 1, 1, 2, NaN, 1e300].map((x, y) => ({ x, y }));
      const sets = () => [...odd, unsorted, unsorted.toReversed()].map((data) => ({ data: [...data], fill: "stack" }));
      return ["linear", "logarithmic"].flatMap((type) =>
        ["monotone", "natural", "hobby"].flatMap((method) =>
          [true, false].map((stacked) => {
            const x = type === "linear" ? { type } : { labels: [..."abcde"] };
            return window.recipe.draw(sets(), {
              plugins: { throughline: { method } },
              scales: { x, y: { type, stacked } },
            }).length;
          }),
        ),
      );
    });
    assert.deepEqual(drawn, Array(12).fill(9));
  });

  test("react-chartjs-2 draws it, and follows new data and options", async (t) => {
    const page = await open(t, PAGE);
    const render = (datasets, method) =>
      page.evaluate(
        async (datasets, method) => {
          const { createElement, createRoot, frames, Line, recorder, throughline } = window.recipe;
          const options = { animation: false, scales: { y: { stacked: true } }, plugins: { throughline: { method } } };
          const data = { labels: datasets[0].data.map((_, i) => i), datasets };
          frames.length = 0;
          window.root ??= createRoot(document.querySelector("div"));
          window.root.render(createElement(Line, { data, options, plugins: [throughline, recorder] }));
          while (frames.length === 0) await new Promise(requestAnimationFrame);
          return frames.at(-1);
        },
        datasets,
        method,
      );
    const stack = await render(layers(5), "monotone");
    assert.ok(stack.flat().every((cubic) => cubic.length === 4) && crossing(stack) < 1e-6);
    assertFitted((await render(layers(3).slice(0, 2), "catmull-rom"))[1], { method: "catmull-rom" });
  });
});
