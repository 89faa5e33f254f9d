//! What is being edited, what is selected, and what must be redrawn.
//!
//! `curve` is the thing that is edited. `drag` moves its knots and handles, `adding` adds and removes knots, `command`
//! has every other edit, and `history` undoes them. `limits` says where a knot may go, `picking` finds what a press is
//! for, and `answer` takes what an app makes of an edit.
//!
//! `viewport` maps the curve's units to pixels, and `framing` chooses what the view shows. In those pixels, `scene`
//! writes the paths, `marks` places the knots and handles, `density` chooses how heavily to draw them, and `axes` lays
//! out `ticks`. `decimal` rounds to powers of ten. `owner` has the members that only an owner calls.

mod adding;
mod answer;
mod axes;
mod command;
mod curve;
mod decimal;
mod density;
mod drag;
mod framing;
mod history;
mod limits;
mod marks;
mod owner;
mod picking;
mod scene;
#[cfg(test)]
mod tests;
mod ticks;
mod viewport;

pub(crate) use axes::{Axes, FONT_SIZE};
pub(crate) use command::Command;
pub(crate) use curve::{Curve, MAX_KNOTS};
pub(crate) use decimal::round_to;
pub(crate) use density::Look;
pub(crate) use framing::{Display, Surroundings, Units};
pub(crate) use history::History;
pub(crate) use limits::Limits;
pub(crate) use marks::{Side, Target};
pub(crate) use picking::REACH;
pub(crate) use scene::{PathLayer, PathWriter};
pub(crate) use viewport::{Scale, Viewport};

use crate::{Error, SegmentRange, Spline};
use kurbo::Size;
use std::cell::RefCell;
use std::rc::Rc;

/// What has changed since the last redraw. Knots and handles are few, and are always checked.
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
    history: Rc<dyn History>,
    display: Display,
    units: Units,
    surroundings: Surroundings,
    drags: Vec<drag::Drag>,
    answers: answer::Answers,
    pub viewport: Viewport,
    /// Whether the view stays where it is, as it does once it has been panned or zoomed, instead of fitting the curve.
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
        let Ok(spline) = curve.fit() else { unreachable!("an empty curve is valid") };
        let mut model = Self {
            spline,
            history: Rc::new(RefCell::new(history::Steps::default())),
            curve,
            display: Display::default(),
            units: Units::default(),
            surroundings: Surroundings::default(),
            drags: Vec::new(),
            answers: answer::Answers::default(),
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

    /// Takes a curve that a script has set. Handing back the current one, as a framework does, changes nothing.
    pub fn load(&mut self, curve: Curve) -> Result<(), Error> {
        if curve == self.curve {
            return Ok(());
        }
        let curve = curve.without_closing_point();
        let (same_count, same_points) =
            (curve.points.len() == self.curve.points.len(), curve.points == self.curve.points);
        self.replace(curve)?;
        if self.is_dragging() && same_count {
            // The script is correcting each move of the drag, perhaps onto a grid.
            return Ok(());
        }
        self.drags.clear();
        self.answers.is_pending &= same_points;
        self.answers.has_step &= same_points;
        self.history.start_from(&self.curve, same_points);
        self.measure_aspect();
        self.fit_view();
        Ok(())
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
        if self.is_dragging() || self.is_answered() {
            return;
        }
        let has_step = self.history.record(&self.curve);
        if std::mem::replace(&mut self.answers.edits, self.edits) != self.edits {
            self.answers.has_step = has_step;
        }
        // An app that is late with its answer has the curve as it was, but must still hear that the gesture is over.
        if std::mem::take(&mut self.answers.is_pending) || has_step {
            self.changes += 1;
            self.damage.marks = true;
            self.keep_in_view();
        }
    }
}
