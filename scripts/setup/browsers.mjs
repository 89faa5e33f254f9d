// The browsers that tests and benchmarks drive, and the tools that go with them.

import { existsSync } from "node:fs";
import { which } from "../shell.mjs";
import { aptInstall } from "./apt.mjs";

/** WebKit is driven through WebKitGTK on a virtual display, which only Linux has. */
export const HAS_WEBKIT = process.platform === "linux";

/**
 * Each program's environment variable, Debian package, names on PATH, and place on macOS.
 * @type {{ variable: string, debian: string, names: string[], mac?: string }[]}
 */
const PROGRAMS = [
  {
    variable: "CHROMIUM",
    debian: "chromium",
    names: ["chromium", "chromium-browser", "google-chrome"],
    mac: "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  },
  { variable: "CHROMEDRIVER", debian: "chromium-driver", names: ["chromedriver"] },
  {
    variable: "FIREFOX",
    debian: "firefox-esr",
    names: ["firefox-esr", "firefox"],
    mac: "/Applications/Firefox.app/Contents/MacOS/firefox",
  },
  { variable: "PDFTOPPM", debian: "poppler-utils", names: ["pdftoppm"] },
  { variable: "WEBKIT_DRIVER", debian: "webkit2gtk-driver", names: ["WebKitWebDriver"] },
  { variable: "XVFB", debian: "xvfb", names: ["Xvfb"] },
];

/** @param {(typeof PROGRAMS)[number]} program */
function find({ variable, names, mac }) {
  return process.env[variable] ?? which(...names) ?? (mac !== undefined && existsSync(mac) ? mac : undefined);
}

/**
 * Installs those of the programs that are missing, and sets each one's variable to its path.
 * @param {string[]} variables The programs, by the names of their variables.
 */
export function setUpBrowsers(...variables) {
  const wanted = PROGRAMS.filter(({ variable }) => variables.includes(variable));
  const missing = wanted.filter((program) => find(program) === undefined);
  if (missing.length > 0) {
    const advice = missing.map(({ names, variable }) => `Put ${names[0]} on PATH, or its path in ${variable}.`);
    aptInstall("the test browsers", [...missing.map(({ debian }) => debian), "fonts-dejavu-core"], advice.join(" "));
  }
  for (const program of wanted) process.env[program.variable] = find(program);
}

/** Keep Chromium off the network. It refuses to start as root with its sandbox on. */
export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];
