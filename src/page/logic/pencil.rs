//! The pencil: from the pointer's path to a few knots.

use crate::editor::{Curve, Viewport, round_to};
use crate::geometry::plane::{pair, point};
use crate::{Error, PathOptions, SimplifiedCurve, Stroke, svg_path};
use kurbo::{Point, Rect, Vec2};

/// A stroke gains a point once the pointer has moved this many pixels.
const MIN_STEP: f64 = 0.75;
/// A stroke that spans fewer pixels than this is a dot, as on an i.
const MIN_STROKE: f64 = 8.0;
/// A stroke's ends meet if they are within this share of its diagonal, and within this many pixels.
const CLOSING_SHARE: f64 = 0.15;
const MAX_CLOSING_GAP: f64 = 32.0;
/// How far, in pixels, a curve may stray from the stroke. It is enough to iron out a hand's tremor.
const TOLERANCE: f64 = 3.0;
/// A small stroke would lose its shape to that, so it gets a whole pixel of tolerance for each this many of its size.
const SIZE_PER_TOLERANCE: f64 = 30.0;

/// A stroke that is being drawn, in the view's pixels. Its ink is the fitted curve, so it stays put on release.
pub(crate) struct Sketch {
    pixels: Vec<[f64; 2]>,
    bounds: Rect,
    /// The fit, and its tolerance.
    stroke: Option<(Stroke, f64)>,
    /// How many of the pixels it has.
    fitted: usize,
}

impl Sketch {
    pub fn new(at: Point) -> Self {
        Self { pixels: vec![pair(at)], bounds: Rect::from_points(at, at), stroke: None, fitted: 0 }
    }

    /// A pointer that leaves `plot` draws along its edge.
    pub fn extend(&mut self, to: Point, plot: Rect) {
        let to = Point::new(to.x.max(plot.x0).min(plot.x1), to.y.max(plot.y0).min(plot.y1));
        if self.pixels.last().is_none_or(|&last| point(last).distance(to) >= MIN_STEP) {
            self.pixels.push(pair(to));
            self.bounds = self.bounds.union_pt(to);
        }
    }

    pub fn is_dot(&self) -> bool {
        self.bounds.size().to_vec2().hypot() < MIN_STROKE
    }

    fn tolerance(&self) -> f64 {
        (self.bounds.size().max_side() / SIZE_PER_TOLERANCE).round().clamp(1.0, TOLERANCE)
    }

    /// The curve so far. A stroke that outgrows its tolerance is fitted afresh.
    fn ink(&mut self) -> Result<&SimplifiedCurve, Error> {
        let tolerance = self.tolerance();
        let stroke = match self.stroke.take() {
            Some((stroke, old)) if old == tolerance => stroke,
            _ => {
                self.fitted = 0;
                Stroke::new(tolerance)?
            }
        };
        let (stroke, _) = self.stroke.insert((stroke, tolerance));
        for &pixel in &self.pixels[self.fitted..] {
            stroke.add(pixel)?;
            self.fitted += 1;
        }
        Ok(stroke.fit())
    }

    /// Path data for the curve so far.
    pub fn path(&mut self) -> Option<String> {
        let ink = self.ink().ok()?;
        svg_path(&ink.points, &ink.options, &PathOptions::default()).ok()
    }

    /// The curve, in the units of the plane that `view` shows. It is closed if it ended where it began, without
    /// whatever ran on past the start. A dot has one knot.
    pub fn finish(mut self, view: &Viewport) -> Option<Curve> {
        let diagonal = self.bounds.size().to_vec2().hypot();
        if self.is_dot() {
            return Some(from_screen(
                Curve { points: vec![pair(self.bounds.center())], ..Curve::default() },
                view,
            ));
        }
        let mut ink = self.ink().ok()?.clone();
        if let Some(last) = closing_point(&self.pixels, (CLOSING_SHARE * diagonal).min(MAX_CLOSING_GAP)) {
            ink = ink.closed_on(&self.pixels[..=last], self.tolerance()).ok()?;
        }
        (ink.points.len() > 1).then(|| from_screen(Curve { points: ink.points, options: ink.options }, view))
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
