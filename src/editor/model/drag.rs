//! Moving knots and handles, with any number of pointers at once.

use super::{Model, Side, Target};
use crate::geometry::plane::pair;
use crate::{Knot, SegmentRange};
use kurbo::{Point, Rect, Vec2};

/// A dragged mark stays this many pixels inside the view.
const INSET: f64 = 10.0;
/// Two handles are in line if the sine of the angle between them is at most this, which is about two degrees.
const IN_LINE: f64 = 0.035;

pub(super) struct Drag {
    pointer: i32,
    target: Target,
    /// Where the pointer came down, and where the target then was.
    pressed: Point,
    origin: Point,
    settings: Knot,
    /// How far the pointer may wander and still be a tap. Gone once it has.
    slop: Option<f64>,
}

impl Model {
    pub fn is_dragging(&self) -> bool {
        !self.drags.is_empty()
    }

    pub fn holds(&self, pointer: i32) -> bool {
        self.drags.iter().any(|drag| drag.pointer == pointer)
    }

    /// Whether a drag has gone beyond a tap.
    pub fn is_moving(&self) -> bool {
        self.drags.iter().any(|drag| drag.slop.is_none())
    }

    pub fn is_held(&self, target: Target) -> bool {
        self.drags.iter().any(|drag| drag.target == target)
    }

    /// `slop` is how far the pointer may wander, in pixels, before the target starts to move.
    pub fn grab(&mut self, pointer: i32, target: Target, pressed: Point, slop: f64) {
        self.release(pointer);
        self.accept_answer();
        self.commit();
        if let Some(origin) = self.position(target).filter(|_| !self.display.readonly) {
            self.select(Some(target));
            let settings = self.curve.options.knot(target.knot());
            self.drags.push(Drag { pointer, target, pressed, origin, settings, slop: Some(slop) });
        }
    }

    /// The target moves as the pointer does, so it never jumps to it.
    pub fn drag(&mut self, pointer: i32, to: Point) {
        let Some(drag) = self.drags.iter_mut().find(|drag| drag.pointer == pointer) else { return };
        let shift = to - drag.pressed;
        if drag.slop.is_some_and(|slop| shift.hypot() <= slop) {
            return;
        }
        drag.slop = None;
        let (target, origin) = (drag.target, drag.origin);
        let start = self.viewport.to_screen(origin);
        let end = self.move_within_view(start, shift);
        let [x, y] = self.viewport.round_to_view(pair(self.viewport.to_plane(end)));
        // A coordinate that has not moved keeps all of its digits.
        let unless_still = |moved: f64, new, old| if moved.abs() < 0.01 { old } else { new };
        self.place(
            target,
            [unless_still(end.x - start.x, x, origin.x), unless_still(end.y - start.y, y, origin.y)],
        );
    }

    pub fn release(&mut self, pointer: i32) {
        if self.take_drag(pointer).is_some() {
            self.commit();
        }
    }

    pub fn release_all(&mut self) {
        self.drags.clear();
        self.commit();
    }

    /// Puts back what the pointer was dragging.
    pub fn cancel(&mut self, pointer: i32) {
        match self.take_drag(pointer) {
            Some(Drag { target: Target::Knot(index), origin, .. }) => self.move_knot(index, pair(origin)),
            Some(Drag { target, settings, .. }) => self.set_knot(target.knot(), settings),
            None => return,
        }
        self.commit();
    }

    pub(super) fn cancel_all(&mut self) {
        while let Some(drag) = self.drags.last() {
            self.cancel(drag.pointer);
        }
    }

    fn take_drag(&mut self, pointer: i32) -> Option<Drag> {
        self.drags.iter().position(|drag| drag.pointer == pointer).map(|i| self.drags.remove(i))
    }

    /// Moves a point on screen, but not out of the view, or further out if it is outside already.
    pub(super) fn move_within_view(&self, from: Point, shift: Vec2) -> Point {
        // Bounds may reach the very edge of the view, and a knot must be able to reach them.
        let (margin, beyond) = match self.display.limits.bounds {
            Some(_) => (0.0, 1.0),
            None => (if self.display.axes { 1.0 } else { INSET }, 0.0),
        };
        let frame = if self.display.axes { self.plot() } else { self.viewport.frame() }.inset(-margin);
        let viewbox = self.display.viewbox.map(|viewbox| self.viewport.rect_to_screen(viewbox));
        let Rect { x0, y0, x1, y1 } =
            viewbox.map_or(frame, |viewbox| viewbox.intersect(frame)).inset(beyond).union_pt(from);
        Point::new((from.x + shift.x).max(x0).min(x1), (from.y + shift.y).max(y0).min(y1))
    }

    /// Moves a knot, or pins a handle, as near to `to` as the curve and the limits allow.
    pub(super) fn place(&mut self, target: Target, to: [f64; 2]) {
        let index = target.knot();
        if let Target::Handle(_, side) = target {
            return self.pin(index, side, to);
        }
        let (from, [x, y]) =
            (self.curve.points[index], self.nearest_allowed(to, index.wrapping_sub(1), index + 1, false));
        self.move_knot(index, [if x.is_nan() { from[0] } else { x }, if y.is_nan() { from[1] } else { y }]);
    }

    fn move_knot(&mut self, index: usize, to: [f64; 2]) {
        let to = self.curve.between(to, index.wrapping_sub(1), index + 1);
        let segments = self.spline.segment_count();
        if to != self.curve.points[index]
            && let Ok(range) = self.spline.move_knot(index, to)
        {
            self.curve.points[index] = to;
            self.damage.everything |= segments != self.spline.segment_count();
            self.note_edit(range);
        }
    }

    fn pin(&mut self, index: usize, side: Side, to: [f64; 2]) {
        let [x, y] = self.curve.points[index];
        let mut offset = self.viewport.round_to_view([to[0] - x, to[1] - y]);
        if let Some(k) = self.curve.options.method.axis().map(|axis| axis as usize) {
            // A slope needs a run, so the handle stays on its own side of the knot.
            let sign = if (side == Side::Out) != self.curve.descends() { 1.0 } else { -1.0 };
            offset[k] = sign * (sign * offset[k]).max(self.viewport.nudge(k));
        }
        let mut knot = self.curve.options.knot(index);
        let (is_corner, is_in_line) = (knot.corner, self.has_pins_in_line(&knot));
        let (dragged, other) = side.of(&mut knot);
        *dragged = Some(offset.to_vec());
        if !is_corner {
            // A handle with no pin of its own mirrors the dragged one.
            *other = other.take().filter(|_| is_in_line).map(|pin| self.turned_against(pin, offset));
        }
        self.set_knot(index, knot);
    }

    /// Whether both handles are pinned and point opposite ways, as nearly as rounded numbers can.
    pub(super) fn has_pins_in_line(&self, knot: &Knot) -> bool {
        let (Some(arriving), Some(leaving)) = (&knot.handle_in, &knot.handle_out) else { return false };
        let (a, b) = (self.viewport.offset_to_screen(arriving), self.viewport.offset_to_screen(leaving));
        a.dot(b) <= 0.0 && a.cross(b).abs() <= IN_LINE * a.hypot() * b.hypot()
    }

    /// Turns `pin` to point away from `offset`. It keeps the length that it has on screen, where an axis may be
    /// stretched.
    fn turned_against(&self, pin: Vec<f64>, offset: [f64; 2]) -> Vec<f64> {
        let length = |handle: &[f64]| self.viewport.offset_to_screen(handle).hypot();
        let ratio = length(&pin) / length(&offset);
        if ratio.is_finite() { offset.map(|value| 0.0 - value * ratio).to_vec() } else { pin }
    }

    pub(super) fn set_knot(&mut self, index: usize, knot: Knot) {
        if knot != self.curve.options.knot(index)
            && let Ok(range) = self.spline.set_knot(index, &knot)
        {
            self.curve.set_knot(index, knot);
            self.note_edit(range);
        }
    }

    fn note_edit(&mut self, range: SegmentRange) {
        self.damage.segments.push(range);
        self.edits += 1;
    }
}
