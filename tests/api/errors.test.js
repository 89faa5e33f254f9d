import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { getControlPoints, Spline, svgPath, toSvg } from "throughline";
import { ARCH, pairs } from "../support/values.js";

const ENTRIES = [getControlPoints, svgPath, toSvg, (points, options) => new Spline(points, options)];

function refuses(points, options, message) {
  for (const entry of ENTRIES) {
    assert.throws(
      () => entry(points, options),
      (error) =>
        (error instanceof TypeError || error instanceof RangeError) &&
        Boolean(assert.match(error.message, message) ?? true),
    );
  }
  assert.equal(svgPath(ARCH), "M0,0C1,1.5,2,3,3,3C4,3,5,1.5,6,0");
}

test("what is missing is never read as 0", () => {
  for (const gap of [null, undefined, NaN, ""]) {
    refuses([[0, 0], gap, [2, 2]], {}, /point 1 is missing/);
    refuses([gap, [1, 1], [2, 2]], {}, /point 0 is missing/);
    refuses(
      [
        [0, 0],
        [1, 1],
        [2, gap],
      ],
      {},
      /point 2 is missing/,
    );
    refuses(
      [
        { x: 0, y: 0 },
        { x: gap, y: 1 },
      ],
      {},
      /point 1 is missing/,
    );
    refuses([0, 0, 1, gap], {}, /point 1 is missing/);
  }
  refuses(
    [
      [0, 0],
      [" ", new Date(NaN)],
    ],
    {},
    /point 1 is missing/,
  );
});

test("a bad coordinate names its point", () => {
  for (const bad of [Infinity, -1.1e100, "1e999", "abc", "0x10", "1,5", true, {}, [], [1], 5n, Symbol("s"), () => 1]) {
    refuses(
      [
        [0, 0],
        [1, bad],
      ],
      {},
      /point 1/,
    );
    refuses([0, 0, 1, 1, bad, 2], {}, /point 2/);
  }
});

test("points of the wrong shape are refused", () => {
  for (const points of [undefined, null, "0,0 1,1", 5, {}, new Set(ARCH)])
    refuses(points, {}, /points must be an array/);
  refuses([0, 0, 1], {}, /point 1 is incomplete.*multiple of dimensions/);
  refuses([[0], [1]], {}, /point 0 must be a tuple of 2 or more/);
  refuses(
    [
      [0, 0],
      [1, 1, 1],
    ],
    {},
    /point 1 must be a tuple of 2/,
  );
  refuses([[0, 0], { x: 1, y: 1 }], {}, /point 1 must be a tuple/);
  refuses(
    [
      { x: 0, y: 0 },
      { x: 1, y: 1, z: 1 },
    ],
    {},
    /point 1 must be an object with x and y, and no z/,
  );
  refuses([{ lat: 0, lng: 0 }], {}, /point 0 must be an object with x and y.*not \{lat, lng\}/);
  refuses(pairs("0,0,1 1,1,2"), { method: "hobby" }, /needs 2-D points/);
  assert.throws(() => svgPath([{ x: 0, y: 0, z: 1 }]), /needs 2-D points/);
});

test("a bad option says what is allowed", () => {
  for (const [options, message] of [
    ["hobby", /options must be a plain object/],
    [{ tensoin: 1 }, /unknown option "tensoin".*method, closed, alpha, tension/],
    [{ method: "basis" }, /"natural", "catmull-rom", "spencer", "monotone", "hobby"/],
    [{ method: "toString" }, /method must be one of/],
    [{ tension: 1 }, /tension is not used by natural, which takes alpha/],
    [{ method: "hobby", alpha: 0 }, /alpha is not used by hobby/],
    [{ method: "spencer", axis: "x" }, /axis is not used by spencer/],
    [{ axis: "x", alpha: 0 }, /alpha is not used by natural with an axis/],
    [{ method: "monotone", closed: true }, /closed is not used by monotone/],
    [{ axis: "z" }, /axis must be one of "x", "y"/],
    [{ closed: 1 }, /closed must be a boolean/],
    [{ alpha: "0.5" }, /alpha must be a number/],
    [{ alpha: NaN }, /alpha must be a number from 0 to 1/],
    [{ method: "hobby", tension: 0.5 }, /0.75 or more/],
    [{ smoothness: -1 }, /smoothness must be a finite number, 0 or more/],
    [{ dimensions: 3 }, /dimensions must be 2/],
    [{ at: { 3: {} } }, /at names point 3/],
    [{ at: { "-1": {} } }, /at has the key "-1"/],
    [{ at: new Map() }, /at must be an object/],
    [{ at: { 1: { sharp: true } } }, /unknown option "sharp" in at\[1\]: use corner/],
    [{ at: { 1: { handleIn: [1] } } }, /at\[1\].handleIn must be a tuple of 2/],
    [{ at: { 1: { handleOut: [1, null] } } }, /at\[1\].handleOut is missing/],
  ]) {
    refuses(ARCH, options, message);
  }
  refuses(pairs("0,0 2,1 1,2"), { axis: "x" }, /x turns back at point 2/);
  for (const digits of [-1, 16, 1.5, "3"]) assert.throws(() => svgPath(ARCH, { digits }), /digits must be/);
  assert.throws(() => getControlPoints(ARCH, { gaps: "skip" }), /unknown option "gaps"/);
  assert.throws(() => toSvg(ARCH, { margin: -1 }), /margin must be/);
});

test("under a cap on memory, the limit is refused and the most allowed is fitted", () => {
  const script = `import assert from "node:assert/strict";
    import { getControlPoints, svgPath } from "throughline";
    assert.throws(() => svgPath(new Array(4e9)), /limit of 5,000,000/);
    assert.throws(() => svgPath(new Uint8Array(10_000_002)), /5000001 points are over the limit of 5,000,000/);
    const [Q] = getControlPoints(new Uint8Array(10_000_000).map((_, i) => i % 7));
    console.log(Q.length, svgPath([[0, 0], [6, 3]]));`;
  const flags = ["--max-old-space-size=32", "--wasm-max-mem-pages=1600", "--input-type=module", "-e", script];
  assert.equal(execFileSync(process.execPath, flags, { encoding: "utf8" }).trim(), "9999998 M0,0L6,3");
});

test("where only one coordinate turns back, the error suggests the other as the axis", () => {
  refuses(pairs("0,0 2,1 1,2"), { method: "monotone" }, /^x turns back at point 2.*set axis: "y"$/);
  refuses(pairs("0,0 1,2 2,1"), { axis: "y" }, /^y turns back at point 2.*set axis: "x"$/);
  refuses(pairs("0,0 2,2 1,1"), { axis: "x" }, /without an axis$/);
  const twoLines = [...pairs("0,0 2,1 1,2"), null, ...pairs("0,0 1,1")];
  assert.throws(() => svgPath(twoLines, { axis: "x", gaps: "split" }), /set axis: "y"$/);
  assert.throws(() => svgPath(twoLines, { axis: "x", gaps: "skip" }), /without an axis$/);
});
