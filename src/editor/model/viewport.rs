//! Between the curve's units and pixels.
//!
//! The SVG is drawn in pixels, so strokes and knots keep their size, and coordinates too large or too close for a
//! browser's single-precision paths are no trouble.

use super::decimal::{round_step, round_to, scaled};
use crate::calendar::largest_unit;
use kurbo::{CubicBez, Insets, Point, Rect, Size, Vec2};

/// Pixels beyond this are pulled in. It is far off screen, and within what a browser can draw.
const FAR: f64 = 1e7;
/// How far the view can zoom from where it was fitted.
const ZOOM: std::ops::RangeInclusive<f64> = 0.05..=50_000.0;

/// The words of the element's `scale` attribute.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Scale {
    pub y_up: bool,
    /// Each axis fills the view.
    pub stretch: bool,
    /// x is milliseconds since 1970.
    pub dates: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub size: Size,
    /// A point of the curve's plane, and its offset in pixels from the middle of the view.
    anchor: Point,
    offset: Vec2,
    /// Pixels per unit on each axis. That of y is negative when y runs up.
    scale: [f64; 2],
    zoom: f64,
    has_dates: bool,
}

impl Viewport {
    pub fn new(size: Size) -> Self {
        Self { size, anchor: Point::ZERO, offset: Vec2::ZERO, scale: [1.0; 2], zoom: 1.0, has_dates: false }
    }

    pub fn frame(&self) -> Rect {
        self.size.to_rect()
    }

    /// Centres `content` inside the padding of `area`, as large as it fits.
    ///
    /// `aspect` is the length on screen of a unit of x over that of a unit of y. Without one, each axis is fitted
    /// by itself.
    pub fn fit(&mut self, content: Rect, area: Rect, padding: Insets, aspect: Option<f64>, scale: Scale) {
        // In a small view the padding gives way, so that the curve keeps at least half of each side.
        let share =
            (area.height() / 2.0 / padding.y_value()).min(area.width() / 2.0 / padding.x_value()).min(1.0);
        let room = area
            - Insets::new(padding.x0 * share, padding.y0 * share, padding.x1 * share, padding.y1 * share);
        let [x, y] = [room.width() / content.width(), room.height() / content.height()];
        let ratio = aspect.unwrap_or(1.0);
        let [x, y] = match (x / ratio).min(y) {
            _ if aspect.is_none() && x.is_finite() && y.is_finite() => [x, y],
            both if both.is_finite() => [both * ratio, both],
            _ => [ratio, 1.0],
        };
        (self.scale, self.has_dates) = ([x, if scale.y_up { -y } else { y }], scale.dates);
        (self.anchor, self.offset, self.zoom) =
            (content.center(), room.center() - self.frame().center(), 1.0);
    }

    /// The same view, in pixels of which `factor` make one of these.
    pub fn scaled(self, factor: f64) -> Self {
        let scale = [self.scale[0] * factor, self.scale[1] * factor];
        Self { size: self.size * factor, offset: self.offset * factor, scale, ..self }
    }

    pub fn pan_and_zoom(&mut self, shift: Vec2, factor: f64, about: Point) {
        let zoom = (self.zoom * factor).clamp(*ZOOM.start(), *ZOOM.end());
        (self.anchor, self.offset) = (self.to_plane(about - shift), about - self.frame().center());
        self.scale = self.scale.map(|scale| scale * (zoom / self.zoom));
        self.zoom = zoom;
    }

    pub fn to_screen(self, at: Point) -> Point {
        let middle = self.frame().center() + self.offset;
        let (x, y) = ((at.x - self.anchor.x) * self.scale[0], (at.y - self.anchor.y) * self.scale[1]);
        Point::new(middle.x + x.clamp(-FAR, FAR), middle.y + y.clamp(-FAR, FAR))
    }

    pub fn rect_to_screen(&self, rect: Rect) -> Rect {
        Rect::from_points(self.to_screen(rect.origin()), self.to_screen(Point::new(rect.x1, rect.y1)))
    }

    pub fn cubic_to_screen(&self, cubic: &CubicBez) -> CubicBez {
        let on_screen = |at| self.to_screen(at);
        CubicBez::new(on_screen(cubic.p0), on_screen(cubic.p1), on_screen(cubic.p2), on_screen(cubic.p3))
    }

    pub fn to_plane(self, at: Point) -> Point {
        self.anchor + self.offset_to_plane(at - self.frame().center() - self.offset)
    }

    pub fn offset_to_plane(&self, offset: Vec2) -> Vec2 {
        Vec2::new(offset.x / self.scale[0], offset.y / self.scale[1])
    }

    pub fn offset_to_screen(&self, offset: &[f64]) -> Vec2 {
        Vec2::new(offset[0] * self.scale[0], offset[1] * self.scale[1])
    }

    /// The length of a pixel on axis `k`.
    pub fn pixel(&self, k: usize) -> f64 {
        1.0 / self.scale[k].abs()
    }

    /// 1 if the coordinate on axis `k` grows to the right or downwards, and otherwise −1.
    pub fn direction(&self, k: usize) -> f64 {
        self.scale[k].signum()
    }

    /// On an axis of dates, the largest unit of time that is no longer than a pixel.
    fn time_unit(&self, k: usize) -> Option<f64> {
        largest_unit(|unit| k == 0 && self.has_dates && unit <= self.pixel(0))
    }

    /// Drops the digits that are finer than a tenth of a pixel, so that edited points read well. A date becomes a
    /// whole day, hour, minute or second.
    pub fn round_to_view(&self, point: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|k| match self.time_unit(k) {
            Some(unit) => (point[k] / unit).round() * unit + 0.0,
            None => round_to(point[k], self.pixel(k) / 10.0),
        })
    }

    /// A round distance on axis `k`, of one to two and a half pixels.
    pub fn nudge(&self, k: usize) -> f64 {
        let unit = self.time_unit(k).unwrap_or(1.0);
        let (factor, exponent) = round_step(0.99 * self.pixel(k) / unit);
        scaled(factor, exponent) * unit
    }
}
