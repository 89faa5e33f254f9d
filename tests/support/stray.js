// How far a curve and a polyline are from each other, by brute force. It shares nothing with `simplify`'s own proof.

function distanceToEdge([x, y], [x0, y0], [x1, y1]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const share = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x - x0 - share * dx) ** 2 + (y - y0 - share * dy) ** 2);
}

/** The greatest distance from any of `points` to the polyline `line`. */
function farthest(points, line) {
  let [worst, nearest] = [0, 1];
  for (const point of points) {
    // The search spreads out from the last point's edge, and stops once this point cannot be the worst.
    let [least, start] = [Infinity, nearest];
    for (let k = 0; k < 2 * line.length && least > worst; k++) {
      const i = start + (k % 2 ? (k + 1) / 2 : -k / 2);
      const distance = i > 0 && i < line.length ? distanceToEdge(point, line[i - 1], line[i]) : Infinity;
      if (distance < least) [least, nearest] = [distance, i];
    }
    worst = Math.max(worst, least);
  }
  return worst;
}

/** Points along cubics, each given as its four control points. */
export function flatten(cubics, steps = 100) {
  return cubics.flatMap(([a, b, c, d]) =>
    Array.from({ length: steps + 1 }, (_, i) => {
      const [t, s] = [i / steps, 1 - i / steps];
      return [0, 1].map((k) => s * s * s * a[k] + 3 * s * t * (s * b[k] + t * c[k]) + t * t * t * d[k]);
    }),
  );
}

/** The greatest distance from a point of either to the other, between the polyline's vertices too. */
export function stray(polyline, cubics) {
  const curve = flatten(cubics);
  const edges = polyline.slice(1).flatMap(([x1, y1], i) => {
    const [x0, y0] = polyline[i];
    return [0, 0.25, 0.5, 0.75, 1].map((t) => [x0 + (x1 - x0) * t, y0 + (y1 - y0) * t]);
  });
  return Math.max(farthest(edges, curve), farthest(curve, polyline));
}

/** The cubics that the library draws through tuples, given the `getControlPoints` of its main entry. */
export function cubicsOf({ points, options }, getControlPoints) {
  const [q, r] = getControlPoints(points, options);
  return q.map((_, i) => [points[i], q[i], r[i], points[(i + 1) % points.length]]);
}
