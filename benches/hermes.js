// Runs a suite as React Native would: through its Babel preset, as bytecode, in Hermes, which has no JIT and no wasm.

import { execFileSync } from "node:child_process";
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { buildSync } from "esbuild";
import { setUpHermes } from "../scripts/setup/hermes.mjs";
import { root } from "../scripts/shell.mjs";

/** Compiles a program, and gives the path of its bytecode. Like Metro, this shakes no trees. */
function compile(contents) {
  const { folder, hermes } = setUpHermes();
  const options = { stdin: { contents, resolveDir: root }, bundle: true, treeShaking: false, ignoreAnnotations: true };
  const [{ text }] = buildSync({ ...options, conditions: ["react-native"], write: false }).outputFiles;
  const babel = createRequire(`${folder}/`)("@babel/core");
  const presets = [["module:@react-native/babel-preset", { enableBabelRuntime: false }]];
  const { code } = babel.transformSync(text, { cwd: folder, filename: "app.js", presets, compact: true });
  const [source, bytecode] = ["app.js", "app.hbc"].map((name) => path.join(root, "build/hermes", name));
  mkdirSync(path.dirname(source), { recursive: true });
  writeFileSync(source, code);
  execFileSync(hermes, ["-O", "-w", "-emit-binary", "-out", bytecode, source]);
  return bytecode;
}

export function inHermes(suite, name) {
  const bytecode = compile(`import { ${name} } from "./benches/suites/${suite}.js";
    globalThis.performance = { now: Date.now };
    print(JSON.stringify(${name}()));`);
  return JSON.parse(execFileSync(setUpHermes().hermes, [bytecode]));
}

export function bytecodeSizes() {
  return ["throughline", "d3-shape"].map((name) => {
    const { size } = statSync(compile(`import * as library from "${name}"; globalThis.library = library;`));
    return [`All of \`${name}\``, `${Math.round(size / 1000)} kB`];
  });
}
