//! Where a planar curve crosses a straight line. The search skips segments by their boxes.

use super::boxes::ROOT;
use super::nearest::check_target;
use super::{Location, RawSpline};
use crate::Error;
use crate::geometry::{Bounds, Cubic, Vector, blend, crossing};
use kurbo::{CubicBez, Point, Rect, Vec2};

/// The rounding error of a few operations, relative to the size of their operands.
const ROUNDING: f64 = 2.0 * f64::EPSILON;

/// A straight line, measured along one of its axes.
#[derive(Clone, Copy)]
struct Projection {
    origin: Point,
    unit: Vec2,
}

impl Projection {
    fn read(self, at: Point) -> f64 {
        (at - self.origin).dot(self.unit)
    }

    /// How far off a reading can be.
    fn error(self, at: Point) -> f64 {
        let size = |a: f64, b: f64, unit: f64| (a.abs() + b.abs()) * unit.abs();
        ROUNDING * (size(at.x, self.origin.x, self.unit.x) + size(at.y, self.origin.y, self.unit.y))
    }

    /// Whether some of a box may read from `low` to `high`.
    fn reaches(self, Rect { x0, y0, x1, y1 }: Rect, low: f64, high: f64) -> bool {
        let order = |a, b, unit: f64| if unit < 0.0 { (b, a) } else { (a, b) };
        let (x, y) = (order(x0, x1, self.unit.x), order(y0, y1, self.unit.y));
        let (least, most) = (Point::new(x.0, y.0), Point::new(x.1, y.1));
        let slack = 8.0 * (self.error(least) + self.error(most));
        self.read(least) - slack <= high && self.read(most) + slack >= low
    }
}

/// The part of a line where `across` reads 0 and `along` reads from `start` to `end`.
struct Line {
    across: Projection,
    along: Projection,
    start: f64,
    end: f64,
}

impl Line {
    /// The parameters where a segment meets the line, in order. A stretch that lies along it gives its ends.
    fn meet(&self, cubic: &CubicBez, hits: &mut Vec<f64>) {
        let points = [cubic.p0, cubic.p1, cubic.p2, cubic.p3];
        // A knot's reading depends on the knot alone, so that both of its segments agree on whether it is hit.
        let offset =
            |at| Some(self.across.read(at)).filter(|v| v.abs() > self.across.error(at)).unwrap_or(0.0);
        let error = |ruler: Projection| points.iter().map(|&at| ruler.error(at)).sum::<f64>();
        let (offsets, places) = (points.map(offset), points.map(|at| self.along.read(at)));
        hits.clear();
        crossing::roots(offsets, error(self.across) / 2.0, |t| hits.push(t));
        let slack = 4.0 * error(self.along);
        if offsets == [0.0; 4] {
            for limit in [self.start, self.end].into_iter().filter(|limit| limit.is_finite()) {
                let beyond =
                    places.map(|place| Some(place - limit).filter(|v| v.abs() > slack).unwrap_or(0.0));
                crossing::roots(beyond, slack, |t| {
                    if !hits.contains(&t) {
                        hits.insert(hits.partition_point(|&earlier| earlier < t), t);
                    }
                });
            }
        }
        hits.retain(|&t| (self.start - slack..=self.end + slack).contains(&blend(places, t)));
    }
}

impl RawSpline {
    pub fn at_x(&self, x: f64) -> Result<Vec<Location<3>>, Error> {
        self.require_planar("the points for atX")?;
        let origin = Vector { x, ..Vector::ZERO };
        check_target(origin, "x")?;
        let [across, along] =
            [(1.0, 0.0), (0.0, 1.0)].map(|unit| Projection { origin: origin.planar(), unit: unit.into() });
        let mut hits = self.crossings(&Line { across, along, start: f64::NEG_INFINITY, end: f64::INFINITY });
        hits.iter_mut().for_each(|hit| hit.x = x);
        Ok(hits)
    }

    pub fn intersect(&self, a: Vector, b: Vector) -> Result<Vec<Location<3>>, Error> {
        self.require_planar("the points for intersect")?;
        check_target(a, "the line's start")?;
        check_target(b, "the line's end")?;
        let end = (b - a).norm();
        let unit = if end > 0.0 { ((b - a) / end).planar().to_vec2() } else { Vec2::new(0.0, 1.0) };
        let [across, along] = [unit.turn_90(), unit].map(|unit| Projection { origin: a.planar(), unit });
        Ok(self.crossings(&Line { across, along, start: 0.0, end }))
    }

    fn crossings(&self, line: &Line) -> Vec<Location<3>> {
        let (mut found, mut hits) = (Vec::new(), Vec::new());
        let meets = |bounds: Bounds| {
            !bounds.is_empty()
                && line.across.reaches(bounds.planar(), 0.0, 0.0)
                && line.along.reaches(bounds.planar(), line.start, line.end)
        };
        let bounds = self.bounds_or_empty();
        if bounds.low == bounds.high {
            found.extend(self.locate(0, 0.0).filter(|_| meets(bounds)));
            return found;
        }
        let last = (!self.layout.closed).then(|| self.segment_count().wrapping_sub(1));
        let mut pending = vec![ROOT];
        while let Some(node) = pending.pop() {
            if !meets(self.node_bounds(node)) {
                continue;
            }
            let Some(segments) = self.leaf(node) else {
                pending.extend_from_slice(&[2 * node + 1, 2 * node]);
                continue;
            };
            self.each_segment(segments, &mut |index, cubic| {
                // A knot belongs to the segment that leaves it. For a repeated knot that is the one with a length,
                // and for the last knot of a run it is the gap.
                if cubic.is_gap() {
                    let end = cubic.drawn_end().filter(|&(_, t)| t == 0.0 || Some(index) == last);
                    let Some((end, t)) = end else { return };
                    line.meet(&Cubic([end; 4]).planar(), &mut hits);
                    hits.retain(|&hit| hit == t);
                } else if meets(cubic.hull()) {
                    line.meet(&cubic.planar(), &mut hits);
                    hits.retain(|&t| if t == 1.0 { Some(index) == last } else { !cubic.is_point() });
                } else {
                    return;
                }
                found.extend(hits.iter().filter_map(|&t| self.locate(index, t)));
            });
        }
        found
    }
}
