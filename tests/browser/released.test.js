import { test } from "node:test";
import { assertAsReleased } from "../released/compare.js";
import * as first from "../released/element.js";
import * as second from "../released/element-2.js";
import { inBrowsers } from "../support/browser.js";
import { server } from "../support/host.js";

inBrowsers(
  "a page looks and acts as it did",
  (open) => {
    test("in the first release", async (t) => {
      assertAsReleased(await first.run(await open(t, server.add(first.BODY))), "element.json");
    });

    test("in the second release", async (t) => {
      assertAsReleased(await second.run(await open(t, server.add(second.BODY))), "element-2.json");
    });
  },
  ["chromium"],
);
