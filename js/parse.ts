import source, { type Wasm } from "../build/parse.js";
import { kindOf, wrongType } from "./describe.js";
import { Pool, sendBytes } from "./engine.js";
import { readInteger, readObject } from "./options.js";
import { encode } from "./utf8.js";

const MAX_SIZE = 64 * 1024 * 1024;
const parser = /* @__PURE__ */ new Pool<Wasm>(source);

/** A column or a series, as `src/bindings/parse.rs` takes it. */
interface Choice {
  index: number;
  name: Uint8Array;
}

const BY_NAME = -1;
const UNSET: Choice = { index: -2, name: /* @__PURE__ */ new Uint8Array(0) };

export interface ParseOptions {
  /**
   * The columns of x and y, each by name or by index from 0. The default is those named x and y, or else the first
   * two that hold data.
   */
  columns?: readonly [string | number, string | number] | undefined;
  /**
   * One shape of an SVG, GeoJSON, KML or GPX file, one row of a table whose series run across, or one group of a long
   * table, by name or by index from 0. Without it, a file of several shapes or such rows is an error that lists them.
   */
  series?: string | number | undefined;
}

/** An empty cell is `null`. */
export type ParsedPoint = [x: number | null, y: number | null];

/**
 * Reads points from a table, JSON, GeoJSON, GPX, KML, WKT, SVG, or a list pasted from Python, R or MATLAB. Dates become
 * milliseconds since 1970, in UTC, and places `[longitude, latitude]`. Given bytes, it works out their encoding.
 *
 * @example
 * parsePoints("x;y\n0;1,5\n2;3"); // [[0, 1.5], [2, 3]]
 */
export function parsePoints(file: string | ArrayBuffer | ArrayBufferView, options?: ParseOptions): ParsedPoint[] {
  const { columns, series } = readObject(options, "options", ["columns", "series"]);
  const [x, y] = readColumns(columns);
  const picked = series === undefined ? UNSET : readNameOrIndex(series, "series");
  const bytes = readBytes(file);
  // With a copy, the memory of a large file can be collected while its tuples are made.
  let coordinates = new Float64Array(0);
  const numbers = (_: number, memory: Float64Array, start: number, length: number): void => {
    coordinates = memory.slice(start, start + length);
  };
  parser.use((engine) => {
    sendBytes(engine, [bytes, x.name, y.name, picked.name]);
    const wasm = engine.begin({ numbers });
    engine.finish(
      wasm.parsePoints(bytes.length, x.index, x.name.length, y.index, y.name.length, picked.index, picked.name.length),
    );
  });
  return toTuples(coordinates);
}

function toTuples(coordinates: Float64Array): ParsedPoint[] {
  const points = new Array<ParsedPoint>(coordinates.length / 2);
  for (let i = 0; i < points.length; i++) {
    const x = coordinates[2 * i];
    const y = coordinates[2 * i + 1];
    // Tuples that can hold null are made in a place of their own, so that engines keep the others as bare numbers.
    points[i] = Number.isNaN(x + y) ? [Number.isNaN(x) ? null : x, Number.isNaN(y) ? null : y] : [x, y];
  }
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

function readColumns(columns: unknown): Choice[] {
  if (columns === undefined) return [UNSET, UNSET];
  if (!Array.isArray(columns) || columns.length !== 2) throw wrongType("columns", "two names or indices", columns);
  return Array.from(columns, (column: unknown) => readNameOrIndex(column, "an index in columns"));
}

function readNameOrIndex(value: unknown, option: string): Choice {
  if (typeof value === "string") return { index: BY_NAME, name: encode(value) };
  if (typeof value !== "number") throw wrongType(option, "a number, or else a name", value);
  return { index: readInteger(value, option, 0, MAX_SIZE), name: UNSET.name };
}
