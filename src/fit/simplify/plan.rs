//! Settles what the input plainly is: its corners, its straight edges and its arcs. The rest is left to the search.

use super::corners::{corners_and_noise, merged};
use super::edges::{edges, hidden_corners};
use super::fitter::Fitter;
use super::line::Polyline;
use super::noise::Roughness;
use super::segment::{End, Freedom, Segment};
use crate::geometry::plane::Unit;

/// Two straight edges that meet at no corner each leave this much travel for the curve between them.
const ELBOW_ROOM: f64 = 0.5;
/// In less travel than this, a curve could not lead from a drawn one into a straight edge without a jog.
const JOIN_ROOM: f64 = 4.0;
/// An arc may take over this share of a straight edge, so that some is left between two arcs.
const MOST_SLIDE: f64 = 0.45;

#[derive(Clone, Copy)]
pub(super) enum PlannedPart {
    /// A straight edge, or a piece of an arc.
    Settled(Segment),
    /// A stretch between two ends, for the search to fit.
    Open(End, End),
    /// All of a ring that has no corner and no straight edge.
    Ring,
}

/// The parts of a polyline in order, and a fitter for those that are open. `ends` are those of an open curve.
/// A ring has none, and its last vertex repeats its first. `grid` is what the input was rounded to.
pub(super) fn plan(mut line: Polyline, ends: Option<[End; 2]>, grid: f64) -> (Fitter, Vec<PlannedPart>) {
    let (lap, is_ring) = (line.lap, ends.is_none());
    let roughness = Roughness::of(&line, grid);
    if is_ring {
        line.repeat();
    }
    let (mut corners, noise) = corners_and_noise(&line, lap + usize::from(is_ring), &roughness);
    if !roughness.is_slight() {
        corners = merged(&corners, &hidden_corners(&line, &corners, noise));
    }
    let mut fitter = Fitter::new(line, noise);
    let (mut start, last, between) = match (ends, &corners[..]) {
        (Some([start, last]), between) => (start, last, between),
        (None, [first, between @ ..]) => {
            (fitter.line.corner(*first), fitter.line.corner(first + lap), between)
        }
        (None, []) => {
            let parts = fitter.plan_smooth_ring();
            return (fitter, parts);
        }
    };

    let mut anchors = vec![Segment { start, end: start }];
    for i in 0..=between.len() {
        let end = between.get(i).map_or(last, |&corner| fitter.line.corner(corner));
        fitter.add_lines([start, end], &mut anchors);
        anchors.push(Segment { start: end, end });
        start = end;
    }
    let parts = fitter.connect(&mut anchors);
    (fitter, parts)
}

impl Fitter {
    /// No straight edge runs across the first vertex of a ring, which is its boldest bend.
    fn plan_smooth_ring(&mut self) -> Vec<PlannedPart> {
        let lap = self.line.lap;
        if let Some(circle) = self.circle() {
            return circle.iter().copied().map(PlannedPart::Settled).collect();
        }
        let mut lines = Vec::new();
        self.add_lines([0, lap].map(|index| self.free_end(index as f64)), &mut lines);
        let Some(&first) = lines.first() else { return vec![PlannedPart::Ring] };
        // The first line comes again a lap later, and is drawn there once the arcs at both of its ends are known.
        lines.push(first.shifted(lap as f64));
        let mut parts = self.connect(&mut lines);
        let whole = Segment { start: lines[lines.len() - 1].start, end: lines[0].shifted(lap as f64).end };
        parts.remove(0);
        parts.push(PlannedPart::Settled(whole.evened()));
        parts
    }

    /// Adds a straight segment for each edge between two ends, if it keeps the tolerance.
    fn add_lines(&mut self, ends: [End; 2], lines: &mut Vec<Segment>) {
        let edges = edges(&self.line, ends.map(|end| end.place as usize), self.noise);
        for (i, edge) in edges.iter().enumerate() {
            let line = &self.line;
            let is_near_join = |end: End, place: f64| {
                end.freedom == Freedom::Joined
                    && (line.travel(place) - line.travel(end.place)).abs() < JOIN_ROOM
            };
            if is_near_join(ends[0], edge.from) || is_near_join(ends[1], edge.to) {
                continue;
            }
            // Each end stays on its corner, or else keeps clear of the next edge or end.
            let stop = |place: f64, end: End, neighbour: Option<f64>, side: f64| {
                if end.place == place && end.freedom == Freedom::Corner {
                    return (place, Some(end));
                }
                let limit = neighbour
                    .map_or(line.travel(end.place), |other| (line.travel(place) + line.travel(other)) / 2.0);
                (line.place(limit + side * ELBOW_ROOM, edge.from, edge.to), None)
            };
            let (from, first) = stop(edge.from, ends[0], edges[..i].last().map(|before| before.to), 1.0);
            let (to, last) = stop(edge.to, ends[1], edges.get(i + 1).map(|after| after.from), -1.0);
            let segment = edge.segment(line, [from, to], [first, last]);
            if to > from && segment.start.handle > 0.0 && self.keeps_tolerance(&segment) {
                lines.push(segment);
            }
        }
    }

    /// Every anchor but the last, and what lies between them. An anchor is a line, or only an end.
    fn connect(&mut self, anchors: &mut [Segment]) -> Vec<PlannedPart> {
        let mut parts = Vec::new();
        for i in 1..anchors.len() {
            let mut pair = [anchors[i - 1], anchors[i]];
            let (start, end) = (pair[0].end, pair[1].start);
            let arc = if end.place > start.place { self.arc_between(&mut pair) } else { Some(Vec::new()) };
            [anchors[i - 1], anchors[i]] = pair;
            if pair[0].end.place > pair[0].start.place {
                parts.push(PlannedPart::Settled(pair[0]));
            }
            match arc {
                Some(cubics) => cubics.iter().for_each(|&cubic| parts.push(PlannedPart::Settled(cubic))),
                None => parts.push(PlannedPart::Open(start, end)),
            }
        }
        parts
    }

    /// The cubics of an arc from one anchor to the next, if there is one. Lines are moved to end where it does.
    fn arc_between(&mut self, pair: &mut [Segment; 2]) -> Option<Vec<Segment>> {
        let [before, after] = *pair;
        // The end of a drawn curve cannot slide to meet an arc.
        if pair
            .iter()
            .any(|anchor| anchor.start.place == anchor.end.place && anchor.end.freedom == Freedom::Joined)
        {
            return None;
        }
        let room = [(before, 1.0 - MOST_SLIDE), (after, MOST_SLIDE)]
            .map(|(line, share)| self.line.place_between(line.start.place, line.end.place, share));
        let cubics = self.arc(before.end, after.start, room)?;
        let moved = [
            Segment { end: cubics[0].start, ..before },
            Segment { start: cubics[cubics.len() - 1].end, ..after },
        ];
        let moved = moved.map(Segment::evened);
        for (line, end) in moved.iter().zip([before.end, after.start]) {
            let runs_forward = (line.end.point - line.start.point).unit().dot(end.direction) > 0.0;
            if end.freedom == Freedom::Joined && !(runs_forward && self.keeps_tolerance(line)) {
                return None;
            }
        }
        *pair = moved;
        Some(cubics)
    }
}
