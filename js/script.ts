// `dist/throughline.js`: the element and the library in one classic script.

import "./element.js";
import * as library from "./index.js";

// An element with the id "throughline" shows up as a global too, but not as one of the window's own properties.
if (!Object.hasOwn(globalThis, "throughline")) Object.assign(globalThis, { throughline: library });
