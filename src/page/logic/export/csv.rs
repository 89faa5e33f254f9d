//! Tables for a spreadsheet: the knots, and the curve at even steps.

use super::sampling::{
    CsvStep, MAX_VALUES, at_equal_distances, ends, multiples, row_count, span, usual_step,
};
use crate::editor::round_to;
use crate::page::logic::drawing::{Drawing, StyledCurve};
use crate::page::logic::phrases::explain;
use crate::{Error, Spline};
use std::rc::Rc;

/// A name that a spreadsheet will show as it is, and never run as a formula or turn into a number.
fn text_cell(text: &str) -> String {
    let starts_safely = text.starts_with(|first: char| first.is_alphabetic() || "(_[°µ".contains(first));
    let text = if starts_safely { text.to_owned() } else { format!("'{text}") };
    if text.contains([',', ';', '"', '\t']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

fn table(headings: &[String], rows: impl Iterator<Item = Vec<String>>) -> String {
    let header = headings.iter().map(|heading| text_cell(heading)).collect::<Vec<_>>().join(",");
    let text: String =
        [header].into_iter().chain(rows.map(|row| row.join(","))).map(|line| line + "\r\n").collect();
    // Without a byte order mark, Excel reads the file in the system's old encoding.
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}

/// What a curve is called in a table. A lone one is called after its axis too, as in "AAPL price".
fn heading(drawing: &Drawing, index: usize) -> String {
    match (drawing.curves[index].name.as_str(), drawing.curves.len(), drawing.coordinates.titles[1].as_str())
    {
        ("", 1, _) => drawing.coordinates.name(1).into(),
        ("", ..) => format!("curve {}", index + 1),
        (name, 1, title) if !title.is_empty() && title != name => format!("{name} {title}"),
        (name, ..) => name.into(),
    }
}

/// A row for each point of each curve. With several curves, a first column says which.
fn long_table(drawing: &Drawing, points: &[Vec<[f64; 2]>]) -> String {
    let (coordinates, is_alone) = (&drawing.coordinates, points.len() == 1);
    let [x, y] = [0, 1].map(|k| coordinates.name(k).to_owned());
    let headings = if is_alone { vec![x, heading(drawing, 0)] } else { vec!["name".into(), x, y] };
    let rows = points.iter().enumerate().flat_map(|(index, points)| {
        let name = (!is_alone).then(|| text_cell(&heading(drawing, index)));
        points.iter().map(move |row| {
            name.clone().into_iter().chain([0, 1].map(|k| coordinates.kinds[k].spell(row[k]))).collect()
        })
    });
    table(&headings, rows)
}

pub(crate) fn knots_csv(drawing: &Drawing) -> String {
    long_table(drawing, &drawing.curves.iter().map(|styled| styled.curve.points.clone()).collect::<Vec<_>>())
}

/// Functions of x are read side by side, at both ends of each and at the multiples of a step between. Any other
/// curves are read at equal distances along them.
pub(crate) fn curve_csv(drawing: &Drawing, step: Option<CsvStep>) -> Result<String, String> {
    let splines = drawing.curves.iter().map(|styled| styled.curve.fit()).collect::<Result<Vec<_>, _>>();
    let (splines, coordinates) = (splines.map_err(|error| explain(&error))?, &drawing.coordinates);
    // Digits this far below the size of the drawing are only the noise of the arithmetic.
    let noise = drawing.bounds().unwrap_or_default().size() * 1e-10;
    let step = step.filter(|_| drawing.curves.iter().all(|curve| curve.runs_along_x()));
    let Some(step) = step.or_else(|| usual_step(drawing)) else {
        let read = |(styled, spline): (&Rc<StyledCurve>, &Spline)| {
            let count = row_count(styled).min(MAX_VALUES as usize / splines.len());
            let rows = at_equal_distances(spline, styled.curve.options.closed, coordinates, count)?;
            Ok(rows.into_iter().map(|[x, y]| [round_to(x, noise.width), round_to(y, noise.height)]).collect())
        };
        let points = drawing.curves.iter().zip(&splines).map(read).collect::<Result<Vec<_>, Error>>();
        return Ok(long_table(drawing, &points.map_err(|error| explain(&error))?));
    };
    let mut xs = multiples(span(drawing), step, MAX_VALUES / splines.len() as f64)?;
    xs.extend(drawing.curves.iter().flat_map(|curve| ends(curve)));
    xs.sort_by(f64::total_cmp);
    xs.dedup();
    let row = |&x: &f64| {
        let value = |spline: &Spline| Some(round_to(spline.at_x(x).ok()?.first()?.y, noise.height));
        let values = splines
            .iter()
            .map(|spline| value(spline).map_or(String::new(), |y| coordinates.kinds[1].spell(y)));
        [coordinates.kinds[0].spell(x)].into_iter().chain(values).collect()
    };
    let names = (0..splines.len()).map(|index| heading(drawing, index));
    Ok(table(
        &[coordinates.name(0).to_owned()].into_iter().chain(names).collect::<Vec<_>>(),
        xs.iter().map(row),
    ))
}
