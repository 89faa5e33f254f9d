//! Bringing points in: pasted, dropped or opened.

use super::Page;
use crate::editor::web::dom::Build;
use crate::page::logic::import::{ROW_NUMBER, choose_columns, import};
use crate::parse::Sheet;
use crate::{MAX_FILE_SIZE, ParseError};
use js_sys::futures::{JsFuture, spawn_local};
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, File};

const PICKERS: [&str; 2] = ["column-x", "column-y"];
const MAX_LISTED: usize = 300;

impl Page {
    pub(super) fn wire_opening(&'static self) {
        self.on("import", "click", |page, _: &Event| {
            page.set_text("import-error", "");
            page.dialog("import-dialog").show_modal().unwrap_throw();
        });
        self.on("import-draw", "click", |page, _: &Event| {
            page.read(page.input("import-text").value().as_bytes())
        });
        self.on("import-choose", "click", |page, _: &Event| page.input("import-file").click());
        self.on("import-file", "change", |page, _: &Event| {
            let input = page.input("import-file");
            input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| page.read_file(file));
            // Choosing the same file again, once it is corrected, must fire again.
            input.set_value("");
        });
        self.listen(&self.document, "paste", |page, event: &ClipboardEvent| {
            if let Some(data) = event.clipboard_data().filter(|_| !page.is_typing()) {
                event.prevent_default();
                page.receive(&data, true);
            }
        });
        self.listen(&self.document, "dragover", |page, event: &Event| {
            event.prevent_default();
            page.set_shown("drop", true);
        });
        self.listen(&self.document, "dragleave", |page, _: &Event| page.set_shown("drop", false));
        self.listen(&self.document, "drop", |page, event: &DragEvent| {
            event.prevent_default();
            page.set_shown("drop", false);
            event.data_transfer().inspect(|data| page.receive(data, false));
        });
        for id in PICKERS {
            self.on(id, "change", |page, _: &Event| page.plot(None));
        }
        self.on("as-chart", "change", |page, _: &Event| page.plot(Some(page.input("as-chart").checked())));
        self.on("sheet-close", "click", |page, _: &Event| page.close_sheet());
    }

    /// Cells copied from a spreadsheet come as text and as a picture of themselves, so a paste prefers the text.
    fn receive(&'static self, data: &DataTransfer, prefers_text: bool) {
        let text = data.get_data("text/plain").unwrap_or_default();
        let has_table = prefers_text && text.contains(['\t', '\n']);
        match data.files().and_then(|files| files.get(0)) {
            Some(file) if !has_table => self.read_file(file),
            _ => self.read(text.as_bytes()),
        }
    }

    fn read_file(&'static self, file: File) {
        if file.size() > MAX_FILE_SIZE as f64 {
            return self.refuse(&ParseError::too_large().to_string());
        }
        spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => self.read(&js_sys::Uint8Array::new(&buffer).to_vec()),
                Err(_) => self.refuse("the browser could not open the file"),
            }
        });
    }

    fn refuse(&self, reason: &str) {
        let message = format!("Could not read that: {reason}. The drawing is as it was.");
        if self.dialog("import-dialog").open() {
            self.set_text("import-error", &message)
        } else {
            self.warn(&message)
        }
    }

    fn read(&self, bytes: &[u8]) {
        let (sheet, columns) =
            match Sheet::read(bytes, None).and_then(|sheet| Ok((choose_columns(&sheet)?, sheet))) {
                Ok((columns, sheet)) => (sheet, columns),
                Err(error) => return self.refuse(&error.to_string()),
            };
        for (id, chosen) in PICKERS.into_iter().zip(columns) {
            let picker = self.element(id);
            picker.set_text_content(None);
            for column in (0..sheet.width()).filter(|&column| column < MAX_LISTED || column == chosen) {
                let option = picker.add("option", &[("value", &column.to_string())]);
                option.set_text_content(Some(&sheet.label(column).chars().take(60).collect::<String>()));
                option.set_or_remove(
                    "disabled",
                    (column != chosen && !sheet.numeric.contains(&column)).then_some(""),
                );
            }
            if id == PICKERS[0] {
                picker
                    .add("option", &[("value", &ROW_NUMBER.to_string())])
                    .set_text_content(Some("Row number"));
            }
            self.input(id).set_value(&chosen.to_string());
        }
        self.set_shown("columns", sheet.width() > 2 || columns[0] == ROW_NUMBER);
        // Other columns may do where the first choice has a bad cell, so the picker is offered even then.
        self.set_shown("sheet", sheet.numeric.len() > 2);
        self.opened_at.set(0);
        self.set_text("sheet-summary", "Choose two columns.");
        self.sheet.replace(Some(sheet));
        self.plot(None);
    }

    fn plot(&self, as_chart: Option<bool>) {
        let columns = PICKERS.map(|id| self.input(id).value().parse().unwrap_or(0));
        let imported = self.sheet.borrow().as_ref().map(|sheet| {
            let model = self.editor.model.borrow();
            import(
                sheet,
                columns,
                as_chart,
                (model.viewport.frame() - model.padding()).size(),
                model.drawing().options.method,
            )
        });
        match imported {
            Some(Ok(imported)) => {
                self.dialog("import-dialog").close();
                self.end_lesson();
                self.set_shown("sheet", true);
                self.set_text("sheet-summary", &imported.summary());
                self.input("as-chart").set_checked(imported.is_chart);
                self.replace(imported.drawing);
            }
            Some(Err(reason)) => self.refuse(&reason),
            None => {}
        }
    }

    pub(super) fn close_sheet(&self) {
        self.sheet.take();
        self.set_shown("sheet", false);
    }
}
