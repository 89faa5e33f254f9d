// Runs one function of a suite in a fresh process or a fresh page, so that its garbage does not slow the next.

import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { root } from "../scripts/shell.mjs";
import { launch } from "../tests/support/browser.js";

export function inNode(suite, name) {
  const script = `import { ${name} } from "./benches/suites/${suite}.js"; console.log(JSON.stringify(${name}()));`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: root }));
}

let browser;

/** The browser starts when it is first needed, so the parts that run in Node need none. */
export function chromium() {
  return (browser ??= launch("chromium"));
}

export async function closeChromium() {
  await (await browser)?.close();
}

/** Each call has a browser context of its own, which has compiled nothing yet. */
export async function inChromium(suite, name) {
  const options = { entryPoints: [`${root}/benches/suites/${suite}.js`], bundle: true, globalName: "suite" };
  // paper.js asks for its Node parts only when it runs in Node.
  const [{ text }] = buildSync({ ...options, external: ["acorn", "./node/*"], write: false }).outputFiles;
  const context = await (await chromium()).createBrowserContext();
  try {
    const page = await context.newPage();
    await page.addScriptTag({ content: text });
    return await page.evaluate(`suite.${name}()`);
  } finally {
    await context.close();
  }
}
