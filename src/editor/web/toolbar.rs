//! Buttons for the edits that are not drags, so that each is in reach of a finger.

use super::Editor;
use super::dom::Build;
use crate::editor::model::{Command, Model, Target};
use kurbo::Rect;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement};

/// Each button's command, name, key and icon.
const BUTTONS: [(Command, &str, &str, &str); 6] = [
    (Command::Add, "Add a knot", "Enter", "M10 4v12M4 10h12"),
    (Command::Delete, "Delete", "Delete", "M4 6h12M8 6V4h4v2M6 6l1 10h6l1-10"),
    (Command::ToggleCorner, "Corner", "C", "M3 16l7-12 7 12"),
    (Command::Release, "Release handles", "R", "M5 9h10v7H5zM7 9V6a3 3 0 0 1 6-1"),
    (Command::Undo, "Undo", "Ctrl+Z", "M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9"),
    (Command::Redo, "Redo", "Ctrl+Shift+Z", "M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h3"),
];
/// The most that the toolbar covers, in pixels.
const SIZE: (f64, f64) = (350.0, 56.0);

pub(super) struct Toolbar {
    root: Element,
    buttons: Vec<Element>,
    slider: HtmlInputElement,
}

impl Toolbar {
    pub fn new(parent: &Element) -> Self {
        let root = parent.add("div", &[("role", "group"), ("aria-label", "Edit the knot")]);
        let button = |&(_, name, key, icon): &(Command, &str, &str, &str)| {
            let title = [name, " (", key, ")"].concat();
            let button = root.add("button", &[("type", "button"), ("aria-label", name), ("title", &title)]);
            button
                .add("svg", &[("viewBox", "0 0 20 20"), ("aria-hidden", "true")])
                .add("path", &[("d", icon)]);
            button
        };
        let mut buttons: Vec<Element> = BUTTONS[..4].iter().map(button).collect();
        let range = [
            ("type", "range"),
            ("max", "2"),
            ("step", "0.05"),
            ("aria-label", "Knot smoothness"),
            ("title", "Smoothness ([ and ])"),
        ];
        let slider = root.add("input", &range).unchecked_into();
        buttons.extend(BUTTONS[4..].iter().map(button));
        Self { root, buttons, slider }
    }

    pub fn draw(&self, model: &Model, marks: &[Target]) {
        let knot = model.settings();
        for (button, (command, ..)) in self.buttons.iter().zip(BUTTONS) {
            // A disabled button would drop the focus, and so close the toolbar.
            button.set_or_remove("aria-disabled", (!model.offers(command)).then_some("true"));
            if command == Command::ToggleCorner {
                button.set(
                    "aria-pressed",
                    if knot.as_ref().is_some_and(|knot| knot.corner) { "true" } else { "false" },
                );
            }
        }
        self.slider.set_value_as_number(knot.map_or(1.0, |knot| knot.smoothness));
        // It must not jump away from under the pointer that is using it.
        if !self.root.matches(":hover, :active").unwrap_or(false) {
            self.root.set("class", &["toolbar ", clearest_place(model, marks)].concat());
        }
    }
}

/// The edge where the toolbar hides the fewest marks.
fn clearest_place(model: &Model, marks: &[Target]) -> &'static str {
    let room = model.viewport.size - SIZE.into();
    let hidden = |x: f64, y: f64| -> usize {
        let area = Rect::from_origin_size((room.width * x, room.height * y), SIZE).inflate(8.0, 8.0);
        let covered = marks.iter().filter(|&&mark| model.on_screen(mark).is_some_and(|at| area.contains(at)));
        covered.map(|&mark| if model.selected == Some(mark) { 100 } else { 1 }).sum()
    };
    let places = [
        ("", 0.5, 1.0),
        ("top", 0.5, 0.0),
        ("left", 0.0, 1.0),
        ("right", 1.0, 1.0),
        ("top left", 0.0, 0.0),
        ("top right", 1.0, 0.0),
    ];
    places.iter().min_by_key(|(_, x, y)| hidden(*x, *y)).map_or("", |(class, ..)| class)
}

impl Editor {
    pub(super) fn listen_to_toolbar(self: &Rc<Self>) {
        let Toolbar { buttons, slider, .. } = &self.view.borrow().toolbar;
        for button in buttons {
            self.on(button, "click", Self::press_button);
            // The focus stays on the knot, where the keys work.
            self.on(button, "mousedown", |_, event: &Event| event.prevent_default());
        }
        self.on(slider, "input", |editor, event: &Event| {
            // The page hears the editor's events, not the slider's.
            event.stop_propagation();
            let value = editor.view.borrow().toolbar.slider.value_as_number();
            editor.update(|model| model.perform(Command::Smoothness(value)));
        });
        self.on(slider, "change", |editor, _: &Event| editor.update(Model::commit));
    }

    fn press_button(&self, event: &Event) {
        let is_pressed = |button: &Element| event.current_target().is_some_and(|target| target == ***button);
        let index = self.view.borrow().toolbar.buttons.iter().position(is_pressed);
        if let Some(index) = index {
            self.perform(BUTTONS[index].0);
        }
    }
}
