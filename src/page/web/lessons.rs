//! The menu of examples, their captions, and the sweep of tension.

use super::Page;
use crate::Method;
use crate::editor::web::dom::Build;
use crate::page::logic::examples::{EXAMPLES, Example, sweep_tension};
use crate::page::logic::format::Saved;
use crate::page::logic::style::with_method;
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::Event;

/// In milliseconds.
const SWEEP_TIME: f64 = 4500.0;

#[derive(Default)]
pub(super) struct Lesson {
    pub example: Cell<Option<&'static Example>>,
    /// The sweep's next animation frame.
    frame: Cell<i32>,
}

impl Page {
    pub(super) fn wire_lessons(&'static self) {
        for (index, example) in EXAMPLES.iter().enumerate() {
            self.element("examples")
                .add("option", &[("value", &index.to_string())])
                .set_text_content(Some(example.title));
        }
        self.on("examples", "change", |page, _: &Event| {
            if let Ok(index) = page.input("examples").value().parse::<usize>() {
                page.open_example(&EXAMPLES[index]);
                page.input("examples").set_value(&index.to_string());
            }
        });
        self.on("lesson-close", "click", |page, _: &Event| page.end_lesson());
        self.on("sweep", "click", |page, _: &Event| {
            page.stop_sweep();
            // The view makes room for the widest swing first, and then holds still.
            page.set_tension(1.0);
            page.sweep(None);
        });
    }

    fn open_example(&self, example: &'static Example) {
        self.open(Saved {
            drawing: (example.drawing)(),
            show: [example.handles, example.curvature, false, false],
        });
        self.lesson.example.set(Some(example));
        self.set_text("lesson-text", example.lesson);
        self.set_shown("sweep", example.sweeps);
        self.set_shown("lesson", true);
        self.draw_overlay();
    }

    pub(super) fn end_lesson(&self) {
        self.stop_sweep();
        self.lesson.example.take();
        self.set_shown("lesson", false);
        self.input("examples").set_value("");
        self.draw_overlay();
    }

    fn set_tension(&self, tension: f64) {
        self.change(with_method(&self.drawing(), Method::Spencer { tension }));
    }

    fn stop_sweep(&self) {
        self.window.cancel_animation_frame(self.lesson.frame.get()).unwrap_throw();
    }

    /// Asks for the next frame of a sweep that began at `start`. Any other edit ends it.
    fn sweep(&'static self, start: Option<f64>) {
        let edits = self.editor.model.borrow().edits;
        let frame = Closure::once_into_js(move |now: f64| {
            let is_interrupted =
                self.editor.model.borrow().edits != edits || self.editor.model.borrow().is_dragging();
            if is_interrupted {
                return;
            }
            let progress = (now - start.unwrap_or(now)) / SWEEP_TIME;
            self.set_tension(sweep_tension(progress));
            if progress < 1.0 { self.sweep(start.or(Some(now))) } else { self.commit() }
        });
        self.lesson.frame.set(self.window.request_animation_frame(frame.unchecked_ref()).unwrap_throw());
    }
}
