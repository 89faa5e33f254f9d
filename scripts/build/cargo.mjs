// Compiles the crate to wasm, and runs wasm-bindgen on the result.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { TARGET } from "../setup/rust.mjs";
import { capture, root, runAsync } from "../shell.mjs";

export const RUST_INPUTS = ["src", "Cargo.toml", "Cargo.lock"];

/** Keeps every path of this machine out of what is shipped. */
export function releaseEnvironment(hasSimd = true) {
  const sources = path.join(process.env.CARGO_HOME ?? path.join(homedir(), ".cargo"), "registry/src");
  const folders = existsSync(sources) ? readdirSync(sources).map((name) => path.join(sources, name)) : [];
  const simd = `-Ctarget-feature=${hasSimd ? "+" : "-"}simd128`;
  const flags = [simd, ...folders.map((folder) => `--remap-path-prefix=${folder}=`)];
  return { CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"), CARGO_TARGET_DIR: path.join(root, "target") };
}

/**
 * Writes `name.js`, `name_bg.wasm` and their types to `folder`.
 * @param {object} build
 * @param {string} build.features
 * @param {"release" | "plain" | "serve"} build.profile As in Cargo.toml. The plain one is compiled without SIMD.
 * @param {string} [build.bin] Without it, the library is compiled.
 * @param {string} folder
 * @param {string} name
 */
export async function compile({ features, profile, bin }, folder, name) {
  const selection = bin ? [`--bin=${bin}`] : ["--lib", "--crate-type=cdylib", "--no-default-features"];
  const args = ["rustc", "--locked", `--profile=${profile}`, `--target=${TARGET}`, `--features=${features}`];
  await runAsync("cargo", [...args, ...selection], { env: releaseEnvironment(profile !== "plain") });
  await runAsync("throughline-bindgen", [`target/${TARGET}/${profile}/${bin ?? "throughline"}.wasm`, folder, name]);
}

/** Writes what TypeScript needs to know of the Rust. An unchanged file is left alone, so that no watcher stirs. */
export async function writeContract() {
  const args = ["run", "--quiet", "--locked", "--no-default-features", "--features=contract", "--bin=contract"];
  const text = await capture("cargo", [...args, "--profile=contract"]);
  const file = path.join(root, "js/generated/contract.ts");
  if (existsSync(file) && readFileSync(file, "utf8") === text) return;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}
