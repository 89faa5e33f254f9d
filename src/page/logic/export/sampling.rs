//! Where a curve is read for its CSV: at the multiples of a step along x, or at equal distances along it.

use crate::calendar::{DAY, LAST_DATE, month_of, month_start};
use crate::editor::round_to;
use crate::page::logic::coordinates::{AxisKind, Coordinates};
use crate::page::logic::drawing::{Drawing, StyledCurve};
use crate::page::logic::pins::{pinned, times};
use crate::{Error, Spline};
use std::ops::RangeInclusive;

/// The curve is read about this many times for each knot, within the limits of `ROWS`.
const ROWS_PER_KNOT: usize = 10;
const ROWS: RangeInclusive<usize> = 200..=200_000;
/// Round steps of time, in milliseconds, from a second to a week.
const TIME_STEPS: [f64; 12] =
    [1e3, 5e3, 15e3, 30e3, 60e3, 300e3, 900e3, 1800e3, 3600e3, DAY / 4.0, DAY, 7.0 * DAY];

/// The most values that a step may ask for. A spreadsheet has about this many rows.
pub(super) const MAX_VALUES: f64 = 1e6;

/// How far apart along x a function is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CsvStep {
    Even(f64),
    /// On the first day of every so many months.
    Months(f64),
}

pub(super) fn row_count(curve: &StyledCurve) -> usize {
    (ROWS_PER_KNOT * curve.curve.points.len()).clamp(*ROWS.start(), *ROWS.end())
}

/// The least and the greatest x of a curve that runs along x.
pub(super) fn ends(curve: &StyledCurve) -> [f64; 2] {
    let (first, last) = (curve.curve.points[0][0], curve.curve.points[curve.curve.points.len() - 1][0]);
    [first.min(last), first.max(last)]
}

pub(super) fn span(drawing: &Drawing) -> [f64; 2] {
    drawing
        .curves
        .iter()
        .map(|curve| ends(curve))
        .fold([f64::MAX, f64::MIN], |[a, b], [low, high]| [a.min(low), b.max(high)])
}

/// The step to take if none is chosen. There is none unless every curve is a function of x.
pub(crate) fn usual_step(drawing: &Drawing) -> Option<CsvStep> {
    let longest = drawing.curves.iter().max_by_key(|curve| curve.curve.points.len())?;
    if !drawing.curves.iter().all(|curve| drawing.is_function(curve)) {
        return None;
    }
    let ([low, high], kind) = (span(drawing), drawing.coordinates.kinds[0]);
    let data =
        longest.following.as_ref().map_or(&longest.curve.points[..], |following| &following.source.points);
    if kind == AxisKind::Date
        && data.iter().all(|&[x, _]| x.abs() < LAST_DATE && month_start(month_of(x)) == x)
    {
        return Some(CsvStep::Months(
            ((month_of(high) - month_of(low)) / *ROWS.end() as f64).ceil().max(1.0),
        ));
    }
    let limit = (high - low) / row_count(longest) as f64;
    // Knots that are days apart are read day by day, even if that gives fewer rows.
    let is_daily = kind == AxisKind::Date
        && limit < DAY
        && (high - low) / DAY >= 2.0 * longest.curve.points.len().max(30) as f64;
    Some(CsvStep::Even(if is_daily { DAY } else { round_step(limit, kind) }))
}

/// The multiples of a step that lie between two ends, if there are no more than `most`.
pub(super) fn multiples([low, high]: [f64; 2], step: CsvStep, most: f64) -> Result<Vec<f64>, String> {
    let (size, from, to) = match step {
        CsvStep::Even(size) => (size, low, high),
        CsvStep::Months(count) if count.fract() == 0.0 => (count, month_of(low), month_of(high)),
        CsvStep::Months(_) => return Err("The step must be a whole number of months.".into()),
    };
    if !(size > 0.0 && size.is_finite()) {
        return Err("The step must be a number above 0.".into());
    }
    let (first, count) = ((from / size).floor(), (to - from) / size + 2.0);
    if count > most {
        return Err("That step gives more values than a spreadsheet holds. Choose a longer one.".into());
    }
    let x = |index: usize| match (step, (first + index as f64) * size) {
        (CsvStep::Months(_), months) => month_start(months),
        (CsvStep::Even(_), x) => round_to(x, size * 1e-6),
    };
    let slack = (high - low) * 1e-12;
    Ok((0..count as usize).map(x).filter(|&x| low + slack < x && x < high - slack).collect())
}

/// The largest round step that is at most `limit`.
fn round_step(limit: f64, kind: AxisKind) -> f64 {
    let decimal = |limit: f64| {
        let power = 10f64.powi(limit.log10().floor().max(-300.0) as i32);
        [5.0, 2.0].into_iter().map(|factor| factor * power).find(|step| *step <= limit).unwrap_or(power)
    };
    match kind {
        AxisKind::Number | AxisKind::Month => decimal(limit),
        _ if limit >= 10.0 * DAY => decimal(limit / DAY) * DAY,
        _ => TIME_STEPS.into_iter().rfind(|step| *step <= limit).unwrap_or_else(|| decimal(limit).max(1.0)),
    }
}

/// Distance is as the eye sees it, so the curve is first stretched as it is on screen.
pub(super) fn at_equal_distances(
    spline: &Spline,
    closed: bool,
    coordinates: &Coordinates,
    count: usize,
) -> Result<Vec<[f64; 2]>, Error> {
    let (weights, points, controls) =
        (coordinates.weights(spline.bounds()), spline.points(), spline.control_points());
    let handles = |(index, knot): (usize, &[f64; 2])| {
        let arriving = controls.r.get((index + points.len() - 1) % points.len());
        [arriving, controls.q.get(index)].map(|control| times(*control.unwrap_or(knot), weights))
    };
    let handles: Vec<_> = points.iter().enumerate().map(handles).collect();
    let stretched = pinned(points.iter().map(|&knot| times(knot, weights)).collect(), &handles, closed);
    let samples = stretched.fit()?.sample(count + 1)?;
    Ok(samples.into_iter().map(|sample| times(sample, weights.map(f64::recip))).collect())
}
