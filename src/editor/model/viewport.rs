//! Between the curve's units and pixels.
//!
//! The SVG is drawn in pixels, so strokes and knots keep their size, and coordinates too large or too close for a
//! browser's single-precision paths are no trouble.

use kurbo::{CubicBez, Insets, Point, Rect, Size, Vec2};

/// Pixels beyond this are pulled in. It is far off screen, and within what a browser can draw.
const FAR: f64 = 1e7;
/// How far the view can zoom from where it was fitted.
const ZOOM: std::ops::RangeInclusive<f64> = 0.05..=50_000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub size: Size,
    /// A point of the curve's plane, and its offset in pixels from the middle of the view.
    anchor: Point,
    offset: Vec2,
    /// Pixels per unit on each axis.
    scale: [f64; 2],
    zoom: f64,
}

impl Viewport {
    pub fn new(size: Size) -> Self {
        Self { size, anchor: Point::ZERO, offset: Vec2::ZERO, scale: [1.0; 2], zoom: 1.0 }
    }

    pub fn frame(&self) -> Rect {
        self.size.to_rect()
    }

    /// Centres `content` inside the padding, as large as it fits. If it `stretches`, on each axis by itself.
    pub fn fit(&mut self, content: Rect, padding: Insets, stretches: bool) {
        // In a small view the padding gives way, so that the curve keeps at least half of each side.
        let share = (self.size.height / 2.0 / padding.y_value())
            .min(self.size.width / 2.0 / padding.x_value())
            .min(1.0);
        let room = self.frame()
            - Insets::new(padding.x0 * share, padding.y0 * share, padding.x1 * share, padding.y1 * share);
        let [x, y] = [room.width() / content.width(), room.height() / content.height()];
        self.scale = match x.min(y) {
            _ if stretches && x.is_finite() && y.is_finite() => [x, y],
            scale if scale.is_finite() => [scale; 2],
            _ => [1.0; 2],
        };
        (self.anchor, self.offset, self.zoom) =
            (content.center(), room.center() - self.frame().center(), 1.0);
    }

    pub fn steer(&mut self, shift: Vec2, factor: f64, about: Point) {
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
        let from_anchor = at - self.frame().center() - self.offset;
        self.anchor + Vec2::new(from_anchor.x / self.scale[0], from_anchor.y / self.scale[1])
    }

    /// The length of a pixel on axis `k`.
    pub fn pixel(&self, k: usize) -> f64 {
        1.0 / self.scale[k]
    }

    /// Drops the digits that are finer than a tenth of a pixel, so that edited points read well.
    pub fn tidy(&self, point: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|k| round_to(point[k], self.pixel(k) / 10.0))
    }

    /// A round distance on axis `k`, of one to two and a half pixels.
    pub fn nudge(&self, k: usize) -> f64 {
        let (pixel, mut step) = (self.pixel(k), 1.0);
        let power = 10f64.powi(exponent(pixel));
        for larger in [2.0, 5.0, 10.0] {
            if step * power < 0.99 * pixel {
                step = larger;
            }
        }
        step * power
    }
}

/// Of the largest power of ten that is at most `size`.
fn exponent(size: f64) -> i32 {
    size.log10().floor().clamp(-300.0, 300.0) as i32
}

/// Rounds to the largest power of ten that is at most `grain`.
pub(crate) fn round_to(value: f64, grain: f64) -> f64 {
    let exponent = exponent(grain);
    let power = 10f64.powi(exponent.abs());
    let rounded =
        if exponent < 0 { (value * power).round() / power } else { (value / power).round() * power };
    if (rounded - value).abs() <= grain { rounded + 0.0 } else { value }
}
