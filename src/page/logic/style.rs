//! Methods by the names and options that they have in JavaScript, and changes from one to another.

use crate::editor::model::Drawing;
use crate::{Axis, Error, Method, Options};

pub(crate) const METHODS: [(&str, Method); 5] = [
    ("natural", Method::NATURAL),
    ("catmull-rom", Method::CATMULL_ROM),
    ("spencer", Method::SPENCER),
    ("monotone", Method::MONOTONE),
    ("hobby", Method::HOBBY),
];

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
        let (name, alpha, tension) = match method {
            Method::Natural { alpha } => ("natural", Some(alpha), None),
            Method::NaturalAlong { .. } => ("natural", None, None),
            Method::CatmullRom { alpha } => ("catmull-rom", Some(alpha), None),
            Method::Spencer { tension } => ("spencer", None, Some(tension)),
            Method::Monotone { .. } => ("monotone", None, None),
            Method::Hobby { tension } => ("hobby", None, Some(tension)),
        };
        Self { name, alpha, tension, axis: method.axis() }
    }

    /// A method at its defaults.
    pub fn named(name: &str) -> Option<Self> {
        METHODS.iter().find(|(known, _)| *known == name).map(|(_, method)| Self::of(*method))
    }

    /// Options that the method does not take are ignored.
    pub fn method(self) -> Method {
        let (alpha, tension) = (self.alpha.unwrap_or(0.0), self.tension.unwrap_or(1.0));
        match (self.name, self.axis) {
            ("catmull-rom", _) => Method::CatmullRom { alpha },
            ("spencer", _) => Method::Spencer { tension },
            ("hobby", _) => Method::Hobby { tension },
            ("monotone", axis) => Method::Monotone { axis: axis.unwrap_or(Axis::X) },
            (_, Some(axis)) => Method::NaturalAlong { axis },
            _ => Method::Natural { alpha },
        }
    }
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
