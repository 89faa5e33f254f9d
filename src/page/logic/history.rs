//! The page's undo. A step holds the curve and its [`Context`], so that undoing an import brings back the old units.

use super::context::Context;
use crate::Error;
use crate::editor::{Curve, History, Model, Restored, Steps};
use std::cell::RefCell;
use std::rc::Rc;

pub(crate) struct PageHistory {
    steps: RefCell<Steps<Rc<Context>>>,
    /// A context that came in during the present gesture, and is not yet part of a step.
    entered: RefCell<Option<Rc<Context>>>,
}

impl PageHistory {
    /// Takes over the editor's undo.
    pub fn attach(model: &mut Model) -> Rc<Self> {
        let steps = RefCell::new(Steps::new(model.curve().clone(), Rc::default()));
        let history = Rc::new(Self { steps, entered: RefCell::default() });
        model.set_history(history.clone());
        history
    }

    /// The context of the curve that is in the editor.
    pub fn context(&self) -> Rc<Context> {
        self.entered.borrow().clone().unwrap_or_else(|| self.steps.borrow().extra.clone())
    }

    /// Hands the editor a curve with its context, as an edit that is yet to be committed.
    pub fn enter(&self, model: &mut Model, curve: Curve, context: Context) -> Result<(), Error> {
        if model.is_dragging() {
            model.release_all();
        }
        model.edit(curve)?;
        model.select(None);
        self.entered.replace(Some(Rc::new(context)));
        Ok(())
    }
}

impl History for PageHistory {
    fn record(&self, curve: &Curve) -> bool {
        self.steps.borrow_mut().record(curve, self.entered.take())
    }

    fn can_go(&self, forward: bool) -> bool {
        self.steps.borrow().can_go(forward)
    }

    fn go(&self, forward: bool) -> Option<Restored> {
        self.steps.borrow_mut().go(forward)
    }

    fn start_from(&self, curve: &Curve, same_points: bool) {
        let mut steps = self.steps.borrow_mut();
        steps.start_from(curve, same_points);
        if let Some(context) = self.entered.take() {
            steps.extra = context;
        }
    }
}
