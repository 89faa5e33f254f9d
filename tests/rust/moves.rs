//! Moving a knot gives what a fresh fit would, and says what it changed.

use crate::support::{test, *};

#[test]
fn thousands_of_moves_equal_a_fresh_fit_and_change_only_their_range() {
    let mut rng = Rng::with_seed(40);
    for plain in every_kind() {
        for (count, moves) in [(2, 20), (5, 100), (66, 100), (700, 400)] {
            let mut points = scatter(&mut rng, count, &plain);
            let options = with_settings(&mut rng, plain.clone(), count, 90);
            let mut spline = Spline::new(&points, &options).unwrap();
            for round in 0..moves {
                let index =
                    if round % 7 == 0 { [0, count - 1][rng.usize(0..2)] } else { rng.usize(0..count) };
                let mut to = random_point(&mut rng);
                if let Some(axis) = options.method.axis() {
                    to[axis as usize] = points[index][axis as usize];
                } else if round % 5 == 0 {
                    to = points[(index + 1) % count];
                }
                points[index] = to;
                let before = spline.control_points();
                let SegmentRange { from, to } = spline.move_knot(index, to).unwrap();
                let after = spline.control_points();
                let is_kept =
                    |i: &usize| if from <= to { !(from..to).contains(i) } else { (to..from).contains(i) };
                assert!(
                    (0..after.q.len())
                        .filter(is_kept)
                        .all(|i| (before.q[i], before.r[i]) == (after.q[i], after.r[i]))
                );
                if round % 50 == 19 {
                    let fresh = Spline::new(&points, &options).unwrap();
                    same_curve(&after, &fresh.control_points(), 1e-9);
                    near(spline.length(), fresh.length(), 1e-9 * fresh.length());
                    near(spline.bounds().area(), fresh.bounds().area(), 1e-6);
                }
            }
            assert_eq!(spline.points(), points);
            same_curve(&spline.control_points(), &fit(&points, &options), 1e-9);
        }
    }
}

#[test]
fn a_move_changes_a_small_window_which_wraps_on_a_loop() {
    let points = scatter(&mut Rng::with_seed(41), 5000, &Options::default());
    let moved = |options: Options, index| {
        Spline::new(&points, &options).unwrap().move_knot(index, [1.0, 2.0]).unwrap()
    };
    assert_eq!(moved(Options::new(Method::CATMULL_ROM), 100), SegmentRange { from: 98, to: 102 });
    assert_eq!(moved(Options::new(Method::SPENCER).closed(true), 0), SegmentRange { from: 4998, to: 2 });
    let SegmentRange { from, to } = moved(Options::default(), 100);
    assert!(from >= 68 && to <= 132);
}

#[test]
fn a_knot_that_comes_back_from_far_away_leaves_no_trace() {
    for options in
        [Options::default(), Options::default().closed(true), Options::new(Method::Natural { alpha: 0.5 })]
    {
        let points = scatter(&mut Rng::with_seed(42), 900, &options);
        let mut far = points.clone();
        far[400] = [1e100, -1e30];
        let mut spline = Spline::new(&far, &options).unwrap();
        spline.move_knot(400, points[400]).unwrap();
        same_curve(&spline.control_points(), &fit(&points, &options), 1e-9);
    }
}

#[test]
fn a_refused_move_changes_nothing() {
    let mut spline = Spline::new(&ARCH, &Options::new(Method::MONOTONE)).unwrap();
    let before = spline.svg_path(None);
    for (index, to) in
        [(3, [0.0, 0.0]), (1, [7.0, 0.0]), (0, [4.0, 0.0]), (1, [f64::NAN, 0.0]), (1, [3.0, 1e101])]
    {
        assert!(spline.move_knot(index, to).is_err());
        assert_eq!(spline.svg_path(None), before);
    }
}
