//! Keeps the curve between two heights.
//!
//! Wherever the curve is outside, it is pinned to the bound by a made-up point, and solved again at the same stiffness.
//! A pin grows heavier for as long as the curve is outside there. One that is not needed has the curve inside it, and
//! grows lighter until it is dropped. This is the penalty method of Courant (1943), with a weight for each place.

use super::knots::{CLOSE_ENOUGH, heights_along, knots};
use super::means::Mean;
use super::solve::Terms;
use super::summary::Summary;
use crate::maths::{larger, within};

/// The pins have settled when the curve is this near to each, and no farther outside. Its knots cannot show so little.
const SLACK: f64 = CLOSE_ENOUGH / 100.0;
/// A new pin weighs a quarter of a point, so that a run of them does not hold the curve fast before it has settled.
const FIRST_WEIGHT: f64 = 0.25;
/// Its weight is multiplied by the first in each round, or divided by the second. Equal rates could go in circles.
const GROWTH: f64 = 4.0;
const DECAY: f64 = 2.0;
/// This bounds the time. By then the pins that are needed are heavy, and the others have little effect.
const MOST_ROUNDS: usize = 100;

/// At most `most` knots for the curve at this stiffness, with its y from `low` to `high` in the user's units.
pub(super) fn knots_within(
    summary: &Summary,
    stiffness: f64,
    most: usize,
    [low, high]: [f64; 2],
) -> Vec<[f64; 2]> {
    let range = [low, high].map(|y| summary.scale.height(y));
    // The data's heights run from −1 to 1. If all are beyond a bound, or there is no room, the best curve is level.
    if range[0] >= 1.0 || range[1] <= -1.0 || low == high {
        let y = if range[0] >= 1.0 { low } else { high };
        return vec![[summary.first.x, y], [summary.intervals[summary.intervals.len() - 1].end, y]];
    }
    let (free, _) = summary.cubics(stiffness, 1.0, &[]);
    let is_bounded = low.is_finite() || high.is_finite();
    let held = if is_bounded { held_within(summary, stiffness, &free, range) } else { None };
    knots(summary, held.as_ref().unwrap_or(&free), most, range, held.is_some())
}

/// The curve on each interval when it is held between the heights `low` and `high`, or `None` if it is inside already.
fn held_within(
    summary: &Summary,
    stiffness: f64,
    free: &[Terms],
    [low, high]: [f64; 2],
) -> Option<Vec<Terms>> {
    let mut held: Option<Vec<Terms>> = None;
    let mut pins: Vec<Mean> = Vec::new();
    for _ in 0..MOST_ROUNDS {
        let mut earlier = std::mem::take(&mut pins).into_iter().peekable();
        let mut worst = 0.0;
        for [x, height] in heights_along(summary, held.as_deref().unwrap_or(free)) {
            while earlier.next_if(|pin| pin.x < x).is_some() {}
            let pin = earlier.next_if(|pin| pin.x == x);
            let bound = within(height, low, high);
            worst = larger((height - pin.map_or(bound, |pin| pin.height)).abs(), worst);
            if bound != height {
                pins.push(Mean {
                    x,
                    height: bound,
                    weight: pin.map_or(FIRST_WEIGHT, |pin| pin.weight * GROWTH),
                });
            } else if let Some(pin) = pin.filter(|pin| pin.weight > FIRST_WEIGHT) {
                pins.push(Mean { weight: pin.weight / DECAY, ..pin });
            }
        }
        if worst < SLACK {
            break;
        }
        held = Some(summary.cubics(stiffness, 1.0, &pins).0);
    }
    held
}
