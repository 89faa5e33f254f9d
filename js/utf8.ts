// Node's Buffer comes first: it is several times faster on ASCII, and jsdom has no TextDecoder or TextEncoder.
// React Native may have none of the three, so each direction has a way that needs only the language.

interface NodeGlobals {
  process?: { versions?: { node?: string } };
  Buffer?: {
    from(text: string): Uint8Array;
    from(buffer: ArrayBuffer): { toString(encoding: string, start: number, end: number): string };
  };
}

export type Decoder = (start: number, end: number, isAscii: boolean) => string;

/** Below this many bytes, calling a TextDecoder or making a view costs more than it saves. */
const SHORT = 100;
/** Every engine takes at least this many arguments in one call. */
const MAX_ARGUMENTS = 4096;

function nodeBuffer(): NodeGlobals["Buffer"] {
  const globals = globalThis as NodeGlobals;
  return globals.process?.versions?.node ? globals.Buffer : undefined;
}

/** Reads text out of one buffer. */
export function decoderOf(memory: ArrayBuffer): Decoder {
  const buffer = nodeBuffer()?.from(memory);
  if (buffer) return (start, end, isAscii) => buffer.toString(isAscii ? "latin1" : "utf8", start, end);
  const bytes = new Uint8Array(memory);
  const decoder = typeof TextDecoder === "undefined" ? undefined : new TextDecoder();
  return (start, end, isAscii) => {
    if (decoder && (!isAscii || end - start > SHORT)) return decoder.decode(bytes.subarray(start, end));
    const text = byteCharacters(bytes, start, end);
    return isAscii
      ? text
      : decodeURIComponent(text.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
  };
}

/** One character for each byte. */
function byteCharacters(bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= SHORT) {
    const codes = new Array<number>(end - start);
    for (let i = 0; i < codes.length; i++) codes[i] = bytes[start + i];
    return String.fromCharCode(...codes);
  }
  // With no JIT, as in React Native, handing over a view is eight times as fast as that loop.
  let text = "";
  for (let from = start; from < end; from += MAX_ARGUMENTS) {
    const codes = bytes.subarray(from, Math.min(from + MAX_ARGUMENTS, end));
    text += String.fromCharCode.apply(null, codes as unknown as number[]);
  }
  return text;
}

export function encode(text: string): Uint8Array {
  const buffer = nodeBuffer();
  if (buffer) return buffer.from(text);
  if (typeof TextEncoder !== "undefined") return new TextEncoder().encode(text);
  // Half of a surrogate pair has no encoding, and becomes the replacement character as it does above.
  const escaped = encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, "\ufffd"));
  return Uint8Array.from(escaped.match(/%..|./g) ?? [], (unit) =>
    unit.length > 1 ? parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  );
}
