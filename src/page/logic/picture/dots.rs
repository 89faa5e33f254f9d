//! The source points as faint dots: as paths, or as pixels where the screen has very many to show.

use super::Picture;
use super::node::SvgNode;
use crate::geometry::plane::point;
use crate::page::logic::drawing::style::Color;
use kurbo::Point;
use std::collections::BTreeSet;

/// The colour of the points of a lone curve. It shows on both light and dark pages.
const GREY: Color = Color::rgb(0x808898);
/// Dots in one path do not darken one another, so they are dealt in turn to this many, and their density shows.
const LAYERS: usize = 4;
/// The screen shows more points than this as one image, since a browser takes far longer to draw so many circles.
pub(crate) const MAX_DRAWN: usize = 4000;

/// The radius in pixels and the opacity of each of `count` dots. Many dots are small and faint.
fn dot_style(count: usize) -> (f64, f64) {
    match count {
        0..=400 => (2.25, 0.55),
        401..=4000 => (1.6, 0.42),
        4001..=30_000 => (1.1, 0.3),
        _ => (0.8, 0.2),
    }
}

/// The dots of each source that are in view, with their colour, and the radius and the opacity of them all.
struct Dots {
    sources: Vec<(Color, Vec<Point>)>,
    radius: f64,
    opacity: f64,
}

impl Picture<'_> {
    fn dots_in_view(&self) -> Dots {
        let is_alone = self.drawing.has_one_color();
        let mut sources: Vec<(Color, Vec<Point>)> = Vec::new();
        let plot = self.drawing.shown_sources().next().map(|_| self.plot()).unwrap_or_default();
        for (curve, following) in self.drawing.shown_sources() {
            let color = if is_alone { GREY } else { curve.style.color() };
            let places = following
                .source
                .outline()
                .iter()
                .map(|&at| self.place(point(at)))
                .filter(|&at| plot.contains(at));
            match sources.last_mut() {
                Some((last, earlier)) if *last == color => earlier.extend(places),
                _ => sources.push((color, places.collect())),
            }
        }
        let (radius, opacity) = dot_style(sources.iter().map(|(_, places)| places.len()).sum());
        Dots { sources, radius, opacity }
    }

    pub fn dots(&self) -> Vec<SvgNode> {
        let Dots { sources, radius, opacity } = self.dots_in_view();
        // In a drawing's own units, a pixel is what it would be with the drawing across a usual view.
        let pixel = if self.view.is_some() { 1.0 } else { self.frame().size().max_side() / 700.0 };
        let group = |(color, places): (Color, Vec<Point>)| {
            let layers = if places.len() <= 400 { 1 } else { LAYERS };
            let paths = (0..layers).map(|layer| {
                let mut taken = BTreeSet::new();
                let is_new =
                    |at: &Point| taken.insert([at.x, at.y].map(|value| (value / pixel).floor() as i64));
                SvgNode::new("path").set(
                    "d",
                    self.dot_data(places.iter().copied().skip(layer).step_by(layers).filter(is_new)),
                )
            });
            SvgNode::new("g")
                .set("data-name", "source points")
                .set("stroke", color.hex())
                .set("stroke-opacity", self.spell(opacity))
                .set("stroke-width", self.spell(2.0 * radius * pixel))
                .set("stroke-linecap", "round")
                .with_children(paths)
        };
        sources.into_iter().filter(|(_, places)| !places.is_empty()).map(group).collect()
    }

    /// Paints the same dots into RGBA rows of `width` by `height`, which cover the whole view.
    pub fn paint_dots(&self, width: usize, height: usize) -> Vec<u8> {
        let Dots { sources, radius, opacity } = self.dots_in_view();
        let (mut pixels, density) =
            (vec![0; 4 * width * height], width as f64 / self.model.picture_view().size.width);
        // The edge of a dot fades out over one pixel, and a heap of dots is as opaque as all the layers together.
        let (edge, most) = (radius * density + 0.5, 1.0 - (1.0 - opacity).powi(LAYERS as i32));
        let span = |middle: f64, end: usize| {
            (middle - edge + 0.5) as usize..((middle + edge + 0.5) as usize).min(end)
        };
        for (color, places) in sources {
            for Point { x, y } in places.into_iter().map(|at| (at.to_vec2() * density).to_point()) {
                for row in span(y, height) {
                    for column in span(x, width) {
                        let (dx, dy) = (column as f64 + 0.5 - x, row as f64 + 0.5 - y);
                        let cover = (edge - (dx * dx + dy * dy).sqrt()).clamp(0.0, 1.0);
                        let pixel = &mut pixels[4 * (row * width + column)..][..4];
                        pixel[..3].copy_from_slice(&color.0[..3]);
                        pixel[3] += ((255.0 - f64::from(pixel[3]) / most) * cover * opacity) as u8;
                    }
                }
            }
        }
        pixels
    }
}
