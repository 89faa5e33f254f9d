import { line } from "d3-shape";
import {
  curveThrough,
  drawSpline,
  getControlPoints,
  interpolate,
  type InterpolateOptions,
  type Point,
  type Point3,
  type Points,
  type PointsLike,
  Spline,
  type SplineLocation,
  type SplineLocation3,
  type SplineOptions,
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

const arch3 = [[0, 0, 0]] as [number, number, number][];
is<SplineLocation3>()(new Spline(arch3).at(0));
is<SplineLocation3>()(new Spline([{ x: 0, y: 0, z: 1 }]).atLength(0));
is<SplineLocation3>()(new Spline([new DOMPoint()], { dimensions: 3 }).at(0));
is<number>()(new Spline(new Float64Array(6), { dimensions: 3 }).bounds().depth);
is<number>()(new Spline(arch3).nearest([0, 0, 0]).tangent.z);
is<number | undefined>()(new Spline([new DOMPoint()]).at(0).z);
is<number | undefined>()(new Spline([] as number[][]).at(0).z);
is<SplineLocation>()(new Spline([[0, 0]]).at(0));
is<SplineLocation>()(new Spline([{ x: 0, y: 0, z: 0 }]).at(0));
is<SplineLocation>()(new Spline([] as Point[]).at(0));
is<SplineLocation>()(new Spline([0, 0]).at(0));
is<(Point | null)[]>()(new Spline([{ x: 0, y: 0 }, null], { gaps: "split" }).controlPoints()[0]);
is<Point[]>()(new Spline([{ x: 0, y: 0 }], {} as SplineOptions).points);
export const heightOf = <P extends Points>(curve: Spline<P>): number => curve.at(0).y + curve.bounds().height;
export const firstOf = <P extends Points>(points: P): PointsLike<P> => new Spline(points).points;
export const anySplines: Spline[] = [new Spline(arch3), new Spline([0, 0, 0], { dimensions: 3 })];
// @ts-expect-error A planar spline has no z.
new Spline([[0, 0]]).at(0).z.toFixed();
// @ts-expect-error There is no such option.
new Spline([], { closed: true, colour: "red" });

const spline: Spline = new Spline([[0, 0]]);
spline.moveKnot(0, { x: 1, y: 1 });
svgPath([[0, 0], null], { gaps: "split", at: { 0: { handleOut: [1, 1] } } });
line().curve(curveThrough({ method: "monotone" }));
line().curve(curveThrough);
tracePath(new Path2D(), []);
drawSpline(document.createElement("canvas").getContext("2d")!, []);

// @ts-expect-error There is no such method.
svgPath([], { method: "basis" });
// @ts-expect-error Text is for parsePoints.
svgPath("0,0 1,1");
// @ts-expect-error Only paths have gaps.
getControlPoints([], { gaps: "skip" });

const widget = document.createElement("through-line");
widget.method = "monotone";
widget.snap = 5;
widget.bounds = [0, 0, 255, 255];
widget.options = null;
is<Float64Array>()(interpolate(widget.points, widget.options).map(new Uint8Array(4)));
is<number>()(interpolate(widget.points, widget.options)(0));
is<number>()(interpolate([[0, 0], null], { gaps: "skip" }).slope(0));
is<number>()(interpolate([] as number[][], {} as InterpolateOptions)(0));
is<number>()(interpolate(new Float64Array(4))(new Date()));
is<number[]>()([1, 2].map(interpolate([new Date()], [1], { outside: "linear" })));
is<number>()(interpolate([0], [[1]])(0));
is<[number, number]>()(interpolate(arch3)(0));
is<[number, number]>()(interpolate([{ x: 0, y: 0, z: 1 }])(0));
is<[number, number, number]>()(interpolate([0], [[1, 2, 3]], { period: 1 })(0));
is<number[]>()(interpolate([0], [] as number[][])(0));
is<number[]>()(interpolate([0, 1, 2], { dimensions: 3 })(0));
is<Float32Array<ArrayBuffer>>()(interpolate(arch3).into(new Float32Array(2), 0));
// @ts-expect-error There is no such way to go beyond the ends.
interpolate(arch3, { outside: "wrap" });
