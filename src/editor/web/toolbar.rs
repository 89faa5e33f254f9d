//! Buttons for the edits that are not drags, so that each is in reach of a finger.

use super::Editor;
use super::marks::Marks;
use crate::dom::Build;
use crate::editor::model::{Command, Model};
use kurbo::{Rect, Size};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement};

/// Each button's command, name, key and icon.
const BUTTONS: [(Command, &str, &str, &str); 8] = [
    (Command::Add, "Add a knot", "Enter", "M10 4v12M4 10h12"),
    (Command::Delete, "Delete", "Delete", "M4 6h12M8 6V4h4v2M6 6l1 10h6l1-10"),
    (Command::ToggleCorner, "Corner", "C", "M3 16l7-12 7 12"),
    (Command::Release, "Release handles", "R", "M5 9h10v7H5zM7 9V6a3 3 0 0 1 6-1"),
    (Command::Undo, "Undo", "Ctrl+Z", "M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9"),
    (Command::Redo, "Redo", "Ctrl+Shift+Z", "M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h3"),
    (Command::Step(-1), "Previous knot", "Page Up", "M12 5l-5 5 5 5"),
    (Command::Step(1), "Next knot", "Page Down", "M8 5l5 5-5 5"),
];
/// The most that the toolbar covers, in pixels.
const SIZE: (f64, f64) = (350.0, 56.0);
/// The width of the two buttons that step from knot to knot, which only a crowded curve has.
const STEPS_WIDTH: f64 = 88.0;

/// Where the toolbar can be, in order of preference: its classes, and its share of the free room across and down.
const PLACES: [(&str, f64, f64); 6] = [
    ("toolbar", 0.5, 1.0),
    ("toolbar top", 0.5, 0.0),
    ("toolbar left", 0.0, 1.0),
    ("toolbar right", 1.0, 1.0),
    ("toolbar top left", 0.0, 0.0),
    ("toolbar top right", 1.0, 0.0),
];
/// What it costs to cover the labels below a plot, and the selection, where any other mark costs 1.
const LABELS_COST: usize = 8;
const SELECTION_COST: usize = 1000;

pub(super) struct Toolbar {
    root: Element,
    buttons: Vec<Element>,
    slider: HtmlInputElement,
    /// An index into `PLACES`.
    place: usize,
}

impl Toolbar {
    pub fn new(parent: &Element) -> Self {
        // The toolbar shows while the focus is in the editor. A click that focuses nothing would hide it, as one
        // on its edge does, and in Safari one on a control that has no `tabindex`.
        let root =
            parent.add("div", &[("role", "group"), ("aria-label", "Edit the knot"), ("tabindex", "-1")]);
        let button = |&(command, name, key, icon): &(Command, &str, &str, &str)| {
            let title = [name, " (", key, ")"].concat();
            let button = root.add("button", &[("type", "button"), ("aria-label", name), ("title", &title)]);
            button.set_or_remove("class", matches!(command, Command::Step(_)).then_some("step"));
            button
                .add("svg", &[("viewBox", "0 0 20 20"), ("aria-hidden", "true")])
                .add("path", &[("d", icon)]);
            button
        };
        let mut buttons: Vec<Element> = BUTTONS[..4].iter().map(button).collect();
        let range = [
            ("type", "range"),
            ("tabindex", "0"),
            ("max", "2"),
            ("step", "0.05"),
            ("aria-label", "Knot smoothness"),
            ("title", "Smoothness ([ and ])"),
        ];
        let slider = root.add("input", &range).unchecked_into();
        buttons.extend(BUTTONS[4..].iter().map(button));
        Self { root, buttons, slider, place: 0 }
    }

    pub fn draw(&mut self, model: &Model, marks: &Marks) {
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
        // It must not jump away from under the pointer that is using it, unless that has stepped to a knot beneath it.
        let cost = |place: usize| cost_of_place(model, marks, place);
        let is_in_the_way = marks.look.is_crowded() && cost(self.place) >= SELECTION_COST;
        if is_in_the_way || !self.root.matches(":hover, :active").unwrap_or(false) {
            self.place = (0..PLACES.len()).min_by_key(|&place| cost(place)).unwrap_or_default();
            self.root.set("class", PLACES[self.place].0);
        }
    }
}

/// How much the toolbar would hide at one of `PLACES`.
fn cost_of_place(model: &Model, marks: &Marks, place: usize) -> usize {
    let size = Size::new(SIZE.0 + if marks.look.is_crowded() { STEPS_WIDTH } else { 0.0 }, SIZE.1);
    let ((_, across, down), room) = (PLACES[place], model.viewport.size - size);
    let area = Rect::from_origin_size((room.width * across, room.height * down), size).inflate(8.0, 8.0);
    let covered =
        marks.listed().iter().filter(|&&mark| model.on_screen(mark).is_some_and(|at| area.contains(at)));
    let labels = if model.display().axes && down > 0.0 { LABELS_COST } else { 0 };
    labels + covered.map(|&mark| if model.selected == Some(mark) { SELECTION_COST } else { 1 }).sum::<usize>()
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
            // The host hears the editor's events, not the slider's.
            event.stop_propagation();
            let value = editor.view.borrow().toolbar.slider.value_as_number();
            editor.update(|model| model.perform(Command::Smoothness(value)));
        });
        self.on(slider, "change", |editor, _: &Event| editor.update(Model::commit));
        // A browser that gave the slider no focus has left it nowhere, so it goes back to the knot.
        self.on(slider, "pointerup", |editor, _: &Event| {
            if !editor.view.borrow().frame.matches(":focus-within").unwrap_or(true) {
                editor.focus_selection();
            }
        });
    }

    fn press_button(&self, event: &Event) {
        let is_pressed = |button: &Element| event.current_target().is_some_and(|target| target == ***button);
        let index = self.view.borrow().toolbar.buttons.iter().position(is_pressed);
        if let Some(index) = index {
            self.perform(BUTTONS[index].0);
        }
    }
}
