//! What is being edited, what is selected, and what must be redrawn.

mod adding;
mod axes;
#[cfg(feature = "page")]
mod backdrop;
mod command;
mod crowd;
mod curve;
mod drag;
mod framing;
mod history;
mod marks;
mod scene;
#[cfg(test)]
mod tests;
mod ticks;
#[cfg(feature = "page")]
mod tools;
mod viewport;

pub(crate) use axes::FONT_SIZE;
#[cfg(feature = "page")]
pub(crate) use backdrop::{SOURCE_COLOR, Source};
pub(crate) use command::Command;
pub(crate) use crowd::Look;
pub(crate) use curve::{Curve, MAX_KNOTS};
pub(crate) use framing::{Display, Units};
pub(crate) use marks::{REACH, Side, Target};
pub(crate) use scene::{PathLayer, PathWriter};
#[cfg(feature = "page")]
pub(crate) use tools::{Stroke, Tool};
pub(crate) use viewport::{Scale, Viewport, round_to};

use crate::{Error, SegmentRange, Spline};
use history::{Context, History};
use kurbo::Size;
#[cfg(feature = "page")]
use std::{any::Any, rc::Rc};

/// What has changed since the last drawing. Knots and handles are few, and are always checked.
#[derive(Default)]
pub(crate) struct Damage {
    pub everything: bool,
    pub segments: Vec<SegmentRange>,
    /// Which knots have elements must be worked out again.
    pub marks: bool,
}

pub(crate) struct Model {
    curve: Curve,
    /// Always the fit of `curve`.
    spline: Spline,
    history: History,
    /// The page's own state, which undo and redo bring back along with the drawing.
    context: Context,
    display: Display,
    units: Units,
    #[cfg(feature = "page")]
    backdrop: backdrop::Backdrop,
    #[cfg(feature = "page")]
    tool: Tool,
    #[cfg(feature = "page")]
    sketch: Option<tools::Sketch>,
    drags: Vec<drag::Drag>,
    pub viewport: Viewport,
    /// Whether the view was panned or zoomed by hand, and so stays where it is.
    is_view_held: bool,
    pub selected: Option<Target>,
    /// The knot that a press of the mouse would take, where knots have no full circles to show it.
    pub hovered: Option<Target>,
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
        let curve = Curve::default();
        // `expect` would bring the code that prints an error into the embed script, at several kilobytes.
        let Ok(spline) = curve.fit() else { unreachable!("an empty drawing is valid") };
        let mut model = Self {
            spline,
            history: History::new(curve.clone(), None),
            curve,
            context: None,
            display: Display::default(),
            units: Units::default(),
            #[cfg(feature = "page")]
            backdrop: Default::default(),
            #[cfg(feature = "page")]
            tool: Tool::Select,
            #[cfg(feature = "page")]
            sketch: None,
            drags: Vec::new(),
            viewport: Viewport::new(Size::new(600.0, 300.0)),
            is_view_held: false,
            selected: None,
            hovered: None,
            damage: Damage::default(),
            edits: 0,
            changes: 0,
            aspect: 2.0,
        };
        model.fit_view();
        model
    }

    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    #[cfg(feature = "page")]
    pub fn context<T: Any>(&self) -> Option<Rc<T>> {
        self.context.clone()?.downcast().ok()
    }

    /// Attaches state to the drawing. It is part of the next step of undo, and makes one even by itself.
    #[cfg(feature = "page")]
    pub fn set_context(&mut self, context: Rc<dyn Any>) {
        self.context = Some(context);
    }

    /// Takes a drawing from the host page. Handing back the current one, as a framework does, changes nothing.
    pub fn load(&mut self, curve: Curve) -> Result<(), Error> {
        if curve == self.curve {
            return Ok(());
        }
        let curve = curve.without_closing_point();
        let (same_count, same_points) =
            (curve.points.len() == self.curve.points.len(), curve.points == self.curve.points);
        self.replace(curve)?;
        if self.is_dragging() && same_count {
            // The host is steering the drag, perhaps onto a grid.
            return Ok(());
        }
        self.drags.clear();
        if same_points {
            self.history.rebase(self.curve.clone());
        } else {
            self.forget_history();
        }
        self.measure_aspect();
        self.fit_view();
        Ok(())
    }

    pub fn forget_history(&mut self) {
        self.history = History::new(self.curve.clone(), self.context.clone());
    }

    /// Makes `curve` the current one, as an edit that is yet to be committed.
    pub fn edit(&mut self, curve: Curve) -> Result<(), Error> {
        self.replace(curve)?;
        self.drags.clear();
        self.edits += 1;
        Ok(())
    }

    fn replace(&mut self, curve: Curve) -> Result<(), Error> {
        self.spline = curve.fit()?;
        self.curve = curve;
        self.note_new_knots();
        Ok(())
    }

    /// Keeps the selection on something that exists, and has everything redrawn.
    fn note_new_knots(&mut self) {
        let last = self.curve.points.len().checked_sub(1);
        self.selected = self.selected.zip(last).map(|(target, last)| match target {
            Target::Handle(index, _) if index <= last && self.position(target).is_some() => target,
            _ => Target::Knot(target.knot().min(last)),
        });
        self.hovered = None;
        self.damage.everything = true;
    }

    /// Ends a gesture: what it did becomes one step of undo.
    pub fn commit(&mut self) {
        if !self.is_dragging() && self.history.commit(&self.curve, &self.context) {
            self.changes += 1;
            self.damage.marks = true;
            self.keep_in_view();
        }
    }
}
