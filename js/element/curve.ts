// The element's curve: what the page has asked for, and the last request that was good.

import { CURVE_OPTIONS, KNOT_COUNT, PARAMETERS } from "../generated/contract.js";
import { type Given, readObject } from "../options.js";
import { inspect, writePoints } from "../points.js";
import { methodOf, readRecord, recordLength } from "../record.js";
import { readRequest, writeRequest } from "../request.js";
import type { CurveOptions, Point } from "../types.js";
import { readOption, readPointsText } from "./attributes.js";
import { fingerprint } from "./fingerprint.js";

/** The options that decide which row of the table of methods is meant. */
const CHOOSERS = ["method", ...PARAMETERS.map(({ name }) => name)];

type Checker = (curve: Float64Array) => string | undefined;

/** What reading a value gave: the value, or the error to show in its place. */
type Reading<T> = () => T;

/** Reads a value at once, since its owner may change it later, and keeps any error for when it is used. */
function readNow<T>(read: () => T): Reading<T> {
  try {
    const value = read();
    return () => value;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

export class Curve {
  /** Options, then coordinates, as Rust reads them. */
  good: Float64Array = Float64Array.from(methodOf({}).head);
  #points: Reading<Float64Array> = () => new Float64Array();
  #options = new Map<string, Reading<unknown>>();
  /** The number of points that the user's corners and pins belong to, if `at` holds any edits. */
  #editedCount: number | undefined;
  /**
   * What the properties `options` and `at` were last set to, unless something else has since overruled them.
   * Frameworks set them on every render, which must not undo the user's corners and pins.
   */
  readonly #lastSet = new Map<"options" | "at", string | undefined>();

  setPoints(value: unknown): void {
    this.#points = readNow(() => {
      const points = typeof value === "string" ? readPointsText(value) : (value ?? []);
      const form = inspect(points, undefined, true);
      const flat = new Float64Array(2 * form.count);
      writePoints(points as ArrayLike<unknown>, form, flat, 0);
      if (form.count !== (this.#editedCount ?? form.count)) this.setAttribute("at", null);
      return flat;
    });
  }

  setAttribute(name: string, text: string | null): void {
    this.#lastSet.delete("options");
    if (name === "at") this.#lastSet.delete("at");
    this.#setOption(name, () => (text === null ? undefined : readOption(name, text)));
  }

  setAt(value: unknown): void {
    if (this.#isRepeat("at", value)) return;
    this.#setOption("at", () => (typeof value === "string" ? readOption("at", value) : (value ?? undefined)));
  }

  setOptions(value: unknown): void {
    if (this.#isRepeat("options", value)) return;
    this.#lastSet.delete("at");
    const given = readNow(() => readObject(value, "options", CURVE_OPTIONS));
    for (const name of CURVE_OPTIONS) this.#setOption(name, () => given()[name]);
  }

  #setOption(name: string, read: () => unknown): void {
    if (name === "at") this.#editedCount = undefined;
    this.#options.set(name, readNow(read));
  }

  /** Notes the value of a property, and gives whether it was the same last time. */
  #isRepeat(name: "options" | "at", value: unknown): boolean {
    const [before, now] = [this.#lastSet.get(name), fingerprint(value)];
    this.#lastSet.set(name, now);
    return now !== undefined && now === before;
  }

  /** Makes what was asked for the good curve, or throws the reason why not. */
  accept(faultIn: Checker): void {
    try {
      const read = (name: string): unknown => this.#options.get(name)?.();
      const { takes } = methodOf(Object.fromEntries(CHOOSERS.map((name) => [name, read(name)])));
      const used = ["method", "smoothness", "at", ...takes];
      this.#take(Object.fromEntries(used.map((name) => [name, read(name)])), faultIn);
    } catch (error) {
      // With no curve to keep, good points are drawn by the defaults, whichever attribute came first.
      if (this.coordinates.length === 0) this.#take({}, faultIn);
      throw error;
    }
  }

  #take(given: Given, faultIn: Checker): void {
    const request = readRequest(this.#points(), given, true);
    const curve = new Float64Array(request.length);
    writeRequest(request, curve, 0);
    const fault = faultIn(curve);
    if (fault !== undefined) throw new RangeError(fault);
    this.good = curve;
  }

  /** Takes over the user's edits, so that later changes by the page build on them. */
  adopt(edited: Float64Array): void {
    const isRestyled = edited.subarray(0, KNOT_COUNT).some((value, i) => value !== this.good[i]);
    this.good = edited;
    const { options, coordinates } = this;
    if (isRestyled) this.setOptions(options);
    this.#options.set("at", () => options.at);
    this.#points = () => coordinates;
    this.#editedCount = coordinates.length / 2;
  }

  get coordinates(): Float64Array {
    return this.good.subarray(recordLength(this.good));
  }

  get points(): Point[] {
    const flat = this.coordinates;
    return Array.from({ length: flat.length / 2 }, (_, i) => ({ x: flat[2 * i], y: flat[2 * i + 1] }));
  }

  /** The method, and whatever else differs from its defaults. */
  get options(): CurveOptions {
    return readRecord(this.good);
  }
}
