//! The curve as a function.

use crate::reference::{numbers, options};
use crate::support::{test, *};
use serde_json::Value;

fn by(options: Options) -> Interpolator {
    Interpolator::new().options(options)
}

#[test]
fn the_reference_functions_match() {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../fixtures/reference-functions.json")).unwrap();
    assert_eq!(cases.len(), 7);
    for case in cases {
        let mut settings = by(options(&case["options"]));
        if let Some(period) = case["options"]["period"].as_f64() {
            settings = settings.period(period);
        } else if case["options"]["outside"] == "linear" {
            settings = settings.outside(Outside::Linear);
        }
        let points = case["points"].as_array().unwrap().iter().map(numbers);
        let (xs, values): (Vec<_>, Vec<_>) = points.map(|point| (point[0], point[1..].to_vec())).unzip();
        let (f, at) = (settings.fit_values(&xs, &values).unwrap(), numbers(&case["at"]));
        let found = [f.map(&at).concat(), at.iter().flat_map(|&x| f.slope(x)).collect()];
        for (found, expected) in found.iter().zip([numbers(&case["values"]), numbers(&case["slopes"])]) {
            assert_eq!(found.len(), expected.len());
            found.iter().zip(expected).for_each(|(&found, expected)| near(found, expected, 1e-8));
        }
    }
}

#[test]
fn the_ends_steps_and_lone_points_are_as_documented() {
    let beyond = |outside| Interpolator::new().outside(outside).fit(&ARCH).unwrap();
    let xs = [-2.0, 0.0, 1.5, 6.0, f64::INFINITY];
    assert_eq!(beyond(Outside::Clamp).map(&xs), [0.0, 0.0, 2.0625, 0.0, 0.0]);
    assert_eq!(xs.map(|x| beyond(Outside::Clamp).slope(x)), [0.0, 1.5, 1.125, -1.5, 0.0]);
    assert_eq!(beyond(Outside::Linear).map(&xs), [-3.0, 0.0, 2.0625, 0.0, f64::NEG_INFINITY]);
    assert_eq!(xs.map(|x| beyond(Outside::Missing).at(x).is_nan()), [true, false, false, false, true]);
    assert!(beyond(Outside::Clamp).at(f64::NAN).is_nan());

    let down =
        Interpolator::new().fit(&[[2.0, 0.0], [1.0, 1.0], [1.0, 5.0], [0.0, 7.0], [0.0, 9.0]]).unwrap();
    assert_eq!(down.map(&[3.0, 1.5, 1.0, 0.5, 0.0, -1.0]), [0.0, 0.5, 5.0, 6.0, 9.0, 9.0]);
    near(down.slope(1.0), -2.0, 1e-14);
    assert_eq!(down.domain(), 0.0..=2.0);
    for settings in [Interpolator::new().outside(Outside::Linear), Interpolator::new().period(1.0)] {
        let (f, mut out) = (settings.fit_values(&[3.0], &[[4.0, 5.0]]).unwrap(), [0.0; 3]);
        f.at_into(&mut out, 7.25);
        assert_eq!((out, f.slope(-1.5)), ([4.0, 5.0, 0.0], [0.0; 2]));
    }
}

/// Uneven points with steps, repeats and holes, in either direction, and options with every kind of setting.
fn random_curve(rng: &mut Rng) -> (Vec<P>, Options, Gaps) {
    let method = if rng.bool() { ALONG_X } else { Method::MONOTONE };
    let mut options = Options::new(method).smoothness([1.0, 1.0, 0.0, 0.6][rng.usize(..4)]);
    let (mut points, mut last, direction) =
        (Vec::new(), [rng.f64(), 0.0], if rng.bool() { 1.0 } else { -1.0 });
    for index in 0..rng.usize(2..12) {
        let kind = if index < 2 { 9 } else { rng.u8(..10) };
        last = match kind {
            0 | 1 => last,
            2 => [last[0], rng.f64()],
            _ => [last[0] + direction * (0.05 + rng.f64()), 10.0 * rng.f64()],
        };
        points.push(if kind == 0 { [f64::NAN; 2] } else { last });
        let (knot, pin) = (Knot::default(), [1.0, rng.f64()]);
        let settings =
            [knot.clone().corner(true), knot.clone().smoothness(2.0 * rng.f64()), knot.handle_out(pin)];
        if let Some(knot) = settings.get(rng.usize(..12)).filter(|_| kind != 1) {
            options = options.at(index, knot.clone());
        }
    }
    let gaps = if rng.bool() { Gaps::Split } else { Gaps::Skip };
    // Beside a hole, the settings of a repeated point are the one case that may differ from the drawn curve.
    if gaps == Gaps::Split && points.iter().any(|point| point[0].is_nan()) {
        for index in (1..points.len()).filter(|&index| points[index + 1..].contains(&points[index])) {
            options = options.at(index, Knot::default());
        }
    }
    (points, options, gaps)
}

/// Holds `f` to the drawn curve at a few places in each segment that is no step. Gives how many.
fn follows(f: &Interpolant, points: &[P], options: &Options, gaps: Gaps) -> usize {
    use kurbo::{ParamCurve, ParamCurveDeriv};
    let mut count = 0;
    for cubic in bez_path(points, options, gaps).unwrap().segments().map(|segment| segment.to_cubic()) {
        if (cubic.p3.x - cubic.p0.x).abs() > 1e-9 {
            for t in [0.1, 0.5, 0.8] {
                let (at, heading) = (cubic.eval(t), cubic.deriv().eval(t));
                near(f.at(at.x), at.y, 1e-9);
                near(f.slope(at.x), heading.y / heading.x, 1e-7);
                count += 1;
            }
        }
    }
    count
}

#[test]
fn the_function_is_the_drawn_curve() {
    let (mut rng, mut count) = (Rng::with_seed(20), 0);
    for _ in 0..1000 {
        let (points, options, gaps) = random_curve(&mut rng);
        let f = by(options.clone()).gaps(gaps).fit(&points).unwrap();
        count += follows(&f, &points, &options, gaps);
        for &[x, _] in points.iter().filter(|point| !point[0].is_nan()) {
            assert_eq!(f.at(x), points.iter().rfind(|point| point[0] == x).unwrap()[1]);
        }
        for three in
            points.windows(3).filter(|three| three[1][0].is_nan() && (three[2][0] - three[0][0]).abs() > 0.0)
        {
            assert_eq!(f.at((three[0][0] + three[2][0]) / 2.0).is_nan(), gaps == Gaps::Split);
        }
    }
    assert!(count > 10_000);
}

#[test]
fn a_periodic_function_is_the_middle_of_many_laps() {
    const LAPS: usize = 41;
    let mut rng = Rng::with_seed(21);
    for _ in 0..200 {
        let (lap, options, gaps) = random_curve(&mut rng);
        let (period, direction) = (16.0, (lap[1][0] - lap[0][0]).signum());
        let (mut points, mut repeated) = (Vec::new(), options.clone());
        for index in 0..LAPS * lap.len() {
            let ([x, y], laps) = (lap[index % lap.len()], (index / lap.len()) as f64 - (LAPS / 2) as f64);
            points.push([x + laps * direction * period, y]);
            repeated = repeated.at(index, options.knot(index % lap.len()));
        }
        let f = by(options).gaps(gaps).period(period).fit(&lap).unwrap();
        let long = by(repeated).gaps(gaps).fit(&points).unwrap();
        for x in (0..50).map(|_| 60.0 * rng.f64() - 30.0) {
            assert_eq!(f.at(x).is_nan(), long.at(x).is_nan());
            if !f.at(x).is_nan() {
                near(f.at(x), long.at(x), 1e-8);
            }
        }
    }
}

#[test]
fn bad_input_is_refused_by_its_point() {
    let (plain, periodic) = (Interpolator::new(), |period| Interpolator::new().period(period));
    let faults = [
        (plain.fit(&[]), "the number of points must be 1 or more"),
        (plain.fit(&[[0.0, 0.0], [1.0, f64::NAN]]), "point 1 is missing"),
        (
            plain.clone().gaps(Gaps::Split).fit(&[[0.0, 0.0], [2.0, 0.0], [f64::NAN; 2], [1.0, 0.0]]),
            "x turns back at point 3",
        ),
        (by(Options::new(Method::HOBBY)).fit(&ARCH), "natural, with no alpha, or monotone"),
        (by(Options::default().smoothness(3.1)).fit(&ARCH), "point 0 starts a segment that folds"),
        (periodic(0.0).fit(&ARCH), "period must be above 0"),
        (periodic(5.0).fit(&ARCH), "point 2 is more than one period"),
        (periodic(3.0).fit(&ARCH[..2]), "point 1 is one period from the first, so it must have its value"),
        (periodic(6.0).outside(Outside::Clamp).fit(&ARCH), "outside must be unset"),
        (plain.fit_values(&[0.0], &[1.0, 2.0]), "values must be as many as xs"),
    ];
    for (result, words) in faults {
        let message = result.unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
    let ragged = plain.fit_values(&[0.0, 1.0], &[vec![1.0], vec![1.0, 2.0]]);
    assert!(matches!(ragged, Err(Error::Point { index: 1, .. })));
}
