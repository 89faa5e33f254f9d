// Takes the place of `module.ts` in `throughline/js`, where each module is JavaScript that wasm2js wrote.

/** Makes an instance. */
type PlainModule = (imports: { host: object }) => { memory: WebAssembly.Memory };

export function instantiate(source: PlainModule, host: object): unknown {
  /** What `src/shortest.rs` imports: writes the number's text to memory, and gives its length. */
  function spell_number(value: number, to: number): number {
    if (bytes.buffer !== exports.memory.buffer) bytes = new Uint8Array(exports.memory.buffer);
    const text = String(value);
    for (let i = 0; i < text.length; i++) bytes[(to >>> 0) + i] = text.charCodeAt(i);
    return text.length;
  }
  let bytes = new Uint8Array();
  const exports = source({ host: { ...host, spell_number } });
  return exports;
}

/** This memory grows by moving to a new buffer, and views of the old one keep their length. */
export function isOutgrown(view: Float64Array, memory: WebAssembly.Memory): boolean {
  return view.buffer !== memory.buffer;
}
