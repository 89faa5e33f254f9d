// Skips a step whose inputs are as they were when it last finished.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "./shell.mjs";

/**
 * @param {string} entry
 * @returns {string[]}
 */
function filesOf(entry) {
  // What a step generates among the sources follows from its other inputs.
  if (path.basename(entry) === "generated") return [];
  if (!statSync(path.join(root, entry)).isDirectory()) return [entry];
  return readdirSync(path.join(root, entry))
    .sort()
    .flatMap((name) => filesOf(path.join(entry, name)));
}

/**
 * @param {string} stamp A file among the step's outputs, so that deleting them deletes it.
 * @param {string[]} inputs Files and folders.
 * @param {() => void | Promise<void>} work
 */
export async function unlessFresh(stamp, inputs, work) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesOf)) hash.update(file).update(readFileSync(path.join(root, file)));
  const [digest, file] = [hash.digest("hex"), path.join(root, stamp)];
  if (existsSync(file) && readFileSync(file, "utf8") === digest) return;
  rmSync(file, { force: true });
  await work();
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, digest);
}
