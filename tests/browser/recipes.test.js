// Runs the recipes of docs/recipes.md as they are printed, and draws on a real canvas.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Spline, svgPath } from "throughline";
import { drag, frames, inBrowsers } from "../support/browser.js";
import { pages } from "../support/docs.js";
import { pageWith } from "../support/recipes.js";
import { faultsIn, NO_FAULTS } from "../support/stacks.js";
import { near, numbersIn, pairs, seeded, series } from "../support/values.js";

const SVG = '<svg width="600" height="300"></svg>';
const REACT = 'export { createElement } from "react"; export { createRoot } from "react-dom/client";';
const KEYS = ["a", "b", "c", "d"];
const DAY = 864e5;

const RECIPES = [
  "lineChart",
  "streamgraph",
  "Readings",
  "Shares",
  "stackedAreas",
  "Track",
  "forecast",
  "timeSeries",
  "WaypointEdge",
  "unwrap",
  "smoothRoute",
  "tubeThrough",
];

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

  test("a Recharts stack has no crossing when expanded, with a series hidden, or in a brush", async (t) => {
    const page = await open(t, pageWith("Shares", "<div></div>", REACT));
    const rows = sales(6).map((row, i) => (i === 4 ? { ...row, c: null } : row));
    await page.evaluate(
      (props) => {
        const { createElement, createRoot, Shares } = window.recipe;
        createRoot(document.querySelector("div")).render(createElement(Shares, props));
      },
      { rows, keys: KEYS, colours: ["red", "tan", "teal", "plum"], expand: true },
    );
    /** Waits for the animation to end on this many layers and rows. */
    async function assertSettled(layers, count) {
      let [paths, last] = [[]];
      for (let tries = 0; tries < 100 && (paths.length !== layers || String(paths) !== String(last)); tries++) {
        await new Promise((resolve) => setTimeout(resolve, 300));
        [last, paths] = [paths, await pathsOf(page, ".recharts-area-area")];
      }
      assert.deepEqual(
        [paths.length, knotsOf(paths[0]).length, faultsIn(paths, 0.0011)],
        [layers, 2 * count, NO_FAULTS],
      );
    }
    await assertSettled(4, 12);
    await page.click(".legend-item-1");
    await assertSettled(3, 12);
    const { x, y } = await page.$eval(".recharts-brush-traveller", (handle) => handle.getBoundingClientRect().toJSON());
    await drag(page, [x + 2, y + 10], [290, 0]);
    await page.click(".legend-item-1");
    await assertSettled(4, 9);
  });

  test("an ECharts stack lies on its unseen lines, has no crossing, and follows the legend", async (t) => {
    const page = await open(t, pageWith("stackedAreas", '<div style="height:300px"></div>'));
    const rows = sales(5);
    await page.evaluate(
      (...args) => void (window.chart = window.recipe.stackedAreas(document.querySelector("div"), ...args)),
      rows,
      KEYS,
    );
    for (const keys of [KEYS, ["a", "c", "d"]]) {
      const totals = rows.map((row) => keys.reduce((sum, key) => sum + row[key], 0));
      const [paths, tops] = await page.evaluate(
        (isAll, totals) => {
          if (!isAll) window.chart.dispatchAction({ type: "legendToggleSelect", name: "b" });
          const shapes = window.chart
            .getZr()
            .storage.getDisplayList(true)
            .filter(({ type }) => type === "path");
          const paths = shapes.map((shape) => shape.shape?.pathData).filter(Boolean);
          return [paths, totals.map((total, i) => window.chart.convertToPixel("grid", [i, total]))];
        },
        keys === KEYS,
        totals,
      );
      assert.deepEqual([paths.length, faultsIn(paths, 0.0011)], [keys.length, NO_FAULTS]);
      near(knotsOf(paths.at(-1)).slice(0, 12), tops, 0.001);
    }
    await page.mouse.move(500, 150);
    await page.waitForFunction(() => /^M\d+\s+a\s*\d+\s+c\s*\d+\s+d\s*\d+$/.test(document.body.innerText.trim()));
  });

  test("a React Flow edge follows its waypoints as they are dragged, added and removed", async (t) => {
    const more = `${REACT} export { ReactFlow } from "@xyflow/react"; import "@xyflow/react/dist/style.css";`;
    const page = await open(t, pageWith("WaypointEdge", '<div style="height:600px"></div>', more));
    await page.evaluate(() => {
      const { createElement, createRoot, ReactFlow, WaypointEdge } = window.recipe;
      const node = (id, x, y) => ({ id, position: { x, y }, data: { label: id } });
      const edge = { id: "e", source: "a", target: "b", type: "way", data: { waypoints: [{ x: 200, y: 100 }] } };
      const flow = { defaultNodes: [node("a", 0, 0), node("b", 300, 220)], defaultEdges: [edge] };
      const props = { ...flow, edgeTypes: { way: WaypointEdge }, defaultViewport: { x: 0, y: 0, zoom: 2 } };
      createRoot(document.querySelector("div")).render(createElement(ReactFlow, props));
    });
    await page.waitForSelector(".react-flow__edge circle");
    const path = async () => (await frames(page), (await pathsOf(page, ".react-flow__edge-path"))[0]);
    const waypoints = async () => knotsOf(await path()).slice(1, -1);
    await drag(page, [400, 200], [60, 40]);
    assert.deepEqual(await waypoints(), [[230, 120]]);
    const numbers = numbersIn(await path());
    assert.ok(numbers[2] === numbers[0] && numbers[3] > numbers[1], "it leaves downward");
    assert.ok(numbers.at(-4) === numbers.at(-2) && numbers.at(-3) < numbers.at(-1), "it arrives downward");
    const onEdge = await page.$eval(".react-flow__edge-path", (path) => {
      const { x, y } = path.getPointAtLength(0.8 * path.getTotalLength());
      return [Math.round(x), Math.round(y)];
    });
    await page.mouse.click(2 * onEdge[0], 2 * onEdge[1], { count: 2 });
    assert.deepEqual(await waypoints(), [[230, 120], onEdge]);
    await page.mouse.click(460, 240, { count: 2 });
    assert.deepEqual(await waypoints(), [onEdge]);
  });

  test("a Leaflet route crosses 180° the short way, through its stops, and stays smooth when zoomed", async (t) => {
    const page = await open(t, pageWith("smoothRoute", '<div style="height:400px"></div>', "export { L };"));
    const stops = pairs("35,140 -18,178 -17,-150 21,-158 50,179");
    const [far, close] = await page.evaluate((stops) => {
      const { L, smoothRoute } = window.recipe;
      const map = L.map(document.querySelector("div"));
      const route = smoothRoute(map, stops);
      return [2, 8].map((zoom) => {
        map.setView([0, 180], zoom, { animate: false });
        return route.getLatLngs().map(({ lat, lng }) => [lat, lng]);
      });
    }, stops);
    assert.ok(far.every(([, lng]) => lng > 139 && lng < 220) && close.length > 4 * far.length);
    for (const [lat, lng] of stops)
      assert.ok(far.some(([a, b]) => Math.hypot(a - lat, b - ((lng + 360) % 360)) < 1e-9));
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
