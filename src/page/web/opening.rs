//! Bringing points or an image in: pasted, dropped or opened.

use super::Page;
use super::pickers::LARGE_FILE;
use crate::dom::MIDDLE_BUTTON;
use crate::page::logic::context::Context;
use crate::page::logic::import::{Opened, open_file};
use crate::page::logic::storage::Worth;
use crate::{MAX_FILE_SIZE, ParseError};
use js_sys::Date;
use js_sys::futures::{JsFuture, spawn_local};
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, File, MouseEvent};

/// A paste within this many milliseconds of the middle button's release was caused by it.
const MIDDLE_PASTE_TIME: f64 = 500.0;

/// Tells a paste or a drop that the visitor meant from one that was the side effect of another gesture.
#[derive(Default)]
pub(super) struct PasteGuard {
    /// Until when pastes are ignored. On Linux the middle button, which pans, also pastes the selected text.
    ignored_until: Cell<f64>,
    /// Whether what is being dragged came from this page, as selected text or the logo may.
    is_own_drag: Cell<bool>,
}

impl Page {
    pub(super) fn wire_opening(&'static self) {
        self.on("import", "click", |page, _: &Event| {
            page.set_text("import-error", "");
            page.dialog("import-dialog").show_modal().unwrap_throw();
        });
        self.on("import-draw", "click", |page, _: &Event| {
            page.read(page.input("import-text").value().into_bytes(), String::new())
        });
        self.on("import-choose", "click", |page, _: &Event| page.input("import-file").click());
        self.on("import-file", "change", |page, _: &Event| {
            let input = page.input("import-file");
            input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| page.read_file(file));
            // Choosing the same file again, once it is corrected, must fire again.
            input.set_value("");
        });
        self.wire_pasting();
        self.wire_dropping();
    }

    fn wire_pasting(&'static self) {
        self.listen_first("pointerdown", |page, event: &MouseEvent| {
            page.paste_guard.ignored_until.set(if event.button() == MIDDLE_BUTTON {
                f64::INFINITY
            } else {
                0.0
            });
        });
        self.listen_first("pointerup", |page, event: &MouseEvent| {
            if event.button() == MIDDLE_BUTTON || page.paste_guard.ignored_until.get().is_infinite() {
                page.paste_guard.ignored_until.set(Date::now() + MIDDLE_PASTE_TIME);
            }
        });
        self.listen_first("keydown", |page, _: &Event| page.paste_guard.ignored_until.set(0.0));
        self.listen(&self.document, "paste", |page, event: &ClipboardEvent| {
            if let Some(data) =
                event.clipboard_data().filter(|_| !page.is_typing() && !event.default_prevented())
            {
                event.prevent_default();
                if Date::now() >= page.paste_guard.ignored_until.get() {
                    page.receive(&data, true);
                }
            }
        });
    }

    fn wire_dropping(&'static self) {
        for (name, is_own) in [("dragstart", true), ("dragend", false)] {
            self.listen(&self.document, name, move |page, _: &Event| {
                page.paste_guard.is_own_drag.set(is_own)
            });
        }
        self.listen(&self.document, "dragover", |page, event: &Event| {
            if !page.paste_guard.is_own_drag.get() {
                event.prevent_default();
                page.set_shown("drop", true);
            }
        });
        self.listen(&self.document, "dragleave", |page, _: &Event| page.set_shown("drop", false));
        self.listen(&self.document, "drop", |page, event: &DragEvent| {
            page.set_shown("drop", false);
            if !page.paste_guard.is_own_drag.take() {
                event.prevent_default();
                event.data_transfer().inspect(|data| page.receive(data, false));
            }
        });
    }

    /// Cells copied from a spreadsheet come as text and as a picture of themselves, so a paste prefers the text.
    fn receive(&'static self, data: &DataTransfer, prefers_text: bool) {
        let text = data.get_data("text/plain").unwrap_or_default();
        let has_table = prefers_text && text.trim().contains(['\t', '\n']);
        let file = |index| data.files().and_then(|files| files.get(index));
        match file(0) {
            Some(first) if !has_table => {
                if file(1).is_some() {
                    self.tell(&format!(
                        "One file opens at a time. This is {}, and the rest were left out.",
                        first.name()
                    ));
                }
                self.read_file(first)
            }
            _ => self.read(text.into_bytes(), String::new()),
        }
    }

    fn read_file(&'static self, file: File) {
        if file.type_().starts_with("image/") && !file.type_().contains("svg") {
            return self.trace(&file);
        }
        if file.size() > MAX_FILE_SIZE as f64 {
            return self.refuse(&ParseError::too_large().to_string());
        }
        spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => {
                    let name = file.name();
                    let stem = name.rsplit_once('.').map_or(&*name, |(stem, _)| stem);
                    self.read(js_sys::Uint8Array::new(&buffer).to_vec(), stem.into())
                }
                Err(_) => self.refuse("the browser could not open the file"),
            }
        });
    }

    pub(super) fn refuse(&self, reason: &str) {
        let message = format!("Could not read that: {reason}. The drawing is as it was.");
        if self.dialog("import-dialog").open() {
            self.set_text("import-error", &message)
        } else {
            self.warn(&message)
        }
    }

    fn read(&'static self, bytes: Vec<u8>, name: String) {
        self.run_with_notice("Reading", bytes.len() > LARGE_FILE, move |page| {
            let context = match open_file(&bytes, &name) {
                Ok(Opened::Own(drawing)) => Context::new(drawing, Worth::Import),
                Ok(Opened::Artwork(context)) => context,
                Ok(Opened::Tables(choice)) => return page.import(choice, None),
                Err(reason) => return page.refuse(&reason),
            };
            page.dialog("import-dialog").close();
            page.open(context);
        });
    }
}
