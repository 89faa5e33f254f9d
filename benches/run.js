// Prints every benchmark, of which docs/performance.md quotes a few. Arguments choose some of the parts below.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { root } from "../scripts/shell.mjs";
import { dragRows } from "./drag.js";
import { footprint } from "./footprint.js";
import { bytecodeSizes, inHermes } from "./hermes.js";
import { median } from "./measure.js";
import { pageDragRows } from "./page-drag.js";
import { chromium, closeChromium, inChromium, inNode } from "./places.js";

const round = (value) =>
  Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en", { maximumFractionDigits: 4 });

/** A column with nothing in it is left out. */
function table(title, head, rows) {
  const columns = [...head.keys()].filter((i) => rows.some((row) => row[i]));
  console.log(`\n## ${title}\n`);
  for (const row of [head, head.map(() => "---"), ...rows]) {
    console.log(`| ${columns.map((i) => row[i] ?? "").join(" | ")} |`);
  }
}

/** Sets rows from the two places side by side, where they time the same work against the same peer. */
function ratios(title, nodeRows, chromiumRows = []) {
  const merged = new Map();
  for (const [place, rows] of [nodeRows, chromiumRows].entries()) {
    for (const [work, peer, ours, theirs, note] of rows) {
      const cells = merged.get(work + peer) ?? [work, peer, round(ours), "", "", note];
      cells[3 + place] = `${round(theirs / ours)}×`;
      merged.set(work + peer, cells);
    }
  }
  table(title, ["Work", "Against", "Ours, µs", "In Node", "In Chromium", "Note"], [...merged.values()]);
}

function ratiosInOnePlace(title, rows) {
  const cells = rows.map(([work, peer, ours, theirs]) => [work, peer, round(ours), `${round(theirs / ours)}×`]);
  table(title, ["Work", "Against", "Ours, µs", "Ratio"], cells);
}

/** @param suites The names of the functions to run, by the name of their file in `suites/`. */
function inNodeOnly(title, suites) {
  return () =>
    ratios(
      title,
      callsOf(suites).flatMap((call) => inNode(...call)),
    );
}

function inBoth(title, suites) {
  return async () => {
    const [nodeRows, chromiumRows] = [callsOf(suites).flatMap((call) => inNode(...call)), []];
    for (const call of callsOf(suites)) chromiumRows.push(...(await inChromium(...call)));
    ratios(title, nodeRows, chromiumRows);
  };
}

function callsOf(suites) {
  return Object.entries(suites).flatMap(([suite, names]) => names.map((name) => [suite, name]));
}

async function firstCallInChromium() {
  const times = [];
  for (let i = 0; i < 9; i++) times.push(await inChromium("text", "firstCalls"));
  return ["First svgPath, 4", "d3's first line", ...[0, 1].map((side) => median(times.map((pair) => pair[side])))];
}

const PARTS = {
  paths: inBoth("Paths", { text: ["text", "plainText"] }),
  controls: inBoth("Control points", { controls: ["controls", "scaling"], charts: ["methods"] }),
  charts: inBoth("Charts", { charts: ["throughD3", "tracing", "stacks"] }),
  chartjs: async () => ratios("Chart.js", [], await inChromium("chartjs", "updates")),
  spline: inBoth("Spline", { queries: ["queries"], motion: ["motion", "growing"] }),
  async functions() {
    await inBoth("Functions", { functions: ["lookups", "keyframes", "growth"] })();
    const printed = execFileSync("cargo", ["bench", "--locked", "--quiet", "--bench=lookups"], { cwd: root });
    ratiosInOnePlace("Functions in native Rust", JSON.parse(printed));
  },
  fitting: inNodeOnly("Simplify and trend", {
    fitting: ["simplifying", "growingStroke", "fittingAtScale"],
    trend: ["trends"],
  }),
  scores() {
    const measures = ["Distance", "Angle", "Bent", "Kinks", "Blunted", "Segments"];
    table("How a simplified shape looks", ["Input", "Fitter", ...measures], inNode("fitting", "simplifyScores"));
    const head = ["Series", "Median", "90th percentile", "Loess, median", "Loess, 90th"];
    table("How near a trend is to the best", head, inNode("trend", "trendScores"));
  },
  reading: inNodeOnly("Reading files", { reading: ["reading"] }),
  page: async () =>
    ratios(
      "In a page",
      [],
      [await firstCallInChromium(), ...(await dragRows(await chromium())), ...(await pageDragRows(await chromium()))],
    ),
  hermes() {
    ratiosInOnePlace("In Hermes", inHermes("interpreted", "interpreted"));
    table("Hermes bytecode", ["Measure", "Result"], bytecodeSizes());
  },
  footprint() {
    const rows = [...footprint(), ...inNode("spline-memory", "splineMemory"), inNode("trend", "trendMemory")];
    table("Size, start-up and memory", ["Measure", "Result"], rows);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!chosen.every((name) => Object.hasOwn(PARTS, name)))
  throw new Error(`Choose among: ${Object.keys(PARTS).join(", ")}`);
console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform}, Node ${process.versions.node}`);
try {
  for (const name of chosen) await PARTS[name]();
} finally {
  await closeChromium();
}
