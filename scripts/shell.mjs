// Running other programs. This and the set-up scripts use only Node, since they run before `npm ci`.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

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
 * @param {string[]} args
 * @param {Place} place
 * @param {import("node:child_process").StdioOptions} stdio
 */
function spawn(command, args, { cwd = root, env }, stdio) {
  const shell = process.platform === "win32" && command === "npm";
  return spawnSync(command, args, { cwd, env: { ...process.env, ...env }, stdio, shell, encoding: "utf8" });
}

/**
 * Runs a command in view, and gives whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {Place} [place]
 */
export function attempt(command, args, place = {}) {
  const stdout = process.env.npm_lifecycle_event === "prepare" ? process.stderr : "inherit";
  return spawn(command, args, place, ["inherit", stdout, "inherit"]).status === 0;
}

/**
 * Runs a command in view, and stops if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Place} [place]
 */
export function run(command, args, place) {
  if (!attempt(command, args, place)) stop(`Failed: ${command} ${args.join(" ")}`);
}

/**
 * What a command prints, or undefined if it fails or is not there.
 * @param {string} command
 * @param {string[]} args
 * @param {Place} [place]
 */
export function output(command, args, place = {}) {
  const result = spawn(command, args, place, ["ignore", "pipe", "ignore"]);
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
