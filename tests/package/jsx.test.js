// The element's types for React, in projects that have React's types and in those that do not.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { examples } from "../support/docs.js";

/** What strict TypeScript says of `files`, in a project that has this package and the named others. */
function complaints(t, packages, files, ...flags) {
  const app = mkdtempSync(path.join(tmpdir(), "throughline-jsx-"));
  t.after(() => rmSync(app, { recursive: true }));
  mkdirSync(path.join(app, "node_modules/@types"), { recursive: true });
  for (const name of ["package.json", "dist"]) {
    cpSync(path.join(root, name), path.join(app, "node_modules/throughline", name), { recursive: true });
  }
  for (const name of packages) symlinkSync(path.join(root, "node_modules", name), path.join(app, "node_modules", name));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(app, name), text);
  const tsc = [path.join(root, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--jsx", "react-jsx"];
  const result = spawnSync(process.execPath, [...tsc, ...flags, ...Object.keys(files)], { cwd: app, encoding: "utf8" });
  return result.stdout + result.stderr;
}

const EVERY_PROP = `import { useRef } from "react";
  import type { ThroughLineElement } from "throughline/element";
  export const Full = () => (
    <through-line key="a" ref={useRef<ThroughLineElement>(null)} className="wide" style={{ height: 200 }} aria-label="Sales"
      points={[[0, 0]]} options={{ method: "hobby" }} at={{ 1: { corner: true } }} closed tension={2} show="axes"
      controlled snap={5} bounds="0 0 9 9"
      onChange={(event) => { event.preventDefault(); event.currentTarget.path.trim(); }}>Fallback</through-line>
  );
  // @ts-expect-error There is no such method.
  export const Wrong = () => <through-line method="basis" />;
  // @ts-expect-error The points are typed.
  export const Untyped = () => <through-line onInput={(event) => event.target.points[0].w} />;`;

for (const module of ["preserve", "nodenext"]) {
  test(`the docs' React example and every prop compile as strict TSX, with module ${module}`, (t) => {
    const files = { "figure.tsx": examples("tsx")[0].code, "props.tsx": EVERY_PROP };
    assert.equal(complaints(t, ["react", "@types/react"], files, "--module", module), "");
  });
}

for (const packages of [[], ["react"]]) {
  test(`the element's types compile with ${packages.length ? "React but not its types" : "no React"}`, (t) => {
    const files = { "main.ts": `import "throughline/element"; document.createElement("through-line").points[0].x;` };
    assert.equal(complaints(t, packages, files, "--module", "preserve"), "");
  });
}
