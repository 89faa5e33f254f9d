import assert from "node:assert/strict";
import { test } from "node:test";
import { svgPath } from "throughline";
import { assertAccessible, centres, chord, drag, state } from "../support/browser.js";
import { START, copied, downloaded, onPage, ready, site, text } from "../support/page.js";
import { near, pairs } from "../support/values.js";

const visibleRows = (page) =>
  page.$$eval("#panel [id$=-row]", (rows) =>
    rows
      .filter((row) => row.checkVisibility())
      .map((row) => row.id.slice(0, -4))
      .join(" "),
  );

onPage("the page", (open) => {
  test("it opens on four gold circles and one line, and a drag redraws", async (t) => {
    const page = await open(t);
    const looks = (part, name) =>
      page.$$eval(
        `through-line >>> [part=${part}]`,
        (all, name) => all.map((one) => getComputedStyle(one)[name]),
        name,
      );
    assert.deepEqual(await looks("knot", "fill"), Array(4).fill("rgb(255, 215, 0)"));
    assert.deepEqual(await looks("segment", "stroke"), Array(3).fill("none"));
    assert.deepEqual(await page.$$eval(".scene path", (all) => all.map((one) => getComputedStyle(one).stroke)), [
      "rgb(76, 125, 240)",
    ]);
    assert.deepEqual((await state(page)).points, START);
    const [x, y] = (await centres(page))[2];
    await drag(page, [x + 5, y + 5], [30, -120]);
    near((await centres(page))[2], [x + 30, y - 120], 0.2);
  });

  test("a plain drawing is exported in its own units, and the page asks no other site for anything", async (t) => {
    const page = await open(t);
    await page.click("#method-hobby");
    const drawn = await state(page);
    assert.equal(await copied(page, "path"), svgPath(drawn.points, drawn.options));
    const svg = await downloaded(page);
    assert.ok(svg.startsWith("<svg xmlns") && svg.includes(`d="${drawn.path}"`));
    for (const address of [await copied(page, "link"), site.add(`<!doctype html>${await copied(page, "embed")}`)]) {
      assert.deepEqual(await state(await open(t, address)), drawn);
    }
    const foreign = () =>
      performance.getEntriesByType("resource").filter(({ name }) => !name.includes(location.origin));
    assert.deepEqual(await page.evaluate(foreign), []);
  });

  test("points can be typed, pasted or dropped, and a failed import changes nothing", async (t) => {
    const page = await open(t);
    await page.click("#import");
    await page.type("#import-text", "x,y\n1,2\n3,oops");
    await page.click("#import-draw");
    assert.match(await text(page, "#import-error"), /line 3: "oops"/);
    assert.deepEqual((await state(page)).points, START);
    await assertAccessible(page);
    await page.click("#import-text");
    await chord(page, "Control", "a");
    await page.keyboard.type("0,0 100,200 300,50");
    await chord(page, "Control", "a");
    await chord(page, "Control", "c");
    await page.keyboard.press("Escape");
    await page.mouse.click(500, 150);
    await chord(page, "Control", "v");
    assert.deepEqual((await state(page)).points, pairs("0,0 100,200 300,50"));
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["[[10,10],[400,300]]"], "two.json"));
      dataTransfer.items.add(new File(["[[1,1],[2,3],[4,4]]"], "three.json"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    });
    await page.waitForFunction(() => document.querySelector("through-line").points.length === 2);
    assert.match(await text(page, "#notice"), /This is two.json, and the rest were left out/);
    await page.click("#undo");
    assert.equal(await text(page, "#sheet-summary"), "Read 3 rows.");
    await chord(page, "Control", "z");
    assert.equal(await text(page, "#sheet"), "");
    assert.deepEqual((await state(page)).points, START);
  });

  test("only the controls that apply show, they are live, and a refused one goes back", async (t) => {
    const page = await open(t);
    for (const [method, rows] of Object.entries({
      spencer: "tension smoothness closed",
      monotone: "smoothness axis",
      natural: "alpha smoothness axis closed",
    })) {
      await page.click(`#method-${method}`);
      assert.deepEqual([(await state(page)).options, await visibleRows(page)], [{ method }, rows]);
    }
    const { x, y, width } = await (await page.$("#alpha")).boundingBox();
    await drag(page, [x + 6, y + 12], [Math.round(width), 0], { release: false });
    assert.equal((await state(page)).options.alpha, 1);
    await page.mouse.up();
    await page.click("#undo");
    assert.deepEqual((await state(page)).options, { method: "natural" });
    await page.click("#show-compare");
    assert.equal((await page.$$("#overlay path")).length, 4);
    await page.select("#examples", "7");
    await page.click("#method-monotone");
    assert.match(await text(page, "#alert"), /knot 3 turns back/);
    assert.equal(await page.$eval("[name=method]:checked", (radio) => radio.value), "hobby");
  });

  test("an example's layers survive a reload with it", async (t) => {
    const page = await open(t);
    await page.select("#examples", "4");
    await page.reload();
    await ready(page);
    assert.deepEqual(
      [(await state(page)).options.method, (await centres(page, "[part=handle]")).length],
      ["catmull-rom", 6],
    );
  });

  test("the share menu works in a browser that has no popovers", async (t) => {
    // Under another name, the browser knows nothing of the attribute or its selector.
    const aged = async (name) =>
      (await (await fetch(site.url + name)).text()).replace(/popover|(?<=")(?=page\.css|main\.js)/g, "old-$&");
    for (const name of ["page.css", "main.js"]) site.add(await aged(name), {}, `old-${name}`);
    const page = await open(t, site.add(await aged("index.html")));
    assert.equal(await text(page, "#share-menu"), "");
    assert.equal(await copied(page, "path"), (await state(page)).path);
    assert.equal(await text(page, "#share-menu"), "");
  });

  test("the view pans, zooms and fits", async (t) => {
    const page = await open(t);
    const fitted = await centres(page);
    await drag(page, [500, 150], [40, 24]);
    near(
      await centres(page),
      fitted.map(([x, y]) => [x + 40, y + 24]),
      0.1,
    );
    await page.mouse.wheel({ deltaY: -200 });
    await page.waitForFunction(
      (x) =>
        document.querySelector("through-line").shadowRoot.querySelector("[part=knot]").getBoundingClientRect().x < x,
      {},
      fitted[0][0],
    );
    await page.click("#fit");
    near(await centres(page), fitted, 0.1);
    assert.deepEqual((await state(page)).points, START);
  });

  test("the sweep runs through its tensions, and 100,000 knots are saved but too many for a link", async (t) => {
    const page = await open(t);
    await page.select("#examples", "2");
    await page.click("#sweep");
    await page.waitForFunction(() => document.querySelector("through-line").options.tension < 0.2);
    await page.waitForFunction(() => Math.abs(document.querySelector("through-line").options.tension - 1 / 3) < 1e-15);
    await page.select("#examples", "8");
    await copied(page, "link");
    assert.match(await text(page, "#alert"), /too large for a link/);
    await page.reload();
    await ready(page);
    assert.equal(await page.$eval("through-line", (element) => element.points.length), 100_000);
  });

  test("the page leads to the manual", async (t) => {
    const page = await open(t);
    await page.click("nav a:last-child");
    await page.waitForSelector(".gallery");
  });

  test("the article's figures are live, and its labels follow their points", async (t) => {
    const page = await open(t, "article.html");
    assert.ok(
      await page.$$eval("through-line", (all) =>
        all.every(({ path, shadowRoot }) => path && !shadowRoot.querySelector("[role=alert]")),
      ),
    );
    const second = "[data-labelled] ~ [data-labelled]";
    const labels = () =>
      page.$eval(second, (figure) =>
        Object.fromEntries(
          Array.from(figure.querySelectorAll(".labels span"), (label) => [
            label.textContent,
            label.getBoundingClientRect().x,
          ]),
        ),
      );
    const before = await labels();
    assert.equal(
      Object.keys(before)
        .sort((a, b) => before[a] - before[b])
        .join(" "),
      "P0 Q0 R0 P1 Q1 R1 P2 Q2 R2 P3",
    );
    await page.click(`${second} through-line >>> [part=knot]`);
    await page.keyboard.press("ArrowRight");
    assert.ok((await labels()).P0 > before.P0);
    await page.click("[data-options*=monotone]");
    assert.ok(await page.$$eval("through-line", (all) => all.some(({ options }) => options.method === "monotone")));

    const smoothed = () => page.$eval("#trend through-line", ({ path }) => path);
    const chosen = await smoothed();
    await page.focus("#trend input");
    await page.keyboard.press("End");
    assert.ok((await smoothed()).length > 2 * chosen.length);
  });
});
