/** A wasm module as `scripts/build/inline.mjs` writes it into the source. */
export interface InlineModule {
  readonly size: number;
  /** Every byte value, commonest first. */
  readonly order: readonly number[];
  /** Each byte's place in `order`, and references to runs of `base`. */
  readonly text: string;
  readonly base?: InlineModule;
  compiled?: WebAssembly.Module;
}

function decode({ size, order, text, base }: InlineModule): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(size);
  const shared = base ? decode(base) : bytes;
  let from = 0;
  const next = (): number => text.charCodeAt(from++) - 35;
  for (let to = 0; to < size;) {
    const code = text.charCodeAt(from++) - 35;
    if (code < 91) {
      bytes[to++] = order[code < 89 ? code : 89 + (code - 89) * 92 + next()];
    } else {
      let offset = (next() * 92 + next()) * 92 + next();
      for (let left = next() + 10; left > 0; left--) bytes[to++] = shared[offset++];
    }
  }
  return bytes;
}

/** Compiles a module, once. */
export function compile(source: InlineModule): WebAssembly.Module {
  try {
    return (source.compiled ??= new WebAssembly.Module(decode(source)));
  } catch (cause) {
    throw new Error(
      "Throughline could not start WebAssembly with SIMD. If the page has a Content Security Policy, " +
        `add 'wasm-unsafe-eval' to its script-src. (${String(cause)})`,
      { cause },
    );
  }
}
