//! The export behind `toSvg`.

use super::curves::report_curve;
use super::host;
use super::text::{path_options, send_text};
use crate::path::text::Text;
use wasm_bindgen::prelude::*;

/// The request's bytes are the stroke and then the title, which is absent if empty.
#[wasm_bindgen(js_name = toSvg)]
#[allow(clippy::too_many_arguments, reason = "only numbers cross the boundary")]
pub fn to_svg(
    length: usize,
    gaps: u32,
    digits: i32,
    margin: f64,
    knot_radius: f64,
    stroke_width: f64,
    stroke_length: usize,
    title_length: usize,
) -> u32 {
    let svg = super::request::with_bytes(|bytes| {
        let text = |bytes: &[u8]| String::from_utf8(bytes.to_vec()).unwrap_or_default();
        let (stroke, rest) = bytes.split_at(stroke_length);
        let title = (title_length > 0).then(|| text(&rest[..title_length]));
        let path = path_options(gaps, digits);
        crate::SvgOptions { path, margin, knot_radius, stroke_width, stroke: text(stroke), title }
    });
    report_curve(length, 2, svg.path.gaps, |coordinates, options| {
        let points = coordinates.as_chunks().0;
        let write = |text: &mut Text| crate::path::document::write(text, points, options, &svg);
        send_text(svg.path.digits_for(points.iter().copied()), host::unicode, write)
    })
}
