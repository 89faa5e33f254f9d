use super::*;
use crate::dom::Build;
use crate::editor::model::{Command, Curve, Display, Target};
use kurbo::{Point, Rect, Size};
use wasm_bindgen_test::*;

wasm_bindgen_test_configure!(run_in_browser);

/// An editor in which one pixel is one unit.
fn showing(points: Vec<[f64; 2]>, display: Display) -> Rc<Editor> {
    let host = web_sys::window().unwrap().document().unwrap().body().unwrap().add("div", &[]);
    let editor = Editor::new(host.clone(), &host);
    editor.update(|model| {
        model.resize(Size::new(800.0, 400.0));
        model.set_display(Display { viewbox: Some(Rect::new(0.0, 0.0, 800.0, 400.0)), ..display });
        model.load(Curve { points, ..Curve::default() }).unwrap();
    });
    editor
}

fn arch(display: Display) -> Rc<Editor> {
    showing(vec![[0.0, 0.0], [300.0, 300.0], [600.0, 0.0]], display)
}

fn attributes(editor: &Editor, selector: &str, name: &str) -> Vec<String> {
    let found = editor.host.query_selector_all(selector).unwrap();
    (0..found.length())
        .filter_map(|i| found.item(i)?.unchecked_into::<Element>().get_attribute(name))
        .collect()
}

#[wasm_bindgen_test]
fn it_draws_a_path_per_segment_and_a_named_circle_per_knot() {
    let editor = arch(Display::default());
    assert_eq!(
        attributes(&editor, "[part=segment]", "d"),
        ["M0,0C100,150,200,300,300,300", "M300,300C400,300,500,150,600,0"]
    );
    assert_eq!(attributes(&editor, "[part=knot]", "cx"), ["0", "300", "600"]);
    assert_eq!(attributes(&editor, "[part=knot]", "aria-label")[1], "Knot 2 of 3: x 300, y 300");
    assert!(attributes(&editor, "[part=handle], .comb path, .polyline path", "d").is_empty());
}

#[wasm_bindgen_test]
fn it_shows_handles_comb_and_polyline_and_a_read_only_one_takes_no_focus() {
    let editor = arch(Display {
        handles: true,
        curvature: true,
        polyline: true,
        readonly: true,
        ..Display::default()
    });
    assert_eq!(attributes(&editor, "[part=handle]", "cx"), ["100", "200", "400", "500"]);
    assert_eq!(attributes(&editor, ".comb path, .polyline path", "d").len(), 4);
    assert!(attributes(&editor, "circle", "tabindex").is_empty());
}

#[wasm_bindgen_test]
fn a_move_on_a_long_curve_rewrites_at_most_two_paths() {
    let editor = showing((0..20_000).map(|i| [f64::from(i) * 0.04, 200.0]).collect(), Display::default());
    let paths = editor.host.query_selector_all("[part=segment]").unwrap();
    (0..paths.length()).for_each(|i| paths.item(i).unwrap().unchecked_into::<Element>().set("d", "M0,0"));
    editor.update(|model| {
        model.grab(1, Target::Knot(9_000), Point::ZERO, 0.0);
        model.drag(1, Point::new(0.0, 50.0));
        model.release(1);
    });
    let rewritten = attributes(&editor, "[part=segment]", "d").into_iter().filter(|d| d != "M0,0").count();
    assert!((1..=2).contains(&rewritten) && paths.length() > 300);
}

#[wasm_bindgen_test]
fn an_edit_fires_input_then_change_and_dropping_the_editor_leaves_nothing() {
    let editor = arch(Display::default());
    let (host, heard) = (editor.host.clone(), Rc::new(RefCell::new(Vec::new())));
    let _listeners = ["input", "change"].map(|name| {
        let heard = heard.clone();
        Listener::new(&host, name, Box::new(move |event| heard.borrow_mut().push(event.type_())))
    });
    editor.perform(Command::Add);
    assert_eq!(*heard.borrow(), ["input", "change"]);
    assert_eq!(attributes(&editor, "[part=knot]", "cx").len(), 4);
    let weak = Rc::downgrade(&editor);
    drop(editor);
    assert!(weak.upgrade().is_none() && !host.has_child_nodes());
}
