import { kindOf } from "../describe.js";

/**
 * Text that is equal for two option values if they say the same, whatever the order of their keys. It is undefined
 * for a value that cannot be written down, such as one that contains itself.
 */
export function fingerprint(value: unknown): string | undefined {
  try {
    return JSON.stringify([value], (_, part: unknown) => {
      if (typeof part !== "object" || part === null || Array.isArray(part)) return part;
      // An object of another kind, such as a Map, is refused, and so must not pass for an empty one.
      if (kindOf(part) !== "Object" && !("x" in part)) return kindOf(part);
      // A handle may keep its coordinates in getters, which are not among its own keys.
      const keys = [...Object.keys(part), ...["x", "y", "z"].filter((key) => key in part)].sort();
      return Object.fromEntries(keys.map((key) => [key, Reflect.get(part, key)]));
    });
  } catch {
    return undefined;
  }
}
