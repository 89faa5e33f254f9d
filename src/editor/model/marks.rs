//! Knots and handles as things on screen: where they are, and what they are called.

use super::Model;
use crate::calendar::iso_date;
use crate::geometry::plane::{pair, point};
use crate::path::number::Precision;
use crate::path::text::Text;
use crate::{Knot, PathSink};
use kurbo::Point;

/// The radius of a knot's full circle, in pixels.
pub(super) const KNOT_RADIUS: f64 = 8.0;
/// Half the side of a corner's square.
const CORNER: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    In,
    Out,
}

type Pin = Option<Vec<f64>>;

impl Side {
    /// A knot's pin on this side, and then its other one.
    pub(super) fn of(self, knot: &mut Knot) -> (&mut Pin, &mut Pin) {
        match self {
            Self::In => (&mut knot.handle_in, &mut knot.handle_out),
            Self::Out => (&mut knot.handle_out, &mut knot.handle_in),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Knot(usize),
    Handle(usize, Side),
}

impl Target {
    pub fn knot(self) -> usize {
        let (Self::Knot(index) | Self::Handle(index, _)) = self;
        index
    }
}

impl Model {
    /// Where a target is in the curve's plane. An open curve has no handle beyond its ends.
    pub fn position(&self, target: Target) -> Option<Point> {
        let count = self.spline.segment_count();
        match target {
            Target::Knot(index) => self.curve.points.get(index).copied().map(point),
            Target::Handle(index, Side::Out) => (index < count).then(|| self.spline.segment(index).p1),
            Target::Handle(index, Side::In) => {
                let after = if index == 0 && self.curve.options.closed { count } else { index };
                (1..=count).contains(&after).then(|| self.spline.segment(after - 1).p2)
            }
        }
    }

    pub fn on_screen(&self, target: Target) -> Option<Point> {
        self.position(target).map(|at| self.viewport.to_screen(at))
    }

    /// Whether a knot is a corner, or a handle is pinned by itself or by its mirror.
    pub fn is_corner_or_pinned(&self, target: Target) -> bool {
        let knot = self.curve.options.knot(target.knot());
        match target {
            Target::Knot(_) => knot.corner,
            Target::Handle(..) if !knot.corner => knot.is_pinned(),
            Target::Handle(_, Side::In) => knot.handle_in.is_some(),
            Target::Handle(_, Side::Out) => knot.handle_out.is_some(),
        }
    }

    /// Path data for a handle's line from the edge of its knot, or for the square around a corner.
    pub fn mark_detail(&self, target: Target) -> String {
        let mut text = Text::new(Precision::PIXELS);
        let [knot, at] =
            [Target::Knot(target.knot()), target].map(|mark| self.on_screen(mark).unwrap_or_default());
        if matches!(target, Target::Knot(_)) && self.is_corner_or_pinned(target) {
            text.move_to([at.x - CORNER, at.y - CORNER]);
            [(CORNER, -CORNER), (CORNER, CORNER), (-CORNER, CORNER)]
                .iter()
                .for_each(|&by| text.line_to(pair(at + by)));
            text.close();
        } else if knot.distance(at) > KNOT_RADIUS {
            text.move_to(pair(knot + (at - knot).normalize() * KNOT_RADIUS));
            text.line_to(pair(at));
        }
        text.into_string()
    }

    /// A target's accessible name, with its position.
    pub fn describe(&self, target: Target) -> String {
        let number = |value: f64| Precision::EXACT.spell(value);
        let [x, y] = self.viewport.round_to_view(self.position(target).map_or([0.0; 2], pair));
        let (name, special) = match target {
            Target::Knot(_) => ("Knot ", ", corner"),
            Target::Handle(_, Side::In) => ("Handle into knot ", ", pinned"),
            Target::Handle(_, Side::Out) => ("Handle out of knot ", ", pinned"),
        };
        let (index, count) = (number(target.knot() as f64 + 1.0), number(self.curve.points.len() as f64));
        let special = if self.is_corner_or_pinned(target) { special } else { "" };
        let x = if self.display.scale.dates { iso_date(x) } else { number(x) };
        [name, &index, " of ", &count, ": x ", &x, ", y ", &number(y), special].concat()
    }
}
