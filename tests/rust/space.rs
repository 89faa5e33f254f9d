//! Splines in three dimensions, and distances along a spline, against closed forms and dense sampling.

use crate::support::{test, *};

type V = [f64; 3];

fn between<const D: usize>(a: [f64; D], b: [f64; D]) -> f64 {
    (0..D).map(|k| (a[k] - b[k]).powi(2)).sum::<f64>().sqrt()
}

fn place(at: Location<3>) -> V {
    [at.x, at.y, at.z]
}

pub fn distance_to_polyline<const D: usize>(point: [f64; D], polyline: &[[f64; D]]) -> f64 {
    let to_edge = |edge: &[[f64; D]]| {
        let along = (0..D).map(|k| (point[k] - edge[0][k]) * (edge[1][k] - edge[0][k])).sum::<f64>();
        let t = (along / between(edge[0], edge[1]).powi(2).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        between(point, std::array::from_fn(|k| edge[0][k] + t * (edge[1][k] - edge[0][k])))
    };
    polyline.windows(2).map(to_edge).fold(f64::MAX, f64::min)
}

/// One segment with exactly these control points.
fn bezier([p0, q, r, p1]: [V; 4]) -> Spline<3> {
    let offset = |to: V, from: V| -> V { std::array::from_fn(|k| to[k] - from[k]) };
    let ends = (Knot::default().handle_out(offset(q, p0)), Knot::default().handle_in(offset(r, p1)));
    Spline::new_3d(&[p0, p1], &Options::default().at(0, ends.0).at(1, ends.1)).unwrap()
}

#[test]
fn the_known_answers_hold() {
    near(Spline::new(&ARCH, &Options::default()).unwrap().length_at(1.0).unwrap(), 4.371719, 1e-6);
    let arch = Spline::new_3d(&[[0.0; 3], [3.0; 3], [6.0, 0.0, 0.0]], &Options::default()).unwrap();
    near(arch.length(), 10.715906, 1e-6);
    let top = arch.at(1.0).unwrap();
    near(top.curvature, 2f64.sqrt(), 1e-14);
    assert_eq!((place(top), top.tangent), ([3.0; 3], [1.0, 0.0, 0.0]));
    assert_eq!(arch.bounds_3d(), Bounds3 { min: [0.0; 3], max: [6.0, 3.0, 3.0] });
    assert!(Spline::new_3d(&[[0.0; 3]], &Options::new(Method::HOBBY)).is_err());
}

/// The parabola `((t − c)², w t)` has a hairpin of width `w` at `c`, and its length has a closed form.
#[test]
fn hairpins_of_every_width_and_place_are_measured_to_ten_digits() {
    let mut rng = Rng::with_seed(60);
    for round in 0..3000 {
        let edge = 10f64.powf(-7.0 * rng.f64()) * if rng.bool() { 1.0 } else { -1.0 };
        let c = [rng.f64(), edge, 1.0 - edge, 0.5][round % 4];
        let w = if round % 11 == 0 { 0.0 } else { 10f64.powf(1.0 - 9.0 * rng.f64()) };
        let antiderivative = |t: f64| {
            let v = 2.0 * (t - c);
            (v * v.hypot(w) + if w > 0.0 { w * w * (v / w).asinh() } else { 0.0 }) / 4.0
        };
        let exact = |t: f64| antiderivative(t) - antiderivative(0.0);
        let heights = [0.0, -2.0 * c / 3.0, (1.0 - 4.0 * c) / 3.0, 1.0 - 2.0 * c];
        let spline =
            bezier(std::array::from_fn(|i| [0.6 * heights[i], w * i as f64 / 3.0, 0.8 * heights[i]]));
        let tolerance = 2e-10 * exact(1.0);
        near(spline.length(), exact(1.0), tolerance);
        for t in [rng.f64(), rng.f64(), (c + edge * rng.f64()).clamp(0.0, 1.0)] {
            near(spline.length_at(t).unwrap(), exact(t), tolerance);
            near(exact(spline.at_length(exact(t)).unwrap().t), exact(t), tolerance);
        }
    }
}

/// The velocity `(t − a)(t − b)` along a line goes forward, back for a moment, and forward again.
#[test]
fn a_brief_reversal_on_a_straight_segment_counts_toward_its_length() {
    let mut rng = Rng::with_seed(64);
    for _ in 0..1000 {
        let a = 0.8 * rng.f64();
        let b = a + 0.2 * 10f64.powf(-4.0 * rng.f64());
        let along = |t: f64| t * (a * b - t * (a + b) / 2.0 + t * t / 3.0);
        let places = [0.0, a * b / 3.0, 2.0 * a * b / 3.0 - (a + b) / 6.0, along(1.0)];
        let spline = bezier(places.map(|place| [0.6 * place, 0.0, 0.8 * place]));
        let length = along(1.0) + 2.0 * (along(a) - along(b));
        near(spline.length(), length, 2e-10 * length);
        let distance = along(a) + 0.5 * (along(a) - along(b));
        near(along(spline.at_length(distance).unwrap().t), (along(a) + along(b)) / 2.0, 2e-10 * length);
    }
}

/// Runs `check` on splines of every kind that has three dimensions, with many points along each and its size.
fn sweep(seed: u64, mut check: impl FnMut(&mut Rng, &Spline<3>, &[V], f64)) {
    let mut rng = Rng::with_seed(seed);
    for plain in every_kind().filter(|options| !matches!(options.method, Method::Hobby { .. })) {
        for (count, smoothness) in [(3, 1.0), (7, 0.0), (20, 1.0)] {
            // The height follows from x and y, so the repeats and hairpins are still there in space.
            let lift = |&[x, y]: &P| [x, y, 40.0 * (x / 9.0).sin() + 0.3 * y];
            let points: Vec<V> = nasty(&mut rng, count, &plain).iter().map(lift).collect();
            let options = plain.clone().smoothness(smoothness);
            let spline = Spline::new_3d(&points, &options).unwrap();
            let ControlPoints { q, r } = control_points(&points, &options).unwrap();
            let mut dense = vec![points[0]];
            for (i, step) in (0..q.len()).flat_map(|i| (1..=STEPS).map(move |step| (i, step))) {
                let (t, s, end) =
                    (step as f64 / STEPS as f64, 1.0 - step as f64 / STEPS as f64, points[(i + 1) % count]);
                let blend = |k: usize| {
                    s * s * s * points[i][k] + 3.0 * s * t * (s * q[i][k] + t * r[i][k]) + t * t * t * end[k]
                };
                dense.push(std::array::from_fn(blend));
            }
            let size = dense.iter().map(|&point| between(point, dense[0])).fold(1.0, f64::max);
            check(&mut rng, &spline, &dense, size);
        }
    }
}

const STEPS: usize = 600;

#[test]
fn distances_agree_with_dense_sampling_and_with_each_other() {
    sweep(61, |rng, spline, dense, size| {
        let mut travelled = vec![0.0];
        dense
            .windows(2)
            .for_each(|edge| travelled.push(travelled.last().unwrap() + between(edge[0], edge[1])));
        let length = spline.length();
        assert_eq!([spline.length_at(-1.0), spline.length_at(f64::INFINITY)], [Ok(0.0), Ok(length)]);
        for i in (0..20).map(|_| rng.usize(0..dense.len())) {
            let distance = spline.length_at(i as f64 / STEPS as f64).unwrap();
            near(distance, travelled[i], 1e-4 * size);
            near(between(place(spline.at_length(distance).unwrap()), dense[i]), 0.0, 1e-9 * size);
        }
        for (i, &sample) in spline.sample(50).unwrap().iter().enumerate() {
            let at = spline.at_length(length * i as f64 / 49.0).unwrap();
            near(between(sample, place(at)), 0.0, 1e-9 * size);
            near(spline.length_at(at.segment as f64 + at.t).unwrap(), length * i as f64 / 49.0, 1e-9 * size);
            near(between(at.tangent, [0.0; 3]), 1.0, 1e-12);
            assert!(at.curvature >= 0.0 && at.curvature.is_finite());
        }
    });
}

#[test]
fn bounds_nearest_points_and_polylines_agree_with_dense_sampling() {
    sweep(62, |rng, spline, dense, size| {
        let Bounds3 { min, max } = spline.bounds_3d();
        for k in 0..3 {
            near(min[k], dense.iter().map(|point| point[k]).fold(f64::MAX, f64::min), 1e-5 * size);
            near(max[k], dense.iter().map(|point| point[k]).fold(f64::MIN, f64::max), 1e-5 * size);
        }
        for to in (0..6).map(|_| [0; 3].map(|_| rng.f64() * 100.0)) {
            let Nearest { location, distance, .. } = spline.nearest(to).unwrap();
            near(distance, distance_to_polyline(to, dense), 1e-5 * size);
            near(distance, between(to, place(location)), 1e-12 * size);
        }
        let tolerance = size * [0.1, 0.01, 0.0003][rng.usize(0..3)];
        let polyline = spline.flatten(tolerance).unwrap();
        assert_eq!([polyline[0], *polyline.last().unwrap()], [dense[0], *dense.last().unwrap()]);
        dense
            .iter()
            .step_by(17)
            .for_each(|&point| near(distance_to_polyline(point, &polyline), 0.0, tolerance));
    });
}

#[test]
fn distances_on_a_long_curve_add_up() {
    let points: Vec<P> = (0..5000).map(|i| [f64::from(i / 3 * 2), 0.0]).collect();
    let stairs = Spline::new(&points, &Options::new(Method::MONOTONE)).unwrap();
    for i in (0..5000).step_by(7) {
        near(stairs.length_at(i as f64).unwrap(), points[i][0], 1e-9);
        near(stairs.at_length(points[i][0] * 0.999).unwrap().x, points[i][0] * 0.999, 1e-9);
    }
    let even: Vec<P> = (0..=3332).map(|i| [f64::from(i), 0.0]).collect();
    all_near(&stairs.sample(3333).unwrap(), &even, 1e-9);
}

#[test]
fn answers_in_space_scale_with_the_curve() {
    let answers = |scale: f64| {
        let points =
            [[0.0, 1.0, 2.0], [3.0, 3.0, 3.0], [6.0, 0.0, 0.0]].map(|point| point.map(|v| v * scale));
        let arch = Spline::new_3d(&points, &Options::default()).unwrap();
        let at = arch.at_length(2.0 * scale).unwrap();
        [
            [arch.length() / scale, arch.nearest([scale; 3]).unwrap().distance / scale],
            [at.t, at.curvature * scale],
        ]
    };
    for power in [-1000, -330, 328] {
        all_near(&answers(2f64.powi(power)), &answers(1.0), 1e-9);
    }
}

#[cfg(not(target_arch = "wasm32"))]
#[test]
fn threads_can_share_a_spline_that_has_not_been_measured() {
    let points = scatter(&mut Rng::with_seed(63), 3000, &Options::default());
    let shared = Spline::new(&points, &Options::default()).unwrap();
    let answers = |spline: &Spline| (spline.sample(2000), spline.bounds(), spline.nearest([1.0, 2.0]));
    let alone = answers(&shared.clone());
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_eq!(answers(&shared), alone));
        }
    });
}
