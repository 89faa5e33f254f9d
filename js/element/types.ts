import type { MethodOptions } from "../generated/contract.js";
import type { CurveOptions, Method, Point, Points } from "../types.js";

/** Sets an attribute whose value is a list: its text, or its items. */
type ListOf<Item> = string | readonly Item[] | null | undefined;

/** A live, editable curve. It fires `input` on each move, and `change` when an edit ends. */
export interface ThroughLineElement extends HTMLElement, MethodOptions {
  /** The knots. It takes any form of points, or the text of the attribute, and reads back as a fresh copy. */
  get points(): Point[];
  set points(value: Points | string);
  /** The options in force, with the user's corners and pins in `at`. Setting other ones replaces them all. */
  get options(): CurveOptions;
  set options(value: CurveOptions | null | undefined);
  /** The option `at` by itself. It also takes the text of the attribute. */
  get at(): CurveOptions["at"];
  set at(value: CurveOptions["at"] | string | null);
  /** SVG path data for the curve, in the units of its points. */
  readonly path: string;

  get method(): Method;
  set method(value: Method | null | undefined);
  closed: boolean;
  smoothness: number | undefined;
  readonly: boolean;
  /** Shows only the points that were last set, so that the app has the last word on every edit. */
  controlled: boolean;
  /** Any of `handles`, `curvature`, `polyline` and `axes`. */
  get show(): string;
  set show(value: ListOf<string>);
  /** Any of `y-up`, `stretch` and `dates`. */
  get scale(): string;
  set scale(value: ListOf<string>);
  /** What the view shows: x, y, width and height. */
  get viewbox(): string;
  set viewbox(value: ListOf<number>);
  /** Where edits may put a knot: x, y, width and height. */
  get bounds(): string;
  set bounds(value: ListOf<number>);
  /** Edits put knots on multiples of this step, or of one each for x and y. */
  get snap(): string;
  set snap(value: ListOf<number> | number);
}
