import { test } from "node:test";
import { assertAsReleased } from "../released/compare.js";
import { BODY, run } from "../released/element.js";
import { inBrowsers } from "../support/browser.js";
import { server } from "../support/host.js";

inBrowsers(
  "a page written against the first release",
  (open) => {
    test("looks and acts as it did then", async (t) => {
      assertAsReleased(await run(await open(t, server.add(BODY))), "element.json");
    });
  },
  ["chromium"],
);
