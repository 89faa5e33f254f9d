//! The curve, or part of it, as a path or a polyline.

use super::RawSpline;
use crate::geometry::plane::pair;
use crate::geometry::{Cubic, Vector};
use crate::{Error, MAX_POINTS, PathSink};
use kurbo::{CubicBez, ParamCurve};
use std::ops::Range;

impl RawSpline {
    pub(super) fn require_planar(&self, name: &'static str) -> Result<(), Error> {
        Error::require(
            self.dimensions() == 2,
            name,
            "2-D, but this spline is 3-D: make one from only x and y",
        )
    }

    /// Sends the part of a planar curve between two parameters to `sink`.
    pub fn trace(&self, sink: &mut dyn PathSink, from: f64, to: f64) -> Result<(), Error> {
        self.require_planar("the points for svgPath")?;
        Error::require(!from.is_nan() && !to.is_nan(), "from and to", "numbers")?;
        let (count, closed) = (self.segment_count() as f64, self.layout.closed);
        let (from, to) = (from.clamp(0.0, count), to.clamp(0.0, count));
        Error::require(from <= to || closed, "from", "at most to, unless the curve is closed")?;
        if self.layout.points == 0 {
            return Ok(());
        }
        if !self.layout.splits || closed {
            self.trace_run(sink, 0..self.segment_count(), from, to);
            return Ok(());
        }
        // One more knot on each side shows whether a run ends where the part does.
        for knots in self.runs((from as usize).saturating_sub(1)..self.layout.points.min(to as usize + 3)) {
            let segments = knots.start..knots.end - 1;
            let (start, end) = (from.max(segments.start as f64), to.min(segments.end as f64));
            if start < end || (start == end && (from == to || segments.is_empty())) {
                self.trace_run(sink, segments, start, end);
            }
        }
        Ok(())
    }

    /// Traces the part of one run between two parameters that are inside it.
    fn trace_run(&self, sink: &mut dyn PathSink, run: Range<usize>, from: f64, to: f64) {
        let Ok(start) = self.at(from) else { return };
        sink.move_to([start.x, start.y]);
        let count = run.len() as f64;
        let is_whole = to - from == count;
        if is_whole && run.len() == 1 && !self.has_pins(run.start..run.end + 1) {
            return sink.line_to(pair(self.point(run.end).planar()));
        }
        for [from, to] in if from <= to { [[from, to], [0.0; 2]] } else { [[from, count], [0.0, to]] } {
            let segments = from as usize..if from < to { to.ceil() as usize } else { 0 };
            self.each_segment(segments, &mut |index, cubic| {
                let (t0, t1) = (from - index as f64, to - index as f64);
                let part = if t0 <= 0.0 && t1 >= 1.0 {
                    cubic.planar()
                } else {
                    part(cubic, t0.max(0.0), t1.min(1.0))
                };
                sink.curve_to(pair(part.p1), pair(part.p2), pair(part.p3));
            });
        }
        if (is_whole && self.layout.closed) || from == to || from - to == count {
            sink.close();
        }
    }

    fn has_pins(&self, knots: Range<usize>) -> bool {
        let mut settings = Vec::new();
        self.copy_settings(knots, &mut settings);
        settings.iter().any(|(_, knot)| knot.is_pinned())
    }

    /// The coordinates of a polyline within `tolerance` of the curve, with a missing point between its runs.
    pub fn flatten(&self, tolerance: f64) -> Result<Vec<f64>, Error> {
        Error::require(tolerance > 0.0 && tolerance.is_finite(), "tolerance", "a finite number above 0")?;
        let segments = 0..self.segment_count();
        // The vertices are counted roughly first, so that a tiny tolerance fails at once.
        let mut estimate = 0.0;
        self.each_segment(segments.clone(), &mut |_, cubic| {
            estimate += if cubic.is_gap() { 0.0 } else { cubic.steps_within(tolerance) };
        });
        let allowed = "larger: this one needs over 5,000,000 points";
        Error::require(estimate <= MAX_POINTS as f64, "tolerance", allowed)?;

        let mut polyline = Vec::new();
        if self.is_present(0) {
            self.push(self.point(0), &mut polyline);
        }
        self.each_segment(segments, &mut |_, cubic| {
            if !cubic.is_gap() {
                cubic.flatten(tolerance, &mut |vertex| self.push(vertex, &mut polyline));
            } else if !cubic.0[3].is_missing() {
                if !polyline.is_empty() {
                    self.push(Vector::splat(f64::NAN), &mut polyline);
                }
                self.push(cubic.0[3], &mut polyline);
            }
        });
        Ok(polyline)
    }
}

fn part(cubic: &Cubic, t0: f64, t1: f64) -> CubicBez {
    CubicBez { p3: cubic.position(t1).planar(), ..cubic.planar().subsegment(t0..t1) }
}
