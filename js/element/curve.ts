// The element's curve: what the page has asked for, and the last request that was good.

import { CURVE_OPTIONS, KNOT_COUNT, PARAMETERS } from "../generated/contract.js";
import { type Given, readObject } from "../options.js";
import { inspect, writePoints } from "../points.js";
import { methodOf, readRecord } from "../record.js";
import { readRequest, writeRequest } from "../request.js";
import type { CurveOptions, Point } from "../types.js";
import { readOption, readPointsText } from "./attributes.js";
import { coordinatesOf, Edits } from "./edits.js";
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

/** What `fingerprint` makes of `null` and `undefined`. */
const UNSET = "[null]";

export class Curve {
  /** Options, then coordinates, as Rust reads them. */
  good: Float64Array = Float64Array.from(methodOf({}).head);
  #points: Reading<Float64Array> = () => new Float64Array();
  /** The points that the page last set, whatever the user has done since. */
  #givenPoints = this.#points;
  /** The options in force. Each comes from whichever set it last: its attribute, a property or the user. */
  readonly #options = new Map<string, Reading<unknown>>();
  /** What the attributes say, and what the property `options` says. When one is unset, it gives way to the other. */
  readonly #attributes = new Map<string, Reading<unknown>>();
  #property = new Map<string, Reading<unknown>>();
  /** The number of points that the user's corners and pins belong to, if `at` holds any edits. */
  #editedCount: number | undefined;
  readonly #edits = new Edits();
  /**
   * What the properties `options` and `at` were last set to, unless something else has since overruled them.
   * Frameworks set them on every render, which must not undo the user's corners and pins.
   */
  readonly #lastSet = new Map<"options" | "at", string | undefined>();

  /** Gives whether the points are an answer to the user's edits. */
  setPoints(value: unknown): boolean {
    this.#givenPoints = readNow(() => {
      const points = typeof value === "string" ? readPointsText(value) : (value ?? []);
      const form = inspect(points, undefined, true);
      const flat = new Float64Array(2 * form.count);
      writePoints(points as ArrayLike<unknown>, form, flat, 0);
      return flat;
    });
    return this.restorePoints(false);
  }

  /** Goes back to the points that the page last set. Gives whether they are an answer to the user's edits. */
  restorePoints(isRefusal: boolean): boolean {
    let answered: Float64Array | undefined;
    this.#points = readNow(() => {
      const flat = this.#givenPoints();
      answered = this.#edits.answeredBy(flat, isRefusal);
      if (!answered) this.#edits.clear();
      if (flat.length / 2 !== (this.#editedCount ?? flat.length / 2)) {
        // The user's corners and pins go by index, so other knots need those that they had, or none.
        const at = answered && readRecord(answered).at;
        this.#overrule("options", "at");
        this.#setOption("at", () => at);
        if (answered) this.#editedCount = flat.length / 2;
      }
      return flat;
    });
    return answered !== undefined;
  }

  setAttribute(name: string, text: string | null): void {
    this.#overrule("options", name);
    if (text === null) this.#attributes.delete(name);
    else this.#attributes.set(name, () => readOption(name, text));
    this.#setOption(name, this.#attributes.get(name) ?? this.#property.get(name));
  }

  setAt(value: unknown): void {
    if (this.#isRepeat("at", value)) return;
    const given = (): unknown => (typeof value === "string" ? readOption("at", value) : value);
    const isUnset = value === null || value === undefined;
    this.#setOption("at", isUnset ? (this.#attributes.get("at") ?? this.#property.get("at")) : given);
  }

  setOptions(value: unknown): void {
    if (this.#isRepeat("options", value)) return;
    const isUnset = value === null || value === undefined;
    const given = readNow(() => readObject(value, "options", CURVE_OPTIONS));
    this.#property = new Map(isUnset ? [] : CURVE_OPTIONS.map((name) => [name, readNow(() => given()[name])]));
    const keepsAt = isUnset && this.#isSet("at");
    if (!keepsAt) this.#overrule("at");
    for (const name of CURVE_OPTIONS) {
      if (name !== "at" || !keepsAt) this.#setOption(name, (isUnset ? this.#attributes : this.#property).get(name));
    }
  }

  /** What an option was last set to, whether or not the method uses it. */
  option(name: string): unknown {
    try {
      return this.#options.get(name)?.();
    } catch {
      // The element shows that error already.
      return undefined;
    }
  }

  #setOption(name: string, read: () => unknown = () => undefined): void {
    if (name === "at") this.#editedCount = undefined;
    this.#options.set(name, readNow(read));
  }

  /** Notes the value of a property, and gives whether it was the same last time. */
  #isRepeat(name: "options" | "at", value: unknown): boolean {
    const [before, now] = [this.#lastSet.get(name), fingerprint(value)];
    this.#lastSet.set(name, now);
    return now !== undefined && now === before;
  }

  #isSet(name: "options" | "at"): boolean {
    return this.#lastSet.has(name) && this.#lastSet.get(name) !== UNSET;
  }

  /** Lets these properties take effect again when they are next set. One that is unset has nothing to say again. */
  #overrule(...names: string[]): void {
    for (const name of ["options", "at"] as const) {
      if (names.includes(name) && this.#isSet(name)) this.#lastSet.delete(name);
    }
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
    this.#edits.add(this.good, edited);
    this.good = edited;
    const { options, coordinates } = this;
    if (isRestyled) this.setOptions(options);
    this.#options.set("at", () => options.at);
    this.#points = () => coordinates;
    this.#editedCount = coordinates.length / 2;
  }

  get coordinates(): Float64Array {
    return coordinatesOf(this.good);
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
