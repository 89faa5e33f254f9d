//! A drawing, and what the page knows about it that no link holds. `history` keeps one for each step of undo.

use super::drawing::Drawing;
use super::examples::Example;
use super::file::Choice;
use super::storage::{WorkId, Worth};
use crate::Error;
use std::rc::Rc;

#[derive(Clone, Default)]
pub(crate) struct Context {
    pub drawing: Drawing,
    pub work: WorkId,
    /// The same through all the steps since the drawing was opened, even when a new fit gets a new `work`.
    pub opening: WorkId,
    pub worth: Worth,
    /// The file that the source came from, with the series and the columns that were picked.
    pub choice: Option<Choice>,
    /// What was read from the file, and what was left out.
    pub summary: String,
    /// Why it opened in the way that it did. It is empty once the visitor has chosen another.
    pub reason: &'static str,
    pub example: Option<&'static Example>,
    /// Whether the curves came with the page, as an example's do, and none has been reshaped. Drawing replaces them.
    pub is_built_in: bool,
}

impl Context {
    /// The context of a new piece of work.
    pub fn new(drawing: Drawing, worth: Worth) -> Self {
        Self { drawing, worth, is_built_in: worth == Worth::Nothing, ..Self::default() }
    }

    pub fn of_example(example: &'static Example) -> Result<Self, Error> {
        Ok(Self { example: Some(example), ..Self::new(example.drawing()?, Worth::Nothing) })
    }

    /// The context after a change by hand.
    pub fn edited(&self, change: impl FnOnce(&mut Drawing)) -> Self {
        let mut next = Self { worth: Worth::Handiwork, ..self.clone() };
        change(&mut next.drawing);
        let (before, after) = (&self.drawing.curves, &next.drawing.curves);
        next.is_built_in &= before.len() == after.len()
            && before.iter().zip(after).all(|(a, b)| Rc::ptr_eq(&a.curve, &b.curve));
        next
    }

    /// The work that a new fit of the data belongs to. If it replaces knots that were moved by hand, that is new
    /// work, so that saving it does not overwrite them.
    pub fn work_of_refit(&self) -> WorkId {
        let has_edits =
            self.drawing.followings().any(|following| following.is_edited || following.is_drawn_over);
        if has_edits { WorkId::default() } else { self.work }
    }
}
