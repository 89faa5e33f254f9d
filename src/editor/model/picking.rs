//! Which knot, handle or place on the curve a press is for.

use super::marks::KNOT_RADIUS;
use super::{Look, Model, Target};
use crate::geometry::Cubic;
use kurbo::Point;

/// The radius of a touch target, in pixels.
pub(crate) const REACH: f64 = 22.0;
/// A mouse or a pen brings up the circle of a knot within this many pixels.
const HOVER_REACH: f64 = 16.0;
/// A press within this many pixels of the curve is on it.
pub(super) const ON_CURVE: f64 = 16.0;

impl Model {
    /// The mark that a press is for: the closest within reach that no other pointer holds. Inside a knot's circle
    /// it is that knot, even if a handle is closer.
    pub fn pick(&self, marks: &[Target], at: Point) -> Option<Target> {
        let mut best = (REACH + 1.0, None);
        // A handle that lies under its knot must not take presses that are meant for the knot.
        let is_buried = |target: Target| {
            let ends = self.on_screen(target).zip(self.on_screen(Target::Knot(target.knot())));
            matches!(target, Target::Handle(..))
                && ends.is_some_and(|(handle, knot)| handle.distance(knot) < KNOT_RADIUS)
        };
        for &target in marks.iter().filter(|&&target| !self.is_held(target) && !is_buried(target)) {
            let mut distance = self.on_screen(target).map_or(f64::MAX, |mark| mark.distance(at));
            if matches!(target, Target::Knot(_)) && distance < KNOT_RADIUS {
                // Of knots that lie on one another, the selected one is on top.
                distance -= KNOT_RADIUS + if self.selected == Some(target) { 0.5 } else { 0.0 };
            }
            if distance <= best.0 {
                best = (distance, Some(target));
            }
        }
        best.1
    }

    /// A tap on or beside the curve selects the closest knot, which on a crowded curve may have no element. A tap
    /// elsewhere selects nothing.
    pub fn tap(&mut self, at: Point) {
        let count = self.curve.points.len();
        let nearer_end = |(segment, t): (usize, f64)| Target::Knot((segment + usize::from(t > 0.5)) % count);
        self.select(self.knot_near(at, REACH, 0.0).or_else(|| self.curve_near(at, ON_CURVE).map(nearer_end)));
    }

    /// The segment and t that are closest to a place on screen, if they are within `reach` pixels.
    pub(super) fn curve_near(&self, at: Point, reach: f64) -> Option<(usize, f64)> {
        // Measured on screen, since the view may stretch one axis.
        let mut best = (reach, None);
        self.spline.each_segment(0..self.spline.segment_count(), |index, cubic| {
            let cubic = Cubic::from(&self.viewport.cubic_to_screen(cubic));
            if cubic.bounds().planar().inflate(best.0, best.0).contains(at) {
                let t = cubic.nearest(at.into());
                let distance = cubic.position(t).planar().distance(at);
                if distance < best.0 {
                    best = (distance, Some((index, t)));
                }
            }
        });
        best.1
    }

    /// The closest knot within `reach` pixels that no pointer holds, whether it has an element or not. The
    /// selected knot counts as `favour` pixels closer than it is, so that it can be taken from among its neighbours.
    fn knot_near(&self, at: Point, reach: f64, favour: f64) -> Option<Target> {
        let mut best = (reach, None);
        for index in 0..self.curve.points.len() {
            let (knot, square) = (Target::Knot(index), self.knot_on_screen(index).distance_squared(at));
            if square <= reach * reach && !self.is_held(knot) {
                let distance = square.sqrt() - if self.selected == Some(knot) { favour } else { 0.0 };
                if distance <= best.0 {
                    best = (distance, Some(knot));
                }
            }
        }
        best.1
    }

    /// As [`Self::pick`], among knots that are too close to have a full circle each.
    pub fn pick_in_crowd(&self, look: Look, marks: &[Target], at: Point, is_finger: bool) -> Option<Target> {
        let (reach, favour) = match look {
            _ if !is_finger => (HOVER_REACH, 2.0),
            Look::Line => (REACH + 1.0, REACH + 1.0),
            _ => (REACH + 1.0, 5.0),
        };
        let handle = self.pick(marks, at).filter(|target| matches!(target, Target::Handle(..)));
        handle.or_else(|| self.knot_near(at, reach, favour))
    }
}
