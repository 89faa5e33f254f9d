//! Handing an export over: as a file, as a PNG, or on the clipboard.

use super::Page;
use crate::dom::Build;
use js_sys::futures::{JsFuture, spawn_local};
use kurbo::Size;
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlCanvasElement, HtmlElement, HtmlImageElement, Url,
};

/// A PNG has this many pixels to each of the picture's, so that it is sharp on a dense screen.
const PNG_SCALE: f64 = 2.0;

fn blob_of(kind: &str, text: &str) -> Blob {
    let properties = BlobPropertyBag::new();
    properties.set_type(kind);
    Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &properties).unwrap_throw()
}

impl Page {
    fn download(&self, name: &str, blob: &Blob) {
        let link = self.element("download-link");
        // The last download has long since started.
        link.get_attribute("href").map(|url| Url::revoke_object_url(&url));
        link.set("href", &Url::create_object_url_with_blob(blob).unwrap_throw());
        link.set("download", name);
        link.unchecked_ref::<HtmlElement>().click();
    }

    pub(super) fn download_text(&self, name: &str, kind: &str, text: &str) {
        self.download(name, &blob_of(kind, text));
    }

    /// Has the browser draw an SVG of this size.
    pub(super) fn download_png(&'static self, name: String, svg: &str, size: Size) {
        let url = Url::create_object_url_with_blob(&blob_of("image/svg+xml", svg)).unwrap_throw();
        spawn_local(async move {
            match self.png_of(&url, (size * PNG_SCALE).round()).await {
                Ok(png) => self.download(&name, &png),
                Err(_) => self.warn("The browser could not make a PNG of this size. Give it a smaller frame, or download the SVG."),
            }
            Url::revoke_object_url(&url).ok();
        });
    }

    async fn png_of(&self, url: &str, size: Size) -> Result<Blob, JsValue> {
        let (image, canvas) = (HtmlImageElement::new()?, self.document.create_element("canvas")?);
        image.set_src(url);
        JsFuture::from(image.decode()).await?;
        let canvas: HtmlCanvasElement = canvas.unchecked_into();
        canvas.set_width((size.width as u32).max(1));
        canvas.set_height((size.height as u32).max(1));
        let context: CanvasRenderingContext2d =
            canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
        context.draw_image_with_html_image_element_and_dw_and_dh(
            &image,
            0.0,
            0.0,
            size.width,
            size.height,
        )?;
        let encoded = js_sys::Promise::new(&mut |resolve, reject| {
            if let Err(error) = canvas.to_blob(&resolve) {
                reject.call1(&JsValue::NULL, &error).ok();
            }
        });
        JsFuture::from(encoded).await?.dyn_into()
    }

    pub(super) fn copy(&'static self, what: &'static str, text: String) {
        // There is no clipboard outside a secure context, and the visitor may have forbidden it.
        let clipboard =
            Some(self.window.navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined());
        let writing = clipboard.map(|clipboard| JsFuture::from(clipboard.write_text(&text)));
        spawn_local(async move {
            if let Some(writing) = writing
                && writing.await.is_ok()
            {
                return self.tell(&format!("Copied {what}."));
            }
            self.input("copy-text").set_value(&text);
            self.dialog("copy-dialog").show_modal().unwrap_throw();
            self.input("copy-text").select();
        });
    }
}
