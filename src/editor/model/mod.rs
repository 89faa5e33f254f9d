//! What is being edited, what is selected, and what must be redrawn.

mod command;
mod drag;
mod drawing;
mod history;
mod marks;
mod scene;
#[cfg(test)]
mod tests;
mod viewport;

pub(crate) use command::Command;
pub(crate) use drawing::{Drawing, MAX_KNOTS, knot_bounds};
pub(crate) use marks::{REACH, Side, Target};
pub(crate) use scene::{Layer, Pen};
pub(crate) use viewport::{Viewport, round_to};

use crate::{Error, SegmentRange, Spline};
use history::History;
use kurbo::{Insets, Point, Rect, Size, Vec2};

/// Clear space around a fitted curve, in pixels.
const PADDING: f64 = 28.0;
/// Extra space below an editable one, for the toolbar.
const TOOLBAR_ROOM: f64 = 36.0;
/// Extra space all round for the comb.
const COMB_ROOM: f64 = 20.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Display {
    pub handles: bool,
    pub curvature: bool,
    pub polyline: bool,
    pub readonly: bool,
    /// Without one, the view fits the curve.
    pub viewbox: Option<Rect>,
}

/// What has changed since the last drawing. Knots and handles are few, and are always checked.
#[derive(Default)]
pub(crate) struct Damage {
    pub everything: bool,
    pub segments: Vec<SegmentRange>,
    /// Which knots have elements must be worked out again.
    pub marks: bool,
}

pub(crate) struct Model {
    drawing: Drawing,
    /// Always the fit of `drawing`.
    spline: Spline,
    history: History,
    display: Display,
    drags: Vec<drag::Drag>,
    pub viewport: Viewport,
    /// Whether the view was panned or zoomed by hand, and so stays where it is.
    is_steered: bool,
    pub selected: Option<Target>,
    pub damage: Damage,
    /// Counts the edits that the user has made, move by move.
    pub edits: u32,
    /// Counts the gestures that have ended in a change.
    pub changes: u32,
    /// The width over the height that suits the content. Edits leave it alone, so the host page never reflows.
    pub aspect: f64,
}

impl Model {
    pub fn new() -> Self {
        let drawing = Drawing::default();
        let mut model = Self {
            spline: drawing.fit().expect("an empty drawing is valid"),
            history: History::new(drawing.clone()),
            drawing,
            display: Display::default(),
            drags: Vec::new(),
            viewport: Viewport::new(Size::new(600.0, 300.0)),
            is_steered: false,
            selected: None,
            damage: Damage::default(),
            edits: 0,
            changes: 0,
            aspect: 2.0,
        };
        model.fit_view();
        model
    }

    pub fn drawing(&self) -> &Drawing {
        &self.drawing
    }

    pub fn display(&self) -> Display {
        self.display
    }

    /// Takes a drawing from the host page. Handing back the current one, as a framework does, changes nothing.
    pub fn load(&mut self, drawing: Drawing) -> Result<(), Error> {
        if drawing == self.drawing {
            return Ok(());
        }
        let drawing = drawing.without_spare_point();
        let (same_count, same_points) =
            (drawing.points.len() == self.drawing.points.len(), drawing.points == self.drawing.points);
        self.replace(drawing)?;
        if self.is_dragging() && same_count {
            // The host is steering the drag, perhaps onto a grid.
            return Ok(());
        }
        self.drags.clear();
        if same_points {
            self.history.rebase(self.drawing.clone());
        } else {
            self.forget_history();
        }
        self.measure_aspect();
        self.fit_view();
        Ok(())
    }

    /// How many steps can be undone.
    pub fn history_depth(&self) -> usize {
        self.history.done
    }

    pub fn forget_history(&mut self) {
        self.history = History::new(self.drawing.clone());
    }

    /// Makes `drawing` the current one, as an edit that is yet to be committed.
    pub fn edit(&mut self, drawing: Drawing) -> Result<(), Error> {
        self.replace(drawing)?;
        self.drags.clear();
        self.edits += 1;
        Ok(())
    }

    fn replace(&mut self, drawing: Drawing) -> Result<(), Error> {
        self.spline = drawing.fit()?;
        self.drawing = drawing;
        let last = self.drawing.points.len().checked_sub(1);
        self.selected = self.selected.zip(last).map(|(target, last)| match target {
            Target::Handle(index, _) if index <= last && self.position(target).is_some() => target,
            _ => Target::Knot(target.knot().min(last)),
        });
        self.damage.everything = true;
        Ok(())
    }

    /// Ends a gesture: what it did becomes one step of undo.
    pub fn commit(&mut self) {
        if !self.is_dragging() && self.history.commit(&self.drawing) {
            self.changes += 1;
            self.damage.marks = true;
            self.keep_in_view();
        }
    }

    pub fn set_display(&mut self, display: Display) {
        let before = std::mem::replace(&mut self.display, display);
        if display.readonly {
            self.release_all();
            self.selected = None;
        }
        if (before.viewbox, before.readonly) != (display.viewbox, display.readonly) {
            self.measure_aspect();
            self.fit_view();
        } else if before != display {
            self.damage.everything = true;
            self.keep_in_view();
        }
    }

    pub fn resize(&mut self, size: Size) {
        if size != self.viewport.size && size.min_side() > 0.0 {
            self.viewport.size = size;
            self.damage.everything = true;
            if !self.is_steered {
                self.fit_view();
            }
        }
    }

    pub fn fit_view(&mut self) {
        self.is_steered = false;
        self.damage.everything = true;
        if let Some(viewbox) = self.display.viewbox {
            return self.viewport.fit(viewbox, Insets::ZERO, false);
        }
        let content = self.content();
        self.viewport.fit(content, self.padding(), self.is_graph(content));
    }

    /// The clear space around a fitted curve.
    pub fn padding(&self) -> Insets {
        let plain = PADDING + 0.03 * self.viewport.size.min_side();
        let side = plain + if self.display.curvature { COMB_ROOM } else { 0.0 };
        Insets::new(
            side,
            side,
            side,
            side.max(plain + if self.display.readonly { 0.0 } else { TOOLBAR_ROOM }),
        )
    }

    /// Moves the view by `shift` pixels, then scales it about a point on screen.
    pub fn steer(&mut self, shift: Vec2, factor: f64, about: Point) {
        if !self.is_dragging() {
            self.viewport.steer(shift, factor, about);
            (self.is_steered, self.damage.everything) = (true, true);
        }
    }

    /// Refits the view if an edit has swung the curve out of it.
    pub fn keep_in_view(&mut self) {
        let is_fitted = self.display.viewbox.is_none() && !self.is_steered && !self.is_dragging();
        if is_fitted && !self.viewport.frame().contains_rect(self.viewport.rect_to_screen(self.content())) {
            self.fit_view();
        }
    }

    /// The box of the curve, and of its handles where they are all shown.
    fn content(&self) -> Rect {
        let mut bounds = self.spline.bounds();
        if self.display.handles && self.drawing.points.len() <= marks::ALL_MARKED {
            let segments = 0..self.spline.segment_count();
            self.spline
                .each_segment(segments, |_, cubic| bounds = bounds.union_pt(cubic.p1).union_pt(cubic.p2));
        }
        bounds
    }

    /// Whether the axes have unrelated units, and so may be stretched to fill the view. A function is taken to
    /// have them readily, and any other curve only if it would be thinner than a pixel.
    fn is_graph(&self, bounds: Rect) -> bool {
        let size = bounds.size();
        size.max_side()
            > size.min_side() * if self.drawing.options.method.axis().is_some() { 12.0 } else { 2000.0 }
    }

    fn measure_aspect(&mut self) {
        let knots = knot_bounds(&self.drawing.points);
        let ratio = knots.width() / knots.height();
        self.aspect = match self.display.viewbox {
            Some(viewbox) => (viewbox.width() / viewbox.height()).clamp(0.01, 100.0),
            None if ratio.is_nan() || self.is_graph(knots) => 2.0,
            None => (ratio.clamp(1.5, 2.25) * 4.0).round() / 4.0,
        };
    }
}
