//! The data in brief, for choosing the detail: one mean for each distinct x, or in a long series for each run of them.

use super::series::UnitScale;

/// A series with more distinct x than this is averaged in runs. Averaging makes correlated noise smoother than the
/// likelihood expects, so this is as many as the time allows.
const MOST_RUNS: usize = 4096;
/// A run is cut short at this share of the range of x, about a pixel, so that none spans a gap or a sparse tail.
/// It is not a round number, which evenly spaced x could meet exactly and leave rounding to decide.
const WIDEST_RUN: f64 = 1.0 / 499.7;

/// The points at one x, or at a run of them.
#[derive(Clone, Copy, Default)]
pub(super) struct Mean {
    /// In the user's units.
    pub x: f64,
    pub height: f64,
    /// How many points it counts for.
    pub weight: f64,
}

/// Averages means as they come, in order of x. The runs are of one length, as uneven weights would hide correlation.
pub(super) struct Runs {
    pub means: Vec<Mean>,
    length: usize,
    /// The x at which the last run started, and how many more it takes.
    start: f64,
    room: usize,
}

impl Runs {
    pub fn new(distinct: usize) -> Self {
        Self { means: Vec::new(), length: distinct.div_ceil(MOST_RUNS), start: 0.0, room: 0 }
    }

    #[inline(always)]
    pub fn add(&mut self, mean: Mean, scale: &UnitScale) {
        match self.means.last_mut() {
            Some(run) if self.room > 0 && scale.width(self.start, mean.x) < WIDEST_RUN => {
                run.weight += mean.weight;
                let share = mean.weight / run.weight;
                run.x += share * (mean.x - run.x);
                run.height += share * (mean.height - run.height);
            }
            _ => {
                self.means.push(mean);
                (self.start, self.room) = (mean.x, self.length);
            }
        }
        self.room -= 1;
    }
}
