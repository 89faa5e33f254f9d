//! Finding places by geometry: the nearest point, and crossings of a line. Both skip segments by their boxes.

use super::index::ROOT;
use super::{Location, Spline};
use crate::geometry::crossing;
use crate::geometry::segment::{self, NOWHERE, Unit, norm, point};
use crate::{Error, MAX_COORDINATE};
use kurbo::{CubicBez, Point, Rect, Vec2};

/// The place on a [`Spline`] that is closest to a point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Nearest {
    /// Where it is.
    pub location: Location,
    /// How far it is from the point.
    pub distance: f64,
}

/// The rounding error of a few operations, relative to the size of their operands.
const ROUNDING: f64 = 2.0 * f64::EPSILON;

fn checked(pair: [f64; 2], name: &'static str) -> Result<Point, Error> {
    let sound = pair.iter().all(|v| v.abs() <= MAX_COORDINATE);
    Error::require(sound, name, "finite, and at most 1e100 in size").map(|()| point(pair))
}

fn distance_to(bounds: Rect, to: Point) -> f64 {
    let outside = |low: f64, high: f64, v: f64| {
        if v < low {
            low - v
        } else if v > high {
            v - high
        } else {
            0.0
        }
    };
    if bounds == NOWHERE {
        return f64::INFINITY;
    }
    norm(Vec2::new(outside(bounds.x0, bounds.x1, to.x), outside(bounds.y0, bounds.y1, to.y)))
}

/// A straight line, measured along one of its axes.
#[derive(Clone, Copy)]
struct Ruler {
    origin: Point,
    unit: Vec2,
}

impl Ruler {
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
    across: Ruler,
    along: Ruler,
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
        let error = |ruler: Ruler| points.iter().map(|&at| ruler.error(at)).sum::<f64>();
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
        hits.retain(|&t| (self.start - slack..=self.end + slack).contains(&segment::blend(places, t)));
    }
}

impl Spline {
    /// The place on the curve that is closest to `to`.
    pub fn nearest(&self, to: [f64; 2]) -> Result<Nearest, Error> {
        self.require_points()?;
        let to = checked(to, "the point")?;
        let mut best = (norm(point(self.point(0)) - to), 0, 0.0);
        self.approach(ROOT, to, &mut best);
        Ok(Nearest { location: self.locate(best.1, best.2), distance: best.0 })
    }

    /// Improves on the best distance, segment and t with what is under `node`, trying the closer parts first.
    fn approach(&self, node: usize, to: Point, best: &mut (f64, usize, f64)) {
        let Some(segments) = self.leaf(node) else {
            let [left, right] =
                [2 * node, 2 * node + 1].map(|child| (distance_to(self.node_bounds(child), to), child));
            for (distance, child) in if right.0 < left.0 { [right, left] } else { [left, right] } {
                if distance < best.0 {
                    self.approach(child, to, best);
                }
            }
            return;
        };
        // Knots are cheap to try, and rule out most segments before any is solved.
        self.each_segment(segments.clone(), |index, cubic| {
            let distance = norm(cubic.p0 - to);
            if distance < best.0 {
                *best = (distance, index, 0.0);
            }
        });
        self.each_segment(segments, |index, cubic| {
            if distance_to(segment::bounds(cubic), to) < best.0 {
                let t = Unit::new(cubic).nearest(to);
                let distance = norm(segment::position(cubic, t) - to);
                if distance < best.0 {
                    *best = (distance, index, t);
                }
            }
        });
    }

    /// The locations on the vertical line at `x`, in curve order. A hit at a knot counts once.
    pub fn at_x(&self, x: f64) -> Result<Vec<Location>, Error> {
        let origin = checked([x, 0.0], "x")?;
        let [across, along] = [(1.0, 0.0), (0.0, 1.0)].map(|unit| Ruler { origin, unit: unit.into() });
        let mut hits = self.crossings(&Line { across, along, start: f64::NEG_INFINITY, end: f64::INFINITY });
        hits.iter_mut().for_each(|hit| hit.x = x);
        Ok(hits)
    }

    /// The locations on the line segment from `a` to `b`, in curve order. A hit at a knot counts once, and a
    /// stretch of curve that lies along the line gives its ends and its knots.
    pub fn intersect(&self, a: [f64; 2], b: [f64; 2]) -> Result<Vec<Location>, Error> {
        let (origin, far) = (checked(a, "the line's start")?, checked(b, "the line's end")?);
        let end = norm(far - origin);
        let unit = if end > 0.0 {
            Vec2::new((far.x - origin.x) / end, (far.y - origin.y) / end)
        } else {
            Vec2::new(0.0, 1.0)
        };
        let [across, along] = [unit.turn_90(), unit].map(|unit| Ruler { origin, unit });
        Ok(self.crossings(&Line { across, along, start: 0.0, end }))
    }

    fn crossings(&self, line: &Line) -> Vec<Location> {
        let (mut found, mut hits) = (Vec::new(), Vec::new());
        let bounds = self.bounds();
        let meets = |bounds| {
            line.across.reaches(bounds, 0.0, 0.0) && line.along.reaches(bounds, line.start, line.end)
        };
        if bounds.width() == 0.0 && bounds.height() == 0.0 {
            found.extend((self.layout.points > 0 && meets(bounds)).then(|| self.locate(0, 0.0)));
            return found;
        }
        let last = (!self.options.closed).then(|| self.segment_count() - 1);
        let mut pending = vec![ROOT];
        while let Some(node) = pending.pop() {
            let bounds = self.node_bounds(node);
            if bounds == NOWHERE || !meets(bounds) {
                continue;
            }
            let Some(segments) = self.leaf(node) else {
                pending.extend_from_slice(&[2 * node + 1, 2 * node]);
                continue;
            };
            self.each_segment(segments, |index, cubic| {
                line.meet(cubic, &mut hits);
                // A knot belongs to the segment that leaves it, which for a repeated knot is the one with length.
                let is_own =
                    |&&t: &&f64| if t == 1.0 { Some(index) == last } else { !segment::is_point(cubic) };
                found.extend(hits.iter().filter(is_own).map(|&t| self.locate(index, t)));
            });
        }
        found
    }
}
