// The tests and the linters.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CHROMIUM_FLAGS } from "./setup/browsers.mjs";
import { TARGET } from "./setup/rust.mjs";
import { root, run, step } from "./shell.mjs";

/** @param {string} folder */
function nodeTests(folder) {
  const files = readdirSync(path.join(root, folder)).filter((name) => name.endsWith(".test.js"));
  const flags = ["--test", "--test-reporter=spec", "--test-concurrency=1", "--test-timeout=900000"];
  run(process.execPath, [...flags, ...files.map((name) => path.join(folder, name))]);
}

function wasmTests() {
  const settings = path.join(root, "build/webdriver.json");
  mkdirSync(path.dirname(settings), { recursive: true });
  writeFileSync(
    settings,
    JSON.stringify({ "goog:chromeOptions": { binary: process.env.CHROMIUM, args: CHROMIUM_FLAGS } }),
  );
  run("cargo", ["test", "--locked", "--features=editor", `--target=${TARGET}`, "--lib", "--test=rust"], {
    env: { WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings, WASM_BINDGEN_TEST_TIMEOUT: "300" },
  });
}

/** @type {Record<string, (() => void) | undefined>} */
export const SUITES = {
  native: () => {
    run("cargo", ["test", "--locked", "--features=page"]);
  },
  wasm: wasmTests,
  api: () => {
    nodeTests("tests/api");
  },
  browser: () => {
    nodeTests("tests/browser");
  },
  package: () => {
    nodeTests("tests/package");
  },
};

export function lint() {
  step("rustfmt and clippy");
  run("cargo", ["fmt", "--check"]);
  for (const selection of [
    ["--all-targets", "--all-features"],
    ["--all-targets", "--all-features", `--target=${TARGET}`],
    ["--no-default-features"],
    ["--no-default-features", "--features=bindings", `--target=${TARGET}`],
  ]) {
    run("cargo", ["clippy", "--locked", ...selection, "--", "--deny=warnings"]);
  }
  step("Prettier, ESLint and tsc");
  run(process.execPath, ["node_modules/prettier/bin/prettier.cjs", "--check", "."]);
  run(process.execPath, ["node_modules/eslint/bin/eslint.js", "--max-warnings=0"]);
  run(process.execPath, ["node_modules/typescript/bin/tsc"]);
}
