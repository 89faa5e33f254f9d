// What each way of using the package costs to download: minified by esbuild and gzipped, with the wasm included.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "../../scripts/shell.mjs";

function bundled(contents) {
  const options = { stdin: { contents, resolveDir: root }, bundle: true, minify: true, format: "esm", write: false };
  return buildSync(options).outputFiles[0].contents;
}

/** Each row has a name, a size in kB, and the limit in kB that the tests hold it to, if it has one. */
export function sizes() {
  const alone = bundled('export { svgPath } from "throughline"');
  const rows = [
    ["`svgPath` alone", alone, 31],
    ["What `interpolate` adds to that", bundled('export { svgPath, interpolate } from "throughline"'), 3, alone],
    ["`curveThrough` alone", bundled('export { curveThrough } from "throughline"')],
    ["`throughline/chartjs`", bundled('export * from "throughline/chartjs"')],
    ["The whole main entry", bundled('export * from "throughline"'), 95],
    ["`throughline/fit`", bundled('export * from "throughline/fit"'), 60],
    ["`throughline/parse`", bundled('export * from "throughline/parse"'), 160],
    ["`dist/throughline.js`, the embed script", readFileSync(`${root}/dist/throughline.js`), 120],
    ["`svgPath` alone, from `throughline/js`", bundled('export { svgPath } from "throughline/js"'), 40],
    ["All of `throughline/js`", bundled('export * from "throughline/js"')],
    ["All of d3-shape", bundled('export * from "d3-shape"')],
  ];
  const zipped = (bytes) => (bytes ? gzipSync(bytes).length : 0);
  return rows.map(([name, bytes, limit, base]) => ({ name, size: (zipped(bytes) - zipped(base)) / 1000, limit }));
}
