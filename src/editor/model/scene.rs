//! The curve, its polyline and its curvature comb as path data in pixels, one chunk of segments at a time.

use super::{Model, Viewport};
use crate::geometry::Cubic;
use crate::geometry::plane::{pair, point};
use crate::path::number::Precision;
use crate::path::text::Text;
use crate::{PathSink, SegmentRange};
use kurbo::{CubicBez, ParamCurve, ParamCurveDeriv, Point, Rect};
use std::ops::Range;

/// Up to this many segments, each is a path of its own.
const ALL_APART: usize = 200;
const CHUNK: usize = 64;
/// Segments that stay within this many pixels of where the pen is are not drawn one by one.
const SPECK: f64 = 0.4;
/// How far outside the view a segment can still show, by its stroke or its comb.
const BLEED: f64 = 100.0;
/// In pixels: the gap between the comb's teeth, and the length that they approach but never reach.
const TOOTH_GAP: f64 = 6.0;
const MAX_TOOTH: f64 = 70.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum PathLayer {
    Comb,
    Polyline,
    Curve,
}

/// Writes segments that are in pixels, leaving out those that would not show.
pub(crate) struct PathWriter {
    text: Text,
    visible: Rect,
    /// The last point written, unless the pen is lifted.
    at: Option<Point>,
    /// The end of a straight line, not yet written, that stands in for the tiny segments since then.
    pending_line: Option<Point>,
}

impl PathWriter {
    pub fn new(viewport: &Viewport) -> Self {
        let text = Text::new(Precision::PIXELS);
        Self { text, visible: viewport.frame().inflate(BLEED, BLEED), at: None, pending_line: None }
    }

    fn shows(&self, cubic: &CubicBez) -> bool {
        let (points, Rect { x0, y0, x1, y1 }) = ([cubic.p0, cubic.p1, cubic.p2, cubic.p3], self.visible);
        let all = |is_out: &dyn Fn(&Point) -> bool| points.iter().all(is_out);
        self.visible.contains(cubic.p0)
            || !(all(&|p| p.x < x0) || all(&|p| p.x > x1) || all(&|p| p.y < y0) || all(&|p| p.y > y1))
    }

    pub fn draw(&mut self, cubic: &CubicBez) {
        if !self.shows(cubic) {
            self.flush_line();
            self.at = None;
            return;
        }
        let Some(at) = self.at else {
            self.text.move_to(pair(cubic.p0));
            return self.curve(cubic);
        };
        let is_near = |to: Point, from: Point| to.distance_squared(from) < SPECK * SPECK;
        if !(is_near(cubic.p1, cubic.p0) && is_near(cubic.p2, cubic.p0) && is_near(cubic.p3, cubic.p0)) {
            self.flush_line();
            return self.curve(cubic);
        }
        self.pending_line = Some(cubic.p3);
        if !is_near(cubic.p3, at) {
            self.flush_line();
        }
    }

    fn curve(&mut self, cubic: &CubicBez) {
        self.text.curve_to(pair(cubic.p1), pair(cubic.p2), pair(cubic.p3));
        self.at = Some(cubic.p3);
    }

    fn flush_line(&mut self) {
        if let Some(to) = self.pending_line.take() {
            self.text.line_to(pair(to));
            self.at = Some(to);
        }
    }

    /// Teeth on the outside of the bend, as long as `gain` times the curvature, and a line through their tips.
    fn comb(&mut self, cubic: &CubicBez, gain: f64) {
        let span = (cubic.p0.distance(cubic.p1) + cubic.p1.distance(cubic.p2) + cubic.p2.distance(cubic.p3))
            .min(600.0);
        if span < TOOTH_GAP || !self.shows(cubic) {
            return;
        }
        let (exact, count) = (Cubic::from(cubic), (span / TOOTH_GAP) as usize);
        let mut last_tip = None;
        for t in (0..=count).map(|i| i as f64 / count as f64) {
            // Beside a very short handle the curve barely moves, and its huge curvature is nothing one can see.
            let is_moving = cubic.deriv().eval(t).to_vec2().hypot() > span / 5.0 || (0.1..0.9).contains(&t);
            let Some(direction) = exact.direction(t).filter(|_| is_moving) else { continue };
            let (root, tangent) = (exact.position(t).planar(), direction.tangent.planar().to_vec2());
            let length = (gain * direction.signed_curvature()).clamp(-1e9, 1e9);
            let tip = root - tangent.turn_90() * (length / (1.0 + length.abs() / MAX_TOOTH));
            self.text.move_to(pair(root));
            self.text.line_to(pair(tip));
            if let Some(last) = last_tip.replace(tip) {
                self.text.line_to(pair(last));
            }
        }
    }

    pub fn finish(mut self) -> String {
        self.flush_line();
        self.text.into_string()
    }
}

impl Model {
    /// Whether a path holds many segments, as on a long curve.
    pub fn is_chunked(&self) -> bool {
        self.spline.segment_count() > ALL_APART
    }

    fn chunk_size(&self) -> usize {
        if self.is_chunked() { CHUNK } else { 1 }
    }

    pub fn chunk_count(&self, layer: PathLayer) -> usize {
        let is_shown = match layer {
            PathLayer::Comb => self.display.curvature,
            PathLayer::Polyline => self.display.polyline,
            PathLayer::Curve => true,
        };
        usize::from(is_shown) * self.spline.segment_count().div_ceil(self.chunk_size())
    }

    /// The chunks that hold a range of segments. The second part is empty unless the range wraps.
    pub fn chunks_of(&self, SegmentRange { from, to }: SegmentRange) -> [Range<usize>; 2] {
        let parts = if from <= to { [from..to, 0..0] } else { [from..self.spline.segment_count(), 0..to] };
        parts.map(|part| part.start / self.chunk_size()..part.end.div_ceil(self.chunk_size()))
    }

    /// The comb's length per unit of curvature. It follows the size of a typical segment on screen.
    pub fn comb_gain(&self) -> f64 {
        let on_screen = |knot: [f64; 2]| self.viewport.to_screen(point(knot));
        let chords = self
            .curve
            .points
            .windows(2)
            .take(1000)
            .map(|ends| on_screen(ends[0]).distance(on_screen(ends[1])));
        let count = chords.len().max(1) as f64;
        let typical = chords.sum::<f64>() / count;
        typical * (typical / 8.0).min(30.0)
    }

    pub fn chunk_path(&self, layer: PathLayer, chunk: usize, comb_gain: f64) -> String {
        let (mut pen, first) = (PathWriter::new(&self.viewport), chunk * self.chunk_size());
        self.spline.each_segment(
            first..self.spline.segment_count().min(first + self.chunk_size()),
            |_, cubic| {
                let cubic = self.viewport.cubic_to_screen(cubic);
                match layer {
                    PathLayer::Comb => pen.comb(&cubic, comb_gain),
                    PathLayer::Polyline => pen.draw(&CubicBez { p1: cubic.p0, p2: cubic.p3, ..cubic }),
                    PathLayer::Curve => pen.draw(&cubic),
                }
            },
        );
        pen.finish()
    }
}
