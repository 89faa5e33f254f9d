// Reads a function's table, as `src/function/lookup.rs` does. A lookup never crosses into wasm.

import { toNumber } from "../points.js";
import { TERMS } from "./table.js";

/** Buckets for each row. With more, fewer lookups have to choose between two rows. */
const BUCKETS_PER_ROW = 4;
/** Newton's method needs about 5 rounds. This many are enough even if each only halves the interval. */
const MAX_ROUNDS = 64;

/** How much the cubic at `at` has grown since t was 0. */
function rise(rows: Float64Array, at: number, t: number): number {
  return t * (rows[at + 1] + t * (rows[at + 2] + t * rows[at + 3]));
}

/** The derivative of the cubic at `at`. */
function rate(rows: Float64Array, at: number, t: number): number {
  return rows[at + 1] + t * (2 * rows[at + 2] + 3 * t * rows[at + 3]);
}

/** The t at which a rising cubic has grown by `offset`: Newton's method, kept inside a shrinking interval. */
function parameterAt(rows: Float64Array, at: number, offset: number): number {
  let t = 0;
  for (let round = 0, low = 0, high = 1; round < MAX_ROUNDS; round++) {
    const miss = rise(rows, at, t) - offset;
    if (Math.abs(miss) <= 4 * Number.EPSILON * offset) break;
    if (miss > 0) high = t;
    else low = t;
    const next = t - miss / rate(rows, at, t);
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

/** `seek` goes to an x, and `value` and `slope` then read each channel there. Nothing is allocated. */
export class Lookup {
  readonly #rows: Float64Array;
  readonly #rowSize: number;
  /** −1 if x descends, and otherwise 1. The table has x times this, which is called a key here. */
  readonly #direction: number;
  /** The keys of the first row and of the last. */
  readonly #low: number = 0;
  readonly #high: number = 0;
  /**
   * The keys are cut into buckets of equal width. A key in bucket `i` is in a row from `buckets[i]` to
   * `buckets[i + 1]`, so a search is short on even knots and no worse than binary on any.
   */
  readonly #buckets: Int32Array;
  readonly #bucketsPerUnit: number = 0;
  readonly #outside: number;
  readonly #period: number | undefined;
  /** Where the row of the present x starts. */
  #at = 0;
  #t = 0;
  /** How far x is beyond the ends. */
  #excess = 0;

  /** @param outside What the end's slope is multiplied by beyond it: 0, 1 or NaN. */
  constructor(rows: Float64Array, dimensions: number, direction: number, outside: number, period?: number) {
    const rowSize = (this.#rowSize = dimensions * TERMS);
    const count = rows.length / rowSize;
    const low = (this.#low = rows[0]);
    const density = (BUCKETS_PER_ROW * count) / ((this.#high = rows[rows.length - rowSize]) - low);
    const perUnit = (this.#bucketsPerUnit = density < Infinity ? density : 0);
    const buckets = (this.#buckets = new Int32Array(BUCKETS_PER_ROW * count + 2));
    for (let bucket = 0, row = 0; bucket < buckets.length; bucket++) {
      while (row + 1 < count && (rows[(row + 1) * rowSize] - low) * perUnit < bucket) row++;
      buckets[bucket] = row;
    }
    this.#rows = rows;
    this.#direction = direction;
    this.#outside = outside;
    this.#period = period;
  }

  seek(x: unknown): this {
    const rows = this.#rows;
    const low = this.#low;
    let key = (typeof x === "number" ? x : toNumber(x, "x")) * this.#direction;
    const high = this.#high;
    if (!(key >= low && key < high)) {
      const period = this.#period;
      if (!period || !Number.isFinite(key)) {
        this.#at = key < low ? 0 : rows.length - this.#rowSize;
        this.#t = period || Number.isNaN(key) ? NaN : 0;
        this.#excess = (key - rows[this.#at]) * this.#direction + this.#t;
        return this;
      }
      const wrapped = key - period * Math.floor((key - low) / period);
      // The seam belongs to the lap that it starts, whichever way rounding has gone.
      key = key === high || wrapped < low || wrapped >= high ? low : wrapped;
    }
    const bucket = ((key - low) * this.#bucketsPerUnit) | 0;
    let first = this.#buckets[bucket];
    for (let last = this.#buckets[bucket + 1]; first < last;) {
      const middle = (first + last + 1) >> 1;
      if (rows[middle * this.#rowSize] <= key) first = middle;
      else last = middle - 1;
    }
    const at = (this.#at = first * this.#rowSize);
    const offset = key - rows[at];
    this.#t = rows[at + 2] === 0 && rows[at + 3] === 0 ? offset / rows[at + 1] : parameterAt(rows, at, offset);
    this.#excess = 0;
    return this;
  }

  value(channel: number): number {
    const at = this.#at + (channel + 1) * TERMS;
    const slope = this.#excess === 0 ? 0 : this.slope(channel);
    return this.#rows[at] + (slope === 0 ? rise(this.#rows, at, this.#t) : slope * this.#excess);
  }

  slope(channel: number): number {
    const rows = this.#rows;
    const t = this.#t;
    const at = this.#at + (channel + 1) * TERMS;
    const run = rate(rows, this.#at, t);
    // At a handle of no length the curve stands still, and the second derivative has its direction.
    const slope = run === 0 && t === 0 ? rows[at + 2] / rows[this.#at + 2] : rate(rows, at, t) / run;
    const gain = this.#excess ? this.#outside : 1;
    return gain === 0 ? 0 : slope * gain * this.#direction + 0;
  }
}
