// Real series for `trend`, from the npm package vega-datasets.

import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";

/** One column of a CSV file against its dates, in epoch milliseconds. */
export function column(file, name, isWanted = () => true) {
  const text = readFileSync(new URL(`../../node_modules/vega-datasets/data/${file}`, import.meta.url), "utf8");
  // A date such as "Jan 1 2000" would otherwise be read in the local time zone.
  const time = (date) => Date.parse(/^\d/.test(date) ? date : `${date} UTC`);
  return csvParse(text)
    .filter(isWanted)
    .map((row) => [time(row.date), Number(row[name])]);
}
