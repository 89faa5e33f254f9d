// parsePoints beside d3-dsv, from text to the same tuples. Each row is [work, peer, our µs, peer's µs].

import assert from "node:assert/strict";
import { csvParseRows } from "d3-dsv";
import { parsePoints } from "../../dist/parse.js";
import { row, series } from "../measure.js";

const DAY = 86_400_000;

/** Rows are the quickest way through d3-dsv, since it then makes no objects. */
function compare(work, header, lines, readX = Number) {
  // Text that comes from a file is in one piece, which a joined string may not be.
  const text = Buffer.from(`${header}\n${lines.join("\n")}\n`).toString();
  const ours = () => parsePoints(text);
  const theirs = () => csvParseRows(text, (cells, i) => (i === 0 ? null : [readX(cells[0]), Number(cells[1])]));
  assert.deepEqual(ours(), theirs());
  return row(`parsePoints, ${work}, ${lines.length.toLocaleString("en")}`, "d3-dsv csvParseRows", ours, theirs);
}

export function reading() {
  const rounded = (count) => series(count).map(([x, y]) => `${x.toFixed(3)},${y.toFixed(3)}`);
  const dated = series(100_000).map(([, y], i) => `${new Date(i * DAY).toISOString().slice(0, 10)},${y.toFixed(2)}`);
  return [
    compare("3 decimals", "x,y", rounded(1000)),
    compare("3 decimals", "x,y", rounded(100_000)),
    compare("full precision", "x,y", series(100_000)),
    compare("dates", "date,price", dated, Date.parse),
  ];
}
