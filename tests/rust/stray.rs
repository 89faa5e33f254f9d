//! How far a curve and a polyline are from each other, by brute force. This shares nothing with `simplify`'s proof.

use crate::support::*;

fn between(a: P, b: P, t: f64) -> P {
    [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t]
}

fn gap(a: P, b: P) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

/// Points no more than `step` apart along Béziers of any degree, by de Casteljau's construction.
pub fn dots<const N: usize>(start: P, beziers: &[[P; N]], step: f64) -> Vec<P> {
    let mut dots = vec![start];
    for controls in beziers {
        let longest = controls.windows(2).map(|pair| gap(pair[0], pair[1])).fold(0.0, f64::max);
        let parts = (longest * (N - 1) as f64 / step).ceil() as usize;
        dots.extend((1..=parts).map(|part| {
            let mut points = *controls;
            for count in (1..N).rev() {
                (0..count)
                    .for_each(|i| points[i] = between(points[i], points[i + 1], part as f64 / parts as f64));
            }
            points[0]
        }));
    }
    dots
}

/// Whether every one of `points` is within `limit` of the polyline `line`.
pub fn are_near(points: &[P], line: &[P], limit: f64) -> bool {
    let is_near = |point: P, index: usize| {
        let (a, b) = (line[index], line[(index + 1).min(line.len() - 1)]);
        let along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
        gap(point, between(a, b, (along / gap(a, b).powi(2).max(1e-300)).clamp(0.0, 1.0))) <= limit
    };
    // The search starts at the edge that served the last point.
    let mut start = 0;
    points.iter().all(|&point| {
        let found = (start..line.len()).chain(0..start).find(|&index| is_near(point, index));
        found.inspect(|&index| start = index).is_some()
    })
}

/// Whether two walkers can hop along these lists from end to end, never going back, and stay within `limit` of each
/// other. This is the discrete Fréchet distance of Eiter and Mannila.
pub fn walk_together(ours: &[P], theirs: &[P], limit: f64) -> bool {
    let mut reached = vec![0];
    for &point in ours {
        let mut next: Vec<usize> = Vec::new();
        for &from in &reached {
            let first = next.last().map_or(from, |&last| from.max(last + 1));
            let is_near = |&index: &usize| index < theirs.len() && gap(point, theirs[index]) <= limit;
            let start = (first..=from + 1).find(is_near);
            next.extend(start.into_iter().flat_map(|start| (start..).take_while(is_near)));
        }
        reached = next;
    }
    reached.last() == Some(&(theirs.len() - 1))
}
