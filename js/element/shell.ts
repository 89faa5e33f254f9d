// The element's class: attributes, properties and lifetime. All that it shows is drawn by `src/editor`.

import type * as Glue from "../../build/bindgen/editor.js";
import { CURVE_OPTIONS, DEFAULT_METHOD } from "../generated/contract.js";
import type { CurveOptions, Point } from "../types.js";
import { readBox, readFlag, readSnap, readWords } from "./attributes.js";
import { Curve } from "./curve.js";
import { watchName } from "./name.js";
import { watchSize } from "./size.js";
import figureStyle from "./style.css";
import toolbarStyle from "./toolbar.css";
import type { ThroughLineElement } from "./types.js";

export type Bindings = Pick<typeof Glue, "Editor" | "faultIn" | "pathOf">;

const TAG = "through-line";
const DISPLAY = ["show", "scale", "viewbox", "bounds", "snap", "readonly"];
const FLAGS = ["closed", "readonly", "controlled"];
/** The attributes that have a property which sets them. */
const REFLECTED = [...CURVE_OPTIONS.filter((name) => name !== "at"), ...DISPLAY, "controlled"];
const sheets = /* @__PURE__ */ new WeakMap<Document, CSSStyleSheet>();

/** An adopted sheet, unlike a style element, is allowed under a Content Security Policy. It belongs to one document. */
function adoptStyle(root: ShadowRoot): void {
  const { ownerDocument } = root;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheet = new (ownerDocument.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(figureStyle + toolbarStyle);
    sheets.set(ownerDocument, sheet);
  }
  root.adoptedStyleSheets = [sheet];
}

/**
 * Defines the element, unless there is no DOM or it is defined already.
 *
 * @param load Starts the wasm. It is first called when an element needs it.
 * @param onConnect Hears of each editor once it shows its curve.
 */
export function define(load: () => Bindings, onConnect?: (editor: Glue.Editor) => void): void {
  if (typeof customElements === "undefined" || customElements.get(TAG)) return;

  class ThroughLine extends HTMLElement implements Pick<ThroughLineElement, "points" | "options" | "at" | "path"> {
    static observedAttributes = ["points", ...CURVE_OPTIONS, ...DISPLAY];

    static {
      for (const name of REFLECTED) {
        Object.defineProperty(this.prototype, name, {
          configurable: true,
          get(this: ThroughLine): unknown {
            return this.#read(name);
          },
          set(this: ThroughLine, value: unknown): void {
            this.#reflect(name, value);
          },
        });
      }
    }

    readonly #root = this.attachShadow({ mode: "open" });
    readonly #container = this.#root.appendChild(document.createElement("div"));
    readonly #alert = document.createElement("p");
    /** Shows the element's children if the editor cannot start. */
    readonly #fallback = document.createElement("slot");
    readonly #curve = new Curve();
    readonly #faults = new Map<string, string>();
    readonly #words = { show: [] as string[], scale: [] as string[] };
    readonly #boxes = { viewbox: readBox("", null), bounds: readBox("", null) };
    #snap = readSnap(null);
    #editor: Glue.Editor | undefined;
    #seenEdits = 0;
    /** Each of these ends the watching of the element's size, name or edits. */
    #watches: (() => void)[] = [];

    connectedCallback(): void {
      // Properties set before the element was defined hide its accessors. They overrule the attributes.
      for (const name of ["options", ...REFLECTED, "at", "points"].filter((name) => Object.hasOwn(this, name))) {
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      this.#try("start", () => {
        adoptStyle(this.#root);
        const isNew = !this.#editor;
        const editor = (this.#editor ??= new (load().Editor)(this, this.#container));
        if (isNew) {
          this.#seenEdits = 0;
          this.#display();
          editor.load(this.#curve.good, false);
        }
        this.#watch(editor);
        if (isNew) onConnect?.(editor);
      });
      this.#container.classList.toggle("live", this.#editor !== undefined);
      if (this.#editor) this.#fallback.remove();
      else this.#container.append(this.#fallback);
    }

    disconnectedCallback(): void {
      // An element that is only being moved is back by then, and keeps its undo history.
      queueMicrotask(() => {
        this.#editor?.settle();
        if (this.isConnected) return;
        this.#current();
        this.#unwatch();
        this.#editor?.free();
        this.#editor = undefined;
      });
    }

    attributeChangedCallback(name: string, _: string | null, text: string | null): void {
      if (name === "points") {
        this.#apply(this.#current().setPoints(text));
      } else if (DISPLAY.includes(name)) {
        this.#try(name, () => {
          if (name === "show" || name === "scale") this.#words[name] = readWords(name, text);
          if (name === "viewbox" || name === "bounds") this.#boxes[name] = readBox(name, text);
          if (name === "snap") this.#snap = readSnap(text);
        });
        this.#display();
      } else {
        this.#current().setAttribute(name, text);
        this.#apply();
      }
    }

    get points(): Point[] {
      return this.#current().points;
    }

    set points(value: unknown) {
      this.#apply(this.#current().setPoints(value));
    }

    get options(): CurveOptions {
      return this.#current().options;
    }

    set options(value: unknown) {
      this.#current().setOptions(value);
      this.#apply();
    }

    get at(): CurveOptions["at"] {
      return this.options.at;
    }

    set at(value: unknown) {
      this.#current().setAt(value);
      this.#apply();
    }

    get path(): string {
      return load().pathOf(this.#current().good);
    }

    /** An option reads as its value, wherever that came from, and any other attribute as its text. */
    #read(name: string): unknown {
      const isOption = CURVE_OPTIONS.includes(name);
      if (!isOption) return FLAGS.includes(name) ? readFlag(this.getAttribute(name)) : (this.getAttribute(name) ?? "");
      return (
        this.#current().option(name) ?? (name === "closed" ? false : name === "method" ? DEFAULT_METHOD : undefined)
      );
    }

    #reflect(name: string, value: unknown): void {
      if (value === undefined || value === null || value === false) {
        this.removeAttribute(name);
        // No attribute says "open", but the property must, even if `options` closed the curve.
        if (value === false && name === "closed") this.attributeChangedCallback(name, null, "false");
      } else {
        // eslint-disable-next-line @typescript-eslint/no-base-to-string -- The error for such a value quotes this text.
        this.setAttribute(name, value === true ? "" : Array.isArray(value) ? value.join(" ") : String(value));
      }
    }

    /** The curve, with the user's latest edits. */
    #current(): Curve {
      if (this.#editor && this.#editor.edits() !== this.#seenEdits) {
        this.#seenEdits = this.#editor.edits();
        this.#curve.adopt(this.#editor.curve());
      }
      return this.#curve;
    }

    #apply(isAnswer = false): void {
      const before = this.#curve.good;
      this.#try("curve", () => {
        this.#curve.accept(load().faultIn);
      });
      if (this.#curve.good !== before) this.#editor?.load(this.#curve.good, isAnswer);
    }

    #display(): void {
      const words = [...this.#words.show, ...this.#words.scale];
      if (this.#read("readonly")) words.push("readonly");
      this.#editor?.show(words.join(" "), this.#boxes.viewbox, this.#boxes.bounds, ...this.#snap);
    }

    #watch(editor: Glue.Editor): void {
      this.#unwatch();
      this.#watches = [
        watchSize(this.#container, editor.resize.bind(editor)),
        watchName(this, editor.name.bind(editor)),
        this.#watchEdits(),
      ];
    }

    /** Does the work of `controlled`. By the next frame, a framework has set whatever points it makes of an edit. */
    #watchEdits(): () => void {
      const listener = (): void => {
        if (!this.#read("controlled")) return;
        this.ownerDocument.defaultView?.requestAnimationFrame(() => {
          this.#apply(this.#current().restorePoints(true));
        });
      };
      this.addEventListener("input", listener);
      return () => {
        this.removeEventListener("input", listener);
      };
    }

    #unwatch(): void {
      for (const stop of this.#watches.splice(0)) stop();
    }

    /** Shows what `work` throws, until work of the same kind succeeds. */
    #try(kind: string, work: () => void): void {
      try {
        work();
        this.#faults.delete(kind);
      } catch (error) {
        this.#faults.set(kind, error instanceof Error ? error.message : String(error));
      }
      if (this.#faults.size === 0) {
        this.#alert.remove();
        return;
      }
      this.#alert.setAttribute("role", "alert");
      this.#alert.textContent = [...new Set(this.#faults.values())].join("\n");
      this.#root.append(this.#alert);
    }
  }

  customElements.define(TAG, ThroughLine);
}
