// The best that plain JavaScript does for the default curve: typed arrays, constant pivots, no checks, no allocation.

const PIVOTS = new Float64Array(32);
PIVOTS.forEach((_, i) => (PIVOTS[i] = i === 0 ? 0.5 : 1 / (4 - PIVOTS[i - 1])));

export function plainSolver(p, q, r) {
  const n = q.length;
  let x = (q[0] = p[2] - p[0]);
  let y = (q[1] = p[3] - p[1]);
  let pivot = 0.5;
  for (let i = 2; i < n; i += 2) {
    q[i] = x = p[i + 2] - p[i - 2] - pivot * x;
    q[i + 1] = y = p[i + 3] - p[i - 1] - pivot * y;
    if (i < 64) pivot = PIVOTS[i >> 1];
  }
  x = (p[n] - p[n - 2] - pivot * x) / (2 - pivot);
  y = (p[n + 1] - p[n - 1] - pivot * y) / (2 - pivot);
  for (let i = n - 2; i >= 0; i -= 2) {
    r[i] = p[i + 2] - x;
    r[i + 1] = p[i + 3] - y;
    if (i < 64) pivot = PIVOTS[i >> 1];
    x = pivot * (q[i] - x);
    y = pivot * (q[i + 1] - y);
    q[i] = p[i] + x;
    q[i + 1] = p[i + 1] + y;
  }
  return q;
}
