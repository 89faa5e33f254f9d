// Writes the site's manual from docs/. `read` parses the Markdown, `render` and `layout` make pages of it, `gallery`
// and `figures` make its lists and pictures live, and `examples` bundles the recipes that it runs.

import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { bundle } from "../build/bundle.mjs";
import { root } from "../shell.mjs";
import { bundleExamples, examplePage } from "./examples.mjs";
import { layOut } from "./layout.mjs";
import { readDocs } from "./read.mjs";
import { render } from "./render.mjs";

/** Where `index.html` takes the manual from. */
const FOLDER = path.join(root, "build/manual");

export async function writePages() {
  const docs = readDocs();
  // The examples are built apart, and may have come first.
  mkdirSync(FOLDER, { recursive: true });
  for (const name of readdirSync(FOLDER)) if (name !== "examples") rmSync(path.join(FOLDER, name), { recursive: true });
  cpSync(path.join(root, "docs/images"), path.join(FOLDER, "images"), { recursive: true });
  for (const doc of docs) writeFileSync(path.join(FOLDER, doc.address), layOut(doc, docs, render(doc, docs)));
  const entryPoints = ["manual.ts", "manual.css", "frame.css"].map((name) => `www/manual/${name}`);
  await bundle({ entryPoints, outdir: FOLDER, minify: true });
}

export async function writeExamples() {
  const [examples, folder] = [readDocs().flatMap((doc) => doc.examples), path.join(FOLDER, "examples")];
  rmSync(folder, { recursive: true, force: true });
  await bundleExamples(examples, folder);
  for (const example of examples) writeFileSync(path.join(folder, `${example.id}.html`), examplePage(example, folder));
}
