import { sendBytes } from "./engine.js";
import { SVG_DEFAULTS } from "./generated/contract.js";
import { geometry } from "./geometry.js";
import { CURVE_OPTIONS, readDigits, readGaps, readObject, readValue } from "./options.js";
import { readRequest, send } from "./request.js";
import type { Points, SvgOptions } from "./types.js";
import { encode } from "./utf8.js";

const OWN_OPTIONS = ["dimensions", "gaps", "digits", "margin", "knotRadius", "strokeWidth", "stroke", "title"];

/** A standalone SVG document: the curve, and a circle on each knot. Its viewBox holds the whole curve. */
export function toSvg(points: Points, options?: SvgOptions): string {
  const given = readObject(options, "options", CURVE_OPTIONS, OWN_OPTIONS);
  const request = readRequest(points, given, true);
  const style = [
    readGaps(given),
    readDigits(given),
    readValue(given.margin, "margin", "number", SVG_DEFAULTS.margin),
    readValue(given.knotRadius, "knotRadius", "number", SVG_DEFAULTS.knotRadius),
    readValue(given.strokeWidth, "strokeWidth", "number", SVG_DEFAULTS.strokeWidth),
  ] as const;
  const stroke = encode(readValue(given.stroke, "stroke", "string", SVG_DEFAULTS.stroke));
  const title = encode(readValue(given.title, "title", "string", SVG_DEFAULTS.title));
  return geometry.use((engine) => {
    const length = send(engine, request);
    sendBytes(engine, [stroke, title]);
    return engine.finish(engine.begin().toSvg(length, ...style, stroke.length, title.length));
  });
}
