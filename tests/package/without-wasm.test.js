// The places where WebAssembly cannot start: `throughline/js` works there, and the wasm build says so.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import * as library from "throughline";
import * as plain from "throughline/js";
import { root } from "../../scripts/shell.mjs";
import { inBrowsers } from "../support/browser.js";
import { serve } from "../support/server.js";

const folder = mkdtempSync(path.join(tmpdir(), "throughline-plain-"));
const server = await serve(path.join(root, "dist"));
after(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Uses each module, with enough points to grow its memory, and with text that is not ASCII. Gives what goes wrong too. */
function exercise({ Spline, svgPath, toSvg }) {
  try {
    const long = svgPath(Array.from({ length: 200_000 }, (_, i) => (i * i) % 997));
    const title = toSvg([0, 0, 3, 3], { title: "50% é 曲 🙂 \ud800\n" }).match(/<title>[^<]*/)[0];
    return [long.length, long.slice(-60), new Spline([0, 0, 3, 3, 6, 0]).bounds().height, title].join(" ");
  } catch (error) {
    return error.message;
  }
}

const EXPECTED = exercise(library);
const POINTS_ELSEWHERE = /could not start WebAssembly: .*"throughline\/js"/s;

/** A program that ends in `use`, bundled as a tool that sets these export conditions would. */
function bundled(use, conditions, format = "esm") {
  const contents = `import * as library from "throughline"; const run = () => (${exercise})(library); ${use}`;
  const options = { stdin: { contents, resolveDir: root }, bundle: true, format, conditions, write: false };
  return buildSync(options).outputFiles[0].text;
}

test("the plain build has the main entry's whole API, and the same results", () => {
  assert.deepEqual(Object.keys(plain), Object.keys(library));
  assert.match(EXPECTED, /^\d{7} .* 3 <title>50% é 曲 🙂 \ufffd\n$/);
  assert.equal(exercise(plain), EXPECTED);
  assert.doesNotMatch(readFileSync(`${root}/dist/js/index.js`, "utf8"), /WebAssembly\./);
});

test("as React Native resolves it, it needs nothing but the language", () => {
  const bare = { WebAssembly: undefined };
  assert.equal(
    runInNewContext(`${bundled("globalThis.result = run()", ["react-native"], "iife")} result`, bare),
    EXPECTED,
  );
  for (const condition of ["react-native", "workerd"]) {
    const args = [
      `--conditions=${condition}`,
      "-p",
      '["throughline", "throughline/fit"].map((name) => require.resolve(name)).join()',
    ];
    assert.match(
      execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" }),
      /cjs.js.index\.js,.*cjs.js.fit\.js/,
    );
  }
});

test("where there is no WebAssembly, the wasm build says that", () => {
  const message = runInNewContext(`${bundled("globalThis.result = run()", [], "iife")} result`, {
    WebAssembly: undefined,
  });
  assert.match(message, POINTS_ELSEWHERE);
  assert.match(message, /this runtime has none/);
});

test("in workerd the main entry works, and the wasm build gives workerd's reason", () => {
  const inWorkerd = (conditions) => {
    const worker = bundled("export default { test() { console.log(JSON.stringify(run())) } }", conditions);
    writeFileSync(path.join(folder, "worker.js"), worker);
    writeFileSync(
      path.join(folder, "config.capnp"),
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
    );
    const args = [path.join(root, "node_modules/workerd/bin/workerd"), "test", "config.capnp"];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    assert.equal(status, 0, stderr);
    return JSON.parse(stdout);
  };
  assert.equal(inWorkerd(["workerd"]), EXPECTED);
  const message = inWorkerd([]);
  assert.match(message, POINTS_ELSEWHERE);
  assert.match(message, /refuses to compile it .*disallowed by embedder/);
});

inBrowsers(
  "under the policy script-src 'self'",
  (open, name) => {
    async function resultOf(t, entry) {
      const script = `import * as library from "./${entry}"; window.result = (${exercise})(library);`;
      server.add(script, { "content-type": "text/javascript; charset=utf-8" }, "app.js");
      const html = '<!doctype html><script type="module" src="app.js"></script>';
      const page = await open(t, server.add(html, { "content-security-policy": "script-src 'self'" }));
      return page.evaluate(() => window.result);
    }

    test("the plain build works", async (t) => assert.equal(await resultOf(t, "js/index.js"), EXPECTED));

    // Firefox reports even a violation that is caught as an error of the page, which fails any test here.
    if (name !== "chromium") return;
    test("the wasm build names the policy", async (t) => {
      const message = await resultOf(t, "index.js");
      assert.match(message, POINTS_ELSEWHERE);
      assert.match(message, /Content Security Policy forbids it/);
    });
  },
  ["chromium", "firefox"],
);
