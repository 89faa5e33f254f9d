//! From the reader's points to a curve through them all, and the coordinates that they are in.

use crate::editor::{Curve, MAX_KNOTS};
use crate::geometry::plane::bounds_of;
use crate::page::logic::coordinates::{AxisKind, Coordinates, Layout, shortened};
use crate::page::logic::defaults;
use crate::page::logic::methods::switched;
use crate::page::logic::patterns::is_series;
use crate::page::logic::pins::{one_segment_loop, pinned};
use crate::parse::{Quantity, Reading, Space};
use crate::{Method, Options};

/// A line that passes from 179° east to 179° west goes on to 181°, rather than back across the whole map. A ring stays
/// on the side where most of it lies. One round a pole would then not close, and so is left as it is.
pub(super) fn join_across_date_line(points: &mut [[f64; 2]], is_ring: bool) {
    let jumps = || points.windows(2).map(|ends| ends[1][0] - ends[0][0]);
    let turns: f64 = jumps().map(|jump| (jump / 360.0).round()).sum();
    if jumps().any(|jump| (40.0..320.0).contains(&jump.abs())) || (is_ring && turns != 0.0) {
        return;
    }
    for index in 1..points.len() {
        points[index][0] += 360.0 * ((points[index - 1][0] - points[index][0]) / 360.0).round();
    }
    let start = points[0][0];
    let middle = bounds_of(points).center().x;
    if is_ring && middle.abs() > 180.0 && start.abs() <= 180.0 {
        points.iter_mut().for_each(|[x, _]| *x -= 360.0 * middle.signum());
    }
}

pub(super) fn coordinates_of(reading: &Reading) -> Coordinates {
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

pub(super) fn through_every_point(reading: Reading, layout: Layout, method: Method) -> Curve {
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
