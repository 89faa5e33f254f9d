// Reads the site's description, which is the `data-trunk` links of `index.html`, as Trunk does.

import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../shell.mjs";

const LINK = /<link\s+data-trunk\b[^>]*>/g;

/** Where the page's wasm and its glue are built. */
export const PAGE_FOLDER = "build/page";

/** @param {string} link */
function attributesOf(link) {
  return Object.fromEntries(Array.from(link.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value]));
}

/**
 * Starts the wasm, and announces it in the way that `www/main.ts` expects of Trunk.
 * @param {string} bin
 */
function startScript(bin) {
  return `<script type="module">
    import init, * as bindings from "./${bin}.js";
    await init({ module_or_path: "./${bin}_bg.wasm" });
    window.wasmBindings = bindings;
    dispatchEvent(new CustomEvent("TrunkApplicationStarted"));
  </script>`;
}

/**
 * Gives the page's HTML, the Rust program that it runs, and the path from the project's root of each other file and
 * folder.
 */
export function readSite() {
  /** @type {Map<string, string>} */
  const files = new Map();
  /** @type {{ bin: string, features: string }[]} */
  const programs = [];
  const html = readFileSync(path.join(root, "index.html"), "utf8").replace(LINK, (link) => {
    const { rel, href, "data-bin": bin, "data-cargo-features": features } = attributesOf(link);
    if (rel === "copy-file" || rel === "copy-dir") {
      files.set(path.basename(href), href);
      return "";
    }
    if (rel !== "rust") throw new Error(`npm start does not know this link of index.html: ${link}`);
    programs.push({ bin, features });
    for (const name of [`${bin}.js`, `${bin}_bg.wasm`]) files.set(name, `${PAGE_FOLDER}/${name}`);
    return startScript(bin);
  });
  if (programs.length !== 1) throw new Error('index.html must have one link with rel="rust"');
  return { html, files, program: programs[0] };
}
