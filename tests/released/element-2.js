// A page written against the second release, commit 39acbb7. It uses every attribute word, property, part and key
// that the release added to <through-line>. `element-2.json` holds what that commit gave. Never change either.

const SALES = 'points="2019,31 2020,18 2021,24 2022,39 2023,42" method="monotone"';
const DAYS = 'points="1704067200000,10 1709251200000,30 1714521600000,15" method="monotone"';
const row = (count, gap) => Array.from({ length: count }, (_, i) => [20 + i * gap, 200 + (i % 2) * gap]).join(" ");
const FIGURES = {
  "y-up": 'points="60,60 220,300 420,300 700,240" scale="y-up"',
  stretch: `${SALES} scale="stretch"`,
  chart: `${SALES} scale="y-up stretch" show="axes" readonly aria-label="Sales by year"`,
  "chart in a viewbox": `${SALES} scale="y-up, stretch" show="axes handles" viewbox="2018 0 6 50"`,
  dates: `${DAYS} scale="y-up stretch dates" show="axes"`,
  "numbers as SVG writes them": 'points="10-5 90.5.5 200+40"',
  dotted: `points="${row(40, 8)}" viewbox="0 0 800 400"`,
  unmarked: `points="${row(300, 2)}" viewbox="0 0 800 400"`,
  "unknown scale": `${SALES} scale="log"`,
};

export const BODY = `<!doctype html><script src="throughline.js"></script><body style="margin:0">
  <script>heard = []; for (const type of ["input", "change"]) addEventListener(type, () => heard.push(type));</script>
  <through-line id="edited" ${DAYS} scale="y-up stretch dates" show="axes" style="width:800px"></through-line>
  <through-line id="named" ${SALES} readonly>Sales <b>fell</b> in 2020.</through-line>
  ${Object.values(FIGURES)
    .map((attributes) => `<through-line class="figure" ${attributes} style="width:800px"></through-line>`)
    .join("")}`;

/** Runs in the page. Places on screen are relative to the element, in whole pixels. */
function describe(element) {
  const { shadowRoot } = element;
  const box = element.getBoundingClientRect();
  const centre = (part) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    return [Math.round(x + width / 2 - box.x), Math.round(y + height / 2 - box.y)];
  };
  const knots = Array.from(shadowRoot.querySelectorAll("[part~=knot]"));
  return {
    knots: knots.slice(0, 5).map(centre),
    knotCount: knots.length,
    radius: getComputedStyle(knots[0]).r,
    width: getComputedStyle(shadowRoot.querySelector("[part~=segment]")).strokeWidth,
    labels: Array.from(shadowRoot.querySelectorAll("[part~=axis] text"), (text) => text.textContent),
    name: shadowRoot.querySelector("[role=img]")?.getAttribute("aria-label"),
    height: Math.round(box.height),
    hasAlert: shadowRoot.querySelector("[role=alert]") !== null,
  };
}

export async function run(page) {
  const results = {};
  results.global = await page.evaluate(() => {
    const spline = new window.throughline.Spline([0, 0, 0, 6, 0, 0], { dimensions: 3 });
    spline.insertKnot(1, [3, 3, 3]);
    return [spline.pointCount, spline.at(1).z];
  });
  for (const [i, figure] of (await page.$$(".figure")).entries()) {
    results[Object.keys(FIGURES)[i]] = await figure.evaluate(describe);
  }
  results.name = (await page.$eval("#named", describe)).name;

  const element = await page.$("#edited");
  const step = async (name, work) => {
    await work();
    const heard = await page.evaluate(() => [...new Set(window.heard.splice(0))]);
    results[name] = { heard, ...(await element.evaluate(({ points, options, at }) => ({ points, options, at }))) };
  };
  const [x, y] = (await element.evaluate(describe)).knots[1];
  await step("drag", async () => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 40, y + 90, { steps: 3 });
    await page.mouse.up();
  });
  for (const key of ["ArrowUp", "c", "PageDown", "ArrowLeft", "Home", "]"]) {
    await step(key, () => page.keyboard.press(key));
  }
  const script = (name, work) => step(name, () => element.evaluate(work));
  await script("set at", (element) => void (element.at = { 1: { smoothness: 0.5 } }));
  await script("set at as text", (element) => void (element.at = '{"2":{"handleIn":[-9e8,0]}}'));
  await script("set options", (element) => void (element.options = { axis: "x" }));
  await step("edit again", () => page.keyboard.press("c"));
  await script("set the same options", (element) => void (element.options = { axis: "x" }));
  await script("set fewer points", (element) => void (element.points = "0,0 86400000,5"));
  return results;
}
