//! The menu of examples, their captions, and the sweep of tension.

use super::Page;
use crate::Method;
use crate::dom::Build;
use crate::page::logic::context::Context;
use crate::page::logic::examples::{EXAMPLES, Example, sweep_tension};
use crate::page::logic::methods::with_method;
use crate::page::logic::phrases::explain;
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::Event;

/// In milliseconds.
const SWEEP_TIME: f64 = 4500.0;

#[derive(Default)]
pub(super) struct ShownExample {
    /// The example whose caption is up.
    pub current: Cell<Option<&'static Example>>,
    /// The sweep's next animation frame.
    frame: Cell<i32>,
}

impl Page {
    pub(super) fn wire_examples(&'static self) {
        for (index, example) in EXAMPLES.iter().enumerate() {
            self.element("examples")
                .add("option", &[("value", &index.to_string())])
                .set_text_content(Some(example.title));
        }
        self.on("examples", "change", |page, _: &Event| {
            if let Ok(index) = page.input("examples").value().parse::<usize>() {
                match Context::of_example(&EXAMPLES[index]) {
                    Ok(context) => page.open(context),
                    Err(error) => page.warn(&explain(&error)),
                }
            }
        });
        self.on("lesson-close", "click", |page, _: &Event| page.show_example(None));
        self.on("sweep", "click", |page, _: &Event| {
            page.stop_sweep();
            // The view makes room for the widest swing first, and then holds still.
            page.set_tension(1.0);
            page.sweep(None);
        });
    }

    /// Puts up an example's caption, or takes it down.
    pub(super) fn show_example(&self, example: Option<&'static Example>) {
        self.stop_sweep();
        self.example.current.set(example);
        self.set_shown("lesson", example.is_some());
        self.set_text("lesson-text", example.map_or("", |example| example.caption));
        self.set_shown("sweep", example.is_some_and(|example| example.sweeps));
        let index =
            example.and_then(|example| EXAMPLES.iter().position(|other| other.title == example.title));
        self.input("examples").set_value(&index.map_or(String::new(), |index| index.to_string()));
        self.draw_overlay();
    }

    fn set_tension(&self, tension: f64) {
        self.change(with_method(&self.curve(), Method::Spencer { tension }));
    }

    pub(super) fn stop_sweep(&self) {
        self.window.cancel_animation_frame(self.example.frame.get()).unwrap_throw();
    }

    /// Asks for the next frame of a sweep that began at `start`. Any other edit ends it.
    fn sweep(&'static self, start: Option<f64>) {
        let edits = self.editor.model().edits;
        let frame = Closure::once_into_js(move |now: f64| {
            let is_interrupted = self.editor.model().edits != edits || self.editor.model().is_dragging();
            if is_interrupted {
                return;
            }
            let progress = (now - start.unwrap_or(now)) / SWEEP_TIME;
            self.set_tension(sweep_tension(progress));
            if progress < 1.0 { self.sweep(start.or(Some(now))) } else { self.commit() }
        });
        self.example.frame.set(self.window.request_animation_frame(frame.unchecked_ref()).unwrap_throw());
    }
}
