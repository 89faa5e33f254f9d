// npm packages, and the programs that come from crates. The latter go in the cache.

import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { cache, output, prependPath, root, runAsync, step, stop } from "../shell.mjs";
import { unlessFresh } from "../stamp.mjs";

export async function setUpPackages() {
  // npm runs `prepare` from inside an install, when the packages are in place already.
  const isInstalled =
    process.env.npm_lifecycle_event === "prepare" && existsSync(path.join(root, "node_modules/esbuild"));
  if (!isInstalled) {
    await unlessFresh("node_modules/.stamp", ["package-lock.json"], async () => {
      step("Installing npm packages");
      // The flags of the npm command that started this one reach it through the environment.
      await runAsync("npm", ["ci", "--ignore-scripts", "--include=dev", "--dry-run=false", "--no-audit", "--no-fund"]);
    });
  }
  prependPath(path.join(root, "node_modules/.bin"));
}

/**
 * @param {string} crate
 * @param {string} program
 * @param {string} version
 * @param {string[]} source The arguments that tell `cargo install` what to install.
 */
async function setUpProgram(crate, program, version, source) {
  const folder = path.join(cache, `${crate}-${version}`);
  const isReady = () => output(program, ["--version"])?.split(" ").includes(version);
  prependPath(path.join(folder, "bin"));
  if (isReady()) return;
  step(`Compiling ${crate} ${version} into ${folder}, once`);
  // A debug build takes half the time, and is fast enough.
  await runAsync("cargo", ["install", "--debug", "--force", ...source, "--root", folder], {
    env: { CARGO_PROFILE_DEV_DEBUG: "0" },
  });
  if (!isReady()) stop(`${crate} must be at version ${version}`);
}

/** The tools that read wasm-bindgen's output must be of the same version as the crate. */
function bindgenVersion() {
  const found = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(readFileSync(path.join(root, "Cargo.lock"), "utf8"));
  return found?.[1] ?? stop("Cargo.lock has no wasm-bindgen");
}

/** The small program that the package and `npm start` are built with. */
export function setUpBindgen() {
  const source = ["--locked", "--path=scripts/bindgen", "--target-dir=target/bindgen"];
  return setUpProgram("throughline-bindgen", "throughline-bindgen", bindgenVersion(), source);
}

/** The full CLI, which Trunk calls and which runs the wasm tests. Its lock file does not resolve, hence no `--locked`. */
export function setUpBindgenCli() {
  const version = bindgenVersion();
  return setUpProgram("wasm-bindgen-cli", "wasm-bindgen", version, [`wasm-bindgen-cli@${version}`]);
}

export async function setUpTrunk() {
  await setUpBindgenCli();
  await setUpProgram("trunk", "trunk", "0.21.14", ["--locked", "trunk@0.21.14"]);
}
