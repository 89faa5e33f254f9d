import assert from "node:assert/strict";
import { after, test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { inBrowsers } from "../support/browser.js";
import { serve } from "../support/server.js";

const server = await serve(`${root}/site`);
after(() => server.close());

/** Runs in the page. Gives every style rule of the document and of its first element, and whether it holds others. */
function styleRules() {
  const sheets = [...document.styleSheets, ...document.querySelector("through-line").shadowRoot.adoptedStyleSheets];
  const within = (parent) => [...(parent.cssRules ?? [])].flatMap((rule) => [rule, ...within(rule)]);
  const rules = sheets.flatMap(within).filter((rule) => rule instanceof CSSStyleRule);
  return rules.map((rule) => ({ selector: rule.selectorText, hasNesting: rule.cssRules.length > 0 }));
}

inBrowsers(
  "for the oldest browsers",
  (open) => {
    for (const name of ["index.html", "article.html"]) {
      test(`no style of ${name} is nested`, async (t) => {
        const page = await open(t, server.url + name);
        await page.waitForSelector("through-line >>> [part~=segment]");
        const rules = await page.evaluate(styleRules);
        assert.ok(rules.length > 40);
        assert.deepEqual(
          rules.filter((rule) => rule.hasNesting),
          [],
        );
      });
    }
  },
  ["chromium"],
);
