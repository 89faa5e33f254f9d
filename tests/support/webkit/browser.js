// WebKitGTK, driven over W3C WebDriver on a display of its own. It has the part of Puppeteer's interface that the
// tests use, so that one test runs in all three engines.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { Page } from "./page.js";
import { until } from "./until.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a program, and gives it with a function that ends it and all that it started. */
function start(program, args, options, signal = "SIGTERM") {
  const child = spawn(program, args, { stdio: "ignore", detached: true, ...options });
  const exited = once(child, "exit");
  const kill = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, signal);
  process.once("exit", kill);
  async function stop() {
    process.off("exit", kill);
    kill();
    await exited;
  }
  return { child, exited, stop };
}

/** A driver has one session at a time, so each context has a driver. That also keeps their storage apart. */
async function createContext(display, triesLeft = 3) {
  const port = await freePort();
  // WebKit takes the locale "C" for English. From "C.UTF-8" it makes a `navigator.language` that `Intl` refuses.
  const env = { ...process.env, DISPLAY: display, GDK_BACKEND: "x11", NO_AT_BRIDGE: "1", LC_ALL: "C" };
  const driver = start(process.env.WEBKIT_DRIVER, ["--host=127.0.0.1", `--port=${port}`], { env }, "SIGKILL");
  async function send(method, route, body, signal) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error} at ${route}: ${value.message}`);
    return value;
  }
  let sessionId;
  try {
    const signal = AbortSignal.timeout(30_000);
    await until(() => send("GET", "/status", undefined, signal).catch(() => false), "WebKitWebDriver to start");
    ({ sessionId } = await send("POST", "/session", { capabilities: { alwaysMatch: {} } }, signal));
  } catch (error) {
    // Now and then the browser never answers its driver. A driver left running would keep the tests from ending.
    await driver.stop();
    if (triesLeft === 1) throw error;
    console.error(`WebKit did not start, so it is started again: ${error.message}`);
    return createContext(display, triesLeft - 1);
  }
  const page = new Page((method, route, body) => send(method, `/session/${sessionId}${route}`, body));
  return {
    newPage: async () => page,
    close: () => page.reportErrors().finally(driver.stop),
  };
}

export async function launchWebKit() {
  // Xvfb finds a free display, and writes its number once it is ready.
  const screen = start(process.env.XVFB, ["-displayfd", "1", "-screen", "0", "1920x1400x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const failure = screen.exited.then(() => Promise.reject(new Error("Xvfb did not start")));
  const [number] = await Promise.race([once(screen.child.stdout, "data"), failure]);
  return { createBrowserContext: () => createContext(`:${String(number).trim()}`), close: screen.stop };
}
