import type { CurveOptions, Point, Points } from "../types.js";

/** A live, editable curve. It fires `input` on each move, and `change` when an edit ends. */
export interface ThroughLineElement extends HTMLElement {
  /** The knots. It takes any form of points, or the text of the attribute, and reads back as a fresh copy. */
  get points(): Point[];
  set points(value: Points | string);
  /** The options in force, with the user's corners and pins in `at`. Setting other ones replaces them all. */
  options: CurveOptions;
  /** The option `at` by itself. It also takes the text of the attribute. */
  get at(): CurveOptions["at"];
  set at(value: CurveOptions["at"] | string);
  /** SVG path data for the curve, in the units of its points. */
  readonly path: string;
}
