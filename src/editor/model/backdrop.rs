//! What the page puts behind the curve: the points that it was fitted to, and an image to trace.

use super::Model;
use crate::PathSink;
use crate::geometry::plane::{bounds_of, pair, point};
use crate::path::number::Precision;
use crate::path::text::Text;
use kurbo::{Point, Rect, Size};
use std::collections::BTreeSet;
use std::rc::Rc;

/// A grey that shows on both light and dark pages, as CSS and as red, green and blue.
pub(crate) const SOURCE_COLOR: &str = "#808898";
const SOURCE_CHANNELS: [u8; 3] = [0x80, 0x88, 0x98];
/// However many dots lie on one another, they get no more opaque than this.
const MAX_OPACITY: f64 = 0.7;

pub(crate) type Source = Rc<[[f64; 2]]>;

#[derive(Default)]
pub(super) struct Backdrop {
    /// The source points, and their box.
    source: Option<(Source, Rect)>,
    /// The image's own size, and where it lies in the curve's plane.
    picture: Option<(Size, Rect)>,
}

impl Backdrop {
    pub fn bounds(&self) -> Option<Rect> {
        let boxes = [self.source.as_ref().map(|(_, bounds)| *bounds), self.picture.map(|(_, place)| place)];
        boxes.into_iter().flatten().reduce(|a, b| a.union(b))
    }
}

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

impl Model {
    pub fn source(&self) -> Option<&Source> {
        self.backdrop.source.as_ref().map(|(points, _)| points)
    }

    pub fn set_source(&mut self, source: Option<Source>) {
        let source = source.filter(|points| !points.is_empty());
        if source.as_ref().map(Rc::as_ptr) != self.source().map(Rc::as_ptr) {
            self.backdrop.source = source.map(|points| (points.clone(), bounds_of(&points)));
            self.refit_unless_held();
        }
    }

    fn source_in_view(&self) -> impl Iterator<Item = Point> {
        let (plot, points) = (self.plot(), self.source().map_or(&[][..], |points| points));
        points.iter().map(|&at| self.viewport.to_screen(point(at))).filter(move |&at| plot.contains(at))
    }

    /// The source points in view, with one dot at most to each pixel.
    pub fn source_dots(&self) -> Option<Dots> {
        self.source()?;
        let (mut path, mut taken) = (Text::new(Precision::PIXELS), BTreeSet::new());
        for at in self.source_in_view().filter(|at| taken.insert((at.y as u32, at.x as u32))) {
            path.move_to(pair(at));
            path.bytes.extend_from_slice(b"h0");
        }
        let (radius, opacity) = dot_style(self.source_in_view().count());
        Some(Dots { path: path.into_string(), width: 2.0 * radius, opacity })
    }

    /// Paints the source points into RGBA rows of `width` by `height`, which cover the whole view. A browser takes
    /// far longer to draw 100,000 circles than to show one image of them.
    pub fn paint_source(&self, width: usize, height: usize) -> Vec<u8> {
        let [red, green, blue] = SOURCE_CHANNELS;
        let mut pixels = [red, green, blue, 0].repeat(width * height);
        let density = width as f64 / self.viewport.size.width;
        let (radius, opacity) = dot_style(self.source_in_view().count());
        // The edge of a dot fades out over one pixel.
        let edge = radius * density + 0.5;
        let span = |middle: f64, end: usize| {
            (middle - edge + 0.5) as usize..((middle + edge + 0.5) as usize).min(end)
        };
        for at in self.source_in_view() {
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

    /// Lays an image of this size over the present view, which then holds still. `None` takes it away.
    pub fn set_picture(&mut self, size: Option<Size>) {
        let plot = self.plot();
        self.backdrop.picture = size.filter(|size| size.min_side() > 0.0).map(|size| {
            let factor = 0.96 * (plot.width() / size.width).min(plot.height() / size.height);
            let Rect { x0, y0, x1, y1 } = Rect::from_center_size(plot.center(), size * factor);
            let [from, to] = [(x0, y0), (x1, y1)].map(|corner| self.viewport.to_plane(corner.into()));
            (size, Rect::from_points(from, to))
        });
        self.is_view_held |= self.backdrop.picture.is_some();
        self.damage.everything = true;
    }

    /// Fits the view to the curve alone, and lays the image over that, as a drawing in other units needs.
    pub fn place_picture(&mut self) {
        let size = self.backdrop.picture.take().map(|(size, _)| size);
        self.fit_view();
        self.set_picture(size);
    }

    pub fn picture_on_screen(&self) -> Option<Rect> {
        self.backdrop.picture.map(|(_, place)| self.viewport.rect_to_screen(place))
    }
}
