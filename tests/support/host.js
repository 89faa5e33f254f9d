// A stranger's page with the element pasted into it.

import path from "node:path";
import { after } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { serve } from "./server.js";
import { CIRCLES } from "./values.js";

export const server = await serve(path.join(root, "dist"));
after(() => server.close());

/** One unit is one pixel. */
export function figure(attributes = "") {
  return `<through-line points="${CIRCLES}" viewbox="0 0 800 400" style="width:800px" ${attributes}></through-line>`;
}

/** The page notes the element's events in `heard`. */
export function host(body, script = '<script src="throughline.js"></script>') {
  return server.add(`<!doctype html><html lang="en"><title>Post</title><meta name="viewport" content="width=device-width">
    <script>heard = []; for (const type of ["input", "change"]) addEventListener(type, () => heard.push(type));</script>
    ${script}<body style="margin:0"><main>${body}<h1>Post</h1></main>`);
}

export const heard = (page) => page.evaluate(() => window.heard.splice(0).join(" "));
