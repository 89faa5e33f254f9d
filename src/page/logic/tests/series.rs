use super::{fitted, read};
use crate::Method;
use crate::page::logic::context::Context;
use crate::page::logic::coordinates::Layout;
use crate::page::logic::export::curve_csv;
use crate::page::logic::fitting::{Fitting, tolerance_distance};
use crate::page::logic::pins::{scaled, times};
use crate::page::logic::source::Way;

fn to_simplify(count: u32, mut row: impl FnMut(f64) -> [f64; 2]) -> Context {
    let rows: String = (0..count).map(|i| row(i.into())).map(|[x, y]| format!("{x},{y}\n")).collect();
    let mut context = read(&format!("day,rain\n{rows}")).unwrap();
    context.following.as_mut().unwrap().way = Way::Simplified;
    context
}

#[test]
fn a_simplified_series_is_a_function_within_its_tolerance_and_its_range() {
    let mut rng = fastrand::Rng::with_seed(8);
    // The days rise, fall, or come three times each.
    let days: [fn(f64) -> f64; 3] = [|i| i, |i| -i, |i| (i / 3.0).floor()];
    for day in days {
        for (layout, position) in
            [(Layout::Chart, 0.1), (Layout::Chart, 0.5), (Layout::Chart, 1.0), (Layout::Plane, 0.5)]
        {
            let mut context = to_simplify(600, |i| [day(i), (50.0 * rng.f64().powi(6)).floor()]);
            let following = context.following.take().unwrap().with_slider(position);
            context.coordinates = context.coordinates.laid_out(layout, following.source.bounds);
            context.following = Some(following.clone());
            let (saved, source) = (fitted(context), &following.source);
            assert_eq!(saved.curve.options.method, Method::MONOTONE);
            assert!(saved.curve.points.iter().all(|knot| source.points.contains(knot)));

            let weights = saved.coordinates.weights(source.bounds);
            let in_view = scaled(saved.curve.clone(), weights).fit().unwrap();
            let limit = 1.001 * tolerance_distance(&following, &saved.coordinates);
            assert!(
                source
                    .points
                    .iter()
                    .all(|&at| in_view.nearest(times(at, weights)).unwrap().distance <= limit)
            );

            let rows = crate::parse_points(curve_csv(&saved).unwrap(), None).unwrap();
            let step = rows[1][0] - rows[0][0];
            assert!(step > 0.0 && rows.windows(2).all(|two| (two[1][0] - two[0][0] - step).abs() < 1e-9));
            assert!(rows.iter().all(|[_, rain]| (0.0..50.0).contains(rain)));
        }
    }
}

#[test]
fn a_long_zigzag_is_simplified_in_steps_and_not_in_quadratic_time() {
    let mut context = to_simplify(100_000, |i| [i, i * (i % 2.0 - 0.5)]);
    let following = context.following.take().unwrap();
    let mut fitting = Fitting::start(&mut following.with_slider(1.0), &context.coordinates).unwrap();
    let steps = (1..3000).find(|_| fitting.advance());
    assert!(steps.is_some_and(|steps| steps > 10), "{steps:?}");
}
