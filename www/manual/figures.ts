import type { ThroughLineElement } from "../../js/element/types.js";

/** Each slider sets its own panel's option, and the panels of a figure share their points. */
export function wireFigure(figure: Element): void {
  const curves = figure.querySelectorAll<ThroughLineElement>("through-line");
  for (const curve of curves) {
    curve.addEventListener("input", () => {
      for (const other of curves) other.points = curve.points;
    });
    const [slider, output] = [
      curve.parentElement?.querySelector("input"),
      curve.parentElement?.querySelector("output"),
    ];
    if (!slider || !output) continue;
    slider.addEventListener("input", () => {
      curve.setAttribute(slider.name, slider.value);
      output.value = slider.value;
    });
  }
}
