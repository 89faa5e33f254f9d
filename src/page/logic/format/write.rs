//! Writes the newest version of the format.

use super::{MAX_LINK, Saved, VERSION, json, option_members};
use crate::page::logic::compressed::Compressed;
use crate::page::logic::coordinates::{Coordinates, Layout};
use crate::page::logic::source::{Following, Source};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

/// The start of a packed drawing, up to the end of its source. `size` is that of the JSON to come, roughly.
fn start(source: Option<String>, size: usize) -> Compressed {
    // A drawing too large for a link is only ever saved, where speed counts for more than size.
    let mut packed = Compressed::new(if size < 10 * MAX_LINK { 9 } else { 1 });
    let start = json::object([("version", Some(VERSION.to_string())), ("source", source)]);
    packed.push(&start[..start.len() - 1]);
    packed
}

/// The source comes first and never changes, so it is compressed once, and each save carries on from a copy.
pub(super) fn packed_source(source: &Source) -> &Compressed {
    source.packed.get_or_init(|| {
        let options = json::object(option_members(&source.options));
        let text = json::object([("points", json::points(&source.points)), ("options", options)]);
        let size = text.len();
        start(Some(text), size)
    })
}

fn view(coordinates: &Coordinates) -> String {
    json::object([
        ("layout", Some(json::string(coordinates.layout.name()))),
        ("latitude", (coordinates.layout == Layout::Map).then(|| json::number(coordinates.latitude))),
        ("kinds", Some(json::list(coordinates.kinds.map(|kind| json::string(kind.name()))))),
        ("titles", Some(json::list(coordinates.titles.iter().map(|title| json::string(title))))),
    ])
}

fn follow(following: &Following, is_edited: bool) -> String {
    json::object([
        ("way", Some(json::string(following.way.name()))),
        ("detail", following.detail.map(json::number)),
        ("tolerance", Some(json::number(following.tolerance))),
        ("edited", is_edited.then(|| "true".into())),
        ("drawn", following.is_drawn_over.then(|| "true".into())),
    ])
}

pub(crate) fn pack(Saved { curve, shown, coordinates, following, is_edited }: &Saved) -> String {
    let source = following.as_ref().map(|following| &*following.source);
    let has_own_points = source.is_none_or(|source| *source.points != curve.points);
    let rest = json::object([
        ("points", has_own_points.then(|| json::points(&curve.points))),
        ("options", Some(json::object(option_members(&curve.options)))),
        ("show", Some(json::list(shown.names().into_iter().map(json::string)))),
        ("view", (*coordinates != Coordinates::default()).then(|| view(coordinates))),
        ("follow", following.as_ref().map(|following| follow(following, *is_edited))),
    ]);
    let packed = source.map_or_else(|| start(None, rest.len()), |source| packed_source(source).clone());
    // The object is open already, so a comma takes the place of this brace.
    URL_SAFE_NO_PAD.encode(packed.finish(&rest.replacen('{', ",", 1)))
}
