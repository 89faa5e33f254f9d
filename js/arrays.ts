/** Copies numbers between arrays. A loop beats making a view when there are few. */
export function copy(from: Float64Array, start: number, to: Float64Array, at: number, length: number): void {
  if (length > 64) to.set(from.subarray(start, start + length), at);
  else for (let i = 0; i < length; i++) to[at + i] = from[start + i];
}

/** Sets a range to zero. A loop beats calling `fill` when there are few. */
export function zero(numbers: Float64Array, start: number, end: number): void {
  if (end - start > 64) numbers.fill(0, start, end);
  else for (let i = start; i < end; i++) numbers[i] = 0;
}
