// What the npm scripts do. Each task sets up all that it needs and nothing else, and skips what is there.

import { compile, RUST_INPUTS, writeContract } from "./build/cargo.mjs";
import { buildPackage, bundleEmbedScript } from "./build/package.mjs";
import { buildSite, bundleArticleScript, bundlePageFiles, runTrunk } from "./build/site.mjs";
import { buildModules, MODULES } from "./build/wasm.mjs";
import { lint, SUITES } from "./check.mjs";
import { readPort, serveSite } from "./serve/server.mjs";
import { PAGE_FOLDER, readSite } from "./serve/site.mjs";
import { setUpLinters, setUpRust } from "./setup/rust.mjs";
import { setUpBindgen, setUpPackages, setUpTrunk } from "./setup/tools.mjs";
import { run, step, stop } from "./shell.mjs";
import { unlessFresh } from "./stamp.mjs";

/** Installing npm packages is mostly waiting for downloads, so it runs beside the compiler. */
async function setUpBuild() {
  setUpRust();
  await Promise.all([setUpPackages(), setUpBindgen()]);
}

async function makePackage() {
  await setUpBuild();
  await buildPackage();
}

async function makeSite() {
  await makePackage();
  await setUpTrunk();
  await buildSite();
}

/** All that the page loads, without Trunk or the package. */
async function makePage() {
  setUpRust();
  // Only the last step needs the npm packages, so they are installed while the Rust is compiled.
  const packages = setUpPackages();
  await setUpBindgen();
  await unlessFresh(`${PAGE_FOLDER}/.stamp`, [...RUST_INPUTS, "index.html"], async () => {
    step("Building the page");
    const { program } = readSite();
    await Promise.all([compile({ ...program, profile: "serve" }, PAGE_FOLDER, program.bin), writeContract()]);
  });
  await packages;
  await bundlePageFiles();
}

/** This uses npm packages, so it can be loaded only after they are installed. */
const manual = () => import("./manual/write.mjs");

/** @type {Record<string, ((args: string[]) => Promise<void>) | undefined>} */
const TASKS = {
  package: makePackage,
  page: makePage,
  /** The rest of the site, without Trunk: the embed script, and the article's own. */
  async article() {
    await setUpBuild();
    await buildModules(MODULES.filter(({ name }) => name === "editor" || name === "fit"));
    await Promise.all([bundleEmbedScript(), bundleArticleScript()]);
  },
  /** The manual's text, which needs no wasm. */
  async "manual-pages"() {
    await (await manual()).writePages();
  },
  async "manual-examples"() {
    await setUpBuild();
    await buildModules(MODULES.filter(({ name }) => name !== "parse"));
    await (await manual()).writeExamples();
  },
  /** Trunk runs this before each build. */
  async "page-files"() {
    await writeContract();
    const { writePages, writeExamples } = await manual();
    await Promise.all([bundlePageFiles(), bundleArticleScript(), writePages().then(writeExamples)]);
  },
  async build() {
    await makeSite();
    step("The package is in dist/ and the site in site/");
  },
  async start(args) {
    const port = readPort(args);
    await makePage();
    serveSite(port);
  },
  async trunk(args) {
    await makePackage();
    await setUpTrunk();
    runTrunk(args);
  },
  async test(args) {
    const names = args.length > 0 ? args : Object.keys(SUITES);
    const suites = names.map((name) => SUITES[name] ?? stop(`Choose among: ${Object.keys(SUITES).join(", ")}`));
    for (const [i, suite] of suites.entries()) {
      if (suite.needs) await { package: makePackage, site: makeSite }[suite.needs]();
      step(`Testing: ${names[i]}`);
      await suite.run();
    }
  },
  async lint() {
    await makePackage();
    setUpLinters();
    lint();
  },
  async bench(args) {
    await (args.length === 0 || args.includes("page") ? makeSite : makePackage)();
    run(process.execPath, ["benches/run.js", ...args]);
  },
  async figures() {
    await makePackage();
    run(process.execPath, ["scripts/figures/write.mjs"]);
  },
};

const [name, ...args] = process.argv.slice(2);
await (TASKS[name] ?? stop(`Choose a task: ${Object.keys(TASKS).join(", ")}`))(args);
