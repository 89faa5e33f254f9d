import { core } from "../core.js";
import { kindOf, outOfRange, wrongType } from "../describe.js";
import { METHOD_ROWS } from "../generated/contract.js";
import { CURVE_OPTIONS, readChoice, readObject, readValue } from "../options.js";
import { isList, toNumber } from "../points.js";
import { readRequest, send } from "../request.js";
import type { Points } from "../types.js";
import { fillGaps } from "./gaps.js";
import { flatten, listOf, numbersOf, zip } from "./input.js";
import { Lookup } from "./lookup.js";
import { tabulate } from "./table.js";
import type { Interpolant, InterpolateOptions, ValueOfPoints, ValueOfValues, Values, Xs } from "./types.js";

const OWN_OPTIONS = ["dimensions", "gaps", "outside", "period"];
/** Each value of `outside`, and what it multiplies the end's slope by. */
const OUTSIDE = ["clamp", "linear", "missing"];
const OUTSIDE_GAINS = [0, 1, NaN];

/**
 * The curve as a function. The first coordinate of each point is x, and the rest are its value.
 *
 * @example
 * const tone = interpolate([[10, 0], [128, 150], [255, 255]], { method: "monotone" });
 * tone(128); // 150
 */
export function interpolate<const P extends Points, const D extends number = 2>(
  points: P,
  options?: InterpolateOptions<D>,
): Interpolant<ValueOfPoints<P, D>>;
/**
 * The function that has these values at these x. The values are numbers, tuples, or flat with as many for each x.
 *
 * @example
 * const pose = interpolate([0, 1, 2], [[0, 0, 0], [4, 1, 0], [0, 2, 5]], { period: 3 });
 * pose(4); // [4, 1, 0]
 */
export function interpolate<const V extends Values, const D extends number = 2>(
  xs: Xs,
  values: V,
  options?: InterpolateOptions<D>,
): Interpolant<ValueOfValues<V, D>>;
export function interpolate(points: unknown, second?: unknown, third?: unknown): Interpolant<unknown> {
  const hasValues = isList(second) || third !== undefined;
  const given = { ...readObject(hasValues ? third : second, "options", CURVE_OPTIONS, OWN_OPTIONS) };
  const methods = METHOD_ROWS.filter(({ takes }) => takes.includes("axis")).map(({ name }) => name);
  readChoice(given.method ?? methods[0], "method", methods);
  given.axis ??= "x";
  const outside = OUTSIDE_GAINS[readChoice(given.outside ?? "clamp", "outside", OUTSIDE)];
  const period = given.period === undefined ? undefined : readValue(given.period, "period", "number");
  if (period && given.outside) throw new TypeError("outside is not used with a period: give one of them");
  const [flat, dimensions] = hasValues ? zip(points, second, given) : flatten(points, given);
  given.dimensions = dimensions;
  const holes = fillGaps(flat, dimensions, given);
  const request = readRequest(flat, given, false);

  const results: Float64Array[] = [];
  const numbers = (channel: number, memory: Float64Array, start: number, length: number): void => {
    results[channel] = memory.slice(start, start + length);
  };
  core.use((engine) => {
    const length = send(engine, request);
    engine.finish(engine.begin({ numbers }).interpolate(length, dimensions, Number(period !== undefined), period ?? 0));
  });
  const axis = Number(given.axis === "y");
  const [first, last] = [flat[axis], flat[flat.length - dimensions + axis]];
  const direction = last < first ? -1 : 1;
  const rows = tabulate(results, dimensions, axis, direction, holes);
  const lookup = new Lookup(rows, dimensions - 1, direction, outside, period ?? 0);
  return functionOf(lookup, last < first ? [last, first] : [first, last]);
}

const numberOf = (x: unknown): number => (typeof x === "number" ? x : toNumber(x, "x"));

function functionOf(lookup: Lookup, domain: [number, number]): Interpolant<unknown> {
  const { channels } = lookup;
  const scratch = new Float64Array(channels);
  /** In V8, a store that has seen both plain and typed arrays is ten times slower, so plain ones have their own. */
  const intoPlain = (out: number[], x: unknown): number[] => {
    lookup.write(numberOf(x), scratch, 0);
    for (let k = 0; k < channels; k++) out[k] = scratch[k];
    return out;
  };
  return Object.assign(channels > 1 ? (x: unknown) => intoPlain([], x) : (x: unknown) => lookup.value(numberOf(x)), {
    domain,
    slope(x: unknown): number | number[] {
      const slopes: number[] = [];
      for (let k = 0; k < channels; k++) slopes.push(lookup.slope(numberOf(x), k));
      return channels > 1 ? slopes : slopes[0];
    },
    into<Out extends { length: number; [index: number]: number }>(out: Out, x: unknown): Out {
      if (Array.isArray(out)) intoPlain(out as number[], x);
      else if (out.length >= channels) lookup.write(numberOf(x), out, 0);
      else throw wrongType("out", `an array with room for ${channels}`, out);
      return out;
    },
    map(xs: unknown, out?: Float64Array): Float64Array {
      // Reading every x first means that an error leaves `out` alone, and that `out` may be `xs` itself.
      const all = numbersOf(listOf(xs, "xs"));
      const length = all.length * channels;
      out ??= channels > 1 ? new Float64Array(length) : all;
      if (kindOf(out) !== "Float64Array") throw wrongType("out", "a Float64Array", out);
      if (out.length !== length) throw outOfRange("the length of out", String(length), out.length);
      for (let i = 0; i < all.length; i++) lookup.write(all[i], out, i * channels);
      return out;
    },
  });
}
