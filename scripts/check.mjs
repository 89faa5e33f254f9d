// The tests and the linters.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { MODULES } from "./build/wasm.mjs";
import { CHROMIUM_FLAGS, setUpBrowsers } from "./setup/browsers.mjs";
import { requireCargo, setUpRust, TARGET } from "./setup/rust.mjs";
import { setUpBindgenCli } from "./setup/tools.mjs";
import { root, run, step } from "./shell.mjs";

/** The features that a Rust program can choose among. */
const PUBLIC_FEATURES = ["spline", "fit", "stack", "parse", "serde", "glam", "mint"];

/**
 * The API tests that need wasm whichever build the main entry is: the reader has no plain build, and docs use it. The
 * scorecards make thousands of fits, which would take many minutes without it.
 */
const WASM_ONLY = /^(parse|docs|\w+-scorecard)/;

/**
 * @param {string} folder
 * @param {string[]} nodeFlags
 * @param {RegExp} [except] The names of files to leave out.
 */
function nodeTests(folder, nodeFlags = [], except) {
  const files = readdirSync(path.join(root, folder)).filter((name) => name.endsWith(".test.js") && !except?.test(name));
  const flags = [...nodeFlags, "--test", "--test-reporter=spec", "--test-concurrency=1", "--test-timeout=1800000"];
  run(process.execPath, [...flags, ...files.map((name) => path.join(folder, name))]);
}

function nativeTests() {
  requireCargo();
  run("cargo", ["test", "--locked", "--features=page,glam,mint"]);
}

async function wasmTests() {
  setUpRust();
  setUpBrowsers("CHROMIUM", "CHROMEDRIVER");
  await setUpBindgenCli();
  const settings = path.join(root, "build/webdriver.json");
  mkdirSync(path.dirname(settings), { recursive: true });
  writeFileSync(
    settings,
    JSON.stringify({ "goog:chromeOptions": { binary: process.env.CHROMIUM, args: CHROMIUM_FLAGS } }),
  );
  run("cargo", ["test", "--locked", "--features=editor,serde", `--target=${TARGET}`, "--lib", "--test=rust"], {
    env: { WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings, WASM_BINDGEN_TEST_TIMEOUT: "300" },
  });
}

/**
 * Each suite, and what must be built for it. A test that drives a browser sets that browser up itself.
 * @type {Record<string, { needs?: "package" | "site", run: () => void | Promise<void> } | undefined>}
 */
export const SUITES = {
  native: { run: nativeTests },
  wasm: { run: wasmTests },
  api: { needs: "package", run: () => nodeTests("tests/api") },
  // Without its compilers Node has no WebAssembly, and under this condition the main entry is the plain build.
  plain: { needs: "package", run: () => nodeTests("tests/api", ["--jitless", "--conditions=react-native"], WASM_ONLY) },
  browser: { needs: "site", run: () => nodeTests("tests/browser") },
  package: { needs: "package", run: () => nodeTests("tests/package") },
};

export function lint() {
  step("rustfmt and clippy");
  run("cargo", ["fmt", "--check"]);
  const alone = (/** @type {string} */ features) => ["--no-default-features", `--features=${features}`];
  for (const selection of [
    ["--all-targets", "--all-features"],
    ["--all-targets", "--all-features", `--target=${TARGET}`],
    ...["", ...PUBLIC_FEATURES].map(alone),
    ...MODULES.map(({ features }) => [...alone(features), `--target=${TARGET}`]),
  ]) {
    run("cargo", ["clippy", "--locked", ...selection, "--", "--deny=warnings"]);
  }
  step("Building each feature alone, and the crate's docs");
  for (const features of ["", ...PUBLIC_FEATURES]) {
    // This profile does not optimise, which is most of a build's time.
    run("cargo", ["build", "--locked", "--lib", "--profile=contract", ...alone(features)]);
  }
  run("cargo", ["doc", "--locked", "--no-deps", `--features=${PUBLIC_FEATURES.join()}`], {
    env: { RUSTDOCFLAGS: "--deny=warnings" },
  });
  const bindgen = "--manifest-path=scripts/bindgen/Cargo.toml";
  run("cargo", ["fmt", "--check", bindgen]);
  run("cargo", ["clippy", "--locked", bindgen, "--target-dir=target/bindgen", "--", "--deny=warnings"]);
  step("Prettier, ESLint and tsc");
  run(process.execPath, ["node_modules/prettier/bin/prettier.cjs", "--check", "."]);
  run(process.execPath, ["node_modules/eslint/bin/eslint.js", "--max-warnings=0"]);
  run(process.execPath, ["node_modules/typescript/bin/tsc"]);
}
