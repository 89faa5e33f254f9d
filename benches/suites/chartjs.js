// The Chart.js plugin beside Chart.js's own monotone curve. An update has new data, and ends with the canvas painted.

import Chart from "chart.js/auto";
import { throughline } from "../../dist/chartjs.js";
import { row, series } from "../measure.js";

function updater(layers, count, plugins, cubicInterpolationMode) {
  const canvas = Object.assign(document.body.appendChild(document.createElement("canvas")), {
    width: 960,
    height: 500,
  });
  const noise = series(2 * layers * count);
  const dataOf = (set) =>
    Array.from({ length: count }, (_, x) => ({ x, y: Math.max(0, noise[set * count + x][1] - 150) }));
  const sets = Array.from({ length: 2 * layers }, (_, set) => dataOf(set));
  const datasets = Array.from({ length: layers }, () => ({
    data: [],
    cubicInterpolationMode,
    pointRadius: 0,
    borderWidth: 1,
  }));
  const scales = { x: { type: "linear" }, y: { stacked: layers > 1 } };
  const chart = new Chart(canvas, {
    type: "line",
    data: { datasets },
    options: { animation: false, responsive: false, scales },
    plugins,
  });
  let turn = 0;
  return (isPainted) => {
    turn = 1 - turn;
    datasets.forEach((dataset, i) => (dataset.data = sets[2 * i + turn]));
    chart.update();
    if (isPainted) chart.ctx.getImageData(0, 0, 1, 1);
    // Throws away the drawing that is waiting to be painted.
    else chart.ctx.reset();
  };
}

export function updates() {
  const cases = { "one line of 10,000": [1, 10_000], "a stack of 5 × 2,000": [5, 2000] };
  return Object.entries(cases).flatMap(([name, size]) => {
    const [ours, theirs] = [updater(...size, [throughline]), updater(...size, [], "monotone")];
    return [true, false].map((isPainted) =>
      row(
        `Chart.js update, ${name}${isPainted ? "" : ", script only"}`,
        "its own monotone",
        () => ours(isPainted),
        () => theirs(isPainted),
      ),
    );
  });
}
