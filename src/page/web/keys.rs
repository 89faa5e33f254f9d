//! The keys that work anywhere on the page, outside a text field or a dialog.

use super::Page;
use crate::editor::{Command, history_command, key_name};
use crate::page::logic::tools::Tool;
use web_sys::{Event, KeyboardEvent};

impl Page {
    pub(super) fn wire_keys(&'static self) {
        // These come first, since the editor would take some of them for a knot.
        self.listen_first("keydown", |page, event: &KeyboardEvent| {
            if !page.is_typing() && page.press_curve_key(event) {
                event.prevent_default();
                event.stop_propagation();
            }
        });
        self.listen(&self.document, "keydown", |page, event: &KeyboardEvent| {
            if !event.default_prevented() && page.press_other_key(event) {
                event.prevent_default();
            }
        });
        // A curve's move lasts for as long as its key is held.
        self.listen(&self.document, "keyup", |page, event: &KeyboardEvent| {
            if event.key().starts_with("Arrow") && !page.is_typing() && !page.is_fitting() {
                page.commit();
            }
        });
        self.on("undo", "click", |page, _: &Event| page.editor.perform(Command::Undo));
        self.on("redo", "click", |page, _: &Event| page.editor.perform(Command::Redo));
    }

    /// Gives whether the key did something.
    fn press_curve_key(&self, event: &KeyboardEvent) -> bool {
        let is_in_menu = self.document.query_selector("select:focus").is_ok_and(|found| found.is_some());
        if event.ctrl_key() || event.meta_key() || is_in_menu || self.editor.model().is_dragging() {
            return false;
        }
        let (step, has_knot) =
            (if event.shift_key() { 10.0 } else { 1.0 }, self.editor.model().selected.is_some());
        match (event.alt_key(), key_name(event).to_lowercase().as_str()) {
            (true, "arrowleft") if has_knot => self.nudge_curve([-step, 0.0]),
            (true, "arrowright") if has_knot => self.nudge_curve([step, 0.0]),
            (true, "arrowup") if has_knot => self.nudge_curve([0.0, -step]),
            (true, "arrowdown") if has_knot => self.nudge_curve([0.0, step]),
            (false, "n") => {
                self.select_next(!event.shift_key());
                self.focus_knot();
            }
            (false, "d") if has_knot => {
                self.duplicate_curve();
                self.focus_knot();
            }
            (false, "delete" | "backspace") if event.shift_key() => self.delete_curve(),
            (false, axis @ ("x" | "y")) if has_knot => self.focus_number(usize::from(axis == "y")),
            _ => return false,
        }
        true
    }

    fn press_other_key(&self, event: &KeyboardEvent) -> bool {
        // A knot's field keeps its own undo only for text that has not been applied.
        if let Some(command) =
            history_command(event).filter(|_| !self.is_typing() || self.is_at_applied_number())
        {
            self.editor.perform(command);
            return true;
        }
        match event.key().as_str() {
            _ if self.is_typing() => return false,
            "Delete" | "Backspace" if self.editor.model().selected.is_some() => {
                self.editor.perform(Command::Delete)
            }
            "Delete" | "Backspace" if self.context().drawing.curves.len() > 1 => self.delete_curve(),
            // Escape also closes a menu, which the browser must still hear.
            "Escape" => {
                self.set_tool(Tool::Select);
                return false;
            }
            _ => return false,
        }
        true
    }
}
