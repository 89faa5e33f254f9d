//! Edits one curve in a view. `model` has all of the logic and no DOM; `web` draws it and feeds it input.
//!
//! By itself it is `<through-line>`. A program that needs more, as the site's page does, becomes its *owner*:
//!
//! - It reads the [`Model`], and changes it through [`Editor::update`]. [`Model::edit`] hands it another curve.
//! - It may keep the steps of undo itself, as a [`History`], so that a step can hold more than this one curve.
//! - It draws whatever else belongs in the picture outside the editor, and tells it of that as [`Surroundings`].
//! - As an [`Owner`], it hears of each redraw, and may take presses and taps for tools of its own.

mod model;
mod web;

#[allow(unused_imports, reason = "these are for an owner, and the element by itself has none")]
pub(crate) use {
    model::{
        Axes, Command, Curve, Damage, Display, FONT_SIZE, History, Look, MAX_KNOTS, Model, PathWriter, Scale,
        Side, Surroundings, Target, Units, Viewport, round_to,
    },
    web::{Editor, EditorHandle, Owner, SLOP, history_command, key_name},
};
