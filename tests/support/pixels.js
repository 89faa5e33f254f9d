// What a page really looks like, on screen or on paper.

import { execFileSync } from "node:child_process";
import { setUpBrowsers } from "../../scripts/setup/browsers.mjs";

/** `bytes` has `channels` to a pixel, row by row. `at` gives a pixel's red, green and blue. */
function image(bytes, width, height, channels) {
  function at(x, y) {
    const start = channels * (Math.floor(y) * width + Math.floor(x));
    return [...bytes.subarray(start, start + 3)];
  }
  return { width, height, at };
}

/** The page decodes its own screenshot, since Node cannot read a PNG. */
export async function screenshot(page) {
  async function decode(png) {
    const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const { width, height } = bitmap;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([context.getImageData(0, 0, width, height).data]));
    await new Promise((resolve) => (reader.onload = resolve));
    return [reader.result.split(",")[1], width, height];
  }
  const [pixels, width, height] = await page.evaluate(decode, Buffer.from(await page.screenshot()).toString("base64"));
  return image(Buffer.from(pixels, "base64"), width, height, 4);
}

/** The first sheet of the page, printed to A4. */
export async function printed(page) {
  setUpBrowsers("PDFTOPPM");
  const input = await page.pdf({ format: "A4" });
  const file = execFileSync(process.env.PDFTOPPM, ["-singlefile", "-r", "120"], { input, maxBuffer: 1e8 });
  const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(file.toString("latin1", 0, 30));
  return image(file.subarray(header.length), Number(width), Number(height), 3);
}

export const isGold = ([red, green, blue]) => red > 230 && green > 190 && green < 230 && blue < 60;

/** The topmost pixel of each small patch whose colour passes `test`. */
export function blobs({ width, height, at }, test, size = 30) {
  const found = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (test(at(x, y)) && found.every(([left, top]) => Math.hypot(x - left, y - top) > size)) found.push([x, y]);
    }
  }
  return found;
}
