// What TypeScript must accept and refuse of the Chart.js plugin.

import { Chart, type ChartConfiguration, type ChartOptions } from "chart.js";
import { throughline, type ThroughlineOptions } from "throughline/chartjs";

const hobby: ThroughlineOptions = { method: "hobby", tension: 1.2 };

Chart.register(throughline);
export const line: ChartConfiguration<"line"> = {
  type: "line",
  data: {
    datasets: [
      { data: [1, 2], throughline: hobby },
      { data: [2, 1], throughline: false },
    ],
  },
  options: { plugins: { throughline: { smoothness: 0.8, at: { 1: { corner: true } } } } },
  plugins: [throughline],
};
export const mixed = new Chart("canvas", { type: "bar", data: { datasets: [] }, plugins: [throughline] });
export const off: ChartOptions<"line"> = { plugins: { throughline: false } };
// @ts-expect-error There is no such method.
export const misspelt: ChartOptions<"line"> = { plugins: { throughline: { method: "hoby" } } };
