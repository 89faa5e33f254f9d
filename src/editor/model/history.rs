//! Undo and redo. A step keeps only the points that differ, so dragging one knot of a million costs a few bytes.

use super::Curve;
use crate::{Knot, Method, Options};
use std::mem::swap;
#[cfg(feature = "page")]
use std::{any::Any, rc::Rc};

const MAX_STEPS: usize = 200;
/// Old steps go once the history holds this many points, as it may after a few large imports.
const MAX_POINTS: usize = 4_000_000;

/// State that the page keeps beside a drawing. The editor never looks inside it.
#[cfg(feature = "page")]
pub(super) type Context = Option<Rc<dyn Any>>;
#[cfg(not(feature = "page"))]
pub(super) type Context = Option<Never>;

/// The element by itself has no context, so the code that carries one is left out of the embed script.
#[cfg(not(feature = "page"))]
#[derive(Clone)]
pub(super) enum Never {}

/// Turns one drawing into another. Applying it turns it into the step that leads back.
struct Step {
    /// The points from `start`, `replaced` of them, give way to `points`.
    start: usize,
    replaced: usize,
    points: Vec<[f64; 2]>,
    at: Vec<(usize, Knot)>,
    /// Present only if the step changed them, so that undo leaves alone what the host has set since.
    shape: Option<Shape>,
    context: Context,
}

/// The options that belong to the whole curve: its method, whether it is closed, and its smoothness.
type Shape = (Method, bool, f64);

fn shape(options: &Options) -> Shape {
    (options.method, options.closed, options.smoothness)
}

pub(super) fn is_same(a: &Context, b: &Context) -> bool {
    #[cfg(feature = "page")]
    if let (Some(a), Some(b)) = (a, b) {
        return Rc::ptr_eq(a, b);
    }
    a.is_none() && b.is_none()
}

impl Step {
    fn apply(&mut self, Curve { points, options }: &mut Curve, context: &mut Context) {
        swap(&mut self.context, context);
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

pub(super) struct History {
    /// The drawing as the last gesture left it.
    committed: Curve,
    pub context: Context,
    steps: Vec<Step>,
    /// Steps before this undo, and the rest redo.
    pub done: usize,
}

impl History {
    pub fn new(committed: Curve, context: Context) -> Self {
        Self { committed, context, steps: Vec::new(), done: 0 }
    }

    /// Accepts a change of options as the host's, not a step.
    pub fn rebase(&mut self, curve: Curve) {
        if curve.points.len() != self.committed.points.len() {
            (self.steps, self.done) = (Vec::new(), 0);
        }
        self.committed = curve;
    }

    /// Records a step, if `curve` or `context` differs from the last one.
    pub fn commit(&mut self, curve: &Curve, context: &Context) -> bool {
        if *curve == self.committed && is_same(context, &self.context) {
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
            context: context.clone(),
        };
        step.apply(&mut self.committed, &mut self.context);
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
    pub fn go(&mut self, forward: bool) -> Option<Curve> {
        self.can_go(forward).then(|| {
            self.done = if forward { self.done + 1 } else { self.done - 1 };
            self.steps[self.done - usize::from(forward)].apply(&mut self.committed, &mut self.context);
            self.committed.clone()
        })
    }
}
