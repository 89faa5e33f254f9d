// One WebKit window, with the methods of Puppeteer's Page that the tests use.

import { EventEmitter } from "node:events";
import { writeFileSync } from "node:fs";
import { createKeyboard, createMouse } from "./input.js";
import { until } from "./until.js";

/** Runs in the page. As in Puppeteer, ">>>" leads into a shadow root. */
function queryAll(selector) {
  const [first, ...inner] = selector.split(">>>");
  return inner.reduce(
    (hosts, part) => hosts.flatMap((host) => [...(host.shadowRoot?.querySelectorAll(part) ?? [])]),
    [...document.querySelectorAll(first)],
  );
}

const all = (selector) => `(${queryAll})(${JSON.stringify(selector)})`;
const literal = (value) => JSON.stringify(value) ?? "undefined";

export class Page extends EventEmitter {
  #send;
  #runs = 0;

  /** `send` makes a request within the WebDriver session. */
  constructor(send) {
    super();
    this.#send = send;
    const perform = (source) => send("POST", "/actions", { actions: [source] });
    this.mouse = createMouse(perform);
    this.keyboard = createKeyboard(perform);
  }

  /**
   * Gives the awaited value of an expression. It crosses as JSON text, since WebDriver's own copy reorders keys.
   *
   * The driver now and then loses a script's result. So the page keeps the last one, and asking again fetches it
   * without running the expression twice.
   */
  async #run(expression) {
    const id = ++this.#runs;
    const script = `if (window.lastRun?.id !== ${id}) {
        window.lastRun = { id: ${id}, result: (async () => JSON.stringify({ value: await (${expression}) }))() };
      }
      return window.lastRun.result;`;
    const ask = () => this.#send("POST", "/execute/sync", { script, args: [] });
    const text = await ask().catch((error) =>
      /Could not parse script result/.test(error) ? ask() : Promise.reject(error),
    );
    return JSON.parse(text).value;
  }

  evaluate(code, ...args) {
    return this.#run(typeof code === "string" ? `void (0, eval)(${literal(code)})` : `(${code})(${args.map(literal)})`);
  }

  $eval(selector, code, ...args) {
    const missing = `(() => { throw new Error(${literal(`nothing matches ${selector}`)}) })()`;
    return this.#run(`(${code})(${all(selector)}[0] ?? ${missing}, ${args.map(literal)})`);
  }

  $$eval(selector, code, ...args) {
    return this.#run(`(${code})(${all(selector)}, ${args.map(literal)})`);
  }

  async $$(selector) {
    return Array.from({ length: await this.#run(`${all(selector)}.length`) }, (_, index) => {
      const element = `${all(selector)}[${index}]`;
      return {
        evaluate: (code, ...args) => this.#run(`(${code})(${element}, ${args.map(literal)})`),
        boundingBox: () =>
          this.#run(`(({ x, y, width, height }) => ({ x, y, width, height }))(${element}.getBoundingClientRect())`),
        uploadFile: async (file) => {
          const found = await this.#send("POST", "/execute/sync", { script: `return ${element}`, args: [] });
          await this.#send("POST", `/element/${Object.values(found)[0]}/value`, { text: file });
        },
      };
    });
  }

  async $(selector) {
    return (await this.$$(selector))[0] ?? null;
  }

  waitForFunction(code, { timeout } = {}, ...args) {
    return until(() => this.#run(`Boolean(await (${code})(${args.map(literal)}))`), code, timeout);
  }

  waitForSelector(selector, { timeout, visible = false, hidden = false } = {}) {
    const found = `${all(selector)}[0]${visible || hidden ? "?.checkVisibility()" : ""}`;
    return until(() => this.#run(`Boolean(${found}) !== ${hidden}`), selector, timeout);
  }

  async click(selector, { offset, ...options } = {}) {
    const { x, y, width, height } = await this.$eval(selector, (element) => {
      element.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
      return element.getBoundingClientRect();
    });
    if (width === 0) throw new Error(`${selector} is not shown, so it cannot be clicked`);
    await this.mouse.click(x + (offset?.x ?? width / 2), y + (offset?.y ?? height / 2), options);
  }

  focus(selector) {
    return this.$eval(selector, (element) => element.focus());
  }

  async type(selector, text) {
    await this.focus(selector);
    await this.keyboard.type(text);
  }

  select(selector, value) {
    const choose = (menu, value) => {
      menu.value = value;
      for (const type of ["input", "change"]) menu.dispatchEvent(new Event(type, { bubbles: true }));
    };
    return this.$eval(selector, choose, value);
  }

  async setViewport({ width, height }) {
    const measure = () => this.evaluate(() => [innerWidth, innerHeight]);
    const [outer, inner] = [await this.#send("GET", "/window/rect"), await measure()];
    const size = { width: width + outer.width - inner[0], height: height + outer.height - inner[1] };
    await this.#send("POST", "/window/rect", size);
    await until(async () => String(await measure()) === String([width, height]), `a view of ${width} by ${height}`);
  }

  async screenshot({ path } = {}) {
    const image = Buffer.from(await this.#send("GET", "/screenshot"), "base64");
    if (path) writeFileSync(path, image);
    return image;
  }

  goto(url) {
    return this.#navigate("/url", { url });
  }

  reload() {
    return this.#navigate("/refresh", {});
  }

  /** WebDriver cannot run a script ahead of the page's own, so errors are heard only once it has loaded. */
  async #navigate(route, body) {
    await this.reportErrors();
    await this.#send("POST", route, body);
    await this.evaluate(() => {
      window.uncaught = [];
      addEventListener("error", ({ message }) => window.uncaught.push(message));
      addEventListener("unhandledrejection", ({ reason }) => window.uncaught.push(String(reason)));
    });
  }

  /** Emits "pageerror" for each error that the page has thrown since the last call. */
  async reportErrors() {
    const messages = await this.evaluate(() => window.uncaught?.splice(0) ?? []);
    for (const message of messages) this.emit("pageerror", new Error(message));
  }
}
