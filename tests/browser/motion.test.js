// Runs the recipes of docs/motion.md as they are printed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Spline, svgPath } from "throughline";
import { inBrowsers } from "../support/browser.js";
import { pageWith } from "../support/recipes.js";
import { near, numbersIn, series } from "../support/values.js";

const SVG = '<svg width="600" height="200" style="display:block"></svg>';

inBrowsers("The motion recipes", (open) => {
  test("a three.js camera flies an uneven track at constant speed, looking ahead", async (t) => {
    const waypoints = [0, 0.2, 0.5, 2, 3, 5].map((a) => [40 * Math.cos(a), 9 * Math.sin(3 * a), 30 * Math.sin(a)]);
    const page = await open(t, pageWith("fly", "", 'export { PerspectiveCamera, Vector3 } from "three";'));
    const shots = await page.evaluate(
      (waypoints) =>
        new Promise((resolve) => {
          const { fly, PerspectiveCamera, Vector3 } = window.recipe;
          const [camera, shots] = [new PerspectiveCamera(), []];
          const vectors = waypoints.map((point) => new Vector3(...point));
          const stop = fly(camera, vectors, 300, (time) => {
            shots.push({ time, at: [...camera.position], ahead: [...camera.getWorldDirection(new Vector3())] });
            if (shots.length < 20 || time - shots[0].time < 1000) return;
            stop();
            resolve(shots);
          });
        }),
      waypoints,
    );
    // A fine polyline measures the distance flown, with no help from the spline's own lengths.
    const track = new Spline(waypoints, { closed: true, alpha: 0.5 });
    const [places, flown] = [[track.at(0)], [0]];
    for (let i = 1; i <= 6000; i++) {
      const [from, to] = [places[i - 1], (places[i] = track.at(i / 1000))];
      flown.push(flown[i - 1] + Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z));
    }
    assert.ok(flown[6000] < 300, "the flight goes round the seam");
    for (const { time, at, ahead } of shots) {
      const { distance, segment, t: within, tangent } = track.nearest(at);
      const step = 1000 * (segment + within);
      const [before, after] = [flown[Math.floor(step)], flown[Math.ceil(step)]];
      const error = (before + (after - before) * (step % 1) - 0.3 * time) / flown[6000];
      near([distance, error - Math.round(error), ahead], [0, 0, Object.values(tangent)], 1e-5);
    }
  });

  test("a transition moves without a jump, also when it is interrupted, and ends on the exact curve", async (t) => {
    const page = await open(t, pageWith("transition", "<svg><path/></svg>"));
    const curves = [3, 11, 6].map((count) => series(count).map(([, y], i) => [(600 * i) / (count - 1), y]));
    const paths = await page.$eval(
      "path",
      (path, curves) => {
        // The test keeps the clock, so that a busy machine drops no frames.
        const [real, paths] = [window.requestAnimationFrame, []];
        let [now, frame] = [0];
        performance.now = () => now;
        window.requestAnimationFrame = (callback) => void (frame = callback);
        const show = window.recipe.transition(path, { method: "monotone" }, 700);
        for (; now < 1200; now += 20) {
          const [next, due] = [curves[[0, 20, 400].indexOf(now)], frame];
          frame = undefined;
          due?.();
          if (next) show(next);
          paths.push(path.getAttribute("d"));
        }
        window.requestAnimationFrame = real;
        return paths;
      },
      curves,
    );
    assert.deepEqual(
      [paths[0], paths.at(-1)],
      [curves[0], curves[2]].map((curve) => svgPath(curve, { method: "monotone" })),
    );
    const blends = paths.slice(1, 55).map(numbersIn);
    near(blends.slice(1), blends.slice(0, -1), 20);
    const first = new Spline(curves[0], { method: "monotone" });
    for (let i = 0; i < blends[0].length; i += 6) near(first.nearest(blends[0].slice(i, i + 2)).distance, 0, 0.01);
  });

  test("a live chart shows what a fresh fit would, on any clock, and when readings come late or twice", async (t) => {
    const page = await open(t, pageWith("liveChart", SVG));
    const readings = Array.from({ length: 70 }, (_, i) => [16 * i, i % 25 > 21 ? null : 50 + 40 * Math.sin(i / 3)]);
    const disordered = [
      ...readings.filter((_, i) => i % 9 !== 4),
      ...readings.filter((_, i) => i % 9 === 4),
      readings[60],
    ];
    const shown = (readings, epoch) =>
      page.$eval(
        "svg",
        (svg, readings, epoch) => {
          const add = window.recipe.liveChart(svg, 600);
          for (const [time, value] of readings) add(epoch + time, value);
          return svg.firstChild.getAttribute("d");
        },
        readings,
        epoch,
      );
    const inView = readings.map(([time, value]) => [((time - 504) * 1000) / 600, value]);
    const expected = new Spline(inView, { method: "monotone", gaps: "split" }).svgPath({ from: 31.5 });
    for (const epoch of [0, 2 ** 31, 1.8e12]) {
      for (const order of [readings, disordered])
        near(numbersIn(await shown(order, epoch)), numbersIn(expected), 0.002);
    }
    const { left, right, top, bottom } = await page.$eval("path", (path) => path.getBoundingClientRect().toJSON());
    near([left, right, top, bottom], [0, 600, 20, 180], 9);
    // After a week's silence, the segment that comes in from the left is cut at the edge.
    near(
      numbersIn(
        await shown(
          [
            [0, 10],
            [6e8, 50],
          ],
          1.8e12,
        ),
      ).slice(0, 2),
      [0, 50],
      0.01,
    );
  });

  test("a tooltip follows the pointer along a series, and hides in its hole", async (t) => {
    const page = await open(t, pageWith("chartWithTooltip", SVG));
    const points = [150, 50, null, 50, 150].map((y, i) => [100 + 100 * i, y]);
    await page.evaluate((points) => window.recipe.chartWithTooltip(document.querySelector("svg"), points), points);
    const tipAt = async (x, y = 20) => {
      await page.mouse.move(x, y);
      return page.$eval("g", (tip) => getComputedStyle(tip).visibility === "visible" && tip.textContent);
    };
    const tips = [await tipAt(150), await tipAt(300), await tipAt(475), await tipAt(475, 400)];
    assert.deepEqual(tips, ["100.0", false, "125.0", false]);
  });
});
