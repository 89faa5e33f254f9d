//! What a blogger pastes into a post: a still figure, or the live element for one curve.

use super::svg::inline_svg;
use crate::Error;
use crate::geometry::plane::{pair, point};
use crate::page::logic::coordinates::Layout;
use crate::page::logic::drawing::Drawing;
use crate::page::logic::format::{json, option_members};
use crate::page::logic::phrases::title;
use crate::page::logic::picture::Picture;
use crate::page::logic::picture::node::escaped;
use crate::page::logic::shown::Shown;
use crate::page::logic::surroundings::laid_out;
use crate::path::number::Precision;
use kurbo::{Point, Rect, Size};

/// A live snippet carries a still picture, for feeds and mail, up to this many knots.
const MAX_PICTURED: usize = 200;
/// The width of a typical post, in pixels.
const WIDTH: f64 = 640.0;

/// Blogs that take Markdown would read an indented line as code, so the markup is on one line.
fn one_line(picture: &Picture) -> String {
    inline_svg(picture).lines().map(str::trim_start).collect()
}

pub(crate) fn still_snippet(picture: &Picture) -> String {
    format!("<figure style=\"margin:1em 0\">{}</figure>\n", one_line(picture))
}

/// The size of an element that shows the drawing as the picture does, and its viewbox. The element has no title or names.
fn frame(picture: &Picture) -> Result<Option<(Size, Rect)>, Error> {
    let mut bare = Drawing { title: String::new(), frame: None, ..picture.drawing.clone() };
    (bare.coordinates.titles, bare.curve_mut(0).name) = Default::default();
    let shape = Some(picture.frame().height() / picture.frame().width()).filter(|shape| shape.is_finite());
    let model = laid_out(&bare, Size::new(WIDTH, (WIDTH * shape.unwrap_or(0.5).clamp(0.3, 1.2)).round()))?;
    let (plot, view) = (model.plot(), model.viewport);
    let corner = |x, y| point(view.round_to_view(pair(view.to_plane(Point::new(x, y)))));
    let area = Rect::from_points(corner(plot.x0, plot.y0), corner(plot.x1, plot.y1));
    // Left to itself, the element would fill a chart with the curve alone, and stretch a flat function.
    let is_needed = match bare.coordinates.layout {
        Layout::Map => true,
        Layout::Chart | Layout::Stretched => bare.shown_sources().next().is_some(),
        Layout::Drawing | Layout::Plane => model.seems_graph(),
    };
    Ok((is_needed && area.is_finite() && area.size().min_side() > 0.0).then_some((view.size, area)))
}

/// The element, for a drawing of one curve.
pub(crate) fn live_snippet(picture: &Picture, script_url: &str) -> Result<String, Error> {
    let drawing = picture.drawing;
    let (curve, coordinates, own) = (&drawing.active().curve, &drawing.coordinates, drawing.active().style);
    let points: Vec<String> = curve.points.iter().map(|point| point.map(json::number).join(",")).collect();
    let mut attributes = format!("points=\"{}\"", points.join(" "));
    for (name, json) in option_members(&curve.options) {
        attributes += &match name {
            "closed" => " closed".into(),
            "at" => format!(" at='{json}'"),
            _ => format!(" {name}=\"{}\"", json.trim_matches('"')),
        };
    }
    let is_map = coordinates.layout == Layout::Map;
    let scale = if is_map { "y-up stretch".into() } else { coordinates.scale_attribute() };
    let has_words = coordinates.titles.iter().chain([&drawing.title]).any(|title| !title.is_empty());
    let label = if has_words { escaped(&title(drawing)) } else { String::new() };
    for (name, value) in [("scale", scale), ("show", drawing.shown.attribute()), ("aria-label", label)] {
        if !value.is_empty() {
            attributes += &format!(" {name}=\"{value}\"");
        }
    }
    let mut style = vec![format!("--through-line-color:{}", own.color().spell())];
    // The element halves the width over axes.
    let width = if drawing.is_plain() { own.width * WIDTH / picture.frame().width() } else { own.width };
    let width = width * if drawing.shown.axes { 2.0 } else { 1.0 };
    style.extend(
        width
            .is_normal()
            .then(|| format!("--through-line-width:{}px", Precision::PIXELS.spell(width.min(40.0)))),
    );
    style.extend(drawing.background.map(|color| format!("background:{}", color.hex())));
    if let Some((size, area)) = frame(picture)? {
        let viewbox = [area.x0, area.y0, area.width(), area.height()].map(json::number).join(" ");
        attributes += &format!(" viewbox=\"{viewbox}\"");
        // The element stretches a viewbox to fill its own box, so those two together give a map its proportions.
        let [width, height] = [size.width, size.height].map(json::number);
        style.extend(is_map.then(|| format!("max-width:{width}px;aspect-ratio:{width}/{height}")));
    }
    let undotted = Drawing { shown: Shown { source: false, ..drawing.shown }, ..drawing.clone() };
    let still =
        if curve.points.len() <= MAX_PICTURED { one_line(&picture.of(&undotted)) } else { String::new() };
    let (source, style) = (escaped(script_url), style.join(";"));
    Ok(format!(
        "<script src=\"{source}\"></script>\n<through-line {attributes} style=\"{style}\">{still}</through-line>\n"
    ))
}
