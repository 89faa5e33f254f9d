// Path text from tuples, beside d3.line() on the same tuples. Both strings are read.

import { curveCatmullRom, curveMonotoneX, curveNatural, line } from "d3-shape";
import { svgPath } from "../../dist/index.js";
import { svgPath as plainSvgPath } from "../../dist/js/index.js";
import { read, row, series, withCommas } from "../measure.js";

const PEERS = {
  natural: ["curveNatural", curveNatural],
  "catmull-rom": ["curveCatmullRom", curveCatmullRom],
  monotone: ["curveMonotoneX", curveMonotoneX],
};

function compare(name, ours, method, count) {
  const [peer, curve] = PEERS[method];
  const [points, draw, options] = [series(count), line().curve(curve), method === "natural" ? undefined : { method }];
  const work = `${name}, ${method}, ${withCommas(count)}`;
  return row(
    work,
    `d3 ${peer}`,
    () => read(ours(points, options)),
    () => read(draw(points)),
  );
}

export function text() {
  return [
    ...[4, 100, 10_000, 1_000_000].map((count) => compare("svgPath", svgPath, "natural", count)),
    ...["catmull-rom", "monotone"].map((method) => compare("svgPath", svgPath, method, 10_000)),
  ];
}

export function plainText() {
  const cases = [
    ["natural", 4],
    ["natural", 100],
    ["natural", 10_000],
    ["monotone", 100],
    ["monotone", 10_000],
  ];
  return cases.map(([method, count]) => compare("svgPath of throughline/js", plainSvgPath, method, count));
}

/** The microseconds that the first call in a page takes: ours, then d3's. */
export function firstCalls() {
  return [svgPath, line().curve(curveNatural)].map((draw) => {
    const [points, start] = [series(4), performance.now()];
    draw(points);
    return 1000 * (performance.now() - start);
  });
}
