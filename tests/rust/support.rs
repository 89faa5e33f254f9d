pub use fastrand::Rng;
pub use throughline::*;

#[cfg(not(target_arch = "wasm32"))]
pub use std::prelude::v1::test;
#[cfg(target_arch = "wasm32")]
pub use wasm_bindgen_test::wasm_bindgen_test as test;

pub type P = [f64; 2];

pub const ARCH: [P; 3] = [[0.0, 0.0], [3.0, 3.0], [6.0, 0.0]];
pub const RING: [P; 4] = [[3.0, 0.0], [0.0, 3.0], [-3.0, 0.0], [0.0, -3.0]];
pub const ALONG_X: Method = Method::NaturalAlong { axis: Axis::X };
pub const DEFAULTS: [Method; 5] =
    [Method::NATURAL, Method::CATMULL_ROM, Method::SPENCER, Method::MONOTONE, Method::HOBBY];
pub const METHODS: [Method; 14] = [
    Method::NATURAL,
    Method::Natural { alpha: 0.5 },
    Method::Natural { alpha: 1.0 },
    ALONG_X,
    Method::CatmullRom { alpha: 0.0 },
    Method::CatmullRom { alpha: 0.3 },
    Method::CATMULL_ROM,
    Method::SPENCER,
    Method::Spencer { tension: -1.5 },
    Method::MONOTONE,
    Method::Monotone { axis: Axis::Y },
    Method::HOBBY,
    Method::Hobby { tension: 0.75 },
    Method::Hobby { tension: 3.0 },
];

/// Every method, open, and closed where it can be.
pub fn every_kind() -> impl Iterator<Item = Options> {
    let closed =
        METHODS.into_iter().filter(|method| method.axis().is_none()).map(|m| Options::new(m).closed(true));
    METHODS.into_iter().map(Options::new).chain(closed)
}

#[track_caller]
pub fn near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}

#[track_caller]
pub fn all_near(actual: &[P], expected: &[P], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    for (i, (a, e)) in actual.iter().zip(expected).enumerate() {
        assert!(distance(*a, *e) <= tolerance, "at {i}: {a:?} is not within {tolerance} of {e:?}");
    }
}

#[track_caller]
pub fn same_curve(actual: &ControlPoints, expected: &ControlPoints, tolerance: f64) {
    all_near(&actual.q, &expected.q, tolerance);
    all_near(&actual.r, &expected.r, tolerance);
}

pub fn fit(points: &[P], options: &Options) -> ControlPoints {
    control_points(points, options).unwrap()
}

pub fn minus(a: P, b: P) -> P {
    [a[0] - b[0], a[1] - b[1]]
}

pub fn distance(a: P, b: P) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

pub fn random_point(rng: &mut Rng) -> P {
    [rng.f64() * 100.0, rng.f64() * 100.0]
}

/// Points in a 100 × 100 square, in order along the axis if there is one.
pub fn scatter(rng: &mut Rng, count: usize, options: &Options) -> Vec<P> {
    let mut points: Vec<P> = (0..count).map(|_| random_point(rng)).collect();
    if let Some(axis) = options.method.axis() {
        for (i, point) in points.iter_mut().enumerate() {
            point[axis as usize] = (i as f64 + 0.9 * rng.f64()) * 100.0 / count as f64;
        }
    }
    points
}

/// Points with repeats, near-repeats, collinear runs and hairpins.
pub fn nasty(rng: &mut Rng, count: usize, options: &Options) -> Vec<P> {
    let mut points: Vec<P> = Vec::new();
    for i in 0..count {
        let back = |n: usize| points[i - n];
        points.push(match if i < 2 { 0 } else { rng.u8(0..8) } {
            1 => back(1),
            2 => [back(1)[0] + 1e-13, back(1)[1] - 1e-11 * rng.f64()],
            3 => back(2),
            4 => [2.0 * back(1)[0] - back(2)[0], 2.0 * back(1)[1] - back(2)[1]],
            5 => [back(1)[0], rng.f64() * 100.0],
            _ => random_point(rng),
        });
    }
    if let Some(axis) = options.method.axis() {
        points.sort_by(|a, b| a[axis as usize].total_cmp(&b[axis as usize]));
    }
    points
}

/// Gives about one knot in `one_in` a random mix of settings.
pub fn with_settings(rng: &mut Rng, mut options: Options, count: usize, one_in: u32) -> Options {
    for index in 0..count {
        if rng.u32(0..one_in) == 0 {
            let mut knot =
                Knot::default().corner(rng.u8(0..3) == 0).smoothness([1.0, 1.0, 0.0, 0.5][rng.usize(0..4)]);
            let mut pin =
                || (rng.u8(0..3) == 0).then(|| vec![rng.f64() * 40.0 - 20.0, rng.f64() * 40.0 - 20.0]);
            (knot.handle_in, knot.handle_out) = (pin(), pin());
            options = options.at(index, knot);
        }
    }
    options
}
