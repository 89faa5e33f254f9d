// What the package costs besides time per call: download, first call, and memory held.

import { execFileSync } from "node:child_process";
import { root } from "../scripts/shell.mjs";
import { sizes } from "../tests/support/sizes.js";
import { median } from "./measure.js";

function inFreshNode(script) {
  return Number(execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], { cwd: root }));
}

function firstCall(from, call) {
  const script = `const lib = await import("${from}"), points = [[0, 0], [3, 3], [6, 0]], start = performance.now();
    ${call}; console.log(performance.now() - start);`;
  return `${median(Array.from({ length: 9 }, () => inFreshNode(script))).toFixed(1)} ms`;
}

/** The memory in wasm and in typed arrays that is still reachable after `work`, which may keep a value in `kept`. */
function held(work) {
  const bytes = inFreshNode(`const lib = await import("throughline");
    const points = (count) => Float64Array.from({ length: 2 * count }, (_, i) => i % 997);
    const collect = async () => {
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 10)).then(gc);
      return process.memoryUsage().external;
    };
    const before = await collect();
    (() => { ${work} })();
    console.log((await collect()) - before);`);
  return `${(Math.max(0, bytes) / 1e6).toFixed(1)} MB`;
}

/** Each row is a measure and its result. */
export function footprint() {
  const splines = (count) => `const few = points(100); for (let i = 0; i < ${count}; i++) new lib.Spline(few)`;
  return [
    ...sizes().map(({ name, size }) => [name, `${size.toFixed(1)} kB`]),
    ["First `svgPath`", firstCall("throughline", "lib.svgPath(points)")],
    ["First `svgPath` of `throughline/js`", firstCall("throughline/js", "lib.svgPath(points)")],
    ["First `new Spline`", firstCall("throughline", "new lib.Spline(points)")],
    ["First d3 line", firstCall("d3-shape", "lib.line().curve(lib.curveNatural)(points)")],
    [
      "Held after `svgPath` and `getControlPoints`, 1,000,000",
      held("lib.svgPath(points(1e6)); lib.getControlPoints(points(1e6))"),
    ],
    ["Held after `svgPath`, 5,000,000", held("lib.svgPath(points(5e6))")],
    [
      "Held while a measured `Spline` of 1,000,000 is in use",
      held("(globalThis.kept = new lib.Spline(points(1e6))).length()"),
    ],
    ["Held after that spline is dropped", held("new lib.Spline(points(1e6)).length()")],
    ["Held after 1 spline of 100 points is dropped", held(splines(1))],
    ["Held after 100,000 of them are dropped", held(splines(100_000))],
  ];
}
