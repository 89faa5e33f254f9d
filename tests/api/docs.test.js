import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { figures } from "../../scripts/figures/all.mjs";
import { examples, pages, withoutCall } from "../support/docs.js";

test("every JavaScript example runs, and gives what its arrows say", () => {
  let checked = 0;
  // The live recipes need a page, and tests/browser/manual.test.js runs them in one.
  for (const { code } of examples("js").filter(({ code, isLive }) => !isLive || code.includes("// →"))) {
    const checks = withoutCall(code).replace(
      /^(.+); \/\/ → (.+)$/gm,
      (_, actual, expected) => (checked++, `near(${actual}, ${expected}, 0.001);`),
    );
    const script = `import { near } from "./tests/support/values.js";\n${checks}`;
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: root });
  }
  assert.ok(checked >= 10);
});

test("every link leads to a file", () => {
  const links = pages.flatMap(({ file, text }) =>
    Array.from(text.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, to]) => path.join(root, file, "..", to)),
  );
  assert.ok(links.length > 10);
  assert.deepEqual(
    links.filter((link) => !existsSync(link)),
    [],
  );
});

test("the pictures are what the library draws now", () => {
  for (const [name, svg] of Object.entries(figures)) {
    assert.equal(readFileSync(path.join(root, "docs/images", name), "utf8"), svg, `run npm run figures for ${name}`);
  }
});
