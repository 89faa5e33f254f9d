//! Tables for a spreadsheet: the knots, and the curve at even steps.

use crate::calendar::DAY;
use crate::editor::round_to;
use crate::page::logic::coordinates::{AxisKind, Coordinates, Layout};
use crate::page::logic::format::Saved;
use crate::page::logic::patterns::is_series;
use crate::page::logic::pins::{pinned, times};
use crate::{Axis, Error, Spline};
use std::ops::RangeInclusive;

/// The curve is read about this many times for each knot, within the limits of `ROWS`.
const ROWS_PER_KNOT: usize = 10;
const ROWS: RangeInclusive<usize> = 200..=200_000;
/// Round steps of time, in milliseconds, from a second to a week.
const TIME_STEPS: [f64; 12] =
    [1e3, 5e3, 15e3, 30e3, 60e3, 300e3, 900e3, 1800e3, 3600e3, DAY / 4.0, DAY, 7.0 * DAY];

/// A heading that a spreadsheet will show as it is, and never run as a formula or turn into a number.
fn text_cell(text: &str) -> String {
    let starts_safely = text.starts_with(|first: char| first.is_alphabetic() || "(_[°µ".contains(first));
    let text = if starts_safely { text.to_owned() } else { format!("'{text}") };
    if text.contains([',', ';', '"', '\t']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

fn table(coordinates: &Coordinates, rows: &[[f64; 2]]) -> String {
    let header = [0, 1].map(|k| text_cell(coordinates.name(k))).join(",");
    // Without a byte order mark, Excel reads the file in the system's old encoding.
    let mut text = if header.is_ascii() { header } else { format!("\u{feff}{header}") } + "\r\n";
    for row in rows {
        text += &[0, 1].map(|k| coordinates.kinds[k].spell(row[k])).join(",");
        text += "\r\n";
    }
    text
}

pub(crate) fn knots_csv(saved: &Saved) -> String {
    table(&saved.coordinates, &saved.curve.points)
}

/// A function of x is read at round values of x. Any other curve is read at equal distances along it.
pub(crate) fn curve_csv(Saved { curve, coordinates, .. }: &Saved) -> Result<String, Error> {
    let spline = curve.fit()?;
    let count = (ROWS_PER_KNOT * curve.points.len()).clamp(*ROWS.start(), *ROWS.end());
    let is_function = curve.options.method.axis() == Some(Axis::X)
        || (coordinates.layout == Layout::Chart && !curve.options.closed && is_series(&curve.points));
    let ends = curve.points.first().zip(curve.points.last()).map(|(first, last)| [first[0], last[0]]);
    let mut rows = match ends.filter(|[first, last]| is_function && first != last) {
        Some([first, last]) => {
            at_round_x(&spline, [first.min(last), first.max(last)], coordinates.kinds[0], count)?
        }
        None => at_equal_distances(&spline, curve.options.closed, coordinates, count)?,
    };
    // Digits this far below the size of the curve are only the noise of the arithmetic.
    let size = spline.bounds().size();
    for row in &mut rows {
        *row = [round_to(row[0], size.width * 1e-10), round_to(row[1], size.height * 1e-10)];
    }
    Ok(table(coordinates, &rows))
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

fn at_round_x(
    spline: &Spline,
    [low, high]: [f64; 2],
    kind: AxisKind,
    count: usize,
) -> Result<Vec<[f64; 2]>, Error> {
    let limit = (high - low) / count as f64;
    // Knots that are days apart are read day by day, even if that gives fewer rows.
    let days = (high - low) / DAY;
    let is_daily =
        kind == AxisKind::Date && limit < DAY && days >= 2.0 * spline.segment_count().max(30) as f64;
    let step = if is_daily { DAY } else { round_step(limit, kind) };
    let first = (low / step - 1e-9).ceil();
    let mut rows = Vec::new();
    for index in 0..((high / step + 1e-9).floor() - first + 1.0).min(6.0 * count as f64) as usize {
        let x = (first + index as f64) * step;
        let x = if kind.is_time() { x } else { round_to(x, step) }.clamp(low, high);
        rows.extend(spline.at_x(x)?.first().map(|location| [x, location.y]));
    }
    Ok(rows)
}

/// Distance is as the eye sees it, so the curve is first stretched as it is on screen.
fn at_equal_distances(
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
