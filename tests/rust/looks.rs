//! `simplify` draws what the input plainly is. `tests/api/simplify-scorecard.test.js` measures that over many shapes.

use crate::drawings::*;
use crate::support::{test, *};
use std::f64::consts::TAU;

/// A box with round corners, turned by `angle` about its middle. Its points are about 2 apart.
fn rounded_box([width, height]: P, radius: f64, angle: f64) -> Vec<P> {
    let arcs =
        [[1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]].into_iter().zip(0..).flat_map(|([x, y], i)| {
            sampled(radius as usize, move |t| {
                let [dx, dy] = polar(radius, (f64::from(i) + t) * TAU / 4.0);
                [x * (width / 2.0 - radius) + dx, y * (height / 2.0 - radius) + dy]
            })
        });
    let mut outline: Vec<_> = arcs.map(|[x, y]| polar(x.hypot(y), y.atan2(x) + angle)).collect();
    outline.push(outline[0]);
    along(&outline, 2.0)
}

/// The lengths of the segments that are exactly straight.
fn straight_lengths(fitted: &SimplifiedCurve) -> Vec<f64> {
    let (knots, ControlPoints { q, r, .. }) = (&fitted.points, fit(&fitted.points, &fitted.options));
    let ends = (0..q.len()).map(|i| (knots[i], [q[i], r[i]], knots[(i + 1) % knots.len()]));
    let is_on =
        |a: P, b: P, [x, y]: P| ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])).abs() < 1e-7;
    ends.filter(|&(a, controls, b)| controls.iter().all(|&at| is_on(a, b, at)))
        .map(|(a, _, b)| distance(a, b))
        .collect()
}

fn crosses_itself(dots: &[P]) -> bool {
    let side = |edge: &[P], [x, y]: P| {
        (edge[1][0] - edge[0][0]) * (y - edge[0][1]) - (edge[1][1] - edge[0][1]) * (x - edge[0][0])
    };
    let straddles = |a: &[P], b: &[P]| side(a, b[0]) * side(a, b[1]) < -1e-18;
    dots.windows(2)
        .enumerate()
        .any(|(i, a)| dots[i + 1..].windows(2).any(|b| straddles(a, b) && straddles(b, a)))
}

#[test]
fn a_pill_and_a_box_are_lines_and_arcs_at_any_angle() {
    for angle in (0..12).map(|i| 0.37 * f64::from(i)) {
        for (size, radius, knots, sides) in [
            ([180.0, 60.0], 30.0, 6, &[120.0; 2][..]),
            ([200.0, 100.0], 12.0, 8, &[76.0, 76.0, 176.0, 176.0]),
        ] {
            let (fitted, curve) = checked(&rounded_box(size, radius, angle), 2.0, true);
            assert_eq!((fitted.points.len(), corners(&fitted).len()), (knots, 0));
            let mut lengths = straight_lengths(&fitted);
            lengths.sort_by(f64::total_cmp);
            assert_eq!(lengths.len(), sides.len());
            lengths.iter().zip(sides).for_each(|(&found, &side)| near(found, side, 0.2));
            for [x, y] in curve.iter().map(|[x, y]| polar(x.hypot(*y), y.atan2(*x) - angle)) {
                let [dx, dy] =
                    [(x, size[0]), (y, size[1])].map(|(at, side)| (at.abs() - side / 2.0 + radius).max(0.0));
                near(dx.hypot(dy), radius, 0.05);
            }
        }
    }
}

#[test]
fn a_small_ellipse_is_no_lemon() {
    for start in (0..8).map(f64::from) {
        let ellipse = sampled(60, |t| [20.0 * (TAU * t + start).cos(), 10.0 * (TAU * t + start).sin()]);
        let (fitted, curve) = checked(&ellipse, 3.0, true);
        assert!(corners(&fitted).is_empty());
        curve.iter().for_each(|[x, y]| near((x / 20.0).hypot(y / 10.0), 1.0, 0.02));
    }
}

#[test]
fn small_handwriting_keeps_round_loops() {
    let loops = sampled(300, |t| [100.0 * t + 7.0 * (5.0 * TAU * t).sin(), 11.5 * (5.0 * TAU * t).cos()]);
    let (fitted, curve) = checked(&loops, 2.0, false);
    assert!(corners(&fitted).is_empty());
    // The input's tightest radius is 1.1.
    for three in curve.windows(3) {
        let heading = |i: usize| (three[i + 1][1] - three[i][1]).atan2(three[i + 1][0] - three[i][0]);
        let turn = (heading(1) - heading(0) + TAU / 2.0).rem_euclid(TAU) - TAU / 2.0;
        assert!(distance(three[0], three[2]) / 2.0 > 0.5 * turn.abs());
    }
}

#[test]
fn a_narrow_spike_gets_no_loop() {
    let spike = [[1.0, 4.0], [11.0, 11.0], [12.0, 18.0], [13.0, 12.0], [30.0, 11.0]];
    assert!(!crosses_itself(&checked(&spike, 2.0, false).1));
    let mut rng = Rng::with_seed(7);
    for round in 0..150 {
        // The flanks wobble by most of the tolerance, but x always rises, so the polyline never crosses itself.
        let (height, width) = (5.0 + 20.0 * rng.f64(), 1.0 + 3.0 * rng.f64());
        let mut x = 0.0;
        let spike = sampled(21, |t| {
            let rise = (1.0 - 3.0 * (t - 0.5).abs()).max(0.0);
            x += if rise > 0.0 { width / 7.0 * rng.f64() } else { 3.0 };
            [x, height * rise + 0.5 * rng.f64()]
        });
        assert!(!crosses_itself(&checked(&spike, 1.0, false).1), "round {round}");
    }
}

#[test]
fn the_default_tolerance_is_no_finer_than_the_grid() {
    for cell in [1.0, 0.5, 0.1, 8.0] {
        let circle = sampled(250, |t| polar(40.0, TAU * t).map(|value| cell * value.round()));
        let fitted = Simplifier::new().closed(true).fit(&circle).unwrap();
        assert_eq!(fitted.points.len(), 4);
        check(&circle, cell, &fitted).iter().for_each(|[x, y]| near(x.hypot(*y) / cell, 40.0, 0.15));
    }
    let laid_out = [[0.0, 0.0], [30.0, 0.0], [30.0, 1.0], [60.0, 1.0], [60.0, 40.0]];
    assert_eq!(Simplifier::new().fit(&laid_out).unwrap().points, laid_out);
}

#[test]
fn wiggles_well_within_the_tolerance_leave_no_knots() {
    let mut rng = Rng::with_seed(8);
    let line = along(&[[0.0, 0.0], [300.0, 0.0]], 0.5);
    let zigzag: Vec<P> = line.iter().zip(0..).map(|(&[x, _], i)| [x, 0.5 * f64::from(i % 2)]).collect();
    let notched = [[0.0, 0.0], [100.0, 0.0], [100.0, 0.3], [101.0, 0.3], [101.0, 0.0], [300.0, 0.0]];
    for points in [&jittered(&line, 0.3, &mut rng)[..], &jittered(&line, 0.003, &mut rng), &zigzag, &notched]
    {
        assert_eq!(straight_lengths(&checked(points, 1.0, false).0).len(), 1);
        assert_eq!(checked(points, 1.0, false).0.points.len(), 2);
    }
}
