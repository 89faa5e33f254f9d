// A program written against the first release, commit 89afc67. It uses every function, option and member.
// `library.json` holds what that commit gave. Add a program for a later release; never change this one.

const WALK = [
  [0, 0],
  [30, 80],
  [70, 60],
  [75, 140],
  [160, 20],
  [210, 95],
  [260, 90],
];
const LONG = Array.from({ length: 5000 }, (_, i) => [i * 3 + ((i * 7) % 3), (i * i * 31) % 499]);
const REPEATS = [
  [0, 0],
  [10, 20],
  [10, 20],
  [10, 50],
  [40, 5],
  [60, 30],
];
const HOLES = [[0, 0], [6, 3], [8, 1], null, [9, 9], [11, NaN], [12, 4], [15, 8], [20, 2]];
const AT = {
  1: { corner: true },
  2: { smoothness: 0.3 },
  3: { handleOut: [4, 9] },
  4: { corner: true, handleIn: { x: -8, y: 2 } },
};

const CURVES = [
  {},
  { alpha: 0.5 },
  { alpha: 0.8, closed: true },
  { closed: true },
  { axis: "x" },
  { method: "natural", smoothness: 0.6 },
  { method: "catmull-rom" },
  { method: "catmull-rom", alpha: 0, closed: true },
  { method: "catmull-rom", alpha: 1 },
  { method: "spencer" },
  { method: "spencer", tension: -0.7, closed: true },
  { method: "monotone" },
  { method: "monotone", axis: "x", smoothness: 0.5 },
  { method: "hobby" },
  { method: "hobby", tension: 0.8, closed: true },
];

const FILES = [
  ["Zeit;Höhe\n0;1,5\n2;"],
  ["day,low,high\n1970-01-02,3,9\n1970-01-03,4,NA", { columns: ["day", 2] }],
  ["# A comment\nTitle\n\nname\ty\tx\na\t1e3\t$2\nb\t(3)\t25%"],
  ["sep=|\nwhen|value\n31/03/2024 10:30|1\n01/04/2024 11:00|2"],
  ["60,60 220,300 420,300"],
  ['<polyline points="0,0 3,3 6,0"/>'],
  ["(1, 2), (3, 4), (5, 0)"],
  ['{"points":[{"x":1,"y":2},{"x":3,"y":null}]}'],
  ["[[1,2],[3,4],[5,0]]"],
  ["[1,2,3,4,5,0]"],
  [""],
];

/** A context that notes each call. */
function recorder() {
  const calls = [];
  const verbs = ["beginPath", "moveTo", "lineTo", "bezierCurveTo", "closePath", "stroke"];
  return {
    calls,
    ...Object.fromEntries(verbs.map((verb) => [verb, (...args) => calls.push([verb, ...args].join(" "))])),
  };
}

/** Gives each call's result by name. A call that throws gives the class of its error, whose wording may improve. */
export function run(
  { Spline, curveThrough, drawSpline, getControlPoints, svgPath, toSvg, tracePath },
  { parsePoints },
  d3,
) {
  const results = {};
  const note = (name, work) => {
    try {
      results[name] = work();
    } catch (error) {
      results[name] = { throws: error.constructor.name };
    }
  };
  const objects = WALK.map(([x, y]) => ({ x, y, label: "ignored" }));
  const flipped = WALK.map(([x, y]) => [y, x]);
  const drawn = (draw, ...args) => {
    const context = recorder();
    draw(context, ...args);
    return context.calls;
  };

  for (const options of CURVES) {
    const name = JSON.stringify(options);
    note(`controls ${name}`, () => getControlPoints(WALK, options));
    note(`settings ${name}`, () => svgPath(WALK, { ...options, at: AT }));
    note(`repeats ${name}`, () => svgPath(REPEATS, options));
    note(`few ${name}`, () => [0, 1, 2, 3].map((count) => svgPath(WALK.slice(0, count), options)));
    note(`long ${name}`, () =>
      getControlPoints(LONG, options).map((list) => [0, 2047, 2048, 2100, 4998].map((i) => list[i])),
    );
    note(`gaps ${name}`, () => ["split", "skip"].map((gaps) => svgPath(HOLES, { ...options, gaps })));
    note(`d3 line ${name}`, () => d3.line().curve(curveThrough(options))(WALK));
    note(`d3 area ${name}`, () =>
      d3
        .area()
        .y0(([, y]) => y / 3)
        .curve(curveThrough({ ...options, at: AT }))(WALK),
    );
    note(`spline ${name}`, () => {
      const spline = new Spline(WALK, options);
      const before = [spline.segmentCount, spline.length(), spline.bounds(), spline.at(2.25), spline.atLength(200)];
      const found = [spline.nearest([100, 100]), spline.atX(72), spline.intersect([0, 50], { x: 300, y: 70 })];
      const moved = [spline.moveKnot(2, [60, 10]), spline.points, spline.length(), spline.sample(4), spline.svgPath()];
      return [before, found, moved];
    });
  }

  note("objects", () => getControlPoints(objects));
  note("objects with z", () =>
    getControlPoints(
      objects.map((point, z) => ({ ...point, z })),
      { alpha: 0.5 },
    ),
  );
  note("four dimensions", () =>
    getControlPoints(
      WALK.map(([x, y], i) => [x, y, i, -x]),
      { method: "monotone" },
    ),
  );
  note("flat", () => getControlPoints(WALK.flat()));
  note("typed", () => getControlPoints(Float32Array.from(WALK.flat().slice(2)), { dimensions: 3 }));
  note("out", () => {
    const out = [new Float64Array(12), new Float64Array(12)];
    return [getControlPoints(Float64Array.from(WALK.flat()), { out })[0] === out[0], out];
  });
  note("strings and dates", () =>
    svgPath([
      [new Date(0), "1.5"],
      [new Date(1000), " 2e1 "],
      ["3000", 4],
    ]),
  );
  note("along y", () => ["natural", "monotone"].map((method) => svgPath(flipped, { method, axis: "y" })));
  note("descending", () => svgPath(WALK.toReversed(), { method: "monotone" }));
  note("ring", () => svgPath([...WALK, WALK[0]], { closed: true }));
  note("digits", () => [0, 1, 6, null].map((digits) => svgPath(WALK.slice(0, 3), { digits })));
  note("large", () => svgPath(WALK.map(([x, y]) => [1.7e12 + x * 1e5, y * 1e4])));
  note("toSvg", () => toSvg(WALK));
  note("toSvg styled", () =>
    toSvg(HOLES, {
      gaps: "split",
      digits: 1,
      margin: 2,
      knotRadius: 0,
      strokeWidth: 0.25,
      stroke: "red",
      title: "a < b",
    }),
  );
  note("tracePath", () => drawn(tracePath, HOLES, { gaps: "split", closed: true }));
  note("drawSpline", () => drawn(drawSpline, WALK.flat(), { dimensions: 2, method: "hobby" }));
  note("d3 gaps", () => d3.area().curve(curveThrough({ gaps: "split" }))(WALK.with(3, [75, NaN])));
  note("d3 context", () => drawn((context) => d3.line().curve(curveThrough()).context(context)(WALK)));

  note("spline forms", () =>
    [objects, WALK.flat(), objects.map((point) => ({ ...point, z: 0 }))].map((points) => {
      const spline = new Spline(points, { digits: 1 });
      return [spline.points, spline.controlPoints(), spline.sample(3), spline.svgPath(), spline.at(1)];
    }),
  );
  note("spline parts", () => {
    const loop = new Spline([...WALK, WALK[0]], { closed: true, at: AT });
    return [loop.points.length, loop.svgPath({ from: 1.5, to: 3, digits: 2 }), loop.svgPath({ from: 6.5, to: 0.5 })];
  });
  note("spline flatten", () => new Spline(WALK.slice(0, 3)).flatten(0.5));
  note("spline clamps", () => [
    new Spline(WALK).at(-1),
    new Spline(WALK).atLength(Infinity),
    new Spline(WALK).atX("30"),
  ]);
  note("spline of one", () => [new Spline([[3, 4]]).at(0), new Spline([[3, 4]]).bounds(), new Spline([]).length()]);
  note("spline long move", () => new Spline(LONG, { method: "monotone" }).moveKnot(2500, [7501, 7]));
  note("spline extended", () =>
    new (class extends Spline {
      twice = () => 2 * this.length();
    })(WALK).twice(),
  );

  for (const [text, options] of FILES) note(`parse ${text}`, () => parsePoints(text, options));
  note("parse bytes", () =>
    parsePoints(Uint8Array.of(0xff, 0xfe, 49, 0, 44, 0, 50, 0, 10, 0, 51, 0, 44, 0, 52, 0).buffer),
  );

  const refused = {
    missing: () => svgPath(HOLES),
    infinite: () =>
      svgPath([
        [0, 0],
        [1, Infinity],
      ]),
    text: () =>
      svgPath([
        [0, 0],
        [1, "a"],
      ]),
    "odd length": () => svgPath([0, 0, 1]),
    "3-D path": () =>
      svgPath([
        [0, 0, 1],
        [1, 1, 1],
      ]),
    "3-D hobby": () =>
      getControlPoints(
        [
          [0, 0, 1],
          [1, 1, 1],
        ],
        { method: "hobby" },
      ),
    "turns back": () => svgPath(flipped, { method: "monotone" }),
    method: () => svgPath(WALK, { method: "basis" }),
    option: () => svgPath(WALK, { close: true }),
    unused: () => svgPath(WALK, { tension: 1 }),
    "alpha with an axis": () => svgPath(WALK, { alpha: 1, axis: "x" }),
    "closed with an axis": () => svgPath(WALK, { method: "monotone", closed: true }),
    alpha: () => curveThrough({ alpha: 2 }),
    tension: () => svgPath(WALK, { method: "hobby", tension: 0.5 }),
    at: () => svgPath(WALK, { at: { 7: { corner: true } } }),
    digits: () => svgPath(WALK, { digits: 16 }),
    context: () => tracePath({}, WALK),
    "d3 gaps": () => d3.line().curve(curveThrough({ gaps: "error" }))(WALK.with(3, [75, NaN])),
    move: () => new Spline(WALK).moveKnot(7, [0, 0]),
    empty: () => new Spline([]).at(0),
    cell: () => parsePoints("x,y\n1,2\n3,oops\n5,6"),
    column: () => parsePoints("x,y\n1,2", { columns: ["x", "z"] }),
  };
  for (const [name, work] of Object.entries(refused)) note(`refuses ${name}`, work);
  return results;
}
