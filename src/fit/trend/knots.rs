//! Picks a few points of the solved curve, such that the natural spline through them draws it.

use super::series::Scale;
use super::solve::{Cubic, height_at};
use super::summary::Summary;

/// Knots are added until the spline is within this share of the curve's own range.
const CLOSE_ENOUGH: f64 = 3e-4;
/// The curve is looked at in steps of at most this share of the range of x.
const LONGEST_STEP: f64 = 0.005;
/// The data's heights run from −1 to 1. Where the curve swings beyond this in a gap, the gap is bridged instead.
const WILD: f64 = 2.0;
/// The knots that a bridge takes, with the two at its ends.
const BRIDGE_KNOTS: usize = 6;

/// A point of the solved curve.
#[derive(Clone, Copy)]
struct Station {
    /// In the user's units.
    x: f64,
    height: f64,
    is_knot: bool,
    /// Whether a bridge starts here.
    is_bank: bool,
}

/// The knots for a curve, in the user's units. There are no more than `most`, which is at least 20.
pub(super) fn knots(summary: &Summary, cubics: &[Cubic], most: usize) -> Vec<[f64; 2]> {
    let scale = &summary.scale;
    let mut stations = stations(summary, cubics, most * 4 / 5 / BRIDGE_KNOTS);
    let (low, high) =
        stations.iter().fold((WILD, -WILD), |(low, high), s| (s.height.min(low), s.height.max(high)));
    let allowed = CLOSE_ENOUGH * (high - low).min(2.0) + 1e-9;
    let bridges = stations.iter().filter(|station| station.is_bank).count();
    loop {
        let indices: Vec<usize> = (0..stations.len()).filter(|&index| stations[index].is_knot).collect();
        let knots: Vec<Station> = indices.iter().map(|&index| stations[index]).collect();
        let slopes = slopes(&knots, scale);
        let misses: Vec<(f64, usize)> = (1..knots.len())
            .map(|i| worst_miss(&stations[indices[i - 1]..=indices[i]], [slopes[i - 1], slopes[i]], scale))
            .collect();
        let worst = misses.iter().fold(0.0, |worst, miss| miss.0.max(worst));
        let room = most - (BRIDGE_KNOTS - 2) * bridges - knots.len();
        if worst <= allowed || room == 0 {
            return with_bridges(&knots, &slopes, scale);
        }
        // Each round mends the segments that are nearly as bad as the worst. The last few knots go singly.
        let bad = |limit: f64| (0..misses.len()).filter(|&i| misses[i].0 >= limit).collect::<Vec<_>>();
        let nearly = bad(allowed.max(worst / 2.0));
        for i in (if 2 * nearly.len() <= room { nearly } else { bad(worst) }).into_iter().take(room) {
            stations[indices[i] + misses[i].1].is_knot = true;
        }
    }
}

/// Points all along the curve, except in gaps where it is wild. Up to this many of those get bridges. The ends and
/// the banks are knots.
fn stations(summary: &Summary, cubics: &[Cubic], mut bridges: usize) -> Vec<Station> {
    let station = |x, height| Station { x, height, is_knot: false, is_bank: false };
    let mut stations = vec![Station { is_knot: true, ..station(summary.first.x, cubics[0][2]) }];
    for (index, (interval, cubic)) in summary.intervals.iter().zip(cubics).enumerate() {
        let bank = stations.len() - 1;
        let (start, end) = (stations[bank].x, interval.end);
        let parts = 2 + (interval.width / LONGEST_STEP + 0.01) as usize;
        for part in 1..parts {
            let x = start + (end - start) * part as f64 / parts as f64;
            if x > stations[stations.len() - 1].x && x < end {
                stations.push(station(x, height_at(cubic, (x - start) / (end - start))));
            }
        }
        let is_wild = !interval.has_inner_data
            && stations[bank + 1..].iter().any(|station| station.height.abs() > WILD);
        if is_wild {
            stations.truncate(bank + 1);
        }
        let is_bridged = is_wild && bridges > 0;
        if is_bridged {
            bridges -= 1;
            (stations[bank].is_knot, stations[bank].is_bank) = (true, true);
        }
        stations.push(Station {
            is_knot: is_bridged || index + 1 == cubics.len(),
            ..station(end, height_at(cubic, 1.0))
        });
    }
    stations
}

/// The slope at each knot of the natural splines that run from one bridge to the next, by the Thomas algorithm.
fn slopes(knots: &[Station], scale: &Scale) -> Vec<f64> {
    // How tightly each knot's slope is tied to the next one's, and that times three times their secant.
    let tie = |i: usize| match knots.get(i + 1) {
        Some(next) if !knots[i].is_bank => {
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

/// How far the cubic between the first and last of these stations is from the others, and from which.
fn worst_miss(stations: &[Station], slopes: [f64; 2], scale: &Scale) -> (f64, usize) {
    let (start, end) = (stations[0], stations[stations.len() - 1]);
    let (width, rise) = (scale.width(start.x, end.x), end.height - start.height);
    let [leaving, arriving] = slopes.map(|slope| slope * width - rise);
    let mut worst = (0.0, 0);
    for (index, station) in stations.iter().enumerate().take(stations.len() - 1).skip(1) {
        let t = (station.x - start.x) / (end.x - start.x);
        let height = start.height + t * (rise + (1.0 - t) * ((1.0 - t) * leaving - t * arriving));
        let miss = (height - station.height).abs();
        if miss > worst.0 {
            worst = (miss, index);
        }
    }
    worst
}

fn with_bridges(knots: &[Station], slopes: &[f64], scale: &Scale) -> Vec<[f64; 2]> {
    let mut points = Vec::new();
    for (i, knot) in knots.iter().enumerate() {
        points.push([knot.x, scale.y(knot.height)]);
        if knot.is_bank {
            let width = scale.width(knot.x, knots[i + 1].x);
            let banks = [i, i + 1].map(|i| (knots[i].x, knots[i].height, slopes[i] * width));
            points.extend(bridge(banks).into_iter().flatten().map(|[x, height]| [x, scale.y(height)]));
        }
    }
    points
}

/// Four knots that lead a natural spline straight across a gap, and leave it as it is on both sides. Each bank is
/// an x, a height, and what its slope would rise by over the gap.
///
/// Two knots near each bank turn the curve from that slope to the bridge's. Between them and the bank the second
/// derivative is a triangle, so the two straight lines meet at the mean of the three x.
fn bridge(banks: [(f64, f64, f64); 2]) -> Option<[[f64; 2]; 4]> {
    let gap = banks[1].0 - banks[0].0;
    let [left, right] = [(banks[0], gap), (banks[1], -gap)].map(|((x, height, rise), inward)| {
        let step = inward * (0.1 / rise.abs()).min(0.2);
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
    [banks[0].0, a[0], b[0], c[0], d[0], banks[1].0].is_sorted_by(|a, b| a < b).then_some([a, b, c, d])
}
