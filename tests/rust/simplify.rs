//! `simplify` keeps its promises on every kind of drawing, and gives the shapes that a person would expect.

use crate::drawings::*;
use crate::support::{test, *};
use std::f64::consts::TAU;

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

#[test]
fn indices_count_repeated_points_and_follow_a_ring_round() {
    let square =
        [[5.0, 0.0], [5.0, 0.0], [9.0, 0.0], [9.0, 0.0], [9.0, 9.0], [0.0, 9.0], [0.0, 0.0], [0.0, 0.0]];
    assert_eq!(checked(&square, 0.1, false).0.indices, [0, 2, 4, 5, 7]);
    assert_eq!(checked(&square[..7], 0.1, true).0.indices, [2, 4, 5, 6]);
}

#[test]
fn a_series_keeps_some_of_its_own_points_and_stays_near_the_rest() {
    for seed in 0..60 {
        let mut rng = Rng::with_seed(seed);
        let (axis, step) = ([Axis::X, Axis::Y][rng.usize(..2)], [1.0, -0.3][rng.usize(..2)]);
        let mut at = [0.0; 2];
        let points = sampled(rng.usize(2..300), |_| {
            at[axis as usize] += step * rng.usize(..4) as f64;
            at[1 - axis as usize] += rng.f64() - 0.5;
            at
        });
        let fitted = Simplifier::new().axis(axis).tolerance(0.5).fit(&points).unwrap();
        assert_eq!(fitted.options, Options::new(Method::Monotone { axis }));
        assert_eq!(fitted.points, fitted.indices.iter().map(|&i| points[i]).collect::<Vec<_>>());
        assert_eq!((fitted.indices[0], fitted.indices.last()), (0, Some(&(points.len() - 1))));
        assert!(fitted.points.len() <= points.len() / 3 + 2);
        let curve = Spline::new(&fitted.points, &fitted.options).unwrap();
        assert!(
            points.iter().all(|&point| curve.nearest(point).unwrap().distance <= 0.5 + 1e-9),
            "seed {seed}"
        );
    }
}

#[test]
fn a_series_needs_no_tolerance_whatever_its_units_but_must_be_in_order() {
    let along_x = Simplifier::new().axis(Axis::X);
    let wave = |[x, y]: P| along_x.fit(&sampled(500, |t| [x * t, y * (20.0 * t * t).sin()])).unwrap().indices;
    assert!(wave([1.0, 1.0]).len() > 10 && wave([1.0, 1.0]) == wave([2f64.powi(40), 0.125]));
    assert_eq!(along_x.fit(&[[3.0, 4.0]]).unwrap().indices, [0]);
    assert!(along_x.fit(&[]).unwrap().points.is_empty());
    let back = [[0.0, 0.0], [2.0, 0.0], [1.0, 0.0], [3.0, 0.0]];
    assert_eq!(along_x.fit(&back), Err(Error::TurnsBack { index: 2, axis: Axis::X }));
    assert_eq!(
        along_x.closed(true).fit(&ARCH).unwrap_err().to_string(),
        "closed must be false for a curve with an axis"
    );
}
