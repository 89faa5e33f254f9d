// A Rust toolchain that can build for wasm32.

import { existsSync, readdirSync } from "node:fs";
import { attempt, output, run, step, stop, which } from "../shell.mjs";
import { hasDebianRust, makeDebianRust, useDebianRust } from "./debian-rust.mjs";

export const TARGET = "wasm32-unknown-unknown";

function hasTarget() {
  const folder = output("rustc", ["--print", "target-libdir", "--target", TARGET]) ?? "";
  return existsSync(folder) && readdirSync(folder).some((name) => name.startsWith("libstd-"));
}

export function requireCargo() {
  if (!which("cargo")) stop("Missing: Rust. Install it from https://rustup.rs");
}

/** Fetching comes first, because the build must know where cargo keeps sources in order to hide that path. */
export function setUpRust() {
  setUpTarget();
  run("cargo", ["fetch", "--locked"]);
}

function setUpTarget() {
  requireCargo();
  if (hasTarget()) return;
  if (hasDebianRust(TARGET)) return useDebianRust();
  step(`Adding the ${TARGET} target`);
  if (attempt("rustup", ["target", "add", TARGET]) && hasTarget()) return;
  if (!which("apt-get")) stop(`Missing: Rust's ${TARGET} target. Run: rustup target add ${TARGET}`);
  makeDebianRust(TARGET);
}

export function setUpLinters() {
  for (const [command, component] of [
    ["fmt", "rustfmt"],
    ["clippy", "clippy"],
  ]) {
    if (output("cargo", [command, "--version"]) === undefined) run("rustup", ["component", "add", component]);
  }
}
