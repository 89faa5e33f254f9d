//! An image to trace. It is known only by an address within this tab.

use super::Page;
use crate::dom::Build;
use crate::page::logic::drawing::Drawing;
use crate::page::logic::storage::Worth;
use crate::page::logic::surroundings::{place_of_image, surround};
use crate::page::logic::tools::Tool;
use js_sys::futures::{JsFuture, spawn_local};
use kurbo::{Rect, Size};
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::{Event, File, HtmlImageElement, Url};

/// The image's own size, and where it lies in the curve's plane.
#[derive(Default)]
pub(super) struct TracedImage(Cell<Option<(Size, Rect)>>);

impl Page {
    pub(super) fn wire_tracing(&'static self) {
        self.on("picture-remove", "click", |page, _: &Event| page.show_image(None));
        self.on("picture-pencil", "click", |page, _: &Event| page.set_tool(Tool::Pencil));
        self.on("picture-points", "click", |page, _: &Event| page.set_tool(Tool::NewCurve));
    }

    /// Puts an image behind the curves, in place of an untouched example, and takes up the pencil.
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
            if self.context().worth == Worth::Nothing {
                self.start_from_nothing();
            }
            self.set_tool(Tool::Pencil);
        });
    }

    /// Shows the image of this address and size in place of any other, or else none.
    fn show_image(&self, image: Option<(&str, Size)>) {
        let (element, (url, size)) = (self.element("traced-image"), image.unzip());
        element.get_attribute("href").map(|before| Url::revoke_object_url(&before));
        element.set_or_remove("href", url);
        self.set_shown("picture", image.is_some());
        self.measure_view();
        self.image.0.set(size.filter(|size| size.min_side() > 0.0).map(|size| (size, Rect::ZERO)));
        let drawing = &self.context().drawing;
        if image.is_some() {
            self.refit_view(drawing)
        } else {
            self.editor.update(|model| surround(model, drawing, None))
        }
    }

    pub(super) fn image_place(&self) -> Option<Rect> {
        self.image.0.get().map(|(_, place)| place)
    }

    /// Fits the view to a drawing that may be in other units, and puts the image in its place there.
    pub(super) fn refit_view(&self, drawing: &Drawing) {
        self.editor.update(|model| {
            surround(model, drawing, None);
            model.fit_view();
            let Some((size, _)) = self.image.0.get() else { return };
            self.image.0.set(Some((size, place_of_image(size, drawing, model))));
            if !drawing.is_plain() {
                model.hold_view();
            }
            surround(model, drawing, self.image_place());
            model.refit_unless_held();
        });
    }

    pub(super) fn draw_image(&self) {
        let model = self.editor.model();
        self.element("traced").set_view_box(model.viewport.frame());
        self.element("traced-clip").set_clip(model.plot());
        let place = self.image_place().map(|place| model.viewport.rect_to_screen(place));
        self.element("traced-image").set_box(place.unwrap_or_default());
    }
}
