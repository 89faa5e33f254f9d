// Prints the tables of docs/performance.md. Arguments choose among: node, chromium, drag, footprint.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { buildSync } from "esbuild";
import { root } from "../scripts/shell.mjs";
import { launch } from "../tests/support/browser.js";
import { dragRows } from "./drag.js";
import { footprint } from "./footprint.js";
import { SUITES } from "./library.js";
import { median } from "./measure.js";

const round = (value) =>
  Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en", { maximumFractionDigits: 4 });

function table(title, head, rows) {
  console.log(`\n## ${title}\n`);
  for (const row of [head, head.map(() => "---"), ...rows])
    console.log(`| ${head.map((_, i) => row[i] ?? "").join(" | ")} |`);
}

function ratios(title, rows) {
  const cells = rows.map(([work, peer, ours, theirs, target]) => {
    const verdict = target ? `${round(target)}×${theirs / ours < target ? ", missed" : ""}` : "";
    return [work, peer, round(ours), round(theirs), `${round(theirs / ours)}×`, verdict];
  });
  table(title, ["Work", "Against", "Ours, µs", "Theirs, µs", "Ratio", "Target"], cells);
}

async function inChromium(work) {
  const browser = await launch("chromium");
  try {
    await work(browser);
  } finally {
    await browser.close();
  }
}

/** Each in a browser context of its own, which has compiled nothing yet. */
async function firstCalls(browser, content) {
  const times = [];
  for (let round = 0; round < 9; round++) {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await page.addScriptTag({ content });
    times.push(await page.evaluate("bench.firstCalls()"));
    await context.close();
  }
  return ["First svgPath, 4", "d3's first line", ...[0, 1].map((side) => median(times.map((pair) => pair[side])))];
}

// Each suite gets a fresh process or page, so that one's garbage does not slow the next.
const PARTS = {
  node() {
    const run = (suite) => {
      const script = `import paper from "paper/dist/paper-core.js"; import { SUITES } from "./benches/library.js";
        paper.setup([1, 1]); console.log(JSON.stringify(SUITES.${suite}(paper)));`;
      return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: root }));
    };
    ratios(`Node ${process.versions.node}`, Object.keys(SUITES).flatMap(run));
  },
  chromium: () =>
    inChromium(async (browser) => {
      const options = { entryPoints: [`${root}/benches/library.js`], bundle: true, globalName: "bench", write: false };
      const content = buildSync(options).outputFiles[0].text;
      const rows = [];
      for (const suite of Object.keys(SUITES)) {
        const page = await browser.newPage();
        await page.addScriptTag({ path: `${root}/node_modules/paper/dist/paper-core.js` });
        await page.addScriptTag({ content });
        rows.push(...(await page.evaluate(`paper.setup([1, 1]); bench.SUITES.${suite}(paper)`)));
        await page.close();
      }
      ratios(await browser.version(), [...rows, await firstCalls(browser, content)]);
    }),
  drag: () => inChromium(async (browser) => ratios("Dragging a knot, in Chromium", await dragRows(browser))),
  footprint: () => table("Size, start-up and memory", ["Measure", "Result", "Limit"], footprint()),
};

console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform}`);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
for (const name of chosen) {
  if (!Object.hasOwn(PARTS, name)) throw new Error(`Choose among: ${Object.keys(PARTS).join(", ")}`);
  await PARTS[name]();
}
