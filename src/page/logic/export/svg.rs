//! The SVG, the path data, and a thumbnail.
//!
//! The SVG ends with the packed drawing, so that the page can open it again. A fingerprint of the markup goes before
//! that, so that a file which another program has changed is never taken for the drawing that it was.

use crate::editor::{PathWriter, Viewport};
use crate::page::logic::drawing::{Drawing, StyledCurve};
use crate::page::logic::format::{Unreadable, pack, unpack};
use crate::page::logic::phrases::title;
use crate::page::logic::picture::Picture;
use crate::page::logic::picture::node::SvgNode;
use crate::page::logic::storage::fingerprint;
use kurbo::Size;
use std::rc::Rc;

const MARK: &str = "<metadata>throughline ";
const END: &str = "</svg>\n";
/// A plain drawing whose frame is smaller or larger than this is shown at a power of ten times its size.
const PIXELS: [f64; 2] = [10.0, 10_000.0];

/// The SVG's width and height, in pixels.
pub(crate) fn export_size(picture: &Picture) -> Size {
    let size = picture.drawing.frame.unwrap_or_else(|| picture.frame()).size();
    let side = size.max_side();
    let is_usable = (PIXELS[0]..=PIXELS[1]).contains(&side) || !side.is_normal();
    if is_usable { size } else { size / 10f64.powf(side.log10().floor() - 2.0) }
}

/// The picture alone. `style` is for a web page that holds the markup.
fn markup(picture: &Picture, style: Option<&str>) -> String {
    let size = export_size(picture);
    let is_divider = picture.drawing.is_plain() && picture.has_edge_fill();
    let root = SvgNode::new("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("width", picture.spell(size.width))
        .set("height", picture.spell(size.height))
        .set("viewBox", picture.view_box(picture.frame()))
        .set_if(is_divider, "preserveAspectRatio", "none")
        .set_if(style.is_some(), "style", style.unwrap_or_default())
        .set("role", "img");
    let name = SvgNode::new("title").with_text(&title(picture.drawing));
    let mut markup = String::new();
    root.with_children([name].into_iter().chain(picture.nodes())).write(&mut markup, 0);
    markup
}

/// The SVG that a PNG is made from.
pub(crate) fn bare_svg(picture: &Picture) -> String {
    markup(picture, None)
}

/// The SVG as it should stand in a web page. A divider spans the page, and anything else shrinks to fit it.
pub(super) fn inline_svg(picture: &Picture) -> String {
    let is_divider = picture.drawing.is_plain() && picture.has_edge_fill();
    markup(
        picture,
        Some(if is_divider { "display:block;width:100%;height:auto" } else { "max-width:100%;height:auto" }),
    )
}

/// Source points that the picture does not show are not stored in it either.
pub(crate) fn svg(picture: &Picture) -> String {
    let (markup, drawing) = (inline_svg(picture), picture.drawing);
    let is_hidden = !drawing.shown.source && drawing.curves.iter().any(|curve| curve.has_source_layer());
    let packed = drawing.packed().filter(|_| !is_hidden).unwrap_or_else(|| pack(&drawing.without_source()));
    let start = markup.strip_suffix(END).unwrap_or(&markup);
    format!("{start}  {MARK}{} {packed}</metadata>\n{END}", fingerprint_of(start))
}

/// Line ends and indents may change on the way through a clipboard or a repository.
fn fingerprint_of(markup: &str) -> String {
    fingerprint(&markup.split_whitespace().collect::<String>())
}

/// The drawing that an SVG was made from, if the page wrote it and nothing has changed it since.
pub(crate) fn drawing_in(file: &[u8]) -> Option<Result<Drawing, Unreadable>> {
    let (before, rest) = std::str::from_utf8(file).ok()?.rsplit_once(MARK)?;
    let (content, after) = rest.split_once("</metadata>")?;
    let (print, packed) = content.split_once(' ')?;
    let is_unchanged =
        print == fingerprint_of(&before[before.find("<svg")?..]) && after.trim_start().starts_with("</svg>");
    is_unchanged.then(|| unpack(packed))
}

/// Every curve, as in the SVG, with the sides that a fill to an edge adds.
pub(crate) fn path_data(picture: &Picture) -> String {
    (0..picture.drawing.curves.len()).map(|index| picture.path_data(&picture.area(index))).collect()
}

/// Path data for a small picture of the curves, in a box of this size.
pub(crate) fn thumbnail(drawing: &Drawing, size: Size) -> String {
    let (mut view, coordinates) = (Viewport::new(size), &drawing.coordinates);
    let bounds = drawing.bounds().unwrap_or_default();
    view.fit(bounds, view.frame(), 3.0.into(), coordinates.units().aspect, coordinates.scale());
    let data = |curve: &Rc<StyledCurve>| {
        let mut pen = PathWriter::new(&view);
        curve
            .curve
            .path()
            .segments()
            .for_each(|segment| pen.draw(&view.cubic_to_screen(&segment.to_cubic())));
        pen.finish()
    };
    drawing.curves.iter().map(data).collect()
}
