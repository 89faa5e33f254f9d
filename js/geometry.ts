// The larger wasm module, with kurbo. Only `Spline` and `toSvg` load it, so other apps never download it.

import source, { type Wasm } from "../build/geometry.js";
import { Pool } from "./engine.js";

export const geometry = /* @__PURE__ */ new Pool<Wasm>(source);
