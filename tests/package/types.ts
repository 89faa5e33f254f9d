import { line } from "d3-shape";
import {
  curveThrough,
  drawSpline,
  getControlPoints,
  type Point,
  type Point3,
  Spline,
  svgPath,
  tracePath,
} from "throughline";
import "throughline/element";
import { parsePoints } from "throughline/parse";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

is<Point[]>()(
  getControlPoints([
    { x: 0, y: 0 },
    { x: "1", y: 1, label: "a" },
  ])[0],
);
is<Point3[]>()(getControlPoints([new DOMPoint()])[0]);
is<[number, number][]>()(
  getControlPoints([
    [0, 0],
    [new Date(), 1],
  ])[0],
);
is<[number, number, number][]>()(getControlPoints([[0, 0, 0]])[1]);
is<number[][]>()(getControlPoints([] as number[][])[0]);
is<Float64Array>()(getControlPoints([0, 0, 1, 1])[0]);
is<Float64Array>()(getControlPoints(new Float32Array(4))[0]);
is<Point[]>()(new Spline([{ x: 0, y: 0 }]).sample(3));
is<number>()(new Spline(parsePoints("")).nearest([0, 0]).distance);
is<Point[]>()(document.createElement("through-line").points);

const spline: Spline = new Spline([[0, 0]]);
spline.moveKnot(0, { x: 1, y: 1 });
svgPath([[0, 0], null], { gaps: "split", at: { 0: { handleOut: [1, 1] } } });
line().curve(curveThrough({ method: "monotone" }));
tracePath(new Path2D(), []);
drawSpline(document.createElement("canvas").getContext("2d")!, []);

// @ts-expect-error There is no such method.
svgPath([], { method: "basis" });
// @ts-expect-error Text is for parsePoints.
svgPath("0,0 1,1");
// @ts-expect-error Only paths have gaps.
getControlPoints([], { gaps: "skip" });
