//! Taking the drawing away: downloads, and the clipboard.

use super::Page;
use super::saving::LINK_MARK;
use crate::Error;
use crate::dom::Build;
use crate::page::logic::export::{self, Picture};
use crate::page::logic::format::Link;
use crate::page::logic::phrases::explain;
use js_sys::futures::{JsFuture, spawn_local};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, Event, HtmlElement, Url};

type Export = fn(&Picture) -> Result<String, Error>;

/// Each button's id, what it copies, and how to write that.
const COPIES: [(&str, &str, Export); 3] = [
    ("copy-path", "the path data", Picture::path_data),
    ("copy-controls", "the control points", |picture| export::control_points(&picture.saved.curve)),
    ("copy-call", "the JavaScript", |picture| export::javascript(&picture.saved)),
];
/// Each button's id, the name and the type of its file, and how to write that.
const DOWNLOADS: [(&str, &str, &str, Export); 3] = [
    ("download", "throughline.svg", "image/svg+xml", Picture::svg),
    ("download-knots", "knots.csv", "text/csv", |picture| Ok(export::knots_csv(&picture.saved))),
    ("download-curve", "curve.csv", "text/csv", |picture| export::curve_csv(&picture.saved)),
];
/// Writing a file of more knots than this takes long enough that the page says so first.
const MANY_KNOTS: usize = 10_000;

impl Page {
    pub(super) fn wire_sharing(&'static self) {
        for (id, name, kind, export) in DOWNLOADS {
            self.on(id, "click", move |page, _: &Event| {
                page.close_menu();
                let picture = page.picture_to_export();
                page.run_with_notice("Writing", picture.saved.curve.points.len() > MANY_KNOTS, move |page| {
                    match export(&picture) {
                        Ok(text) => page.download(name, kind, &text),
                        Err(error) => page.warn(&explain(&error)),
                    }
                });
            });
        }
        for (id, what, export) in COPIES {
            self.on(id, "click", move |page, _: &Event| {
                page.copy_export(what, export(&page.picture_to_export()))
            });
        }
        self.on("copy-embed", "click", |page, _: &Event| {
            let script = Url::new_with_base("throughline.js", &page.address()).unwrap_throw().href();
            page.copy_export("the embed snippet", export::embed(&page.picture_to_export(), &script));
        });
        self.on("copy-link", "click", |page, _: &Event| page.copy_link(page.saved().link()));
        self.on("copy-bare-link", "click", |page, _: &Event| {
            page.set_shown("alert", false);
            page.copy_link(page.saved().without_source().link());
        });
    }

    fn picture_to_export(&self) -> Picture {
        let model = self.editor.model();
        Picture {
            saved: self.saved(),
            view: model.viewport.size,
            held_aspect: model.held_aspect(),
            marks_knots: self.input("with-knots").checked(),
        }
    }

    fn close_menu(&self) {
        // The oldest browsers that the page runs in have no popovers.
        self.element("share-menu").unchecked_ref::<HtmlElement>().hide_popover().ok();
    }

    fn copy_link(&'static self, link: Link) {
        self.close_menu();
        match link {
            Link::Whole(packed) => self.copy("the link", self.address() + LINK_MARK + &packed),
            Link::WithoutSource => {
                self.warn("The source points are too many for a link. The curve alone will fit.");
                self.set_shown("copy-bare-link", true);
            }
            Link::TooLarge => self
                .warn("This drawing is too large for a link. Download the SVG, or copy the embed snippet."),
        }
    }

    fn download(&self, name: &str, kind: &str, text: &str) {
        let properties = BlobPropertyBag::new();
        properties.set_type(kind);
        let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &properties)
            .unwrap_throw();
        let link = self.element("download-link");
        // The last download has long since started.
        link.get_attribute("href").map(|url| Url::revoke_object_url(&url));
        link.set("href", &Url::create_object_url_with_blob(&blob).unwrap_throw());
        link.set("download", name);
        link.unchecked_ref::<HtmlElement>().click();
    }

    fn copy_export(&'static self, what: &'static str, text: Result<String, Error>) {
        self.close_menu();
        match text {
            Ok(text) => self.copy(what, text),
            Err(error) => self.warn(&explain(&error)),
        }
    }

    fn copy(&'static self, what: &'static str, text: String) {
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
