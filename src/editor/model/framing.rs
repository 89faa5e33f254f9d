//! What the view shows, and how the curve is fitted into it.

use super::density::FEW_KNOTS;
use super::{Limits, Model, Scale};
use crate::calendar::DAY;
use crate::geometry::plane::bounds_of;
use kurbo::{Insets, Point, Rect, Size, Vec2};

/// Clear space around a fitted curve, in pixels.
const PADDING: f64 = 28.0;
/// The same inside axes, whose labels already keep the curve away from the element's edges.
const PADDING_IN_AXES: f64 = 14.0;
/// Extra space beside an editable curve, for the toolbar.
const TOOLBAR_ROOM: f64 = 36.0;
/// Extra space all round for the comb.
const COMB_ROOM: f64 = 20.0;

/// The element's attributes that are not the curve's own: how it is shown, and how it may be edited.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Display {
    pub handles: bool,
    pub curvature: bool,
    pub polyline: bool,
    pub axes: bool,
    pub readonly: bool,
    pub scale: Scale,
    /// Without one, the view fits the curve.
    pub viewbox: Option<Rect>,
    pub limits: Limits,
}

/// What an owner knows of the curve's units.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Units {
    /// The titles of the x and y axes. An empty one is not drawn.
    pub titles: [String; 2],
    /// The length on screen of a unit of x over that of a unit of y, as a map needs. It overrides any stretching.
    pub aspect: Option<f64>,
    /// Whether x counts months, with January as 1.
    pub has_months: bool,
}

/// What an owner draws in the same view, such as other curves, data or an image.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Surroundings {
    /// Its box in the curve's plane. A fitted view shows all of it.
    pub bounds: Option<Rect>,
    /// Whether it competes with the curve for the eye, so that the curve is drawn more lightly.
    pub is_busy: bool,
    /// Room beside the plot, in the picture's pixels, for what the owner writes above it and to its right.
    pub room_above: f64,
    pub room_right: f64,
    /// The picture's width, if the view shows it larger or smaller than it is.
    pub picture_width: Option<f64>,
}

impl Model {
    pub fn display(&self) -> Display {
        self.display
    }

    pub fn set_display(&mut self, display: Display) {
        let before = std::mem::replace(&mut self.display, display);
        if display.readonly {
            self.release_all();
            (self.selected, self.hovered) = (None, None);
        }
        let layout =
            |display: Display| (display.viewbox, display.limits.bounds, display.readonly, display.scale);
        if layout(before) != layout(display) {
            self.measure_aspect();
            self.fit_view();
        } else if before.axes != display.axes {
            self.refit_unless_held();
        } else if before != display {
            self.damage.everything = true;
            self.keep_in_view();
        }
    }

    pub fn resize(&mut self, size: Size) {
        if size != self.viewport.size && size.min_side() > 0.0 {
            let was_whole = self.is_view_held && self.shows_everything();
            self.viewport.size = size;
            self.refit_unless_held();
            // A held view that showed everything must not lose part of it when a phone is turned.
            if was_whole && !self.shows_everything() {
                self.fit_view();
                self.is_view_held = true;
            }
        }
    }

    pub fn refit_unless_held(&mut self) {
        self.damage.everything = true;
        if !self.is_view_held {
            self.fit_view();
        }
    }

    pub fn fit_view(&mut self) {
        self.is_view_held = false;
        self.damage.everything = true;
        let Display { viewbox, scale, axes, .. } = self.display;
        let mut content = viewbox.unwrap_or_else(|| self.content());
        let stretches = scale.stretch || (viewbox.is_none() && self.is_graph(content));
        let aspect = self.units.aspect.or((!stretches).then_some(1.0));
        if scale.stretch && aspect.is_none() {
            content = with_area(content, scale.dates);
        }
        let padding = if viewbox.is_some() { Insets::ZERO } else { self.padding() };
        self.viewport.fit(content, self.area(), padding, aspect, scale);
        // The room that the labels need depends on the fit, and the fit on that room. Two rounds settle it.
        for _ in 0..if axes { 2 } else { 0 } {
            self.viewport.fit(content, self.plot(), padding, aspect, scale);
        }
    }

    /// The clear space around a fitted curve.
    pub fn padding(&self) -> Insets {
        let Display { axes, curvature, readonly, limits, .. } = self.display;
        let plain = if axes {
            PADDING_IN_AXES * self.magnification()
        } else {
            PADDING + 0.03 * self.viewport.size.min_side()
        };
        let side = plain + if curvature { COMB_ROOM } else { 0.0 };
        let with_toolbar =
            |is_there: bool| side.max(plain + if is_there && !readonly { TOOLBAR_ROOM } else { 0.0 });
        // Over axes the toolbar goes on top, clear of the labels. A widget has knots in the corners of its bounds there.
        Insets::new(side, with_toolbar(axes && limits.bounds.is_some()), side, with_toolbar(!axes))
    }

    /// Moves the view by `shift` pixels, then scales it about a point on screen.
    pub fn pan_and_zoom(&mut self, shift: Vec2, factor: f64, about: Point) {
        if !self.is_dragging() {
            self.viewport.pan_and_zoom(shift, factor, about);
            (self.is_view_held, self.damage.everything) = (true, true);
        }
    }

    /// Refits the view if an edit has swung the curve out of it.
    pub fn keep_in_view(&mut self) {
        let is_fitted = self.display.viewbox.is_none() && !self.is_view_held && !self.is_dragging();
        if is_fitted && !self.shows_everything() {
            self.fit_view();
        }
    }

    fn shows_everything(&self) -> bool {
        self.plot().contains_rect(self.viewport.rect_to_screen(self.content()))
    }

    /// The box of the curve, of its handles where they are all shown, of its surroundings and of its bounds.
    fn content(&self) -> Rect {
        let mut bounds = self.spline.bounds();
        if self.display.handles && self.curve.points.len() <= FEW_KNOTS {
            let segments = 0..self.spline.segment_count();
            self.spline
                .each_segment(segments, |_, cubic| bounds = bounds.union_pt(cubic.p1).union_pt(cubic.p2));
        }
        let mut is_empty = self.curve.points.is_empty();
        for other in [self.surroundings.bounds, self.display.limits.bounds].into_iter().flatten() {
            bounds = if std::mem::take(&mut is_empty) { other } else { bounds.union(other) };
        }
        bounds
    }

    /// Whether the axes seem to have unrelated units, and so are stretched without being asked. That takes sides
    /// in a ratio of 12 for a function, such as years against degrees, and 2,000 for any other curve.
    pub(super) fn is_graph(&self, bounds: Rect) -> bool {
        let size = bounds.size();
        size.max_side()
            > size.min_side() * if self.curve.options.method.axis().is_some() { 12.0 } else { 2000.0 }
    }

    pub(super) fn measure_aspect(&mut self) {
        let knots = self.display.limits.bounds.unwrap_or_else(|| bounds_of(&self.curve.points));
        let ratio = knots.width() / knots.height();
        self.aspect = match self.display.viewbox {
            _ if self.display.scale.stretch => 2.0,
            Some(viewbox) => (viewbox.width() / viewbox.height()).clamp(0.01, 100.0),
            None if ratio.is_nan() || self.is_graph(knots) => 2.0,
            None => (ratio.clamp(1.5, 2.25) * 4.0).round() / 4.0,
        };
    }
}

/// Gives a level series or a lone point some extent, so that both axes can be stretched and labelled.
fn with_area(content: Rect, has_dates: bool) -> Rect {
    let margin = |side: f64, middle: f64, is_date: bool| match middle.abs() {
        size if side > size * 1e-13 => 0.0,
        _ if is_date => DAY,
        0.0 => 1.0,
        size => size / 10.0,
    };
    let middle = content.center();
    content.inflate(margin(content.width(), middle.x, has_dates), margin(content.height(), middle.y, false))
}
