// Reads the text of attributes. Each function throws an error that names its attribute.

import { outOfRange } from "../describe.js";
import { readChoice } from "../options.js";

const LAYERS = ["handles", "curvature", "polyline"];

/** Numbers apart by commas or spaces, as in SVG. */
function list(text: string): string[] {
  return text.trim() === "" ? [] : text.trim().split(/\s*,\s*|\s+/);
}

function json(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw outOfRange(name, "valid JSON", text);
  }
}

export function readPointsText(text: string): unknown {
  return text.trimStart().startsWith("[") ? json("points", text) : list(text);
}

/** Frameworks write "false" for an attribute that is off. */
export function readFlag(text: string | null): boolean {
  return text !== null && text !== "false";
}

/** The option that an attribute stands for. */
export function readOption(name: string, text: string): unknown {
  if (name === "closed") return readFlag(text);
  if (text.trim() === "") return undefined;
  if (name === "at") return json(name, text);
  return name === "method" || name === "axis" || Number.isNaN(Number(text)) ? text.trim() : Number(text);
}

export function readShow(text: string | null): [handles: boolean, curvature: boolean, polyline: boolean] {
  const shown = list(text ?? "").map((word) => readChoice(word, "each word of show", LAYERS));
  return [shown.includes(0), shown.includes(1), shown.includes(2)];
}

export function readViewbox(text: string | null): Float64Array {
  const box = Float64Array.from(list(text ?? ""), (word) => (word === "" ? NaN : Number(word)));
  const isSound = box.length === 4 && box.every((value) => Math.abs(value) <= 1e100) && box[2] > 0 && box[3] > 0;
  if (box.length === 0 || isSound) return box;
  throw outOfRange("viewbox", "x, y, and a width and height above 0", text);
}
