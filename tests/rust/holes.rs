//! A spline with missing points answers as its runs would by themselves.

use crate::support::{test, *};

const NAN: f64 = f64::NAN;

fn split(points: &[P], options: &Options) -> Spline {
    Spline::with_gaps(points, options, Gaps::Split).unwrap()
}

fn series(heights: &[f64]) -> Spline {
    let points: Vec<P> = heights.iter().enumerate().map(|(x, &y)| [x as f64, y]).collect();
    split(&points, &Options::default())
}

fn places(locations: Vec<Location>) -> Vec<P> {
    locations.iter().map(|at| [at.x, at.y]).collect()
}

#[test]
fn the_known_answers_hold() {
    let spline = series(&[0.0, 1.0, NAN, 1.0, 0.0]);
    all_near(&places(spline.at_x(0.5).unwrap()), &[[0.5, 0.5]], 1e-15);
    assert!(spline.at_x(2.0).unwrap().is_empty());
    near(spline.length(), 8f64.sqrt(), 1e-14);
    assert_eq!(
        spline.control_points().q.iter().map(|q| q[0].is_nan()).collect::<Vec<_>>(),
        [false, true, true, false]
    );
    assert_eq!(spline.length_at(1.0), spline.length_at(2.9));
}

#[test]
fn a_gap_gives_its_nearer_drawn_end() {
    let spline = series(&[NAN, 0.0, 1.0, NAN, NAN, NAN, 5.0, f64::INFINITY, 1.0, 0.0, NAN]);
    let found = [0.0, 2.0, 2.9, 3.9, 4.0, 5.5, 6.9, 7.0, 10.0].map(|u| spline.at(u).unwrap());
    assert_eq!(found.map(|at| at.x), [1.0, 2.0, 2.0, 2.0, 6.0, 6.0, 6.0, 8.0, 9.0]);
    assert!(found.iter().all(|at| at.segment as f64 + at.t == at.x));
    all_near(&[found[1].tangent], &[[0.5f64.sqrt(); 2]], 1e-15);
    assert_eq!([0.0, 99.0].map(|distance| spline.at_length(distance).unwrap().x), [1.0, 9.0]);
    assert_eq!(spline.sample(2).unwrap(), [[1.0, 0.0], [9.0, 0.0]]);
}

#[test]
fn a_part_of_the_path_leaves_out_the_gaps() {
    let spline = series(&[0.0, 3.0, NAN, 5.0, NAN, 0.0, 3.0]);
    let part = |from, to| spline.svg_path_between(from, to, Some(1)).unwrap();
    assert_eq!(part(0.0, 6.0), "M0,0L1,3M3,5ZM5,0L6,3");
    assert_eq!(part(1.0, 5.0), "M3,5Z");
    assert_eq!(part(1.2, 2.8), "");
    assert_eq!(part(4.0, 5.6), "M5,0C5.2,0.6,5.4,1.2,5.6,1.8");
}

#[test]
fn a_spline_with_nothing_drawn_has_no_locations() {
    for spline in [series(&[NAN]), series(&[NAN; 20])] {
        assert_eq!((spline.at(0.0), spline.at_length(1.0)), (Err(Error::Empty), Err(Error::Empty)));
        assert_eq!(spline.nearest([0.0; 2]), Err(Error::Empty));
        assert_eq!((spline.length(), spline.bounds()), (0.0, kurbo::Rect::ZERO));
        assert!(spline.at_x(0.0).unwrap().is_empty() && spline.svg_path(None).unwrap().is_empty());
        assert!(spline.sample(3).unwrap().is_empty() && spline.flatten(1.0).unwrap().is_empty());
    }
}

#[test]
fn a_loop_with_a_hole_and_a_bridge_are_refused() {
    let (closed, holed) = (Options::default().closed(true), [[0.0, 0.0], [1.0, NAN], [2.0, 1.0]]);
    assert!(matches!(
        Spline::with_gaps(&holed, &closed, Gaps::Split),
        Err(Error::Invalid { name: "closed", .. })
    ));
    assert!(matches!(
        Spline::with_gaps(&ARCH, &closed, Gaps::Skip),
        Err(Error::Invalid { name: "gaps", .. })
    ));
    assert_eq!(split(&RING, &closed).control_points(), fit(&RING, &closed));
}

#[test]
fn each_run_keeps_to_its_own_direction() {
    let monotone = Options::new(Method::MONOTONE);
    let points = [[0.0, 0.0], [5.0, 1.0], [NAN, NAN], [4.0, 0.0], [3.0, 1.0], [3.5, 0.0]];
    let turned = Spline::with_gaps(&points, &monotone, Gaps::Split);
    assert_eq!(turned.err(), Some(Error::TurnsBack { index: 5, axis: Axis::X }));
    let mut spline = split(&points[..5], &monotone);
    assert_eq!(spline.at_x(3.5).unwrap().len(), 2);
    assert_eq!(spline.remove_knot(2), Err(Error::TurnsBack { index: 2, axis: Axis::X }));
}

#[test]
fn every_answer_is_that_of_the_runs_by_themselves() {
    let mut rng = Rng::with_seed(70);
    for plain in every_kind().filter(|options| !options.closed) {
        for (count, one_in) in [(9, 3), (60, 3), (2500, 300)] {
            // What counts as rounding depends on the whole curve, so a run by itself may differ on points that close.
            let is_nasty = count == 60 && plain.method.axis().is_none();
            let mut points = if is_nasty { nasty } else { scatter }(&mut rng, count, &plain);
            points.iter_mut().skip(1).filter(|_| rng.u32(0..one_in) == 0).for_each(|point| point[1] = NAN);
            let options = with_settings(&mut rng, plain.clone(), count, 9);
            let spline = split(&points, &options);
            let path = PathOptions::default().gaps(Gaps::Split).digits(Some(2));
            assert_eq!(spline.svg_path(Some(2)), svg_path(&points, &options, &path));

            let (mut runs, mut start) = (Vec::new(), 0);
            for run in points.split(|point| point[1].is_nan()) {
                let own = (0..run.len()).fold(plain.clone(), |own, i| own.at(i, options.knot(start + i)));
                runs.extend((!run.is_empty()).then(|| Spline::new(run, &own).unwrap()));
                start += run.len() + 1;
            }
            near(spline.length(), runs.iter().map(Spline::length).sum(), 1e-9 * spline.length());
            let bounds = runs.iter().map(Spline::bounds).reduce(|a, b| a.union(b)).unwrap();
            near(spline.bounds().area(), bounds.area(), 1e-9 * bounds.area());
            let polyline = spline.flatten(0.5).unwrap();
            assert_eq!(polyline.split(|point| point[0].is_nan()).count(), runs.len());
            for round in 0..10 {
                let to = random_point(&mut rng);
                let nearest =
                    runs.iter().map(|run| run.nearest(to).unwrap().distance).fold(f64::MAX, f64::min);
                near(spline.nearest(to).unwrap().distance, nearest, 1e-9);
                let x = if round % 2 == 0 || is_nasty { to[0] } else { points[rng.usize(0..count)][0] };
                let hits = runs.iter().flat_map(|run| run.at_x(x).unwrap()).collect();
                all_near(&places(spline.at_x(x).unwrap()), &places(hits), 1e-7);
            }
        }
    }
}
