import source, { type Wasm } from "../build/parse.js";
import { kindOf, wrongType } from "./describe.js";
import { Pool, sendBytes } from "./engine.js";
import { readInteger, readObject } from "./options.js";
import { encode } from "./utf8.js";

const MAX_SIZE = 64 * 1024 * 1024;
const parser = /* @__PURE__ */ new Pool<Wasm>(source);

export interface ParseOptions {
  /**
   * The columns of x and y, each by name or by index from 0. The default is those named x and y, or else the first
   * two that hold numbers or dates.
   */
  columns?: readonly [string | number, string | number] | undefined;
}

/** An empty cell is `null`. */
export type ParsedPoint = [x: number | null, y: number | null];

/**
 * Reads points from CSV, TSV, whitespace-separated text, an SVG `points` list or JSON. Dates become milliseconds
 * since 1970, in UTC. Given bytes, it works out their encoding.
 *
 * @example
 * parsePoints("x;y\n0;1,5\n2;3"); // [[0, 1.5], [2, 3]]
 */
export function parsePoints(file: string | ArrayBuffer | ArrayBufferView, options?: ParseOptions): ParsedPoint[] {
  const [x, y] = readColumns(readObject(options, "options", ["columns"]).columns);
  const bytes = readBytes(file);
  let points: ParsedPoint[] = [];
  const numbers = (_: number, memory: Float64Array, start: number, length: number): void => {
    const cell = (at: number): number | null => (Number.isNaN(memory[at]) ? null : memory[at]);
    points = Array.from({ length: length / 2 }, (_, i) => [cell(start + 2 * i), cell(start + 2 * i + 1)]);
  };
  parser.use((engine) => {
    sendBytes(engine, [bytes, x.name, y.name]);
    engine.finish(engine.begin({ numbers }).parsePoints(bytes.length, x.index, x.name.length, y.index, y.name.length));
  });
  return points;
}

function readBytes(file: unknown): Uint8Array {
  const bytes =
    typeof file === "string"
      ? encode(file.slice(0, MAX_SIZE + 1))
      : ArrayBuffer.isView(file)
        ? new Uint8Array(file.buffer, file.byteOffset, file.byteLength)
        : kindOf(file) === "ArrayBuffer" && new Uint8Array(file as ArrayBuffer);
  if (!bytes) throw wrongType("the file", "a string or bytes (for a File, await its arrayBuffer())", file);
  if (bytes.length > MAX_SIZE) throw new RangeError("the file is over the limit of 64 MB: thin it, or split it");
  return bytes;
}

/** As `src/bindings/parse.rs` takes them. */
function readColumns(columns: unknown): { index: number; name: Uint8Array }[] {
  if (columns === undefined) return [-2, -2].map((index) => ({ index, name: encode("") }));
  if (!Array.isArray(columns) || columns.length !== 2) throw wrongType("columns", "two names or indices", columns);
  return Array.from(columns, (column: unknown) =>
    typeof column === "string"
      ? { index: -1, name: encode(column) }
      : { index: readInteger(column, "an index in columns", 0, MAX_SIZE), name: encode("") },
  );
}
