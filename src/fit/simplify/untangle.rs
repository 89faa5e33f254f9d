//! Undoes the loops that two neighbours can make where the polyline has only a narrow spike.

use super::fitter::Fitter;
use super::run::RunFit;
use super::segment::{End, Freedom, Segment};
use kurbo::Vec2;

/// The edges into which a segment is flattened.
const STEPS: usize = 24;
/// The most vertices that are looked at to tell whether the polyline has a loop too.
const MOST_VERTICES: usize = 128;
/// The shares of the usual slack with which a tangled pair is fitted again, until it comes apart.
const TIGHTER: [f64; 4] = [0.5, 0.25, 0.1, 0.02];
/// A sliver of a loop is better than more segments than this.
const MOST_SEGMENTS: usize = 10;

fn cross(a: &[Vec2], b: &[Vec2]) -> bool {
    // The margin keeps rounding from making two edges cross that only touch.
    let straddles =
        |a: &[Vec2], b: &[Vec2]| (a[1] - a[0]).cross(b[0] - a[0]) * (a[1] - a[0]).cross(b[1] - a[0]) < -1e-18;
    straddles(a, b) && straddles(b, a)
}

fn touches(point: Vec2, edge: &[Vec2]) -> bool {
    let [back, ahead] = [edge[0] - point, edge[1] - point];
    back.cross(ahead).abs() < 1e-9 && back.dot(ahead) <= 0.0
}

/// Whether a segment crosses the one that follows it.
fn are_tangled(first: &Segment, second: &Segment) -> bool {
    // Both are flattened outwards from their knot, most finely beside it, where the loop may be tiny.
    let [back, ahead] = [(first, 1.0, -1.0), (second, 0.0, 1.0)].map(|(segment, from, side)| {
        let cubic = segment.cubic();
        let mut points = [Vec2::ZERO; STEPS + 1];
        for (i, point) in points.iter_mut().enumerate().skip(1) {
            *point = cubic.at(from + side * (i as f64 / STEPS as f64).powi(2)).0 - second.start.point;
        }
        points
    });
    back.windows(2).any(|a| ahead.windows(2).any(|b| cross(a, b)))
}

impl Fitter {
    /// Whether the polyline crosses or retraces itself between two places.
    fn has_loop(&mut self, from: f64, to: f64) -> bool {
        let vertices = &self.line.vertices[from as usize..=to.ceil() as usize];
        let count = vertices.len().min(MOST_VERTICES);
        let few: Vec<_> = (0..count).map(|i| vertices[i * vertices.len() / count]).collect();
        self.work += few.len() * few.len() / 16;
        few.windows(2)
            .enumerate()
            .any(|(i, a)| few[i + 1..].windows(2).skip(1).any(|b| touches(a[1], b) || cross(a, b)))
    }

    /// Adds a segment to those before it. If it tangles with the last, the two are replaced by some that do not.
    pub fn append(&mut self, segment: Segment, segments: &mut Vec<Segment>) {
        self.work += STEPS * STEPS / 8;
        let Some(&last) = segments.last().filter(|last| are_tangled(last, &segment)) else {
            return segments.push(segment);
        };
        // On a ring, the two may be on different laps.
        let lap = self.line.lap as f64;
        let last = last.shifted(if last.start.place >= lap { -lap } else { 0.0 });
        let next = segment.shifted(lap * ((last.end.place - segment.start.place) / lap).round());
        if self.has_loop(last.start.place, next.end.place) {
            return segments.push(segment);
        }
        let kept = segments.len() - 1;
        let untangled = TIGHTER.into_iter().find_map(|share| {
            self.leniency = share;
            let mut tried: Vec<_> = segments[kept.saturating_sub(1)..kept].to_vec();
            if last.end.freedom == Freedom::Corner || next.start.freedom == Freedom::Corner {
                self.refit(last.start, last.end.with(Freedom::Corner), &mut tried);
                self.refit(next.start.with(Freedom::Corner), next.end, &mut tried);
            } else {
                self.refit(last.start, next.end, &mut tried);
            }
            let is_apart =
                tried.len() <= MOST_SEGMENTS && tried.windows(2).all(|pair| !are_tangled(&pair[0], &pair[1]));
            is_apart.then_some(tried)
        });
        self.leniency = 1.0;
        match untangled {
            Some(tried) => {
                segments.truncate(kept.saturating_sub(1));
                segments.extend_from_slice(&tried);
            }
            None => segments.push(segment),
        }
    }

    fn refit(&mut self, start: End, end: End, segments: &mut Vec<Segment>) {
        let mut run = RunFit::between(self, start, end);
        while !run.step(self) {}
        run.segments.iter().for_each(|&segment| segments.push(segment));
    }
}
