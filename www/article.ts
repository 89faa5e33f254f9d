// The article's buttons and labels. Like any blog's script, it uses only the element's public interface.

import type { ThroughLineElement } from "../js/element/types.js";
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

for (const figure of document.querySelectorAll("figure")) {
  const curve = figure.querySelector<ThroughLineElement>("through-line");
  const root = curve?.shadowRoot;
  if (!curve || !root) continue;
  wireChoices(figure, curve);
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
