// Writes wasm as ASCII source, for `js/module.ts` to read.
//
// Base64 spreads each byte over two characters, which hides its repeats from gzip. Here a byte is always the same
// one character, or the same two if it is rare. gzip also cannot see as far back as another module, so what one
// shares with its base is written as a reference.

const FIRST = 35;
const RADIX = 92;
/** Codes from here up start a rare byte. */
const RARE = 89;
/** This code starts a reference: three digits of offset, then one of length. */
const COPY = 91;
/** Shorter references cost more than gzip makes of the bytes. */
const LEAST_COPY = 10;

/**
 * A function that finds the longest run of `base` that stands at a place in `bytes`.
 * @param {Buffer} base
 * @param {Buffer} bytes
 */
function matcher(base, bytes) {
  /** @type {Map<string, number[]>} */
  const places = new Map();
  for (let at = 0; at + LEAST_COPY <= base.length; at++) {
    const key = base.toString("latin1", at, at + LEAST_COPY);
    places.set(key, [...(places.get(key) ?? []).slice(-16), at]);
  }
  return (/** @type {number} */ at) => {
    let best = { offset: 0, length: 0 };
    for (const offset of places.get(bytes.toString("latin1", at, at + LEAST_COPY)) ?? []) {
      let length = LEAST_COPY;
      const most = Math.min(LEAST_COPY + RADIX - 1, bytes.length - at);
      while (length < most && base[offset + length] === bytes[at + length]) length++;
      if (length > best.length) best = { offset, length };
    }
    return best;
  };
}

/**
 * @param {Buffer} bytes
 * @param {Buffer} base
 */
export function inline(bytes, base = Buffer.alloc(0)) {
  /** @type {number[]} */
  const counts = Array.from({ length: 256 }, () => 0);
  for (const byte of bytes) counts[byte]++;
  const common = [...counts.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, RARE);
  // The rare bytes follow in numerical order, which need not be written down.
  const order = [...new Set([...common, ...counts.keys()])];
  const longestAt = matcher(base, bytes);
  const digit = (/** @type {number} */ value, /** @type {number} */ place) =>
    Math.floor(value / RADIX ** place) % RADIX;
  /** @type {number[]} */
  const codes = [];
  for (let at = 0; at < bytes.length;) {
    const { offset, length } = longestAt(at);
    const rank = order.indexOf(bytes[at]);
    if (length > 0) codes.push(COPY, digit(offset, 2), digit(offset, 1), digit(offset, 0), length - LEAST_COPY);
    else if (rank < RARE) codes.push(rank);
    else codes.push(RARE + digit(rank - RARE, 1), digit(rank - RARE, 0));
    at += Math.max(length, 1);
  }
  return { size: bytes.length, order: common, text: Buffer.from(codes.map((code) => FIRST + code)).toString("latin1") };
}
