//! Undo and redo. A step keeps only the points that differ, so dragging one knot of a million costs a few bytes.

use super::Drawing;
use crate::{Knot, Method, Options};
use std::mem::swap;

const MAX_STEPS: usize = 200;
/// Old steps go once the history holds this many points, as it may after a few large imports.
const MAX_POINTS: usize = 4_000_000;

/// Turns one drawing into another. Applying it turns it into the step that leads back.
struct Step {
    /// The points from `start`, `replaced` of them, give way to `points`.
    start: usize,
    replaced: usize,
    points: Vec<[f64; 2]>,
    at: Vec<(usize, Knot)>,
    /// Present only if the step changed them, so that undo leaves alone what the host has set since.
    style: Option<Style>,
}

type Style = (Method, bool, f64);

fn style(options: &Options) -> Style {
    (options.method, options.closed, options.smoothness)
}

impl Step {
    fn apply(&mut self, Drawing { points, options }: &mut Drawing) {
        let (start, end) = (self.start, self.start + self.replaced);
        let removed = points[start..end].to_vec();
        *points = [&points[..start], &self.points, &points[end..]].concat();
        (self.replaced, self.points) = (self.points.len(), removed);
        swap(&mut self.at, &mut options.at);
        if let Some((method, closed, smoothness)) = &mut self.style {
            swap(method, &mut options.method);
            swap(closed, &mut options.closed);
            swap(smoothness, &mut options.smoothness);
        }
    }
}

pub(super) struct History {
    /// The drawing as the last gesture left it.
    committed: Drawing,
    steps: Vec<Step>,
    /// Steps before this undo, and the rest redo.
    pub done: usize,
}

impl History {
    pub fn new(committed: Drawing) -> Self {
        Self { committed, steps: Vec::new(), done: 0 }
    }

    /// Accepts a change of options as the host's, not a step.
    pub fn rebase(&mut self, drawing: Drawing) {
        if drawing.points.len() != self.committed.points.len() {
            (self.steps, self.done) = (Vec::new(), 0);
        }
        self.committed = drawing;
    }

    /// Records a step, if `drawing` differs from the last one.
    pub fn commit(&mut self, drawing: &Drawing) -> bool {
        if *drawing == self.committed {
            return false;
        }
        let (old, new) = (&self.committed.points, &drawing.points);
        let start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
        let tail =
            old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(|(a, b)| a == b).count();
        let mut step = Step {
            start,
            replaced: old.len() - start - tail,
            points: new[start..new.len() - tail].to_vec(),
            at: drawing.options.at.clone(),
            style: Some(style(&drawing.options)).filter(|new| *new != style(&self.committed.options)),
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

    pub fn can_go(&self, forward: bool) -> bool {
        if forward { self.done < self.steps.len() } else { self.done > 0 }
    }

    /// Redoes or undoes a step, and gives the drawing that results.
    pub fn go(&mut self, forward: bool) -> Option<Drawing> {
        self.can_go(forward).then(|| {
            self.done = if forward { self.done + 1 } else { self.done - 1 };
            self.steps[self.done - usize::from(forward)].apply(&mut self.committed);
            self.committed.clone()
        })
    }
}
