//! What only the page uses: the pencil, clicking points in, what lies behind the curve, and its context.

use super::*;
use std::f64::consts::TAU;

/// Draws `turns` of a circle of radius 100, which widens by `growth` pixels on each turn.
fn circle_stroke(turns: f64, growth: f64) -> Option<Stroke> {
    let mut model = circles();
    let at = |turn: f64| Point::new(400.0, 200.0) + Vec2::from_angle(turn * TAU) * (100.0 + growth * turn);
    model.begin_stroke(1, at(0.0));
    (1..=200).for_each(|i| model.extend_stroke(at(turns * f64::from(i) / 200.0)));
    model.finish_stroke()
}

#[test]
fn a_stroke_closes_if_it_ends_at_its_start_and_loses_its_overshoot() {
    for (turns, growth, is_closed) in
        [(0.97, 0.0, true), (1.0, 8.0, true), (1.15, 5.0, true), (0.85, 0.0, false), (1.0, 60.0, false)]
    {
        let stroke = circle_stroke(turns, growth).unwrap();
        assert_eq!(stroke.is_closed, is_closed, "{turns} turns");
        assert!(!is_closed || stroke.pixels.last().unwrap()[1] <= 200.01, "it stops short of its start");
    }
    assert_eq!(circle_stroke(0.005, 0.0), None);
}

#[test]
fn the_view_holds_still_under_a_stroke_and_pixels_go_back_to_the_plane() {
    let mut model = editing(&[[1900.0, 0.0], [2000.0, 1.0]], Options::default());
    model.set_display(Display {
        scale: Scale { y_up: true, stretch: true, dates: false },
        ..Display::default()
    });
    let view = model.viewport;
    model.begin_stroke(1, Point::new(100.0, 100.0));
    model.pan_and_zoom(Vec2::new(9.0, 9.0), 2.0, Point::ZERO);
    let options = Options::default().at(0, Knot::default().handle_out([40.0, -30.0]));
    model
        .edit(model.curve_from_screen(Curve { points: vec![[100.0, 100.0], [200.0, 150.0]], options }))
        .unwrap();
    model.commit();
    assert_eq!(model.viewport, view);
    assert!(model.on_screen(Target::Handle(0, Side::Out)).unwrap().distance(Point::new(140.0, 70.0)) < 0.1);
}

#[test]
fn points_are_clicked_in_from_nothing_and_the_first_closes_the_loop() {
    let mut model = editing(&[], Options::default());
    model.set_display(Display::default());
    model.set_tool(Tool::Points);
    let taps = [(100.0, 100.0), (500.0, 120.0), (120.0, 300.0)].map(Point::from);
    taps.iter().for_each(|&at| model.tap_point(at, None));
    assert_eq!([0, 1, 2].map(|index| model.on_screen(Target::Knot(index)).unwrap()), taps);
    model.tap_point(taps[0], Some(Target::Knot(0)));
    assert_eq!((model.curve.options.closed, model.tool(), model.history.done), (true, Tool::Select, 4));
}

#[test]
fn source_points_are_fitted_into_the_view_and_painted_where_they_are() {
    let mut model = circles();
    model.set_display(Display::default());
    model.set_source(Some(Rc::from([[-500.0, 900.0], [-500.0, 900.0], [300.0, 0.0]])));
    let at = model.viewport.to_screen(Point::new(-500.0, 900.0));
    let pixels = model.paint_source(1600, 800);
    let alpha = |at: Point| pixels[4 * (1600 * (2.0 * at.y) as usize + (2.0 * at.x) as usize) + 3];
    assert!(alpha(at) > 100 && alpha(at + (4.0, 0.0)) == 0);
    assert_eq!((model.source_dots().unwrap().path.matches('M').count(), model.look()), (2, Look::Chart));
}

#[test]
fn a_picture_keeps_its_shape_and_moves_with_the_curve() {
    let mut model = circles();
    model.set_picture(Some(Size::new(30.0, 60.0)));
    let before = model.picture_on_screen().unwrap();
    assert!((before.height() - 2.0 * before.width()).abs() < 1e-9 && before.height() > 380.0);
    model.pan_and_zoom(Vec2::new(10.0, 0.0), 2.0, Point::ZERO);
    let after = model.picture_on_screen().unwrap();
    assert!((after.x0 - 2.0 * (before.x0 + 10.0)).abs() < 1e-9 && (after.y1 - 2.0 * before.y1).abs() < 1e-9);
}

#[test]
fn a_smaller_view_keeps_a_whole_picture_whole_but_leaves_a_close_up_alone() {
    let mut model = circles();
    model.set_display(Display::default());
    model.set_picture(Some(Size::new(30.0, 60.0)));
    model.resize(Size::new(800.0, 300.0));
    assert!(model.plot().contains_rect(model.picture_on_screen().unwrap()));
    model.pan_and_zoom(Vec2::ZERO, 4.0, Point::new(400.0, 150.0));
    let pixel = model.viewport.pixel(0);
    model.resize(Size::new(400.0, 300.0));
    assert_eq!(model.viewport.pixel(0), pixel);
}

#[test]
fn undo_and_redo_bring_back_the_context_of_each_drawing() {
    let mut model = circles();
    model.set_context(Rc::new("years"));
    model.commit();
    drag(&mut model, Target::Knot(1), (5.0, 5.0));
    model.set_context(Rc::new("dates"));
    model.commit();
    let seen = [Undo, Undo, Undo, Redo].map(|command| {
        assert!(model.perform(command));
        model.context::<&str>().map(|context| *context)
    });
    assert_eq!(seen, [Some("years"), Some("years"), None, Some("years")]);
}
