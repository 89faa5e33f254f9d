//! Picks a few points of the solved curve, such that the natural spline through them draws it.

use super::series::UnitScale;
use super::solve::{Terms, height_at};
use super::summary::Summary;
use crate::maths::within;

/// Knots are added until the spline is within this share of the curve's own range.
pub(super) const CLOSE_ENOUGH: f64 = 3e-4;
/// The curve is looked at in steps of at most this share of the range of x.
const LONGEST_STEP: f64 = 0.005;
/// Each interval is cut into at least this many steps. A curve that is held in a range turns more sharply, at its pins.
const FREE_STEPS: usize = 2;
const HELD_STEPS: usize = 8;
/// The data's heights run from −1 to 1. Where the curve swings beyond this in a gap of x, the gap gets a *bridge*
/// instead: a straight line across it.
const MAX_OVERSHOOT: f64 = 2.0;
/// The knots that a bridge takes, with the two at its ends.
const BRIDGE_KNOTS: usize = 6;
/// The height over which the curve turns onto a bridge. Near a bound of its range it has less, down to the second.
const TURNING_ROOM: f64 = 0.1;
const LEAST_TURNING_ROOM: f64 = 1e-3;

/// A point of the solved curve, which may become a knot.
#[derive(Clone, Copy)]
struct CandidateKnot {
    /// In the user's units.
    x: f64,
    height: f64,
    is_knot: bool,
    /// Whether this is the edge of a gap that is bridged, with the gap after it.
    starts_gap: bool,
}

/// The knots for a curve, in the user's units. There are no more than `most`, which is at least 20. `range` has the
/// heights that the curve must stay between, and `is_held` is whether it took pins to keep it there.
pub(super) fn knots(
    summary: &Summary,
    cubics: &[Terms],
    most: usize,
    range: [f64; 2],
    is_held: bool,
) -> Vec<[f64; 2]> {
    let scale = &summary.scale;
    let steps = if is_held { HELD_STEPS } else { FREE_STEPS };
    let mut candidates = candidates(summary, cubics, steps, most * 4 / 5 / BRIDGE_KNOTS);
    let (low, high) = candidates
        .iter()
        .fold((MAX_OVERSHOOT, -MAX_OVERSHOOT), |(low, high), s| (s.height.min(low), s.height.max(high)));
    let allowed = CLOSE_ENOUGH * (high - low).min(2.0) + 1e-9;
    let bridges = candidates.iter().filter(|candidate| candidate.starts_gap).count();
    loop {
        let indices: Vec<usize> = (0..candidates.len()).filter(|&index| candidates[index].is_knot).collect();
        let knots: Vec<CandidateKnot> = indices.iter().map(|&index| candidates[index]).collect();
        let slopes = slopes(&knots, scale);
        let misses: Vec<(f64, usize)> = (1..knots.len())
            .map(|i| worst_miss(&candidates[indices[i - 1]..=indices[i]], [slopes[i - 1], slopes[i]], scale))
            .collect();
        let worst = misses.iter().fold(0.0, |worst, miss| miss.0.max(worst));
        let room = most - (BRIDGE_KNOTS - 2) * bridges - knots.len();
        if worst <= allowed || room == 0 {
            return with_bridges(&knots, &slopes, scale, range);
        }
        // Each round mends the segments that are nearly as bad as the worst. The last few knots go singly.
        let bad = |limit: f64| (0..misses.len()).filter(|&i| misses[i].0 >= limit).collect::<Vec<_>>();
        let nearly = bad(allowed.max(worst / 2.0));
        for i in (if 2 * nearly.len() <= room { nearly } else { bad(worst) }).into_iter().take(room) {
            candidates[indices[i] + misses[i].1].is_knot = true;
        }
    }
}

/// The x and the height of every point that could become a knot of a curve that is held in a range.
pub(super) fn heights_along(summary: &Summary, cubics: &[Terms]) -> impl Iterator<Item = [f64; 2]> + use<> {
    candidates(summary, cubics, HELD_STEPS, 0).into_iter().map(|candidate| [candidate.x, candidate.height])
}

/// Points all along the curve, except in gaps where it overshoots. Up to `bridges` of those are bridged. The curve's
/// ends and the edges of those gaps are knots.
fn candidates(summary: &Summary, cubics: &[Terms], steps: usize, mut bridges: usize) -> Vec<CandidateKnot> {
    let candidate = |x, height| CandidateKnot { x, height, is_knot: false, starts_gap: false };
    let mut candidates = vec![CandidateKnot { is_knot: true, ..candidate(summary.first.x, cubics[0][2]) }];
    for (index, (interval, cubic)) in summary.intervals.iter().zip(cubics).enumerate() {
        let gap_start = candidates.len() - 1;
        let (start, end) = (candidates[gap_start].x, interval.end);
        let parts = steps + (interval.width / LONGEST_STEP + 0.01) as usize;
        for part in 1..parts {
            let x = start + (end - start) * part as f64 / parts as f64;
            if x > candidates[candidates.len() - 1].x && x < end {
                candidates.push(candidate(x, height_at(cubic, (x - start) / (end - start))));
            }
        }
        let overshoots = !interval.has_inner_data
            && candidates[gap_start + 1..].iter().any(|candidate| candidate.height.abs() > MAX_OVERSHOOT);
        if overshoots {
            candidates.truncate(gap_start + 1);
        }
        let is_bridged = overshoots && bridges > 0;
        if is_bridged {
            bridges -= 1;
            (candidates[gap_start].is_knot, candidates[gap_start].starts_gap) = (true, true);
        }
        candidates.push(CandidateKnot {
            is_knot: is_bridged || index + 1 == cubics.len(),
            ..candidate(end, height_at(cubic, 1.0))
        });
    }
    candidates
}

/// The slope at each knot of the natural splines that run from one bridge to the next, by the Thomas algorithm.
fn slopes(knots: &[CandidateKnot], scale: &UnitScale) -> Vec<f64> {
    // A segment of width w and rise r adds 1 / w to the matrix, and 3 r / w² to the right side. A bridge adds nothing.
    let tie = |i: usize| match knots.get(i + 1) {
        Some(next) if !knots[i].starts_gap => {
            let tie = 1.0 / scale.width(knots[i].x, next.x);
            (tie, 3.0 * (next.height - knots[i].height) * tie * tie)
        }
        _ => (0.0, 0.0),
    };
    let (mut slopes, mut shares) = (Vec::new(), Vec::new());
    let (mut before, mut slope, mut share) = ((0.0, 0.0), 0.0, 0.0);
    for after in (0..knots.len()).map(tie) {
        let diagonal = (2.0 * (before.0 + after.0) - before.0 * share).max(f64::MIN_POSITIVE);
        (slope, share) = ((before.1 + after.1 - before.0 * slope) / diagonal, after.0 / diagonal);
        slopes.push(slope);
        shares.push(share);
        before = after;
    }
    for i in (1..knots.len()).rev() {
        slopes[i - 1] -= shares[i - 1] * slopes[i];
    }
    slopes
}

/// How far the cubic between the first and last of these candidates is from the others, and from which.
fn worst_miss(candidates: &[CandidateKnot], slopes: [f64; 2], scale: &UnitScale) -> (f64, usize) {
    let (start, end) = (candidates[0], candidates[candidates.len() - 1]);
    let (width, rise) = (scale.width(start.x, end.x), end.height - start.height);
    let [leaving, arriving] = slopes.map(|slope| slope * width - rise);
    let mut worst = (0.0, 0);
    for (index, candidate) in candidates.iter().enumerate().take(candidates.len() - 1).skip(1) {
        let t = (candidate.x - start.x) / (end.x - start.x);
        let height = start.height + t * (rise + (1.0 - t) * ((1.0 - t) * leaving - t * arriving));
        let miss = (height - candidate.height).abs();
        if miss > worst.0 {
            worst = (miss, index);
        }
    }
    worst
}

fn with_bridges(
    knots: &[CandidateKnot],
    slopes: &[f64],
    scale: &UnitScale,
    range: [f64; 2],
) -> Vec<[f64; 2]> {
    let mut points = Vec::new();
    for (i, knot) in knots.iter().enumerate() {
        points.push([knot.x, scale.y(knot.height)]);
        if knot.starts_gap {
            let width = scale.width(knot.x, knots[i + 1].x);
            let edges = [i, i + 1].map(|i| (knots[i].x, knots[i].height, slopes[i] * width));
            points.extend(bridge(edges, range).into_iter().flatten().map(|[x, height]| [x, scale.y(height)]));
        }
    }
    points
}

/// Four knots that lead a natural spline straight across a gap, and leave it as it is on both sides. Each edge of
/// the gap is an x, a height, and what its slope would rise by over the gap.
///
/// Two knots near each edge turn the curve from that slope to the bridge's. Between them and the edge the second
/// derivative is a triangle, so the two straight lines meet at the mean of the three x.
fn bridge(edges: [(f64, f64, f64); 2], [low, high]: [f64; 2]) -> Option<[[f64; 2]; 4]> {
    let gap = edges[1].0 - edges[0].0;
    let [left, right] = [(edges[0], gap), (edges[1], -gap)].map(|((x, height, rise), inward)| {
        let to_bound = if rise * inward > 0.0 { high - height } else { height - low };
        let step = inward * (within(to_bound, LEAST_TURNING_ROOM, TURNING_ROOM) / rise.abs()).min(0.2);
        let xs = [x + step, x + 2.0 * step];
        let [near, far] = xs.map(|inner| (inner - x) / gap);
        (xs, near, far, height, rise)
    });
    let meeting = |(_, near, far, height, rise): ([f64; 2], f64, f64, f64, f64)| {
        ((near + far) / 3.0, height + rise * (near + far) / 3.0)
    };
    let (from, to) = (meeting(left), meeting(right));
    let across = (to.1 - from.1) / (1.0 + to.0 - from.0);
    let [[a, b], [d, c]] = [(left, from), (right, to)].map(|((xs, near, far, height, rise), meeting)| {
        let turned = (across - rise) * near * near / (3.0 * far);
        [[xs[0], height + rise * near + turned], [xs[1], meeting.1 + across * (far - meeting.0)]]
    });
    // Far from the origin, there may be no room between the numbers for these.
    [edges[0].0, a[0], b[0], c[0], d[0], edges[1].0].is_sorted_by(|a, b| a < b).then_some([a, b, c, d])
}
