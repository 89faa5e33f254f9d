//! From a file to a source in the file's own units, with the layout and the way of following that suit it.

use super::context::Context;
use super::coordinates::{AxisKind, Coordinates, Layout, shortened};
use super::defaults;
use super::file::Choice;
use super::methods::switched;
use super::patterns::is_series;
use super::phrases::counted;
use super::pins::{one_segment_loop, pinned};
use super::shown::Shown;
use super::source::{Following, Source, Way};
use crate::editor::{Curve, MAX_KNOTS};
use crate::geometry::plane::bounds_of;
use crate::parse::{Quantity, Reading, Space};
use crate::{Method, Options};

impl Choice {
    /// Reads the chosen points. An outline takes `method`, and the layers of `shown` stay on. Without a
    /// `way`, they are followed in the one that suits them.
    pub fn import(&self, method: Method, shown: Shown, way: Option<Way>) -> Result<Context, String> {
        let mut reading =
            self.file.document.read(self.series, self.columns).map_err(|error| error.to_string())?;
        let rows = reading.points.len();
        reading.points.retain(|[x, y]| !(x + y).is_nan());
        if reading.points.is_empty() {
            return Err("no row has both an x and a y".into());
        }
        let noun = if reading.space == Space::Table { "row" } else { "point" };
        let summary = match rows - reading.points.len() {
            0 => format!("Read {}.", counted(rows, noun)),
            left_out => {
                format!("Read {}; {} left out for empty cells.", counted(rows, noun), counted(left_out, ""))
            }
        };
        if reading.space == Space::Geographic && !reading.is_closed {
            join_across_date_line(&mut reading.points);
        }
        let (coordinates, columns) = (coordinates_of(&reading), Some(reading.columns));
        let source = Source::new(through_every_point(reading, coordinates.layout, method));
        let way = way.filter(|&way| {
            way != Way::Trend || defaults::why_no_trend(&source, coordinates.layout).is_none()
        });
        let (way, reason) = way.map_or_else(|| defaults::way(&source, coordinates.layout), |way| (way, ""));
        let shown = Shown { axes: coordinates.layout != Layout::Drawing, source: true, ..shown };
        let following = Following {
            tolerance: defaults::tolerance(&source, &coordinates),
            ..Following::new(source, way)
        };
        let mut context = Context::new(coordinates, Some(following), shown);
        context.choice = Some(Self { columns, summary, reason, ..self.clone() });
        Ok(context)
    }
}

/// A track that passes from 179° east to 179° west goes on to 181°, rather than back across the whole map.
fn join_across_date_line(points: &mut [[f64; 2]]) {
    let jumps = || points.windows(2).map(|ends| (ends[1][0] - ends[0][0]).abs());
    if jumps().all(|jump| !(40.0..320.0).contains(&jump)) {
        for index in 1..points.len() {
            points[index][0] += 360.0 * ((points[index - 1][0] - points[index][0]) / 360.0).round();
        }
    }
}

fn coordinates_of(reading: &Reading) -> Coordinates {
    let kinds = reading.quantities.map(|quantity| match quantity {
        Quantity::Date => AxisKind::Date,
        Quantity::Clock => AxisKind::Clock,
        Quantity::Month => AxisKind::Month,
        _ => AxisKind::Number,
    });
    let titles = [0, 1].map(|k| match (&reading.names[k], reading.quantities[k]) {
        _ if reading.space == Space::Svg => String::new(),
        (_, Quantity::RowNumber) => "row".into(),
        (Some(name), _) => shortened(name),
        (None, Quantity::Longitude) => "longitude".into(),
        (None, Quantity::Latitude) => "latitude".into(),
        (None, _) => String::new(),
    });
    let (coordinates, bounds) =
        (Coordinates { kinds, titles, ..Coordinates::default() }, bounds_of(&reading.points));
    let layout = match reading.space {
        Space::Svg => Layout::Drawing,
        Space::Geographic if coordinates.can_be_map(bounds) => Layout::Map,
        Space::Geographic => Layout::Plane,
        Space::Table => defaults::table_layout(&reading.points, bounds, &coordinates),
    };
    coordinates.laid_out(layout, bounds)
}

fn through_every_point(reading: Reading, layout: Layout, method: Method) -> Curve {
    let Reading { mut points, handles, is_closed, .. } = reading;
    let is_ring = points.len() > 1 && points.first() == points.last();
    if let Some(controls) = handles {
        return match points[..] {
            [knot, _] if is_ring => one_segment_loop(knot, controls[0][1], controls[1][0]),
            _ => {
                points.truncate(points.len() - usize::from(is_closed && is_ring));
                pinned(points, &controls, is_closed)
            }
        };
    }
    let method = match layout {
        // A chart should show no peak that is not in the data.
        Layout::Chart if is_series(&points) => Method::MONOTONE,
        // Places are unevenly spaced, and the centripetal curve ties no loops between close ones.
        Layout::Map => Method::CATMULL_ROM,
        _ if method.axis().is_none() => method,
        _ => Method::NATURAL,
    };
    let closed = is_closed || (is_ring && points.len() > 3);
    let natural = Curve { points, options: Options::default().closed(closed) }.without_closing_point();
    let chosen = (natural.points.len() <= MAX_KNOTS).then(|| switched(&natural, method));
    chosen.filter(|chosen| chosen.check().is_ok()).unwrap_or(natural)
}
