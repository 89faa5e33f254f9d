// Takes the place of `module.ts` in `throughline/js`, where each module is JavaScript that wasm2js wrote.

/** Makes an instance. */
type PlainModule = (imports: { host: object }) => unknown;

export function instantiate(source: PlainModule, host: object): unknown {
  return source({ host });
}

/** This memory grows by moving to a new buffer, and views of the old one keep their length. */
export function isOutgrown(view: Float64Array, memory: WebAssembly.Memory): boolean {
  return view.buffer !== memory.buffer;
}
