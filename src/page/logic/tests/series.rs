use super::{fitted, read};
use crate::Method;
use crate::page::logic::coordinates::Layout;
use crate::page::logic::drawing::Drawing;
use crate::page::logic::export::curve_csv;
use crate::page::logic::fitting::{Fitting, tolerance_distance};
use crate::page::logic::pins::{scaled, times};
use crate::page::logic::source::Way;

fn to_simplify(count: u32, mut row: impl FnMut(f64) -> [f64; 2]) -> Drawing {
    let rows: String = (0..count).map(|i| row(i.into())).map(|[x, y]| format!("{x},{y}\n")).collect();
    let mut drawing = read(&format!("day,rain\n{rows}")).unwrap().drawing;
    drawing.change_followings(|following| following.way = Way::Simplified);
    drawing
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
            let mut drawing = to_simplify(600, |i| [day(i), (50.0 * rng.f64().powi(6)).floor()]);
            drawing.change_followings(|following| *following = following.with_slider(position));
            drawing.set_layout(layout);
            let saved = fitted(drawing);
            let (following, source) = (saved.following(), &saved.following().source);
            assert_eq!(saved.knots().options.method, Method::MONOTONE);
            assert!(saved.knots().points.iter().all(|knot| source.points.contains(knot)));

            let weights = saved.coordinates.weights(source.bounds);
            let in_view = scaled(saved.knots(), weights).fit().unwrap();
            let limit = 1.001 * tolerance_distance(following, &saved.coordinates, source.bounds);
            assert!(
                source
                    .points
                    .iter()
                    .all(|&at| in_view.nearest(times(at, weights)).unwrap().distance <= limit)
            );

            let rows = crate::parse_points(curve_csv(&saved, None).unwrap(), None).unwrap();
            let step = rows[1][0] - rows[0][0];
            assert!(step > 0.0 && rows.windows(2).all(|two| (two[1][0] - two[0][0] - step).abs() < 1e-9));
            assert!(rows.iter().all(|[_, rain]| (0.0..50.0).contains(rain)));
        }
    }
}

#[test]
fn a_long_zigzag_is_simplified_in_steps_and_not_in_quadratic_time() {
    let mut drawing = to_simplify(100_000, |i| [i, i * (i % 2.0 - 0.5)]);
    drawing.change_followings(|following| *following = following.with_slider(1.0));
    let mut fitting = Fitting::new(drawing);
    let steps = (1..3000).find(|_| fitting.advance().unwrap());
    assert!(steps.is_some_and(|steps| steps > 10), "{steps:?}");
}
