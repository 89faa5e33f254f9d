//! Adding and removing knots.

use super::picking::ON_CURVE;
use super::{Limits, Model, Side, Target};
use crate::Knot;
use crate::geometry::Cubic;
use crate::geometry::plane::pair;
use kurbo::{ParamCurve, Point, Vec2};

/// How far beyond the last knot, in pixels, the next one is added.
const EXTENSION: f64 = 60.0;

impl Model {
    pub(super) fn add_after(&mut self, index: usize) {
        if index < self.spline.segment_count() {
            return self.split(index, 0.5);
        }
        let Some(end) = self.on_screen(Target::Knot(index)) else {
            return self.add_at(self.plot().center());
        };
        let behind = [Target::Handle(index, Side::In), Target::Knot(index.wrapping_sub(1))];
        let heading = behind
            .iter()
            .filter_map(|&mark| self.on_screen(mark))
            .map(|at| end - at)
            .find(|v| v.hypot() > 0.01);
        let beyond = heading.map_or(Vec2::new(1.0, 0.0), Vec2::normalize) * EXTENSION;
        // A view that fits the curve makes room afterwards. Any other must already hold the knot.
        let makes_room = self.display.viewbox.is_none() && !self.is_view_held;
        let at = if makes_room { end + beyond } else { self.move_within_view(end, beyond) };
        self.insert(self.curve.points.len(), self.viewport.to_plane(at));
    }

    pub(super) fn add_at(&mut self, at: Point) {
        if let Some((index, t)) = self.curve_near(at, ON_CURVE) {
            return self.split(index, t);
        }
        let (place, points) = (self.viewport.to_plane(at), &self.curve.points);
        let index = match self.curve.place_along_axis(pair(place)) {
            Some(index) => index,
            None if self.curve.options.closed => {
                self.curve_near(at, f64::MAX).map_or(0, |(segment, _)| segment + 1)
            }
            None => {
                let distance =
                    |index| self.on_screen(Target::Knot(index)).map_or(0.0, |end| end.distance(at));
                if distance(0) < distance(points.len().saturating_sub(1)) { 0 } else { points.len() }
            }
        };
        self.insert(index, place);
    }

    /// Adds a knot on a segment. One that is pinned at both ends, as a simplified curve's are, keeps its shape.
    fn split(&mut self, index: usize, t: f64) {
        let (cubic, count) = (self.spline.segment(index), self.curve.points.len());
        let ends = [Target::Handle(index, Side::Out), Target::Handle((index + 1) % count, Side::In)];
        let is_pinned = ends.iter().all(|&end| self.is_corner_or_pinned(end));
        self.insert(index + 1, Cubic::from(&cubic).position(t).planar());
        if is_pinned && self.curve.points.len() > count {
            let (before, after) = (cubic.subsegment(0.0..t), cubic.subsegment(t..1.0));
            let offset = |knot: Point, control: Point| pair((control - knot).to_point());
            let pins = Knot::default().handle_in(offset(before.p3, before.p2));
            self.set_knot(index + 1, pins.handle_out(offset(after.p0, after.p1)));
            self.shorten_pin(index, Side::Out, t);
            self.shorten_pin((index + 2) % (count + 1), Side::In, 1.0 - t);
        }
    }

    /// Scales one of a knot's pinned handles, and leaves the other where it is.
    fn shorten_pin(&mut self, index: usize, side: Side, factor: f64) {
        let mut knot = self.curve.options.knot(index);
        let scaled = |pin: &Option<Vec<f64>>, by: f64| pin.as_ref().map(|pin| vec![pin[0] * by, pin[1] * by]);
        let is_mirrored = !knot.corner;
        let (own, other) = side.of(&mut knot);
        if is_mirrored {
            *own = own.take().or_else(|| scaled(other, -1.0));
            *other = other.take().or_else(|| scaled(own, -1.0));
        }
        *own = scaled(own, factor);
        self.set_knot(index, knot);
    }

    /// Adds a knot that then has this index, and selects it.
    pub fn insert(&mut self, index: usize, at: Point) {
        let (before, points) = (index.wrapping_sub(1), &self.curve.points);
        let rounded = self.viewport.round_to_view(pair(at));
        // Among crowded knots, rounding could land on a neighbour, which with an axis would make a step.
        let k = self.curve.options.method.axis().map(|axis| axis as usize);
        let is_at = |i, at: [f64; 2]| {
            points.get(i).is_some_and(|knot: &[f64; 2]| k.map_or(*knot == at, |k| knot[k] == at[k]))
        };
        let is_taken = |at| is_at(before, at) || is_at(index, at);
        let wanted = if is_taken(rounded) { pair(at) } else { rounded };
        let at = self.nearest_allowed(wanted, before, index, true);
        // A knot that the limits push onto its neighbour is not added. With no room at all it is NaN, and refused.
        let is_crowded = is_taken(at) && self.display.limits != Limits::default();
        if !is_crowded && self.spline.insert_knot(index, at).is_ok() {
            self.curve.insert(index, at);
            self.note_renumbering();
            self.select(Some(Target::Knot(index)));
        }
    }

    pub(super) fn remove(&mut self, index: usize) {
        if self.spline.remove_knot(index).is_ok() {
            self.curve.remove(index);
            self.note_renumbering();
        }
    }

    fn note_renumbering(&mut self) {
        self.note_new_knots();
        self.edits += 1;
    }
}
