import assert from "node:assert/strict";
import { test } from "node:test";
import { coasts, onPage, scribble, wholePixels } from "../support/drawings.js";
import { byFitCurve, cases, ours, scorecard, TARGETS } from "../support/simplify-scorecard.js";

const segments = (all, fitter) => all.flatMap(fitter).length;

for (const [kind, targets] of Object.entries(TARGETS)) {
  test(`a fit looks like its truth, in no more segments than fit-curve's: ${kind}`, () => {
    const all = cases(kind);
    const means = scorecard(all, ours);
    for (const [measure, most] of Object.entries(targets))
      assert.ok(means[measure] <= most, `${measure} is ${means[measure]}`);
    assert.ok(segments(all, ours) <= segments(all, byFitCurve));
  });
}

test("the scorecard faults what the eye does in fit-curve's results", () => {
  const { bent, kinks } = scorecard(
    cases("pixels").filter((_, i) => i % 4 === 0),
    byFitCurve,
  );
  assert.ok(bent > 0.8 && kinks > 0.3, `bent is ${bent}, and kinks ${kinks}`);
});

test("strokes and coasts take at most 0.6 of fit-curve's segments", () => {
  const strokes = [1, 2, 3, 4].map((seed) => onPage(scribble(600, seed)));
  for (const lines of [strokes, strokes.map(wholePixels), coasts("110m", 6).map(onPage)]) {
    const all = lines.map((points) => ({ shape: { closed: false }, points, tolerance: 2 }));
    const share = segments(all, ours) / segments(all, byFitCurve);
    assert.ok(share <= 0.6, `${share} of them`);
  }
});
