//! Drawings for `simplify`, and the check of its promises.

use crate::stray::{are_near, dots, walk_together};
use crate::support::*;
use std::f64::consts::TAU;

pub fn sampled(count: usize, mut curve: impl FnMut(f64) -> P) -> Vec<P> {
    (0..count).map(|i| curve(i as f64 / (count - 1).max(1) as f64)).collect()
}

pub fn polar(radius: f64, angle: f64) -> P {
    [radius * angle.cos(), radius * angle.sin()]
}

/// Points about `step` apart along the edges between these vertices.
pub fn along(vertices: &[P], step: f64) -> Vec<P> {
    dots(vertices[0], &vertices.windows(2).map(|pair| [pair[0], pair[1]]).collect::<Vec<_>>(), step)
}

pub fn jittered(points: &[P], size: f64, rng: &mut Rng) -> Vec<P> {
    points.iter().map(|point| point.map(|value| value + size * (2.0 * rng.f64() - 1.0))).collect()
}

pub fn corners(fitted: &SimplifiedCurve) -> Vec<P> {
    (0..fitted.points.len()).filter(|&i| fitted.options.knot(i).corner).map(|i| fitted.points[i]).collect()
}

/// Simplifies, and checks every promise on the curve that the library draws from the result. Gives that too.
#[track_caller]
pub fn checked(points: &[P], tolerance: f64, closed: bool) -> (SimplifiedCurve, Vec<P>) {
    let fitted = Simplifier::new().tolerance(tolerance).closed(closed).fit(points).unwrap();
    let curve = check(points, tolerance, &fitted);
    (fitted, curve)
}

/// Checks every promise of a fit, and gives dots along its curve.
#[track_caller]
pub fn check(points: &[P], tolerance: f64, fitted: &SimplifiedCurve) -> Vec<P> {
    let closed = fitted.options.closed;
    let (knots, ControlPoints { q, r, .. }) = (&fitted.points, fit(&fitted.points, &fitted.options));
    let mut line = points.to_vec();
    if closed {
        line.push(points[0]);
    } else {
        assert_eq!((knots.first(), knots.last()), (points.first(), points.last()), "the ends are exact");
    }
    line.dedup();
    assert!(q.len() < line.len(), "{} segments for {} edges", q.len(), line.len() - 1);

    for (i, knot) in (0..knots.len()).map(|i| (i, fitted.options.knot(i))).filter(|_| !q.is_empty()) {
        assert_eq!(knot.handle_in.is_some(), closed || i > 0);
        assert_eq!(knot.handle_out.is_some(), closed || i + 1 < knots.len());
        if let (Some(a), Some(b), false) = (knot.handle_in, knot.handle_out, knot.corner) {
            let [a, b] = [a, b].map(|h| [h[0] / h[0].hypot(h[1]), h[1] / h[0].hypot(h[1])]);
            assert!(
                distance(a, [-b[0], -b[1]]) < 1e-9,
                "the handles of knot {i} are not in line: {:?}",
                fitted.options.knot(i)
            );
        }
    }

    let local = |point: P| [0, 1].map(|k| (point[k] - points[0][k]) / tolerance);
    let cubics: Vec<_> =
        (0..q.len()).map(|i| [knots[i], q[i], r[i], knots[(i + 1) % knots.len()]].map(local)).collect();
    let line: Vec<P> = line.into_iter().map(local).collect();
    let (curve, polyline) = (dots(local(knots[0]), &cubics, 0.2), along(&line, 0.2));
    assert!(are_near(&curve, &line, 1.0), "the curve strays from the polyline");
    assert!(are_near(&polyline, &curve, 1.0), "the polyline strays from the curve");
    // Hopping from dot to dot adds a little to the distance. A ring's two walks start in different places.
    assert!(closed || walk_together(&curve, &polyline, 1.15), "the curve is out of order");

    let longest_edge = line.windows(2).map(|edge| distance(edge[0], edge[1])).fold(0.0, f64::max);
    assert!(fitted.indices.len() == knots.len() && fitted.indices.is_sorted(), "{:?}", fitted.indices);
    for (&knot, &index) in knots.iter().zip(&fitted.indices) {
        assert!(
            distance(local(knot), local(points[index])) <= 1.0 + longest_edge,
            "point {index} is not near its knot"
        );
    }
    curve.iter().map(|dot| [0, 1].map(|k| points[0][k] + dot[k] * tolerance)).collect()
}

/// One of many kinds of drawing, about 100 across.
pub fn drawing(rng: &mut Rng) -> Vec<P> {
    let count = [rng.usize(1..5), rng.usize(5..30), rng.usize(30..300)][rng.usize(..6).min(2)];
    let [a, b, c] = [(); 3].map(|()| 1.0 + 20.0 * rng.f64());
    let mut at = [0.0; 2];
    let plain = match rng.usize(..9) {
        0 => sampled(count, |t| [50.0 * (a * t).sin(), 50.0 * (b * t + c).sin()]),
        1 => sampled(count, |t| polar(50.0 * t, 2.0 * a * t)),
        2 => sampled(count, |t| polar(2.0 * a, TAU * t)),
        3 => sampled(count, |t| [50.0 * (a * t).sin() + b * t, 0.0]),
        4 => sampled(count, |t| [100.0 * t, if rng.usize(..20) == 0 { a * b / 4.0 } else { 0.0 }]),
        5 => along(&jittered(&vec![at; count.min(7)], 50.0, rng), a / 2.0),
        6 => sampled(count, |t| [10.0 * (a * t - (a * t).sin()), b * (a * t).cos()]),
        7 => jittered(&vec![at; count.min(40)], a, rng),
        _ => sampled(count, |_| {
            at = jittered(&[at], a / 4.0, rng)[0];
            at
        }),
    };
    match rng.usize(..5) {
        0 => jittered(&plain, 2.0 * rng.f64(), rng),
        1 => plain.iter().map(|point| point.map(f64::round)).collect(),
        2 => plain.iter().flat_map(|&point| vec![point; rng.usize(1..4)]).collect(),
        _ => plain,
    }
}
