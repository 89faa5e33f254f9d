use super::{circles, exported, imported, plain};
use crate::editor::Curve;
use crate::page::logic::coordinates::Layout;
use crate::page::logic::drawing::Drawing;
use crate::page::logic::drawing::style::FillTo;
use crate::page::logic::export::{export_size, live_snippet, path_data, svg};
use crate::page::logic::picture::Picture;
use crate::page::logic::pins::scaled;
use crate::page::logic::surroundings::laid_out;
use kurbo::{BezPath, Rect, Shape, Size};

const FLAT: &str = "year,temp\n1900,0\n1950,2\n2000,1";

fn path_bounds(drawing: &Drawing) -> Rect {
    BezPath::from_svg(&exported(drawing, path_data)).unwrap().bounding_box()
}

fn viewbox(drawing: &Drawing) -> Option<Vec<f64>> {
    let snippet = exported(drawing, |picture| live_snippet(picture, "")).unwrap();
    let numbers = snippet.split_once(" viewbox=\"")?.1.split('"').next()?;
    Some(numbers.split(' ').map(|number| number.parse().unwrap()).collect())
}

#[test]
fn a_flat_series_is_to_scale_when_that_is_chosen() {
    let mut drawing = imported(FLAT);
    for layout in [Layout::Plane, Layout::Drawing] {
        drawing.set_layout(layout);
        assert!((path_bounds(&drawing).aspect_ratio_width() - 50.0).abs() < 0.05);
        assert!(viewbox(&drawing).is_some());
    }
    assert_eq!(viewbox(&plain(circles())), None);
}

#[test]
fn the_live_snippet_of_a_trend_keeps_the_frame_of_its_source_points() {
    let rows: String =
        (0..200).map(|day| format!("{day},{}\n", if day == 99 { 56 } else { day % 2 * 5 })).collect();
    let mut drawing = imported(&format!("day,rain\n{rows}"));
    let area = viewbox(&drawing).unwrap();
    assert!((-5.0..0.0).contains(&area[1]) && (56.0..61.0).contains(&(area[1] + area[3])), "{area:?}");
    let snippet = exported(&drawing, |picture| live_snippet(picture, "")).unwrap();
    assert!(snippet.contains(">40</text>") && !snippet.contains("source points"));
    drawing.shown.source = false;
    assert_eq!(viewbox(&drawing), None);
}

#[test]
fn a_chart_of_a_given_size_is_the_same_from_any_window() {
    let drawing = Drawing { frame: Some(Rect::new(0.0, 0.0, 1920.0, 1080.0)), ..imported(FLAT) };
    let from = |width: f64| {
        let mut model = laid_out(&drawing, Size::ZERO).unwrap();
        model.resize(Size::new(width, width * 9.0 / 16.0));
        svg(&Picture::for_export(&drawing, &model))
    };
    assert!(from(1200.0).contains(r#"width="1920" height="1080" viewBox="0 0 960 540""#));
    assert_eq!(from(1200.0), from(371.3));
}

#[test]
fn a_fitted_frame_holds_the_line_and_a_tiny_drawing_gets_a_usable_size() {
    let drawing = plain(circles());
    let (frame, ink) = (exported(&drawing, |picture| picture.frame()), path_bounds(&drawing).inset(2.5));
    assert!(frame.contains_rect(ink) && ink.inset(1.0).contains_rect(frame) && frame == frame.round());
    for factor in [1e-9, 1e-3, 1e5] {
        let size = exported(&plain(scaled(circles(), [factor; 2])), export_size);
        assert!((600.0..700.0).contains(&size.width), "{size:?}");
    }
}

#[test]
fn a_stretched_wave_filled_to_the_bottom_spans_its_frame_even_if_an_end_is_moved_in() {
    let mut drawing = Drawing { frame: Some(Rect::new(57.0, 57.0, 1497.0, 257.0)), ..plain(circles()) };
    drawing.restyle(true, |style, _| (style.fill, style.fill_to) = (Some(style.line), FillTo::Bottom));
    drawing.stretch_to_frame();
    let Curve { mut points, options } = drawing.knots();
    assert_eq!((points[0], points[3][0]), ([0.0, 30.0], 1440.0));
    points[0][0] = 50.0;
    drawing.set_knots(0, Curve { points, options });
    assert_eq!(path_bounds(&drawing), Rect::new(0.0, 30.0, 1440.0, 200.0));
}
