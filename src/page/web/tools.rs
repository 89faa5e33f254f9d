//! Choosing a tool, and clicking points in.

use super::Page;
use crate::dom::Build;
use crate::editor::Curve;
use crate::page::logic::context::Context;
use crate::page::logic::coordinates::Coordinates;
use crate::page::logic::shown::Shown;
use crate::page::logic::tools::Tool;
use crate::{Method, Options};
use web_sys::{Event, KeyboardEvent};

fn hint(tool: Tool) -> &'static str {
    match tool {
        Tool::Select => "Drag a circle. Double-click to add one. Paste or drop your own points.",
        Tool::Pencil => "Draw one stroke. End where you began to close it.",
        Tool::Points => "Click to add points. Click the first one to close the loop.",
    }
}

impl Page {
    pub(super) fn wire_tools(&'static self) {
        self.show_tool();
        self.on("pencil", "click", |page, _: &Event| page.toggle_tool(Tool::Pencil));
        self.on("blank", "click", |page, _: &Event| {
            if page.tool.get() != Tool::Points {
                page.start_from_nothing();
            }
            page.toggle_tool(Tool::Points);
        });
        self.listen(&self.document, "keydown", |page, event: &KeyboardEvent| {
            if event.key() == "Escape" && !event.default_prevented() && page.tool.get() != Tool::Select {
                page.set_tool(Tool::Select);
            }
        });
    }

    /// The view holds still for the pencil and for points, so that what is drawn stays where it was put.
    pub(super) fn set_tool(&self, tool: Tool) {
        if self.tool.replace(tool) == tool {
            return;
        }
        self.lift_pencil();
        self.show_tool();
        self.editor.update(|model| {
            model.release_all();
            model.select(None);
            model.hovered = None;
            if tool != Tool::Select {
                model.hold_view();
            }
        });
    }

    fn toggle_tool(&self, tool: Tool) {
        self.set_tool(if self.tool.get() == tool { Tool::Select } else { tool });
    }

    fn show_tool(&self) {
        for (id, tool) in [("pencil", Tool::Pencil), ("blank", Tool::Points)] {
            self.element(id).set("aria-pressed", if self.tool.get() == tool { "true" } else { "false" });
        }
        self.set_shown("paper", self.tool.get() == Tool::Pencil);
        self.editor.host().set_or_remove("data-adding", (self.tool.get() == Tool::Points).then_some(""));
        self.set_text("hint", hint(self.tool.get()));
        self.set_text("tool-hint", if self.tool.get() == Tool::Select { "" } else { hint(self.tool.get()) });
    }

    /// Clears the curve. Over an image the view stays as it is, since the visitor is about to trace it.
    fn start_from_nothing(&'static self) {
        self.finish_and_save();
        let (before, method) = (self.context(), self.editor.model().curve().options.method);
        let shown = Shown { axes: false, ..before.shown.get() };
        let context = Context::new(Coordinates::default(), None, shown);
        let options = Options::new(if method.axis().is_none() { method } else { Method::NATURAL });
        let keeps_view = self.backdrop.borrow().has_image() && before.coordinates == context.coordinates;
        let curve = Curve { points: Vec::new(), options };
        if keeps_view {
            self.enter(curve, context);
            self.commit();
        } else {
            self.open(curve, context);
        }
    }
}
