//! Simplifies a series by choosing some of its own points, for a monotone curve to pass through.
//!
//! Such a curve is a function along its axis, and has no peak that is not in the data. Free Béziers promise neither. As in
//! Douglas and Peucker's method for polylines, a segment that misses a point is split at about its worst miss.

use super::{DEFAULT_TOLERANCE, Input, SimplifiedCurve};
use crate::geometry::plane::bounds_of;
use crate::knots::rounding::{first_turn, larger_size, step_slack};
use crate::maths::{larger, smaller, within};
use crate::pair::Pair;
use crate::solve::{end_slope, inner_slope};
use crate::{Axis, Error, Method, Options};
use kurbo::{CubicBez, ParamCurve, ParamCurveDeriv, Point, Vec2};

/// Misses count for less within this share of a segment's ends. Otherwise a long zigzag would lose one point at
/// each split, and take quadratic time.
const END_ZONE: f64 = 1.0 / 16.0;
/// Solving one segment takes about as long as measuring this many points.
const SEGMENT_WORK: usize = 30;

pub(crate) struct Thinning {
    input: Input,
    axis: Axis,
    /// The tolerance is a distance among points that were multiplied by these.
    weights: [f64; 2],
    tolerance: f64,
    /// The indices of the knots up to the segment in hand, which are joined closely enough.
    behind: Vec<usize>,
    /// The indices of the other knots, with the nearest last.
    ahead: Vec<usize>,
    /// The farthest point that has been passed. A split takes a step back, which progress should not show.
    reached: usize,
}

impl Thinning {
    /// The points must be in order along the axis.
    pub fn new(input: Input, axis: Axis, weights: [f64; 2], tolerance: f64) -> Self {
        let count = input.points.len();
        let (behind, ahead) = (vec![0; count.min(1)], Vec::from_iter((count > 1).then(|| count - 1)));
        Self { input, axis, weights, tolerance, behind, ahead, reached: 0 }
    }

    /// Checks the points first. Without a tolerance, x and y may be in any units: the points' box counts as a square.
    pub fn checked(points: &[[f64; 2]], axis: Axis, tolerance: Option<f64>) -> Result<Self, Error> {
        let input = Input::new(points)?;
        let along = || points.iter().map(|point| point[axis as usize]);
        if let Some(index) = first_turn(along(), step_slack(along().fold(0.0, larger_size))) {
            return Err(Error::TurnsBack { index, axis });
        }
        let (bounds, per) = (bounds_of(points), |side: f64| smaller(1.0 / side, 1e300));
        let (across, both) =
            ([per(bounds.width()), per(bounds.height())], per(larger(bounds.width(), bounds.height())));
        Ok(match tolerance {
            Some(tolerance) => Self::new(input, axis, [both; 2], tolerance * both),
            None => Self::new(input, axis, across, DEFAULT_TOLERANCE * std::f64::consts::SQRT_2),
        })
    }

    /// Measures about `work` points, and gives whether the knots are now all chosen.
    pub fn advance(&mut self, mut work: usize) -> bool {
        while let (Some(&start), Some(&end), 1..) = (self.behind.last(), self.ahead.last(), work) {
            work = work.saturating_sub(end - start + SEGMENT_WORK);
            if let Some(worst) = self.worst_miss(start, end) {
                self.ahead.push(worst);
                // The new knot changes the slope at `start`, so the segment before must be measured again.
                if start > 0 {
                    self.behind.pop();
                    self.ahead.push(start);
                }
            } else {
                self.ahead.pop();
                self.behind.push(end);
                self.reached = self.reached.max(end);
            }
        }
        self.ahead.is_empty()
    }

    /// From 0 to 1.
    #[cfg(feature = "page")]
    pub fn progress(&self) -> f64 {
        self.reached as f64 / (self.input.points.len() - 1) as f64
    }

    /// Does whatever work is left.
    pub fn finish(mut self) -> SimplifiedCurve {
        while !self.advance(usize::MAX) {}
        let mut kept = Input::default();
        self.behind.iter().for_each(|&i| kept.push(self.input.points[i], self.input.indices[i]));
        let Input { points, indices } = kept;
        SimplifiedCurve { points, options: Options::new(Method::Monotone { axis: self.axis }), indices }
    }

    /// The point at which to split the segment in hand, if it misses any by more than the tolerance.
    fn worst_miss(&self, start: usize, end: usize) -> Option<usize> {
        if end - start < 2 {
            return None;
        }
        let cubic = self.segment(start, end);
        let (mut worst, mut worst_excess) = (None, 0.0);
        for index in start + 1..end {
            let from_end = (index - start).min(end - index) as f64 / (end - start) as f64;
            let miss = distance(&cubic, self.offset(start, index).to_point(), self.tolerance);
            let excess = (miss - self.tolerance) * smaller(from_end, END_ZONE);
            if excess > worst_excess {
                (worst, worst_excess) = (Some(index), excess);
            }
        }
        worst
    }

    /// The way from one point to another with the weights applied, and with the axis as x.
    fn offset(&self, from: usize, to: usize) -> Vec2 {
        let (points, along) = (&self.input.points, self.axis as usize);
        let part = |k: usize| (points[to][k] - points[from][k]) * self.weights[k];
        Vec2::new(part(along), part(1 - along))
    }

    /// The segment in hand as the monotone method draws it, from its own start. It depends on one more knot at each
    /// side. The whole solver would give the same, but add a fifth to the download.
    fn segment(&self, start: usize, end: usize) -> CubicBez {
        let (points, along) = (&self.input.points, self.axis as usize);
        let slack =
            step_slack(larger_size(points[0][along], points[points.len() - 1][along])) * self.weights[along];
        // The curve starts afresh after a step, which is a straight line.
        let wide = |chord: Vec2| (chord.x.abs() > slack).then_some(chord);
        let secant = |chord: Vec2| Pair::splat(chord.y / chord.x);
        let second_last = |knots: &[usize]| knots.iter().rev().nth(1).copied();

        let chord = self.offset(start, end);
        let slope = |other: Option<Vec2>| {
            let (own, other) = (wide(chord)?, wide(other?)?);
            Some(inner_slope([secant(own), secant(other)], [own.x.abs(), other.x.abs()]))
        };
        let first = slope(second_last(&self.behind).map(|before| self.offset(before, start)));
        let last = slope(second_last(&self.ahead).map(|after| self.offset(end, after)));
        let handle = |own: Option<Pair>, other: Option<Pair>| {
            let slope = own.or(other.map(|other| end_slope(secant(chord), other)));
            slope.map_or(chord, |slope| Vec2::new(chord.x, chord.x * slope.x())) / 3.0
        };
        let [p1, p2, p3] = [handle(first, last), chord - handle(last, first), chord].map(Vec2::to_point);
        CubicBez { p0: Point::ZERO, p1, p2, p3 }
    }
}

/// The distance from `at` to a nearby point of a cubic that starts at x = 0, so never less than the true one. The
/// search starts straight above or below, and takes a few Gauss-Newton steps unless that is already `near_enough`.
fn distance(cubic: &CubicBez, at: Point, near_enough: f64) -> f64 {
    let mut t = if cubic.p3.x == 0.0 { 0.5 } else { at.x / cubic.p3.x };
    let mut least = f64::INFINITY;
    for _ in 0..4 {
        let gap = at - cubic.eval(t);
        least = smaller(gap.hypot2(), least);
        if least <= near_enough * near_enough {
            break;
        }
        let tangent = cubic.deriv().eval(t).to_vec2();
        t = within(t + gap.dot(tangent) / tangent.hypot2(), 0.0, 1.0);
    }
    least.sqrt()
}
