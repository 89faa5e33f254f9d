//! The whole job, from the user's points to the result, in steps that a page can spread over several frames.

use super::SimplifiedCurve;
use super::fitter::Fitter;
use super::frame::{Frame, diagonal};
use super::grid::grid;
use super::line::Polyline;
use super::pieces::{Join, Piece, curve};
use super::plan::{PlannedPart, plan};
use super::ring;
use super::run::RunFit;
use super::segment::{End, Freedom, Segment};
use crate::fit::{DEFAULT_TOLERANCE, Input};
use crate::geometry::plane::bounds_of;
use crate::maths::larger;
use std::collections::VecDeque;

/// How a polyline ends.
#[derive(Clone, Copy)]
pub(super) enum Ends {
    Closed,
    /// At its first and last points, or where it joins a curve that is drawn already.
    Open([Option<Join>; 2]),
}

/// A `simplify` that is under way.
pub(crate) struct SimplifyJob {
    /// The points of a ring are rotated to start where the fit does.
    pub(super) input: Input,
    ends: Ends,
    /// Without one, the result is the polyline.
    frame: Option<Frame>,
    pub(super) fitter: Fitter,
    parts: Vec<PlannedPart>,
    /// How many parts are done.
    done: usize,
    run: Option<RunFit>,
    /// The segments of the last part, which have yet to be checked against their neighbours.
    waiting: VecDeque<Segment>,
    segments: Vec<Segment>,
}

impl SimplifyJob {
    /// Settles the corners, the straight edges and the arcs.
    pub(super) fn new(mut input: Input, tolerance: Option<f64>, ends: Ends) -> Self {
        if matches!((ends, &input.points[..]), (Ends::Closed, [first, .., last]) if first == last) {
            input.points.pop();
            input.indices.pop();
        }
        // A polyline that carries on from a curve may start between two of the caller's points.
        let own = if matches!(ends, Ends::Open([Some(_), _])) { &input.points[1..] } else { &input.points };
        let (bounds, grid) = (bounds_of(&input.points), grid(own));
        let tolerance = tolerance.unwrap_or(larger(DEFAULT_TOLERANCE * diagonal(bounds), grid));
        let frame = Frame::new(bounds, tolerance).filter(|_| input.points.len() > 2);
        let (fitter, parts) = frame.map_or_else(Default::default, |frame| {
            let mut vertices: Vec<_> = input.points.iter().map(|&point| frame.enter(point)).collect();
            let Ends::Open([before, after]) = ends else {
                ring::turn(&mut vertices, &mut input);
                return plan(Polyline::new(vertices), None, grid / tolerance);
            };
            let line = Polyline::new(vertices);
            let ends = [(before, 0, -1.0), (after, line.lap, 1.0)].map(|(join, index, side)| {
                join.map_or(line.corner(index), |join| frame.end(join, index, side))
            });
            plan(line, Some(ends), grid / tolerance)
        });
        Self {
            input,
            ends,
            frame,
            fitter,
            parts,
            done: 0,
            run: None,
            waiting: VecDeque::new(),
            segments: Vec::new(),
        }
    }

    /// Works until it has visited about `budget` more points, and gives whether all is done. It always gets on by
    /// at least one segment.
    pub fn advance(&mut self, budget: usize) -> bool {
        self.fitter.work = 0;
        while self.fitter.work <= budget {
            self.fitter.work += 4;
            if let Some(segment) = self.waiting.pop_front() {
                self.fitter.append(segment, &mut self.segments);
            } else if let Some(run) = &mut self.run {
                if run.step(&mut self.fitter) {
                    (self.waiting, self.run) = (std::mem::take(&mut run.segments), None);
                    self.done += 1;
                }
            } else {
                match self.parts.get(self.done) {
                    None => return true,
                    Some(&PlannedPart::Open(start, end)) => {
                        self.run = Some(RunFit::between(&self.fitter, start, end))
                    }
                    Some(PlannedPart::Ring) => self.run = Some(RunFit::around(&mut self.fitter)),
                    Some(&PlannedPart::Settled(segment)) => {
                        self.waiting.push_back(segment);
                        self.done += 1;
                    }
                }
            }
        }
        false
    }

    /// The share of the work that is done, from 0 to 1.
    #[cfg(any(feature = "page", test))]
    pub fn progress(&self) -> f64 {
        let start = |part: &PlannedPart| match *part {
            PlannedPart::Settled(Segment { start, .. }) | PlannedPart::Open(start, _) => start.place,
            PlannedPart::Ring => 0.0,
        };
        let (Some(part), lap) = (self.parts.get(self.done), self.fitter.line.lap as f64) else { return 1.0 };
        let edges = (start(part) - start(&self.parts[0])).rem_euclid(lap);
        ((edges + self.run.as_ref().map_or(0.0, RunFit::progress)) / lap).clamp(0.0, 1.0)
    }

    /// Does whatever work is left, and gives the result.
    pub fn finish(mut self) -> SimplifiedCurve {
        self.complete();
        self.curve(&self.pieces())
    }

    /// Does whatever work is left.
    pub(super) fn complete(&mut self) {
        while !self.advance(1 << 30) {}
        let (Some(frame), segments) = (self.frame, &mut self.segments) else { return };
        let is_closed = matches!(self.ends, Ends::Closed);
        if is_closed && segments.len() > 2 {
            // The first segment is also a neighbour of the last.
            ring::rotate(segments, 1);
            if let Some(first) = segments.pop() {
                self.fitter.append(first, segments);
            }
        }
        // A corner on either side of a knot makes it one.
        for i in 0..segments.len() - usize::from(!is_closed) {
            let next = (i + 1) % segments.len();
            if segments[i].end.freedom == Freedom::Corner || segments[next].start.freedom == Freedom::Corner {
                (segments[i].end.freedom, segments[next].start.freedom) = (Freedom::Corner, Freedom::Corner);
            }
        }
        *segments = no_more_than_edges(std::mem::take(segments), &self.fitter.line, is_closed);
        // A single knot, or two on one spot, would be drawn as a point by most of what takes a curve.
        if let [only] = segments[..]
            && only.start.point == only.end.point
        {
            segments.clear();
            segments.extend_from_slice(&only.halves());
        }
        if is_closed {
            ring::restart(segments, frame, &self.input);
        }
    }

    /// Puts a knot near this place of an open curve, if the tolerance can be proven for both sides of it.
    pub(super) fn cut_at(&mut self, place: f64) {
        let index = self.segments.partition_point(|segment| segment.end.place <= place);
        if let Some(&segment) = self.segments.get(index)
            && self.fitter.keeps_tolerance(&segment)
            && let Some(parts) = self.fitter.cut_at(&self.fitter.proven(segment), place)
            && parts[1].start.handle > 0.0
        {
            self.segments[index] = parts[0];
            self.segments.insert(index + 1, parts[1]);
        }
    }

    /// The finished segments, in the user's units.
    pub(super) fn pieces(&self) -> Vec<Piece> {
        let (points, count) = (&self.input.points, self.input.points.len());
        if let Some(frame) = self.frame {
            return self.segments.iter().map(|segment| frame.piece(segment, points)).collect();
        }
        let (is_ring, first) = match self.ends {
            Ends::Closed => (count > 1, None),
            Ends::Open([before, _]) => (false, before.map(|join| join.point)),
        };
        let start = |i: usize| first.filter(|_| i == 0).unwrap_or(points[i]);
        (0..count.saturating_sub(usize::from(!is_ring)))
            .map(|i| Piece::straight(i, start(i), points[(i + 1) % count]))
            .collect()
    }

    pub(super) fn curve(&self, pieces: &[Piece]) -> SimplifiedCurve {
        curve(pieces, &self.input, self.ends)
    }
}

/// Gives the polyline's own edges back wherever there are fewer of them than of segments, from corner to corner.
fn no_more_than_edges(mut segments: Vec<Segment>, line: &Polyline, is_closed: bool) -> Vec<Segment> {
    let is_on_vertex = |end: &End| {
        end.freedom == Freedom::Corner
            && end.point == line.vertices[end.place as usize]
            && end.place.fract() == 0.0
    };
    if is_closed {
        let first = segments.iter().position(|segment| is_on_vertex(&segment.start));
        ring::rotate(&mut segments, first.unwrap_or(0));
    }
    let mut kept = Vec::with_capacity(segments.len());
    for section in segments.split_inclusive(|segment| is_on_vertex(&segment.end)) {
        let edges = section.iter().map(|segment| segment.end.place - segment.start.place).sum::<f64>().round()
            as usize;
        if section.len() <= edges {
            kept.extend_from_slice(section);
            continue;
        }
        let first = section[0].start.place as usize % line.lap;
        // The ends of an open curve may be those of one that is drawn already.
        let end = |i: usize| match i {
            0 if !is_closed => section[0].start,
            _ if !is_closed && i == edges => section[section.len() - 1].end,
            _ => line.corner(first + i),
        };
        (0..edges).for_each(|i| kept.push(Segment::straight(end(i), end(i + 1))));
    }
    kept
}
