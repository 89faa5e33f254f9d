//! The page's undo. A step is a whole [`Context`], which shares the curves that it did not change with the one before.

use super::context::Context;
use crate::Error;
use crate::editor::{Curve, History, Model};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

const MAX_STEPS: usize = 200;
/// Old steps go once the history holds this many knots, as it may after many edits of a very long curve.
const MAX_KNOTS_KEPT: usize = 4_000_000;

pub(crate) struct PageHistory {
    /// Each state, with the number of knots that it does not share with the one before.
    states: RefCell<Vec<(Rc<Context>, usize)>>,
    present: Cell<usize>,
    /// A context that came in during the present gesture, and is not yet a step.
    entered: RefCell<Option<Rc<Context>>>,
}

impl PageHistory {
    /// Takes over the editor's undo.
    pub fn attach(model: &mut Model) -> Rc<Self> {
        let context = Context::default().edited(|drawing| drawing.set_knots(0, model.curve().clone()));
        let states = RefCell::new(vec![(Rc::new(context), 0)]);
        let history = Rc::new(Self { states, present: Cell::new(0), entered: RefCell::default() });
        model.set_history(history.clone());
        history
    }

    /// The present context. While a gesture lasts, the editor has newer knots for its selected curve.
    pub fn context(&self) -> Rc<Context> {
        self.entered.borrow().clone().unwrap_or_else(|| self.committed())
    }

    fn committed(&self) -> Rc<Context> {
        self.states.borrow()[self.present.get()].0.clone()
    }

    /// The present context, with the editor's `curve` in it.
    pub fn context_with(&self, curve: &Curve) -> Rc<Context> {
        let context = self.context();
        if **context.drawing.active().curve == *curve {
            return context;
        }
        Rc::new(context.edited(|drawing| drawing.set_knots(drawing.selected, curve.clone())))
    }

    /// Hands the editor the selected curve of a context, as an edit that is yet to be committed.
    pub fn enter(&self, model: &mut Model, context: Context) -> Result<(), Error> {
        if model.is_dragging() {
            model.release_all();
        }
        let curve = &**context.drawing.active().curve;
        if curve != model.curve() {
            model.edit(curve.clone())?;
            model.select(None);
        }
        model.edits += 1;
        self.entered.replace(Some(Rc::new(context)));
        Ok(())
    }

    /// Selects another curve, which is no step of undo.
    pub fn select(&self, model: &mut Model, index: usize) -> Result<(), Error> {
        model.release_all();
        model.edit(Curve::clone(&self.committed().drawing.curves[index].curve))?;
        model.select(None);
        Rc::make_mut(&mut self.states.borrow_mut()[self.present.get()].0).drawing.selected = index;
        Ok(())
    }

    /// Changes every step since the drawing was opened. Ticking a layer does this, and so is never undone.
    pub fn amend(&self, change: impl Fn(&mut Context)) {
        let opening = self.context().opening;
        let (mut states, mut entered) = (self.states.borrow_mut(), self.entered.borrow_mut());
        let contexts = states.iter_mut().map(|(context, _)| context).chain(entered.as_mut());
        contexts
            .filter(|context| context.opening == opening)
            .for_each(|context| change(Rc::make_mut(context)));
    }
}

impl History for PageHistory {
    fn record(&self, curve: &Curve) -> bool {
        let (before, after) = (self.committed(), self.context_with(curve));
        self.entered.take();
        if Rc::ptr_eq(&before, &after) || (before.opening == after.opening && before.drawing == after.drawing)
        {
            return false;
        }
        let (old, new) = (&before.drawing.curves, &after.drawing.curves);
        let is_shared =
            |index: usize| old.get(index).is_some_and(|old| Rc::ptr_eq(&old.curve, &new[index].curve));
        let knots = (0..new.len())
            .filter(|&index| !is_shared(index))
            .map(|index| new[index].curve.points.len())
            .sum();
        let mut states = self.states.borrow_mut();
        states.truncate(self.present.get() + 1);
        states.push((after, knots));
        while states.len() > MAX_STEPS + 1
            || (states.len() > 2 && states.iter().map(|(_, knots)| knots).sum::<usize>() > MAX_KNOTS_KEPT)
        {
            states.remove(0);
        }
        self.present.set(states.len() - 1);
        true
    }

    fn can_go(&self, forward: bool) -> bool {
        if forward { self.present.get() + 1 < self.states.borrow().len() } else { self.present.get() > 0 }
    }

    fn go(&self, forward: bool) -> Option<Curve> {
        self.can_go(forward).then(|| {
            self.present.set(if forward { self.present.get() + 1 } else { self.present.get() - 1 });
            Curve::clone(&self.committed().drawing.active().curve)
        })
    }

    fn start_from(&self, curve: &Curve, _: bool) {
        self.states.replace(vec![(self.context_with(curve), 0)]);
        self.entered.take();
        self.present.set(0);
    }
}
