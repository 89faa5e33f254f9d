//! What a visitor can take away, as text.

use super::format::{Saved, number, object_json, option_members, points_json, show_attribute};
use crate::editor::model::Drawing;
use crate::{Error, PathOptions, SvgOptions};

/// An embed snippet carries a still picture, for feeds and mail, up to this many knots.
const MAX_PICTURED: usize = 200;

/// The unit for strokes and margins: a power of two near one 800th of the drawing's size.
fn unit(drawing: &Drawing) -> Result<f64, Error> {
    let size = drawing.fit()?.bounds().size().max_side();
    Ok(if size > 0.0 { (size / 800.0).log2().round().exp2().min(1e90) } else { 1.0 })
}

/// Three decimals, unless the drawing is so small that they would show.
fn path_options(unit: f64) -> PathOptions {
    PathOptions::default().digits((unit >= 0.1).then_some(3))
}

pub(crate) fn svg(drawing: &Drawing, with_knots: bool) -> Result<String, Error> {
    let unit = unit(drawing)?;
    let is_long = drawing.points.len() > MAX_PICTURED;
    let (stroke_width, knot_radius) = if is_long { (unit, unit) } else { (3.0 * unit, 5.0 * unit) };
    let options = SvgOptions {
        path: path_options(unit),
        margin: 8.0 * unit,
        knot_radius: if with_knots { knot_radius } else { 0.0 },
        stroke_width,
        stroke: "#4c7df0".into(),
        title: Some(format!("A smooth curve through {} points", drawing.points.len())),
    };
    crate::to_svg(&drawing.points, &drawing.options, &options)
}

pub(crate) fn path_data(drawing: &Drawing) -> Result<String, Error> {
    crate::svg_path(&drawing.points, &drawing.options, &path_options(unit(drawing)?))
}

pub(crate) fn control_points(drawing: &Drawing) -> Result<String, Error> {
    let controls = crate::control_points(&drawing.points, &drawing.options)?;
    Ok(object_json(
        [("points", &drawing.points), ("Q", &controls.q), ("R", &controls.r)]
            .map(|(key, list)| (key, points_json(list))),
    ))
}

pub(crate) fn javascript(drawing: &Drawing) -> Result<String, Error> {
    let mut members: Vec<String> =
        option_members(&drawing.options).iter().map(|(key, value)| format!("{key}: {value}")).collect();
    if path_options(unit(drawing)?).digits.is_none() {
        members.push("digits: null".into());
    }
    let options = if members.is_empty() { String::new() } else { format!(", {{ {} }}", members.join(", ")) };
    let points = points_json(&drawing.points);
    Ok(format!(
        "import {{ svgPath }} from \"throughline\";\n\nconst points = {points};\nconst d = svgPath(points{options});\n"
    ))
}

pub(crate) fn embed(Saved { drawing, show }: &Saved, script_url: &str) -> Result<String, Error> {
    let points: Vec<String> =
        drawing.points.iter().map(|[x, y]| [number(*x), number(*y)].join(",")).collect();
    let mut attributes = format!("points=\"{}\"", points.join(" "));
    for (name, json) in option_members(&drawing.options) {
        attributes += &match name {
            "closed" => " closed".into(),
            "at" => format!(" at='{json}'"),
            _ => format!(" {name}=\"{}\"", json.trim_matches('"')),
        };
    }
    let layers = show_attribute(*show);
    if !layers.is_empty() {
        attributes += &format!(" show=\"{layers}\"");
    }
    let picture = if drawing.points.len() <= MAX_PICTURED {
        svg(drawing, true)?.replace('\n', "")
    } else {
        String::new()
    };
    let source = script_url.replace('&', "&amp;").replace('"', "&quot;");
    Ok(format!("<script src=\"{source}\"></script>\n<through-line {attributes}>{picture}</through-line>\n"))
}
