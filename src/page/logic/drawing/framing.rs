//! A drawing's layout and frame, and the widths of line that suit them.

use super::style::{CHART_WIDTH, MAX_SIZE};
use super::{Drawing, StyledCurve};
use crate::editor::{Curve, round_to};
use crate::page::logic::coordinates::Layout;
use crate::page::logic::pins::scaled;
use kurbo::{Point, Rect, Size};
use std::rc::Rc;

/// A curve of more knots than this gets a line of half the width, so that its detail shows.
const MANY_KNOTS: usize = 200;
/// The frame that a chart or a map is first given. At twice the size, it fills a slide.
const SLIDE: Size = Size::new(960.0, 540.0);
/// The frame that an empty drawing is first given.
const EMPTY_FRAME: Size = Size::new(800.0, 400.0);
/// A stretched wave keeps this share of the frame's height clear above it, and as much below.
const WAVE_MARGIN: f64 = 0.15;

/// About a pixel, for something of this size that is shown 800 across. It is a power of two.
pub(crate) fn unit(size: f64) -> f64 {
    if size > 0.0 { (size / 800.0).log2().round().exp2().clamp(1e-300, 1e90) } else { 1.0 }
}

pub(crate) fn is_sound_frame(frame: Rect) -> bool {
    frame.size().min_side() >= 1.0 / MAX_SIZE
        && [frame.x0, frame.y0, frame.x1, frame.y1].iter().all(|edge| edge.abs() <= MAX_SIZE)
}

impl Drawing {
    /// The width to begin with, for a curve of this many knots.
    pub fn usual_width(&self, knots: usize) -> f64 {
        let width = match self.coordinates.layout {
            Layout::Drawing => {
                let width = 5.0
                    * unit(self.frame.or_else(|| self.bounds()).map_or(0.0, |area| area.size().max_side()));
                round_to(width, width / 10.0)
            }
            _ => CHART_WIDTH,
        };
        if knots > MANY_KNOTS { width / 2.0 } else { width }
    }

    fn longest(&self) -> usize {
        self.curves.iter().map(|curve| curve.curve.points.len()).max().unwrap_or(0)
    }

    /// Whether no line has been given a width of its own.
    pub fn has_usual_widths(&self) -> bool {
        let usual = self.usual_width(self.longest());
        self.curves.iter().all(|curve| curve.style.width == usual)
    }

    /// Gives every line its usual width.
    pub fn reset_widths(&mut self) {
        let width = self.usual_width(self.longest());
        for curve in self.curves.iter_mut().filter(|curve| curve.style.width > 0.0) {
            Rc::make_mut(curve).style.width = width;
        }
    }

    /// Widths and the frame are in other units in the layout `Drawing`, so they start afresh on the way in or out.
    pub fn set_layout(&mut self, layout: Layout) {
        let changes_units = (self.coordinates.layout == Layout::Drawing) != (layout == Layout::Drawing);
        let bounds = self.source_bounds().or_else(|| self.bounds()).unwrap_or_default();
        self.coordinates = self.coordinates.laid_out(layout, bounds);
        if changes_units {
            (self.frame, self.shown.axes) = (None, layout != Layout::Drawing);
            self.reset_widths();
        }
    }

    /// The frame to offer in place of a `fitted` one. It starts at the origin if the drawing lies near there.
    pub fn first_frame(&self, fitted: Rect) -> Rect {
        match fitted {
            _ if !self.is_plain() => SLIDE.to_rect(),
            _ if self.knot_count() == 0 => EMPTY_FRAME.to_rect(),
            Rect { x0, y0, x1, y1 } if (0.0..x1 / 2.0).contains(&x0) && (0.0..y1 / 2.0).contains(&y0) => {
                Rect::new(0.0, 0.0, x1 + x0, y1 + y0)
            }
            _ => fitted,
        }
    }

    /// The size that a chart or a map of a given size is laid out at. One that is larger than a slide is laid out
    /// smaller and then enlarged, so that its text stays in proportion.
    pub fn layout_size(&self) -> Option<Size> {
        let size = self.frame.filter(|_| !self.is_plain())?.size();
        Some(size / (size.width / SLIDE.width).min(size.height / SLIDE.height).max(1.0))
    }

    /// Scales all the curves together to fill a plain drawing's frame, which moves to the origin. Waves reach its
    /// sides, and leave room above and below.
    pub fn stretch_to_frame(&mut self) {
        let Some((frame, from)) = self.frame.zip(self.bounds()) else { return };
        let frame = frame.with_origin(Point::ZERO);
        let half_line = self.curves.iter().map(|curve| curve.style.width / 2.0).fold(0.0, f64::max);
        let to = match self.curves.iter().all(|curve| StyledCurve::runs_along_x(curve)) {
            true => frame.inflate(0.0, -WAVE_MARGIN * frame.height()),
            false => frame.inset(-half_line.min(frame.size().min_side() / 4.0)),
        };
        let ratios = [to.width() / from.width(), to.height() / from.height()];
        let factors = ratios.map(|ratio| if ratio.is_finite() { ratio } else { 1.0 });
        let shift =
            [to.center().x - from.center().x * factors[0], to.center().y - from.center().y * factors[1]];
        let grain = frame.size().min_side() / 1000.0;
        for index in 0..self.curves.len() {
            let mut curve = scaled(Curve::clone(&self.curves[index].curve), factors);
            curve
                .points
                .iter_mut()
                .for_each(|knot| *knot = [0, 1].map(|k| round_to(knot[k] + shift[k], grain)));
            self.set_knots(index, curve);
        }
        self.frame = Some(frame);
    }
}
