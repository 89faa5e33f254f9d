// Starts the wasm that is inlined in the source. `plain-module.ts` does the same job for `throughline/js`.

/** A wasm module as `scripts/build/inline.mjs` writes it into the source. */
export interface InlineModule {
  readonly size: number;
  /** The commonest byte values. The others rank after them, in numerical order. */
  readonly order: readonly number[];
  /** Each byte's rank, and references to runs of `base`. */
  readonly text: string;
  readonly base?: InlineModule;
  compiled?: WebAssembly.Module;
}

function decode({ size, order, text, base }: InlineModule): Uint8Array<ArrayBuffer> {
  const ranked = Array.from(new Set(order.concat(Array.from(Array(256).keys()))));
  const bytes = new Uint8Array(size);
  const shared = base ? decode(base) : bytes;
  let from = 0;
  const next = (): number => text.charCodeAt(from++) - 35;
  for (let to = 0; to < size;) {
    const code = text.charCodeAt(from++) - 35;
    if (code < 91) {
      bytes[to++] = ranked[code < 89 ? code : 89 + (code - 89) * 92 + next()];
    } else {
      let offset = (next() * 92 + next()) * 92 + next();
      for (let left = next() + 10; left > 0; left--) bytes[to++] = shared[offset++];
    }
  }
  return bytes;
}

/** Why a module did not compile, and what would mend that. */
function diagnose(source: InlineModule, cause: unknown): string {
  if (typeof WebAssembly === "undefined") return "this runtime has none";
  const reason = String(cause);
  if (/CSP|Content.Security|unsafe-eval/i.test(reason)) {
    return `the page's Content Security Policy forbids it, unless its script-src has 'wasm-unsafe-eval' (${reason})`;
  }
  return `this runtime ${WebAssembly.validate(decode(source)) ? "refuses to compile it" : "lacks SIMD"} (${reason})`;
}

/** Compiles a module, once. */
export function compile(source: InlineModule): WebAssembly.Module {
  try {
    return (source.compiled ??= new WebAssembly.Module(decode(source)));
  } catch (cause) {
    throw new Error(
      `Throughline could not start WebAssembly: ${diagnose(source, cause)}. ` +
        'The library runs without it when imported from "throughline/js".',
      { cause },
    );
  }
}

/** Gives the exports of a fresh instance. A function that `host` lacks is an error here. */
export function instantiate(source: InlineModule, host: WebAssembly.ModuleImports): unknown {
  const module = compile(source);
  const imports: WebAssembly.Imports = { host };
  // The embed script runs the library on the editor's module, which also imports wasm-bindgen's glue for the DOM.
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    if (from === "host") continue;
    (imports[from] ??= {})[name] = () => {
      throw new Error(`the library called ${name}, an import that only the element has`);
    };
  }
  return new WebAssembly.Instance(module, imports).exports;
}

/** Whether memory has grown since the view of it was made. Growing empties the view, which is the quickest to see. */
export const isOutgrown: (view: Float64Array, memory: WebAssembly.Memory) => boolean = (view) => view.length === 0;
