// The memory of a spline that is still in use. This runs only in Node.

import { execFileSync } from "node:child_process";
import { root } from "../../scripts/shell.mjs";

const KNOTS = 200_000;

/** The bytes a knot that are freed by letting go of a spline, so wasm's own memory and the input do not count. */
function bytesPerKnot(make, use = "") {
  const script = `import { Spline } from "throughline";
    const points = (dimensions) => Float64Array.from({ length: ${KNOTS} * dimensions }, (_, i) => (i * i) % 997);
    async function inUse() {
      // A buffer is freed a little after the collection that finds it unreachable.
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
      return process.memoryUsage().arrayBuffers + process.memoryUsage().heapUsed;
    }
    globalThis.spline = ${make};
    ${use};
    const alive = await inUse();
    if (spline.pointCount !== ${KNOTS}) throw new Error("the spline is not whole");
    spline = undefined;
    console.log((alive - (await inUse())) / ${KNOTS});`;
  const bytes = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], { cwd: root });
  return `${Math.round(Number(bytes))} bytes a knot`;
}

/** Each row is [measure, result]. */
export function splineMemory() {
  const [planar, spatial] = ["new Spline(points(2))", "new Spline(points(3), { dimensions: 3 })"];
  const append = `for (let i = 0; i < ${KNOTS}; i++) spline.insertKnot(i, [i, i % 997]); spline.atLength(1)`;
  return [
    ["A live 2-D spline of 200,000 knots", bytesPerKnot(planar)],
    ["The same after `length` and `nearest`", bytesPerKnot(planar, "spline.nearest([spline.length(), 0])")],
    ["The same after `atLength`", bytesPerKnot(planar, "spline.atLength(1)")],
    ["The same in 3-D", bytesPerKnot(spatial, "spline.atLength(1)")],
    ["In 2-D, grown one knot at a time, after `atLength`", bytesPerKnot("new Spline([])", append)],
  ];
}
