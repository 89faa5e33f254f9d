// A Rust toolchain that can build for wasm32.

import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { attempt, output, run, step, stop, which } from "../shell.mjs";
import { aptInstall } from "./apt.mjs";

export const TARGET = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rustfmt-web", "lld-22"];

/** @param {string} [rustc] */
function libraryFolder(rustc = "rustc") {
  return output(rustc, ["--print", "target-libdir", "--target", TARGET]) ?? "";
}

/** @param {string} [rustc] */
function hasTarget(rustc) {
  const folder = libraryFolder(rustc);
  return existsSync(folder) && readdirSync(folder).some((name) => name.startsWith("libstd-"));
}

/** Where Debian's Rust is, if it is installed. */
function debianPrefix() {
  return output("dpkg", ["-L", "rustc-web"])?.match(/^(.*)\/bin\/rustc$/m)?.[1];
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
  const prefix = debianPrefix();
  if (prefix !== undefined && hasTarget(`${prefix}/bin/rustc`)) {
    process.env.RUSTUP_TOOLCHAIN = prefix;
    return;
  }
  step(`Adding the ${TARGET} target`);
  if (attempt("rustup", ["target", "add", TARGET]) && hasTarget()) return;

  aptInstall(`Rust's ${TARGET} target`, DEBIAN_PACKAGES, `Run: rustup target add ${TARGET}`);
  process.env.RUSTUP_TOOLCHAIN = debianPrefix();
  buildStandardLibrary();
}

/** For machines that reach package registries but not rustup's server. Debian's Rust ships the library's source. */
function buildStandardLibrary() {
  const library = libraryFolder();
  step(`Building Rust's standard library for ${TARGET}, into ${library}`);
  const scratch = mkdtempSync(path.join(tmpdir(), "throughline-std-"));
  run("cargo", ["init", "--lib", "--vcs", "none", "--name", "empty"], { cwd: scratch });
  run("cargo", ["build", "--release", "-Zbuild-std=std,panic_abort,test", "--target", TARGET], {
    cwd: scratch,
    env: {
      RUSTC_BOOTSTRAP: "1",
      RUSTFLAGS: "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes",
      CARGO_PROFILE_RELEASE_PANIC: "abort",
      CARGO_TARGET_DIR: path.join(scratch, "target"),
    },
  });

  const linker = path.join(output("rustc", ["--print", "target-libdir"]) ?? "", "../bin/rust-lld");
  mkdirSync(path.dirname(linker), { recursive: true });
  rmSync(linker, { force: true });
  symlinkSync(which("lld-22") ?? stop("Missing: lld-22"), linker);

  const built = path.join(scratch, "target", TARGET, "release/deps");
  mkdirSync(library, { recursive: true });
  for (const name of readdirSync(built).filter((name) => /^lib(?!empty-).*\.r(lib|meta)$/.test(name))) {
    copyFileSync(path.join(built, name), path.join(library, name));
  }
  rmSync(scratch, { recursive: true });
}

export function setUpLinters() {
  for (const [command, component] of [
    ["fmt", "rustfmt"],
    ["clippy", "clippy"],
  ]) {
    if (output("cargo", [command, "--version"]) === undefined) run("rustup", ["component", "add", component]);
  }
}
