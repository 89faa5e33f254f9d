//! Edits, and the helpers that the other tests share.

mod charts;
mod widget;

use super::*;
use crate::geometry::plane::point;
use crate::{Knot, Method, Options, control_points};
use Command::*;
use kurbo::{ParamCurve, Point, Rect, Vec2};

const CIRCLES: [[f64; 2]; 4] = [[60.0, 60.0], [220.0, 300.0], [420.0, 300.0], [700.0, 240.0]];

/// One pixel is one unit.
fn editing(points: &[[f64; 2]], options: Options) -> Model {
    let mut model = Model::new();
    model.resize(Size::new(800.0, 400.0));
    model.set_display(Display {
        handles: true,
        viewbox: Some(Rect::new(0.0, 0.0, 800.0, 400.0)),
        ..Display::default()
    });
    model.load(Curve { points: points.to_vec(), options }).unwrap();
    model.damage = Damage::default();
    model
}

fn circles() -> Model {
    editing(&CIRCLES, Options::default())
}

fn pull(model: &mut Model, pointer: i32, target: Target, by: (f64, f64)) {
    let pressed = model.on_screen(target).unwrap() + Vec2::new(5.0, -3.0);
    model.grab(pointer, target, pressed, 0.0);
    model.drag(pointer, pressed + Vec2::from(by) / 2.0);
    model.drag(pointer, pressed + Vec2::from(by));
}

fn drag(model: &mut Model, target: Target, by: (f64, f64)) {
    pull(model, 1, target, by);
    model.release(1);
}

fn wave(count: usize) -> Vec<[f64; 2]> {
    (0..count)
        .map(|i| i as f64 / count as f64)
        .map(|t| [20.0 + 760.0 * t, 200.0 + 100.0 * (20.0 * t).sin()])
        .collect()
}

#[test]
fn a_drag_keeps_its_grip_and_is_one_step_of_undo() {
    let mut model = circles();
    drag(&mut model, Target::Knot(1), (30.0, -40.0));
    assert_eq!((model.curve.points[1], model.edits, model.changes), ([250.0, 260.0], 2, 1));
    assert!(model.perform(Undo) && !model.perform(Undo));
    assert_eq!(model.curve.points, CIRCLES);
    assert!(model.perform(Redo) && !model.perform(Redo));
    assert_eq!(model.curve.points[1], [250.0, 260.0]);
}

#[test]
fn two_pointers_make_one_step_and_a_cancelled_one_goes_back() {
    let mut model = circles();
    pull(&mut model, 1, Target::Knot(0), (10.0, 10.0));
    pull(&mut model, 2, Target::Knot(3), (-10.0, 0.0));
    pull(&mut model, 3, Target::Handle(2, Side::In), (0.0, 50.0));
    model.release(1);
    model.cancel(3);
    assert_eq!(model.changes, 0);
    model.release(2);
    assert_eq!(
        model.curve,
        Curve { points: vec![[70.0, 70.0], CIRCLES[1], CIRCLES[2], [690.0, 240.0]], ..Curve::default() }
    );
    model.perform(Undo);
    assert_eq!(model.curve.points, CIRCLES);
}

#[test]
fn a_knot_stays_in_view_and_between_its_neighbours_on_an_axis() {
    let mut model = circles();
    drag(&mut model, Target::Knot(1), (5000.0, -5000.0));
    assert_eq!(model.curve.points[1], [790.0, 10.0]);
    for points in [CIRCLES.to_vec(), CIRCLES.into_iter().rev().collect()] {
        let mut model = editing(&points, Options::new(Method::MONOTONE));
        let index = points.iter().position(|&point| point == CIRCLES[1]).unwrap();
        drag(&mut model, Target::Knot(index), (300.0, -20.0));
        assert_eq!(model.curve.points[index], [420.0, 280.0]);
    }
}

#[test]
fn a_dragged_handle_is_pinned_and_mirrored_unless_at_a_corner() {
    let mut model = circles();
    let [arriving, leaving] = [Side::In, Side::Out].map(|side| Target::Handle(1, side));
    drag(&mut model, leaving, (0.0, 30.0));
    let knot = point(CIRCLES[1]);
    assert!(
        model.position(arriving).unwrap().midpoint(model.position(leaving).unwrap()).distance(knot) < 1e-9
    );
    assert!(model.is_corner_or_pinned(arriving));
    model.perform(ToggleCorner);
    let pinned = model.position(leaving);
    drag(&mut model, arriving, (-20.0, 0.0));
    assert_eq!(model.position(leaving), pinned);
    model.perform(Release);
    assert!(!model.is_corner_or_pinned(arriving) && model.is_corner_or_pinned(leaving));
    model.select(Some(Target::Knot(1)));
    model.perform(Release);
    assert_eq!(model.settings(), Some(Knot::default().corner(true)));
}

#[test]
fn two_pins_in_line_turn_together_and_keep_their_own_lengths() {
    let pins = Knot::default().handle_in([-30.0, 0.0]).handle_out([80.0, 0.0]);
    let mut model = editing(&CIRCLES, Options::default().at(1, pins.clone()));
    drag(&mut model, Target::Handle(1, Side::Out), (-50.0, -40.0));
    assert_eq!(model.settings(), Some(Knot::default().handle_in([-18.0, 24.0]).handle_out([30.0, -40.0])));
    // The drag passes through the knot, where the handle has no direction.
    drag(&mut model, Target::Handle(1, Side::Out), (-60.0, 80.0));
    assert_eq!(model.settings(), Some(Knot::default().handle_in([18.0, -24.0]).handle_out([-30.0, 40.0])));

    let mut model = editing(&CIRCLES, Options::default().at(1, pins.corner(true)));
    drag(&mut model, Target::Handle(1, Side::Out), (0.0, -40.0));
    assert_eq!(model.settings().unwrap().handle_in, Some(vec![-30.0, 0.0]));
}

#[test]
fn a_press_takes_the_closest_mark_but_never_a_handle_under_its_knot() {
    let model = editing(&CIRCLES, Options::new(Method::CATMULL_ROM));
    let (marks, handle) = (model.marks().1, Target::Handle(1, Side::Out));
    assert_eq!(model.pick(&marks, Point::new(70.0, 75.0)), Some(Target::Knot(0)));
    assert_eq!(model.pick(&marks, model.on_screen(handle).unwrap() + (0.0, 20.0)), Some(handle));
    assert_eq!(model.pick(&marks, Point::new(90.0, 60.0)), None);
}

#[test]
fn knots_are_added_on_the_curve_or_at_the_nearer_end_and_settings_follow() {
    let mut model = editing(&CIRCLES, Options::default().at(2, Knot::default().corner(true)));
    model.perform(AddAt(Point::new(560.0, 275.0)));
    assert!(point(model.curve.points[3]).distance(Point::new(559.0, 270.2)) < 0.2);
    model.perform(AddAt(Point::new(20.0, 150.0)));
    model.perform(AddAt(Point::new(760.0, 100.0)));
    assert_eq!([model.curve.points[0], model.curve.points[6]], [[20.0, 150.0], [760.0, 100.0]]);
    assert_eq!(model.curve.options.at, [(3, Knot::default().corner(true))]);
    model.perform(Step(isize::MIN));
    model.perform(Delete);
    assert_eq!((model.curve.options.at[0].0, model.curve.points[0]), (2, CIRCLES[0]));
}

#[test]
fn a_knot_added_between_two_pins_leaves_the_curve_where_it_was() {
    let pin = |x, y| Knot::default().handle_out([x, y]);
    let options = Options::default().closed(true).at(0, pin(60.0, -40.0)).at(1, pin(20.0, 70.0));
    let mut model = editing(&[[200.0, 100.0], [500.0, 250.0]], options);
    let before = model.curve.fit().unwrap();
    for index in [1, 0] {
        model.select(Some(Target::Knot(index)));
        model.perform(Add);
    }
    assert_eq!(model.curve.points.len(), 4);
    for t in (0..40).map(|step| f64::from(step) / 40.0) {
        let place = |spline: &Spline, u: f64| spline.segment(u as usize).eval(u.fract());
        assert!(place(&model.spline, 4.0 * t).distance(place(&before, 2.0 * t)) < 0.1);
    }
}

#[test]
fn a_held_key_is_one_step_and_nudges_are_reversible() {
    let mut model = editing(&[[0.123456, 0.7], [0.9, 0.1]], Options::default());
    model.set_display(Display::default());
    model.select(Some(Target::Knot(0)));
    (0..3).for_each(|_| assert!(model.perform(Nudge([1.0, 0.0]))));
    model.commit();
    assert_eq!((model.curve.points[0], model.changes), ([0.138456, 0.7], 1));
    model.perform(Nudge([-3.0, 0.0]));
    assert_eq!(model.curve.points[0], [0.123456, 0.7]);
}

#[test]
fn the_host_can_echo_or_correct_a_drag_without_shifting_the_view() {
    let mut model = circles();
    model.set_display(Display::default());
    let view = model.viewport;
    pull(&mut model, 1, Target::Knot(1), (33.0, 0.0));
    let mut snapped = model.curve.clone();
    snapped.points[1][0] = 250.0;
    model.load(snapped.clone()).unwrap();
    assert!(model.is_dragging() && model.viewport == view);
    model.release(1);
    model.load(snapped).unwrap();
    assert!(model.perform(Undo));
    assert_eq!(model.curve.points, CIRCLES);
}

#[test]
fn a_refused_curve_leaves_the_last_good_one() {
    let mut model = circles();
    let error = model.load(Curve { points: vec![[0.0; 2]; MAX_KNOTS + 1], ..Curve::default() }).unwrap_err();
    assert!(error.to_string().contains("1,000,000"));
    assert_eq!(model.curve.points, CIRCLES);
}

#[test]
fn any_scale_fills_the_view() {
    for (scale, shift) in [(1e-3, 0.0), (1e-6, -122.4), (1e5, 1.7e12), (1e-90, 0.0)] {
        let mut model = editing(&CIRCLES.map(|point| point.map(|v| v * scale + shift)), Options::default());
        model.set_display(Display::default());
        let (first, last) =
            (model.on_screen(Target::Knot(0)).unwrap(), model.on_screen(Target::Knot(3)).unwrap());
        assert!(last.x - first.x > 600.0 && first.x > 0.0 && last.x < 800.0);
        drag(&mut model, Target::Knot(0), (7.0, 11.0));
        assert!(model.on_screen(Target::Knot(0)).unwrap().distance(first + Vec2::new(7.0, 11.0)) < 0.1);
    }
}

#[test]
fn zooming_keeps_the_point_under_the_pointer() {
    let mut model = circles();
    model.pan_and_zoom(Vec2::ZERO, 3.0, point(CIRCLES[1]));
    model.pan_and_zoom(Vec2::new(5.0, 0.0), 1.0, Point::ZERO);
    assert!(model.on_screen(Target::Knot(1)).unwrap().distance(Point::new(225.0, 300.0)) < 1e-9);
    assert!(model.on_screen(Target::Knot(2)).unwrap().distance(Point::new(825.0, 300.0)) < 1e-9);
}

#[test]
fn random_edits_keep_the_fit_fresh_and_undo_to_the_start() {
    let mut rng = fastrand::Rng::with_seed(50);
    for round in 0..60 {
        let method = [Method::NATURAL, Method::HOBBY, Method::MONOTONE, Method::SPENCER][round % 4];
        let options = Options::new(method).closed(method.axis().is_none() && round % 3 == 0);
        let mut model = editing(&wave([0, 1, 2, 5, 150][round % 5]), options);
        let start = model.curve.clone();
        for _ in 0..60 {
            let (marks, at) = (model.marks().1, Point::new(rng.f64() * 800.0, rng.f64() * 400.0));
            if let Some(&mark) = rng.choice(&marks) {
                // The larger pulls end in a corner of the view, where knots come to lie on one another.
                let by = (at - Point::new(400.0, 200.0)) * [0.1, 100.0][rng.usize(0..2)];
                drag(&mut model, mark, by.into());
            }
            let commands = [
                Add,
                AddAt(at),
                Delete,
                ToggleCorner,
                Release,
                Undo,
                Redo,
                Smoothness(0.3),
                Nudge([9.0, 1.0]),
            ];
            model.perform(commands[rng.usize(0..commands.len())]);
            let (drawn, fresh) = (
                model.spline.control_points(),
                control_points(&model.curve.points, &model.curve.options).unwrap(),
            );
            assert_eq!(drawn.q.len(), fresh.q.len());
            let pairs = drawn.q.iter().zip(&fresh.q).chain(drawn.r.iter().zip(&fresh.r));
            assert!(pairs.into_iter().all(|(a, b)| point(*a).distance(point(*b)) < 1e-6));
        }
        while model.perform(Undo) {}
        assert_eq!(model.curve, start);
    }
}
