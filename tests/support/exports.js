// Holds an export against the page's screen, pixel by pixel.

import assert from "node:assert/strict";
import { centres, frames, state } from "./browser.js";
import { screenshot } from "./pixels.js";

const boardBox = async (page) => (await page.$("#board")).boundingBox();

/** Where on screen the picture with this viewBox is. A fitted frame has no outline, and is placed by two knots. */
export async function frameOnScreen(page, svg) {
  if (await page.$("#stage.ruled")) return boardBox(page);
  const outline = await page.$eval("#frame-outline", (path) => path.getAttribute("d"));
  if (outline) {
    const [[x0, y0, , , x1, y1], board] = [outline.match(/-?[\d.]+/g).map(Number), await boardBox(page)];
    return { x: board.x + x0, y: board.y + y0, width: x1 - x0, height: y1 - y0 };
  }
  const [x, y, width, height] = /viewBox="(.*?)"/.exec(svg)[1].split(" ").map(Number);
  const [[from, to], [start, end]] = [(await state(page)).points, await centres(page)];
  const scale = Math.hypot(end[0] - start[0], end[1] - start[1]) / Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [left, top] = [start[0] + (x - from[0]) * scale, start[1] + (y - from[1]) * scale];
  return { x: left, y: top, width: width * scale, height: height * scale };
}

/** Runs in the page. Hides the editing marks, and with `markup` the picture too, which that then stands in for. */
async function show({ x, y, width, height }, markup) {
  const stand = Object.assign(document.createElement("div"), { id: "stand-in" });
  stand.style.cssText = `position:fixed;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
  stand.innerHTML = `${markup}<style>
    #stand-in > :not(style), #stand-in figure > svg { display:block; width:100%; height:100% !important; margin:0 !important }
    ${markup ? "#board" : "through-line, #grid, #veil, #readout, #traced"} { opacity:0 !important }
  </style>`;
  document.querySelector("#stand-in")?.remove();
  document.body.append(stand);
  await stand.querySelector("img")?.decode();
}

/**
 * The pixels of `a` that stand out from the paper, and how many of those are unlike the same place in `b`.
 * Browsers move a box to whole pixels, which blends its edges anew, so a colour between its neighbours' is a match.
 */
function unmatched(a, b, { x, y, width, height }, paper) {
  const isAmong = (own, others, most) =>
    own.every(
      (level, k) => others.some((one) => one[k] >= level - most) && others.some((one) => one[k] <= level + most),
    );
  let [inked, missing] = [0, 0];
  for (let row = Math.ceil(y) + 1; row < y + height - 2; row++) {
    for (let column = Math.ceil(x) + 1; column < x + width - 2; column++) {
      const own = a.at(column, row);
      if (isAmong(own, [paper], 40)) continue;
      inked++;
      const around = [0, -1, 1].flatMap((dy) => [0, -1, 1].map((dx) => b.at(column + dx, row + dy)));
      if (!isAmong(own, around, 60)) missing++;
    }
  }
  return { inked, missing };
}

/** Each piece of markup, put where the picture is, must look as the picture does without its editing marks. */
export async function assertSameAsScreen(page, frame, ...markups) {
  const look = async (markup) => {
    await page.evaluate(show, frame, markup);
    await frames(page);
    return screenshot(page);
  };
  const screen = await look("");
  const paper = (await page.$eval("body", (body) => getComputedStyle(body).backgroundColor)).match(/\d+/g).map(Number);
  for (const markup of markups) {
    const exported = await look(markup);
    for (const { inked, missing } of [
      unmatched(screen, exported, frame, paper),
      unmatched(exported, screen, frame, paper),
    ]) {
      assert.ok(inked > 1000 && missing < 0.002 * inked, `${missing} of ${inked} differ: ${markup.slice(0, 60)}`);
    }
  }
  await page.$eval("#stand-in", (stand) => stand.remove());
}

/** Downloads the PNG. Gives its name, its size, the opacity of its top left pixel, and an `img` that shows it. */
export async function downloadedPng(page) {
  await page.$eval("#download-link", (link) => link.addEventListener("click", (event) => event.preventDefault()));
  await page.click("#share");
  await page.click("#download-png");
  await page.waitForSelector("#download-link[download$=png]");
  return page.$eval("#download-link", async (link) => {
    const bitmap = await createImageBitmap(await (await fetch(link.href)).blob());
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    const [size, cornerAlpha] = [[bitmap.width, bitmap.height], context.getImageData(0, 0, 1, 1).data[3]];
    return { name: link.download, size, cornerAlpha, img: `<img src="${link.href}">` };
  });
}
