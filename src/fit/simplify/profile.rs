//! How a nearly straight stretch of polyline lies about its chord: a cubic of least squares, and what that leaves.

use super::line::Polyline;
use crate::geometry::plane::Unit;
use crate::maths::larger;
use kurbo::Vec2;

const SAMPLES: usize = 24;
/// The share of a stretch at each end that its middle leaves out.
const MARGIN: f64 = 0.15;

/// The height above the chord is `level + tilt·u + bow·(u² − 1/3) + twist·(u³ − 3u/5)`, as u goes from −1 to 1.
pub(super) struct Profile {
    pub start: Vec2,
    pub chord: Vec2,
    pub level: f64,
    pub tilt: f64,
    pub bow: f64,
    pub twist: f64,
    /// The root mean square distance of the polyline from that cubic.
    pub roughness: f64,
}

impl Profile {
    /// The profile from one place to another, which may come before it.
    pub fn new(line: &Polyline, from: f64, to: f64) -> Self {
        let start = line.point(from);
        let chord = line.point(to) - start;
        let along = chord.unit();

        // With the means of the samples in place of 1/3 and 3/5, the four terms can be fitted one by one.
        let count = SAMPLES as f64;
        let fineness = 1.0 / (count * count);
        let (third, three_fifths) = ((1.0 - fineness) / 3.0, (3.0 - 7.0 * fineness) / 5.0);
        let (mut sums, mut norms, mut squares) = ([0.0; 4], [0.0; 4], 0.0);
        for i in 0..SAMPLES {
            let share = (i as f64 + 0.5) / count;
            let height = along.cross(line.point(line.place_between(from, to, share)) - start);
            let u = 2.0 * share - 1.0;
            for (k, term) in [1.0, u, u * u - third, u * (u * u - three_fifths)].into_iter().enumerate() {
                sums[k] += term * height;
                norms[k] += term * term;
            }
            squares += height * height;
        }
        let terms = [0, 1, 2, 3].map(|k| sums[k] / norms[k]);
        let unexplained = (0..4).fold(squares, |rest, k| rest - terms[k] * sums[k]);
        let [level, tilt, bow, twist] = terms;
        Self {
            start,
            chord,
            level,
            tilt,
            bow,
            twist,
            roughness: (larger(unexplained, 0.0) / (count - 4.0)).sqrt(),
        }
    }

    /// The profile of the middle of a stretch, away from whatever turns its ends.
    pub fn of_middle(line: &Polyline, from: f64, to: f64) -> Self {
        Self::new(line, line.place_between(from, to, MARGIN), line.place_between(from, to, 1.0 - MARGIN))
    }

    /// About how far the cubic gets from the straight line of least squares.
    pub fn curving(&self) -> f64 {
        self.bow.abs() * 2.0 / 3.0 + self.twist.abs() * 0.4
    }

    /// That line, as a point and a direction.
    pub fn axis(&self) -> (Vec2, Vec2) {
        let across = self.chord.unit().turn_90();
        (
            self.start + self.chord / 2.0 + across * self.level,
            (self.chord + across * (2.0 * self.tilt)).unit(),
        )
    }
}
