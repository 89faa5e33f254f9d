//! What the element's class, `js/element/shell.ts`, calls. A curve crosses as in `record`: options, then coordinates.

use super::Editor;
use crate::editor::model::{Curve, Display, Limits, Model, Scale};
use crate::{PathOptions, record};
use kurbo::{Rect, Size};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Element;

fn read(numbers: &[f64]) -> Curve {
    let (options, coordinates) = record::read_options(numbers, 2);
    Curve { points: coordinates.as_chunks().0.to_vec(), options }
}

/// Why a curve cannot be edited, if it cannot.
#[wasm_bindgen(js_name = faultIn)]
pub fn fault_in(numbers: &[f64]) -> Option<String> {
    read(numbers).check().err().map(|error| error.message())
}

/// The path data of a curve with no fault.
#[wasm_bindgen(js_name = pathOf)]
pub fn path_of(numbers: &[f64]) -> String {
    let Curve { points, options } = read(numbers);
    crate::svg_path(&points, &options, &PathOptions::default()).unwrap_or_default()
}

/// An editor, for as long as its element is in a document.
#[wasm_bindgen(js_name = Editor)]
pub struct EditorHandle(pub(crate) Rc<Editor>);

#[wasm_bindgen(js_class = Editor)]
impl EditorHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(host: Element, container: &Element) -> Self {
        Self(Editor::new(host, container))
    }

    /// Shows a curve with no fault. One that `is_answer` to an edit keeps the history.
    pub fn load(&self, numbers: &[f64], is_answer: bool) {
        self.0.update(|model| if is_answer { Model::answer } else { Model::load }(model, read(numbers)).ok());
    }

    /// `words` are those of the attributes `show` and `scale`, and "readonly" if that is on. `viewbox` and `bounds`
    /// are x, y, width and height, or empty.
    pub fn show(&self, words: &str, viewbox: &[f64], bounds: &[f64], snap_x: f64, snap_y: f64) {
        let mut display = Display::default();
        let Scale { y_up, stretch, dates } = &mut display.scale;
        for word in words.as_bytes().split(|&byte| byte == b' ') {
            match word {
                b"handles" => display.handles = true,
                b"curvature" => display.curvature = true,
                b"polyline" => display.polyline = true,
                b"axes" => display.axes = true,
                b"readonly" => display.readonly = true,
                b"y-up" => *y_up = true,
                b"stretch" => *stretch = true,
                b"dates" => *dates = true,
                b"" => {}
                _ => wasm_bindgen::throw_str("the element passed on a word that the editor does not know"),
            }
        }
        let rect = |numbers: &[f64]| {
            numbers
                .first_chunk()
                .map(|&[x, y, width, height]| Rect::from_origin_size((x, y), (width, height)))
        };
        let limits = Limits { snap: [snap_x, snap_y], bounds: rect(bounds) };
        self.0.update(|model| model.set_display(Display { viewbox: rect(viewbox), limits, ..display }));
    }

    /// Takes the element's size, in pixels.
    pub fn resize(&self, width: f64, height: f64) {
        self.0.update(|model| model.resize(Size::new(width, height)));
    }

    /// Takes the author's words for the figure, which a screen reader says in place of the editor's own.
    pub fn name(&self, words: String) {
        let mut view = self.0.view.borrow_mut();
        view.name = words;
        view.draw_name(&self.0.model.borrow());
    }

    /// Ends any gesture where it is.
    pub fn settle(&self) {
        self.0.update(Model::release_all);
    }

    /// Changes whenever the user edits the curve.
    pub fn edits(&self) -> u32 {
        self.0.model.borrow().edits
    }

    pub fn curve(&self) -> Vec<f64> {
        let model = self.0.model.borrow();
        [&record::write_options(&model.curve().options), model.curve().points.as_flattened()].concat()
    }
}
