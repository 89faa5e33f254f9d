import assert from "node:assert/strict";
import { test } from "node:test";
import { KINDS, ownChoice, scores } from "../support/trend-scorecard.js";

for (const [name, kind] of Object.entries(KINDS)) {
  test(`the chosen detail is nearly the best one: ${name}`, () => {
    // A short series is quick, and its score varies most.
    const [[median, ninetieth]] = scores(kind, kind.count < 100 ? 60 : 20, [ownChoice]);
    assert.ok(median <= kind.most[0], `the median score is ${median}`);
    assert.ok(ninetieth <= kind.most[1], `the 90th percentile is ${ninetieth}`);
  });
}
