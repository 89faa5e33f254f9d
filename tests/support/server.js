import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { MEDIA_TYPES } from "../../scripts/serve/server.mjs";

/** Serves a folder on loopback under `prefix`. `add` puts a page of one's own beside its files. */
export async function serve(folder, prefix = "/") {
  const [pages, requests] = [new Map(), []];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    requests.push(pathname);
    const name = pathname.slice(prefix.length) || "index.html";
    const page = pages.get(name);
    const body =
      page?.body ?? (pathname.startsWith(prefix) && (await readFile(path.join(folder, name)).catch(() => null)));
    const status = body ? 200 : pathname === "/favicon.ico" ? 204 : 404;
    response.writeHead(status, { "content-type": MEDIA_TYPES[path.extname(name)] ?? "text/plain", ...page?.headers });
    response.end(body || undefined);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}${prefix}`;
  return {
    url,
    requests,
    add(body, headers = {}, name = `page-${pages.size}.html`) {
      pages.set(name, { body, headers });
      return url + name;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
