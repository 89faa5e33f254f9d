// Runs the recipes of docs/motion.md as they are printed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Spline, svgPath } from "throughline";
import { inBrowsers } from "../support/browser.js";
import { pageWith } from "../support/recipes.js";
import { near } from "../support/values.js";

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

  test("a live chart takes a point a frame, and shows what a fresh fit would", async (t) => {
    const page = await open(t, pageWith("liveChart", SVG));
    const readings = Array.from({ length: 70 }, (_, i) => [16 * i, i % 25 > 21 ? null : 50 + 40 * Math.sin(i / 3)]);
    const shown = await page.evaluate(async (readings) => {
      const svg = document.querySelector("svg");
      const [add, shown] = [window.recipe.liveChart(svg, 600), []];
      for (const [time, value] of readings) {
        await new Promise(requestAnimationFrame);
        add(time, value);
        shown.push(svg.firstChild.getAttribute("d"));
      }
      const { right, top, bottom } = svg.firstChild.getBoundingClientRect();
      return { paths: shown, box: [right, top, bottom] };
    }, readings);
    const expected = readings.map((_, i) =>
      svgPath(readings.slice(Math.max(0, i - 40), i + 1), { method: "monotone", gaps: "split", digits: 3 }),
    );
    assert.deepEqual(shown.paths, expected);
    near(shown.box, [600, 20, 180], 9);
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
