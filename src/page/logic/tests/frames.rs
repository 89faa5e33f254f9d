use super::{imported, picture};
use crate::page::logic::coordinates::Layout;
use crate::page::logic::export::{Picture, embed};
use crate::page::logic::format::Saved;
use kurbo::{BezPath, Shape};

const FLAT: &str = "year,temp\n1900,0\n1950,2\n2000,1";

/// The width over the height of the curve in the SVG.
fn proportions(picture: &Picture) -> f64 {
    let bounds = BezPath::from_svg(&picture.path_data().unwrap()).unwrap().bounding_box();
    bounds.width() / bounds.height()
}

fn viewbox(picture: &Picture) -> Option<Vec<f64>> {
    let snippet = embed(picture, "").unwrap();
    let numbers = snippet.split_once(" viewbox=\"")?.1.split('"').next()?;
    Some(numbers.split(' ').map(|number| number.parse().unwrap()).collect())
}

#[test]
fn a_flat_series_is_to_scale_when_that_is_chosen_and_a_plain_drawing_is_left_alone() {
    let mut saved = imported(FLAT);
    for layout in [Layout::Plane, Layout::Drawing] {
        saved.coordinates.layout = layout;
        assert_eq!(saved.coordinates.units(true).aspect, Some(1.0));
        assert!((proportions(&picture(&saved)) - 50.0).abs() < 0.01);
        assert!(viewbox(&picture(&saved)).is_some());
    }
    let plain = Saved { curve: saved.curve, ..Saved::default() };
    assert_eq!((plain.coordinates.units(false).aspect, viewbox(&picture(&plain))), (None, None));
}

#[test]
fn the_snippet_of_a_trend_keeps_the_frame_of_its_source_points() {
    let rows: String =
        (0..200).map(|day| format!("{day},{}\n", if day == 99 { 56 } else { day % 2 * 5 })).collect();
    let mut saved = imported(&format!("day,rain\n{rows}"));
    let area = viewbox(&picture(&saved)).unwrap();
    assert!((-5.0..0.0).contains(&area[1]) && (56.0..61.0).contains(&(area[1] + area[3])), "{area:?}");
    let snippet = embed(&picture(&saved), "").unwrap();
    assert!(snippet.contains(">40</text>") && !snippet.contains("id=\"source\""));
    saved.shown.source = false;
    assert_eq!(viewbox(&picture(&saved)), None);
}

#[test]
fn a_chart_keeps_the_proportions_of_a_view_that_is_held_still() {
    let held = Picture { held_aspect: Some(0.02), ..picture(&imported(FLAT).without_source()) };
    assert!((proportions(&held) - 1.0).abs() < 1e-4 && viewbox(&held).is_some());
}
