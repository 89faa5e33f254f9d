//! The pencil: from the pointer's path to a few knots.

use crate::editor::{Curve, Viewport, round_to};
use crate::geometry::plane::{bounds_of, pair, point};
use crate::path::number::Precision;
use crate::path::text::Text;
use crate::{PathSink, Simplifier};
use kurbo::{Point, Rect, Vec2};

/// A stroke gains a point once the pointer has moved this many pixels.
const MIN_STEP: f64 = 0.75;
/// A stroke that spans fewer pixels than this is a slip of the hand.
const MIN_STROKE: f64 = 8.0;
/// A stroke's ends meet if they are within this share of its diagonal, and within this many pixels.
const CLOSING_SHARE: f64 = 0.15;
const MAX_CLOSING_GAP: f64 = 32.0;
/// How far, in pixels, a curve may stray from the stroke. It is enough to iron out a hand's tremor.
const TOLERANCE: f64 = 3.5;

/// What the pencil drew, in the view's pixels.
#[derive(Debug, PartialEq)]
pub(crate) struct Stroke {
    pub pixels: Vec<[f64; 2]>,
    /// Whether it ended where it began. Whatever ran on past the start has been cut off.
    pub is_closed: bool,
}

/// A stroke that is still being drawn.
pub(crate) struct Sketch {
    pixels: Vec<[f64; 2]>,
}

impl Sketch {
    pub fn new(at: Point) -> Self {
        Self { pixels: vec![pair(at)] }
    }

    /// A pointer that leaves `plot` draws along its edge.
    pub fn extend(&mut self, to: Point, plot: Rect) {
        let to = Point::new(to.x.max(plot.x0).min(plot.x1), to.y.max(plot.y0).min(plot.y1));
        if self.pixels.last().is_none_or(|&last| point(last).distance(to) >= MIN_STEP) {
            self.pixels.push(pair(to));
        }
    }

    /// Path data for the stroke so far.
    pub fn path(&self) -> String {
        let mut path = Text::new(Precision::PIXELS);
        path.move_to(self.pixels[0]);
        self.pixels.iter().for_each(|&to| path.line_to(to));
        path.into_string()
    }

    /// Gives nothing for a stroke that is too small to be meant.
    pub fn finish(self) -> Option<Stroke> {
        let mut pixels = self.pixels;
        let diagonal = bounds_of(&pixels).size().to_vec2().hypot();
        if diagonal < MIN_STROKE {
            return None;
        }
        let closing = closing_point(&pixels, (CLOSING_SHARE * diagonal).min(MAX_CLOSING_GAP));
        pixels.truncate(closing.map_or(usize::MAX, |index| index + 1));
        Some(Stroke { pixels, is_closed: closing.is_some() })
    }
}

impl Stroke {
    /// A few knots along the stroke, in the units of the plane that `view` shows. A stroke that went nowhere has none.
    pub fn curve(&self, view: &Viewport) -> Option<Curve> {
        let size = bounds_of(&self.pixels).size().max_side();
        // A small stroke would lose its shape to the full tolerance.
        let tolerance = TOLERANCE.min(size / 30.0).max(1.0);
        let fit = Simplifier::new().tolerance(tolerance).closed(self.is_closed).fit(&self.pixels).ok()?;
        (size > TOLERANCE && fit.points.len() > 1)
            .then(|| from_screen(Curve { points: fit.points, options: fit.options }, view))
    }
}

/// The last point to keep of a stroke that comes back to within `gap` of its start, and either stops there or runs
/// on along its own beginning.
fn closing_point(pixels: &[[f64; 2]], gap: f64) -> Option<usize> {
    let distance = |a: usize, b: usize| point(pixels[a]).distance(point(pixels[b]));
    let mut lengths = vec![0.0];
    (1..pixels.len()).for_each(|i| lengths.push(lengths[i - 1] + distance(i - 1, i)));
    let last = pixels.len() - 1;
    let index_at = |share: f64| lengths.partition_point(|&length| length < share * lengths[last]);
    let ends_on_beginning = (0..index_at(0.25)).any(|i| distance(i, last) <= gap);
    let nearest = (index_at(0.75)..=last).min_by(|&a, &b| distance(0, a).total_cmp(&distance(0, b)))?;
    if !ends_on_beginning || distance(0, nearest) > gap || nearest < 3 {
        return None;
    }
    // Stopping a little short lets the closing line carry on the way the stroke was going, with no sideways jog.
    let room = 3.0 * distance(0, nearest).min(gap / 2.0);
    (index_at(0.75)..=nearest).rev().find(|&i| distance(0, i) >= room).or(Some(nearest))
}

/// Takes a curve in the view's pixels to the plane.
pub(super) fn from_screen(mut curve: Curve, view: &Viewport) -> Curve {
    for knot in &mut curve.points {
        *knot = view.round_to_view(pair(view.to_plane(point(*knot))));
    }
    for (_, knot) in &mut curve.options.at {
        for pin in [&mut knot.handle_in, &mut knot.handle_out].into_iter().flatten() {
            // Pins keep more digits than knots do, so that two in line stay in line.
            let offset = pair(view.offset_to_plane(Vec2::new(pin[0], pin[1])).to_point());
            *pin = [0, 1].map(|k| round_to(offset[k], view.pixel(k) / 1000.0)).to_vec();
        }
    }
    curve
}
