//! What the page adds to its editor: the pencil, clicking points in, what lies behind the curve, and its undo.

use super::{imported, plain};
use crate::editor::{Command, Curve, Display, Look, Model, Scale, Side, Target, Viewport};
use crate::geometry::plane::point;
use crate::page::logic::context::Context;
use crate::page::logic::history::PageHistory;
use crate::page::logic::pencil::{Sketch, from_screen};
use crate::page::logic::picture::Picture;
use crate::page::logic::source::Way;
use crate::page::logic::surroundings::{laid_out, place_of_image, show_own_pixels, surround};
use crate::page::logic::tools::{Tool, tap_point};
use crate::{Knot, Options, Spline};
use kurbo::{Point, Rect, Size, Vec2};
use std::f64::consts::TAU;

fn editing(curve: Curve) -> Model {
    let mut model = Model::new();
    model.resize(Size::new(800.0, 400.0));
    model.load(curve).unwrap();
    model
}

fn circles() -> Model {
    editing(super::circles())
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
    assert_eq!(finished(circle_sketch(0.005, 0.0)).unwrap().points.len(), 1);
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
    show_own_pixels(&mut model);
    let taps = [(100.0, 100.0), (500.0, 120.0), (120.0, 300.0)].map(Point::from);
    let tap_point = |model: &mut Model, at, target| {
        let next = tap_point(model, at, target);
        model.commit();
        next
    };
    assert_eq!(taps.map(|at| tap_point(&mut model, at, None)), [Tool::Points; 3]);
    assert_eq!([0, 1, 2].map(|index| model.on_screen(Target::Knot(index)).unwrap()), taps);
    assert_eq!(tap_point(&mut model, taps[0], Some(Target::Knot(0))), Tool::Select);
    assert!(model.curve().options.closed && model.curve().points[1] == [500.0, 120.0]);
    assert_eq!((0..).take_while(|_| model.perform(Command::Undo)).count(), 4);
}

#[test]
fn source_points_are_fitted_into_the_view_and_painted_where_they_are() {
    let mut drawing = imported("t,v\n0,0\n1,900\n2,0\n3,1");
    drawing.change_followings(|following| following.way = Way::Trend);
    drawing.set_knots(0, Curve { points: vec![[0.0, 0.0], [3.0, 1.0]], ..Curve::default() });
    let model = laid_out(&drawing, Size::new(800.0, 400.0)).unwrap();
    let at = model.viewport.to_screen(Point::new(1.0, 900.0));
    let picture = Picture::for_export(&drawing, &model);
    let pixels = picture.paint_dots(1600, 800);
    let alpha = |at: Point| pixels[4 * (1600 * (2.0 * at.y) as usize + (2.0 * at.x) as usize) + 3];
    assert!(alpha(at) > 100 && alpha(at + (4.0, 0.0)) == 0);
    assert_eq!(
        (picture.dots()[0].children[0].attributes[0].1.matches('M').count(), model.look()),
        (4, Look::Chart)
    );
}

#[test]
fn an_image_has_its_own_pixels_in_a_drawing_and_keeps_its_shape_over_a_chart() {
    let (size, chart) = (Size::new(30.0, 60.0), imported("t,v\n0,0\n1,900\n2,0"));
    assert_eq!(place_of_image(size, &plain(super::circles()), &circles()), size.to_rect());
    let model = laid_out(&chart, Size::new(800.0, 400.0)).unwrap();
    let shown = model.viewport.rect_to_screen(place_of_image(size, &chart, &model));
    assert!((shown.height() - 2.0 * shown.width()).abs() < 1e-9 && shown.height() > 300.0);
}

#[test]
fn a_smaller_view_keeps_a_whole_image_whole_but_leaves_a_close_up_alone() {
    let (mut model, image) = (circles(), Rect::new(0.0, 0.0, 300.0, 600.0));
    surround(&mut model, &plain(super::circles()), Some(image));
    model.hold_view();
    model.resize(Size::new(800.0, 300.0));
    assert!(model.plot().contains_rect(model.viewport.rect_to_screen(image)));
    model.pan_and_zoom(Vec2::ZERO, 4.0, Point::new(400.0, 150.0));
    let pixel = model.viewport.pixel(0);
    model.resize(Size::new(400.0, 300.0));
    assert_eq!(model.viewport.pixel(0), pixel);
}

#[test]
fn undo_and_redo_bring_back_the_whole_drawing_and_selecting_is_no_step() {
    let mut model = circles();
    let history = PageHistory::attach(&mut model);
    let edit = |model: &mut Model, change: fn(&mut Context)| {
        let mut context = Context::clone(&history.context());
        change(&mut context);
        history.enter(model, context).unwrap();
        model.commit();
    };
    edit(&mut model, |context| context.drawing.duplicate());
    model.perform(Command::Add);
    history.select(&mut model, 0).unwrap();
    model.commit();
    edit(&mut model, |context| context.drawing.title = "two".into());
    let seen = [Command::Undo, Command::Undo, Command::Undo, Command::Redo, Command::Redo].map(|command| {
        assert!(model.perform(command));
        let drawing = &history.context().drawing;
        assert_eq!(drawing.knots(), *model.curve());
        (drawing.curves.len(), drawing.knot_count(), drawing.selected, drawing.title.len())
    });
    assert_eq!(seen, [(2, 9, 0, 0), (2, 8, 1, 0), (1, 4, 0, 0), (2, 8, 1, 0), (2, 9, 0, 0)]);
}
