// `dist/throughline.js`: the element and the library in one classic script.

import "./element.js";
import { curveThrough, drawSpline, getControlPoints, Spline, svgPath, toSvg, tracePath } from "./index.js";

/** The stacks and `interpolate` are left out. They would add 10 kB to every post that embeds a figure. */
const library = { curveThrough, drawSpline, getControlPoints, Spline, svgPath, toSvg, tracePath };

// An element with the id "throughline" shows up as a global too, but not as one of the window's own properties.
if (!Object.hasOwn(globalThis, "throughline")) Object.assign(globalThis, { throughline: library });
