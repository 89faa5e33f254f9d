//! The table of methods. Rust's [`Method`], the numbers that cross from JavaScript, TypeScript's names, defaults and
//! types, the link format and the page's controls all follow from it.
//!
//! Each row has a file here that implements [`Solver`] for it. Two rows may share a name in JavaScript: the later
//! one is then meant when all of its parameters are given.

mod catmull_rom;
mod hobby;
pub(super) mod monotone;
mod natural;
mod spencer;

use super::run::Run;
use super::solver::{About, Solver};
use super::spacing::Spacing;
use crate::parameters::Parameters;
use crate::{Axis, Error};

super::table::methods! {
    /// The C2 spline whose second derivative is zero at its ends. It is the default method.
    Natural {
        /// 0 to 1. A segment spans a parameter interval of its chord's length to this power.
        alpha: f64 = 0.0,
    } as NATURAL;

    /// The natural spline as a function of one coordinate.
    NaturalAlong {
        /// The coordinate that the curve is a function of.
        axis: Axis = Axis::X,
    };

    /// The Catmull-Rom spline, which is local and C1.
    CatmullRom {
        /// 0 to 1, where 0 is uniform, 0.5 centripetal and 1 chordal.
        alpha: f64 = 0.5,
    } as CATMULL_ROM;

    /// Rob Spencer's construction.
    Spencer {
        /// Any finite number. 0 is the polyline.
        tension: f64 = 0.4,
    } as SPENCER;

    /// Steffen's scheme, which never leaves the range of two neighbouring knots.
    Monotone {
        /// The coordinate that the curve is a function of.
        axis: Axis = Axis::X,
    } as MONOTONE;

    /// John Hobby's splines, as in MetaPost. 2-D only.
    Hobby {
        /// 0.75 or more. Higher is tighter.
        tension: f64 = 1.0,
    } as HOBBY;
}

impl Method {
    /// The coordinate that the curve is a function of, if any.
    pub fn axis(self) -> Option<Axis> {
        self.parameters().axis
    }
}

/// Methods by the names that they have in JavaScript and in stored drawings.
#[cfg(any(feature = "contract", feature = "serde"))]
impl Method {
    /// The first row of each name, with its default parameters.
    pub(crate) fn choices() -> impl Iterator<Item = Self> {
        Self::ROWS.iter().copied().filter(|row| Self::named(row.about().name, Parameters::NONE) == Some(*row))
    }

    /// The method of this name, with the given parameters or else its defaults. It ignores any that it does not take.
    pub(crate) fn named(name: &str, given: Parameters) -> Option<Self> {
        let mut rows = Self::ROWS.iter().filter(|row| row.about().name == name);
        let first = rows.next()?;
        let is_meant =
            |row: &&Self| row.parameters().names().all(|own| given.names().any(|name| name == own));
        Some(rows.rfind(is_meant).unwrap_or(first).with(given))
    }
}
