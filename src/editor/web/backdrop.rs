//! The elements behind the page's curve: an image to trace, and the source points.

use super::Editor;
use super::dom::Build;
use crate::editor::model::{Model, Source, Viewport};
use kurbo::{Rect, Size};
use std::rc::Rc;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};

/// The canvas has at most this many pixels to a CSS pixel. Faint dots gain nothing from more.
const MAX_DENSITY: f64 = 2.0;

pub(super) struct Backdrop {
    picture: Element,
    canvas: HtmlCanvasElement,
    /// What the canvas shows. It is painted again only when this changes, and not when the curve does.
    painted: Option<(Source, Viewport, Rect)>,
}

impl Backdrop {
    /// The image goes in `svg`, and the canvas after it in `frame`.
    pub fn new(frame: &Element, svg: &Element) -> Self {
        let picture = svg.add("image", &[("class", "picture"), ("preserveAspectRatio", "none")]);
        let canvas = frame.add("canvas", &[("class", "source"), ("aria-hidden", "true"), ("hidden", "")]);
        Self { picture, canvas: canvas.unchecked_into(), painted: None }
    }

    pub fn draw(&mut self, model: &Model) {
        self.picture.set_box(model.picture_on_screen().unwrap_or_default());
        self.canvas.set_hidden(model.source().is_none());
        let Some(source) = model.source() else {
            self.painted = None;
            return;
        };
        let (view, plot) = (model.viewport, model.plot());
        let before = self.painted.replace((source.clone(), view, plot));
        if before.is_none_or(|before| !Rc::ptr_eq(&before.0, source) || (before.1, before.2) != (view, plot))
        {
            self.paint(model).unwrap_throw();
        }
    }

    fn paint(&self, model: &Model) -> Result<(), JsValue> {
        let density = web_sys::window().map_or(1.0, |window| window.device_pixel_ratio()).min(MAX_DENSITY);
        let size = (model.viewport.size * density).ceil();
        let (width, height) = (size.width as u32, size.height as u32);
        if (self.canvas.width(), self.canvas.height()) != (width, height) {
            self.canvas.set_width(width);
            self.canvas.set_height(height);
        }
        let pixels = model.paint_source(width as usize, height as usize);
        let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), width)?;
        // A browser that is short of memory gives no context, and the curve is then shown without its dots.
        let Some(context) = self.canvas.get_context("2d")? else { return Ok(()) };
        context.unchecked_into::<CanvasRenderingContext2d>().put_image_data(&image, 0.0, 0.0)
    }
}

impl Editor {
    /// Lays an image of the given size, dimmed, behind the curve. It fills the present view, and then moves with it.
    pub fn show_picture(&self, url: &str, size: Size) {
        self.view.borrow().backdrop.picture.set("href", url);
        self.update(|model| model.set_picture(Some(size)));
    }

    pub fn remove_picture(&self) {
        self.view.borrow().backdrop.picture.set_or_remove("href", None);
        self.update(|model| model.set_picture(None));
    }
}
