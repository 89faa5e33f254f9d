// Node's Buffer comes first: it is several times faster on ASCII, and jsdom has no TextDecoder or TextEncoder.

interface NodeGlobals {
  process?: { versions?: { node?: string } };
  Buffer?: {
    from(text: string): Uint8Array;
    from(buffer: ArrayBuffer): { toString(encoding: string, start: number, end: number): string };
  };
}

export type Decoder = (start: number, end: number, isAscii: boolean) => string;

/** Below this many bytes, calling a TextDecoder costs more than it saves. */
const SHORT = 100;

function nodeBuffer(): NodeGlobals["Buffer"] {
  const globals = globalThis as NodeGlobals;
  return globals.process?.versions?.node ? globals.Buffer : undefined;
}

/** Reads text out of one buffer. */
export function decoderOf(memory: ArrayBuffer): Decoder {
  const buffer = nodeBuffer()?.from(memory);
  if (buffer) return (start, end, isAscii) => buffer.toString(isAscii ? "latin1" : "utf8", start, end);
  const bytes = new Uint8Array(memory);
  const decoder = new TextDecoder();
  return (start, end, isAscii) => {
    if (!isAscii || end - start > SHORT) return decoder.decode(bytes.subarray(start, end));
    const codes = new Array<number>(end - start);
    for (let i = start; i < end; i++) codes[i - start] = bytes[i];
    return String.fromCharCode(...codes);
  };
}

export function encode(text: string): Uint8Array {
  return nodeBuffer()?.from(text) ?? new TextEncoder().encode(text);
}
