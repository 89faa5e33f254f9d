// npm packages, and the programs that come from crates. The latter go in a per-user cache that clones share.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { output, prependPath, root, run, step, stop } from "../shell.mjs";
import { unlessFresh } from "../stamp.mjs";

const cache =
  process.env.THROUGHLINE_CACHE ??
  path.join(process.env.XDG_CACHE_HOME ?? path.join(homedir(), ".cache"), "throughline");

export async function setUpPackages() {
  // npm runs `prepare` from inside an install, when the packages are in place already.
  const isInstalled =
    process.env.npm_lifecycle_event === "prepare" && existsSync(path.join(root, "node_modules/esbuild"));
  if (!isInstalled) {
    await unlessFresh("node_modules/.stamp", ["package-lock.json"], () => {
      step("Installing npm packages");
      // The flags of the npm command that started this one reach it through the environment.
      run("npm", ["ci", "--ignore-scripts", "--include=dev", "--dry-run=false"]);
    });
  }
  prependPath(path.join(root, "node_modules/.bin"));
}

/**
 * @param {string} crate
 * @param {string} program
 * @param {string} version
 * @param {string[]} flags
 */
function setUpProgram(crate, program, version, flags) {
  const folder = path.join(cache, `${crate}-${version}`);
  prependPath(path.join(folder, "bin"));
  if (output(program, ["--version"])?.split(" ").includes(version)) return;
  step(`Installing ${crate} ${version} into ${folder} (a few minutes, once)`);
  // A debug build takes half the time, and is fast enough.
  run("cargo", ["install", "--debug", "--force", ...flags, crate, "--version", version, "--root", folder], {
    env: { CARGO_PROFILE_DEV_DEBUG: "0" },
  });
}

/** The CLI must be the version of the crate. Its own lock file does not resolve, hence no `--locked`. */
export function setUpBindgen() {
  const version = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(readFileSync(path.join(root, "Cargo.lock"), "utf8"));
  setUpProgram("wasm-bindgen-cli", "wasm-bindgen", version?.[1] ?? stop("Cargo.lock has no wasm-bindgen"), []);
}

export function setUpTrunk() {
  setUpProgram("trunk", "trunk", "0.21.14", ["--locked"]);
}
