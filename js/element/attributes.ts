// Reads the text of attributes. Each function throws an error that names its attribute.

import { outOfRange } from "../describe.js";
import { readChoice } from "../options.js";

const WORDS = {
  show: ["handles", "curvature", "polyline", "axes"],
  scale: ["y-up", "stretch", "dates"],
};
const SVG_NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;

/** Words apart by commas or spaces. */
function list(text: string): string[] {
  return text.trim() === "" ? [] : text.trim().split(/\s*,\s*|\s+/);
}

/**
 * Numbers as SVG writes them, where a sign or a second point also starts a new one, as in "10-5" and ".5.5".
 * A word that is anything else stays whole, for the error to quote.
 */
function numberList(text: string): string[] {
  return list(text).flatMap((word) => {
    const numbers = word.match(SVG_NUMBER);
    return numbers?.join("") === word ? numbers : word;
  });
}

function json(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw outOfRange(name, "valid JSON", text);
  }
}

export function readPointsText(text: string): unknown {
  return text.trimStart().startsWith("[") ? json("points", text) : numberList(text);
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

export function readWords(name: keyof typeof WORDS, text: string | null): string[] {
  return list(text ?? "").map((word) => WORDS[name][readChoice(word, `each word of ${name}`, WORDS[name])]);
}

function numbersIn(text: string | null): Float64Array {
  return Float64Array.from(numberList(text ?? ""), (word) => (word === "" ? NaN : Number(word)));
}

export function readBox(name: string, text: string | null): Float64Array {
  const box = numbersIn(text);
  const isSound = box.length === 4 && box.every((value) => Math.abs(value) <= 1e100) && box[2] > 0 && box[3] > 0;
  if (box.length === 0 || isSound) return box;
  throw outOfRange(name, "x, y, and a width and height above 0", text);
}

/** The step for x and that for y, where 0 is none. */
export function readSnap(text: string | null): [number, number] {
  const steps = numbersIn(text);
  const [x = 0, y = x] = steps;
  if (steps.length <= 2 && steps.every((step) => step >= 0 && step <= 1e100)) return [x, y];
  throw outOfRange("snap", "one step, or one each for x and y, of 0 or more", text);
}
