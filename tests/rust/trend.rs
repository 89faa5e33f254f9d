//! `trend` agrees with R's `smooth.spline`, chooses its detail well, and is sound on awkward series.

use crate::support::{test, *};
use serde_json::{Value, from_value};

fn trend(points: &[P], detail: Option<f64>) -> Result<TrendCurve, Error> {
    TrendFitter::new().detail(detail).fit(points)
}

fn reference(kind: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("../fixtures/reference-trends.json")).unwrap();
    all[kind].as_array().unwrap().clone()
}

fn numbers(value: &Value) -> Vec<f64> {
    from_value(value.clone()).unwrap()
}

/// The curve that the library draws from a result, as a function.
fn function(trend: &TrendCurve) -> impl Fn(f64) -> f64 + use<> {
    let (knots, controls) = (trend.points.clone(), fit(&trend.points, &trend.options));
    move |x| {
        let i = knots.partition_point(|knot| knot[0] < x).clamp(1, knots.len() - 1) - 1;
        let t = (x - knots[i][0]) / (knots[i + 1][0] - knots[i][0]);
        let s = 1.0 - t;
        s * s * s * knots[i][1]
            + 3.0 * s * t * (s * controls.q[i][1] + t * controls.r[i][1])
            + t * t * t * knots[i + 1][1]
    }
}

fn range(points: &[P], k: usize) -> (f64, f64) {
    points.iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), point| {
        (low.min(point[k]), high.max(point[k]))
    })
}

/// A function from x = 0 to 1, with normal noise of this size and this correlation between neighbours.
fn series(count: usize, f: impl Fn(f64) -> f64, [size, correlation]: [f64; 2], rng: &mut Rng) -> Vec<P> {
    let mut noise = 0.0;
    let point = |i: usize| {
        let fresh = (0..12).map(|_| rng.f64() - 0.5).sum::<f64>();
        noise = correlation * noise + (1.0 - correlation * correlation).sqrt() * fresh;
        let x = i as f64 / (count - 1).max(1) as f64;
        [x, f(x) + size * noise]
    };
    (0..count).map(point).collect()
}

fn rms(trend: &TrendCurve, truth: impl Iterator<Item = P>) -> f64 {
    let f = function(trend);
    let squares: Vec<f64> = truth.map(|[x, y]| (f(x) - y).powi(2)).collect();
    (squares.iter().sum::<f64>() / squares.len() as f64).sqrt()
}

#[test]
fn at_a_given_detail_it_equals_r() {
    for case in reference("fixed") {
        let points: Vec<P> = from_value(case["points"].clone()).unwrap();
        let trend = trend(&points, case["detail"].as_f64()).unwrap();
        assert_eq!(Some(trend.detail), case["detail"].as_f64());
        let (f, (low, high)) = (function(&trend), range(&points, 1));
        for (point, fitted) in points.iter().zip(numbers(&case["fitted"])) {
            near(f(point[0]), fitted, 0.0005 * (high - low));
        }
    }
}

#[test]
fn its_own_choice_is_as_good_as_rs_and_far_better_under_correlated_noise() {
    for case in reference("automatic") {
        let with_x = |y: &Value| numbers(&case["x"]).into_iter().zip(numbers(y)).map(|(x, y)| [x, y]);
        let (mut ours, mut theirs) = (0.0, 0.0);
        for run in case["runs"].as_array().unwrap() {
            ours +=
                rms(&trend(&with_x(&run["y"]).collect::<Vec<_>>(), None).unwrap(), with_x(&case["truth"]));
            theirs += run["rmsOfR"].as_f64().unwrap();
        }
        let allowed = if case["correlation"] == 0 { 1.15 } else { 0.5 };
        assert!(ours <= allowed * theirs, "{}: {ours} against {theirs}", case["name"]);
    }
}

/// On evenly spaced x, the spline scales a wave of k half-periods by 1 / (1 + (k / c)⁴), and its detail is
/// 1 + c π / √8. This holds the long series, which are boiled down, to the exact spline.
#[test]
fn a_long_series_is_filtered_as_the_exact_spline_would() {
    for (detail, half_periods) in [(30.0, 26.0), (200.0, 120.0), (200.0, 180.0)] {
        let wave = |x: f64| (half_periods * std::f64::consts::PI * x).cos();
        let points = series(20_000, wave, [0.0; 2], &mut Rng::with_seed(1));
        let cutoff = (detail - 1.0) * 8f64.sqrt() / std::f64::consts::PI;
        let gain = 1.0 / (1.0 + (half_periods / cutoff).powi(4));
        let trend = trend(&points, Some(detail)).unwrap();
        let f = function(&trend);
        points[6000..14_000].iter().for_each(|&[x, y]| near(f(x), gain * y, 0.004));
    }
}

#[test]
fn quick_waves_are_not_taken_for_noise_nor_a_random_walk_for_a_line() {
    let mut rng = Rng::with_seed(2);
    for count in [150, 300, 600] {
        let wave = |x: f64| (113.0 * x).sin();
        let points = series(count, wave, [0.25, 0.0], &mut rng);
        assert!(rms(&trend(&points, None).unwrap(), points.iter().map(|&[x, _]| [x, wave(x)])) < 0.22);
        // A single walk may be nearly straight by chance.
        let mut details = [(); 9]
            .map(|()| trend(&series(10 * count, |_| 0.0, [1.0, 0.999_999], &mut rng), None).unwrap().detail);
        details.sort_by(f64::total_cmp);
        assert!(details[1] > 8.0 && details[8] < 40.0, "{details:?}");
    }
}

#[test]
fn order_units_and_missing_points_make_no_difference() {
    let mut rng = Rng::with_seed(3);
    for count in [40, 801, 3000] {
        let points = series(count, |x| (9.0 * x).sin(), [0.3, 0.4], &mut rng);
        let moved = |[x, y]: P| [1.7e12 + 3e10 * x, 5.0 - 1e-6 * y];
        let mut others: Vec<P> = points.iter().map(|&point| moved(point)).collect();
        others.extend([[f64::NAN, 1.0], [0.0, f64::NAN]]);
        rng.shuffle(&mut others);
        let (plain, other) = (trend(&points, None).unwrap(), trend(&others, None).unwrap());
        assert_eq!((plain.detail, plain.points.len()), (other.detail, other.points.len()));
        let f = function(&other);
        plain.points.iter().for_each(|&knot| near(f(moved(knot)[0]), moved(knot)[1], 1e-11));
        assert_eq!(trend(&points, Some(plain.detail)).unwrap(), plain);
    }
}

#[test]
fn a_line_stays_that_line_and_clean_data_is_followed() {
    let mut rng = Rng::with_seed(4);
    for (count, slope) in [(2, 3.0), (3, 3.0), (50, 0.0), (5000, -3.0)] {
        let points = series(count, |x| 7.0 + slope * x, [0.0; 2], &mut rng);
        for detail in [None, Some(2.0), Some(2.001), Some(9.5), Some(200.0)] {
            all_near(&trend(&points, detail).unwrap().points, &[[0.0, 7.0], [1.0, 7.0 + slope]], 1e-9);
        }
    }
    let clean = series(500, |x| (20.0 * x).sin(), [0.0; 2], &mut rng);
    assert!(rms(&trend(&clean, None).unwrap(), clean.iter().copied()) < 1e-3);
}

#[test]
fn few_distinct_x_limit_the_detail() {
    let result = |points: &[P]| trend(points, Some(50.0)).map(|trend| (trend.points, trend.detail)).unwrap();
    assert_eq!(result(&[]), (vec![], 2.0));
    assert_eq!(result(&[[f64::NAN, 1.0]]), (vec![], 2.0));
    assert_eq!(result(&[[4.0, 1.0], [4.0, 2.0], [4.0, 6.0]]), (vec![[4.0, 3.0]], 2.0));
    let arch = trend(&ARCH, Some(50.0)).unwrap();
    assert_eq!(arch.detail, 3.0);
    ARCH.iter().for_each(|&[x, y]| near(function(&arch)(x), y, 1e-3));
}

#[test]
fn a_huge_gap_is_bridged_and_both_sides_keep_their_shape() {
    let mut rng = Rng::with_seed(5);
    for (count, gap) in [(200, 10.0), (200, 1e4), (5000, 1e6), (200, 1e9)] {
        let wave = |x: f64| (14.0 * x).sin();
        let apart = |[x, y]: P| [if x > 0.5 { x + gap } else { x }, y];
        let near_by = series(count, wave, [0.1, 0.0], &mut rng);
        let trend = trend(&near_by.iter().map(|&point| apart(point)).collect::<Vec<_>>(), None).unwrap();
        assert!(rms(&trend, near_by.iter().map(|&[x, _]| apart([x, wave(x)]))) < 0.05);
        let f = function(&trend);
        (0..100).for_each(|i| near(f(gap * f64::from(i) / 100.0), 0.0, 2.0));
    }
}

#[test]
fn any_series_gives_a_finite_curve_on_few_knots_that_spans_it() {
    for seed in 0..400 {
        let mut rng = Rng::with_seed(seed);
        let count = [rng.usize(2..8), rng.usize(8..80), rng.usize(80..1500)][rng.usize(..3)];
        let [x_unit, y_unit] = [(); 2].map(|()| [1.0, 1e-200, 1e-9, 1e60][rng.usize(..4)]);
        let (kind, noise) = (rng.usize(..7), [0.0, 0.01, 1.0][rng.usize(..3)]);
        let spaced = |[x, y]: P| {
            let x = match kind {
                0 => (x * 9.0).round(),
                1 => (x * 9.0).round() + 1e-14 * rng.f64(),
                2 => (60.0 * x).exp(),
                3 => x + 1e7 * (x * 5.0).round(),
                4 => {
                    if x == 0.0 {
                        0.0
                    } else {
                        1.7e12 + (x * 1e5).round()
                    }
                }
                5 => 1.0 / (0.001 + rng.f64()),
                _ => x,
            };
            [x * x_unit, y * y_unit]
        };
        let points: Vec<P> = series(count, |x| (9.0 * x).sin(), [noise, 0.0], &mut Rng::with_seed(seed))
            .into_iter()
            .map(spaced)
            .collect();
        let trend = trend(&points, rng.bool().then(|| 2.0 + 198.0 * rng.f64().powi(3))).unwrap();

        println!("seed {seed}");
        assert!(
            (2.0..=200.0).contains(&trend.detail)
                && trend.points.len() as f64 <= (5.0 * trend.detail).max(20.0)
        );
        assert!(trend.points.is_sorted_by(|a, b| a[0] < b[0]));
        assert_eq!(range(&trend.points, 0), range(&points, 0));
        // A smoother never fits worse than the level line halfway up the data.
        let (low, high) = range(&points, 1);
        let f = function(&trend);
        let squares: f64 = points.iter().map(|&[x, y]| ((f(x) - y) / (high - low)).powi(2)).sum();
        assert!(squares <= 0.25 * count as f64);

        let [floor, ceiling] = [0.2, 0.9].map(|share| low + share * (high - low));
        let held = trend_within(&points, trend.detail, Some(floor), Some(ceiling)).points;
        assert!(held.len() as f64 <= (5.0 * trend.detail).max(20.0) && held.is_sorted_by(|a, b| a[0] < b[0]));
        assert!(held.iter().all(|[_, y]| (floor..=ceiling).contains(y)));
    }
}

#[test]
fn one_odd_value_does_not_raise_the_detail_wherever_it_is() {
    let mut rng = Rng::with_seed(6);
    for count in [60, 300, 3000] {
        let points = series(count, |x| (4.0 * x).sin(), [0.1, 0.0], &mut rng);
        let usual = trend(&points, None).unwrap().detail;
        for index in [0, 1, count / 3, count - 2, count - 1] {
            for size in [-5.0, 30.0] {
                let mut odd = points.clone();
                odd[index][1] += size;
                let detail = trend(&odd, None).unwrap().detail;
                assert!(detail < 1.25 * usual, "{detail} against {usual}, with {size} at {index} of {count}");
            }
        }
    }
}

#[test]
fn seasons_are_left_out_only_if_a_slower_trend_lies_under_them() {
    let mut rng = Rng::with_seed(7);
    for (count, years) in [(144, 12.0), (4000, 11.0), (1000, 30.0)] {
        let mut detail_over = |growth: f64| {
            let seasonal = |x: f64| growth * x * x + (std::f64::consts::TAU * years * x).sin();
            trend(&series(count, seasonal, [0.2, 0.0], &mut rng), None).unwrap().detail
        };
        let (growing, level) = (detail_over(5.0), detail_over(0.0));
        assert!(growing < years && level > 2.0 * years, "{growing} and {level} for {years} years");
    }
}

fn trend_within(points: &[P], detail: f64, low: Option<f64>, high: Option<f64>) -> TrendCurve {
    TrendFitter::new().range(low, high).detail(detail).fit(points).unwrap()
}

#[test]
fn a_range_holds_the_curve_and_leaves_it_alone_far_from_the_bounds() {
    let mut rng = Rng::with_seed(8);
    for count in [100, 5000] {
        // A share that jumps from none to all, and then eases to a half.
        let share = |x: f64| if x < 0.2 { 0.0 } else { (1.8 - 2.0 * x).clamp(0.5, 1.0) };
        let points = series(count, share, [0.0; 2], &mut rng);
        let free = function(&trend(&points, Some(20.0)).unwrap());
        let held = function(&trend_within(&points, 20.0, Some(0.0), Some(1.0)));
        let xs = || (0..=1000).map(|i| f64::from(i) / 1000.0);
        assert!(xs().any(|x| free(x) < -0.02) && xs().any(|x| free(x) > 1.02));
        xs().for_each(|x| near(held(x), 0.5, 0.5005));
        xs().filter(|&x| x > 0.6).for_each(|x| near(held(x), free(x), 0.001));
        assert_eq!(trend_within(&points, 20.0, Some(-0.1), Some(1.1)), trend(&points, Some(20.0)).unwrap());
    }
}

#[test]
fn a_range_that_leaves_no_choice_gives_a_level_line() {
    let points = [[0.0, 1.0], [1.0, 4.0], [3.0, 2.0]];
    for (low, high, y) in [(Some(9.0), None, 9.0), (None, Some(-1e90), -1e90), (Some(3.0), Some(3.0), 3.0)] {
        assert_eq!(trend_within(&points, 3.0, low, high).points, [[0.0, y], [3.0, y]]);
        assert_eq!(trend_within(&[[0.0, 5.0], [3.0, 5.0]], 3.0, low, high).points, [[0.0, y], [3.0, y]]);
        assert_eq!(trend_within(&points[..1], 3.0, low, high).points, [[0.0, y]]);
    }
}

#[test]
fn a_range_holds_across_a_gap() {
    for gap in [0.3, 10.0, 1e6] {
        // It falls steeply to zero at one edge of the gap, and rises from zero at the other.
        let apart = |[x, y]: P| [if x > 0.5 { x + gap } else { x }, y];
        let valley = series(100, |x| 2.0 * (x - 0.5).abs(), [0.0; 2], &mut Rng::with_seed(9));
        let points: Vec<P> = valley.into_iter().map(apart).collect();
        let held = trend_within(&points, 12.0, Some(0.0), None);
        let f = function(&held);
        for pair in held.points.windows(2) {
            let lowest = (0..20).map(|i| f(pair[0][0] + (pair[1][0] - pair[0][0]) * f64::from(i) / 20.0));
            assert!(lowest.fold(0.0, f64::min) > -0.002, "a gap of {gap}");
        }
        points.iter().for_each(|&[x, y]| near(f(x), y, 0.05));
    }
}

#[test]
fn bad_input_is_refused() {
    for detail in [1.99, 200.01, f64::NAN] {
        assert_eq!(
            trend(&ARCH, Some(detail)).unwrap_err().to_string(),
            "detail must be a number from 2 to 200"
        );
    }
    for (low, high) in [(1.0, 0.0), (f64::NAN, 0.0), (0.0, f64::NAN), (1e101, f64::INFINITY)] {
        let error = TrendFitter::new().range(low, high).fit(&ARCH).unwrap_err();
        assert!(error.to_string().starts_with("range must be"));
    }
    assert_eq!(trend(&[[0.0, 0.0], [f64::INFINITY, 1.0]], None), Err(Error::TooLarge { index: 1 }));
}

#[test]
fn x_that_differ_only_by_rounding_are_repeats() {
    let mut rng = Rng::with_seed(21);
    for _ in 0..200 {
        let (count, places) = (rng.usize(4..100), rng.u32(2..12));
        let exact: Vec<P> = (0..count).map(|_| [f64::from(rng.u32(1..=places)) / 10.0, rng.f64()]).collect();
        // Adding and taking away a number leaves the rounding of the larger sum behind.
        let blur = |&[x, y]: &P| {
            let offset = rng.f64() * x;
            [x + offset - offset, y]
        };
        let blurred: Vec<P> = exact.iter().map(blur).collect();
        let [expected, found] = [&exact, &blurred].map(|points| trend(points, Some(20.0)).unwrap());
        near(found.detail, expected.detail, 1e-6);
        all_near(&found.points, &expected.points, 1e-6);
    }
}
