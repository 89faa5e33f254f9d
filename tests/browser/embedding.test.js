import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { svgPath, toSvg } from "throughline";
import { root } from "../../scripts/shell.mjs";
import { centres, chord, drag, inBrowsers, state } from "../support/browser.js";
import { examples } from "../support/docs.js";
import { figure, heard, host, server } from "../support/host.js";
import { ARCH, CIRCLES, near, pairs } from "../support/values.js";

const START = pairs(CIRCLES);
const message = (page) =>
  page.$eval("through-line", ({ shadowRoot }) => shadowRoot.querySelector("[role=alert]")?.textContent ?? "");
const set = (page, attributes) =>
  page.$eval(
    "through-line",
    (element, attributes) => {
      for (const [name, value] of Object.entries(attributes)) {
        if (value === null) element.removeAttribute(name);
        else element.setAttribute(name, value);
      }
    },
    attributes,
  );

inBrowsers("embedding", (open, browser) => {
  test("attributes are live, and one that the method does not use is ignored", async (t) => {
    const page = await open(t, host(figure()));
    const at = { 1: { corner: true } };
    for (const [attributes, options] of [
      [
        { alpha: "0.5", tension: "2", closed: "" },
        { alpha: 0.5, closed: true },
      ],
      [
        { method: "hobby", at: JSON.stringify(at) },
        { method: "hobby", tension: 2, closed: true, at },
      ],
      [
        { method: "monotone", smoothness: "0" },
        { method: "monotone", smoothness: 0, at },
      ],
      [{ method: null, axis: "x", smoothness: null, at: null }, { axis: "x" }],
    ]) {
      await set(page, attributes);
      const now = await state(page);
      assert.deepEqual(
        [now.path, now.options, await message(page)],
        [svgPath(START, options), { method: "natural", ...options }, ""],
      );
    }
    assert.equal(await heard(page), "");
  });

  test("a bad value shows its message as text, keeps the last good curve, and clears when mended", async (t) => {
    const page = await open(t, host(figure()));
    for (const [name, bad, good, pattern] of [
      ["points", "1,2 3,<b>", CIRCLES, /point 1.*"<b>"/],
      ["points", "1,2 3", CIRCLES, /point 1 is incomplete/],
      ["method", "wavy", null, /method must be one of/],
      ["alpha", "7", null, /alpha must be a number from 0 to 1/],
      ["at", "{oops", null, /at must be valid JSON/],
      ["viewbox", "0 0 -1 5", "0 0 800 400", /viewbox must be/],
      ["points", "0,0 10-x,5", CIRCLES, /point 1.*"10-x"/],
      ["scale", "log", null, /each word of scale must be one of "y-up", "stretch", "dates"/],
      ["show", "handels", null, /"handles", "curvature", "polyline"/],
    ]) {
      await set(page, { [name]: bad });
      assert.match(await message(page), pattern);
      near(await centres(page), START, 0.01);
      await set(page, { [name]: good });
      assert.equal(await message(page), "");
    }
    await page.$eval("through-line", (element) => (element.points = new Float32Array(2_000_002)));
    assert.match(await message(page), /1,000,000/);
  });

  test("the user's edits outlast a change of method, but not other points", async (t) => {
    const page = await open(t, host(figure()));
    await drag(page, START[3], [0, -50]);
    await page.keyboard.press("c");
    await set(page, { method: "spencer" });
    const edited = await state(page);
    assert.deepEqual(
      [edited.points[3], edited.options],
      [[700, 190], { method: "spencer", at: { 3: { corner: true } } }],
    );
    await set(page, { points: "0,0 3,3 6,0" });
    assert.deepEqual([(await state(page)).path, await message(page)], [svgPath(ARCH, { method: "spencer" }), ""]);
  });

  test("setting the same options again changes nothing, unless something else has overruled them", async (t) => {
    const page = await open(t, host(figure()));
    const assign = (properties) =>
      page.$eval("through-line", (element, given) => void Object.assign(element, given), properties);
    await assign({ options: { method: "hobby", tension: 2 } });
    await page.mouse.click(...START[1], { count: 2 });
    await assign({ options: { tension: 2, method: "hobby" } });
    assert.deepEqual((await state(page)).options, { method: "hobby", tension: 2, at: { 1: { corner: true } } });
    await set(page, { method: "spencer" });
    await assign({ options: { tension: 2, method: "hobby" } });
    assert.deepEqual((await state(page)).options, { method: "hobby", tension: 2 });
    await assign({ at: { 2: { corner: true } } });
    assert.deepEqual(await page.$eval("through-line", ({ at }) => at), { 2: { corner: true } });
    await assign({ at: null });
    assert.deepEqual([(await state(page)).options.at, await message(page)], [undefined, ""]);
  });

  test("points follow SVG's grammar, where a sign or a second point starts a new number", async (t) => {
    const page = await open(t, host(figure()));
    for (const [points, expected] of [
      ["0,0 10-5 20-10", "0,0 10,-5 20,-10"],
      ["0.5.25.75-.5+3+4", "0.5,0.25 0.75,-0.5 3,4"],
      ["1e1-2E+1 3 , 4\n5e-1.5", "10,-20 3,4 0.5,0.5"],
    ]) {
      await set(page, { points });
      assert.deepEqual((await state(page)).points, pairs(expected));
    }
  });

  test("early properties, a second script and hostile CSS do no harm", async (t) => {
    const early = `<style>circle, path, svg, button { display: none !important } * { fill: red; stroke-width: 30px; stroke-dasharray: 2 }</style>
      <through-line>Fallback</through-line><script>
      Object.assign(document.querySelector("through-line"), { points: [new DOMPoint(0, 0), new DOMPoint(3, 3), new DOMPoint(6, 0)], options: { method: "hobby" } });
      </script><script src="throughline.js"></script><script src="throughline.js?again"></script>`;
    const page = await open(t, host(early, ""));
    assert.equal((await state(page)).path, svgPath(ARCH, { method: "hobby" }));
    const look = await page.$eval("through-line >>> [part=segment]", (part) =>
      ["display", "fill", "stroke-width", "stroke-dasharray"].map((name) =>
        getComputedStyle(part).getPropertyValue(name),
      ),
    );
    assert.deepEqual(look, ["inline", "none", "5px", "none"]);
    assert.equal(await page.evaluate(() => document.body.innerText.trim()), "Post");
    assert.deepEqual(
      await page.evaluate(
        (points) => [window.throughline.svgPath(points), new window.throughline.Spline(points).bounds().height],
        ARCH,
      ),
      [svgPath(ARCH), 3],
    );
  });

  test("knots keep their size and stay in view at any scale and width", async (t) => {
    for (const [points, width] of [
      ["0,0 .5,1 1,.2", 280],
      ["-122.42,37.77 -122.41,37.78 -122.4,37.76", 900],
      ["0,0 5e6,9e6 2e7,0", 500],
    ]) {
      const page = await open(t, host(`<through-line points="${points}" style="width:${width}px"></through-line>`));
      const [knots, box] = [await centres(page), await (await page.$("through-line")).boundingBox()];
      assert.ok(
        knots.every(([x, y]) => x > 8 && x < width - 8 && y > 8 && y < box.height - 8) &&
          knots[2][0] - knots[0][0] > width / 4,
      );
      near(await page.$eval("through-line >>> [part=knot]", (knot) => knot.getBoundingClientRect().width), 17, 1.1);
    }
  });

  test("it is visible and fits a phone in any layout, and takes a height that it is given", async (t) => {
    const plain = `<through-line points="${CIRCLES}"></through-line>`;
    const parents = [
      "display:flex;justify-content:center",
      "display:grid;place-items:center",
      "display:flex;flex-direction:column;align-items:center",
      "display:table",
      "float:left",
    ];
    const body = parents.map((style) => `<div style="${style}">${plain}</div>`).join("");
    const nested = `<div style="display:grid;clear:both"><div>${plain}</div></div><div style="display:flex"><div style="flex:1">${plain}</div></div>`;
    const figures = body + nested + plain.replace(">", ' style="height:120px">');
    // WebKit's window cannot be as narrow as a phone, so there only the body is.
    const page = await (browser === "webkit"
      ? open(t, host(`<style>body { width: 375px }</style>${figures}`))
      : open(t, host(figures), { width: 375 }));
    const sizes = await page.$$eval("through-line >>> .surface", (all) =>
      all.map(({ clientWidth, clientHeight }) => [clientWidth, clientHeight]),
    );
    const width = await page.evaluate(() => document.body.clientWidth);
    assert.deepEqual(sizes, [...Array(7).fill([width, 220]), [width, 120]]);
  });

  test("the host can change or remove it from its listeners, in the middle of an edit", async (t) => {
    for (const type of ["focusin", "input", "change"]) {
      for (const meddle of [
        "e.points = [0, 0, 9, 9]",
        "e.toggleAttribute('readonly', true)",
        "e.remove()",
        "document.body.append(e)",
      ]) {
        const page = await open(t, host(figure('show="handles"')));
        await page.evaluate(
          `{ const e = document.querySelector("through-line"); e.addEventListener("${type}", () => { e.path; ${meddle}; window.meddled = true }, { once: true }); window.e = e }`,
        );
        await drag(page, START[3], [20, 20]);
        await page.keyboard.press("Delete");
        assert.equal(await page.evaluate(() => window.meddled), true);
        await page.evaluate((points) => {
          document.body.prepend(Object.assign(window.e, { points }));
          window.e.removeAttribute("readonly");
        }, START);
        await drag(page, START[1], [10, 0]);
        assert.deepEqual((await state(page)).points, START.with(1, [230, 300]), `${type}: ${meddle}`);
      }
    }
  });

  test("a bad attribute before the points still leaves a curve", async (t) => {
    const page = await open(t, host(`<through-line method="cubic" points="${CIRCLES}"></through-line>`));
    assert.match(await message(page), /method must be/);
    assert.equal((await state(page)).path, svgPath(START));
  });

  test("moving it keeps its history, and removing it lets go of every listener and editor", async (t) => {
    const spy = `<script>
      live = new Set();
      for (const [name, verb] of [["addEventListener", "add"], ["removeEventListener", "delete"]]) {
        const real = EventTarget.prototype[name];
        EventTarget.prototype[name] = function (type, listener, options) {
          if (!(this instanceof Element)) window.isGlobal ||= /key|pointer/.test(type);
          else live[verb](listener);
          real.call(this, type, listener, options);
        };
      }
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (Real, args) => (window.instance = new Real(...args)) });
      </script><script src="throughline.js"></script>`;
    const page = await open(t, host(figure(), spy));
    await drag(page, START[0], [20, 20]);
    await page.$eval("through-line", (element) => document.body.prepend(element));
    await page.mouse.click(...START[3]);
    await chord(page, "Control", "z");
    assert.deepEqual((await state(page)).points, START);
    await drag(page, START[0], [30, 30]);
    const [first, last, removed, isGlobal] = await page.$eval("through-line", async (element) => {
      const measures = [];
      for (let round = 0; round < 400; round++) {
        element.remove();
        await null;
        if (round === 399) measures.push(window.live.size);
        document.body.prepend(element);
        if (round === 20 || round === 398)
          measures.push([window.live.size, window.instance.exports.memory.buffer.byteLength]);
      }
      return [...measures, Boolean(window.isGlobal)];
    });
    assert.deepEqual([last, removed, isGlobal, first[0] > 0], [first, 0, false, true]);
    near((await centres(page))[0], [90, 90], 0.01);
  });

  test("the docs' snippets work from a file, with no further request", async (t) => {
    const folder = mkdtempSync(path.join(tmpdir(), "throughline-"));
    t.after(() => rmSync(folder, { recursive: true }));
    copyFileSync(path.join(root, "dist/throughline.js"), path.join(folder, "throughline.js"));
    const snippets = examples("html");
    assert.ok(snippets.length >= 2);
    writeFileSync(path.join(folder, "post.html"), `<!doctype html>${snippets.map(({ code }) => code).join("\n")}`);
    const page = await open(t, pathToFileURL(path.join(folder, "post.html")).href);
    const drawn = await page.$$eval("through-line", (all) =>
      all.map(
        ({ shadowRoot }) => shadowRoot.querySelector("[part=segment]") && !shadowRoot.querySelector("[role=alert]"),
      ),
    );
    assert.deepEqual(
      drawn,
      snippets.map(() => true),
    );
    const url = host(figure());
    server.requests.length = 0;
    await page.goto(url);
    assert.deepEqual(
      server.requests.filter((name) => !/\.(html|ico)$/.test(name)),
      ["/throughline.js"],
    );
  });

  test("it runs under a strict policy, and where wasm is forbidden names the directive and shows its fallback", async (t) => {
    const body = `<!doctype html><script src="throughline.js"></script><through-line points="${CIRCLES}">Fallback</through-line>`;
    const under = (sources, prepare) =>
      open(
        t,
        server.add(body, { "content-security-policy": `default-src 'none'; img-src 'self'; script-src ${sources}` }),
        {},
        prepare,
      );
    const allowed = await under("'self' 'wasm-unsafe-eval'");
    assert.equal(
      await allowed.$eval("through-line >>> [part=knot]", (knot) => getComputedStyle(knot).fill),
      "rgb(255, 215, 0)",
    );
    // Firefox reports the refusal itself as an error of the page.
    const forbidden = await under("'self'", (page) => page.removeAllListeners("pageerror"));
    assert.match(await message(forbidden), /'wasm-unsafe-eval'/);
    assert.match(await forbidden.evaluate(() => document.body.innerText), /Fallback/);
  });

  test("a toSvg document holds its whole curve when a browser draws it", async (t) => {
    const svg = toSvg(pairs("0,0 100,0 110,90 210,90"), { axis: "x", title: "<b>Steps</b> & more" });
    const page = await open(t, server.add(svg, {}, "steps.svg"));
    const [view, box, title] = await page.evaluate(() => {
      const edges = ({ x, y, width, height }) => [x, y, x + width, y + height];
      return [
        edges(document.documentElement.viewBox.baseVal),
        edges(document.querySelector("path").getBBox()),
        document.title,
      ];
    });
    assert.ok(box[1] < -100 && title === "<b>Steps</b> & more");
    near(
      view,
      box.map((edge, i) => edge + (i < 2 ? -8 : 8)),
      0.1,
    );
  });
});

test("the classic script is ASCII, so no page's encoding can damage it", () => {
  assert.ok(readFileSync(path.join(root, "dist/throughline.js")).every((byte) => byte < 128));
});
