//! Taking the drawing away: the download, and the clipboard.

use super::Page;
use super::saving::LINK_MARK;
use crate::editor::web::dom::Build;
use crate::page::logic::export;
use crate::page::logic::format::{MAX_LINK, pack};
use crate::page::logic::style::explain;
use crate::{Error, editor::model::Drawing};
use js_sys::futures::{JsFuture, spawn_local};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, Event, HtmlElement, Url};

type Export = fn(&Drawing) -> Result<String, Error>;

const COPIES: [(&str, &str, Export); 3] = [
    ("copy-path", "the path data", export::path_data),
    ("copy-controls", "the control points", export::control_points),
    ("copy-call", "the JavaScript", export::javascript),
];

impl Page {
    pub(super) fn wire_sharing(&'static self) {
        self.on("download", "click", |page, _: &Event| {
            match export::svg(&page.drawing(), page.input("with-knots").checked()) {
                Ok(svg) => page.download(&svg),
                Err(error) => page.warn(&explain(&error)),
            }
        });
        for (id, what, export) in COPIES {
            self.on(id, "click", move |page, _: &Event| {
                page.copy(what, export(&page.drawing()).map_err(|error| explain(&error)))
            });
        }
        self.on("copy-embed", "click", |page, _: &Event| {
            let script = Url::new_with_base("throughline.js", &page.address()).unwrap_throw().href();
            page.copy(
                "the embed snippet",
                export::embed(&page.saved(), &script).map_err(|error| explain(&error)),
            );
        });
        self.on("copy-link", "click", |page, _: &Event| {
            let packed = Some(pack(&page.saved())).filter(|packed| packed.len() <= MAX_LINK);
            let link = packed.map(|packed| page.address() + LINK_MARK + &packed);
            page.copy(
                "the link",
                link.ok_or(
                    "This drawing is too large for a link. Download the SVG, or copy the embed snippet."
                        .into(),
                ),
            );
        });
    }

    fn download(&self, svg: &str) {
        let kind = BlobPropertyBag::new();
        kind.set_type("image/svg+xml");
        let blob =
            Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&svg.into()), &kind).unwrap_throw();
        let link = self.element("download-link");
        // The last download has long since started.
        link.get_attribute("href").map(|url| Url::revoke_object_url(&url));
        link.set("href", &Url::create_object_url_with_blob(&blob).unwrap_throw());
        link.unchecked_ref::<HtmlElement>().click();
    }

    fn copy(&'static self, what: &'static str, text: Result<String, String>) {
        self.element("share-menu").unchecked_ref::<HtmlElement>().hide_popover().ok();
        let text = match text {
            Ok(text) => text,
            Err(problem) => return self.warn(&problem),
        };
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
