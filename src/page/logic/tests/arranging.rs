use super::{exported, plain};
use crate::Options;
use crate::editor::Curve;
use crate::page::logic::drawing::Drawing;
use crate::page::logic::export::clip_path;
use crate::page::logic::picture::Picture;
use crate::page::logic::surroundings::laid_out;
use kurbo::{Point, Vec2};

fn square(corner: f64, side: f64) -> Curve {
    let points = [[0.0, 0.0], [side, 0.0], [side, side], [0.0, side]].map(|[x, y]| [corner + x, corner + y]);
    Curve { points: points.into(), options: Options::default().closed(true).smoothness(0.0) }
}

/// A filled square with a hole, and another square apart from it. The hole is drawn last.
fn logo() -> Drawing {
    let mut drawing = plain(square(0.0, 300.0));
    drawing.add(square(400.0, 100.0));
    drawing.add(square(100.0, 100.0));
    drawing.restyle(true, |style, _| (style.fill, style.width) = (Some(style.line), 0.0));
    drawing
}

/// Each curve's first x, after a plus sign if it is joined to the one before.
fn outline(drawing: &Drawing) -> String {
    let words = drawing
        .curves
        .iter()
        .map(|curve| format!("{}{}", if curve.is_joined { "+" } else { "" }, curve.curve.points[0][0]));
    words.collect::<Vec<_>>().join(" ")
}

#[test]
fn a_loop_inside_another_is_its_hole_until_it_is_set_free() {
    let mut drawing = logo();
    assert!(outline(&drawing) == "0 +100 400" && drawing.selected == 1 && drawing.is_hole());
    drawing.set_hole(false);
    assert!(outline(&drawing) == "0 100 400" && !drawing.is_hole());
}

#[test]
fn a_shape_is_moved_copied_and_deleted_with_its_hole() {
    let mut drawing = Drawing { selected: 0, ..logo() };
    drawing.duplicate();
    drawing.shift(Vec2::new(0.1, 0.0));
    drawing.shift(Vec2::new(0.2, 0.0));
    assert_eq!(outline(&drawing), "0 +100 0.3 +100.3 400");
    drawing.delete();
    drawing.delete();
    assert_eq!(outline(&drawing), "0 400");
    drawing.delete();
    drawing.delete();
    assert_eq!((drawing.curves.len(), drawing.knot_count()), (1, 0));
}

#[test]
fn a_press_is_for_the_line_or_the_fill_under_it_and_goes_through_a_hole() {
    let drawing = logo();
    let model = laid_out(&drawing, (600.0, 600.0).into()).unwrap();
    let picture = Picture::on_screen(&drawing, &model, &drawing.active().curve);
    let found = [50.0, 102.0, 150.0, 350.0, 450.0]
        .map(|at| picture.curve_at(model.viewport.to_screen(Point::new(at, at))));
    assert_eq!(found, [Some(0), Some(1), None, None, Some(2)]);
}

#[test]
fn a_css_shape_is_in_percentages_and_runs_backwards_round_a_hole() {
    let css = exported(&logo(), clip_path).unwrap();
    let corners: Vec<_> =
        css.lines().filter_map(|line| line.trim().strip_prefix("curve to ")?.split(" with").next()).collect();
    assert!(css.starts_with("clip-path: shape(\n  from 0% 0%,\n"));
    assert_eq!(corners[..6], ["60% 0%", "60% 60%", "0% 60%", "0% 0%", "20% 40%", "40% 40%"]);
    assert_eq!(exported(&Drawing::default(), clip_path), None);
}
