import { CURVE_OPTIONS, readObject } from "./options.js";
import { forward, tracePath } from "./path.js";
import { knotEntries } from "./record.js";
import { readRequest } from "./request.js";
import type { KnotOptions, PathContext, TraceOptions } from "./types.js";

/** What d3-shape drives to draw a line or an area. */
export interface CurveGenerator {
  areaStart(): void;
  areaEnd(): void;
  lineStart(): void;
  lineEnd(): void;
  point(x: number, y: number): void;
}

export type CurveThroughOptions = Omit<TraceOptions, "dimensions">;

type Line = [number, number][];

/**
 * A curve for `d3.line()`, `d3.area()` and all else that takes one. The indices of `at` count from the start of
 * each run of defined points.
 *
 * @example
 * d3.line().curve(curveThrough({ method: "monotone" }));
 */
export function curveThrough(options?: CurveThroughOptions): (context: PathContext) => CurveGenerator {
  const given = { ...readObject(options, "options", CURVE_OPTIONS, ["gaps"]) };
  // Faults in the options show here, not at the first drawing.
  readRequest([], given, true);
  const knots = knotEntries(given.at ?? {});
  const curve = { ...given, at: undefined } as CurveThroughOptions;
  tracePath({ moveTo: ignore, lineTo: ignore, bezierCurveTo: ignore, closePath: ignore }, [], curve);
  return (context) => new Through(context, curve, knots);
}

function ignore(): void {
  // Nothing is drawn.
}

class Through implements CurveGenerator {
  #line: Line = [];
  #isArea = false;
  /** An area's top line, kept until its baseline has come. */
  #top: Line | undefined;

  constructor(
    readonly context: PathContext,
    readonly options: CurveThroughOptions,
    readonly knots: [number, KnotOptions][],
  ) {}

  areaStart(): void {
    this.#isArea = true;
    this.#top = undefined;
  }

  areaEnd(): void {
    this.#isArea = false;
  }

  lineStart(): void {
    this.#line = [];
  }

  point(x: number, y: number): void {
    this.#line.push([x, y]);
  }

  lineEnd(): void {
    if (!this.#isArea) {
      tracePath(this.context, this.#line, { ...this.options, at: this.#settings(0, this.#line.length, false) });
    } else if (this.#top) {
      this.#area(this.#top, this.#line.reverse());
      this.#top = undefined;
    } else {
      this.#top = this.#line;
    }
  }

  /** With gaps set to "split", a point missing from either line ends the shape. */
  #area(top: Line, base: Line): void {
    const isGap = (i: number): boolean => this.options.gaps === "split" && [...top[i], ...base[i]].includes(NaN);
    for (let start = 0, end = 0; start < top.length; start = ++end) {
      while (end < top.length && !isGap(end)) end++;
      if (end > start) this.#shape(top.slice(start, end), base.slice(start, end).reverse(), start);
    }
  }

  #shape(top: Line, base: Line, start: number): void {
    const { context, options } = this;
    // A stacked layer's baseline is the top of the layer below and takes the same settings. A level one stays level.
    const isLevel = [0, 1].some((k) => base.every((point) => point[k] === base[0][k]));
    const open = options.closed ? context : { ...forward(context), closePath: ignore };
    const joined = options.closed ? context : { ...open, moveTo: context.lineTo.bind(context) };
    tracePath(open, top, { ...options, at: this.#settings(start, top.length, false) });
    tracePath(joined, base, { ...options, at: isLevel ? undefined : this.#settings(start, base.length, true) });
    if (!options.closed) context.closePath();
  }

  /** The settings of `count` points from `start`, renumbered, and turned round for a line that runs backwards. */
  #settings(start: number, count: number, isReversed: boolean): Record<number, KnotOptions> {
    const at: Record<number, KnotOptions> = {};
    for (const [index, knot] of this.knots) {
      const place = index - start;
      if (place < 0 || place >= count) continue;
      if (isReversed) at[count - 1 - place] = { ...knot, handleIn: knot.handleOut, handleOut: knot.handleIn };
      else at[place] = knot;
    }
    return at;
  }
}
