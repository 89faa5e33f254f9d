//! Every edit other than a drag. Keys, taps and the toolbar all come down to these.

use super::history::is_same;
use super::viewport::round_to;
use super::{MAX_KNOTS, Model, REACH, Side, Target};
use crate::Knot;
use crate::geometry::segment::{self, pair, point};
use kurbo::{Point, Vec2};

/// A new knot this many pixels from the curve goes into it, and one further off extends it.
const ON_CURVE: f64 = 16.0;
/// How far beyond the last knot, in pixels, the next one is added.
const EXTENSION: f64 = 60.0;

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
        self.selected.map(|target| self.drawing.options.knot(target.knot()))
    }

    fn can(&self, command: Command) -> bool {
        if self.is_dragging() {
            command == Command::Escape
        } else {
            !self.display.readonly && self.offers(command)
        }
    }

    /// Whether the command suits the drawing and the selection.
    pub fn offers(&self, command: Command) -> bool {
        let count = self.drawing.points.len();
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
        if !is_gradual {
            self.commit();
        }
        if !self.can(command) {
            return false;
        }
        let target = self.selected.unwrap_or(Target::Knot(self.drawing.points.len().saturating_sub(1)));
        let (index, knot) = (target.knot(), self.settings().unwrap_or_default());
        match command {
            Command::Nudge(steps) => self.nudge(target, steps),
            Command::Smoothness(value) => {
                self.set_knot(index, knot.smoothness(round_to(value.max(0.0), 0.002)))
            }
            Command::Add => self.add_after(index),
            Command::AddAt(at) => self.add_at(at),
            Command::Delete if target == Target::Knot(index) => drop(self.edit(self.drawing.removing(index))),
            Command::Delete | Command::Release => self.set_knot(index, released(knot, target)),
            Command::ToggleCorner => self.set_knot(index, self.toggled(knot)),
            Command::Undo | Command::Redo => self.travel(command == Command::Redo),
            Command::Step(by) => {
                self.reveal(index.saturating_add_signed(by).min(self.drawing.points.len() - 1))
            }
            Command::Escape => self.cancel_all(),
        }
        if !is_gradual && !matches!(command, Command::Undo | Command::Redo) {
            self.commit();
        }
        true
    }

    /// A tap on or beside the curve selects the closest knot, which on a crowded curve may have no element. A tap
    /// elsewhere selects nothing.
    pub fn tap(&mut self, at: Point) {
        let count = self.drawing.points.len();
        let nearer_end = |(segment, t): (usize, f64)| Target::Knot((segment + usize::from(t > 0.5)) % count);
        self.select(self.knot_near(at, REACH, 0.0).or_else(|| self.curve_near(at).map(nearer_end)));
    }

    /// A knot that stops being a corner keeps two pins only if they are in line, so that it is smooth again.
    fn toggled(&self, mut knot: Knot) -> Knot {
        knot.corner = !knot.corner;
        if !knot.corner && knot.handle_out.is_some() && !self.has_pins_in_line(&knot) {
            knot.handle_in = None;
        }
        knot
    }

    fn reveal(&mut self, index: usize) {
        self.select(Some(Target::Knot(index)));
        let (frame, at) = (self.plot(), self.viewport.to_screen(point(self.drawing.points[index])));
        if self.is_steered && !frame.contains(at) {
            self.steer(frame.center() - at, 1.0, frame.center());
        }
    }

    fn nudge(&mut self, target: Target, steps: [f64; 2]) {
        let Some(from) = self.position(target) else { return };
        let to = [0, 1].map(|k| match (pair(from)[k], self.viewport.nudge(k)) {
            (value, _) if steps[k] == 0.0 => value,
            // Rounding far below the step only clears the noise of the addition.
            (value, step) => round_to(value + steps[k] * step * self.viewport.direction(k), step * 1e-6),
        });
        let (start, end) = (self.viewport.to_screen(from), self.viewport.to_screen(point(to)));
        let allowed = self.confine(start, end - start);
        if allowed.distance(end) < 0.01 {
            self.place(target, to);
        } else if allowed.distance(start) >= 1.0 {
            self.place(target, self.viewport.tidy(pair(self.viewport.to_plane(allowed))));
        }
    }

    fn travel(&mut self, forward: bool) {
        let Some(drawing) = self.history.go(forward) else { return };
        if self.edit(drawing).is_ok() {
            self.changes += 1;
            // Another context may mean other units, in which the curve could be a speck in the present view.
            if !is_same(&self.context, &self.history.context) {
                self.context = self.history.context.clone();
                self.refit_unless_steered();
            }
            self.keep_in_view();
        } else {
            // The host has since chosen options that the step does not suit.
            self.history.go(!forward);
        }
    }

    /// The segment and t under a place on screen, if the curve passes close by.
    fn curve_near(&self, at: Point) -> Option<(usize, f64)> {
        // Measured on screen, since the view may stretch one axis.
        let mut best = (ON_CURVE, None);
        self.spline.each_segment(0..self.spline.segment_count(), |index, cubic| {
            let cubic = self.viewport.cubic_to_screen(cubic);
            if segment::bounds(&cubic).inflate(best.0, best.0).contains(at) {
                let t = segment::Unit::new(&cubic).nearest(at);
                let distance = segment::position(&cubic, t).distance(at);
                if distance < best.0 {
                    best = (distance, Some((index, t)));
                }
            }
        });
        best.1
    }

    fn add_after(&mut self, index: usize) {
        if index < self.spline.segment_count() {
            return self.insert(index + 1, segment::position(&self.spline.segment(index), 0.5));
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
        let makes_room = self.display.viewbox.is_none() && !self.is_steered;
        let at = if makes_room { end + beyond } else { self.confine(end, beyond) };
        self.insert(self.drawing.points.len(), self.viewport.to_plane(at));
    }

    fn add_at(&mut self, at: Point) {
        if let Some((index, t)) = self.curve_near(at) {
            return self.insert(index + 1, segment::position(&self.spline.segment(index), t));
        }
        let (place, points) = (self.viewport.to_plane(at), &self.drawing.points);
        let index = match self.drawing.place_along_axis(pair(place)) {
            Some(index) => index,
            None if self.drawing.options.closed => {
                self.spline.nearest(pair(place)).map_or(0, |nearest| nearest.location.segment + 1)
            }
            None => {
                let distance =
                    |index| self.on_screen(Target::Knot(index)).map_or(0.0, |end| end.distance(at));
                if distance(0) < distance(points.len().saturating_sub(1)) { 0 } else { points.len() }
            }
        };
        self.insert(index, place);
    }

    pub(super) fn insert(&mut self, index: usize, at: Point) {
        let at = self.drawing.between(self.viewport.tidy(pair(at)), index.wrapping_sub(1), index);
        if self.edit(self.drawing.inserting(index, at)).is_ok() {
            self.select(Some(Target::Knot(index.min(self.drawing.points.len() - 1))));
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
