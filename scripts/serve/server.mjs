// What `npm start` runs: serves the page on loopback, and rebuilds and reloads it when a file changes.
//
// It stands in for `trunk serve`, because compiling Trunk would double the time until a newcomer first sees the page.

import { existsSync, statSync, watch } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { parseArgs } from "node:util";
import { attemptAsync, root, step, stop } from "../shell.mjs";
import { readSite } from "./site.mjs";

/** @type {Record<string, string | undefined>} */
export const MEDIA_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * The files that the page does not use, each with the task that builds it when it is first asked for.
 * @type {[RegExp, string][]}
 */
const BUILT_ON_DEMAND = [
  [/^(throughline|article)\.js$/, "article"],
  [/^manual\/examples\//, "manual-examples"],
  [/^manual\//, "manual-pages"],
];
/** The pages that reload themselves. The manual's examples reload with the page that frames them. */
const RELOADING = /^(index|manual\/[\w-]+)\.html$/;
const WATCHED_FOLDERS = ["src", "js", "www", "docs"];
const WAITING_PAGE = `<!doctype html><meta http-equiv="refresh" content="3">
<body style="display: grid; place-items: center; height: 300px; background: white; font: 20px sans-serif">Building the examples…`;
const RELOAD_SCRIPT = '<script>new EventSource("/reload").onmessage = () => location.reload();</script>';

/**
 * Runs a task in a process of its own, so that the server keeps answering, and outlives a failure.
 * @param {string} name
 */
function runTask(name) {
  return attemptAsync(process.execPath, ["scripts/tasks.mjs", name]);
}

/**
 * Calls `onChange` once for each burst of changes to the page's sources.
 * @param {() => void} onChange
 */
function watchSources(onChange) {
  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  const noteChange = () => {
    clearTimeout(timer);
    timer = setTimeout(onChange, 100);
  };
  for (const folder of WATCHED_FOLDERS) watch(path.join(root, folder), { recursive: true }, noteChange);
  // An editor may save by replacing the file, which would end a watch on the file itself.
  watch(root, (_, name) => {
    if (name === "index.html") noteChange();
  });
}

/** @param {string[]} args */
export function readPort(args) {
  return Number(parseArgs({ args, options: { port: { type: "string", default: "8080" } } }).values.port);
}

/**
 * Serves a page that has been built already.
 * @param {number} port
 */
export function serveSite(port) {
  /** @type {Set<import("node:http").ServerResponse>} */
  const openPages = new Set();
  /** Builds take turns. This settles when the last one that was asked for has ended. */
  let builds = Promise.resolve();
  /** @type {Map<string, Promise<void>>} The tasks that have been asked for since the last change, and have not failed. */
  const demanded = new Map();

  /** @param {string} task */
  function buildOnce(task) {
    if (!demanded.has(task)) {
      builds = builds.then(async () => void ((await runTask(task)) || demanded.delete(task)));
      demanded.set(task, builds);
    }
    return demanded.get(task);
  }

  watchSources(() => {
    demanded.clear();
    builds = builds.then(async () => {
      if (await runTask("page")) for (const page of openPages) page.write("data: reload\n\n");
    });
  });

  /** @param {string} name */
  async function contentOf(name) {
    const { html, files } = readSite();
    if (name === "index.html") return html;
    const [first, ...rest] = name.split("/");
    const place = files.get(first);
    if (place === undefined) return undefined;
    const task = BUILT_ON_DEMAND.find(([pattern]) => pattern.test(name))?.[1];
    const built = task && buildOnce(task);
    // A browser makes six requests to a host at a time, so frames that waited for a long build would hold up the rest.
    const isFrame = task === "manual-examples" && name.endsWith(".html");
    if (isFrame && (await Promise.race([built, delay(200, "waiting")])) === "waiting") return WAITING_PAGE;
    await built;
    const file = path.join(root, place, ...rest);
    return existsSync(file) && statSync(file).isFile() ? readFile(file) : undefined;
  }

  const server = createServer(async (request, response) => {
    // Parsing the address resolves each "..", so no name leads out of its folder.
    const name = new URL(`http://localhost${request.url}`).pathname.replace(/\/$/, "/index.html").slice(1);
    if (name === "manual") return void response.writeHead(301, { location: "manual/" }).end();
    if (name === "reload") {
      openPages.add(response.on("close", () => openPages.delete(response)));
      response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
      return;
    }
    try {
      const found = await contentOf(name);
      const content =
        found && RELOADING.test(name) ? String(found).replace("</body>", `${RELOAD_SCRIPT}</body>`) : found;
      const headers = { "content-type": MEDIA_TYPES[path.extname(name)] ?? "text/plain", "cache-control": "no-store" };
      response.writeHead(content === undefined ? 404 : 200, headers).end(content);
    } catch (error) {
      response.writeHead(500, { "content-type": "text/plain" }).end(String(error));
    }
  });
  server.on("error", ({ message }) => stop(`${message}. Choose another port: npm start -- --port 9000`));
  server.listen(port, "127.0.0.1", () => {
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    step(`The page is at http://127.0.0.1:${address.port}/ and reloads when a file changes. Its manual is at manual/.`);
  });
}
