//! Fits segments to given stretches of the polyline, and proves them.

use super::line::Polyline;
use super::refine::{bring_near, guess};
use super::samples::Samples;
use super::segment::{End, Freedom, Segment};
use super::verify::Verifier;
use crate::geometry::plane::Unit;
use kurbo::Vec2;

/// The landmarks that a fit looks at, at first and after repeated failures of its proof.
const FEWEST_LANDMARKS: usize = 20;
const MOST_LANDMARKS: usize = 320;

/// The tolerance is a bound, not a budget. A segment is typically within this share of it, plus this much for the root
/// of its travel: the same miss shows less as a lump on a longer one.
const CLEAN_SLACK: [f64; 2] = [0.1, 0.01];
/// The input's noise adds to that, in squares. The samples are at the noise's peaks, so they miss by more than it.
const SLACK_PER_NOISE: f64 = 1.25;

#[derive(Default)]
pub(super) struct Fitter {
    pub line: Polyline,
    /// How far the polyline typically is from the shape that it stands for.
    pub noise: f64,
    /// Whether more points will follow the last.
    pub is_growing: bool,
    /// The share of the usual slack that a fit may use.
    pub leniency: f64,
    /// Those of the latest fit: one list for each of its segments.
    pub samples: [Samples; 2],
    pub verifier: Verifier,
    /// Places at which earlier proofs failed, in order. Fits look at these too.
    suspects: Vec<f64>,
    /// How many proofs have failed since `forget`.
    failures: u32,
    /// The most travel that a search looks at. It closes in while proofs keep failing on stretches whose samples fit,
    /// since each short segment would otherwise cost a pass over all that lies ahead.
    pub horizon: f64,
    /// The number of points visited so far, which is a measure of time.
    pub work: usize,
}

impl Fitter {
    pub fn new(line: Polyline, noise: f64) -> Self {
        Self { line, noise, leniency: 1.0, horizon: f64::INFINITY, ..Self::default() }
    }

    /// Starts afresh on another part of the polyline.
    pub fn forget(&mut self) {
        self.suspects.clear();
        self.failures = 0;
    }

    /// An end at `place` that a fit may move and turn.
    pub fn free_end(&self, place: f64) -> End {
        End::corner(place, self.line.point(place)).with(Freedom::Free)
    }

    pub fn travel(&self, from: &End, to: &End) -> f64 {
        self.line.travel(to.place) - self.line.travel(from.place)
    }

    /// Fits one segment or two joined ones, from scratch. Gives whether all of their samples are near enough.
    pub fn fit(&mut self, segments: &mut [Segment]) -> bool {
        let most = MOST_LANDMARKS.min(FEWEST_LANDMARKS << self.failures.min(8));
        let mut count = 0;
        for (segment, samples) in segments.iter_mut().zip(&mut self.samples) {
            samples.take_landmarks(&self.line, segment.start.place, segment.end.place, most, &self.suspects);
            guess(segment, samples);
            count += samples.list.len();
        }
        align(segments);
        let travel =
            self.travel(&segments[0].start, &segments[segments.len() - 1].end) / segments.len() as f64;
        let slack =
            Vec2::new(CLEAN_SLACK[0] + CLEAN_SLACK[1] * travel.abs().sqrt(), SLACK_PER_NOISE * self.noise)
                .length();
        let (is_near, steps) = bring_near(segments, &mut self.samples, self.leniency * slack);
        self.work += 2 * count * steps;
        is_near && self.are_fair(segments)
    }

    /// Whether the segments of the latest fit have no pinch and no loop.
    pub fn are_fair(&self, segments: &[Segment]) -> bool {
        segments.iter().zip(&self.samples).all(|(segment, samples)| segment.cubic().is_fair(samples.travel()))
    }

    /// Whether the segments of the latest fit keep the tolerance everywhere. If not, later fits will know where.
    pub fn prove(&mut self, segments: &[Segment]) -> bool {
        for (segment, samples) in segments.iter().zip(&self.samples) {
            let holds = self.verifier.verify(&self.line, segment, samples);
            self.work += self.verifier.matches.len();
            if !holds {
                self.failures += 1;
                for &fault in &self.verifier.faults {
                    let index = self.suspects.partition_point(|&suspect| suspect < fault);
                    if self.suspects.get(index) != Some(&fault) {
                        self.suspects.insert(index, fault);
                    }
                }
                return false;
            }
        }
        true
    }

    /// Fits and proves, with a few more tries for as long as it is only the proof that fails.
    pub fn fit_and_prove<const N: usize>(&mut self, ends: [Segment; N]) -> Option<[Segment; N]> {
        for _ in 0..3 {
            let mut segments = ends;
            if !self.fit(&mut segments) {
                break;
            }
            if self.prove(&segments) {
                return Some(segments);
            }
        }
        None
    }

    /// Whether a segment that was made without a fit keeps the tolerance.
    pub fn keeps_tolerance(&mut self, segment: &Segment) -> bool {
        let samples = &mut self.samples[0];
        samples.take_evenly(&self.line, segment.start.place, segment.end.place, 12);
        (0..3).for_each(|_| samples.project(&segment.cubic()));
        self.verifier.verify(&self.line, segment, samples)
    }
}

/// Gives the joint of two segments one direction, halfway between those of its sides.
pub(super) fn align(segments: &mut [Segment]) {
    if let [first, second] = segments {
        let direction = (first.end.direction + second.start.direction).unit();
        (first.end.direction, second.start.direction) = (direction, direction);
    }
}
