// The smaller wasm module: fitting and path text, without kurbo.

import source, { type Wasm } from "../build/core.js";
import { Pool } from "./engine.js";

export const core = /* @__PURE__ */ new Pool<Wasm>(source);
