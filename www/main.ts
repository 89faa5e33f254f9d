// Defines <through-line> on the wasm that Trunk loads, and hands its editor to the page's Rust.

import type { Editor } from "../build/bindgen/editor.js";
import { type Bindings, define } from "../js/element/shell.js";
import { supplyPopovers } from "./page/popovers.js";

declare global {
  interface Window {
    /** Set by Trunk once the wasm has started. */
    wasmBindings?: Bindings & { startPage(editor: Editor): void };
  }
}

function start(): void {
  const bindings = window.wasmBindings;
  if (!bindings) return;
  let isStarted = false;
  define(
    () => bindings,
    (editor) => {
      if (isStarted) return;
      isStarted = true;
      bindings.startPage(editor);
    },
  );
}

supplyPopovers();
start();
addEventListener("TrunkApplicationStarted", start);
