// What the package costs besides time per call: download, first call, and memory held.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "../scripts/shell.mjs";
import { median } from "./measure.js";

const kB = (bytes) => `${(gzipSync(bytes).length / 1000).toFixed(1)} kB`;

function bundled(contents) {
  const options = { stdin: { contents, resolveDir: root }, bundle: true, minify: true, format: "esm", write: false };
  return kB(buildSync(options).outputFiles[0].contents);
}

function inFreshNode(script) {
  return Number(execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], { cwd: root }));
}

function firstCall(from, call) {
  const script = `const lib = await import("${from}"), points = [[0, 0], [3, 3], [6, 0]], start = performance.now();
    ${call}; console.log(performance.now() - start);`;
  return `${median(Array.from({ length: 9 }, () => inFreshNode(script))).toFixed(1)} ms`;
}

/** Wasm memory that is still reachable after `work`. */
function held(work) {
  const bytes = inFreshNode(`const memories = [], { Instance } = WebAssembly;
    WebAssembly.Instance = function (...args) {
      const instance = new Instance(...args);
      memories.push(new WeakRef(instance.exports.memory));
      return instance;
    };
    const lib = await import("throughline");
    const points = (count) => Float64Array.from({ length: 2 * count }, (_, i) => i % 997);
    ${work};
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0));`);
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Each row is [measure, result, limit]. */
export function footprint() {
  const splines = (count) => `const few = points(100); for (let i = 0; i < ${count}; i++) new lib.Spline(few)`;
  return [
    ["An app that imports only `svgPath`", bundled('export { svgPath } from "throughline"'), "30 kB"],
    ["The whole main entry", bundled('export * from "throughline"'), "65 kB"],
    ["`throughline/parse`", bundled('export * from "throughline/parse"')],
    ["`dist/throughline.js`", kB(readFileSync(`${root}/dist/throughline.js`)), "100 kB"],
    ["All of d3-shape", bundled('export * from "d3-shape"')],
    ["First `svgPath`", firstCall("throughline", "lib.svgPath(points)")],
    ["First `new Spline`", firstCall("throughline", "new lib.Spline(points)")],
    ["First d3 line", firstCall("d3-shape", "lib.line().curve(lib.curveNatural)(points)")],
    [
      "Held after `svgPath` and `getControlPoints`, 1,000,000",
      held("lib.svgPath(points(1e6)); lib.getControlPoints(points(1e6))"),
      "32 MB",
    ],
    ["Held after `new Spline`, 1,000,000", held("new lib.Spline(points(1e6))"), "32 MB"],
    ["Held after `svgPath`, 5,000,000", held("lib.svgPath(points(5e6))"), "32 MB"],
    ["Held after 1 spline of 100 points", held(splines(1))],
    ["Held after 100,000 of them", held(splines(100_000)), "the same"],
  ];
}
