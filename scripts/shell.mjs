// Running other programs. This and the set-up scripts use only Node, since they run before `npm ci`.

import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Where the tools that set-up makes are kept. Every clone of one user shares it. */
export const cache =
  process.env.THROUGHLINE_CACHE ??
  path.join(process.env.XDG_CACHE_HOME ?? path.join(homedir(), ".cache"), "throughline");

/** @typedef {{ cwd?: string, env?: Record<string, string> }} Place */

/**
 * Progress goes to stderr, which keeps the output of `npm pack --json` clean.
 * @param {string} message
 */
export function step(message) {
  console.error(`\n▸ ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(`\n✗ ${message}`);
  process.exit(1);
}

/**
 * @param {string} command
 * @param {Place} place
 */
function settings(command, { cwd = root, env }) {
  return { cwd, env: { ...process.env, ...env }, shell: process.platform === "win32" && command === "npm" };
}

/** @type {import("node:child_process").StdioOptions} */
const IN_VIEW = ["inherit", process.env.npm_lifecycle_event === "prepare" ? process.stderr : "inherit", "inherit"];

/**
 * @param {string} command
 * @param {string[]} args
 */
function fail(command, args) {
  stop(`Failed: ${command} ${args.join(" ")}`);
}

/** @param {import("node:child_process").ChildProcess} child */
function succeeds(child) {
  return /** @type {Promise<boolean>} */ (
    new Promise((resolve) => child.on("error", () => resolve(false)).on("close", (code) => resolve(code === 0)))
  );
}

/**
 * Runs a command in view, and gives whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {Place} [place]
 */
export function attempt(command, args, place = {}) {
  return spawnSync(command, args, { ...settings(command, place), stdio: IN_VIEW }).status === 0;
}

/**
 * Like `attempt`, but other work goes on meanwhile.
 * @param {string} command
 * @param {string[]} args
 * @param {Place} [place]
 */
export function attemptAsync(command, args, place = {}) {
  return succeeds(spawn(command, args, { ...settings(command, place), stdio: IN_VIEW }));
}

/**
 * Runs a command in view, and stops if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Place} [place]
 */
export function run(command, args, place) {
  if (!attempt(command, args, place)) fail(command, args);
}

/**
 * Like `run`, but other work goes on meanwhile.
 * @param {string} command
 * @param {string[]} args
 * @param {Place} [place]
 */
export async function runAsync(command, args, place) {
  if (!(await attemptAsync(command, args, place))) fail(command, args);
}

/**
 * All that a command prints. Its errors stay in view, and it stops the task if it fails.
 * @param {string} command
 * @param {string[]} args
 */
export async function capture(command, args) {
  const child = spawn(command, args, { ...settings(command, {}), stdio: ["ignore", "pipe", "inherit"] });
  let text = "";
  child.stdout.setEncoding("utf8").on("data", (piece) => (text += piece));
  if (!(await succeeds(child))) fail(command, args);
  return text;
}

/**
 * What a command prints, or undefined if it fails or is not there.
 * @param {string} command
 * @param {string[]} args
 * @param {Place} [place]
 */
export function output(command, args, place = {}) {
  const result = spawnSync(command, args, { ...settings(command, place), encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * The first of these programs that is on PATH.
 * @param {string[]} names
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name + suffix))).find(existsSync);
}

/** @param {string} folder */
export function prependPath(folder) {
  process.env.PATH = folder + path.delimiter + (process.env.PATH ?? "");
}
