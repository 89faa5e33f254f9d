//! The elements behind the editor: an image to trace, and the source points.

use super::Page;
use crate::dom::Build;
use crate::editor::{Model, Viewport};
use crate::page::logic::backdrop::Points;
use crate::page::logic::dots::paint_dots;
use js_sys::futures::{JsFuture, spawn_local};
use kurbo::{Rect, Size};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Event, File, HtmlCanvasElement, HtmlImageElement, ImageData, Url};

/// The canvas has at most this many pixels to a CSS pixel. Faint dots gain nothing from more.
const MAX_DENSITY: f64 = 2.0;

/// The points on the canvas, with the view and the plot that they were painted for. It is painted again only when one
/// of these changes, and not when the curve does.
#[derive(Default)]
pub(super) struct Painted(RefCell<Option<(Points, Viewport, Rect)>>);

impl Page {
    pub(super) fn wire_backdrop(&'static self) {
        self.on("picture-remove", "click", |page, _: &Event| page.show_image(None));
    }

    /// Puts an image behind the curve. It is known only by an address within this tab.
    pub(super) fn trace(&'static self, file: &File) {
        let (url, image) =
            (Url::create_object_url_with_blob(file).unwrap_throw(), HtmlImageElement::new().unwrap_throw());
        image.set_src(&url);
        spawn_local(async move {
            if JsFuture::from(image.decode()).await.is_err() {
                Url::revoke_object_url(&url).ok();
                return self.refuse("the browser cannot show this image");
            }
            self.dialog("import-dialog").close();
            self.set_shown("alert", false);
            self.show_image(Some((
                &url,
                Size::new(image.natural_width().into(), image.natural_height().into()),
            )));
        });
    }

    /// Shows the image of this address and size in place of any other, or else none.
    fn show_image(&self, image: Option<(&str, Size)>) {
        let (element, (url, size)) = (self.element("traced-image"), image.unzip());
        element.get_attribute("href").map(|before| Url::revoke_object_url(&before));
        element.set_or_remove("href", url);
        // The image's bar takes room from the view, which the browser would report only after the image is placed.
        self.set_shown("picture", image.is_some());
        let host = self.editor.host();
        let view = Size::new(host.client_width().into(), host.client_height().into());
        self.editor.update(|model| {
            model.resize(view);
            self.backdrop.borrow_mut().set_image(model, size);
        });
    }

    pub(super) fn draw_backdrop(&self) {
        let (model, backdrop) = (self.editor.model(), self.backdrop.borrow());
        let (view, plot) = (model.viewport, model.plot());
        self.element("traced").set_view_box(view.frame());
        self.element("traced-clip").set_clip(plot);
        self.element("traced-image").set_box(backdrop.image_on_screen(&model).unwrap_or_default());

        self.set_shown("source-dots", backdrop.source().is_some());
        let before = self.painted.0.replace(backdrop.source().map(|points| (points.clone(), view, plot)));
        if let Some(points) = backdrop.source()
            && before
                .is_none_or(|before| !Rc::ptr_eq(&before.0, points) || (before.1, before.2) != (view, plot))
        {
            self.paint_source(points, &model).unwrap_throw();
        }
    }

    fn paint_source(&self, points: &Points, model: &Model) -> Result<(), JsValue> {
        let canvas: HtmlCanvasElement = self.element("source-dots").unchecked_into();
        let size = (model.viewport.size * self.window.device_pixel_ratio().min(MAX_DENSITY)).ceil();
        let (width, height) = (size.width as u32, size.height as u32);
        if (canvas.width(), canvas.height()) != (width, height) {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        let pixels = paint_dots(points, model, width as usize, height as usize);
        let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), width)?;
        // A browser that is short of memory gives no context, and the curve is then shown without its dots.
        let Some(context) = canvas.get_context("2d")? else { return Ok(()) };
        context.unchecked_into::<CanvasRenderingContext2d>().put_image_data(&image, 0.0, 0.0)
    }
}
