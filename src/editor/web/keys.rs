//! Keys and focus. The listeners are on the editor's own elements, never the document's.

use super::Editor;
use crate::dom::{Build, Listener};
use crate::editor::model::{Command, Model};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

/// The name of the key. On a layout with no Latin letters, such as Russian, a shortcut goes by what an American
/// keyboard has in the same place.
pub(crate) fn key_name(event: &KeyboardEvent) -> String {
    let key = event.key();
    // An input method, as for Korean, reports each key as "Process".
    if key.is_ascii() && key != "Process" {
        return key;
    }
    match event.code().as_str() {
        "BracketLeft" => "[".into(),
        "BracketRight" => "]".into(),
        code => code.strip_prefix("Key").map_or(key, String::from),
    }
}

/// Undo or redo, if the key is one of theirs.
pub(crate) fn history_command(event: &KeyboardEvent) -> Option<Command> {
    match key_name(event).as_str() {
        _ if !(event.ctrl_key() || event.meta_key()) || event.alt_key() => None,
        "z" | "Z" if !event.shift_key() => Some(Command::Undo),
        "z" | "Z" | "y" | "Y" => Some(Command::Redo),
        _ => None,
    }
}

fn mark_command(event: &KeyboardEvent, model: &Model) -> Option<Command> {
    let step = if event.shift_key() { 10.0 } else { 1.0 };
    let smoothness = model.settings()?.smoothness;
    Some(match key_name(event).as_str() {
        // Many layouts type brackets with AltGr, which reads as Ctrl and Alt.
        "[" if !event.meta_key() => Command::Smoothness(smoothness - 0.1),
        "]" if !event.meta_key() => Command::Smoothness(smoothness + 0.1),
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
        "ArrowLeft" => Command::Nudge([-step, 0.0]),
        "ArrowRight" => Command::Nudge([step, 0.0]),
        "ArrowUp" => Command::Nudge([0.0, -step]),
        "ArrowDown" => Command::Nudge([0.0, step]),
        "Enter" | "Insert" | "+" => Command::Add,
        "Delete" | "Backspace" => Command::Delete,
        "c" | "C" | " " => Command::ToggleCorner,
        "r" | "R" => Command::Release,
        "PageUp" => Command::Step(-step as isize),
        "PageDown" => Command::Step(step as isize),
        "Home" => Command::Step(isize::MIN),
        "End" => Command::Step(isize::MAX),
        "Escape" if model.is_dragging() => Command::Escape,
        _ => return None,
    })
}

impl Editor {
    pub(super) fn listen_to_keys(self: &Rc<Self>) {
        let (frame, marks) = (self.view.borrow().frame.clone(), self.view.borrow().marks.root.clone());
        self.on(&frame, "keydown", |editor, event: &KeyboardEvent| {
            let on_mark = editor.view.borrow().marks.has_focus();
            let command = history_command(event)
                .or_else(|| mark_command(event, &editor.model.borrow()).filter(|_| on_mark));
            if let Some(command) = command {
                event.prevent_default();
                editor.perform(command);
            }
        });
        // The focus ring is for the keyboard. Tab comes up on the mark that it has reached.
        for (name, is_keyboard) in [("keydown", true), ("keyup", true), ("pointerdown", false)] {
            let marks = marks.clone();
            let note = move |_| marks.set_or_remove("data-pointer", (!is_keyboard).then_some(""));
            self.listeners.borrow_mut().push(Listener::new(&frame, name, Box::new(note)));
        }
        // A held key is one gesture, which ends when it comes up or the focus leaves.
        self.on(&marks, "keyup", |editor, _: &Event| editor.update(Model::commit));
        // Chromium makes an SVG element with a focus listener a tab stop, so these two go on the frame.
        self.on(&frame, "focusout", |editor, _: &Event| editor.update(Model::commit));
        self.on(&frame, "focusin", |editor, event: &Event| {
            let target = event
                .target()
                .and_then(|element| editor.view.borrow().marks.target_of(element.unchecked_ref()));
            if target.is_some() && target != editor.model.borrow().selected {
                editor.update(|model| model.select(target));
            }
        });
    }

    /// Carries out a command, and has a screen reader say where that leaves the selection.
    pub fn perform(&self, command: Command) {
        if self.update(|model| model.perform(command)) {
            let model = self.model.borrow();
            let text = model.selected.map(|target| model.describe(target));
            self.view.borrow().status.set_text_content(text.as_deref());
        }
    }
}
