// The element's curve: what the page has asked for, and the last request that was good.

import { CURVE_OPTIONS, type Given, METHODS, optionsOf, readObject } from "../options.js";
import { inspect, writePoints } from "../points.js";
import { DEFAULTS, readRequest, writeRequest } from "../request.js";
import type { CurveOptions, KnotOptions, Point } from "../types.js";
import { readOption, readPointsText } from "./attributes.js";

/** Sizes in the layout of `src/record.rs`. */
const HEAD = 6;
const KNOT = 7;

type Checker = (curve: Float64Array) => string | undefined;

/** What reading a value gave: the value, or the error to show in its place. */
type Reading<T> = () => T;

function now<T>(read: () => T): Reading<T> {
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
  good: Float64Array = Float64Array.of(0, 0, -1, 0, 1, 0);
  #points: Reading<Float64Array> = () => new Float64Array();
  #options = new Map<string, Reading<unknown>>();
  /** The number of points that the user's corners and pins belong to, if `at` holds any edits. */
  #editedCount: number | undefined;

  setPoints(value: unknown): void {
    this.#points = now(() => {
      const points = typeof value === "string" ? readPointsText(value) : (value ?? []);
      const form = inspect(points, undefined, true);
      const flat = new Float64Array(2 * form.count);
      writePoints(points as ArrayLike<unknown>, form, flat, 0);
      if (form.count !== (this.#editedCount ?? form.count)) this.setAttribute("at", null);
      return flat;
    });
  }

  setAttribute(name: string, text: string | null): void {
    if (name === "at") this.#editedCount = undefined;
    this.#options.set(
      name,
      now(() => (text === null ? undefined : readOption(name, text))),
    );
  }

  setOptions(value: unknown): void {
    const given = now(() => readObject(value, "options", CURVE_OPTIONS));
    this.#editedCount = undefined;
    this.#options = new Map(CURVE_OPTIONS.map((name) => [name, now(() => given()[name])]));
  }

  /** Makes what was asked for the good curve, or throws the reason why not. */
  accept(faultIn: Checker): void {
    try {
      const read = (name: string): unknown => this.#options.get(name)?.();
      const used = ["method", "smoothness", "at", ...optionsOf(read("method"), read("axis"))];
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
    const isRestyled = edited.subarray(0, HEAD - 1).some((value, i) => value !== this.good[i]);
    this.good = edited;
    const { options, coordinates } = this;
    if (isRestyled) this.setOptions(options);
    this.#options.set("at", () => options.at);
    this.#points = () => coordinates;
    this.#editedCount = coordinates.length / 2;
  }

  get coordinates(): Float64Array {
    return this.good.subarray(HEAD + KNOT * this.good[HEAD - 1]);
  }

  get points(): Point[] {
    const flat = this.coordinates;
    return Array.from({ length: flat.length / 2 }, (_, i) => ({ x: flat[2 * i], y: flat[2 * i + 1] }));
  }

  /** The method, and whatever else differs from its defaults. */
  get options(): CurveOptions {
    const [method, value, axis, closed, smoothness, knots] = this.good;
    const options: CurveOptions = { method: METHODS[method] };
    if (value !== DEFAULTS[method]) options[optionsOf(options.method, undefined)[0] as "alpha" | "tension"] = value;
    if (axis === 1 || (axis === 0 && options.method === "natural")) options.axis = axis === 0 ? "x" : "y";
    if (closed) options.closed = true;
    if (smoothness !== 1) options.smoothness = smoothness;
    if (knots > 0) options.at = Object.fromEntries(Array.from({ length: knots }, (_, i) => this.#knot(i)));
    return options;
  }

  #knot(place: number): [number, KnotOptions] {
    const [index, corner, smoothness, inX, inY, outX, outY] = this.good.subarray(HEAD + KNOT * place);
    const knot: KnotOptions = {};
    if (corner) knot.corner = true;
    if (smoothness !== 1) knot.smoothness = smoothness;
    if (!Number.isNaN(inX)) knot.handleIn = [inX, inY];
    if (!Number.isNaN(outX)) knot.handleOut = [outX, outY];
    return [index, knot];
  }
}
