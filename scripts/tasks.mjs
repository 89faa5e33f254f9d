// What the npm scripts do. Each task sets up all that it needs, and skips what is there.

import { buildPackage } from "./build/package.mjs";
import { buildSite, bundlePageScripts, serveSite } from "./build/site.mjs";
import { lint, SUITES } from "./check.mjs";
import { setUpBrowsers } from "./setup/browsers.mjs";
import { setUpLinters, setUpRust } from "./setup/rust.mjs";
import { setUpBindgen, setUpPackages, setUpTrunk } from "./setup/tools.mjs";
import { run, step, stop } from "./shell.mjs";

async function makePackage() {
  await setUpPackages();
  setUpRust();
  setUpBindgen();
  await buildPackage();
}

async function makeAll() {
  await makePackage();
  setUpTrunk();
  await buildSite();
}

/** @type {Record<string, ((args: string[]) => Promise<void>) | undefined>} */
const TASKS = {
  package: makePackage,
  "page-script": bundlePageScripts,
  async build() {
    await makeAll();
    step("The package is in dist/ and the site in site/");
  },
  async start(args) {
    await makePackage();
    setUpTrunk();
    serveSite(args);
  },
  async test(args) {
    const names = args.length > 0 ? args : Object.keys(SUITES);
    const suites = names.map((name) => SUITES[name] ?? stop(`Choose among: ${Object.keys(SUITES).join(", ")}`));
    setUpBrowsers();
    await (names.includes("browser") ? makeAll() : makePackage());
    suites.forEach((suite, i) => {
      step(`Testing: ${names[i]}`);
      suite();
    });
  },
  async lint() {
    await makePackage();
    setUpLinters();
    lint();
  },
  async bench(args) {
    setUpBrowsers();
    await makePackage();
    run(process.execPath, ["benches/run.js", ...args]);
  },
  async figures() {
    await makePackage();
    run(process.execPath, ["scripts/figures/write.mjs"]);
  },
};

const [name, ...args] = process.argv.slice(2);
await (TASKS[name] ?? stop(`Choose a task: ${Object.keys(TASKS).join(", ")}`))(args);
