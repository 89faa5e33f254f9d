/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value !== "object" || value === null) return String(value);
  return kindOf(value) === "Object"
    ? `{${Object.keys(value).slice(0, 6).join(", ")}}`
    : `a value of type ${kindOf(value)}`;
}

/** A built-in's name, which unlike `instanceof` holds across frames and test sandboxes. */
export function kindOf(value: unknown): string {
  // The kinds that every call asks about skip the slow way.
  if (value instanceof Float64Array) return "Float64Array";
  if ((value as object | null | undefined)?.constructor === Object) return "Object";
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function wrongType(name: string, allowed: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${allowed}, not ${describe(value)}`);
}

export function outOfRange(name: string, allowed: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${allowed}, not ${describe(value)}`);
}
