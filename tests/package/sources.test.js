// The ways of getting Throughline that build it from source.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { root } from "../../scripts/shell.mjs";
import { centres, inBrowsers } from "../support/browser.js";

const run = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();

test("installing from a git URL builds the package", (t) => {
  const folder = mkdtempSync(path.join(tmpdir(), "throughline-git-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const [repository, app] = ["repository", "app"].map((name) => path.join(folder, name));
  // A repository of the working tree, so that what is not yet committed is tested too.
  const files = run("git", ["ls-files", "--cached", "--others", "--exclude-standard"], root).split("\n");
  for (const file of files.filter((file) => existsSync(path.join(root, file))))
    cpSync(path.join(root, file), path.join(repository, file));
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]]) run("git", args, repository);
  mkdirSync(app);
  writeFileSync(path.join(app, "package.json"), "{}");
  run("npm", ["install", `git+${pathToFileURL(repository).href}`], app);
  assert.equal(run(process.execPath, ["-p", 'require("throughline").svgPath([0, 0, 6, 3])'], app), "M0,0L6,3");
});

test("the crate packages and verifies, without the npm side", () => {
  run("cargo", ["package", "--locked", "--allow-dirty"], root);
  const files = run("cargo", ["package", "--list", "--allow-dirty"], root).split("\n");
  assert.ok(files.includes("LICENSE-MIT") && !files.some((file) => /^(js|node_modules|www)/.test(file)));
});

inBrowsers(
  "npm start",
  (open) => {
    test("serves the four circles on loopback", async (t) => {
      const server = spawn("npm", ["start", "--", "--port=38417"], { cwd: root, detached: true });
      t.after(() => process.kill(-server.pid));
      let log = "";
      await new Promise((resolve, reject) => {
        server.on("exit", () => reject(new Error(log)));
        for (const stream of [server.stdout, server.stderr]) {
          stream.on(
            "data",
            (data) => (log += stripVTControlCharacters(String(data))).includes("http://127.0.0.1:38417/") && resolve(),
          );
        }
      });
      const page = await open(t, "http://127.0.0.1:38417/");
      await page.waitForSelector("through-line >>> [part=knot]");
      assert.equal((await centres(page)).length, 4);
    });
  },
  ["chromium"],
);
