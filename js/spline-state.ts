// What a `Spline` holds, and how a call's results come back from wasm.

import type { Wasm } from "../build/geometry.js";
import type { Receiver } from "./engine.js";
import { geometry } from "./geometry.js";
import { CURVE_OPTIONS, type Given, readDigits, readGaps, readObject } from "./options.js";
import { type Form, inspect, isFormless, toNumber } from "./points.js";
import { readRequest, send } from "./request.js";
import { emptyList, fillList, type PointList } from "./results.js";
import type { Storage } from "./spline-storage.js";
import type { SplineLocation, SplineLocation3 } from "./spline-types.js";

const OWN_OPTIONS = ["dimensions", "digits", "gaps"];

/** Calls one of the `spline_` exports, and gives its status. */
type Query = (wasm: Wasm) => number;

/** The last short result. One array serves every call, so that a frame loop allocates only what it returns. */
const answer = /* @__PURE__ */ new Float64Array(10);

function call(receiver: Receiver, query: Query): string {
  return geometry.use((engine) => engine.finish(query(engine.begin(receiver))));
}

/** Whether the points are to be read as 2-D, even if they are objects with a z. */
function isPlanar(points: unknown, { dimensions }: Given): boolean {
  if (dimensions !== undefined) return dimensions === 2;
  const { hasZ, count } = inspect(points, undefined, false);
  const objects = points as ({ z?: unknown } | null | undefined)[];
  for (let i = 0; hasZ && i < count; i++) if (toNumber(objects[i]?.z, i)) return false;
  return hasZ;
}

export class SplineState implements Receiver {
  readonly storage: Storage = [undefined, undefined, undefined];
  form: Form;
  /** Whether the form is only a guess, because the points were an array with no point in it. */
  isFormless: boolean;
  readonly digits: number;
  /** Whether points may be missing. */
  readonly splits: boolean;

  constructor(points: unknown, options: unknown) {
    const given = readObject(options, "options", CURVE_OPTIONS, OWN_OPTIONS);
    const request = readRequest(points, given, isPlanar(points, given));
    const gaps = readGaps(given);
    this.isFormless = isFormless(points);
    this.form = this.isFormless ? { ...request.form, kind: "tuples" } : request.form;
    this.digits = readDigits(given);
    this.splits = given.gaps === "split";
    geometry.use((engine) => {
      const length = send(engine, request);
      engine.finish(engine.begin(this).spline_new(length, request.form.dimensions, gaps));
    });
  }

  numbers(_: number, memory: Float64Array, start: number, length: number): void {
    for (let i = 0; i < length; i++) answer[i] = memory[start + i];
  }

  /** Runs a query that sends a few numbers. They are only good until the next call. */
  ask(query: Query): Float64Array {
    call(this, query);
    return answer;
  }

  text(query: Query): string {
    return call(this, query);
  }

  /** The location whose numbers start at `at`, in the order that `src/bindings/spline.rs` sends them. */
  location(n: Float64Array, at = 0): SplineLocation | SplineLocation3 {
    const x = n[at];
    const y = n[at + 1];
    const segment = n[at + 3] | 0;
    const t = n[at + 4];
    const curvature = n[at + 8];
    return this.form.dimensions === 2
      ? { x, y, segment, t, tangent: { x: n[at + 5], y: n[at + 6] }, curvature }
      : { x, y, z: n[at + 2], segment, t, tangent: { x: n[at + 5], y: n[at + 6], z: n[at + 7] }, curvature };
  }

  /** Runs a query that sends any number of locations. */
  locations(query: Query): SplineLocation[] {
    const found: SplineLocation[] = [];
    const numbers = (_: number, memory: Float64Array, start: number): void => {
      found.push(this.location(memory, start));
    };
    call({ storage: this.storage, numbers }, query);
    return found;
  }

  /** Runs a query that sends lists of points, and gives them in the form that the knots came in. */
  lists(query: Query): PointList[] {
    const lists: PointList[] = [];
    const numbers = (_: number, memory: Float64Array, start: number, length: number): void => {
      const list = emptyList(this.form, length);
      fillList(list, 0, this.form, memory, start, length);
      if (this.splits && Array.isArray(list)) {
        for (let i = 0; i < length; i++) {
          if (Number.isNaN(memory[start + i])) list[Math.floor(i / this.form.dimensions)] = null;
        }
      }
      lists.push(list);
    };
    call({ storage: this.storage, numbers }, query);
    return lists;
  }
}
