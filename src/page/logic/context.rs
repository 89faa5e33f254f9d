//! All that the page knows about a drawing besides its knots. `history` keeps it with each step of undo.

use super::coordinates::Coordinates;
use super::examples::Example;
use super::file::Choice;
use super::format::Saved;
use super::shown::Shown;
use super::source::{Following, Way};
use super::storage::WorkId;
use crate::Error;
use crate::editor::Curve;
use std::cell::Cell;
use std::rc::Rc;

#[derive(Clone, Default)]
pub(crate) struct Context {
    pub work: WorkId,
    pub coordinates: Coordinates,
    pub following: Option<Following>,
    /// The file that the source came from, with the series and the columns that were picked.
    pub choice: Option<Choice>,
    pub example: Option<&'static Example>,
    /// Whether it came with the page, as an example does, and not from the visitor.
    pub is_built_in: bool,
    /// Every step of one drawing shares this, so that ticking a layer is not a step of undo.
    pub shown: Rc<Cell<Shown>>,
    /// The knots as they were opened or fitted, before any edit by hand.
    unedited: Option<Rc<Curve>>,
}

impl Context {
    /// The context of a new piece of work.
    pub fn new(coordinates: Coordinates, following: Option<Following>, shown: Shown) -> Self {
        Self { coordinates, following, shown: Rc::new(Cell::new(shown)), ..Self::default() }
    }

    /// Takes a stored drawing apart into its knots and the rest.
    pub fn split(Saved { curve, shown, coordinates, following, is_edited }: Saved) -> (Curve, Self) {
        let context = Self::new(coordinates, following, shown);
        let context = if is_edited { context } else { context.beginning_with(&curve) };
        (curve, context)
    }

    pub fn of_example(example: &'static Example) -> Result<(Curve, Self), Error> {
        let (curve, context) = Self::split(example.saved()?);
        Ok((curve, Self { example: Some(example), is_built_in: true, ..context }))
    }

    pub fn saved(&self, curve: &Curve) -> Saved {
        Saved {
            curve: curve.clone(),
            shown: self.shown.get(),
            coordinates: self.coordinates.clone(),
            following: self.following.clone(),
            is_edited: self.following.is_some() && self.is_edited(curve),
        }
    }

    /// Notes that `curve` is as it was opened or fitted.
    pub fn beginning_with(self, curve: &Curve) -> Self {
        Self { unedited: Some(Rc::new(curve.clone())), ..self }
    }

    pub fn is_edited(&self, curve: &Curve) -> bool {
        self.unedited.as_deref() != Some(curve)
    }

    /// Whether losing the drawing would lose anything of the visitor's. An untouched example would not.
    pub fn is_work(&self, curve: &Curve) -> bool {
        (!self.is_built_in || self.is_edited(curve)) && !curve.points.is_empty()
    }

    /// The context for fitting the data again, in place of `curve`. If that was edited by hand, the fit gets a new
    /// [`WorkId`], so that saving it does not overwrite the edits.
    pub fn refitting(&self, curve: &Curve) -> Self {
        let work = if self.is_edited(curve) { WorkId::default() } else { self.work };
        Self { work, ..self.clone() }
    }

    /// The context for a curve drawn by hand in the same view, and over the same data.
    pub fn redrawn(&self) -> Self {
        let following =
            self.following.clone().map(|following| Following { is_drawn_over: true, ..following });
        let choice = self.choice.clone().map(|choice| Choice { reason: "", ..choice });
        Self {
            work: WorkId::default(),
            following,
            choice,
            example: None,
            is_built_in: false,
            unedited: None,
            ..self.clone()
        }
    }

    /// Whether there are source points that the knots do not already mark.
    pub fn has_source_layer(&self) -> bool {
        self.following.as_ref().is_some_and(|following| following.way != Way::Every)
    }

    /// The points to draw faintly behind the curve.
    pub fn shown_source(&self) -> Option<Rc<[[f64; 2]]>> {
        let following =
            self.following.as_ref().filter(|_| self.has_source_layer() && self.shown.get().source);
        following.map(|following| following.source.outline().clone())
    }
}
