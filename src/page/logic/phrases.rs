//! The page's phrases that depend on the drawing.

use super::coordinates::{Layout, METRES_PER_DEGREE};
use super::drawing::Drawing;
use super::fitting::tolerance_distance;
use super::format::Unreadable;
use super::format::json::number;
use super::source::{Following, Way};
use crate::Error;
use crate::editor::round_to;

/// A title lists the names of up to this many curves.
const MAX_LISTED: usize = 5;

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

/// A sentence to add to another, such as " Left out: text; dashes." With nothing to list it is empty.
pub(crate) fn listing(label: &str, items: impl Iterator<Item = String>) -> String {
    let items: Vec<String> = items.collect();
    if items.is_empty() { String::new() } else { format!(" {label}: {}.", items.join("; ")) }
}

fn two_figures(value: f64) -> String {
    number(round_to(value, value / 10.0))
}

/// What the slider has set, in the terms that suit the data.
fn setting(following: &Following, drawing: &Drawing) -> Option<String> {
    let coordinates = &drawing.coordinates;
    let distance = tolerance_distance(following, coordinates, drawing.source_bounds()?);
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
pub(crate) fn knot_count(drawing: &Drawing) -> String {
    let knots = counted(drawing.knot_count(), "knot");
    let Some(following) = drawing.lead().and_then(|curve| curve.following.as_ref()) else { return knots };
    match setting(following, drawing) {
        _ if following.is_drawn_over => format!("{knots}, by hand"),
        _ if drawing.followings().any(|following| following.is_edited) => format!("{knots}, edited"),
        Some(setting) => format!("{knots}, {setting}"),
        None => knots,
    }
}

/// The drawing's own title, or else a short name such as "Trend of AAPL price by date".
pub(crate) fn title(drawing: &Drawing) -> String {
    let Drawing { curves, coordinates, title, .. } = drawing;
    let names: Vec<&str> =
        curves.iter().map(|curve| curve.name.as_str()).filter(|name| !name.is_empty()).collect();
    let names = if names.len() <= MAX_LISTED { names.join(", ") } else { String::new() };
    let [x, y] = [0, 1].map(|k| coordinates.name(k));
    let subject = match coordinates.titles[1].as_str() {
        _ if names.is_empty() => y.into(),
        own if own.is_empty() || own == names => names.clone(),
        own => format!("{names} {own}"),
    };
    let count = match curves.len() {
        1 => format!("a smooth curve through {}", counted(drawing.knot_count(), "point")),
        count => counted(count, "smooth curve"),
    };
    match coordinates.layout {
        _ if !title.trim().is_empty() => title.trim().into(),
        Layout::Chart if curves.iter().all(|curve| curve.way() == Some(Way::Trend)) => {
            format!("Trend of {subject} by {x}")
        }
        Layout::Chart => format!("{subject} by {x}"),
        Layout::Map => format!("A map of {}", if names.is_empty() { count } else { names }),
        _ => count[..1].to_uppercase() + &count[1..],
    }
}

/// The start of a downloaded file's name: the letters and digits of the title, if that says anything of the drawing.
pub(crate) fn file_name(drawing: &Drawing) -> String {
    let is_named =
        !drawing.title.trim().is_empty() || matches!(drawing.coordinates.layout, Layout::Chart | Layout::Map);
    let shape = if drawing.curves.len() > 1 { "curves" } else { "curve" };
    let title = if is_named { title(drawing).chars().take(60).collect() } else { String::new() };
    let words: Vec<&str> =
        title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { shape.into() } else { words.join("-") }
}

/// The end of a sentence about a link or a drawing that could not be opened.
pub(crate) fn why_unreadable(why: &Unreadable) -> &'static str {
    match why {
        Unreadable::Damaged => "is damaged or cut short, and could not be opened",
        Unreadable::Newer => "was made by a newer Throughline; reload to get it",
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
