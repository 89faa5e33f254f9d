//! The control points, the JavaScript and the embed snippet, all in the visitor's own units.

use super::escaped;
use super::picture::{COLOR, Picture, path_options};
use crate::Error;
use crate::editor::model::{Drawing, Look};
use crate::page::logic::coordinates::Layout;
use crate::page::logic::format::{Saved, json, option_members};
use crate::page::logic::words::title;

/// An embed snippet carries a still picture, for feeds and mail, up to this many knots.
const MAX_PICTURED: usize = 200;
/// The width of a typical post, in pixels.
const WIDTH: f64 = 640.0;

pub(crate) fn control_points(Drawing { points, options }: &Drawing) -> Result<String, Error> {
    let controls = crate::control_points(points, options)?;
    let lists = [("points", points), ("Q", &controls.q), ("R", &controls.r)];
    Ok(json::object(lists.map(|(key, list)| (key, json::points(list)))))
}

pub(crate) fn javascript(Saved { drawing, coordinates, .. }: &Saved) -> Result<String, Error> {
    let mut members: Vec<String> =
        option_members(&drawing.options).iter().map(|(key, value)| format!("{key}: {value}")).collect();
    // A chart stretches its shorter side, and any rounding with it.
    let size = drawing.fit()?.bounds().size();
    let side = if coordinates.layout == Layout::Chart { size.min_side() } else { size.max_side() };
    if path_options(side).digits.is_none() {
        members.push("digits: null".into());
    }
    let options = if members.is_empty() { String::new() } else { format!(", {{ {} }}", members.join(", ")) };
    let points = json::points(&drawing.points);
    Ok(format!(
        "import {{ svgPath }} from \"throughline\";\n\nconst points = {points};\nconst d = svgPath(points{options});\n"
    ))
}

pub(crate) fn embed(picture: &Picture, script_url: &str) -> Result<String, Error> {
    let Saved { drawing, shown, coordinates, .. } = &picture.saved;
    let points: Vec<String> = drawing.points.iter().map(|point| point.map(json::number).join(",")).collect();
    let mut attributes = format!("points=\"{}\"", points.join(" "));
    for (name, json) in option_members(&drawing.options) {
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
    let still = Picture { saved: picture.saved.without_source(), view: picture.view, marks_knots: true };
    let mut style = Vec::new();
    // The element knows nothing of latitude. It stretches a viewbox to fill its own box, so those two shape a map.
    if coordinates.layout == Layout::Map {
        let mut untitled = still.clone();
        untitled.saved.coordinates.titles = Default::default();
        let (size, area) = untitled.frame(WIDTH)?;
        let viewbox = [area.x0, area.y0, area.width(), area.height()].map(json::number).join(" ");
        attributes += &format!(" viewbox=\"{viewbox}\"");
        style.push(format!(
            "max-width:{0}px;aspect-ratio:{0}/{1}",
            json::number(size.width),
            json::number(size.height)
        ));
    }
    // The page draws a curve over source points in one colour, as the element itself does only if it has axes or is crowded.
    if picture.has_source() && still.look(WIDTH)? == Look::Bold {
        style.push(format!(
            "--through-line-color:{COLOR};--through-line-width:3px;--through-line-knot-radius:4px"
        ));
    }
    if !style.is_empty() {
        attributes += &format!(" style=\"{}\"", style.join(";"));
    }
    let still =
        if drawing.points.len() <= MAX_PICTURED { still.svg()?.replace('\n', "") } else { String::new() };
    let source = escaped(script_url);
    Ok(format!("<script src=\"{source}\"></script>\n<through-line {attributes}>{still}</through-line>\n"))
}
