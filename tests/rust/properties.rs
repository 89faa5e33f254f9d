//! What each method promises, on seeded points. The long curves cross the solver's block boundaries.

use crate::support::{test, *};

const COUNTS: [usize; 6] = [3, 4, 5, 17, 70, 4300];

/// The parameter interval of each segment, for methods whose derivatives match in one.
fn spans(points: &[P], options: &Options) -> Option<Vec<f64>> {
    let chords = (0..points.len()).map(|i| minus(points[(i + 1) % points.len()], points[i]));
    match options.method {
        Method::Natural { alpha } | Method::CatmullRom { alpha } => {
            Some(chords.map(|[x, y]| x.hypot(y).powf(alpha)).collect())
        }
        method => method.axis().map(|axis| chords.map(|chord| chord[axis as usize]).collect()),
    }
}

/// The first and second derivatives at the start and at the end of a segment, but for constant factors.
fn derivatives(points: &[P], controls: &ControlPoints, i: usize, span: f64) -> [[P; 2]; 2] {
    let legs = [minus(controls.q[i], points[i]), minus(controls.r[i], controls.q[i])];
    let last = minus(points[(i + 1) % points.len()], controls.r[i]);
    let over = |vector: P, power| vector.map(|v| v / span.powi(power));
    [[over(legs[0], 1), over(minus(legs[1], legs[0]), 2)], [over(last, 1), over(minus(last, legs[1]), 2)]]
}

#[test]
fn every_method_has_its_promised_continuity() {
    let mut rng = Rng::with_seed(2);
    for (options, count) in every_kind().flat_map(|options| COUNTS.map(|count| (options.clone(), count))) {
        let points = scatter(&mut rng, count, &options);
        let (controls, spans) = (fit(&points, &options), spans(&points, &options));
        let segments = controls.q.len();
        let span = |i: usize| spans.as_ref().map_or(1.0, |spans| spans[i]);
        let ends = |i| derivatives(&points, &controls, i, span(i));
        let is_natural = matches!(options.method, Method::Natural { .. } | Method::NaturalAlong { .. });
        for before in 0..segments - usize::from(!options.closed) {
            let after = (before + 1) % segments;
            let (arriving, leaving) = (ends(before)[1], ends(after)[0]);
            let tolerance = |power| 1e-11 / span(before).min(span(after)).powi(power);
            if spans.is_some() {
                all_near(&arriving[..1], &leaving[..1], tolerance(1));
            } else {
                let ([ax, ay], [bx, by]) = (arriving[0], leaving[0]);
                near((ax * by - ay * bx).atan2(ax * bx + ay * by), 0.0, 1e-8);
            }
            if is_natural {
                all_near(&arriving[1..], &leaving[1..], tolerance(2));
            }
        }
        if is_natural && !options.closed {
            for (segment, side) in [(0, 0), (segments - 1, 1)] {
                all_near(&ends(segment)[side][1..], &[[0.0; 2]], 1e-11 / span(segment).powi(2));
            }
        }
    }
}

#[test]
fn a_reversed_or_moved_curve_keeps_its_shape() {
    let mut rng = Rng::with_seed(3);
    for method in METHODS {
        for count in COUNTS {
            let options = Options::new(method);
            let points = scatter(&mut rng, count, &options);
            let controls = fit(&points, &options);
            let reverse = |points: &[P]| points.iter().rev().copied().collect::<Vec<_>>();
            let reversed = ControlPoints { q: reverse(&controls.r), r: reverse(&controls.q) };
            same_curve(&fit(&reverse(&points), &options), &reversed, 1e-9);
            let shift =
                |points: &[P]| points.iter().map(|[x, y]| [x + 1000.0, y - 500.0]).collect::<Vec<_>>();
            let moved = ControlPoints { q: shift(&controls.q), r: shift(&controls.r) };
            same_curve(&fit(&shift(&points), &options), &moved, 1e-6);
        }
    }
}

#[test]
fn a_loop_does_not_depend_on_its_first_knot() {
    let (mut rng, mut tried, mut skipped) = (Rng::with_seed(4), 0, 0);
    for plain in every_kind().filter(|options| options.closed) {
        for (count, one_in) in [(3, 3), (4, 3), (9, 3), (9, 999), (40, 9), (2100, 300), (4300, u32::MAX)] {
            let points = nasty(&mut rng, count, &plain);
            let options = with_settings(&mut rng, plain.clone(), count, one_in);
            // A start that repeats the knot before it would read as a ring.
            let is_fit = |i: usize| points[i] != points[(i + count - 1) % count];
            tried += 1;
            let Some(shift) = (count / 2..count).find(|&i| is_fit(i) && is_fit(0)) else {
                skipped += 1;
                continue;
            };
            let turn = |points: &[P]| [&points[shift..], &points[..shift]].concat();
            let turned = (0..count).fold(plain.clone(), |o, i| o.at(i, options.knot((i + shift) % count)));
            let controls = fit(&points, &options);
            same_curve(
                &fit(&turn(&points), &turned),
                &ControlPoints { q: turn(&controls.q), r: turn(&controls.r) },
                1e-7,
            );
        }
    }
    assert!(4 * skipped < tried, "{skipped} of {tried} loops had no other knot to start from");
}

#[test]
fn monotone_never_overshoots() {
    let (mut rng, options) = (Rng::with_seed(5), Options::new(Method::MONOTONE));
    for _ in 0..300 {
        let points = nasty(&mut rng, 12, &options);
        let controls = fit(&points, &options);
        for (i, pair) in points.windows(2).enumerate() {
            let range = pair[0][1].min(pair[1][1])..=pair[0][1].max(pair[1][1]);
            assert!(range.contains(&controls.q[i][1]) && range.contains(&controls.r[i][1]), "{points:?}");
        }
    }
}

#[test]
fn pins_are_returned_exactly_and_mirrored() {
    let mut rng = Rng::with_seed(6);
    for plain in every_kind().filter(|options| options.method.axis().is_none()) {
        let points = scatter(&mut rng, 60, &plain);
        let options = with_settings(&mut rng, plain.smoothness(0.7), 60, 2);
        let controls = fit(&points, &options);
        for (i, [x, y]) in points.iter().enumerate().take(59).skip(1) {
            let knot = options.knot(i);
            let mirror =
                |pin: &Option<Vec<f64>>| pin.as_ref().filter(|_| !knot.corner).map(|h| vec![-h[0], -h[1]]);
            let leaving = knot.handle_out.clone().or(mirror(&knot.handle_in));
            let arriving = knot.handle_in.clone().or(mirror(&knot.handle_out));
            for (pin, control) in [(leaving, controls.q[i]), (arriving, controls.r[i - 1])] {
                assert!(pin.is_none_or(|pin| control == [x + pin[0], y + pin[1]]));
            }
        }
    }
}

#[test]
fn every_pin_on_a_repeated_knot_is_returned() {
    let points = [[0.0, 0.0], [0.0, 0.0], [9.0, 0.0], [9.0, 9.0], [0.0, 0.0], [0.0, 0.0]];
    let pins = |i: usize| Knot::default().handle_in([-1.0, i as f64]).handle_out([2.0, i as f64]);
    for method in [Method::HOBBY, Method::SPENCER] {
        let controls = fit(&points, &(0..5).fold(Options::new(method).closed(true), |o, i| o.at(i, pins(i))));
        for (i, [x, y]) in points[..5].iter().enumerate() {
            assert_eq!(
                [controls.r[(i + 4) % 5], controls.q[i]],
                [[x - 1.0, y + i as f64], [x + 2.0, y + i as f64]]
            );
        }
    }
}

#[test]
fn a_pin_changes_nothing_else_in_a_local_method() {
    let mut rng = Rng::with_seed(7);
    for method in [Method::CATMULL_ROM, Method::SPENCER, Method::MONOTONE] {
        let points = scatter(&mut rng, 5, &Options::new(method));
        let mut expected = fit(&points, &Options::new(method));
        let pinned = fit(&points, &Options::new(method).at(1, Knot::default().handle_out([2.0, 1.0])));
        assert_ne!(pinned, expected);
        (expected.q[1], expected.r[0]) = (pinned.q[1], pinned.r[0]);
        assert_eq!(pinned, expected);
    }
}

#[test]
fn with_an_axis_a_pin_sets_the_slope_only() {
    for method in [ALONG_X, Method::MONOTONE] {
        let controls = fit(&ARCH, &Options::new(method).at(1, Knot::default().handle_out([100.0, 200.0])));
        assert_eq!((controls.r[0], controls.q[1]), ([2.0, 1.0], [4.0, 5.0]));
    }
}

#[test]
fn each_side_of_a_corner_is_a_curve_of_its_own() {
    let mut rng = Rng::with_seed(8);
    for plain in METHODS.map(Options::new) {
        let points = scatter(&mut rng, 7, &plain);
        for corner in 1..6 {
            let (left, right) = (fit(&points[..=corner], &plain), fit(&points[corner..], &plain));
            let joined = ControlPoints { q: [left.q, right.q].concat(), r: [left.r, right.r].concat() };
            same_curve(
                &fit(&points, &plain.clone().at(corner, Knot::default().corner(true))),
                &joined,
                1e-11,
            );
        }
    }
}

#[test]
fn a_knots_smoothness_multiplies_the_curves() {
    let options = Options::default().smoothness(0.5).at(1, Knot::default().smoothness(0.5));
    all_near(&fit(&ARCH, &options).q, &[[0.5, 0.75], [3.25, 3.0]], 1e-14);
}
