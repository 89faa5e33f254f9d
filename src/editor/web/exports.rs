//! What the element's class, `js/element/shell.ts`, calls. A curve crosses as in `record`: options, then coordinates.

use super::Editor;
use crate::editor::model::{Curve, Display, Model, Scale};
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

    /// Shows a curve with no fault.
    pub fn load(&self, numbers: &[f64]) {
        self.0.update(|model| model.load(read(numbers)).ok());
    }

    /// `words` are those of the attributes `show` and `scale`, and "readonly" if that is on. `viewbox` is x, y, width
    /// and height, or empty to fit the curve.
    pub fn show(&self, words: &str, viewbox: &[f64]) {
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
        let viewbox = viewbox
            .first_chunk()
            .map(|&[x, y, width, height]| Rect::from_origin_size((x, y), (width, height)));
        self.0.update(|model| model.set_display(Display { viewbox, ..display }));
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
