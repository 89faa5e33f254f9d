//! Every edit other than a drag. Keys, taps and the toolbar all come down to these.

use super::{MAX_KNOTS, Model, Side, Target, round_to};
use crate::Knot;
use crate::geometry::plane::{pair, point};
use kurbo::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Command {
    /// Moves the selection by this many steps right and down the screen. Like `Smoothness`, it waits for [`Model::commit`].
    Nudge([f64; 2]),
    Smoothness(f64),
    /// Adds a knot after the selected one: halfway along its segment, or beyond the end.
    Add,
    /// Adds a knot at a place on screen.
    AddAt(Point),
    /// Deletes the selected knot, or releases the selected handle.
    Delete,
    ToggleCorner,
    Release,
    Undo,
    Redo,
    /// Selects the knot this many further on, stopping at the ends.
    Step(isize),
    /// Cancels the drags.
    Escape,
}

impl Model {
    pub fn select(&mut self, target: Option<Target>) {
        self.damage.marks |= self.selected.map(Target::knot) != target.map(Target::knot);
        self.selected = target;
    }

    /// The selected knot's settings.
    pub fn settings(&self) -> Option<Knot> {
        self.selected.map(|target| self.curve.options.knot(target.knot()))
    }

    fn can(&self, command: Command) -> bool {
        if self.is_dragging() {
            command == Command::Escape
        } else {
            !self.display.readonly && self.offers(command)
        }
    }

    /// Whether the command suits the curve and the selection.
    pub fn offers(&self, command: Command) -> bool {
        let count = self.curve.points.len();
        match (command, self.selected) {
            (Command::Escape, _) => false,
            (Command::Undo | Command::Redo, _) => self.history.can_go(command == Command::Redo),
            (Command::Add | Command::AddAt(_), _) => count < MAX_KNOTS,
            (Command::Delete, Some(Target::Knot(_))) => count > 1,
            (Command::Delete | Command::Release, _) => self.settings().is_some_and(|knot| knot.is_pinned()),
            (_, selected) => selected.is_some(),
        }
    }

    /// Gives whether the command applied.
    pub fn perform(&mut self, command: Command) -> bool {
        let is_gradual = matches!(command, Command::Nudge(_) | Command::Smoothness(_));
        self.accept_answer();
        if !is_gradual {
            self.commit();
        }
        if !self.can(command) {
            return false;
        }
        let target = self.selected.unwrap_or(Target::Knot(self.curve.points.len().saturating_sub(1)));
        let (index, knot) = (target.knot(), self.settings().unwrap_or_default());
        match command {
            Command::Nudge(steps) => self.nudge(target, steps),
            Command::Smoothness(value) => {
                self.set_knot(index, knot.smoothness(round_to(value.max(0.0), 0.002)))
            }
            Command::Add => self.add_after(index),
            Command::AddAt(at) => self.add_at(at),
            Command::Delete if target == Target::Knot(index) => self.remove(index),
            Command::Delete | Command::Release => self.set_knot(index, released(knot, target)),
            Command::ToggleCorner => self.set_knot(index, self.toggled(knot)),
            Command::Undo | Command::Redo => self.undo_or_redo(command == Command::Redo),
            Command::Step(by) => {
                self.reveal(index.saturating_add_signed(by).min(self.curve.points.len() - 1))
            }
            Command::Escape => self.cancel_all(),
        }
        if !is_gradual && !matches!(command, Command::Undo | Command::Redo) {
            self.commit();
        }
        true
    }

    /// A knot that stops being a corner keeps two pins only if they are in line, so that it is smooth again.
    fn toggled(&self, mut knot: Knot) -> Knot {
        knot.corner = !knot.corner;
        if !knot.corner && knot.handle_out.is_some() && !self.has_pins_in_line(&knot) {
            knot.handle_in = None;
        }
        knot
    }

    /// Selects a knot, and pans to it if a held view has left it out.
    fn reveal(&mut self, index: usize) {
        self.select(Some(Target::Knot(index)));
        let (frame, at) = (self.plot(), self.viewport.to_screen(point(self.curve.points[index])));
        if self.is_view_held && !frame.contains(at) {
            self.pan_and_zoom(frame.center() - at, 1.0, frame.center());
        }
    }

    fn nudge(&mut self, target: Target, steps: [f64; 2]) {
        let Some(from) = self.position(target) else { return };
        let is_knot = matches!(target, Target::Knot(_));
        let is_on_grid = |k: usize| is_knot && steps[k] != 0.0 && self.display.limits.snap[k] > 0.0;
        let to = [0, 1].map(|k| match (pair(from)[k], self.viewport.nudge(k)) {
            (value, _) if steps[k] == 0.0 => value,
            (value, _) if is_on_grid(k) => self.along_grid(k, value, steps[k] * self.viewport.direction(k)),
            // Rounding far below the step only clears the noise of the addition.
            (value, step) => round_to(value + steps[k] * step * self.viewport.direction(k), step * 1e-6),
        });
        let (start, end) = (self.viewport.to_screen(from), self.viewport.to_screen(point(to)));
        let allowed = self.move_within_view(start, end - start);
        // A step of the grid may be longer than the room round a fitted curve. The view then makes room afterwards.
        let makes_room = self.display.viewbox.is_none() && (is_on_grid(0) || is_on_grid(1));
        if makes_room || allowed.distance(end) < 0.01 {
            self.place(target, to);
        } else if allowed.distance(start) >= 1.0 {
            self.place(target, self.viewport.round_to_view(pair(self.viewport.to_plane(allowed))));
        }
    }

    fn undo_or_redo(&mut self, forward: bool) {
        let Some(curve) = self.history.go(forward) else { return };
        if self.edit(curve).is_ok() {
            self.changes += 1;
            (self.answers.edits, self.answers.has_step) = (self.edits, false);
            self.keep_in_view();
        } else {
            // A script has since chosen options that the step does not suit.
            self.history.go(!forward);
        }
    }
}

/// A corner's handles are released one at a time if one is selected.
fn released(mut knot: Knot, target: Target) -> Knot {
    let is_kept = |side| knot.corner && target == Target::Handle(target.knot(), side);
    let (keeps_in, keeps_out) = (is_kept(Side::Out), is_kept(Side::In));
    knot.handle_in = knot.handle_in.filter(|_| keeps_in);
    knot.handle_out = knot.handle_out.filter(|_| keeps_out);
    knot
}
