//! The control points, the JavaScript and the embed snippet, all in the visitor's own units.

use super::escaped;
use super::picture::{COLOR, Picture, path_options};
use crate::Error;
use crate::editor::{Curve, Look};
use crate::page::logic::coordinates::Layout;
use crate::page::logic::format::{Saved, json, option_members};
use crate::page::logic::phrases::title;
use kurbo::{Rect, Size};

/// An embed snippet carries a still picture, for feeds and mail, up to this many knots.
const MAX_PICTURED: usize = 200;
/// The width of a typical post, in pixels.
const WIDTH: f64 = 640.0;

pub(crate) fn control_points(Curve { points, options }: &Curve) -> Result<String, Error> {
    let controls = crate::control_points(points, options)?;
    let lists = [("points", points), ("Q", &controls.q), ("R", &controls.r)];
    Ok(json::object(lists.map(|(key, list)| (key, json::points(list)))))
}

pub(crate) fn javascript(Saved { curve, coordinates, .. }: &Saved) -> Result<String, Error> {
    let mut members: Vec<String> =
        option_members(&curve.options).iter().map(|(key, value)| format!("{key}: {value}")).collect();
    // A chart stretches its shorter side, and any rounding with it.
    let size = curve.fit()?.bounds().size();
    let side = if coordinates.layout == Layout::Chart { size.min_side() } else { size.max_side() };
    if path_options(side).digits.is_none() {
        members.push("digits: null".into());
    }
    let options = if members.is_empty() { String::new() } else { format!(", {{ {} }}", members.join(", ")) };
    let points = json::points(&curve.points);
    Ok(format!(
        "import {{ svgPath }} from \"throughline\";\n\nconst points = {points};\nconst d = svgPath(points{options});\n"
    ))
}

/// Whether the element, left to fit the curve, would give it another shape than the page does. It would fill a
/// chart with the curve alone, and stretch a flat function that the page shows to scale.
fn needs_viewbox(picture: &Picture) -> Result<bool, Error> {
    let Saved { coordinates, following, .. } = &picture.saved;
    Ok(match coordinates.units(following.is_some()).aspect {
        Some(_) => picture.model(WIDTH)?.seems_graph(),
        None => coordinates.layout == Layout::Chart && picture.has_source(),
    })
}

/// The element's size and its viewbox, unless that would be too small for its numbers to tell its sides apart.
fn frame(picture: &Picture) -> Result<Option<(Size, Rect)>, Error> {
    Ok(Some(picture.untitled_frame(WIDTH)?)
        .filter(|(_, area)| area.is_finite() && area.size().min_side() > 0.0))
}

pub(crate) fn embed(picture: &Picture, script_url: &str) -> Result<String, Error> {
    let Saved { curve, shown, coordinates, .. } = &picture.saved;
    let points: Vec<String> = curve.points.iter().map(|point| point.map(json::number).join(",")).collect();
    let mut attributes = format!("points=\"{}\"", points.join(" "));
    for (name, json) in option_members(&curve.options) {
        attributes += &match name {
            "closed" => " closed".into(),
            "at" => format!(" at='{json}'"),
            _ => format!(" {name}=\"{}\"", json.trim_matches('"')),
        };
    }
    let has_titles = coordinates.titles.iter().any(|title| !title.is_empty());
    let label = if has_titles { escaped(&title(&picture.saved)) } else { String::new() };
    let scale =
        if coordinates.layout == Layout::Map { "y-up stretch".into() } else { coordinates.scale_attribute() };
    for (name, value) in [("scale", scale), ("show", shown.attribute()), ("aria-label", label)] {
        if !value.is_empty() {
            attributes += &format!(" {name}=\"{value}\"");
        }
    }
    let mut style = Vec::new();
    // The element stretches a viewbox to fill its own box, so those two together give a curve its proportions.
    let is_chart = coordinates.layout == Layout::Chart;
    let is_shaped = coordinates.layout == Layout::Map || (is_chart && picture.held_aspect.is_some());
    if (is_shaped || needs_viewbox(picture)?)
        && let Some((size, area)) = frame(picture)?
    {
        let viewbox = [area.x0, area.y0, area.width(), area.height()].map(json::number).join(" ");
        attributes += &format!(" viewbox=\"{viewbox}\"");
        if is_shaped {
            let [width, height] = [size.width, size.height].map(json::number);
            style.push(format!("max-width:{width}px;aspect-ratio:{width}/{height}"));
        }
    }
    let bare = Picture { saved: picture.saved.without_source(), ..picture.clone() };
    // The page draws a curve over source points in one colour, as the element itself does only if it has axes or is crowded.
    if picture.has_source() && bare.look(WIDTH)? == Look::Bold {
        style.push(format!(
            "--through-line-color:{COLOR};--through-line-width:3px;--through-line-knot-radius:4px"
        ));
    }
    if !style.is_empty() {
        attributes += &format!(" style=\"{}\"", style.join(";"));
    }
    let still = Picture { marks_knots: true, ..picture.clone() };
    let still = if curve.points.len() <= MAX_PICTURED {
        still.svg_with(false)?.replace('\n', "")
    } else {
        String::new()
    };
    let source = escaped(script_url);
    Ok(format!("<script src=\"{source}\"></script>\n<through-line {attributes}>{still}</through-line>\n"))
}
