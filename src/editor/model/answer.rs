//! An app's answers to the user's edits: the same points handed back late, or snapped, or the old ones again.
//!
//! An answer is shown at once, and keeps the history. Several may follow one gesture, so only the next gesture knows
//! which was the last. It then corrects the step of undo to end there, and a refused edit leaves no step at all.

use super::{Curve, Model};
use crate::Error;

#[derive(Default)]
pub(super) struct Answers {
    /// Whether the curve is an answer that the history has not heard of.
    pub is_pending: bool,
    /// The count of edits when the latest gesture ended, and whether that made a step.
    pub edits: u32,
    pub has_step: bool,
}

impl Model {
    /// As [`Self::load`], for points that answer an edit.
    pub fn answer(&mut self, curve: Curve) -> Result<(), Error> {
        if curve != self.curve {
            let curve = curve.without_closing_point();
            if curve.points.len() != self.curve.points.len() {
                self.drags.clear();
            }
            self.replace(curve)?;
            self.answers.is_pending = true;
            self.keep_in_view();
        }
        Ok(())
    }

    /// Whether the last thing to happen was an answer to a gesture that had ended.
    pub(super) fn is_answered(&self) -> bool {
        self.answers.is_pending && self.answers.edits == self.edits
    }

    /// Corrects the history, as a gesture begins.
    pub(super) fn accept_answer(&mut self) {
        if self.is_answered() {
            if self.answers.has_step {
                self.history.go(false);
            }
            self.answers.is_pending = false;
            self.answers.has_step = self.history.record(&self.curve);
        }
    }
}
