//! The curve, or part of it, as a path or a polyline.

use super::Spline;
use crate::geometry::segment::{self, Unit, pair};
use crate::path::number::Precision;
use crate::path::text::Text;
use crate::solve::Source;
use crate::{Error, MAX_POINTS, PathSink};
use kurbo::{BezPath, CubicBez, ParamCurve, PathEl, Point};

/// The most halvings spent closing in on a cusp.
const MAX_DEPTH: u32 = 24;

impl Spline {
    /// SVG path data for the whole curve, with `digits` decimals or else full precision.
    pub fn svg_path(&self, digits: Option<u8>) -> Result<String, Error> {
        self.svg_path_between(0.0, f64::INFINITY, digits)
    }

    /// SVG path data for the part between two parameters, with its shape unchanged.
    ///
    /// Both are clamped to the curve. On a closed curve, a `from` after `to` wraps round through the first knot.
    pub fn svg_path_between(&self, from: f64, to: f64, digits: Option<u8>) -> Result<String, Error> {
        let mut text = Text::new(Precision::new(digits)?);
        self.trace(&mut text, from, to)?;
        Ok(text.into_string())
    }

    /// The whole curve, for kurbo and the libraries built on it.
    pub fn bez_path(&self) -> BezPath {
        let mut path = BezPath::new();
        self.trace(&mut path, 0.0, f64::INFINITY).expect("the parameters are in order");
        path
    }

    pub(crate) fn trace(&self, sink: &mut impl PathSink, from: f64, to: f64) -> Result<(), Error> {
        Error::require(!from.is_nan() && !to.is_nan(), "from and to", "numbers")?;
        let (count, closed) = (self.segment_count() as f64, self.options.closed);
        let (from, to) = (from.clamp(0.0, count), to.clamp(0.0, count));
        Error::require(from <= to || closed, "from", "at most to, unless the curve is closed")?;
        if self.layout.points == 0 {
            return Ok(());
        }
        let start = self.at(from)?;
        sink.move_to([start.x, start.y]);
        let is_whole = to - from == count;
        if is_whole && count == 1.0 && !self.has_pins() {
            sink.line_to(self.point(1));
            return Ok(());
        }
        for [from, to] in if from <= to { [[from, to], [0.0; 2]] } else { [[from, count], [0.0, to]] } {
            self.each_segment(
                from as usize..if from < to { to.ceil() as usize } else { 0 },
                |index, cubic| {
                    let (t0, t1) = ((from - index as f64).max(0.0), (to - index as f64).min(1.0));
                    let part = if t1 - t0 == 1.0 { *cubic } else { part(cubic, t0, t1) };
                    sink.curve_to(pair(part.p1), pair(part.p2), pair(part.p3));
                },
            );
        }
        if (is_whole && closed) || from == to || from - to == count {
            sink.close();
        }
        Ok(())
    }

    fn has_pins(&self) -> bool {
        let mut settings = Vec::new();
        self.copy_settings(0..self.layout.points, &mut settings);
        settings.iter().any(|(_, knot)| knot.is_pinned())
    }

    /// A polyline within `tolerance` of the curve. It passes exactly through every knot.
    pub fn flatten(&self, tolerance: f64) -> Result<Vec<[f64; 2]>, Error> {
        Error::require(tolerance > 0.0 && tolerance.is_finite(), "tolerance", "a finite number above 0")?;
        let segments = 0..self.segment_count();
        // Wang's bound on the pieces needed, taken first so that a tiny tolerance fails at once.
        let mut estimate = 0.0;
        self.each_segment(segments.clone(), |_, CubicBez { p0, p1, p2, p3 }| {
            let bend = segment::norm((*p2 - *p1) - (*p1 - *p0)).max(segment::norm((*p3 - *p2) - (*p2 - *p1)));
            estimate += (0.75 * bend / tolerance).sqrt();
        });
        let allowed = "larger: this one needs over 5,000,000 points";
        Error::require(estimate <= MAX_POINTS as f64, "tolerance", allowed)?;

        let mut polyline = vec![self.point(0); self.layout.points.min(1)];
        self.each_segment(segments, |_, cubic| {
            let unit = Unit::new(cubic);
            let tolerance = (tolerance / unit.scale).clamp(1e-14, 1e3);
            flatten(&unit.cubic, tolerance, 0, &mut |at| {
                polyline.push(pair(unit.origin + at.to_vec2() * unit.scale))
            });
            polyline.pop();
            polyline.push(pair(cubic.p3));
        });
        Ok(polyline)
    }
}

fn part(cubic: &CubicBez, t0: f64, t1: f64) -> CubicBez {
    CubicBez { p3: segment::position(cubic, t1), ..cubic.subsegment(t0..t1) }
}

/// Gives the vertices after the first. kurbo measures error across the curve only, so it cuts off the tip of a
/// hairpin; it gets pieces whose control points all lie ahead of one another.
fn flatten(cubic: &CubicBez, tolerance: f64, depth: u32, vertex: &mut impl FnMut(Point)) {
    let CubicBez { p0, p1, p2, p3 } = *cubic;
    let chord = p3 - p0;
    if depth == MAX_DEPTH || [p1, p2, p3].iter().all(|at| at.distance(p0) <= tolerance / 2.0) {
        return vertex(p3);
    }
    if [p1 - p0, p2 - p1, p3 - p2].iter().any(|leg| leg.dot(chord) < leg.cross(chord).abs() / 2.0) || p3 == p0
    {
        let (first, second) = cubic.subdivide();
        flatten(&first, tolerance, depth + 1, vertex);
        return flatten(&second, tolerance, depth + 1, vertex);
    }
    // kurbo's tolerance is an estimate, which real segments exceed by a fraction.
    kurbo::flatten([PathEl::MoveTo(p0), PathEl::CurveTo(p1, p2, p3)], tolerance / 2.0, |element| {
        if let PathEl::LineTo(at) = element {
            vertex(at);
        }
    });
}
