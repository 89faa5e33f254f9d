import assert from "node:assert/strict";
import { test } from "node:test";
import { trend } from "throughline/fit";
import { boxOf } from "../support/drawings.js";
import { column, construction, deaths, fields, films } from "../support/series.js";
import { across, functionOf } from "../support/trend-scorecard.js";
import { near, pairs } from "../support/values.js";

const PARTLY_COUNTED = Array.from({ length: 90 }, (_, i) => [i, i === 89 ? 20 : 100 + i / 3 + 5 * Math.sin(i * i)]);

// The bounds are model-labelled, from pictures of each series at many details.
for (const [name, series, least, most] of [
  ["films' gross by budget", films, 2, 8],
  ["a last day that is partly counted", () => PARTLY_COUNTED, 2, 2.5],
  ["carbon dioxide under its seasons", () => fields("co2-concentration.csv", "Date", "CO2"), 3, 60],
  ["unemployment under its seasons", construction, 4.5, 11],
  ["Seattle's temperatures", () => column("seattle-weather.csv", "temp_max"), 22, 32],
  ["the S&P 500", () => column("sp500.csv", "price"), 13, 22],
  ["global temperatures", () => fields("global-temp.csv", "year", "temp"), 5, 9],
  ["cars' mileage by horsepower", () => fields("cars.json", "Horsepower", "Miles_per_Gallon"), 5, 9],
]) {
  test(`the detail of ${name} is from ${least} to ${most}, in any order and units`, () => {
    const points = series();
    const { detail } = trend(points);
    assert.ok(detail >= least && detail <= most, `detail ${detail}`);
    assert.equal(trend(points.map(([x, y]) => [x / 7 - 3, 32 - 1.8 * y]).reverse()).detail, detail);
  });
}

test("a range keeps counts of deaths from going below zero", () => {
  for (const [kind, detail] of [["Drought"], ["Epidemic"], ["Epidemic", 20], ["Flood", 30]]) {
    const points = deaths(kind);
    const [free, held] = [undefined, [0, null]].map((range) => trend(points, { detail, range }));
    const lowest = (result) => Math.min(...across(result.points, 500).map(functionOf(result))) / boxOf(points).height;
    assert.ok(lowest(free) < -0.005, `${kind} is above zero without a range`);
    assert.ok(lowest(held) > -0.0005, `${kind} goes down to ${lowest(held)} of its height`);
    assert.ok(held.points.every(([, y]) => y >= 0));
    assert.equal(held.detail, free.detail);
  }
});

test("either end of a range may be open, and a curve that is inside is unchanged", () => {
  const falling = pairs("0,9 1,1 2,0 3,0");
  const line = (range) => trend(falling, { detail: 2, range }).points;
  near(line([0, null]), pairs(`0,${87 / 14} 3,0`), 1e-3);
  near(line([null, 5]), pairs(`0,5 3,${5 - 87 / 14}`), 1e-3);
  for (const range of [[null, null], [-Infinity, Infinity], [-2, 7], undefined]) assert.deepEqual(line(range), line());
});

test("flat points may say that they are 2-D", () => {
  const flat = [2, 3, 0, 0, 1, 3];
  assert.deepEqual(trend(flat, { dimensions: 2 }), trend(flat));
});

test("a bad range or number of dimensions is refused by name", () => {
  for (const [options, name, message] of [
    [{ range: 0 }, "TypeError", /^range must be an array of a low and a high, not 0/],
    [{ range: null }, "TypeError", /^range must be an array of a low and a high, not null/],
    [{ range: [0] }, "TypeError", /^range must be an array of a low and a high, not an array of 1/],
    [{ range: ["0", null] }, "TypeError", /^range\[0\] must be a number or null, not "0"/],
    [{ range: [0, undefined] }, "TypeError", /^range\[1\] must be a number or null, not undefined/],
    [{ range: [0, NaN] }, "RangeError", /^range\[1\] must be a number or null, not NaN/],
    [{ range: [2, 1] }, "RangeError", /^range must be two numbers in order, low and then high/],
    [{ range: [Infinity, null] }, "RangeError", /^range must be open to some y/],
    [{ dimensions: 3 }, "RangeError", /^dimensions must be 2, not 3/],
    [{ dimensions: "2" }, "TypeError", /^dimensions must be a number/],
  ]) {
    assert.throws(() => trend(pairs("0,0 1,1"), options), { name, message });
  }
});
