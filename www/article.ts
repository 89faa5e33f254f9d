// The article's buttons and labels. Like any blog's script, it uses only the package's public interface.

import type { ThroughLineElement } from "../js/element/types.js";
import { trend } from "../js/fit.js";
import type { CurveOptions } from "../js/types.js";

function wireChoices(figure: Element, curve: ThroughLineElement): void {
  const buttons = figure.querySelectorAll("button");
  for (const button of buttons) {
    button.addEventListener("click", () => {
      curve.options = JSON.parse(button.dataset.options ?? "{}") as CurveOptions;
      for (const other of buttons) other.setAttribute("aria-pressed", String(other === button));
    });
  }
}

/** Names the knots P, and the handles Q and R in turn, which is their order along an open curve. */
function drawLabels(layer: Element, root: ShadowRoot): void {
  const origin = layer.getBoundingClientRect();
  const label = (mark: Element, letter: string, index: number): HTMLElement => {
    const { x, y, width, height } = mark.getBoundingClientRect();
    const text = document.createElement("span");
    text.className = letter === "P" ? "" : `segment-${index % 3}`;
    text.append(letter, Object.assign(document.createElement("sub"), { textContent: String(index) }));
    text.style.translate = `${x + width / 2 - origin.x}px ${y + height / 2 - origin.y}px`;
    return text;
  };
  layer.replaceChildren(
    ...Array.from(root.querySelectorAll("[part=knot]"), (knot, i) => label(knot, "P", i)),
    ...Array.from(root.querySelectorAll("[part=handle]"), (handle, i) => label(handle, "QR"[i % 2], i >> 1)),
  );
}

/** Made-up measurements: two bumps under noise that is the same on every visit. */
function noisyPoints(): [number, number][] {
  let state = 7;
  const noise = (): number => (state = (state * 48_271) % 0x7fff_ffff) / 0x4000_0000 - 1;
  return Array.from({ length: 240 }, (_, index) => {
    const x = 20 + (760 * index) / 239;
    const bump = (middle: number, width: number): number => Math.exp(-(((x - middle) / width) ** 2));
    return [x, 320 - 130 * bump(210, 90) - 230 * bump(560, 120) + 30 * (noise() + noise())];
  });
}

function wireTrend(figure: Element, curve: ThroughLineElement): void {
  const [slider, output] = [figure.querySelector("input"), figure.querySelector("output")];
  if (!slider || !output) return;
  const data = noisyPoints();
  figure.querySelector("path")?.setAttribute("d", data.map(([x, y]) => `M${x},${y}h0`).join(""));
  const draw = (wanted?: number): void => {
    const { points, options, detail } = trend(data, { detail: wanted });
    Object.assign(curve, { points, options });
    slider.valueAsNumber = Math.round(detail);
    output.value = `${slider.value}, on ${points.length} knots`;
  };
  slider.addEventListener("input", () => {
    draw(slider.valueAsNumber);
  });
  draw();
}

for (const figure of document.querySelectorAll("figure")) {
  const curve = figure.querySelector<ThroughLineElement>("through-line");
  const root = curve?.shadowRoot;
  if (!curve || !root) continue;
  wireChoices(figure, curve);
  if (figure.id === "trend") wireTrend(figure, curve);
  if (figure.hasAttribute("data-labelled")) {
    const layer = Object.assign(document.createElement("div"), { className: "labels", ariaHidden: "true" });
    curve.before(layer);
    const draw = (): void => {
      drawLabels(layer, root);
    };
    new MutationObserver(draw).observe(root, { subtree: true, childList: true, attributeFilter: ["cx", "cy"] });
    draw();
  }
}
