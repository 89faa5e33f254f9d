// What the npm scripts do. Each task sets up all that it needs, and skips what is there.

import { buildPackage } from "./build/package.mjs";
import { setUpRust } from "./setup/rust.mjs";
import { setUpBindgen, setUpPackages } from "./setup/tools.mjs";
import { stop } from "./shell.mjs";

async function pack() {
  await setUpPackages();
  setUpRust();
  setUpBindgen();
  await buildPackage();
}

/** @type {Record<string, ((args: string[]) => Promise<void>) | undefined>} */
const TASKS = { package: pack };

const [name, ...args] = process.argv.slice(2);
await (TASKS[name] ?? stop(`Choose a task: ${Object.keys(TASKS).join(", ")}`))(args);
