// A Rust for machines that reach package registries but not rustup's server. Debian's packages are unpacked into the
// cache, not installed, and their source of the standard library is built there for the target. It needs no root.

import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { cache, output, prependPath, run, step, stop } from "../shell.mjs";

const LINKER = "lld-22";
const LIBRARY = "libstd-rust-web-dev";
const PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rustfmt-web", LIBRARY, LINKER];

const home = path.join(cache, "debian-rust");
const prefix = path.join(home, "usr");
const scratch = path.join(home, "scratch");

/** @param {string} target */
function libraryFolder(target) {
  return path.join(prefix, "lib/rustlib", target, "lib");
}

/**
 * The target's library is put in place last, so an attempt that was cut short does not count.
 * @param {string} target
 */
export function hasDebianRust(target) {
  return existsSync(libraryFolder(target));
}

/** Makes it the Rust of every program that is started from now on. */
export function useDebianRust() {
  const shared = readdirSync(path.join(prefix, "lib")).filter((name) => name.includes("-linux-"));
  const folders = [...shared.map((name) => path.join(prefix, "lib", name)), process.env.LD_LIBRARY_PATH];
  process.env.LD_LIBRARY_PATH = folders.filter(Boolean).join(path.delimiter);
  process.env.RUSTUP_TOOLCHAIN = prefix;
  prependPath(path.join(prefix, "bin"));
}

/** @param {string} target */
export function makeDebianRust(target) {
  rmSync(home, { recursive: true, force: true });
  step(`Unpacking Debian's Rust into ${home}, once`);
  unpack();
  useDebianRust();
  const linker = path.join(
    output("rustc", ["--print", "target-libdir"]) ?? stop("Debian's rustc does not run"),
    "../bin/rust-lld",
  );
  mkdirSync(path.dirname(linker), { recursive: true });
  rmSync(linker, { force: true });
  symlinkSync(path.join(prefix, "bin", LINKER), linker);
  step(`Building its standard library for ${target}`);
  buildStandardLibrary(target);
  rmSync(scratch, { recursive: true });
}

/** Unpacks the packages, with whichever of their dependencies the system lacks. apt keeps its lists in `scratch`. */
function unpack() {
  for (const name of ["lists", "archives"]) mkdirSync(path.join(scratch, name, "partial"), { recursive: true });
  const settings = [`Dir::State::Lists=${scratch}/lists`, `Dir::Cache=${scratch}`, "Debug::NoLocking=1"];
  const apt = settings.flatMap((setting) => ["-o", setting]);
  run("apt-get", [...apt, "update"]);
  // rustc finds its folders from this package's files, so they must be ours even if the system has them too.
  const runtime = output("apt-cache", [...apt, "depends", LIBRARY])?.match(/libstd-rust-web-[\d.]+/)?.[0];
  const wanted = [...PACKAGES, runtime ?? stop(`apt has no ${LIBRARY}. Add the target with rustup instead.`)];
  run("apt-get", [...apt, "install", "-y", "--download-only", "--reinstall", "--no-install-recommends", ...wanted]);
  for (const name of readdirSync(path.join(scratch, "archives")).filter((name) => name.endsWith(".deb"))) {
    run("dpkg", ["--extract", path.join(scratch, "archives", name), home]);
  }
}

/** @param {string} target */
function buildStandardLibrary(target) {
  const crate = path.join(scratch, "empty");
  run("cargo", ["new", "--lib", "--vcs", "none", crate]);
  run("cargo", ["build", "--release", "-Zbuild-std=std,panic_abort,test", "--target", target], {
    cwd: crate,
    env: {
      RUSTC_BOOTSTRAP: "1",
      RUSTFLAGS: "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes",
      CARGO_PROFILE_RELEASE_PANIC: "abort",
      CARGO_TARGET_DIR: path.join(crate, "target"),
    },
  });
  const built = path.join(crate, "target", target, "release/deps");
  for (const name of readdirSync(built))
    if (!/^lib(?!empty-).*\.r(lib|meta)$/.test(name)) rmSync(path.join(built, name));
  mkdirSync(path.dirname(libraryFolder(target)), { recursive: true });
  renameSync(built, libraryFolder(target));
}
