// Moving a spline's knots and asking it questions, beside a smoothed path of paper.js.

import paper from "paper/dist/paper-core.js";
import { Spline } from "../../dist/index.js";
import { row, series } from "../measure.js";

/** Calls `visit` with a different knot and a new place for it each time. */
function wander(points, visit) {
  let step = 0;
  return () => {
    const index = (++step * 7919) % points.length;
    // Reading the old place from a million tuples would time the cache misses of the benchmark itself.
    return visit(index, [(index * 960) / points.length, (step * 37) % 499]);
  };
}

export function queries() {
  paper.setup([1, 1]);
  const [points, million] = [series(1000), series(1e6)];
  const smooth = (path) => (path.smooth({ type: "continuous" }), path);
  const freshPath = () => smooth(new paper.Path({ segments: points, insert: false }));
  const [spline, path] = [new Spline(points), freshPath()];
  const ourMove = (curve, knots) => wander(knots, (index, to) => curve.moveKnot(index, to));
  const move = ourMove(spline, points);
  const theirMove = wander(points, (index, to) => ((path.segments[index].point = to), smooth(path)));
  const nearest = (find) => wander(points, (_, to) => find(to));
  return [
    row("moveKnot, 1,000", "paper.js move and smooth", move, theirMove),
    row("moveKnot, 1,000,000", "itself at 1,000", ourMove(new Spline(million), million), move),
    row(
      "new Spline and length, 1,000",
      "paper.js",
      () => new Spline(points).length(),
      () => freshPath().length,
    ),
    row(
      "moveKnot and length, 1,000",
      "paper.js",
      () => (move(), spline.length()),
      () => theirMove().length,
    ),
    row(
      "length again, 1,000",
      "paper.js",
      () => spline.length(),
      () => path.length,
    ),
    row(
      "nearest, 1,000",
      "paper.js",
      nearest((to) => spline.nearest(to)),
      nearest((to) => path.getNearestLocation(to)),
    ),
  ];
}
