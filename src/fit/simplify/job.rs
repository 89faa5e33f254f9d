//! The whole job, from the user's points to the result, in steps that a page can spread over several frames.

use super::corners::{Bend, judge};
use super::fitter::Fitter;
use super::frame::{Frame, Piece, knot};
use super::line::{Polyline, bends};
use super::run::RunFit;
use super::segment::Segment;
use super::skeleton::farthest;
use super::{SimplifiedCurve, Simplifier, default_tolerance};
use crate::fit::check_count;
use crate::geometry::plane::bounds_of;
use crate::knots::check_point;
use crate::knots::rounding::is_ring;
use crate::{Error, Options};
use kurbo::Vec2;

/// A `simplify` that is under way.
#[derive(Default)]
pub(crate) struct SimplifyJob {
    /// The points without repeats. Those of a ring are rotated to start where the fit does.
    source: Vec<[f64; 2]>,
    /// Where in `source` the user's first point is.
    first: usize,
    closed: bool,
    /// Without one, the result is the polyline.
    frame: Option<Frame>,
    fitter: Fitter,
    /// The vertices at which runs start and end.
    corners: Vec<usize>,
    /// How many runs are done.
    done: usize,
    run: Option<RunFit>,
    segments: Vec<Segment>,
}

impl SimplifyJob {
    /// Checks the input, and finds the corners.
    pub fn new(points: &[[f64; 2]], options: &Simplifier) -> Result<Self, Error> {
        let is_sound = options.tolerance.is_none_or(|tolerance| tolerance > 0.0 && tolerance.is_finite());
        Error::require(is_sound, "tolerance", "a finite number above 0")?;
        check_count(points)?;
        for (index, point) in points.iter().enumerate() {
            check_point(point, index)?;
        }
        let mut source = points.to_vec();
        source.dedup();
        if options.closed && source.len() > 1 && source.first() == source.last() {
            source.pop();
        }
        let tolerance = options.tolerance.unwrap_or_else(|| default_tolerance(&source));
        let frame = Frame::new(bounds_of(&source), tolerance).filter(|_| source.len() > 2);
        let mut job = Self { source, closed: options.closed, frame, ..Self::default() };
        if let Some(frame) = frame {
            let vertices = job.source.iter().map(|&point| frame.enter(point)).collect();
            if options.closed { job.plan_ring(vertices) } else { job.plan_open(vertices) }
        }
        Ok(job)
    }

    fn plan_open(&mut self, vertices: Vec<Vec2>) {
        let last = vertices.len() - 1;
        let line = Polyline::new(vertices);
        self.corners.push(0);
        let kinks = self.add_corners(&line, line.bends.len());
        self.corners.push(last);
        self.fitter = Fitter::new(line, kinks);
    }

    fn plan_ring(&mut self, mut vertices: Vec<Vec2>) {
        // The first vertex is always a bend, so the ring is turned to start at one that deserves to be.
        let lap = vertices.len();
        vertices.push(vertices[0]);
        let mut boldest = (0.0, 0);
        for three in bends(&vertices).windows(3) {
            let found = farthest(&vertices, three[0], three[2]);
            if found.0 > boldest.0 {
                boldest = found;
            }
        }
        let start = boldest.1;
        vertices[..lap].rotate_left(start);
        vertices[lap] = vertices[0];
        self.source.rotate_left(start);
        self.first = (lap - start) % lap;

        let mut line = Polyline::new(vertices);
        let count = line.bends.len();
        line.repeat();
        let mut kinks = self.add_corners(&line, count + 1);
        kinks.extend(kinks.clone().into_iter().map(|kink| kink + lap));
        self.fitter = Fitter::new(line, kinks);
        if let Some(&corner) = self.corners.first() {
            self.corners.push(corner + lap);
        } else {
            self.corners = vec![0, lap];
            self.run = Some(RunFit::around(&mut self.fitter, lap));
        }
    }

    /// Adds the corners among the first `count` bends, other than the first and the last of those. Gives the kinks.
    fn add_corners(&mut self, line: &Polyline, count: usize) -> Vec<usize> {
        let mut kinks = Vec::new();
        for three in line.bends[..count].windows(3) {
            match judge(line, [three[0], three[1], three[2]]) {
                Bend::Smooth => {}
                Bend::Kink => kinks.push(three[1]),
                Bend::Corner => self.corners.push(three[1]),
            }
        }
        kinks
    }

    /// Works until it has visited about `budget` more points, and gives whether all is done. It always gets on by
    /// at least one segment.
    pub fn advance(&mut self, budget: usize) -> bool {
        self.fitter.work = 0;
        while let Some(&[from, to]) = self.corners.get(self.done..self.done + 2) {
            if self.fitter.work > budget {
                return false;
            }
            let mut run = self.run.take().unwrap_or_else(|| RunFit::between(&self.fitter, from, to));
            self.fitter.work += 4;
            if run.step(&mut self.fitter) {
                run.finish(&self.fitter, &mut self.segments);
                self.done += 1;
            } else {
                self.run = Some(run);
            }
        }
        true
    }

    /// The share of the work that is done, from 0 to 1.
    #[cfg(any(feature = "page", test))]
    pub fn progress(&self) -> f64 {
        let [first, .., last] = self.corners[..] else { return 1.0 };
        let edges =
            (self.corners[self.done] - first) as f64 + self.run.as_ref().map_or(0.0, RunFit::progress);
        (edges / (last - first) as f64).clamp(0.0, 1.0)
    }

    /// Does whatever work is left, and gives the result.
    pub fn finish(mut self) -> SimplifiedCurve {
        while !self.advance(1 << 30) {}
        let pieces = self.pieces();
        let mut points: Vec<_> = pieces.iter().map(|piece| piece.start).collect();
        if !self.closed || pieces.is_empty() {
            points.extend(self.source.last());
        }
        let mut options = Options::default().closed(self.closed);
        if !pieces.is_empty() {
            let before =
                |i: usize| if i > 0 { pieces.get(i - 1) } else { pieces.last().filter(|_| self.closed) };
            options.at = (0..points.len()).map(|i| (i, knot(before(i), pieces.get(i)))).collect();
        }
        SimplifiedCurve { points, options }
    }

    fn pieces(&mut self) -> Vec<Piece> {
        let count = self.source.len();
        let Some(frame) = self.frame else {
            let edges = if self.closed && count > 1 { count } else { count.saturating_sub(1) };
            return (0..edges)
                .map(|i| Piece::straight(self.source[i], self.source[(i + 1) % count]))
                .collect();
        };
        // A single knot, or two on one spot, would be drawn as a point by most of what takes a curve.
        if let [only] = self.segments[..]
            && only.start.point == only.end.point
        {
            self.segments = only.halves().to_vec();
        }
        if self.closed {
            // The ring starts at its first knot from the user's first point on.
            let after_first = |i: usize| {
                let offset = self.segments[i].start.place + (count - self.first) as f64;
                offset - (offset / count as f64).floor() * count as f64
            };
            let start = (0..self.segments.len()).min_by(|&a, &b| after_first(a).total_cmp(&after_first(b)));
            self.segments.rotate_left(start.unwrap_or(0));
            self.move_last_knot_off_first(frame);
        }
        self.segments.iter().map(|segment| frame.piece(segment, &self.source)).collect()
    }

    /// If the segment that closes the curve is itself a loop, its knot would be read as only closing a ring, and the
    /// loop would not be drawn. So it is halved: twice if it passes through that knot again at its middle.
    fn move_last_knot_off_first(&mut self, frame: Frame) {
        for _ in 0..2 {
            let knots = self.segments.iter().map(|segment| frame.piece(segment, &self.source).start);
            if is_ring(knots.collect::<Vec<_>>().as_flattened(), 2)
                && let Some(last) = self.segments.pop()
            {
                self.segments.extend(last.halves());
            }
        }
    }
}
