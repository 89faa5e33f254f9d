//! Methods by the names and options that they have in JavaScript, and changes from one to another.

use crate::editor::model::Drawing;
use crate::parameters::Parameters;
use crate::{Axis, Error, Method, Options};

/// A method as flat options. One that it does not take is `None`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Style {
    pub name: &'static str,
    pub alpha: Option<f64>,
    pub tension: Option<f64>,
    pub axis: Option<Axis>,
}

impl Style {
    pub fn of(method: Method) -> Self {
        let Parameters { alpha, tension, axis } = method.parameters();
        Self { name: method.about().name, alpha, tension, axis }
    }

    /// A method at its defaults.
    pub fn named(name: &str) -> Option<Self> {
        Method::named(name, Parameters::NONE).map(Self::of)
    }

    /// Options that the method does not take are ignored.
    pub fn method(self) -> Method {
        let Self { name, alpha, tension, axis } = self;
        Method::named(name, Parameters { alpha, tension, axis }).expect("the name is a method's")
    }
}

/// Each method's name, and the method at its defaults.
pub(crate) fn methods() -> impl Iterator<Item = (&'static str, Method)> {
    Method::choices().map(|method| (method.about().name, method))
}

pub(crate) fn axis_named(name: &str) -> Option<Axis> {
    [Axis::X, Axis::Y].into_iter().find(|&axis| axis.name() == name)
}

/// The drawing by another method. One with an axis opens a loop.
pub(crate) fn with_method(drawing: &Drawing, method: Method) -> Drawing {
    let closed = drawing.options.closed && method.axis().is_none();
    Drawing { points: drawing.points.clone(), options: Options { method, closed, ..drawing.options.clone() } }
}

/// The drawing by a method at its defaults. Monotone takes whichever axis the knots are in order along.
pub(crate) fn switched(drawing: &Drawing, method: Method) -> Drawing {
    let plain = with_method(drawing, method);
    if method == Method::MONOTONE && plain.check().is_err() {
        let upright = with_method(drawing, Method::Monotone { axis: Axis::Y });
        if upright.check().is_ok() {
            return upright;
        }
    }
    plain
}

/// An error in the page's terms, where knots count from 1.
pub(crate) fn explain(error: &Error) -> String {
    match *error {
        Error::TurnsBack { index, axis } => {
            format!(
                "That needs the knots in order along {}, but knot {} turns back. Move it first.",
                axis.name(),
                index + 1
            )
        }
        Error::Setting { index, .. } => {
            format!(
                "Knot {} has a handle pinned straight across the axis. Turn it or release it first.",
                index + 1
            )
        }
        _ => format!("That cannot be drawn: {error}."),
    }
}
