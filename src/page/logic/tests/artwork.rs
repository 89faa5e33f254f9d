use super::{exported, imported, read};
use crate::page::logic::export::{path_data, svg};
use kurbo::{BezPath, Rect, Shape};

#[test]
fn an_icon_brings_every_shape_with_its_paint() {
    let file = r##"<svg viewBox="0 0 24 24" stroke-width="2"><path d="M0 0h24v24H0z" fill="none"/>
        <g class="a" transform="scale(2)" opacity=".5"><circle cx="5" cy="5" r="4" style="stroke:rgb(0,0,255)"/></g>
        <path d="M2 2h9v9H2zM14 14h4v4h-4zM4 4h2v2H4z" fill-rule="evenodd" fill="currentColor"/>
        <line x2="9" y2="9" color="teal" stroke="currentColor" stroke-linecap="round"/>
        <style>/* {} */ .b, .a { fill: #e30613 } @media print { .a { fill: black } }</style></svg>"##;
    let drawing = imported(file);
    let paint = drawing.curves.iter().map(|curve| {
        let style = curve.style;
        format!(
            "{} {} {} {}",
            style.fill.map_or("none".into(), |fill| fill.spell()),
            style.line.spell(),
            style.width,
            curve.is_joined
        )
    });
    let black = "#000000 #000000 0";
    let expected = [
        "#e3061380 #0000ff80 4 false".into(),
        format!("{black} false"),
        format!("{black} true"),
        format!("{black} false"),
        "none #008080 2 false".into(),
    ];
    assert_eq!(paint.collect::<Vec<_>>(), expected);
    assert_eq!(drawing.frame, Some(Rect::new(0.0, 0.0, 24.0, 24.0)));
    // The squares are still square.
    assert_eq!(drawing.curves[1].curve.bounds(), Some(Rect::new(2.0, 2.0, 11.0, 11.0)));
    assert!(exported(&drawing, svg).contains(r#"fill-rule="evenodd""#));
}

#[test]
fn what_plain_colours_cannot_show_is_named_and_never_becomes_markup() {
    let file = r##"<svg><text>Hi</text><use href="#a"/><rect width="9" height="9" stroke-dasharray="2"
        fill="url(#a)" stroke="red&quot; onload=&quot;x"/></svg>"##;
    let context = read(file).unwrap();
    let left_out = "copies made with <use>; dashes; gradients and patterns, which are grey here; text";
    assert_eq!(context.summary, format!("Read 1 outline. Left out: {left_out}."));
    let markup = exported(&context.drawing, svg);
    assert!(!markup.contains("onload") && !markup.contains("url("));
}

#[test]
fn a_lone_polyline_is_points_to_draw_through() {
    let drawing = imported(r#"<svg><polyline points="0,0 50,80 100,0 20,-40"/></svg>"#);
    let bounds = BezPath::from_svg(&exported(&drawing, path_data)).unwrap().bounding_box();
    assert!(drawing.active().style.fill.is_none() && bounds.x1 > 100.0);
}
