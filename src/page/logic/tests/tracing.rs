//! What the page adds to its editor: the pencil, clicking points in, what lies behind the curve, and its undo.

use crate::editor::{Command, Curve, Display, Look, Model, Scale, Side, Target, Viewport};
use crate::geometry::plane::point;
use crate::page::logic::backdrop::Backdrop;
use crate::page::logic::context::Context;
use crate::page::logic::dots::{Dots, paint_dots};
use crate::page::logic::examples;
use crate::page::logic::history::PageHistory;
use crate::page::logic::pencil::{Sketch, from_screen};
use crate::page::logic::tools::{Tool, tap_point};
use crate::{Knot, Options, Spline};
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
fn circle_sketch(turns: f64, growth: f64) -> Sketch {
    sketch_of(
        (0..=200)
            .map(|i| turns * f64::from(i) / 200.0)
            .map(|turn| Vec2::from_angle(turn * TAU) * (100.0 + growth * turn)),
    )
}

/// Draws these offsets from the middle of the view, with the ink fitted after each.
fn sketch_of(offsets: impl IntoIterator<Item = Vec2>) -> Sketch {
    let mut points = offsets.into_iter().map(|offset| (Point::new(400.0, 200.0) + offset).round());
    let mut sketch = Sketch::new(points.next().unwrap());
    for to in points {
        sketch.extend(to, Rect::new(0.0, 0.0, 800.0, 400.0));
        sketch.path().unwrap();
    }
    sketch
}

fn finished(sketch: Sketch) -> Option<Curve> {
    sketch.finish(&Viewport::new((800.0, 400.0).into()))
}

#[test]
fn a_stroke_closes_if_it_ends_at_its_start_and_loses_its_overshoot() {
    for (turns, growth, is_closed) in
        [(0.97, 0.0, true), (1.0, 8.0, true), (1.15, 5.0, true), (0.85, 0.0, false), (1.0, 60.0, false)]
    {
        let Curve { points, options } = finished(circle_sketch(turns, growth)).unwrap();
        assert_eq!(options.closed, is_closed, "{turns} turns");
        assert!(
            points.len() <= 6 && options.at.iter().all(|(_, knot)| !knot.corner),
            "{turns} turns: {points:?}"
        );
        let length = Spline::new(&points, &options).unwrap().length();
        assert!(!is_closed || (length / (TAU * (100.0 + growth / 2.0)) - 1.0).abs() < 0.02, "{length}");
    }
    assert!(finished(circle_sketch(0.005, 0.0)).is_none());
}

#[test]
fn the_ink_stays_put_on_release_but_for_the_seam_of_a_loop() {
    for turns in [0.8, 1.0] {
        let angles = (0..=400).map(|i| turns * TAU * f64::from(i) / 400.0);
        let mut sketch =
            sketch_of(angles.map(|angle| Vec2::from_angle(angle) * (140.0 + 30.0 * (9.0 * angle).cos())));
        let ink = kurbo::BezPath::from_svg(&sketch.path().unwrap()).unwrap();
        let knots: Vec<_> = ink.iter().filter_map(|step| step.end_point()).collect();
        let curve = finished(sketch).unwrap();
        let view = Viewport::new((800.0, 400.0).into());
        let is_kept = |knot: Point| {
            curve.points.iter().any(|&at| view.to_plane(knot).distance(point(at)) < view.pixel(0))
        };
        let moved = knots.iter().filter(|&&knot| !is_kept(knot)).count();
        assert!(
            knots.len() > 7 && moved <= if turns < 1.0 { 0 } else { 3 },
            "{moved} of {knots:?}: {curve:?}"
        );
    }
}

#[test]
fn a_box_closes_with_four_corners_wherever_it_starts() {
    let side = |step: i32| f64::from((step.rem_euclid(200) - 100).abs().clamp(25, 75) - 50) * 4.0;
    for start in [25, 50] {
        let curve =
            finished(sketch_of((start..=start + 200).map(|i| Vec2::new(side(i), side(i + 50))))).unwrap();
        assert_eq!(
            (curve.points.len(), curve.options.at.iter().filter(|(_, knot)| knot.corner).count()),
            (4, 4)
        );
    }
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
