// A page written against the first release, commit 89afc67. It uses every attribute, property, event, part and
// custom property of <through-line>. `element.json` holds what that commit gave. Never change either.

const POINTS = 'points="60,60 220,300 420,300 700,240"';
const FIGURES = [
  POINTS,
  `${POINTS} viewbox="0 0 800 400" show="handles curvature polyline"`,
  `${POINTS} method="hobby" tension="1.5" closed smoothness="0.8"`,
  `${POINTS} method="catmull-rom" alpha="1" tension="9" closed="false" readonly`,
  `${POINTS} axis="x" at='{"1":{"corner":true},"2":{"handleOut":[40,-30],"smoothness":0.5}}'`,
  `points="[[0,0],[300,100],[100,200]]" method="monotone" axis="y"`,
  `points="1700000000000,1 1700086400000,3 1700172800000,2" method="monotone"`,
  `${POINTS} method="basis"`,
];
const STYLE = `--through-line-color-1: rgb(1, 1, 1); --through-line-color-2: rgb(2, 2, 2); --through-line-color-3: rgb(3, 3, 3);
  --through-line-width: 7px; --through-line-knot-color: rgb(4, 4, 4); --through-line-knot-outline: rgb(5, 5, 5);
  --through-line-knot-radius: 11px; --through-line-guide-color: rgb(6, 6, 6); --through-line-comb-color: rgb(7, 7, 7);
  --through-line-focus-color: rgb(8, 8, 8)`;

export const BODY = `<!doctype html><script src="throughline.js"></script><body style="margin:0">
  <script>heard = []; for (const type of ["input", "change"]) addEventListener(type, () => heard.push(type));</script>
  <through-line id="edited" ${POINTS} viewbox="0 0 800 400" show="handles curvature" style="width:800px; ${STYLE}">Text</through-line>
  <through-line id="plain" ${POINTS} style="width:800px; --through-line-color: rgb(9, 9, 9)"></through-line>
  ${FIGURES.map((attributes) => `<through-line class="figure" ${attributes} style="width:800px"></through-line>`).join("")}`;

/** Runs in the page. Places on screen are relative to the element, in whole pixels. */
function describe(element) {
  const { points, options, path, shadowRoot } = element;
  const box = element.getBoundingClientRect();
  const parts = (name) => Array.from(shadowRoot.querySelectorAll(`[part~=${name}]`));
  const centre = (part) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    return [Math.round(x + width / 2 - box.x), Math.round(y + height / 2 - box.y)];
  };
  const [knots, handles] = [parts("knot").map(centre), parts("handle").map(centre)];
  const hasAlert = shadowRoot.querySelector("[role=alert]") !== null;
  return {
    points,
    options,
    path,
    knots,
    handles,
    segments: parts("segment").length,
    height: Math.round(box.height),
    hasAlert,
  };
}

/** Runs in the page. Gives which of the test's colours are painted, and the sizes of a stroke and a knot. */
function paint({ shadowRoot }) {
  const styles = Array.from(shadowRoot.querySelectorAll("svg *"), (node) => getComputedStyle(node));
  const colours = styles
    .flatMap(({ fill, stroke }) => [fill, stroke])
    .filter((colour) => /^rgb\((\d), \1, \1\)$/.test(colour));
  const { strokeWidth } = getComputedStyle(shadowRoot.querySelector("[part~=segment]"));
  const { r } = getComputedStyle(shadowRoot.querySelector("[part~=knot]"));
  return [[...new Set(colours)].filter((colour) => colour !== "rgb(0, 0, 0)").sort(), strokeWidth, r];
}

export async function run(page) {
  const results = { global: await page.evaluate(() => window.throughline.svgPath([0, 0, 3, 3, 6, 0])) };
  for (const [i, figure] of (await page.$$(".figure")).entries()) results[FIGURES[i]] = await figure.evaluate(describe);
  results.paint = [await page.$eval("#edited", paint), await page.$eval("#plain", paint)];

  const element = await page.$("#edited");
  const step = async (name, work) => {
    await work();
    const heard = await page.evaluate(() => [...new Set(window.heard.splice(0))]);
    const { points, options, path } = await element.evaluate(describe);
    results[name] = { heard, points, options, path };
  };
  await step("drag", async () => {
    await page.mouse.move(220, 300);
    await page.mouse.down();
    await page.mouse.move(240, 200, { steps: 3 });
    await page.mouse.up();
  });
  for (const key of ["ArrowRight", "c", "[", "Enter", "Delete"]) await step(key, () => page.keyboard.press(key));
  await step("undo", async () => {
    await page.keyboard.down("Control");
    await page.keyboard.press("z");
    await page.keyboard.up("Control");
  });
  const script = (name, work) => step(name, () => element.evaluate(work));
  await script(
    "set points",
    (element) =>
      void (element.points = [
        { x: 9, y: 9 },
        { x: 90, y: 40 },
        { x: 200, y: 9 },
      ]),
  );
  await script(
    "set options",
    (element) => void (element.options = { method: "spencer", tension: 0.2, at: { 1: { smoothness: 2 } } }),
  );
  await script("set attribute", (element) => element.setAttribute("closed", ""));
  await script("set points as text", (element) => void (element.points = "0,0 50,80 100,0"));
  await script("remove attribute", (element) => element.removeAttribute("closed"));
  return results;
}
