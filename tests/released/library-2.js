// A program written against the second release, commit 39acbb7. It uses every function, option and member that the
// release added. `library-2.json` holds what that commit gave. Never change either.
//
// Which knots `simplify` picks, and the detail that `trend` chooses by itself, may improve. So of those it records
// only what is promised.

const WALK = [
  [0, 0],
  [30, 80],
  [70, 60],
  [75, 140],
  [160, 20],
  [210, 95],
  [260, 90],
];
const TRACK = WALK.map(([x, y], i) => [x, y, (i * i * 7) % 50]);
const HOLES = [[0, 0], [6, 3], [8, 1], null, [9, 9], [11, NaN], [12, 4], [15, 8], [20, 2]];
const STROKE = Array.from({ length: 200 }, (_, i) => [2 * i + Math.sin(i * i) / 2, 60 * Math.sin(i / 20)]);
const READINGS = Array.from({ length: 900 }, (_, i) => [(i * 37) % 800, 9 * Math.sin(i / 3) + ((i * 37) % 800) / 40]);
const X = [0, 10, 25, 25, 60];
const VALUES = [
  [5, 30, 2, 8, 40],
  [1, 0.5, 20, null, 0],
  [9, 9, 0.1, 4, 4],
];
const RANGES = [X.map((x) => [-x / 2, 3]), X.map((x, i) => [3, i === 1 ? null : 4 + x])];

const GPX = `<gpx version="1.1"><trk><name>Walk</name><trkseg>
  <trkpt lat="60" lon="10"><ele>5</ele><time>2024-05-01T10:00:00Z</time></trkpt>
  <trkpt lat="60.5" lon="10.25"><ele>9</ele><time>2024-05-01T10:01:00Z</time></trkpt></trkseg></trk></gpx>`;
const SHAPES = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 99">
  <path id="wave" transform="translate(1 2)" d="M0 0C1 2 2 3 3 3L6 0"/><polygon points="0,0 9,0 9,9"/></svg>`;
const ACROSS = "Land,2001,2002,2003\nA,1,2,4\nB,5,7,6";
const FILES = [
  [ACROSS, { series: "B" }],
  [ACROSS, { series: 0 }],
  ["name,year,value\nA,2000,1\nA,2001,2\nB,2000,9\nB,2001,8", { series: "b" }],
  ["t (s),Speed (m/s),n\n0,1.5,7\n1,2.5,8", { columns: ["t", "speed"] }],
  ["year,month,sales\n2020,1,5\n2020,2,7\n2020,3,6"],
  ["period,v\n2024-Q1,1\n2024-Q2,2"],
  ["week,v\n2020-W52,1\n2020-W53,2"],
  ["time,temp\n13:45,20°C\n1:50 PM,21°C"],
  ["# -99.99 is missing\nx y\n1 -99.99\n2 4"],
  ['{"x":[1,2,3],"y":[4,NaN,6]}'],
  ['{"t":1,"v":2}\n{"t":3,"v":4}'],
  ["x = np.array([0, 1, 2])\ny = np.array([5, 7, 6])"],
  ["x = 0:0.5:1;\ny = [5 7 6];"],
  ["data.frame(x = c(1, 2), y = c(3, 4))"],
  ["```csv\nx,y\n1,2\n3,4\n```"],
  ["M0 0C1 2 2 3 3 3L6 0"],
  [SHAPES, { series: "wave" }],
  [SHAPES, { series: 1 }],
  ['{"type":"LineString","coordinates":[[6,50],[7,51]]}'],
  [GPX],
  [GPX, { columns: ["time", "elevation"] }],
  ["<kml><Placemark><LineString><coordinates>6,50,0 7,51,0</coordinates></LineString></Placemark></kml>"],
  ["LINESTRING (0 5, 1 7, 2 4)"],
  ["NACA\n3. 3.\n\n0 0\n0.5 0.06\n1 0\n\n0 0\n0.5 -0.03\n1 0"],
];

/** Gives each call's result by name. A call that throws gives the class of its error, whose wording may improve. */
export function run(
  { Spline, curveThrough, stackCurves, stackPaths, svgPath, toSvg },
  { simplify, trend },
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
  const objectsOf = (points) => points.map(([x, y, z]) => (z === undefined ? { x, y } : { x, y, z }));

  for (const options of [{}, { closed: true, alpha: 0.5 }, { method: "monotone", at: { 2: { corner: true } } }]) {
    const name = JSON.stringify(options);
    note(`spline edits ${name}`, () => {
      const spline = new Spline(WALK, options);
      const before = [spline.pointCount, spline.lengthAt(2.5), spline.lengthAt(99)];
      const edits = [spline.insertKnot(1, [10, 70]), spline.insertKnot(8, { x: 300, y: 0 }), spline.removeKnot(4)];
      return [before, edits, spline.pointCount, spline.points, spline.svgPath(), spline.length()];
    });
    note(`spline in space ${name}`, () => {
      const spline = new Spline(TRACK, options);
      const places = [spline.at(2.25), spline.atLength(200), spline.nearest([100, 100, 9])];
      const edits = [spline.moveKnot(2, [60, 10, 4]), spline.insertKnot(1, { x: 9, y: 9, z: 9 }), spline.removeKnot(5)];
      return [places, edits, spline.bounds(), spline.length(), spline.sample(3), spline.controlPoints()];
    });
  }
  note("spline forms in space", () =>
    [
      new Spline(objectsOf(TRACK)),
      new Spline(TRACK.flat(), { dimensions: 3 }),
      new Spline(objectsOf(WALK.map(([x, y]) => [x, y, 0])), { dimensions: 3 }),
    ].map((spline) => [spline.points, spline.at(1), spline.flatten(30).length > 6]),
  );
  note("spline from nothing", () =>
    [WALK, objectsOf(WALK)].map((points) => {
      const spline = new Spline([]);
      points.slice(0, 3).forEach((point) => spline.insertKnot(spline.pointCount, point));
      return [spline.points, spline.svgPath()];
    }),
  );
  note("spline with gaps", () => {
    const spline = new Spline(HOLES, { gaps: "split" });
    const found = [spline.atX(8.5), spline.at(2.6), spline.nearest([9, 10]), spline.bounds(), spline.length()];
    const before = [found, spline.points, spline.controlPoints(), spline.svgPath(), spline.flatten(9)];
    return [before, spline.moveKnot(3, [8.5, 4]), spline.insertKnot(1, null), spline.svgPath()];
  });
  note("spline in a proxy", () => {
    const spline = new Proxy(new Spline(WALK), {});
    return [spline.moveKnot(1, [20, 20]), spline.length()];
  });

  const tiny = WALK.map((point) => point.map((value) => value / 1e6));
  note("digits of a small curve", () => [svgPath(tiny), svgPath(tiny, { digits: 3 }), new Spline(tiny).svgPath()]);
  note("document of a small curve", () => toSvg(tiny.slice(0, 3), { margin: 0, knotRadius: 0, strokeWidth: 0 }));
  note("infinity as a gap", () => svgPath(WALK.with(3, [75, -Infinity]), { gaps: "split" }));
  note("a step up to rounding", () => svgPath([0, 0, 0.1 + 0.2, 1, 0.3, 2, 1, 0], { method: "monotone" }));
  note("a ring up to rounding", () =>
    svgPath(
      [0, 1, 2, 3, 4].map((i) => [9 * Math.cos((i * Math.PI) / 2), 9 * Math.sin((i * Math.PI) / 2)]),
      { closed: true },
    ),
  );
  const monotone = curveThrough({ method: "monotone", at: { 40: { corner: true } } });
  note("d3 turns back", () => d3.line().curve(monotone)([...WALK, [200, 0], [100, 5]]));
  note("d3 splits by default", () => d3.area().curve(monotone)(WALK.with(3, [75, Infinity])));
  note("d3 digits", () => d3.line().digits(1).curve(monotone)(WALK));

  note("stackPaths", () => [stackPaths(X, VALUES), stackPaths(X.toReversed(), RANGES, { digits: 1 })]);
  note("stackPaths by date", () => stackPaths([new Date(0), "1000", new Date(3000)], [Float64Array.of(1, 4, 2)]));
  note("stackCurves", () => {
    const layers = d3.stack().keys([0, 1, 2])(X.map((_, i) => VALUES.map((values) => values[i] ?? 0)));
    const [across, up] = [(_, i) => 2 * X[i], (edge) => (pair) => 100 - pair[edge]];
    return stackCurves(X, layers).map((curve, i) => [
      d3.area().x(across).y0(up(0)).y1(up(1)).curve(curve)(layers[i]),
      d3.area().y(across).x0(up(0)).x1(up(1)).curve(curve)(layers[i]),
      d3.line().x(across).y(up(1)).curve(curve)(layers[i]),
    ]);
  });

  for (const options of [undefined, { tolerance: 2 }, { tolerance: 3, closed: true }]) {
    note(`simplify ${JSON.stringify(options)}`, () => {
      const { points, options: drawn } = simplify(STROKE, options);
      const [spline, tolerance] = [new Spline(points, drawn), options?.tolerance ?? Math.hypot(400, 120) / 300];
      return {
        ends: drawn.closed ?? [points[0], points.at(-1)],
        isFew: points.length < 50,
        isNear: STROKE.every((point) => spline.nearest(point).distance <= tolerance),
        isPinned: points.slice(1, -1).every((_, i) => drawn.at[i + 1].handleIn && drawn.at[i + 1].handleOut),
      };
    });
  }
  note("simplify forms", () =>
    [WALK.slice(0, 2), objectsOf(WALK.slice(0, 2)), WALK.slice(0, 2).flat(), []].map((line) => {
      const { points, options } = simplify(line);
      return [points, options];
    }),
  );
  note("simplify keeps a corner", () => {
    const { points, options } = simplify([0, 0, 50, 0, 100, 0, 100, 50, 100, 100], { tolerance: 1 });
    return Object.entries(options.at).flatMap(([i, { corner }]) => (corner ? [points[2 * i], points[2 * i + 1]] : []));
  });
  for (const given of [2, 5.5, 30]) {
    note(`trend ${given}`, () => {
      const { points, options, detail } = trend([...READINGS, [5, null]], { detail: given });
      const spline = new Spline(points, options);
      // It is solved by iteration, to five digits of its detail.
      return [options, detail, [0, 130, 400, 799].map((x) => spline.atX(x)[0].y.toFixed(3))];
    });
  }
  note("trend forms", () => [objectsOf(WALK), WALK.flat(), []].map((points) => trend(points, { detail: 2 }).points));
  note("trend by itself", () => {
    const { points, options, detail } = trend(READINGS);
    return [options, detail >= 2 && detail <= 200, points[0][0], points.at(-1)[0]];
  });

  for (const [text, options] of FILES)
    note(`parse ${text} ${JSON.stringify(options)}`, () => parsePoints(text, options));

  const refused = {
    insert: () => new Spline(WALK).insertKnot(8, [0, 0]),
    remove: () => new Spline(WALK).removeKnot(7),
    "out of order": () => new Spline(WALK, { axis: "x" }).insertKnot(1, [99, 0]),
    skip: () => new Spline(HOLES, { gaps: "skip" }),
    "gap in a loop": () => new Spline(HOLES, { gaps: "split", closed: true }),
    "path in space": () => new Spline(TRACK).svgPath(),
    "unsorted stack": () => stackPaths([0, 2, 1], [[1, 1, 1]]),
    "short layer": () => stackCurves([0, 1, 2], [[1, 1]]),
    tolerance: () => simplify(WALK, { tolerance: 0 }),
    "hole in a stroke": () => simplify(HOLES),
    detail: () => trend(WALK, { detail: 1 }),
    "fitting option": () => trend(WALK, { colour: "red" }),
  };
  for (const [name, work] of Object.entries(refused)) note(`refuses ${name}`, work);
  note("parse refuses several shapes", () => parsePoints(SHAPES));
  note("parse refuses a series", () => parsePoints(ACROSS, { series: "C" }));
  return results;
}
