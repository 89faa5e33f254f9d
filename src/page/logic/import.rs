//! From a file's columns to a drawing.
//!
//! Data in other units is scaled to screen units here, once. All that follows, from the fit to the export, then
//! sees what the visitor sees.

use super::style::switched;
use crate::editor::model::{Drawing, MAX_KNOTS, knot_bounds, round_to};
use crate::knots::first_turn;
use crate::parse::Sheet;
use crate::{Method, Options, ParseError};
use kurbo::{Rect, Size};

const WIDTH: f64 = 800.0;
/// Stands for the column of x where each row's own number serves as that.
pub(crate) const ROW_NUMBER: usize = u32::MAX as usize;

/// The reader's choice, unless there is one column of values with only labels before it, as in months and sales.
pub(crate) fn choose_columns(sheet: &Sheet) -> Result<[usize; 2], ParseError> {
    match sheet.numeric[..] {
        [only]
            if only + 1 == sheet.width()
                && !matches!(sheet.name(only), Some("y" | "Y"))
                && sheet.points([only; 2])?.len() > 2 =>
        {
            Ok([ROW_NUMBER, only])
        }
        _ => sheet.choose(None),
    }
}

pub(crate) struct Imported {
    pub drawing: Drawing,
    pub rows: usize,
    /// Rows with an empty cell.
    pub left_out: usize,
    pub is_chart: bool,
}

impl Imported {
    pub fn summary(&self) -> String {
        let rows =
            |count: usize| format!("{} {}", with_commas(count), if count == 1 { "row" } else { "rows" });
        match self.left_out {
            0 => format!("Read {}.", rows(self.rows)),
            left_out => {
                format!("Read {}; {} left out for empty cells.", rows(self.rows), with_commas(left_out))
            }
        }
    }
}

pub(crate) fn with_commas(count: usize) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", with_commas(count / 1000), count % 1000)
    }
}

/// `as_chart` overrides the guess at whether the data is in screen units. `view` gives a chart its proportions.
pub(crate) fn import(
    sheet: &Sheet,
    columns: [usize; 2],
    as_chart: Option<bool>,
    view: Size,
    method: Method,
) -> Result<Imported, String> {
    let is_numbered = columns[0] == ROW_NUMBER;
    let mut points = sheet
        .points(if is_numbered { [columns[1]; 2] } else { columns })
        .map_err(|error| error.to_string())?;
    if is_numbered {
        points.iter_mut().enumerate().for_each(|(row, point)| point[0] = row as f64);
    }
    let rows = points.len();
    points.retain(|[x, y]| !(x + y).is_nan());
    if points.is_empty() {
        return Err("no row has both an x and a y".into());
    }
    if points.len() > MAX_KNOTS {
        return Err(format!(
            "{} points are over the editor's limit of 1,000,000: thin them",
            with_commas(points.len())
        ));
    }
    let left_out = rows - points.len();
    let bounds = knot_bounds(&points);
    let is_plain = |column| matches!(sheet.name(column), None | Some("x" | "y" | "X" | "Y"));
    let is_chart =
        as_chart.unwrap_or(is_numbered || !(columns.into_iter().all(is_plain) && is_screen_sized(bounds)));
    let is_series =
        points.len() > 2 && bounds.width() > 0.0 && first_turn(points.iter().map(|[x, _]| *x)).is_none();
    if is_chart {
        plot(&mut points, bounds, is_series, view);
    }
    let closed = points.len() > 3 && points.first() == points.last();
    let natural = Drawing { points, options: Options::default().closed(closed) }.without_spare_point();
    // A chart should show no peak that is not in the data.
    let chosen = switched(&natural, if is_chart && is_series { Method::MONOTONE } else { method });
    let drawing = if chosen.check().is_ok() { chosen } else { natural };
    Ok(Imported { drawing, rows, left_out, is_chart })
}

/// Whether both sides look like pixels: tens to thousands of them, not far from the origin.
fn is_screen_sized(bounds: Rect) -> bool {
    let size = bounds.size();
    let is_near = |low: f64, side: f64| low.abs() <= 500.0_f64.max(side);
    size.max_side() >= 100.0
        && size.max_side() <= 5000.0
        && size.min_side() >= size.max_side() / 12.0
        && is_near(bounds.x0, size.width)
        && is_near(bounds.y0, size.height)
}

/// Scales the points to fill the view, with y up. An outline, such as a coast, keeps its proportions.
fn plot(points: &mut [[f64; 2]], bounds: Rect, is_series: bool, view: Size) {
    let mut size = Size::new(WIDTH, (WIDTH * (view.height / view.width).clamp(0.4, 0.8)).round());
    let data = bounds.size();
    if !is_series && data.max_side() < 5.0 * data.min_side() {
        size = Size::new(WIDTH * (data.width / data.max_side()), WIDTH * (data.height / data.max_side()));
    }
    let grain = if points.len() <= 500 { 2e-3 } else { 2e-6 };
    let place = |offset: f64, span: f64, side: f64| {
        round_to(if span > 0.0 { offset / span * side } else { side / 2.0 }, grain)
    };
    for point in points {
        *point = [
            place(point[0] - bounds.x0, data.width, size.width),
            place(bounds.y1 - point[1], data.height, size.height),
        ];
    }
}
