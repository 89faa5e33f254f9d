//! A spline's answers: closed forms, and seeded comparison with dense sampling.

use crate::space::distance_to_polyline;
use crate::support::{test, *};

fn spline(points: &[P], options: Options) -> Spline {
    Spline::new(points, &options).unwrap()
}

/// One segment with exactly these control points.
fn bezier([p0, q, r, p1]: [P; 4]) -> Spline {
    let ends = (Knot::default().handle_out(minus(q, p0)), Knot::default().handle_in(minus(r, p1)));
    spline(&[p0, p1], Options::default().at(0, ends.0).at(1, ends.1))
}

fn places(locations: Result<Vec<Location>, Error>) -> Vec<P> {
    locations.unwrap().iter().map(|at| [at.x, at.y]).collect()
}

#[test]
fn the_known_answers_hold() {
    let (arch, ring) = (spline(&ARCH, Options::default()), spline(&RING, Options::default().closed(true)));
    all_near(&places(arch.at_x(1.5)), &[[1.5, 2.0625]], 1e-14);
    assert_eq!(places(arch.at_x(3.0)), [[3.0, 3.0]]);
    let uneven = spline(&[[0.0, 0.0], [1.0, 1.0], [10.0, 0.0]], Options::new(ALONG_X));
    all_near(&places(uneven.at_x(5.5)), &[[5.5, 2.1875]], 1e-13);
    let steps = [[0.0, 0.0], [1.0, 0.0], [2.0, 9.0], [3.0, 9.0]];
    near(spline(&steps, Options::default()).bounds().y0, -1.1547, 1e-4);
    assert_eq!(spline(&steps, Options::new(Method::MONOTONE)).bounds(), kurbo::Rect::new(0.0, 0.0, 3.0, 9.0));
    let line = spline(&[[0.0, 0.0], [1.0, 2.0], [2.0, 4.0], [3.0, 6.0]], Options::new(Method::MONOTONE));
    all_near(&places(line.at_x(1.25)), &[[1.25, 2.5]], 1e-14);
    assert_eq!(places(ring.at_x(0.0)), [[0.0, 3.0], [0.0, -3.0]]);
    let found = ring.nearest([5.0, -5.0]).unwrap().location;
    assert_eq!(found.segment, 3);
    all_near(&[[found.x, found.y], [found.t, 0.0]], &[[2.0625, -2.0625], [0.5, 0.0]], 1e-12);
    let hoop = bezier([[0.0, 0.0], [0.0, 8.0], [8.0, 8.0], [8.0, 0.0]]);
    let part = hoop.at_length(4.75).unwrap();
    all_near(
        &[[hoop.length(), hoop.bounds().height()], [part.x, part.y]],
        &[[16.0, 6.0], [1.25, 4.5]],
        1e-10,
    );
}

#[test]
fn a_parabola_written_as_a_cubic_is_hit() {
    let parabola = bezier([[0.1, 0.0], [0.1 + 20.0 / 3.0, 10.0], [40.1, 20.0], [100.1, 30.0]]);
    all_near(&places(parabola.at_x(50.0)), &[[50.0, 20.23828]], 1e-5);
}

#[test]
fn tangents_and_knots_count_once() {
    let (arch, ring) = (spline(&ARCH, Options::default()), spline(&RING, Options::default().closed(true)));
    assert_eq!(places(arch.intersect([-1.0, 3.0], [9.0, 3.0])), [[3.0, 3.0]]);
    assert_eq!(places(arch.intersect([0.0, 0.0], [6.0, 0.0])), [[0.0, 0.0], [6.0, 0.0]]);
    assert_eq!(places(arch.intersect([3.0, 3.0], [3.0, 3.0])), [[3.0, 3.0]]);
    assert_eq!(places(ring.at_x(3.0)), [[3.0, 0.0]]);
    assert_eq!(places(ring.intersect([3.0, 0.0], [0.0, 3.0])), [[3.0, 0.0], [0.0, 3.0]]);
    all_near(&places(ring.intersect([4.125, 0.0], [0.0, 4.125])), &[[2.0625, 2.0625]], 1e-9);
    let hoop = bezier([[0.0, 0.0], [0.0, 8.0], [8.0, 8.0], [8.0, 0.0]]);
    assert_eq!(places(hoop.intersect([0.0, 6.0], [8.0, 6.0])), [[4.0, 6.0]]);
    assert!(places(hoop.intersect([0.0, 6.000001], [8.0, 6.000001])).is_empty());
    assert_eq!(places(hoop.intersect([0.0, 5.999999], [8.0, 5.999999])).len(), 2);
}

#[test]
fn steps_and_repeats_are_hit_at_their_ends() {
    let points = [[0.0, 0.0], [0.0, 0.0], [3.0, 3.0], [3.0, 3.0], [3.0, 9.0], [6.0, 0.0], [6.0, 0.0]];
    let steps = spline(&points, Options::new(Method::MONOTONE));
    assert_eq!(places(steps.at_x(0.0)), [[0.0, 0.0]]);
    assert_eq!(places(steps.at_x(3.0)), [[3.0, 3.0], [3.0, 9.0]]);
    assert_eq!(places(steps.at_x(6.0)), [[6.0, 0.0]]);
    all_near(&places(steps.intersect([3.0, 4.0], [3.0, 5.0])), &[[3.0, 4.0], [3.0, 5.0]], 1e-14);
    assert_eq!(steps.at(2.5).unwrap().tangent, [0.0, 1.0]);
}

#[test]
fn a_handle_of_no_length_takes_the_limit_of_the_tangent() {
    let polyline = spline(&[[0.0, 0.0], [3.0, 4.0], [3.0, 0.0]], Options::default().smoothness(0.0));
    let tangents = [0.0, 1.0, 2.0].map(|u| polyline.at(u).unwrap().tangent);
    all_near(&tangents, &[[0.6, 0.8], [0.0, -1.0], [0.0, -1.0]], 1e-15);
    assert_eq!(polyline.at(1.0).unwrap().curvature, 0.0);
    near(polyline.length(), 9.0, 1e-12);
    near(spline(&ARCH, Options::default()).at(1.0).unwrap().curvature, -1.0, 1e-14);
}

#[test]
fn splines_of_no_length_still_answer() {
    let (empty, one) = (spline(&[], Options::default()), spline(&[[3.0, 4.0]], Options::default()));
    assert_eq!(
        (empty.at(0.0), empty.length(), empty.svg_path(None).unwrap()),
        (Err(Error::Empty), 0.0, String::new())
    );
    assert!(places(empty.at_x(0.0)).is_empty() && empty.sample(3).unwrap().is_empty());
    assert_eq!(
        (one.svg_path(None).unwrap().as_str(), one.flatten(1.0).unwrap()),
        ("M3,4Z", vec![[3.0, 4.0]])
    );
    for dot in [one, spline(&[[3.0, 4.0]; 4], Options::new(Method::HOBBY).closed(true))] {
        assert_eq!(
            (dot.nearest([0.0, 0.0]).unwrap().distance, places(dot.at_x(3.0))),
            (5.0, vec![[3.0, 4.0]])
        );
        assert_eq!(dot.sample(2).unwrap(), [[3.0, 4.0]; 2]);
    }
}

#[test]
fn a_part_keeps_its_shape_and_wraps_on_a_loop() {
    let (arch, ring) = (spline(&ARCH, Options::default()), spline(&RING, Options::default().closed(true)));
    assert_eq!(arch.svg_path_between(0.5, 1.0, None).unwrap(), "M1.5,2.0625C2,2.625,2.5,3,3,3");
    assert_eq!(arch.svg_path_between(1.0, 1.0, None).unwrap(), "M3,3Z");
    assert!(arch.svg_path_between(1.0, 0.5, None).is_err());
    assert_eq!(ring.svg_path_between(3.0, 1.0, Some(3)).unwrap(), "M0,-3C1.5,-3,3,-1.5,3,0C3,1.5,1.5,3,0,3");
}

const STEPS: usize = 600;

/// Runs `check` on splines of every kind, with many points along each and its size.
fn sweep(seed: u64, mut check: impl FnMut(&mut Rng, &Spline, &[P], f64)) {
    use kurbo::ParamCurve;
    let mut rng = Rng::with_seed(seed);
    for (plain, round) in every_kind().flat_map(|options| (0..4).map(move |round| (options.clone(), round))) {
        let count = [3, 6, 11, 20][round];
        let points =
            if round % 2 == 0 { scatter(&mut rng, count, &plain) } else { nasty(&mut rng, count, &plain) };
        let options = with_settings(&mut rng, plain, count, 6);
        let spline = spline(&points, options.clone());
        assert_eq!(spline.svg_path(Some(3)), svg_path(&points, &options, &PathOptions::default()));
        let mut dense = vec![points[0]];
        for segment in spline.bez_path().segments() {
            dense.extend((1..=STEPS).map(|i| segment.eval(i as f64 / STEPS as f64)).map(|p| [p.x, p.y]));
        }
        check(&mut rng, &spline, &dense, dense.iter().map(|&p| distance(p, dense[0])).fold(1.0, f64::max));
    }
}

#[test]
fn lengths_and_bounds_agree_with_dense_sampling() {
    sweep(30, |_, spline, dense, size| {
        let mut travelled = vec![0.0];
        dense
            .windows(2)
            .for_each(|edge| travelled.push(travelled.last().unwrap() + distance(edge[0], edge[1])));
        near(spline.length(), *travelled.last().unwrap(), 1e-4 * size);
        let samples = spline.sample(9).unwrap();
        assert_eq!([samples[0], samples[8]], [dense[0], *dense.last().unwrap()]);
        for (i, &sample) in samples.iter().enumerate().take(8).skip(1) {
            let goal = spline.length() * i as f64 / 8.0;
            let edge = travelled.partition_point(|&s| s < goal);
            near(distance(sample, dense[edge]), travelled[edge] - goal, 1e-4 * size);
        }
        let (bounds, axis) = (spline.bounds(), |k: usize| dense.iter().map(move |p| p[k]));
        let [low, high] = [f64::min, f64::max].map(|pick| [0, 1].map(|k| axis(k).reduce(pick).unwrap()));
        all_near(&[[bounds.x0, bounds.y0], [bounds.x1, bounds.y1]], &[low, high], 1e-5 * size);
    });
}

#[test]
fn nearest_points_and_crossings_agree_with_dense_sampling() {
    sweep(31, |rng, spline, dense, size| {
        for _ in 0..8 {
            let (a, b) = (random_point(rng), random_point(rng));
            let nearest = spline.nearest(a).unwrap();
            near(nearest.distance, distance_to_polyline(a, dense), 1e-5 * size);
            near(distance(nearest.location.tangent, [0.0; 2]), 1.0, 1e-12);
            assert!(nearest.location.curvature.is_finite());

            let side = |p: P, from: P, to: P| {
                minus(p, from)[0] * minus(to, from)[1] < minus(p, from)[1] * minus(to, from)[0]
            };
            let crosses =
                |e: &&[P]| side(e[0], a, b) != side(e[1], a, b) && side(a, e[0], e[1]) != side(b, e[0], e[1]);
            let edges: Vec<&[P]> = dense.windows(2).filter(crosses).collect();
            let hits = places(spline.intersect(a, b));
            assert_eq!(hits.len(), edges.len());
            assert!(hits.iter().zip(edges).all(|(&hit, edge)| distance_to_polyline(hit, edge) < 1e-4 * size));
            let crossings =
                dense.windows(2).filter(|edge| (edge[0][0] < a[0]) != (edge[1][0] < a[0])).count();
            assert_eq!(places(spline.at_x(a[0])).len(), crossings);
        }
    });
}

#[test]
fn a_polyline_stays_within_its_tolerance() {
    sweep(32, |rng, spline, dense, size| {
        let tolerance = size * [0.1, 0.01, 0.0003][rng.usize(0..3)];
        let polyline = spline.flatten(tolerance).unwrap();
        assert_eq!([polyline[0], *polyline.last().unwrap()], [dense[0], *dense.last().unwrap()]);
        dense
            .iter()
            .step_by(13)
            .for_each(|&point| near(distance_to_polyline(point, &polyline), 0.0, tolerance));
    });
    assert!(spline(&ARCH, Options::default()).flatten(1e-300).is_err());
}

#[test]
fn answers_scale_with_the_curve() {
    let answers = |scale: f64| {
        let ring = spline(&RING.map(|p| p.map(|v| v * scale)), Options::new(Method::HOBBY).closed(true));
        let (hits, at) = (ring.at_x(scale).unwrap(), ring.at_length(2.0 * scale).unwrap());
        let (nearest, vertices) =
            (ring.nearest([5.0 * scale, scale]).unwrap(), ring.flatten(0.01 * scale).unwrap());
        [
            [ring.length() / scale, hits[1].y / scale],
            [at.t, at.curvature * scale],
            [nearest.distance / scale, vertices.len() as f64],
        ]
    };
    for power in [-1000, -330, 328] {
        all_near(&answers(2f64.powi(power)), &answers(1.0), 1e-9);
    }
}
