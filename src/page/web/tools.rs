//! Making a curve by hand: the pencil, clicking points in, and an image to trace.

use super::Page;
use crate::editor::model::{Curve, Stroke, Tool};
use crate::editor::web::dom::Build;
use crate::page::logic::context::Context;
use crate::page::logic::coordinates::Coordinates;
use crate::page::logic::fitting::stroke_knots;
use crate::page::logic::shown::Shown;
use crate::{Method, Options};
use js_sys::futures::{JsFuture, spawn_local};
use kurbo::Size;
use wasm_bindgen::prelude::*;
use web_sys::{Event, File, HtmlImageElement, KeyboardEvent, Url};

fn hint(tool: Tool) -> &'static str {
    match tool {
        Tool::Select => "Drag a circle. Double-click to add one. Paste or drop your own points.",
        Tool::Pencil => "Draw one stroke. End where you began to close it.",
        Tool::Points => "Click to add points. Click the first one to close the loop.",
    }
}

impl Page {
    pub(super) fn wire_tools(&'static self) {
        self.editor.on_stroke.get_or_init(|| Box::new(|stroke| self.draw_stroke(&stroke)));
        self.on("pencil", "click", |page, _: &Event| page.toggle_tool(Tool::Pencil));
        self.on("blank", "click", |page, _: &Event| {
            if page.tool() != Tool::Points {
                page.start_from_nothing();
            }
            page.toggle_tool(Tool::Points);
        });
        self.listen(&self.document, "keydown", |page, event: &KeyboardEvent| {
            if event.key() == "Escape" && !event.default_prevented() && page.tool() != Tool::Select {
                page.editor.update(|model| {
                    model.abandon_stroke();
                    model.set_tool(Tool::Select);
                });
            }
        });
        self.on("picture-remove", "click", |page, _: &Event| {
            page.editor.remove_picture();
            page.keep_picture(None);
        });
    }

    fn tool(&self) -> Tool {
        self.editor.model.borrow().tool()
    }

    fn toggle_tool(&self, tool: Tool) {
        let tool = if self.tool() == tool { Tool::Select } else { tool };
        self.editor.update(|model| model.set_tool(tool));
    }

    pub(super) fn show_tool(&self) {
        for (id, tool) in [("pencil", Tool::Pencil), ("blank", Tool::Points)] {
            self.element(id).set("aria-pressed", if self.tool() == tool { "true" } else { "false" });
        }
        self.set_text("hint", hint(self.tool()));
        self.set_text("tool-hint", if self.tool() == Tool::Select { "" } else { hint(self.tool()) });
    }

    /// Clears the curve. Over an image the view stays as it is, since the visitor is about to trace it.
    fn start_from_nothing(&'static self) {
        self.finish_and_save();
        let (before, method) = (self.context(), self.editor.model.borrow().curve().options.method);
        let shown = Shown { axes: false, ..before.shown.get() };
        let context = Context::new(Coordinates::default(), None, shown);
        let options = Options::new(if method.axis().is_none() { method } else { Method::NATURAL });
        let keeps_view = self.picture.borrow().is_some() && before.coordinates == context.coordinates;
        let curve = Curve { points: Vec::new(), options };
        if keeps_view {
            self.try_edit(|model| context.enter(model, curve));
            self.commit();
        } else {
            self.open(curve, context);
        }
    }

    /// The stroke replaces the curve, as one step of undo.
    fn draw_stroke(&'static self, stroke: &Stroke) {
        let Some(knots) = stroke_knots(stroke) else { return };
        self.finish_and_save();
        let context = self.context().redrawn();
        self.try_edit(|model| {
            let curve = model.curve_from_screen(knots);
            context.enter(model, curve)?;
            model.commit();
            model.set_tool(Tool::Select);
            Ok(())
        });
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
            // The image's bar takes room from the view, which the browser would report only after the image is placed.
            self.set_shown("picture", true);
            let (width, height) = (self.editor.host.client_width(), self.editor.host.client_height());
            self.editor.update(|model| model.resize(Size::new(width.into(), height.into())));
            self.editor
                .show_picture(&url, Size::new(image.natural_width().into(), image.natural_height().into()));
            self.keep_picture(Some(url));
        });
    }

    fn keep_picture(&self, url: Option<String>) {
        self.set_shown("picture", url.is_some());
        if let Some(before) = self.picture.replace(url) {
            Url::revoke_object_url(&before).ok();
        }
    }
}
