// Wraps wasm-bindgen's glue in a function, so that importing the element runs none of it. It needs TextDecoder,
// which a server or a test sandbox may lack.

import { writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../shell.mjs";

/**
 * The editor needs only the maths of `host`. The rest is for the library, which has instances of its own.
 * @type {import("esbuild").Plugin}
 */
const HOST = {
  name: "host",
  setup(build) {
    const contents = `export * from "./js/maths.ts";
      const unused = () => { throw new Error("the editor called the library's host"); };
      export { unused as text, unused as numbers, unused as draw, unused as allocate };
      export { unused as storage_allocate, unused as storage_resize, unused as storage_read };
      export { unused as storage_write, unused as storage_clear, unused as storage_shift };`;
    build.onResolve({ filter: /^host$/ }, () => ({ path: "host", namespace: "host" }));
    build.onLoad({ filter: /^host$/, namespace: "host" }, () => ({ contents, resolveDir: root }));
  },
};

/**
 * wasm-bindgen lists the module `host` once for each import from it, which would make users' bundlers warn.
 * @param {string} glue
 */
export function withOneHost(glue) {
  const code = glue.replace(/( *"host": host_exports,\n)+(?= *"host")/, "");
  if (code === glue || code.match(/\bhost"?: /g)?.length !== 1) {
    throw new Error("the glue no longer lists its host as scripts/build/glue.mjs expects");
  }
  return code;
}

/** @param {string} name */
export async function writeGlue(name) {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    absWorkingDir: root,
    stdin: {
      contents: `export { initSync, Editor, faultIn, pathOf } from "./build/bindgen/${name}.js"`,
      resolveDir: root,
    },
    bundle: true,
    globalName: "glue",
    plugins: [HOST],
    logOverride: { "duplicate-object-key": "silent" },
    write: false,
  });
  const code = withOneHost(outputFiles[0].text);
  const file = path.join(root, `build/${name}-glue`);
  writeFileSync(`${file}.js`, `export default function () {\n${code}\nreturn glue;\n}\n`);
  writeFileSync(`${file}.d.ts`, `export default function (): typeof import("./bindgen/${name}.js");\n`);
}
