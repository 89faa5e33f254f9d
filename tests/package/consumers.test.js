// Installs the packed tarball outside the checkout, and uses it as each kind of app would.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { stripVTControlCharacters } from "node:util";
import { root } from "../../scripts/shell.mjs";
import { inBrowsers } from "../support/browser.js";
import { serve } from "../support/server.js";

const app = mkdtempSync(path.join(tmpdir(), "throughline-app-"));
const server = await serve(app);
after(() => {
  server.close();
  rmSync(app, { recursive: true });
});

const run = (command, args, cwd = app) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
const bin = (name) => path.join(root, "node_modules/.bin", name);
const write = (name, text) => writeFileSync(path.join(app, name), text);

const [{ filename }] = JSON.parse(run("npm", ["pack", "--json", "--pack-destination", app], root));
write("package.json", "{}");
run("npm", ["install", `./${filename}`]);

const EXPECTED = "M0,0C1,1.5,2,3,3,3C4,3,5,1.5,6,0 3";
const RESULT = `svgPath(parsePoints("0,0 3,3 6,0")) + " " + new Spline([0, 0, 3, 3, 6, 0]).bounds().height`;
const imports = (main, parse) => `import { svgPath, Spline } from "${main}"; import { parsePoints } from "${parse}";`;
const BY_NAME = imports("throughline", "throughline/parse");
const BY_PATH = imports("./node_modules/throughline/dist/index.js", "./node_modules/throughline/dist/parse.js");
const REQUIRES = `const { svgPath, Spline } = require("throughline"), { parsePoints } = require("throughline/parse"); require("throughline/element");`;
write(
  "main.js",
  `${BY_NAME} import "throughline/element"; if (customElements.get("through-line")) document.title = ${RESULT};`,
);
write("index.html", '<!doctype html><script type="module" src="./main.js"></script>');

test("Node imports it and requires it, the element included, and it has no dependencies", () => {
  assert.equal(
    run(process.execPath, [
      "--input-type=module",
      "-e",
      `${BY_NAME} import "throughline/element"; console.log(${RESULT})`,
    ]),
    EXPECTED,
  );
  assert.equal(
    run(process.execPath, ["--no-experimental-require-module", "-e", `${REQUIRES} console.log(${RESULT})`]),
    EXPECTED,
  );
  assert.deepEqual(Object.keys(JSON.parse(readFileSync(path.join(app, "package-lock.json"))).packages), [
    "",
    "node_modules/throughline",
  ]);
});

test("importing starts no wasm, and exports only what is documented", () => {
  const script = `delete globalThis.WebAssembly; import("throughline").then((library) => console.log(Object.keys(library).join()))`;
  assert.equal(
    run(process.execPath, ["-e", script]),
    "Spline,curveThrough,drawSpline,getControlPoints,interpolate,stackCurves,stackPaths,svgPath,toSvg,tracePath",
  );
});

test("the Chart.js plugin loads without Chart.js, and shares the main entry's wasm", () => {
  const script = `import("throughline/chartjs").then((esm) => console.log(Object.keys(esm).join(), require("throughline/chartjs").throughline.id))`;
  assert.equal(run(process.execPath, ["-e", script]), "throughline throughline");
  assert.ok(readFileSync(path.join(app, "node_modules/throughline/dist/chartjs.js")).length < 20_000);
});

test("Jest with jsdom runs it", () => {
  write("curve.test.js", `${REQUIRES} test("draws", () => expect(${RESULT}).toBe("${EXPECTED}"));`);
  const jsdom = path.join(root, "node_modules/jest-environment-jsdom");
  assert.equal(JSON.parse(run(bin("jest"), ["--json", `--env=${jsdom}`])).numPassedTests, 1);
});

test("publint and attw pass, and strict TypeScript accepts its types", () => {
  assert.match(run(bin("publint"), ["run", filename, "--strict"]), /All good/);
  assert.match(run(bin("attw"), [filename, "--exclude-entrypoints", "./dist/throughline.js"]), /No problems found/);
  cpSync(path.join(root, "node_modules/@types"), path.join(app, "node_modules/@types"), {
    recursive: true,
    filter: (file) => /@types($|.d3-)/.test(file),
  });
  for (const name of ["types.mts", "types.cts"]) cpSync(new URL("types.ts", import.meta.url), path.join(app, name));
  cpSync(new URL("../released/types-2.ts", import.meta.url), path.join(app, "released.mts"));
  symlinkSync(path.join(root, "node_modules/chart.js"), path.join(app, "node_modules/chart.js"));
  cpSync(new URL("chartjs-types.ts", import.meta.url), path.join(app, "chartjs.mts"));
  const programs = ["types.mts", "types.cts", "released.mts", "chartjs.mts"];
  assert.equal(run(bin("tsc"), ["--strict", "--noEmit", "--module", "nodenext", ...programs]), "");
});

inBrowsers(
  "in a browser",
  (open) => {
    async function shows(t, url) {
      const page = await open(t, url);
      await page.waitForFunction(() => document.title);
      assert.equal(await page.title(), EXPECTED);
    }

    test("a module import works with no bundler, under a strict policy", (t) => {
      write("plain.js", `${BY_PATH} document.title = ${RESULT};`);
      const policy = { "content-security-policy": "script-src 'self' 'wasm-unsafe-eval'" };
      return shows(t, server.add('<!doctype html><script type="module" src="plain.js"></script>', policy));
    });

    test("a Web Worker runs it", (t) => {
      write("worker.js", `${BY_PATH} postMessage(${RESULT});`);
      return shows(
        t,
        server.add(
          '<script>new Worker("worker.js", { type: "module" }).onmessage = ({ data }) => (document.title = data)</script>',
        ),
      );
    });

    test("stock Vite builds it", (t) => {
      run(bin("vite"), ["build", "--base=./"]);
      return shows(t, `${server.url}dist/index.html`);
    });

    test("stock Vite serves it", async (t) => {
      const vite = spawn(bin("vite"), ["--host=127.0.0.1", "--port=0"], { cwd: app });
      t.after(() => vite.kill());
      const url = await new Promise((resolve, reject) => {
        vite.on("exit", reject);
        vite.stdout.on("data", (data) => /http:\S+/.exec(stripVTControlCharacters(String(data)))?.forEach(resolve));
      });
      await shows(t, url);
    });

    test("stock webpack builds it", async (t) => {
      const { default: webpack } = await import("webpack");
      const settings = {
        mode: "production",
        context: app,
        entry: "./main.js",
        output: { path: path.join(app, "packed") },
      };
      const stats = await new Promise((resolve) => webpack(settings, (_, stats) => resolve(stats)));
      assert.deepEqual(stats.compilation.errors, []);
      await shows(t, server.add('<!doctype html><script src="packed/main.js"></script>'));
    });
  },
  ["chromium"],
);
