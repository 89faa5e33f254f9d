// Defines <through-line>. Where there is no DOM, importing it does nothing.

import source from "../build/editor.js";
import glue from "../build/editor-glue.js";
import { type Bindings, define } from "./element/shell.js";
import type { ThroughLineElement } from "./element/types.js";
import { compile } from "./module.js";

export type { ThroughLineElement };
// This has no names. It brings in the types of the tag for JSX.
export type * from "./element/react.js";

declare global {
  interface HTMLElementTagNameMap {
    "through-line": ThroughLineElement;
  }
}

let bindings: Bindings | undefined;

define(() => {
  if (!bindings) {
    const module = compile(source);
    const made = glue();
    made.initSync({ module });
    bindings = made;
  }
  return bindings;
});
