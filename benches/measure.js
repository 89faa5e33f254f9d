// Timing that runs in Node, in a browser and in Hermes.

const ROUNDS = 9;
/** Keeps results alive, so that the work cannot be optimised away. */
export const kept = { value: undefined };

function batch(work, times) {
  const start = performance.now();
  for (let i = 0; i < times; i++) kept.value = work();
  return (performance.now() - start) / times;
}

/** The median microseconds per call of each function. Their batches take turns, so that noise falls on all alike. */
export function race(...works) {
  const sizes = works.map((work) => {
    // The first calls compile, and would make the batch far too small.
    for (const start = performance.now(); performance.now() - start < 100;) kept.value = work();
    let times = 1;
    while (batch(work, times) * times < 40) times *= 2;
    return times;
  });
  const rounds = Array.from({ length: ROUNDS }, () => works.map((work, i) => batch(work, sizes[i])));
  return works.map((_, i) => 1000 * median(rounds.map((round) => round[i])));
}

/** Hermes has no `toSorted`. */
export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** A noisy series across a 960 × 500 chart. */
export function series(count) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, (_, i) => [((i + random() / 2) * 960) / count, 500 * random()]);
}

/** A row of a table: the work, the peer, our microseconds, the peer's, and any note. */
export function row(work, peer, ours, theirs, note) {
  return [work, peer, ...race(ours, theirs), note];
}

/** Engines keep a long string in pieces until it is first read. A user pays for joining them, so each side must. */
export function read(text) {
  return text.charCodeAt(text.length >> 1);
}

/** Hermes has no locales. */
export function withCommas(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** The median microseconds of a call. Some peers take seconds, so this stops after one second, unlike `race`. */
export function time(work) {
  const times = [];
  for (let spent = 0; spent < 1000 && times.length < 41; spent += times.at(-1)) {
    const start = performance.now();
    kept.value = work();
    times.push(performance.now() - start);
  }
  return 1000 * median(times);
}
