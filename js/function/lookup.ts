// Reads a function's table, as `src/function/lookup.rs` does, so that a lookup never crosses into wasm.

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
function solveCubic(rows: Float64Array, at: number, offset: number): number {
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

/** The t at which the row's x is `key`. */
function parameterOf(rows: Float64Array, at: number, key: number): number {
  const offset = key - rows[at];
  return rows[at + 2] === 0 && rows[at + 3] === 0 ? offset / rows[at + 1] : solveCubic(rows, at, offset);
}

/**
 * Reads the values at an x, with no allocation. The members are not `#private`, which made a lookup about a
 * quarter slower in V8.
 */
export class Lookup {
  private readonly rowSize: number;
  /** The keys of the first row and of the last. */
  private readonly low: number = NaN;
  private readonly high: number = NaN;
  /**
   * The keys are cut into buckets of equal width. A key in bucket `i` is in a row from `buckets[i]` to
   * `buckets[i + 1]`, so a search is short on even knots and no worse than binary on any.
   */
  private readonly buckets: Int32Array;
  private readonly bucketsPerUnit: number = NaN;

  /**
   * @param direction −1 if x descends, and otherwise 1. The table has x times this, which is called a key here.
   * @param outside What the end's slope is multiplied by beyond it: 0, 1 or NaN.
   * @param period 0 if there is none.
   */
  constructor(
    private readonly rows: Float64Array,
    readonly channels: number,
    private readonly direction: number,
    private readonly outside: number,
    private readonly period: number,
  ) {
    const rowSize = (this.rowSize = (channels + 1) * TERMS);
    const count = rows.length / rowSize;
    const low = (this.low = rows[0]);
    const density = (BUCKETS_PER_ROW * count) / ((this.high = rows[rows.length - rowSize]) - low);
    const perUnit = (this.bucketsPerUnit = density < Infinity ? density : 0);
    const buckets = (this.buckets = new Int32Array(BUCKETS_PER_ROW * count + 2));
    for (let bucket = 0, row = 0; bucket < buckets.length; bucket++) {
      while (row + 1 < count && (rows[(row + 1) * rowSize] - low) * perUnit < bucket) row++;
      buckets[bucket] = row;
    }
  }

  /** The first channel's value. */
  value(x: number): number {
    const key = this.keyOf(x);
    if (!(key >= this.low && key < this.high)) return this.valueOutside(key, 0);
    const { rows } = this;
    const at = this.find(key);
    return rows[at + TERMS] + rise(rows, at + TERMS, parameterOf(rows, at, key));
  }

  /** Writes every channel's value, from `to` on. `out` must be a typed array: see `functionOf`. */
  write(x: number, out: Record<number, number>, to: number): void {
    const { rows, channels } = this;
    const key = this.keyOf(x);
    if (key >= this.low && key < this.high) {
      let at = this.find(key);
      const t = parameterOf(rows, at, key);
      for (let k = 0; k < channels; k++) out[to + k] = rows[(at += TERMS)] + rise(rows, at, t);
    } else {
      for (let k = 0; k < channels; k++) out[to + k] = this.valueOutside(key, k);
    }
  }

  slope(x: number, channel: number): number {
    return this.slopeAt(this.keyOf(x), channel) * this.direction + 0;
  }

  private keyOf(x: number): number {
    const key = x * this.direction;
    return this.period === 0 ? key : this.wrap(key);
  }

  private wrap(key: number): number {
    const { low, high, period } = this;
    if (key >= low && key < high) return key;
    const wrapped = key - period * Math.floor((key - low) / period);
    // The seam belongs to the lap that it starts, whichever way rounding has gone.
    return key === high || wrapped < low || wrapped >= high ? low : wrapped;
  }

  /** Where the row of a key from `low` to `high` starts. */
  private find(key: number): number {
    const { rows, rowSize, buckets } = this;
    const bucket = ((key - this.low) * this.bucketsPerUnit) | 0;
    let first = buckets[bucket];
    for (let last = buckets[bucket + 1]; first < last;) {
      const middle = (first + last + 1) >> 1;
      if (rows[middle * rowSize] <= key) first = middle;
      else last = middle - 1;
    }
    return first * rowSize;
  }

  /** Where the row of the nearer end starts. */
  private endOf(key: number): number {
    return key < this.low ? 0 : this.rows.length - this.rowSize;
  }

  private valueOutside(key: number, channel: number): number {
    const at = this.endOf(key);
    const slope = key === this.high ? 0 : this.slopeAt(key, channel);
    return this.rows[at + (channel + 1) * TERMS] + (slope === 0 ? 0 : slope * (key - this.rows[at]));
  }

  /** The derivative by the key. */
  private slopeAt(key: number, channel: number): number {
    const { rows } = this;
    const isInside = key >= this.low && key <= this.high;
    const gain = isInside ? 1 : Number.isNaN(key) ? NaN : this.outside;
    if (gain === 0) return 0;
    const at = isInside ? this.find(key) : this.endOf(key);
    const t = isInside ? parameterOf(rows, at, key) : 0;
    const [own, run] = [at + (channel + 1) * TERMS, rate(rows, at, t)];
    // At a handle of no length the curve stands still, and the second derivative has its direction.
    return gain * (run === 0 && t === 0 ? rows[own + 2] / rows[at + 2] : rate(rows, own, t) / run);
  }
}
