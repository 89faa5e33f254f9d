// The ways of getting Throughline that build it from source.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { root } from "../../scripts/shell.mjs";
import { centres, inBrowsers } from "../support/browser.js";

const scratch = mkdtempSync(path.join(tmpdir(), "throughline-sources-"));
after(() => rmSync(scratch, { recursive: true }));

const run = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();

/** What a fresh clone would hold, with what is not yet committed too, and nothing that was built. */
function freshCopy() {
  const copy = mkdtempSync(path.join(scratch, "checkout-"));
  const files = run("git", ["ls-files", "--cached", "--others", "--exclude-standard"], root).split("\n");
  for (const file of files.filter((file) => existsSync(path.join(root, file)))) {
    cpSync(path.join(root, file), path.join(copy, file));
  }
  return copy;
}

test("installing from a git URL builds the package", () => {
  const [repository, app] = [freshCopy(), path.join(scratch, "app")];
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]]) run("git", args, repository);
  mkdirSync(app);
  writeFileSync(path.join(app, "package.json"), "{}");
  // This is what npm 12 assumes. The flag that the README gives must overrule it.
  writeFileSync(path.join(app, ".npmrc"), "allow-git=none");
  const [, flag] = readFileSync(path.join(root, "README.md"), "utf8").match(/npm install (\S+) git\+/);
  run("npm", ["install", flag, `git+${pathToFileURL(repository).href}`], app);
  assert.equal(run(process.execPath, ["-p", 'require("throughline").svgPath([0, 0, 6, 3])'], app), "M0,0L6,3");
});

/** The warnings of a command that succeeds. */
function warnings(command, args) {
  const { status, stderr } = spawnSync(command, args, { cwd: root, encoding: "utf8" });
  assert.equal(status, 0, stderr);
  return stripVTControlCharacters(stderr).match(/^(warning|npm warn).*/gm) ?? [];
}

test("the crate packages and verifies with no warning, at the package's version and without the npm side", () => {
  assert.deepEqual(warnings("cargo", ["package", "--locked", "--allow-dirty"]), []);
  const { version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  assert.ok(run("cargo", ["pkgid"], root).endsWith(version));
  const files = run("cargo", ["package", "--list", "--allow-dirty"], root).split("\n");
  assert.ok(files.includes("LICENSE-MIT") && !files.some((file) => /^(js|node_modules|www)/.test(file)));
});

test("every Rust example runs", () => {
  const file = path.join(scratch, "points.csv");
  writeFileSync(file, "x,y\n0,0\n30,30\n60,0\n");
  const expected = { file_to_svg: /^<svg .*M0,0C/s, motion: /\(700\.0, 240\.0\) heading/, path: /^M100,10C.*Z$/ };
  assert.deepEqual(
    readdirSync(path.join(root, "examples")).map((name) => path.basename(name, ".rs")),
    Object.keys(expected),
  );
  for (const [name, output] of Object.entries(expected)) {
    assert.match(run("cargo", ["run", "--locked", `--example=${name}`, file], root), output);
  }
});

/** Starts an npm script that serves the site, and gives the address that it announces. */
function serving(t, cwd, args) {
  const server = spawn("npm", args, { cwd, detached: true });
  t.after(() => process.kill(-server.pid));
  let log = "";
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(log)));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (data) => {
        log += stripVTControlCharacters(String(data));
        /http:\/\/127\.0\.0\.1:\d+\//.exec(log)?.forEach(resolve);
      });
    }
  });
}

inBrowsers(
  "serving from a checkout",
  (open) => {
    async function showsTheSite(t, url) {
      const page = await open(t, url);
      await page.waitForSelector("through-line >>> [part=knot]");
      assert.equal((await centres(page)).length, 4);
      // Under `npm start` this request builds the article's scripts, which takes longer than a page may load.
      assert.equal((await fetch(`${url}throughline.js`)).status, 200);
      await (await open(t, `${url}article.html`)).waitForSelector("through-line >>> [part=knot]");
      // Likewise the manual's text, and then its examples.
      assert.equal((await fetch(`${url}manual/examples/chartjs-chartjs.js`)).status, 200);
      const manual = await open(t, `${url}manual/`);
      await manual.waitForFunction(() => document.querySelector("iframe")?.contentDocument.querySelector("canvas"));
      return page;
    }

    test("npm start serves a fresh checkout on loopback, and reloads the page when a file changes", async (t) => {
      const checkout = freshCopy();
      const url = await serving(t, checkout, ["start", "--", "--port=0"]);
      const page = await showsTheSite(t, url);
      assert.equal((await fetch(`${url}package.json`)).status, 404);
      assert.equal((await fetch(`${url}manual/..%2F..%2Fpackage.json`)).status, 404);
      const reloaded = page.waitForNavigation({ timeout: 120_000 });
      utimesSync(path.join(checkout, "www/page.css"), new Date(), new Date());
      await reloaded;
    });

    test("Trunk serves the same site", async (t) => {
      await showsTheSite(t, await serving(t, root, ["run", "trunk", "--", "serve", "--port=38417"]));
    });
  },
  ["chromium"],
);
