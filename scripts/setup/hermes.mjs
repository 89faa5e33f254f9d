// React Native's engine and its Babel preset. Only one benchmark uses them, and they are large, so they go in the cache.

import { existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import { cache, run, step, stop } from "../shell.mjs";

const PACKAGES = ["hermes-engine-cli@0.12.0", "@react-native/babel-preset@0.83", "@babel/core@7"];

/** @type {Record<string, string | undefined>} */
const PROGRAMS = {
  "linux x64": "linux64-bin",
  "darwin x64": "osx-bin",
  "darwin arm64": "osx-bin",
  "win32 x64": "win64-bin",
};

/** Gives the folder that has the packages in its `node_modules`, and the path of the engine. */
export function setUpHermes() {
  const folder = path.join(cache, "hermes-0.12.0");
  const programs = PROGRAMS[`${process.platform} ${process.arch}`] ?? stop("npm has no Hermes for this machine");
  if (!existsSync(path.join(folder, "node_modules/.package-lock.json"))) {
    step(`Installing Hermes into ${folder}, once`);
    mkdirSync(folder, { recursive: true });
    run("npm", ["install", "--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund", ...PACKAGES]);
  }
  return { folder, hermes: path.join(folder, "node_modules/hermes-engine-cli", programs, "hermes") };
}
