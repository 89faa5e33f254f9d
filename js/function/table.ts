// Writes a solved function down as a table. `src/function/table.rs` does the same, and describes the table.

/** How many numbers a row has for each coordinate. */
export const TERMS = 4;

/** A number just above this one. It is the next, or the one after. */
const justAbove = (x: number): number => x + Math.abs(x) * Number.EPSILON + Number.MIN_VALUE;

/** Takes the members of Rust's `Graph`. Refuses a curve that is no function, as a large smoothness can make it. */
export function tabulate(
  [points, controls, [slack]]: Float64Array[],
  dimensions: number,
  axis: number,
  direction: number,
  holes: Set<number>,
): Float64Array {
  const rowSize = dimensions * TERMS;
  // A hole takes two rows, but one of its points is a repeat, which takes none.
  const rows = new Float64Array(points.length * TERMS);
  const half = controls.length / 2;
  let end = 0;

  /** Appends the row of the knot at `from`, or else `atEnd` that of the knot at `to`. The two may be one knot. */
  const push = (from: number, to: number, atEnd: boolean): void => {
    const width = (points[to + axis] - points[from + axis]) * direction;
    const isStep = width <= slack;
    for (let column = 0; column < dimensions; column++, end += TERMS) {
      // The axis goes first.
      const k = column < 2 ? column ^ axis : column;
      const sign = column ? 1 : direction;
      const chord = (points[to + k] - points[from + k]) * sign;
      const leaving = (controls[from + k] - points[from + k]) * sign;
      const arriving = (points[to + k] - controls[half + from + k]) * sign;
      const knot = (rows[end] = points[(atEnd ? to : from) + k] * sign);
      if (column === 0) {
        // Rounding may put a knot just before the step or the hole that leads up to it.
        if (end > 0) rows[end - rowSize] = Math.min(rows[end - rowSize], knot);
        rows[end + 1] = isStep ? 1 : chord;
        // x is linear if the handles are as near to the thirds as rounding lets them be.
        if (isStep || Math.abs(leaving - chord / 3) + Math.abs(arriving - chord / 3) <= slack) continue;
        if (leaving + arriving - Math.sqrt(leaving * arriving) > chord + slack) {
          const fault = "starts a segment that folds back along the axis: lower the smoothness";
          throw new RangeError(`point ${from / dimensions} ${fault}`);
        }
      }
      if (isStep) continue;
      const cube = (rows[end + 3] = 3 * (leaving + arriving) - 2 * chord);
      rows[end + 1] = 3 * (atEnd ? arriving : leaving);
      rows[end + 2] = chord - 3 * leaving - cube + (atEnd ? 3 * cube : 0);
    }
  };

  // The ends of the segment that leads to the present knot. At the start and after a hole, they are that knot.
  let [from, to] = [0, 0];
  for (let here = 0; here < half; here += dimensions) {
    const next = here + dimensions;
    let same = 0;
    while (same < dimensions && Math.abs(points[next + same] - points[here + same]) <= (same === axis ? slack : 0))
      same++;
    if (holes.has(here / dimensions)) {
      push(from, to, true);
      rows.set([justAbove(points[here + axis] * direction), 1], end);
      rows.fill(NaN, end + TERMS, (end += rowSize));
      from = to = next;
    } else if (same < dimensions) {
      push((from = here), (to = next), false);
    }
  }
  push(from, to, true);
  return rows.subarray(0, end);
}
