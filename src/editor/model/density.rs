//! How close together the knots are on screen, and what follows: the curve's look, and which knots get elements.

use super::{Model, Side, Target};
use crate::geometry::plane::point;
use kurbo::Point;

/// Up to this many knots, every one has an element and can show its handles.
pub(super) const FEW_KNOTS: usize = 64;
/// With more knots than this in view, none is marked.
const MAX_MARKS: usize = 256;
/// Knots are close within this many pixels: a few when their circles nearly touch, and many somewhat sooner.
const CLOSE_AMONG_FEW: f64 = 22.0;
const CLOSE_AMONG_MANY: f64 = 36.0;
/// This many close knots are a crowd, even if most of the others have room.
const CROWD: usize = 16;
/// Dots that are closer than this many pixels run together.
const DOT_SPACING: f64 = 6.0;
/// On a curve with no marks, about this many unseen knots have elements, so that Tab can travel along it.
const TAB_STOPS: usize = 12;

/// How heavily the curve and its knots are drawn. `js/element/style.css` has a class for each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Look {
    /// A thick curve of three colours, with full circles.
    Bold,
    /// One colour with small circles, for a curve that is long, or has axes or busy surroundings to compete with.
    Chart,
    /// A thin line with a dot at each knot.
    Dotted,
    /// A thin line alone.
    Line,
}

impl Look {
    pub fn is_crowded(self) -> bool {
        matches!(self, Self::Dotted | Self::Line)
    }

    /// In pixels, for a knot that is neither selected nor near the pointer.
    pub fn knot_radius(self) -> f64 {
        [8.0, 4.0, 2.25, 0.0][self as usize]
    }
}

impl Model {
    /// The look, and the knots that get elements, in order, each followed by its handles if they are shown.
    pub fn marks(&self) -> (Look, Vec<Target>) {
        let (mut knots, count) = (self.knots_in_view(), self.curve.points.len());
        let look = self.look_of(&knots);
        let shows_all_handles = count <= FEW_KNOTS || (knots.len() <= FEW_KNOTS && !look.is_crowded());
        if look == Look::Line {
            knots = knots.iter().copied().step_by(knots.len().div_ceil(TAB_STOPS)).collect();
        } else if count <= FEW_KNOTS && !self.display.axes {
            knots = (0..count).collect();
        }
        // The selected knot holds the focus, and the keyboard needs a knot to start from, even out of view.
        let selected = self.selected.map(Target::knot);
        if let Some(index) = selected.or((knots.is_empty() && count > 0).then_some(0))
            && let Err(place) = knots.binary_search(&index)
        {
            knots.insert(place, index);
        }
        let mut marks = Vec::new();
        for index in knots {
            marks.push(Target::Knot(index));
            if self.display.handles && (shows_all_handles || selected == Some(index)) {
                let handles = [Side::In, Side::Out].map(|side| Target::Handle(index, side));
                marks.extend(handles.into_iter().filter(|&handle| self.position(handle).is_some()));
            }
        }
        (look, marks)
    }

    pub(super) fn knot_on_screen(&self, index: usize) -> Point {
        self.viewport.to_screen(point(self.curve.points[index]))
    }

    pub(super) fn knots_in_view(&self) -> Vec<usize> {
        let plot = self.plot().inflate(1.0, 1.0);
        (0..self.curve.points.len()).filter(|&index| plot.contains(self.knot_on_screen(index))).collect()
    }

    pub(super) fn look_of(&self, in_view: &[usize]) -> Look {
        if in_view.len() > MAX_MARKS {
            return Look::Line;
        }
        let places: Vec<Point> = in_view.iter().map(|&index| self.knot_on_screen(index)).collect();
        let count_closer_than = |gap: f64| {
            // Each knot is close to itself, so it takes a second to count.
            let has_neighbour = |at: &&Point| {
                places.iter().filter(|other| at.distance_squared(**other) < gap * gap).count() > 1
            };
            places.iter().filter(has_neighbour).count()
        };
        let is_few = self.curve.points.len() <= FEW_KNOTS;
        let close = count_closer_than(if is_few { CLOSE_AMONG_FEW } else { CLOSE_AMONG_MANY });
        // One knot that is dragged onto another never makes a crowd.
        if close >= CROWD || 2 * close > places.len() + 2 {
            let dots_merge = !is_few && 2 * count_closer_than(DOT_SPACING) > places.len();
            return if dots_merge { Look::Line } else { Look::Dotted };
        }
        let is_busy = self.display.axes || self.surroundings.is_busy || self.is_chunked();
        if is_busy { Look::Chart } else { Look::Bold }
    }
}
