//! From checked knots to control points.
//!
//! `window` cuts a long curve into overlapping stretches, `split` cuts a stretch into runs at its corners, pins
//! and repeats, and each method fits one run.

mod catmull_rom;
mod hobby;
mod monotone;
mod natural;
mod run;
mod spencer;
mod split;
mod tridiagonal;
mod uniform;
mod window;

use crate::Method;
use run::Run;
pub(crate) use window::{Block, Source, in_blocks};
#[cfg(feature = "spline")]
pub(crate) use window::{Fitter, widen};

impl Method {
    fn fit(self, run: &mut Run) {
        match self {
            Self::Natural { alpha } => natural::fit(run, &run.spans(alpha)),
            Self::NaturalAlong { axis } => natural::fit_along(run, axis),
            Self::CatmullRom { alpha } => catmull_rom::fit(run, alpha),
            Self::Spencer { tension } => spencer::fit(run, tension),
            Self::Monotone { axis } => monotone::fit(run, axis),
            Self::Hobby { tension } => hobby::fit(run, tension),
        }
    }

    /// Whether the method divides by a segment's length, and so must not see a repeated knot.
    fn skips_repeats(self) -> bool {
        !matches!(self, Self::Natural { alpha: 0.0 } | Self::CatmullRom { alpha: 0.0 })
    }

    /// Whether the neighbours of a pinned handle bend to meet it.
    fn flows_into_pins(self) -> bool {
        matches!(self, Self::Natural { .. } | Self::NaturalAlong { .. } | Self::Hobby { .. })
    }

    /// The number of segments over which a knot's influence ends, or falls below 2⁻⁶⁰.
    pub(crate) fn reach(self) -> usize {
        match self {
            // It falls by 2 − √3 a knot on a uniform parameter, and by at least ½ on any other.
            Self::Natural { alpha: 0.0 } => 32,
            Self::Natural { .. } | Self::NaturalAlong { .. } => 64,
            // It falls by at least 1 / (3 tension − 1): ½ at tension 1, and 0.8 at the least tension.
            Self::Hobby { tension } if tension >= 1.0 => 64,
            Self::Hobby { .. } => 192,
            Self::CatmullRom { .. } | Self::Spencer { .. } | Self::Monotone { .. } => 3,
        }
    }
}
