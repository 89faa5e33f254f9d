//! What a program that owns the editor can ask of it, beyond what the element does.

use super::{History, Look, Model, Surroundings, Units};
use std::rc::Rc;

#[allow(dead_code, reason = "the element by itself has no owner")]
impl Model {
    /// Hands over the keeping of undo. `history` must start from the present curve.
    pub fn set_history(&mut self, history: Rc<dyn History>) {
        self.history = history;
    }

    pub fn set_surroundings(&mut self, surroundings: Surroundings) {
        if surroundings != self.surroundings {
            self.surroundings = surroundings;
            self.refit_unless_held();
        }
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

    /// The length on screen of a unit of x over that of a unit of y, if the view is held.
    pub fn held_aspect(&self) -> Option<f64> {
        self.is_view_held.then(|| self.viewport.pixel(1) / self.viewport.pixel(0))
    }

    /// Whether the curve is so flat or so narrow that an element would stretch it without being asked.
    pub fn seems_graph(&self) -> bool {
        self.is_graph(self.spline.bounds())
    }
}
