//! One cubic of the result, and the stretch of polyline that it stands for.

use crate::geometry::plane::Unit;
use crate::maths::{larger, within};
use kurbo::Vec2;

/// A cubic that anywhere slows to this share of an even pace can turn on the spot there.
const SLOWEST_PACE: f64 = 0.3;

/// One end of a segment.
#[derive(Clone, Copy, Debug)]
pub(super) struct End {
    /// The place on the polyline that this end stands for.
    pub place: f64,
    pub point: Vec2,
    /// A unit vector, in the direction of travel.
    pub direction: Vec2,
    /// The length of the handle.
    pub handle: f64,
    pub freedom: Freedom,
}

/// What a fit may change at an end, besides the length of its handle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Freedom {
    /// Nothing: another segment joins it smoothly.
    Joined,
    /// Its direction: it is a corner, or an end of the whole curve.
    Corner,
    /// Its direction and its point.
    Free,
}

impl End {
    pub fn corner(place: f64, point: Vec2) -> Self {
        Self { place, point, direction: Vec2::default(), handle: 0.0, freedom: Freedom::Corner }
    }

    pub fn with(self, freedom: Freedom) -> Self {
        Self { freedom, ..self }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Segment {
    pub start: End,
    pub end: End,
}

impl Segment {
    /// The straight segment between two ends, which become corners.
    pub fn straight(start: End, end: End) -> Self {
        let chord = end.point - start.point;
        let (direction, handle, freedom) = (chord.unit(), chord.length() / 3.0, Freedom::Corner);
        Self {
            start: End { direction, handle, freedom, ..start },
            end: End { direction, handle, freedom, ..end },
        }
    }

    /// A straight segment with its handles at its thirds again, after an end has moved along it.
    pub fn evened(mut self) -> Self {
        self.start.handle = (self.end.point - self.start.point).length() / 3.0;
        self.end.handle = self.start.handle;
        self
    }

    /// Moves it to another lap of a ring.
    pub fn shifted(mut self, edges: f64) -> Self {
        self.start.place += edges;
        self.end.place += edges;
        self
    }

    pub fn cubic(&self) -> Polynomial {
        let chord = self.end.point - self.start.point;
        let leaving = self.start.direction * self.start.handle;
        let arriving = self.end.direction * self.end.handle;
        Polynomial([
            self.start.point,
            leaving * 3.0,
            (chord - arriving - leaving * 2.0) * 3.0,
            (leaving + arriving) * 3.0 - chord * 2.0,
        ])
    }

    /// The same curve as two segments, joined at parameter `t`, which stands for `place`.
    pub fn split(&self, t: f64, place: f64) -> [Self; 2] {
        let (point, velocity) = self.cubic().at(t);
        let (direction, third) = (velocity.unit(), velocity.length() / 3.0);
        let joint = |handle| End { place, point, direction, handle, freedom: Freedom::Joined };
        [
            Self { start: End { handle: self.start.handle * t, ..self.start }, end: joint(third * t) },
            Self {
                start: joint(third * (1.0 - t)),
                end: End { handle: self.end.handle * (1.0 - t), ..self.end },
            },
        ]
    }

    /// The same curve as two segments. Their joint is a corner if the curve stops there.
    pub fn halves(&self) -> [Self; 2] {
        let [mut first, mut second] = self.split(0.5, (self.start.place + self.end.place) / 2.0);
        if first.end.handle == 0.0 {
            (first.end.freedom, second.start.freedom) = (Freedom::Corner, Freedom::Corner);
        }
        [first, second]
    }
}

/// Fixes the joint of two segments that were fitted together.
pub(super) fn joined([mut first, mut second]: [Segment; 2]) -> [Segment; 2] {
    (first.end.freedom, second.start.freedom) = (Freedom::Joined, Freedom::Joined);
    [first, second]
}

/// The coefficients of 1, t, t² and t³.
#[derive(Clone, Copy)]
pub(super) struct Polynomial([Vec2; 4]);

impl Polynomial {
    /// The point and the velocity at `t`.
    #[inline(always)]
    pub fn at(&self, t: f64) -> (Vec2, Vec2) {
        let [a, b, c, d] = self.0;
        let cubic = d * t;
        let quadratic = cubic + c;
        let linear = quadratic * t + b;
        (linear * t + a, (cubic + quadratic) * t + linear)
    }

    /// A better guess than `t` for the parameter nearest to `point`, by one Gauss-Newton step.
    #[inline(always)]
    pub fn approach(&self, point: Vec2, t: f64) -> f64 {
        let (on, velocity) = self.at(t);
        let miss = point - on;
        // The second term keeps the step short where the curve is slow or the point is far.
        let step = miss.dot(velocity) / (velocity.hypot2() + 4.0 * miss.hypot2() + 1e-9);
        within(t + step, 0.0, 1.0)
    }

    /// Whether it has no loop, and no pinch: no place at which it all but stops on its way over this much travel.
    pub fn is_fair(&self, travel: f64) -> bool {
        let slowest = SLOWEST_PACE * larger(travel, (self.at(1.0).0 - self.0[0]).length());
        (0..=8).all(|i| self.at(f64::from(i) / 8.0).1.hypot2() >= slowest * slowest) && !self.has_loop()
    }

    /// Whether two parameters from 0 to 1 give the same point.
    fn has_loop(&self) -> bool {
        let [_, b, c, d] = self.0;
        // Their sum is known, and so is the square of their sum less their product. No real roots give NaN.
        let (sum, rest) = (d.cross(b) / c.cross(d), b.cross(c) / c.cross(d));
        let half_gap = (rest - 0.75 * sum * sum).sqrt();
        sum / 2.0 - half_gap >= 0.0 && sum / 2.0 + half_gap <= 1.0
    }

    /// The largest size of the second derivative.
    pub fn greatest_acceleration(&self) -> f64 {
        let [_, _, c, d] = self.0;
        2.0 * larger(c.hypot2(), (c + d * 3.0).hypot2()).sqrt()
    }
}
