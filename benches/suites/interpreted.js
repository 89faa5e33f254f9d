// What a React Native app would call, beside d3. There the name "throughline" leads to the plain build.

import { curveMonotoneX, curveNatural, line } from "d3-shape";
import { curveThrough, svgPath } from "throughline";
import { read, row, series, withCommas } from "../measure.js";

export function interpreted() {
  const twins = [
    ["natural", "d3 curveNatural", curveNatural],
    ["monotone", "d3 curveMonotoneX", curveMonotoneX],
  ];
  return twins.flatMap(([method, peer, curve]) =>
    [12, 100, 1000].flatMap((count) => {
      const [points, options, theirs] = [series(count), { method }, line().curve(curve)];
      const draws = {
        svgPath: (points) => svgPath(points, options),
        "d3.line with curveThrough": line().curve(curveThrough(options)),
      };
      return Object.entries(draws).map(([name, ours]) => {
        if (ours(points) !== theirs(points)) throw new Error(`${name} and ${peer} draw different paths`);
        return row(
          `${name}, ${method}, ${withCommas(count)}`,
          peer,
          () => read(ours(points)),
          () => read(theirs(points)),
        );
      });
    }),
  );
}
