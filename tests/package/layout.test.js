// The shape of `src/` that docs/code.md promises.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";

const files = readdirSync(path.join(root, "src"), { recursive: true })
  .filter((name) => name.endsWith(".rs") && !name.includes("tests"))
  .map((name) => ({
    parts: name.slice(0, -3).split(path.sep),
    text: readFileSync(path.join(root, "src", name), "utf8"),
  }));

/** The modules directly inside `parent` that import each other in a circle, or that lead into one. */
function circlesIn(...parent) {
  const uses = new Map();
  for (const { parts, text } of files.filter(({ parts }) => parent.every((name, i) => parts[i] === name))) {
    const own = parts[parent.length];
    const depth = parts.length - parent.length - Number(parts.at(-1) === "mod");
    const starts = [["crate", ...parent], Array(depth).fill("super")].map((names) => names.join("::"));
    const paths = text.replace(/\/\/.*/g, "").matchAll(new RegExp(`(?<!::)\\b(?:${starts.join("|")})::([a-z_]+)`, "g"));
    uses.set(own, [...(uses.get(own) ?? []), ...Array.from(paths, ([, name]) => name).filter((name) => name !== own)]);
  }
  assert.ok([...uses.values()].flat().length > 30, "the imports were found");
  for (let before = Infinity; uses.size < before;) {
    before = uses.size;
    for (const [name, used] of uses) if (!used.some((other) => uses.has(other))) uses.delete(name);
  }
  return [...uses.keys()];
}

test("no folders import each other in a circle, nor do the files of the page's logic", () => {
  assert.deepEqual([circlesIn(), circlesIn("page", "logic")], [[], []]);
});

test("the editor is the same code with and without the page", () => {
  const editor = files.filter(({ parts }) => parts[0] === "editor");
  assert.ok(editor.length > 10);
  assert.deepEqual(
    editor.filter(({ text }) => /feature = "page"|dyn Any/.test(text)).map(({ parts }) => parts),
    [],
  );
});

test("each mod.rs introduces its files", () => {
  // The table of methods is its own introduction.
  const folders = files.filter(({ parts }) => parts.at(-1) === "mod" && parts.at(-2) !== "methods");
  const unnamed = folders.flatMap(({ parts, text }) => {
    const introduction = text.match(/^\/\/!.*/gm).join(" ");
    const names = Array.from(text.matchAll(/^(?:pub\S* )?mod (\w+);/gm), ([, name]) => name);
    return names
      .filter((name) => name !== "tests" && !introduction.includes(`\`${name}\``))
      .map((name) => `${parts} ${name}`);
  });
  assert.ok(folders.length > 10);
  assert.deepEqual(unnamed, []);
});
