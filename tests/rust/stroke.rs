//! `Stroke` keeps the promises of `simplify` after every point, and leaves old ink alone.

use crate::drawings::*;
use crate::support::{test, *};

/// Draws the points, and fits after every `batch`. Gives the last fit, and the most knots and points that any fit redrew.
fn drawn(points: &[P], tolerance: f64, batch: usize) -> (SimplifiedCurve, [usize; 2]) {
    let mut stroke = Stroke::new(tolerance).unwrap();
    let (mut before, mut most) = (stroke.fit().clone(), [0; 2]);
    for chunk in points.chunks(batch) {
        chunk.iter().for_each(|&point| stroke.add(point).unwrap());
        let after = stroke.fit().clone();
        let is_same = |i: &usize| {
            after.points.get(*i) == before.points.get(*i) && after.options.knot(*i) == before.options.knot(*i)
        };
        let same = (0..before.points.len()).take_while(is_same).count();
        let redrawn =
            before.indices.get(same).map_or(0, |first| before.indices[before.indices.len() - 1] - first);
        most = [most[0].max(before.points.len() - same), most[1].max(redrawn)];
        before = after;
    }
    (before, most)
}

#[test]
fn the_promises_hold_for_every_kind_of_drawing_and_only_the_last_knots_change() {
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        let scale = [1.0, 1e-6, 1e12, 1e-200][rng.usize(..4)];
        let points: Vec<P> = drawing(&mut rng).iter().map(|point| point.map(|value| value * scale)).collect();
        let tolerance = scale * [0.2, 1.0, 2.0, 8.0][rng.usize(..4)];
        println!("seed {seed}");
        let (fitted, [knots, _]) = drawn(&points, tolerance, [1, 3, 40][rng.usize(..3)]);
        check(&points, tolerance, &fitted);
        // Where sparse noise takes more segments than it has edges, a few more wait until that evens out.
        assert!(knots <= 12, "{knots} knots changed");
        assert!(fitted.points.len() == 1 || fitted.indices.last() == Some(&(points.len() - 1)));
    }
}

#[test]
fn the_ink_of_a_wave_stays_put_for_few_more_knots() {
    let wave = sampled(600, |t| [1200.0 * t, 40.0 * (75.0 * t).sin()].map(f64::round));
    let (fitted, [_, points]) = drawn(&wave, 2.0, 1);
    let whole = checked(&wave, 2.0, false).0.points.len();
    assert!(2 * points <= 200, "ink {} pixels behind the pen moved", 2 * points);
    assert!(
        fitted.points.len() as f64 <= 1.3 * whole as f64,
        "{} knots against {whole}",
        fitted.points.len()
    );
}

#[test]
fn one_long_line_or_arc_or_a_resting_pen_is_not_fitted_whole_again() {
    let mut rng = Rng::with_seed(1);
    let line = sampled(5000, |t| [5000.0 * t, 2000.0 * t]);
    let arc = sampled(5000, |t| polar(3000.0, t));
    for points in [jittered(&line, 0.3, &mut rng), line, arc, jittered(&vec![[0.0; 2]; 5000], 0.5, &mut rng)]
    {
        let (fitted, [_, redrawn]) = drawn(&points, 2.0, 50);
        let has_moved = distance(points[0], points[4999]) > 2.0;
        assert!(!has_moved || corners(&fitted).is_empty());
        assert!(
            redrawn <= 1050 && fitted.points.len() <= 20,
            "{redrawn} points, {} knots",
            fitted.points.len()
        );
    }
}

#[test]
fn a_bad_point_is_refused_and_changes_nothing() {
    assert!(Stroke::new(0.0).is_err());
    let mut stroke = Stroke::new(1.0).unwrap();
    assert!(stroke.fit().points.is_empty());
    stroke.add([1.0, 2.0]).unwrap();
    assert_eq!(stroke.add([f64::NAN, 0.0]), Err(Error::Missing { index: 1 }));
    stroke.add([5.0, 2.0]).unwrap();
    assert_eq!(
        (stroke.fit().points.clone(), stroke.fit().indices.clone()),
        (vec![[1.0, 2.0], [5.0, 2.0]], vec![0, 1])
    );
}
