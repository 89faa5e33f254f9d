//! `simplify` keeps its promises on every kind of drawing, and gives the shapes that a person would expect.

use crate::stray::{are_near, dots, walk_together};
use crate::support::{test, *};
use std::f64::consts::TAU;

fn sampled(count: usize, mut curve: impl FnMut(f64) -> P) -> Vec<P> {
    (0..count).map(|i| curve(i as f64 / (count - 1).max(1) as f64)).collect()
}

fn polar(radius: f64, angle: f64) -> P {
    [radius * angle.cos(), radius * angle.sin()]
}

/// Points about `step` apart along the edges between these vertices.
fn along(vertices: &[P], step: f64) -> Vec<P> {
    dots(vertices[0], &vertices.windows(2).map(|pair| [pair[0], pair[1]]).collect::<Vec<_>>(), step)
}

fn jittered(points: &[P], size: f64, rng: &mut Rng) -> Vec<P> {
    points.iter().map(|point| point.map(|value| value + size * (2.0 * rng.f64() - 1.0))).collect()
}

fn corners(fitted: &SimplifiedCurve) -> Vec<P> {
    (0..fitted.points.len()).filter(|&i| fitted.options.knot(i).corner).map(|i| fitted.points[i]).collect()
}

/// Simplifies, and checks every promise on the curve that the library draws from the result. Gives that too.
#[track_caller]
fn checked(points: &[P], tolerance: f64, closed: bool) -> (SimplifiedCurve, Vec<P>) {
    let fitted = Simplifier::new().tolerance(tolerance).closed(closed).fit(points).unwrap();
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
            assert!(distance(a, [-b[0], -b[1]]) < 1e-9, "the handles of knot {i} are not in line");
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
    (fitted, curve.iter().map(|dot| [0, 1].map(|k| points[0][k] + dot[k] * tolerance)).collect())
}

/// One of many kinds of drawing, about 100 across.
fn drawing(rng: &mut Rng) -> Vec<P> {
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

#[test]
fn the_promises_hold_for_every_kind_of_drawing_at_every_scale() {
    for seed in 0..600 {
        let mut rng = Rng::with_seed(seed);
        let scale = [1.0, 1e-6, 1e12, 1e-200, 1e80][rng.usize(..5)];
        let offset = [0.0, 1e4, -1e9, 1e13][rng.usize(..4)];
        let points: Vec<P> =
            drawing(&mut rng).iter().map(|point| point.map(|value| (value + offset) * scale)).collect();
        let tolerance = scale * [0.2, 0.5, 1.0, 2.0, 8.0, 500.0][rng.usize(..6)];
        println!("seed {seed}");
        checked(&points, tolerance, rng.bool());
    }
}

#[test]
fn a_line_is_one_segment_and_a_square_has_four_corners() {
    let square = [[0.0, 0.0], [100.0, 0.0], [100.0, 100.0], [0.0, 100.0], [0.0, 0.0]];
    assert_eq!(checked(&along(&square[1..3], 0.3), 1.0, false).0.points, square[1..3]);
    assert_eq!(corners(&checked(&along(&square, 1.0), 1.0, true).0), square[..4]);
    assert_eq!(checked(&along(&square, 1.0), 1.0, false).0.points, square);
}

#[test]
fn a_shaky_polygon_keeps_its_corners_wherever_it_starts() {
    let mut rng = Rng::with_seed(1);
    for sides in (3..=8).cycle().take(36) {
        let phase = rng.f64();
        let vertices = sampled(sides + 1, |t| polar(120.0, TAU * t + phase));
        let mut points = jittered(&along(&vertices, 0.5 + 2.0 * rng.f64()), 0.4, &mut rng);
        points.rotate_left(rng.usize(..100));
        let (fitted, _) = checked(&points, 1.0, true);
        assert_eq!((fitted.points.len(), corners(&fitted).len()), (sides, sides));
        assert!(
            vertices.iter().all(|&vertex| fitted.points.iter().any(|&knot| distance(knot, vertex) < 2.5))
        );
    }
}

#[test]
fn a_noisy_circle_comes_out_round_and_without_a_seam() {
    let mut rng = Rng::with_seed(2);
    for (jitter, closed) in [(0.0, true), (0.0, false), (0.2, true), (0.5, true)].into_iter().cycle().take(24)
    {
        let phase = TAU * rng.f64();
        let circle = sampled(rng.usize(300..1500), |t| polar(100.0, TAU * t + phase));
        let (fitted, curve) = checked(&jittered(&circle, jitter, &mut rng), 1.0, closed);
        assert!(fitted.points.len() <= 4 && corners(&fitted).is_empty());
        curve.iter().for_each(|dot| near(dot[0].hypot(dot[1]), 100.0, 0.3 + jitter / 2.0));
    }
}

#[test]
fn handwriting_keeps_its_cusps() {
    let arches =
        sampled(401, |t| [12.0 * (4.0 * TAU * t - (4.0 * TAU * t).sin()), 25.0 * (4.0 * TAU * t).cos()]);
    let (fitted, _) = checked(&jittered(&arches, 0.3, &mut Rng::with_seed(3)), 1.0, false);
    all_near(&corners(&fitted), &[arches[100], arches[200], arches[300]], 1.0);
}

#[test]
fn a_spiral_never_bends_the_wrong_way() {
    for turns in [1.0, 2.3, 3.7, 6.0] {
        let (fitted, curve) =
            checked(&sampled(2000, |t| polar(30.0 + 150.0 * t, TAU * turns * t)), 1.0, false);
        assert!(fitted.points.len() as f64 <= 2.5 * turns + 2.0);
        for [a, b, c] in curve.windows(3).map(|three| [three[0], three[1], three[2]]) {
            assert!((b[0] - a[0]) * (c[1] - b[1]) > (b[1] - a[1]) * (c[0] - b[0]));
        }
    }
}

#[test]
fn a_line_that_doubles_back_is_not_cut_short() {
    let turns = [[0.0, 0.0], [60.0, 0.0], [30.0, 0.0], [100.0, 0.0]];
    assert_eq!(checked(&along(&turns, 1.0), 1.0, false).0.points, turns);
}

#[test]
fn a_tiny_tolerance_gives_the_polyline_back() {
    let points = jittered(&sampled(200, |t| polar(100.0, 5.0 * t)), 1.0, &mut Rng::with_seed(4));
    for tolerance in [1e-6, 1e-11, 1e-13, 1e-300, 5e-324] {
        for closed in [false, true] {
            let fitted = Simplifier::new().tolerance(tolerance).closed(closed).fit(&points).unwrap();
            assert_eq!(fitted.points, points);
            all_near(
                &fit(&points, &fitted.options).q[..1],
                &[along(&points[..2], distance(points[0], points[1]) / 2.9)[1]],
                1e-9,
            );
        }
    }
}

#[test]
fn the_default_tolerance_follows_the_size_of_the_drawing() {
    let wave = sampled(500, |t| [400.0 * t, 150.0 * (12.0 * TAU * t * t).cos()]);
    let height = wave.iter().map(|point| 150.0 - point[1]).fold(0.0, f64::max);
    let given = Simplifier::new().tolerance(height.hypot(400.0) / 300.0);
    all_near(&Simplifier::new().fit(&wave).unwrap().points, &given.fit(&wave).unwrap().points, 1e-3);
    assert!(Simplifier::new().fit(&[]).unwrap().points.is_empty());
    assert_eq!(Simplifier::new().fit(&[[1.0, 2.0]; 5]).unwrap().points, [[1.0, 2.0]]);
}

#[test]
fn bad_input_is_refused() {
    for tolerance in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let error = Simplifier::new().tolerance(tolerance).fit(&ARCH).unwrap_err();
        assert_eq!(error.to_string(), "tolerance must be a finite number above 0");
    }
    let refusal = |value| Simplifier::new().fit(&[[0.0, 0.0], [1.0, value]]).unwrap_err();
    assert_eq!(refusal(f64::NAN), Error::Missing { index: 1 });
    assert_eq!(refusal(1e101), Error::TooLarge { index: 1 });
}

#[test]
fn a_closed_drawing_keeps_every_loop_through_its_first_point() {
    checked(&[[0.0, 0.0], [1.0, 2.0], [2.0, 0.0], [0.0, 0.0], [2.0, 0.0]], 0.5, true);
    checked(&[[0.0, 0.0], [9.0, 0.0], [0.0, 0.0], [-9.0, 0.0]], 2.0, true);
    let mut rng = Rng::with_seed(21);
    for _ in 0..200 {
        let (petals, steps, is_whole) = (rng.usize(1..7), rng.usize(3..40), rng.bool());
        let place = |i: usize| {
            let (petal, t) = ((i / steps) as f64, (i % steps) as f64 / steps as f64);
            let point = polar(100.0 * (t * TAU / 2.0).sin(), TAU * (petal + t / 2.0) / petals as f64);
            point.map(|value| if is_whole { value.round() } else { value })
        };
        let mut flower: Vec<P> = (0..petals * steps).map(place).collect();
        flower.rotate_left(if rng.bool() { 0 } else { rng.usize(..steps) });
        checked(&flower, 1.0 + 5.0 * rng.f64(), true);
    }
}
