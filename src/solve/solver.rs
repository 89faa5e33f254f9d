//! What the file of a method must say about it.

use super::run::Run;
use super::spacing::Spacing;
use crate::Error;

/// How a method presents itself to JavaScript, to stored drawings and on the page.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "each build reads only some of these")]
pub(crate) struct About {
    /// The value of the option `method`. Links store it, so it can never change.
    pub name: &'static str,
    /// The name on the page's button.
    pub label: &'static str,
    /// A few words on when to choose it, for the page and for TypeScript's hints.
    pub blurb: &'static str,
    /// Its colour when the page compares methods.
    pub colour: &'static str,
    /// The ends of the page's slider for each of its numeric parameters, by the parameter's name.
    pub sliders: &'static [(&'static str, [f64; 2])],
    /// Whether it works only in two dimensions.
    pub is_planar: bool,
}

/// One method with its parameters. The table in `methods` declares a struct for each row, which implements this.
pub(super) trait Solver: Copy {
    const ABOUT: About;

    /// Whether the neighbours of a pinned handle bend to meet it. If so, `solve` must honour `Run::pins`.
    const FLOWS_INTO_PINS: bool;

    /// Refuses parameters that are out of range.
    fn check(self) -> Result<(), Error>;

    /// What the run's spans are measured by. Unless they are all 1, the method never sees a repeated knot.
    fn spacing(self) -> Spacing;

    /// The number of segments over which a knot's influence ends, or falls below 2⁻⁶⁰.
    fn reach(self) -> usize;

    /// Sets both handles of every segment of the run.
    fn solve(self, run: &mut Run);
}

/// The reach of a method whose handles depend only on the nearest knots. The handle at an open end looks the
/// farthest: it depends on that of the next knot, which depends on the knot after.
pub(super) const LOCAL: usize = 3;

pub(super) fn check_alpha(alpha: f64) -> Result<(), Error> {
    Error::require((0.0..=1.0).contains(&alpha), "alpha", "a number from 0 to 1")
}
