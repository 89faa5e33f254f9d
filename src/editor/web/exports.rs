//! What the element's class, `js/element/shell.ts`, calls. A curve crosses as in `record`: options, then coordinates.

use super::Editor;
use crate::editor::model::{Display, Drawing, Model};
use crate::{PathOptions, record};
use kurbo::{Rect, Size};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Element;

fn read(curve: &[f64]) -> Drawing {
    let (options, coordinates) = record::read_options(curve, 2);
    Drawing { points: coordinates.as_chunks().0.to_vec(), options }
}

/// Why a curve cannot be edited, if it cannot.
#[wasm_bindgen(js_name = faultIn)]
pub fn fault_in(curve: &[f64]) -> Option<String> {
    read(curve).check().err().map(|error| error.message())
}

/// The path data of a curve with no fault.
#[wasm_bindgen(js_name = pathOf)]
pub fn path_of(curve: &[f64]) -> String {
    let Drawing { points, options } = read(curve);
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
    pub fn load(&self, curve: &[f64]) {
        self.0.update(|model| model.load(read(curve)).ok());
    }

    /// `viewbox` is x, y, width and height, or empty to fit the curve.
    pub fn show(&self, handles: bool, curvature: bool, polyline: bool, readonly: bool, viewbox: &[f64]) {
        let viewbox = viewbox
            .first_chunk()
            .map(|&[x, y, width, height]| Rect::from_origin_size((x, y), (width, height)));
        self.0.update(|model| model.set_display(Display { handles, curvature, polyline, readonly, viewbox }));
    }

    /// Takes the element's size now, so that it is drawn right before the browser first reports it.
    pub fn measure(&self) {
        let frame = self.0.view.borrow().frame.clone();
        self.0.update(|model| {
            model.resize(Size::new(frame.client_width().into(), frame.client_height().into()))
        });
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
        [&record::write_options(&model.drawing().options), model.drawing().points.as_flattened()].concat()
    }
}
