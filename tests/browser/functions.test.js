// Runs the recipes of docs/functions.md as they are printed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { interpolate } from "throughline";
import { centres, drag, inBrowsers, state } from "../support/browser.js";
import { examples } from "../support/docs.js";
import { pageWith } from "../support/recipes.js";
import { near, pairs } from "../support/values.js";

inBrowsers("The recipes for functions", (open) => {
  test("the tone curve repaints a canvas as it is dragged, from the picture as it was", async (t) => {
    const { code } = examples("html").find(({ file }) => file === "docs/functions.md");
    const page = await open(t, pageWith("toneCurve", `${code}<canvas width="256" height="1"></canvas>`));
    await page.$eval("canvas", (canvas) => {
      const ramp = Uint8ClampedArray.from({ length: 1024 }, (_, i) => (i % 4 < 3 ? i >> 2 : 255));
      canvas.getContext("2d").putImageData(new ImageData(ramp, 256), 0, 0);
      window.recipe.toneCurve(document.querySelector("through-line"), canvas);
    });
    await drag(page, (await centres(page))[1], [-20, -50]);
    await drag(page, (await centres(page))[2], [-30, -25]);
    const { points } = await state(page);
    assert.ok(points.flat().every(Number.isInteger) && points[1][1] > 170 && points[2][0] < 230, points.join(" "));
    assert.equal(points[2][1], 255);
    const pixels = await page.$eval("canvas", (canvas) => [...canvas.getContext("2d").getImageData(0, 0, 256, 1).data]);
    const tone = interpolate(points, { method: "monotone" });
    near(
      pixels,
      pixels.map((_, i) => (i % 4 < 3 ? tone(i >> 2) : 255)),
      0.5,
    );
  });

  test("the keyframes loop with no jump, and the pause holds still", async (t) => {
    const page = await open(t, pageWith("loop", "<div></div>"));
    const places = await page.$eval("div", (div) => {
      // The frames are handed out at once, so that two loops do not take eight seconds.
      const [real, places] = [window.requestAnimationFrame, []];
      let frame;
      window.requestAnimationFrame = (callback) => void (frame = callback);
      window.recipe.loop(div);
      for (let time = 0; time <= 8000; time += 20) {
        frame(time);
        const { e, f, a } = new DOMMatrix(div.style.transform);
        places.push([e, f, a]);
      }
      window.requestAnimationFrame = real;
      return places;
    });
    assert.deepEqual(places.slice(50, 101), Array(51).fill([200, 40, 2]));
    near(places.slice(200), places.slice(0, 201), 1e-3);
    near(places.slice(1), places.slice(0, -1), 6.1);
  });

  test("the radar chart passes through each score, and stays between its neighbours", async (t) => {
    const scores = [100, 100, 10, 90, 0, 60];
    const page = await open(t, pageWith("radarPath", "<svg><path/></svg>"));
    const outline = await page.$eval(
      "path",
      (path, scores) => {
        path.setAttribute("d", window.recipe.radarPath(scores));
        const places = Array.from({ length: 2000 }, (_, i) =>
          path.getPointAtLength((i * path.getTotalLength()) / 2000),
        );
        return places.map(({ x, y }) => [(Math.atan2(x, -y) / (2 * Math.PI) + 1) % 1, Math.hypot(x, y)]);
      },
      scores,
    );
    for (const [turn, radius] of outline.filter(([, radius]) => radius > 0.5)) {
      const ends = [0, 1].map((next) => scores[(Math.floor(6 * turn) + next) % 6]);
      assert.ok(radius > Math.min(...ends) - 0.1 && radius < Math.max(...ends) + 0.1, `${radius} at ${turn}`);
    }
    near(outline.find(([turn, radius]) => turn >= 0.5 && radius > 50)[1], 90, 0.2);
  });

  test("the browser plays the easing as the function", async (t) => {
    const [points, times] = [pairs("0,0 0.4,1.15 0.7,0.95 1,1"), [0.11, 0.4, 0.57, 0.93]];
    const page = await open(t, pageWith("easing", "<div></div>"));
    const played = await page.$eval(
      "div",
      (div, points, times) => {
        const animation = div.animate({ opacity: [0, 1] }, { duration: 1000, easing: window.recipe.easing(points) });
        animation.pause();
        return times.map(
          (time) => ((animation.currentTime = 1000 * time), animation.effect.getComputedTiming().progress),
        );
      },
      points,
      times,
    );
    near(played, times.map(interpolate(points, { method: "monotone" })), 0.002);
  });
});
