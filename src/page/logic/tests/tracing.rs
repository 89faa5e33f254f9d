//! What the page adds to its editor: the pencil, clicking points in, what lies behind the curve, and its undo.

use crate::editor::{Command, Curve, Display, Look, Model, Scale, Side, Target};
use crate::page::logic::backdrop::Backdrop;
use crate::page::logic::context::Context;
use crate::page::logic::dots::{Dots, paint_dots};
use crate::page::logic::examples;
use crate::page::logic::history::PageHistory;
use crate::page::logic::pencil::{Sketch, Stroke, from_screen};
use crate::page::logic::tools::{Tool, tap_point};
use crate::{Knot, Options};
use kurbo::{Point, Rect, Size, Vec2};
use std::f64::consts::TAU;
use std::rc::Rc;

fn editing(curve: Curve) -> Model {
    let mut model = Model::new();
    model.resize(Size::new(800.0, 400.0));
    model.load(curve).unwrap();
    model
}

fn circles() -> Model {
    editing(examples::circles())
}

/// Draws `turns` of a circle of radius 100, which widens by `growth` pixels on each turn.
fn circle_stroke(turns: f64, growth: f64) -> Option<Stroke> {
    let at = |turn: f64| Point::new(400.0, 200.0) + Vec2::from_angle(turn * TAU) * (100.0 + growth * turn);
    let mut sketch = Sketch::new(at(0.0));
    (1..=200)
        .for_each(|i| sketch.extend(at(turns * f64::from(i) / 200.0), Rect::new(0.0, 0.0, 800.0, 400.0)));
    sketch.finish()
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
fn a_held_view_stays_under_a_stroke_and_pixels_go_back_to_the_plane() {
    let mut model = editing(Curve { points: vec![[1900.0, 0.0], [2000.0, 1.0]], ..Curve::default() });
    model.set_display(Display {
        scale: Scale { y_up: true, stretch: true, dates: false },
        ..Display::default()
    });
    let view = model.viewport;
    model.hold_view();
    let options = Options::default().at(0, Knot::default().handle_out([40.0, -30.0]));
    model.edit(from_screen(Curve { points: vec![[100.0, 100.0], [900.0, 150.0]], options }, &view)).unwrap();
    model.commit();
    assert_eq!(model.viewport, view);
    assert!(model.on_screen(Target::Handle(0, Side::Out)).unwrap().distance(Point::new(140.0, 70.0)) < 0.1);
}

#[test]
fn points_are_clicked_in_from_nothing_and_the_first_closes_the_loop() {
    let mut model = editing(Curve::default());
    let taps = [(100.0, 100.0), (500.0, 120.0), (120.0, 300.0)].map(Point::from);
    assert_eq!(taps.map(|at| tap_point(&mut model, at, None)), [Tool::Points; 3]);
    assert_eq!([0, 1, 2].map(|index| model.on_screen(Target::Knot(index)).unwrap()), taps);
    assert_eq!(tap_point(&mut model, taps[0], Some(Target::Knot(0))), Tool::Select);
    assert!(model.curve().options.closed);
    assert_eq!((0..).take_while(|_| model.perform(Command::Undo)).count(), 4);
}

#[test]
fn source_points_are_fitted_into_the_view_and_painted_where_they_are() {
    let (mut model, points) = (circles(), [[-500.0, 900.0], [-500.0, 900.0], [300.0, 0.0]]);
    Backdrop::default().set_source(&mut model, Some(Rc::from(points)));
    let at = model.viewport.to_screen(Point::new(-500.0, 900.0));
    let pixels = paint_dots(&points, &model, 1600, 800);
    let alpha = |at: Point| pixels[4 * (1600 * (2.0 * at.y) as usize + (2.0 * at.x) as usize) + 3];
    assert!(alpha(at) > 100 && alpha(at + (4.0, 0.0)) == 0);
    assert_eq!((Dots::new(&points, &model).path.matches('M').count(), model.look()), (2, Look::Chart));
}

#[test]
fn an_image_keeps_its_shape_and_moves_with_the_curve() {
    let (mut model, mut backdrop) = (circles(), Backdrop::default());
    backdrop.set_image(&mut model, Some(Size::new(30.0, 60.0)));
    let before = backdrop.image_on_screen(&model).unwrap();
    assert!((before.height() - 2.0 * before.width()).abs() < 1e-9 && before.height() > 380.0);
    model.pan_and_zoom(Vec2::new(10.0, 0.0), 2.0, Point::ZERO);
    let after = backdrop.image_on_screen(&model).unwrap();
    assert!((after.x0 - 2.0 * (before.x0 + 10.0)).abs() < 1e-9 && (after.y1 - 2.0 * before.y1).abs() < 1e-9);
}

#[test]
fn a_smaller_view_keeps_a_whole_image_whole_but_leaves_a_close_up_alone() {
    let (mut model, mut backdrop) = (circles(), Backdrop::default());
    backdrop.set_image(&mut model, Some(Size::new(30.0, 60.0)));
    model.resize(Size::new(800.0, 300.0));
    assert!(model.plot().contains_rect(backdrop.image_on_screen(&model).unwrap()));
    model.pan_and_zoom(Vec2::ZERO, 4.0, Point::new(400.0, 150.0));
    let pixel = model.viewport.pixel(0);
    model.resize(Size::new(400.0, 300.0));
    assert_eq!(model.viewport.pixel(0), pixel);
}

#[test]
fn undo_and_redo_bring_back_the_context_of_each_curve() {
    let mut model = circles();
    let history = PageHistory::attach(&mut model);
    let enter = |model: &mut Model, title: &str| {
        let mut context = Context::default();
        context.coordinates.titles[0] = title.into();
        history.enter(model, model.curve().clone(), context).unwrap();
        model.commit();
    };
    enter(&mut model, "years");
    model.perform(Command::Add);
    enter(&mut model, "dates");
    let seen = [Command::Undo, Command::Undo, Command::Undo, Command::Redo].map(|command| {
        assert!(model.perform(command));
        format!("{} {}", history.context().coordinates.name(0), model.curve().points.len())
    });
    assert_eq!(seen, ["years 5", "years 4", "x 4", "years 4"]);
}
