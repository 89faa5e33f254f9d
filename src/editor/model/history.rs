//! Undo and redo. A step keeps only the points that differ, so dragging one knot of a million costs a few bytes.

use super::Curve;
use crate::{Knot, Method, Options};
use std::cell::RefCell;
use std::mem::swap;

const MAX_STEPS: usize = 200;
/// Old steps go once the history holds this many points, as it may after a few large imports.
const MAX_POINTS: usize = 4_000_000;

/// Whoever keeps the steps of undo: the editor itself, or an owner whose steps hold more than the one curve.
pub(crate) trait History {
    /// Makes a step of what a gesture has left, unless nothing has changed. Gives whether it did.
    fn record(&self, curve: &Curve) -> bool;
    fn can_go(&self, forward: bool) -> bool;
    /// Redoes or undoes a step, and gives the curve to edit.
    fn go(&self, forward: bool) -> Option<Curve>;
    /// Goes on from a curve that a script has set, which is no step. Earlier steps stay if it has the `same_points`.
    fn start_from(&self, curve: &Curve, same_points: bool);
}

impl History for RefCell<Steps> {
    fn record(&self, curve: &Curve) -> bool {
        self.borrow_mut().record(curve)
    }

    fn can_go(&self, forward: bool) -> bool {
        self.borrow().can_go(forward)
    }

    fn go(&self, forward: bool) -> Option<Curve> {
        self.borrow_mut().go(forward)
    }

    fn start_from(&self, curve: &Curve, same_points: bool) {
        self.borrow_mut().start_from(curve, same_points);
    }
}

/// Turns one curve into another. Applying it turns it into the step that leads back.
struct Step {
    /// The points from `start`, `replaced` of them, give way to `points`.
    start: usize,
    replaced: usize,
    points: Vec<[f64; 2]>,
    at: Vec<(usize, Knot)>,
    /// Present only if the step changed them, so that undo leaves alone what a script has set since.
    shape: Option<Shape>,
}

/// The options that belong to the whole curve: its method, whether it is closed, and its smoothness.
type Shape = (Method, bool, f64);

fn shape(options: &Options) -> Shape {
    (options.method, options.closed, options.smoothness)
}

impl Step {
    fn apply(&mut self, Curve { points, options }: &mut Curve) {
        let (start, end) = (self.start, self.start + self.replaced);
        let removed = points[start..end].to_vec();
        *points = [&points[..start], &self.points, &points[end..]].concat();
        (self.replaced, self.points) = (self.points.len(), removed);
        swap(&mut self.at, &mut options.at);
        if let Some((method, closed, smoothness)) = &mut self.shape {
            swap(method, &mut options.method);
            swap(closed, &mut options.closed);
            swap(smoothness, &mut options.smoothness);
        }
    }
}

/// The editor's own history.
#[derive(Default)]
pub(super) struct Steps {
    /// The curve as the last gesture left it.
    committed: Curve,
    steps: Vec<Step>,
    /// Steps before this undo, and the rest redo.
    done: usize,
}

impl Steps {
    /// As [`History::start_from`].
    fn start_from(&mut self, curve: &Curve, same_points: bool) {
        if !same_points || curve.points.len() != self.committed.points.len() {
            (self.steps, self.done) = (Vec::new(), 0);
        }
        self.committed = curve.clone();
    }

    /// As [`History::record`].
    fn record(&mut self, curve: &Curve) -> bool {
        if *curve == self.committed {
            return false;
        }
        let (old, new) = (&self.committed.points, &curve.points);
        let start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
        let tail =
            old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(|(a, b)| a == b).count();
        let mut step = Step {
            start,
            replaced: old.len() - start - tail,
            points: new[start..new.len() - tail].to_vec(),
            at: curve.options.at.clone(),
            shape: Some(shape(&curve.options)).filter(|new| *new != shape(&self.committed.options)),
        };
        step.apply(&mut self.committed);
        self.steps.truncate(self.done);
        self.steps.push(step);
        while self.steps.len() > MAX_STEPS
            || self.steps.iter().map(|step| step.points.len()).sum::<usize>() > MAX_POINTS
        {
            self.steps.remove(0);
        }
        self.done = self.steps.len();
        true
    }

    fn can_go(&self, forward: bool) -> bool {
        if forward { self.done < self.steps.len() } else { self.done > 0 }
    }

    /// As [`History::go`].
    fn go(&mut self, forward: bool) -> Option<Curve> {
        self.can_go(forward).then(|| {
            self.done = if forward { self.done + 1 } else { self.done - 1 };
            let step = &mut self.steps[self.done - usize::from(forward)];
            step.apply(&mut self.committed);
            self.committed.clone()
        })
    }
}
