//! The source points as faint dots: as pixels for the screen, and as path data for an export.

use crate::PathSink;
use crate::editor::Model;
use crate::geometry::plane::{pair, point};
use crate::path::number::Precision;
use crate::path::text::Text;
use kurbo::Point;
use std::collections::BTreeSet;

/// A grey that shows on both light and dark pages, as CSS and as red, green and blue.
pub(crate) const SOURCE_COLOR: &str = "#808898";
const SOURCE_CHANNELS: [u8; 3] = [0x80, 0x88, 0x98];
/// However many dots lie on one another, they get no more opaque than this.
const MAX_OPACITY: f64 = 0.7;

/// The source points as path data, to be stroked with round caps.
pub(crate) struct Dots {
    pub path: String,
    pub width: f64,
    pub opacity: f64,
}

/// The radius in pixels and the opacity of each of `count` dots. Many dots are small and faint, so that their
/// density shows.
fn dot_style(count: usize) -> (f64, f64) {
    match count {
        0..=400 => (2.25, 0.55),
        401..=4000 => (1.6, 0.42),
        4001..=30_000 => (1.1, 0.3),
        _ => (0.8, 0.2),
    }
}

fn in_view(points: &[[f64; 2]], model: &Model) -> impl Iterator<Item = Point> {
    let (plot, view) = (model.plot(), model.viewport);
    points.iter().map(move |&at| view.to_screen(point(at))).filter(move |&at| plot.contains(at))
}

impl Dots {
    /// The points in view, with one dot at most to each pixel.
    pub fn new(points: &[[f64; 2]], model: &Model) -> Self {
        let (mut path, mut taken) = (Text::new(Precision::PIXELS), BTreeSet::new());
        for at in in_view(points, model).filter(|at| taken.insert((at.y as u32, at.x as u32))) {
            path.move_to(pair(at));
            path.bytes.extend_from_slice(b"h0");
        }
        let (radius, opacity) = dot_style(in_view(points, model).count());
        Self { path: path.into_string(), width: 2.0 * radius, opacity }
    }
}

/// Paints the source points into RGBA rows of `width` by `height`, which cover the whole view. A browser takes
/// far longer to draw 100,000 circles than to show one image of them.
pub(crate) fn paint_dots(points: &[[f64; 2]], model: &Model, width: usize, height: usize) -> Vec<u8> {
    let [red, green, blue] = SOURCE_CHANNELS;
    let mut pixels = [red, green, blue, 0].repeat(width * height);
    let density = width as f64 / model.viewport.size.width;
    let (radius, opacity) = dot_style(in_view(points, model).count());
    // The edge of a dot fades out over one pixel.
    let edge = radius * density + 0.5;
    let span =
        |middle: f64, end: usize| (middle - edge + 0.5) as usize..((middle + edge + 0.5) as usize).min(end);
    for at in in_view(points, model) {
        let (x, y) = (at.x * density, at.y * density);
        for row in span(y, height) {
            for column in span(x, width) {
                let (dx, dy) = (column as f64 + 0.5 - x, row as f64 + 0.5 - y);
                let cover = (edge - (dx * dx + dy * dy).sqrt()).clamp(0.0, 1.0);
                let alpha = &mut pixels[4 * (row * width + column) + 3];
                *alpha += ((255.0 - f64::from(*alpha) / MAX_OPACITY) * cover * opacity) as u8;
            }
        }
    }
    pixels
}
