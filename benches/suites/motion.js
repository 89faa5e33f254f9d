// A spline in a frame loop, beside three.js. Each row is [work, peer, our µs, peer's µs, note].

import { CatmullRomCurve3, Vector3 } from "three";
import { Spline } from "../../dist/index.js";
import { median, race, row, series, withCommas } from "../measure.js";

const KNOTS = 200;
/** The same curve as three.js's default, apart from its two end segments. */
const CENTRIPETAL = { method: "catmull-rom" };

/** A track that wanders in space, with steps of uneven length. */
function track() {
  let [seed, at] = [7, new Vector3()];
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  return Array.from({ length: KNOTS }, () => (at = new Vector3(random() + 0.3, random(), random()).add(at)));
}

/** A noisy series, with a hairpin at nearly every knot. Those are the hardest places to measure. */
function hairpins() {
  return series(KNOTS).map(([x, y], i) => new Vector3(x, y, 20 * Math.sin(i / 9)));
}

/** The range of speeds along a curve, as multiples of the median. `pointAt` takes a share of the length. */
function speedError(pointAt) {
  const speeds = Array.from({ length: 5000 }, (_, i) => {
    // The step is so short that its chord is as long as its arc, even in a hairpin.
    const [a, b] = [0, 1e-8].map((step) => pointAt((i + 0.5) / 5000 + step));
    return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
  });
  const times = (speed) => (speed / median(speeds)).toFixed(3);
  return `${times(Math.min(...speeds))} to ${times(Math.max(...speeds))}`;
}

/** Calls `visit` with shares of the length that jump about, so that neither side gains from the last call. */
function scattered(visit) {
  let share = 0;
  return () => visit((share = (share + 0.6180339887) % 1));
}

function compare(name, points) {
  const [ours, theirs] = [new Spline(points, CENTRIPETAL), new CatmullRomCurve3(points)];
  const length = ours.length();
  const [ourPoint, theirPoint] = [(share) => ours.atLength(share * length), (share) => theirs.getPointAt(share)];
  const note = `Speed over its median: ours ${speedError(ourPoint)}, theirs ${speedError(theirPoint)}`;
  const samples = (count) =>
    row(
      `sample(${withCommas(count)}), ${name}`,
      "three.js getSpacedPoints",
      () => ours.sample(count),
      () => theirs.getSpacedPoints(count - 1),
      note,
    );
  return [
    row(`atLength, ${name}`, "three.js getPointAt", scattered(ourPoint), scattered(theirPoint), note),
    samples(200),
    samples(2000),
  ];
}

/** Both sides have measured their curve before they are timed, except in the last row. */
export function motion() {
  const points = track();
  const first = race(
    () => new Spline(points, CENTRIPETAL).sample(1000),
    () => new CatmullRomCurve3(points).getSpacedPoints(999),
  );
  return [
    ...compare("3-D track of 200", points),
    ...compare("200 hairpins", hairpins()),
    ["new Spline and sample(1,000), 3-D track of 200", "three.js, the same", ...first],
  ];
}

/** Grows a live series by 1,000 points, and takes them off again so that every batch starts alike. */
function appending(count) {
  const spline = new Spline(series(count), { method: "monotone" });
  return () => {
    for (let i = 0; i < 1000; i++) spline.insertKnot(count + i, [960 + i / 100, (i * 37) % 499]);
    for (let i = 999; i >= 0; i--) spline.removeKnot(count + i);
  };
}

export function growing() {
  const points = series(1000);
  const refit = () => new Spline(points, { method: "monotone" });
  const [small, large, fresh] = race(appending(1000), appending(1e6), refit);
  return [
    ["Append or remove the last knot, 1,000", "a new Spline", small / 2000, fresh],
    ["Append or remove the last knot, 1,000,000", "itself at 1,000", large / 2000, small / 2000],
  ];
}
