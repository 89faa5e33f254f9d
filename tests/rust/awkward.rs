//! Few points, repeats, extreme scales and refusals.

use crate::support::{test, *};

fn is_finite(controls: &ControlPoints) -> bool {
    controls.q.iter().chain(&controls.r).flatten().all(|v| v.is_finite())
}

#[test]
fn every_method_takes_zero_to_four_points() {
    let points = [[0.0, 0.0], [3.0, 1.0], [4.0, 5.0], [9.0, 6.0]];
    for options in every_kind() {
        for (count, segments) in
            if options.closed { [0, 0, 2, 3, 4] } else { [0, 0, 1, 2, 3] }.into_iter().enumerate()
        {
            let controls = fit(&points[..count], &options);
            assert_eq!((controls.q.len(), controls.r.len()), (segments, segments));
            assert!(is_finite(&controls));
        }
    }
}

#[test]
fn nasty_points_at_any_scale_give_a_finite_path_through_every_knot() {
    let mut rng = Rng::with_seed(10);
    let scales = [1e-320, 1e-200, 1e-100, 1.0, 1e50, 1e95];
    for plain in every_kind() {
        for round in 0..150 {
            let count = rng.usize(2..12);
            let (x_scale, y_scale) = (scales[rng.usize(0..6)], scales[rng.usize(0..6)]);
            let epoch = if round % 5 == 0 { 1.7e12 } else { 0.0 };
            let points: Vec<P> = nasty(&mut rng, count, &plain)
                .iter()
                .map(|[x, y]| [x * x_scale + epoch, y * y_scale])
                .collect();
            let smoothness = [1.0, 1.0, 0.0, f64::MAX][rng.usize(0..4)];
            let options = with_settings(&mut rng, plain.clone().smoothness(smoothness), count, 4);
            assert!(is_finite(&fit(&points, &options)), "{points:?} {options:?}");
            let path = bez_path(&points, &options, Gaps::Error).unwrap();
            let ends: Vec<P> =
                path.iter().filter_map(|element| element.end_point()).map(|p| [p.x, p.y]).collect();
            assert_eq!(ends[..count - 1], points[..count - 1]);
            let is_ring = options.closed && ends.len() <= count;
            assert_eq!(ends[ends.len().min(count) - 1], points[if is_ring { 0 } else { count - 1 }]);
        }
    }
}

#[test]
fn the_shape_is_the_same_from_1e_minus_100_to_1e100() {
    let mut rng = Rng::with_seed(11);
    for options in every_kind() {
        let points = scatter(&mut rng, 9, &options);
        for scale in [1e-100, 1e98] {
            let times =
                |points: &[P], by: f64| points.iter().map(|point| point.map(|v| v * by)).collect::<Vec<_>>();
            let scaled = fit(&times(&points, scale), &options);
            let back = ControlPoints { q: times(&scaled.q, 1.0 / scale), r: times(&scaled.r, 1.0 / scale) };
            same_curve(&back, &fit(&points, &options), 1e-9);
        }
    }
}

#[test]
fn any_finite_tension_is_finite() {
    let points = RING.map(|point| point.map(|v| v * 1e99));
    for method in [Method::Spencer { tension: f64::MAX }, Method::Hobby { tension: f64::MAX }] {
        for smoothness in [0.0, 1.0] {
            assert!(is_finite(&fit(&points, &Options::new(method).smoothness(smoothness))));
        }
    }
}

#[test]
fn a_repeated_knot_adds_a_segment_of_no_length_and_nothing_else() {
    let mut rng = Rng::with_seed(12);
    let keeps_equations = [Method::NATURAL, Method::CatmullRom { alpha: 0.0 }];
    for options in every_kind().filter(|options| !keeps_equations.contains(&options.method)) {
        for (count, at, times) in [(5, 0, 1), (5, 2, 3), (5, 4, 1), (2300, 2040, 3000)] {
            let mut points = scatter(&mut rng, count, &options);
            let (mut expected, repeats) = (fit(&points, &options), vec![points[at]; times]);
            for list in [&mut points, &mut expected.q, &mut expected.r] {
                list.splice(at..at, repeats.clone());
            }
            same_curve(&fit(&points, &options), &expected, 1e-10);
        }
    }
}

#[test]
fn uniform_catmull_rom_keeps_its_plain_equations_at_a_repeat() {
    let controls = fit(
        &[[0.0, 0.0], [6.0, 0.0], [6.0, 0.0], [6.0, 6.0]],
        &Options::new(Method::CatmullRom { alpha: 0.0 }),
    );
    assert_eq!((controls.q[1], controls.r[1]), ([7.0, 0.0], [6.0, -1.0]));
}

#[test]
fn a_ring_is_the_loop_without_its_last_point() {
    let ring = [&RING[..], &RING[..1]].concat();
    let corner = Knot::default().corner(true);
    for options in every_kind().filter(|options| options.closed) {
        assert_eq!(fit(&ring, &options), fit(&RING, &options));
        let (at_last, at_first) = (options.clone().at(4, corner.clone()), options.at(0, corner.clone()));
        assert_eq!(fit(&ring, &at_last), fit(&RING, &at_first));
        assert_eq!(Spline::new(&ring, &at_last).unwrap().control_points(), fit(&RING, &at_first));
    }
}

#[test]
fn equal_x_is_a_straight_step_between_corners() {
    let points = [[0.0, 0.0], [3.0, 3.0], [3.0, 9.0], [6.0, 0.0]];
    for method in [ALONG_X, Method::MONOTONE] {
        let controls = fit(&points, &Options::new(method));
        assert_eq!(controls.q, [[1.0, 1.0], [3.0, 5.0], [4.0, 6.0]]);
        assert_eq!(controls.r, [[2.0, 2.0], [3.0, 7.0], [5.0, 3.0]]);
    }
}

/// The number that is `units` steps of rounding farther from 0.
fn nudged(value: f64, units: i64) -> f64 {
    f64::from_bits(value.to_bits().wrapping_add_signed(units))
}

#[test]
fn x_that_differ_only_by_rounding_are_equal() {
    let mut rng = Rng::with_seed(13);
    for (method, count) in [ALONG_X, Method::MONOTONE].into_iter().flat_map(|m| [(m, 9), (m, 4300)]) {
        for _ in 0..if count < 100 { 200 } else { 3 } {
            let (options, sign) = (Options::new(method), if rng.bool() { 1.0 } else { -1.0 });
            let (mut exact, mut x) = (vec![[sign, 0.0]], 1.0);
            while exact.len() < count {
                // Most are repeats or steps, so that they also fill the margins between blocks.
                let (kind, previous) = (rng.u8(0..4), exact[exact.len() - 1][1]);
                x += if kind == 0 { 0.1 + rng.f64() } else { 0.0 };
                exact.push([sign * x, if kind > 1 || rng.u8(0..9) == 0 { previous } else { rng.f64() }]);
            }
            let rounded: Vec<P> = exact.iter().map(|&[x, y]| [nudged(x, rng.i64(-1..=1)), y]).collect();
            same_curve(&fit(&rounded, &options), &fit(&exact, &options), 1e-9);
        }
    }
}

#[test]
fn x_that_differ_by_more_than_rounding_are_not_equal() {
    let options = Options::new(Method::MONOTONE);
    let with = |units| [[0.0, 0.0], [1.0, 1.0], [nudged(1.0, units), 2.0], [1.5, 3.0]];
    assert!(control_points(&with(-8), &options).is_ok(), "below 1 the units are half the size");
    assert_eq!(control_points(&with(-9), &options), Err(Error::TurnsBack { index: 2, axis: Axis::X }));
    let wave = [0.0, 1.0, 4.0, 9.0];
    let (near_zero, far) =
        ([0, 1, 2, 3].map(|i| [i as f64, wave[i]]), [0, 1, 2, 3].map(|i| [1e15 + i as f64, wave[i]]));
    assert_eq!(fit(&far, &options).q[1][1], fit(&near_zero, &options).q[1][1]);
}

#[test]
fn a_full_turn_of_angles_is_a_ring() {
    for (options, count) in
        every_kind().filter(|o| o.closed).flat_map(|o| (3..60).map(move |n| (o.clone(), n)))
    {
        let spoke = |i: usize| {
            let (angle, radius) =
                (i as f64 * (std::f64::consts::TAU / count as f64), 120.0 - (i % count % 2) as f64);
            [radius * angle.sin(), -radius * angle.cos()]
        };
        let mut points: Vec<P> = (0..=count).map(spoke).collect();
        assert_eq!(fit(&points, &options), fit(&points[..count], &options));
        points[count][0] += 1e-11;
        assert_eq!(fit(&points, &options).q.len(), count + 1);
    }
}

#[test]
fn the_fast_lanes_give_what_the_general_path_does() {
    let mut rng = Rng::with_seed(14);
    for (options, count) in every_kind().flat_map(|options| [3, 4, 5, 40].map(|n| (options.clone(), n))) {
        let points = scatter(&mut rng, count, &options);
        let plain = fit(&points, &options);
        // A knot with any setting takes the general path, and so does a third coordinate.
        let general = options.clone().at(0, Knot::default().smoothness(nudged(1.0, 1)));
        same_curve(&fit(&points, &general), &plain, 1e-11);
        same_curve(
            &fit(&points, &general.smoothness(0.7)),
            &fit(&points, &options.clone().smoothness(0.7)),
            1e-11,
        );
        if !matches!(options.method, Method::Hobby { .. }) {
            let raised: Vec<[f64; 3]> = points.iter().map(|&[x, y]| [x, y, 7.0]).collect();
            let ControlPoints { q, r } = control_points(&raised, &options).unwrap();
            assert!(q.iter().chain(&r).all(|control| control[2] == 7.0));
            let lower = |controls: Vec<[f64; 3]>| controls.iter().map(|&[x, y, _]| [x, y]).collect();
            same_curve(&ControlPoints { q: lower(q), r: lower(r) }, &plain, 1e-11);
        }
    }
}

#[test]
fn refusals_name_their_cause() {
    let message = |points: &[P], options: Options| control_points(points, &options).unwrap_err().to_string();
    let with = |point| [[0.0, 0.0], [1.0, 1.0], point];
    let pin = |offset: &[f64]| Knot::default().handle_in(offset);
    for (message, expected) in [
        (message(&with([f64::NAN, 0.0]), Options::default()), "point 2 is missing"),
        (message(&with([0.0, f64::NEG_INFINITY]), Options::default()), "point 2 has a coordinate"),
        (message(&with([1.1e100, 0.0]), Options::default()), "above 1e100"),
        (message(&with([0.5, 0.0]), Options::new(Method::MONOTONE)), "x turns back at point 2"),
        (message(&ARCH, Options::new(Method::Natural { alpha: 1.5 })), "alpha must be a number from 0 to 1"),
        (message(&ARCH, Options::new(Method::Hobby { tension: 0.7 })), "0.75 or more"),
        (message(&ARCH, Options::new(Method::Spencer { tension: f64::NAN })), "tension must be a finite"),
        (message(&ARCH, Options::new(ALONG_X).closed(true)), "closed must be false"),
        (message(&ARCH, Options::default().smoothness(-1.0)), "smoothness must be"),
        (message(&ARCH, Options::default().at(3, pin(&[1.0, 1.0]))), "at names point 3"),
        (message(&ARCH, Options::default().at(1, pin(&[1.0]))), "at[1].handle_in must be an offset"),
        (message(&ARCH, Options::new(ALONG_X).at(1, pin(&[0.0, 1.0]))), "non-zero along the axis"),
    ] {
        assert!(message.contains(expected), "{message}");
    }
    assert!(control_points(&with([1e100, -1e100]), &Options::default()).is_ok());
    assert!(control_points(&[[0.0; 3]; 3], &Options::new(Method::HOBBY)).is_err());
    let too_many = vec![0.0; 2 * MAX_POINTS + 2];
    let refused = control_points_into(&too_many, 2, &Options::default(), &mut [], &mut []);
    assert_eq!(refused, Err(Error::TooManyPoints { count: 5_000_001 }));
}

#[test]
fn a_missing_coordinate_is_found_wherever_it_is() {
    for at in 0..39 {
        let mut coordinates = [1.0; 39];
        coordinates[at] = f64::NAN;
        let refused =
            control_points_into(&coordinates, 3, &Options::default(), &mut [0.0; 39], &mut [0.0; 39]);
        assert_eq!(refused, Err(Error::Missing { index: at / 3 }));
    }
}
