//! The editor as an app's widget: its limits, and the app's answers.

use super::*;

fn limited(points: &[[f64; 2]], options: Options, snap: [f64; 2], bounds: Option<Rect>) -> Model {
    let mut model = editing(points, options);
    model.set_display(Display { limits: Limits { snap, bounds }, ..model.display });
    model
}

#[test]
fn no_edit_leaves_the_grid_the_bounds_or_the_order() {
    let (mut rng, bounds) = (fastrand::Rng::with_seed(20), Rect::new(33.0, 10.0, 745.0, 333.0));
    let (mut moved, mut added) = (0, 0);
    for round in 0..60 {
        let method = [Method::HOBBY, Method::MONOTONE, Method::Monotone { axis: crate::Axis::Y }][round % 3];
        let (snap, points) =
            ([[20.0, 60.0], [0.1, 0.1]][round % 2], [[60.0, 60.0], [220.0, 120.0], [700.0, 300.0]]);
        let mut model = limited(&points, Options::new(method), snap, Some(bounds));
        if rng.bool() {
            model.set_display(Display { viewbox: None, ..model.display });
        }
        for _ in 0..40 {
            let (before, mut far) = (model.curve.points.clone(), || 1200.0 * (rng.f64() - 0.5));
            let (by, knot) = ((far(), far()), Target::Knot(rng.usize(..before.len())));
            model.select(Some(knot));
            match rng.u8(..4) {
                0 => drag(&mut model, knot, by),
                1 => _ = model.perform(Nudge([(by.0 / 100.0).round(), (by.1 / 100.0).round()])),
                2 => _ = model.perform(AddAt(Point::new(400.0 + by.0, 200.0 + by.1))),
                _ => _ = model.perform(Add),
            }
            model.commit();
            assert!(model.curve.check().is_ok());
            for &[x, y] in &model.curve.points {
                assert!((33.0..=745.0).contains(&x) && (10.0..=333.0).contains(&y), "{x}, {y}");
                let on_grid = |value: f64, step: f64| (value / step).round() * (step * 10.0) / 10.0;
                assert_eq!([x, y], [on_grid(x, snap[0]), on_grid(y, snap[1])]);
            }
            moved += usize::from(model.curve.points != before);
            added += model.curve.points.len() - before.len();
        }
    }
    assert!(moved > 1500 && added > 500, "{moved}, {added}");
}

#[test]
fn a_knot_reaches_bounds_that_fill_the_view_and_a_cancelled_drag_goes_back_off_the_grid() {
    let mut model = limited(&CIRCLES, Options::default(), [0.0; 2], Some(Rect::new(0.0, 0.0, 800.0, 400.0)));
    drag(&mut model, Target::Knot(1), (5000.0, -5000.0));
    assert_eq!(model.curve.points[1], [800.0, 0.0]);
    let mut model = limited(&CIRCLES, Options::default(), [50.0; 2], None);
    pull(&mut model, 1, Target::Knot(0), (70.0, 0.0));
    assert_eq!(model.curve.points[0], [150.0, 50.0]);
    model.perform(Escape);
    assert_eq!(model.curve.points, CIRCLES);
}

#[test]
fn a_key_goes_to_the_next_multiple_and_a_new_knot_needs_a_free_one() {
    let points = [[60.0, 100.0], [200.0, 100.0], [300.0, 300.0]];
    let mut model = limited(&points, Options::new(Method::MONOTONE), [50.0, 0.0], None);
    model.select(Some(Target::Knot(0)));
    for (steps, expected) in
        [([-1.0, 0.0], [50.0, 100.0]), ([1.0, 0.0], [100.0; 2]), ([0.0, 1.0], [100.0, 101.0])]
    {
        model.perform(Nudge(steps));
        assert_eq!(model.curve.points[0], expected);
    }
    for _ in 0..2 {
        model.perform(AddAt(Point::new(205.0, 30.0)));
        assert_eq!(model.curve.points[1..], [points[1], [250.0, 30.0], points[2]]);
    }
}

#[test]
fn without_a_viewbox_the_view_shows_the_bounds() {
    let bounds = Rect::new(-500.0, 0.0, 1000.0, 2000.0);
    let mut model = limited(&CIRCLES, Options::default(), [0.0; 2], Some(bounds));
    model.set_display(Display { viewbox: None, ..model.display });
    assert!(model.plot().contains_rect(model.viewport.rect_to_screen(bounds)));
}

#[test]
fn the_last_answer_to_a_gesture_corrects_its_step_of_undo() {
    let with =
        |y: f64| Curve { points: vec![[70.0, y], CIRCLES[1], CIRCLES[2], CIRCLES[3]], ..Curve::default() };
    // The second drag ends at 160. It is handed back late, limited, and refused.
    for (answers, undone) in [(&[60.0, 110.0, 160.0][..], true), (&[100.0], true), (&[110.0, 60.0], false)] {
        let mut model = circles();
        drag(&mut model, Target::Knot(0), (10.0, 0.0));
        drag(&mut model, Target::Knot(0), (0.0, 100.0));
        for &y in answers {
            model.answer(with(y)).unwrap();
            model.commit();
        }
        assert_eq!(model.changes, 2);
        if undone {
            model.perform(Undo);
            assert_eq!(model.curve, with(60.0));
        }
        model.perform(Undo);
        assert_eq!(model.curve.points, CIRCLES);
        while model.perform(Redo) {}
        assert!(!undone || model.curve == with(answers[answers.len() - 1]));
    }
}

#[test]
fn a_gesture_that_ends_before_its_answer_is_a_change_and_a_step() {
    let mut model = circles();
    pull(&mut model, 1, Target::Knot(0), (10.0, 0.0));
    let edited = model.curve.clone();
    model.answer(circles().curve).unwrap();
    model.release(1);
    assert_eq!(model.changes, 1);
    model.answer(edited).unwrap();
    model.perform(Undo);
    assert_eq!(model.curve.points, CIRCLES);
}
