// Node's Buffer comes first: it is several times faster on ASCII, and jsdom has no TextDecoder or TextEncoder.

interface NodeGlobals {
  process?: { versions?: { node?: string } };
  Buffer?: {
    from(text: string): Uint8Array;
    from(buffer: ArrayBufferLike, start: number, length: number): { toString(encoding: string): string };
  };
}

function nodeBuffer(): NodeGlobals["Buffer"] {
  const globals = globalThis as NodeGlobals;
  return globals.process?.versions?.node ? globals.Buffer : undefined;
}

let decoder: TextDecoder | undefined;

export function decode(memory: ArrayBuffer, start: number, length: number, isAscii: boolean): string {
  return (
    nodeBuffer()
      ?.from(memory, start, length)
      .toString(isAscii ? "latin1" : "utf8") ??
    (decoder ??= new TextDecoder()).decode(new Uint8Array(memory, start, length))
  );
}

export function encode(text: string): Uint8Array {
  return nodeBuffer()?.from(text) ?? new TextEncoder().encode(text);
}
