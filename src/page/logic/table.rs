//! Numbers that are typed or pasted for a curve's knots.

use super::coordinates::Coordinates;
use super::phrases::explain;
use crate::editor::Curve;
use crate::parse::{Document, Request};

/// The curve with coordinate `k` of one knot set to what was typed.
pub(crate) fn with_typed(
    mut curve: Curve,
    coordinates: &Coordinates,
    [index, k]: [usize; 2],
    text: &str,
) -> Result<Curve, String> {
    let kind = coordinates.kinds[k];
    let mut knot = curve.points[index];
    knot[k] = kind.read(text).map_err(|problem| format!("{problem} The knot is where it was."))?;
    let allowed = curve.between(knot, index.wrapping_sub(1), index + 1);
    if allowed != knot {
        let (name, limit) = (coordinates.name(k), kind.spell(allowed[k]));
        let side = if knot[k] > allowed[k] { "most" } else { "least" };
        return Err(format!(
            "This knot’s {name} must be at {side} {limit}, where its neighbour is, to keep the knots in order."
        ));
    }
    curve.points[index] = knot;
    Ok(curve)
}

/// The curve with one more knot: at the end, or with an axis wherever keeps the knots in order.
pub(crate) fn with_row(
    mut curve: Curve,
    coordinates: &Coordinates,
    [x, y]: [&str; 2],
) -> Result<Curve, String> {
    let knot = [coordinates.kinds[0].read(x)?, coordinates.kinds[1].read(y)?];
    let index = curve.place_along_axis(knot).unwrap_or(curve.points.len());
    curve.insert(index, knot);
    Ok(curve)
}

/// The curve with pasted cells in its table, from one cell on.
///
/// One column of cells replaces values of that column, as in a spreadsheet. Rows of two replace the knots from there to the end.
pub(crate) fn with_pasted(
    mut curve: Curve,
    coordinates: &Coordinates,
    [index, k]: [usize; 2],
    text: &str,
) -> Result<Curve, String> {
    let column: Result<Vec<f64>, _> =
        text.trim().lines().map(|line| coordinates.kinds[k].read(line)).collect();
    if let Ok(values) = column {
        let knots = curve.points.get_mut(index..index + values.len());
        let knots =
            knots.ok_or("The pasted column has more cells than there are knots. Paste x and y together.")?;
        knots.iter_mut().zip(values).for_each(|(knot, value)| knot[k] = value);
    } else {
        let read = Document::open(text.as_bytes(), Request::default())
            .and_then(|document| document.read(None, None));
        let rows = read.map_err(|error| format!("Could not read that: {error}."))?.points;
        if let Some(row) = rows.iter().position(|[x, y]| (x + y).is_nan()) {
            return Err(format!("Row {} of the pasted ones has an empty cell.", row + 1));
        }
        curve.points.splice(index.., rows);
        curve.options.at.retain(|(own, _)| *own < index);
    }
    match curve.check() {
        Err(crate::Error::TurnsBack { index, axis }) => Err(format!(
            "This method needs the rows in order along {}, but row {} would turn back. Sort them, and paste again.",
            axis.name(),
            index + 1
        )),
        Err(error) => Err(explain(&error)),
        Ok(_) => Ok(curve),
    }
}
