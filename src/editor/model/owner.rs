//! What a program that owns the editor can ask of it, beyond what the element does.

use super::{History, Look, Model, Surroundings, Units};
use crate::Spline;
use std::rc::Rc;

#[allow(dead_code, reason = "the element by itself has no owner")]
impl Model {
    /// Hands over the keeping of undo. `history` must start from the present curve.
    pub fn set_history(&mut self, history: Rc<dyn History>) {
        self.history = history;
    }

    pub fn set_surroundings(&mut self, surroundings: Surroundings) {
        if surroundings != self.surroundings {
            let before = std::mem::replace(&mut self.surroundings, surroundings);
            self.damage.everything = true;
            // The view stays still when only the box changes, as it does when another curve is selected.
            if (Surroundings { bounds: before.bounds, is_busy: before.is_busy, ..surroundings }) == before {
                self.keep_in_view();
            } else {
                self.refit_unless_held();
            }
        }
    }

    pub fn spline(&self) -> &Spline {
        &self.spline
    }

    pub fn look(&self) -> Look {
        self.look_of(&self.knots_in_view())
    }

    /// Keeps the view where it is until [`Self::fit_view`], whatever becomes of the curve.
    pub fn hold_view(&mut self) {
        self.is_view_held = true;
    }

    pub fn set_units(&mut self, mut units: Units) {
        units.aspect = units.aspect.filter(|aspect| aspect.is_normal() && *aspect > 0.0);
        if units != self.units {
            self.is_view_held &= units.aspect == self.units.aspect;
            self.units = units;
            self.refit_unless_held();
        }
    }

    /// Whether the curve is so flat or so narrow that an element would stretch it without being asked.
    pub fn seems_graph(&self) -> bool {
        self.is_graph(self.spline.bounds())
    }
}
