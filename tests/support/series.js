// Real series for `trend`, from the npm package vega-datasets.

import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";

/** A number, or a date in epoch milliseconds. A date such as "Jan 1 2000" would be read in the local time zone. */
const numberOf = (value) => (isNaN(value) ? Date.parse(/^\d/.test(value) ? value : `${value} UTC`) : Number(value));

/** One field of a CSV or JSON file against another, for the rows that have both. */
export function fields(file, x, y, isWanted = () => true) {
  const text = readFileSync(new URL(`../../node_modules/vega-datasets/data/${file}`, import.meta.url), "utf8");
  return (file.endsWith(".csv") ? csvParse(text) : JSON.parse(text))
    .filter((row) => isWanted(row) && row[x] !== null && row[y] !== null)
    .map((row) => [numberOf(row[x]), numberOf(row[y])]);
}

/** One column of a file against its dates. */
export const column = (file, name, isWanted) => fields(file, "date", name, isWanted);

/** The worldwide gross of 3,193 films by their budget. The x are skewed, and the scatter grows with them. */
export const films = () => fields("movies.json", "Production Budget", "Worldwide Gross");

/** Ten years of monthly unemployment in construction, which rises every winter. */
export const construction = () =>
  column("unemployment-across-industries.json", "rate", (row) => row.series === "Construction");

/** The deaths in each year from one kind of disaster. */
export const deaths = (kind) => fields("disasters.csv", "Year", "Deaths", (row) => row.Entity === kind);
