// The fast lane into a d3 path. Nearly all of the time of `d3.line()` goes on d3-path turning numbers into text, which
// Rust does many times faster. The text lives in an undocumented field, so we append to it only after a probe has
// shown that the path's public methods would write the very same. Any other context gets ordinary calls.

import type { Receiver } from "./engine.js";
import { AS_CALLS } from "./generated/contract.js";
import { requireContext } from "./path.js";
import type { PathContext } from "./types.js";

/** The insides of d3-path 1 to 3. */
interface D3Path extends PathContext {
  /** The text so far. */
  _: string;
  /** Where the last subpath started, and where the path ends now. */
  _x0: number | null;
  _y0: number | null;
  _x1: number | null;
  _y1: number | null;
  /** From version 3.1, the function that writes numbers. It alone knows the path's `digits`. */
  _append?: unknown;
}

/** What is known about the paths of one copy of d3-path. */
interface Family {
  /** A path of the same class, so that probes leave the caller's untouched. */
  readonly standIn: D3Path;
  /** The methods that were probed. */
  readonly methods: Readonly<Record<keyof PathContext, unknown>>;
  /** The digits of a path, or `AS_CALLS`, by the text that it writes for the first point of `PROBE`. */
  readonly digitsByText: Map<string, number>;
}

const FULL_PRECISION = -1;
/** The first two tell every `digits` apart, and rounding from cutting off or padding. The rest try other spellings. */
const PROBE = [
  0.6666666666666666, -1234.5, -1e-20, 1e21, 4e-7, 0.30000000000000004, 142857142857.14285, -2.0005, 5, 0.25,
];

const families = /* @__PURE__ */ new WeakMap<object, Family | null>();

/** Has `run` call an export that ends in Rust's `send_to_d3`, and puts what it draws on the context. */
export function drawOn(context: PathContext, run: (receiver: Receiver, digits: number) => string): void {
  requireContext(context);
  const path = context as D3Path;
  const digits = typeof path._ === "string" ? digitsOf(path) : AS_CALLS;
  if (digits === AS_CALLS) {
    run({ context }, digits);
    return;
  }
  const ends = new Ends();
  const text = run(ends, digits);
  if (text === "") return;
  path._ += text;
  path._x0 = ends.startX;
  path._y0 = ends.startY;
  path._x1 = ends.endX;
  path._y1 = ends.endY;
}

class Ends implements Receiver {
  startX = NaN;
  startY = NaN;
  endX = NaN;
  endY = NaN;

  numbers(_channel: number, memory: Float64Array, start: number): void {
    this.startX = memory[start];
    this.startY = memory[start + 1];
    this.endX = memory[start + 2];
    this.endY = memory[start + 3];
  }
}

/** The digits that the path writes, or `AS_CALLS` unless it is sure to write just what Rust would. */
function digitsOf(path: D3Path): number {
  const prototype = Object.getPrototypeOf(path) as D3Path | null;
  if (!prototype) return AS_CALLS;
  let family = families.get(prototype);
  if (family === undefined) families.set(prototype, (family = familyOf(prototype)));
  if (!family || !hasMethods(path, family.methods)) return AS_CALLS;
  const { standIn, digitsByText } = family;
  try {
    standIn._ = "";
    standIn._append = path._append;
    standIn.moveTo(PROBE[0], PROBE[1]);
    const text = standIn._;
    let digits = digitsByText.get(text);
    if (digits === undefined) digitsByText.set(text, (digits = probe(standIn)));
    return digits;
  } catch {
    return AS_CALLS;
  }
}

/** Refuses a subclass, and methods that do not look like d3's own, since even a probe might disturb those. */
function familyOf(prototype: D3Path): Family | null {
  const { moveTo, lineTo, bezierCurveTo, closePath } = prototype as Family["methods"];
  const methods = { moveTo, lineTo, bezierCurveTo, closePath };
  if (Object.getPrototypeOf(prototype) !== Object.prototype) return null;
  if (!Object.values(methods).every((method) => String(method).includes("this._x1"))) return null;
  return { standIn: Object.create(prototype) as D3Path, methods, digitsByText: new Map() };
}

function hasMethods(path: Family["methods"], { moveTo, lineTo, bezierCurveTo, closePath }: Family["methods"]): boolean {
  return (
    path.moveTo === moveTo &&
    path.lineTo === lineTo &&
    path.bezierCurveTo === bezierCurveTo &&
    path.closePath === closePath
  );
}

/** Draws the rest of `PROBE` on a path that has moved to its first point, and checks all that the path then holds. */
function probe(path: D3Path): number {
  const decimals = Math.max(0, path._.indexOf(",") - "M0.".length);
  const scale = Number(`1e${decimals}`);
  const spelled = decimals > 15 ? PROBE : PROBE.map((value) => Math.round(value * scale) / scale);
  const text = `M${spelled.slice(0, 2).join()}L${spelled.slice(2, 4).join()}C${spelled.slice(4).join()}Z`;
  const [x, y, lineX, lineY, qx, qy, rx, ry, endX, endY] = PROBE;
  const isAt = (atX: number, atY: number): boolean =>
    path._x0 === x && path._y0 === y && path._x1 === atX && path._y1 === atY;

  let agrees = isAt(x, y);
  path.lineTo(lineX, lineY);
  agrees &&= isAt(lineX, lineY);
  path.bezierCurveTo(qx, qy, rx, ry, endX, endY);
  agrees &&= isAt(endX, endY);
  path.closePath();
  // A field beyond the six of `D3Path` would be something that the fast lane fails to keep up to date.
  agrees &&= isAt(x, y) && path._ === text && Object.keys(path).length === 6;
  if (!agrees) return AS_CALLS;
  return decimals > 15 ? FULL_PRECISION : decimals;
}
