//! Writes the newest version of the format.

use super::{MAX_LINK, VERSION, json, option_members};
use crate::page::logic::compressed::Compressed;
use crate::page::logic::coordinates::{Coordinates, Layout};
use crate::page::logic::drawing::style::{FillTo, Style};
use crate::page::logic::drawing::{Drawing, StyledCurve};
use crate::page::logic::source::Following;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use std::rc::{Rc, Weak};

/// The start of a packed drawing, up to the end of its sources. `size` is that of the JSON to come, roughly.
fn start(sources: Option<String>, size: usize) -> Compressed {
    // A drawing too large for a link is only ever saved, where speed counts for more than size.
    let mut packed = Compressed::new(if size < 10 * MAX_LINK { 9 } else { 1 });
    let start = json::object([("version", Some(VERSION.to_string())), ("sources", sources)]);
    packed.push(&start[..start.len() - 1]);
    packed
}

/// The sources come first and seldom change, so they are compressed once, and each save carries on from a copy.
pub(super) fn packed_sources(drawing: &Drawing) -> Option<Compressed> {
    let mut kept = drawing.followings().next()?.source.packed.borrow_mut();
    let sources: Vec<_> = drawing.followings().map(|following| Rc::downgrade(&following.source)).collect();
    kept.take_if(|(earlier, _)| !earlier.iter().map(Weak::as_ptr).eq(sources.iter().map(Weak::as_ptr)));
    let (_, packed) = kept.get_or_insert_with(|| {
        let text = json::list(drawing.followings().map(|Following { source, .. }| {
            json::object([
                ("points", json::points(&source.points)),
                ("options", json::object(option_members(&source.options))),
            ])
        }));
        let size = text.len();
        (sources, start(Some(text), size))
    });
    Some(packed.clone())
}

fn flag(is_on: bool) -> Option<String> {
    is_on.then(|| "true".into())
}

fn words(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| json::string(text))
}

fn view(coordinates: &Coordinates) -> String {
    json::object([
        ("layout", Some(json::string(coordinates.layout.name()))),
        ("latitude", (coordinates.layout == Layout::Map).then(|| json::number(coordinates.latitude))),
        ("kinds", Some(json::list(coordinates.kinds.map(|kind| json::string(kind.name()))))),
        ("titles", Some(json::list(coordinates.titles.iter().map(|title| json::string(title))))),
    ])
}

fn follow(following: &Following) -> String {
    json::object([
        ("way", Some(json::string(following.way.name()))),
        ("detail", following.detail.map(json::number)),
        ("tolerance", Some(json::number(following.tolerance))),
        ("edited", flag(following.is_edited)),
        ("drawn", flag(following.is_drawn_over)),
    ])
}

fn style(style: &Style) -> String {
    json::object([
        ("line", words(&style.line.spell())),
        ("width", Some(json::number(style.width))),
        ("fill", style.fill.and_then(|color| words(&color.spell()))),
        ("fillTo", words(style.fill_to.name()).filter(|_| style.fill_to != FillTo::Inside)),
        ("dots", flag(style.dots)),
        ("sharp", flag(style.sharp)),
        ("evenOdd", flag(style.even_odd)),
    ])
}

fn curve(styled: &StyledCurve) -> String {
    let StyledCurve { curve, following, .. } = styled;
    let has_own_points = following.as_ref().is_none_or(|following| *following.source.points != curve.points);
    json::object([
        ("points", has_own_points.then(|| json::points(&curve.points))),
        ("options", Some(json::object(option_members(&curve.options)))),
        ("name", words(&styled.name)),
        ("style", Some(style(&styled.style))),
        ("joined", flag(styled.is_joined)),
        ("follow", following.as_ref().map(follow)),
    ])
}

pub(crate) fn pack(drawing: &Drawing) -> String {
    let frame = drawing.frame.map(|frame| [frame.x0, frame.y0, frame.x1, frame.y1]);
    let rest = json::object([
        ("curves", Some(json::list(drawing.curves.iter().map(|styled| curve(styled))))),
        ("selected", (drawing.selected > 0).then(|| drawing.selected.to_string())),
        ("show", Some(json::list(drawing.shown.names().into_iter().map(json::string)))),
        ("view", (drawing.coordinates != Coordinates::default()).then(|| view(&drawing.coordinates))),
        ("title", words(&drawing.title)),
        ("background", drawing.background.and_then(|color| words(&color.spell()))),
        ("frame", frame.map(|edges| json::list(edges.map(json::number)))),
    ]);
    let packed = packed_sources(drawing).unwrap_or_else(|| start(None, rest.len()));
    // The object is open already, so a comma takes the place of this brace.
    URL_SAFE_NO_PAD.encode(packed.finish(&rest.replacen('{', ",", 1)))
}
