//! One cubic segment, measured at any scale and any distance from the origin.

use kurbo::{CubicBez, ParamCurve, ParamCurveArclen, ParamCurveNearest, Point, Rect, Vec2};

/// The box that adds nothing to a union.
pub(crate) const NOWHERE: Rect =
    Rect::new(f64::INFINITY, f64::INFINITY, f64::NEG_INFINITY, f64::NEG_INFINITY);
/// Of lengths, as a share of the segment's size.
const ACCURACY: f64 = 1e-9;
/// A derivative below this share of the segment's size is rounding noise.
const STILL: f64 = 1e-11;

pub(crate) fn point([x, y]: [f64; 2]) -> Point {
    Point { x, y }
}

pub(crate) fn pair(Point { x, y }: Point) -> [f64; 2] {
    [x, y]
}

pub(crate) fn is_point(cubic: &CubicBez) -> bool {
    cubic.p0 == cubic.p1 && cubic.p0 == cubic.p2 && cubic.p0 == cubic.p3
}

/// A power of two near `size`, which scales without rounding. It and its reciprocal are finite.
fn power_of_two(size: f64) -> f64 {
    f64::from_bits(size.max(f64::MIN_POSITIVE).to_bits() & f64::INFINITY.to_bits())
}

/// A vector's length, without overflow or underflow on the way.
pub(crate) fn norm(vector: Vec2) -> f64 {
    let scale = power_of_two(vector.x.abs() + vector.y.abs());
    (vector / scale).hypot() * scale
}

/// One coordinate of a cubic, by de Casteljau's steps. Exact at both ends, and where the coordinate is constant.
pub(crate) fn blend(values: [f64; 4], t: f64) -> f64 {
    let [a, b, c, d] = values;
    let mix = |from: f64, to: f64| from + (to - from) * t;
    if t == 1.0 { d } else { mix(mix(mix(a, b), mix(b, c)), mix(mix(b, c), mix(c, d))) }
}

fn coordinates(CubicBez { p0, p1, p2, p3 }: &CubicBez) -> [[f64; 4]; 2] {
    [[p0.x, p1.x, p2.x, p3.x], [p0.y, p1.y, p2.y, p3.y]]
}

pub(crate) fn position(cubic: &CubicBez, t: f64) -> Point {
    let [x, y] = coordinates(cubic);
    Point::new(blend(x, t), blend(y, t))
}

/// The parameters strictly inside the segment where one coordinate turns, in order.
pub(crate) fn turns([a, b, c, d]: [f64; 4]) -> impl Iterator<Item = f64> {
    let scale = power_of_two((b - a).abs() + (c - b).abs() + (d - c).abs());
    let (first, second, third) = ((b - a) / scale, (c - b) / scale, (d - c) / scale);
    let roots = kurbo::common::solve_quadratic(first, 2.0 * (second - first), first - 2.0 * second + third);
    roots.into_iter().filter(|&t| t > 0.0 && t < 1.0)
}

/// The smallest box that holds the segment. Each axis is measured by itself, since their scales can differ wildly.
pub(crate) fn bounds(cubic: &CubicBez) -> Rect {
    let [[x0, x1], [y0, y1]] = coordinates(cubic).map(|values @ [start, q, r, end]| {
        let [low, high] = if start < end { [start, end] } else { [end, start] };
        if (low..=high).contains(&q) && (low..=high).contains(&r) {
            return [low, high];
        }
        turns(values).map(|t| blend(values, t)).fold([low, high], |[low, high], v| [low.min(v), high.max(v)])
    });
    Rect { x0, y0, x1, y1 }
}

/// A segment moved to the origin and scaled to about unit size, where squares and cubes are safe to take.
pub(crate) struct Unit {
    pub cubic: CubicBez,
    pub origin: Point,
    pub scale: f64,
}

impl Unit {
    pub fn new(cubic: &CubicBez) -> Self {
        let origin = cubic.p0;
        let (q, r, end) = (cubic.p1 - origin, cubic.p2 - origin, cubic.p3 - origin);
        let size = |v: Vec2| v.x.abs() + v.y.abs();
        let scale = power_of_two((size(q) + size(r) + size(end)) / 2.0);
        let shrink = |v: Vec2| (v / scale).to_point();
        Self { cubic: CubicBez::new(Point::ZERO, shrink(q), shrink(r), shrink(end)), origin, scale }
    }

    pub fn length(&self) -> f64 {
        self.cubic.arclen(ACCURACY) * self.scale
    }

    pub fn at_length(&self, distance: f64) -> f64 {
        self.cubic.inv_arclen(distance / self.scale, ACCURACY / 1000.0)
    }

    pub fn nearest(&self, to: Point) -> f64 {
        // From very far away only the direction matters, and kurbo squares the distance.
        let offset = to - self.origin;
        let target = (offset / self.scale.max(norm(offset) * 1e-7)).to_point();
        let found = self.cubic.nearest(target, 1e-12).t;
        let distance = |t| self.cubic.eval(t).distance_squared(target);
        // An end wins a tie, so that asking at a knot gives that knot.
        [0.0, 1.0]
            .into_iter()
            .fold(found, |best, end| if distance(end) <= distance(best) { end } else { best })
    }

    /// The unit tangent and the signed curvature, or `None` if the segment has no length.
    ///
    /// Where the curve stands still, as at a handle of no length, the tangent is its limit from inside the
    /// segment. Curvature has no finite limit there, and is given as 0.
    pub fn direction(&self, t: f64) -> Option<(Vec2, f64)> {
        let CubicBez { p0, p1, p2, p3 } = self.cubic;
        let mix = |from: Vec2, to: Vec2| from * (1.0 - t) + to * t;
        let (a, b, c) = (p1 - p0, p2 - p1, p3 - p2);
        let (velocity, bend) = (mix(mix(a, b), mix(b, c)), mix(b - a, c - b));
        let speed = velocity.hypot();
        if speed > STILL {
            let curvature = 2.0 / 3.0 * velocity.cross(bend) / (speed * speed * speed) / self.scale;
            return Some((velocity / speed, curvature.clamp(f64::MIN, f64::MAX)));
        }
        let limits = [if t > 1.0 - STILL { -bend } else { bend }, (c - b) - (b - a)];
        limits.into_iter().find(|limit| limit.hypot() > STILL).map(|limit| (limit.normalize(), 0.0))
    }
}
