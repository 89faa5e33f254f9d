import puppeteer from "puppeteer-core";
import { CHROMIUM_FLAGS, setUpBrowsers } from "../../scripts/setup/browsers.mjs";

export const BROWSERS = ["chromium", "firefox"];

export function launch(name) {
  setUpBrowsers();
  return name === "firefox"
    ? puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX })
    : puppeteer.launch({ executablePath: process.env.CHROMIUM, args: CHROMIUM_FLAGS, protocolTimeout: 600_000 });
}
