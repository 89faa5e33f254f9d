// The arrays that a spline lives in. `src/bindings/storage.rs` has the other side, and `src/spline/storage.rs` says
// what each of these functions must do.

import { copy, zero } from "./arrays.js";

/** A spline's arrays, by the number of their part. One that has not been allocated is absent. */
export type Storage = (Float64Array | undefined)[];

/** The imports through which an engine reaches the storage of the spline that it is working on. */
export function storageImports(engine: {
  readonly storage: Storage;
  readonly memory: Float64Array;
}): Record<string, (...numbers: number[]) => void> {
  return {
    storage_allocate(part, size) {
      engine.storage[part] ??= new Float64Array(size);
    },
    storage_resize(part, size) {
      const old = engine.storage[part];
      if (!old || old.length === size) return;
      (engine.storage[part] = new Float64Array(size)).set(old.subarray(0, size));
    },
    storage_read(part, at, to, length) {
      const numbers = engine.storage[part];
      if (numbers) copy(numbers, at, engine.memory, to >>> 3, length);
      else zero(engine.memory, to >>> 3, (to >>> 3) + length);
    },
    storage_write(part, at, from, length) {
      copy(engine.memory, from >>> 3, engine.storage[part] as Float64Array, at, length);
    },
    storage_clear(part, start, end) {
      const numbers = engine.storage[part];
      if (numbers) zero(numbers, start, end);
    },
    storage_shift(part, start, end, to) {
      if (start < end) engine.storage[part]?.copyWithin(to, start, end);
    },
  };
}
