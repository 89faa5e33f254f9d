//! The page's phrases that depend on the drawing.

use super::context::Context;
use super::coordinates::{Coordinates, Layout, METRES_PER_DEGREE};
use super::fitting::tolerance_distance;
use super::format::Saved;
use super::format::json::number;
use super::source::{Following, Way};
use crate::Error;
use crate::editor::{Curve, round_to};

fn with_commas(count: usize) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", with_commas(count / 1000), count % 1000)
    }
}

/// "1 knot" or "1,200 knots". With no noun it is the number alone.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    match (noun, count) {
        ("", _) => with_commas(count),
        (_, 1) => format!("1 {noun}"),
        _ => format!("{} {noun}s", with_commas(count)),
    }
}

fn two_figures(value: f64) -> String {
    number(round_to(value, value / 10.0))
}

/// What the slider has set, in the terms that suit the data.
fn setting(following: &Following, coordinates: &Coordinates) -> Option<String> {
    let distance = tolerance_distance(following, coordinates);
    let metres = distance * METRES_PER_DEGREE;
    Some(match (following.way, coordinates.layout) {
        (Way::Every, _) => return None,
        (Way::Trend, _) => format!("detail {}", two_figures(following.detail?)),
        (_, Layout::Chart) => format!("within {}%", two_figures(100.0 * following.tolerance)),
        (_, Layout::Map) if metres < 1000.0 => format!("within {} m", two_figures(metres)),
        (_, Layout::Map) => format!("within {} km", two_figures(metres / 1000.0)),
        _ => format!("within {}", two_figures(distance)),
    })
}

/// How many knots follow the data, and how closely.
pub(crate) fn knot_count(curve: &Curve, context: &Context) -> String {
    let knots = counted(curve.points.len(), "knot");
    let setting = context.following.as_ref().and_then(|following| setting(following, &context.coordinates));
    match setting {
        _ if context.following.as_ref().is_some_and(|following| following.is_drawn_over) => {
            format!("{knots}, by hand")
        }
        _ if context.is_edited(curve) => format!("{knots}, edited"),
        Some(setting) => format!("{knots}, {setting}"),
        None => knots,
    }
}

/// A short name for a drawing, such as "Trend of price by date".
pub(crate) fn title(Saved { curve, coordinates, following, .. }: &Saved) -> String {
    let way = following.as_ref().and_then(Following::way_in_use);
    let [x, y] = [0, 1].map(|k| coordinates.name(k));
    match (coordinates.layout, way) {
        (Layout::Chart, Some(Way::Trend)) => format!("Trend of {y} by {x}"),
        (Layout::Chart, _) => format!("{y} by {x}"),
        (Layout::Map, _) => format!("A map of a curve through {}", counted(curve.points.len(), "point")),
        _ => format!("A smooth curve through {}", counted(curve.points.len(), "point")),
    }
}

/// An error in the page's terms, where knots count from 1.
pub(crate) fn explain(error: &Error) -> String {
    match *error {
        Error::TurnsBack { index, axis } => format!(
            "That needs the knots in order along {}, but knot {} turns back. Move it first.",
            axis.name(),
            index + 1
        ),
        Error::Setting { index, .. } => format!(
            "Knot {} has a handle pinned straight across the axis. Turn it or release it first.",
            index + 1
        ),
        _ => format!("That cannot be drawn: {error}."),
    }
}
