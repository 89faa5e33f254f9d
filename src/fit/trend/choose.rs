//! Chooses the detail from the data.
//!
//! The result must be the plain smoothing spline of the data as it is, odd values and all. So a more careful curve is
//! made as a guide, and the choice is the detail at which the plain spline looks most like it.

use super::guide::guide;
use super::ladder::{RUNG_STEP, Rung, index_of_least, ladder};
use super::likelihood::{FEW, lowest};
use super::means::Mean;
use super::noise::tamed;
use super::series::UnitScale;
use super::solve::exp;
use super::summary::Summary;
use crate::maths::{ln, smaller, within};

/// Choosing takes about two hundred solves, but needs less accuracy than the curve itself.
const COARSE_INTERVALS: usize = 160;
/// The ladder only comes near the straight line, and a curve with less detail than this should be one.
const NEARLY_STRAIGHT: f64 = 2.1;
/// The search ends at a curve whose squared distance from the guide is this many times the least so far.
const WELL_PAST: f64 = 4.0;
/// Added to each distance, so that rounding does not decide between rungs that draw the same straight line.
const TIE: f64 = 1e-12;

/// Takes three distinct x or more. Beyond a few thousand, their number does not add to the time.
pub(super) fn detail(fine: &Summary) -> f64 {
    let guide = guide(&fine.with_means(tamed(&fine.means, &fine.scale), COARSE_INTERVALS));
    let plain = fine.with_means(fine.means.clone(), COARSE_INTERVALS);
    let widths = seen_widths(&plain.means, &plain.scale);
    let (mut rungs, mut distances) = (Vec::new(), Vec::new());
    for rung in ladder(&plain) {
        let mut distance = TIE;
        for (i, width) in widths.iter().enumerate() {
            distance += width * (rung.heights[i] - guide[i]) * (rung.heights[i] - guide[i]);
        }
        rungs.push(rung);
        distances.push(distance);
        if distance > WELL_PAST * distances[index_of_least(&distances)] {
            break;
        }
    }
    let nearest = index_of_least(&distances);
    let mut place = between_rungs(&distances, nearest);
    if plain.distinct > FEW {
        place = smaller(place, validated_limit(&plain, &rungs, nearest));
    }

    let detail = plain.detail(rungs[0].stiffness - place * RUNG_STEP);
    if detail > NEARLY_STRAIGHT { (detail * 100.0).round() / 100.0 } else { 2.0 }
}

/// How much each mean counts when two curves are compared: by the width of the steps beside it, as on a chart.
///
/// The two edges of a huge gap would then decide alone. So no step counts for more than all would at a typical width.
fn seen_widths(means: &[Mean], scale: &UnitScale) -> Vec<f64> {
    let widths: Vec<f64> = means.windows(2).map(|pair| scale.width(pair[0].x, pair[1].x)).collect();
    let count = widths.len() as f64;
    let geometric_mean = exp(widths.iter().map(|&width| ln(width)).sum::<f64>() / count);
    let seen = |step: Option<&f64>| step.map_or(0.0, |&width| smaller(width, count * geometric_mean));
    (0..means.len()).map(|i| seen(widths[..i].last()) + seen(widths.get(i))).collect()
}

/// The likelihood asks for too much detail where the noise is slight. So from the rung `start`, this goes down for as
/// long as that improves generalised cross-validation (Craven and Wahba, 1979). It never goes up, since correlated
/// noise would lead it all the way.
fn validated_limit(plain: &Summary, rungs: &[Rung], start: usize) -> f64 {
    let error = |rung: &Rung| (rung.squares + plain.unseen()) / (plain.distinct as f64 - rung.detail).powi(2);
    let errors: Vec<f64> = rungs.iter().map(error).collect();
    let mut index = start;
    while index > 0 && errors[index - 1] < errors[index] {
        index -= 1;
    }
    between_rungs(&errors, index)
}

/// Where the values are least within half a rung of `index`.
fn between_rungs(values: &[f64], index: usize) -> f64 {
    let is_end = index == 0 || index + 1 == values.len();
    let shift = if is_end { 0.0 } else { lowest(values[index - 1], values[index], values[index + 1]) };
    index as f64 + within(shift, -0.5, 0.5)
}
