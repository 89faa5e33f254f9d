//! Measures how rough the input is, in tolerances. All that tells a shape from its noise goes by this.

use super::line::Polyline;
use super::profile::Profile;
use crate::geometry::plane::Unit;
use crate::maths::{larger, smaller};

/// Points that were rounded to a grid are this rough, in cells, even if straight edges along the grid hide it.
const GRID_ROUGHNESS: f64 = 0.16;
/// Cells of this many tolerances are steps that the curve has to follow, not noise.
const COARSEST_GRID: f64 = 2.0;
/// A computed drawing is smoother than this. No pen, mouse or sensor is.
const CLEAN_ROUGHNESS: f64 = 0.02;
/// Between its corners it has edges that sag by less than this, where a coast has not.
const CLEAN_SAG: f64 = 0.1;
/// A cubic takes up the slow part of any noise, so roughness shows only the rest. Rounding has little that is slow, and
/// a hand or a coast has much.
const NOISE_PER_ROUNDING: f64 = 1.9;
const NOISE_PER_ROUGHNESS: f64 = 2.8;
/// Of what happened between sparse points, their sag shows only the smoothest part.
const NOISE_PER_SAG: f64 = 3.0;
/// Noise beyond this would use up the whole tolerance.
const MOST_NOISE: f64 = 0.5;

/// A length in tolerances that grows with noise: so much for none, and so much more for each unit of it.
pub(super) struct ByNoise(pub f64, pub f64);

impl ByNoise {
    pub fn at(&self, noise: f64) -> f64 {
        self.0 + self.1 * noise
    }
}

/// How far the polyline is from the cubic that best fits it between each two bends.
pub(super) struct Roughness {
    /// The noise that its root mean square stands for.
    noise: f64,
    /// A mean on which a few rough stretches have little effect: the square of the mean root.
    pub usual: f64,
}

impl Roughness {
    /// `grid` is the size of the cells that the input was rounded to, or 0.
    pub fn of(line: &Polyline, grid: f64) -> Self {
        let (mut squares, mut roots, mut total) = (0.0, 0.0, 1e-100);
        for pair in line.bends.windows(2) {
            let Profile { chord, roughness, .. } = Profile::of_middle(line, pair[0] as f64, pair[1] as f64);
            let length = chord.length();
            squares += length * roughness * roughness;
            roots += length * roughness.sqrt();
            total += length;
        }
        let least = if grid < COARSEST_GRID { GRID_ROUGHNESS * grid } else { 0.0 };
        Self {
            noise: larger((squares / total).sqrt(), least)
                * if least > 0.0 { NOISE_PER_ROUNDING } else { NOISE_PER_ROUGHNESS },
            usual: larger((roots / total).powi(2), least),
        }
    }

    /// Whether the polyline may be a computed drawing.
    pub fn is_slight(&self) -> bool {
        self.usual < CLEAN_ROUGHNESS
    }

    /// The noise of a computed drawing with these corners, or nothing if the polyline is too coarse to be one.
    pub fn clean_noise(&self, line: &Polyline, corners: &[usize]) -> Option<f64> {
        let sag = sag(line, corners);
        (sag < CLEAN_SAG).then_some(larger(NOISE_PER_ROUGHNESS * self.usual, sag))
    }

    /// How far any other polyline typically is from the shape that it stands for.
    pub fn noise(&self, line: &Polyline, corners: &[usize]) -> f64 {
        smaller(larger(self.noise, NOISE_PER_SAG * sag(line, corners)), MOST_NOISE)
    }
}

/// The mean distance from the middle of an edge to a smooth curve through the vertices, but for the corners.
fn sag(line: &Polyline, corners: &[usize]) -> f64 {
    let (mut sum, mut total) = (0.0, 1e-100);
    let mut corners = corners.iter().peekable();
    for (i, three) in line.vertices[..=line.lap].windows(3).enumerate() {
        if corners.next_if_eq(&&(i + 1)).is_none() {
            let (before, after) = (three[1] - three[0], three[2] - three[1]);
            let length = smaller(before.length(), after.length());
            sum += length * length * (after.unit() - before.unit()).length() / 8.0;
            total += length;
        }
    }
    sum / total
}
