//! Mouse, touch and pen, all through Pointer Events.

use super::Editor;
use crate::dom::MIDDLE_BUTTON;
use crate::editor::model::{Command, Look, Target};
use kurbo::Point;
use std::cell::Cell;
use std::rc::Rc;
use web_sys::{Event, MouseEvent, PointerEvent};

/// A finger or a pen may wander this many pixels and still tap.
pub(crate) const SLOP: f64 = 4.0;
/// Two taps are a double tap if they are this many pixels apart at most, and the pause between them is at most
/// this many milliseconds.
const DOUBLE_DISTANCE: f64 = 16.0;
const DOUBLE_TIME: f64 = 500.0;

#[derive(Clone, Copy)]
struct Press {
    pointer: i32,
    at: Point,
    time: f64,
    target: Option<Target>,
}

/// Finds taps and double taps. A touch that must not scroll gets no `click` or `dblclick` from the browser.
#[derive(Default)]
pub(super) struct Taps {
    /// The press that may yet be a tap.
    press: Cell<Option<Press>>,
    /// The last tap, and when it ended.
    last: Cell<Option<(Press, f64)>>,
}

impl Editor {
    pub(super) fn listen_to_pointers(self: &Rc<Self>) {
        let (surface, marks) = (&self.surface, &self.view.borrow().marks.root);
        self.on(surface, "pointerdown", Self::press);
        self.on(surface, "pointermove", Self::slide);
        self.on(surface, "pointerup", Self::lift);
        self.on(surface, "pointerleave", |editor, _: &Event| editor.hover(None));
        self.on(surface, "pointercancel", |editor, event: &PointerEvent| {
            editor.taps.press.take();
            editor.update(|model| model.cancel(event.pointer_id()));
        });
        self.on(surface, "lostpointercapture", |editor, event: &PointerEvent| {
            if event.target() == event.current_target() {
                editor.update(|model| model.release(event.pointer_id()));
            }
        });
        // The editor chooses what has the focus. The mouse event that follows a touch would take it away again.
        self.on(surface, "mousedown", |editor, event: &Event| {
            if editor.view.borrow().marks.has_focus() {
                event.prevent_default();
            }
        });
        // On Linux the middle button pastes as it comes up. Browsers differ in which event can stop that.
        for name in ["mouseup", "auxclick"] {
            self.on(surface, name, |_, event: &MouseEvent| {
                if event.button() == MIDDLE_BUTTON {
                    event.prevent_default();
                }
            });
        }
        // Not every browser honours touch-action on SVG shapes. Read-only marks take no pointer events.
        self.on(marks, "touchstart", |_, event: &Event| {
            if event.cancelable() {
                event.prevent_default();
            }
        });
    }

    /// The mark that a press at `at` is for.
    fn target_at(&self, event: &PointerEvent, at: Point) -> Option<Target> {
        let (model, marks) = (self.model.borrow(), &self.view.borrow().marks);
        let (is_on_mark, is_finger) =
            (event.target() != event.current_target(), event.pointer_type() == "touch");
        // A finger that lands on no mark's element may be about to scroll the page.
        let target = match marks.look.is_crowded() {
            true if is_on_mark || !is_finger => {
                model.pick_in_crowd(marks.look, marks.listed(), at, is_finger)
            }
            false if is_on_mark => model.pick(marks.listed(), at),
            _ => None,
        };
        target.filter(|&target| self.owner.get().is_none_or(|owner| owner.may_grab(target, at)))
    }

    /// Brings up the full circle of the knot that a press would take, or with no event puts it away.
    fn hover(&self, event: Option<&PointerEvent>) {
        let is_needed =
            self.view.borrow().marks.look != Look::Bold && !self.model.borrow().display().readonly;
        let hovered =
            event.filter(|_| is_needed).and_then(|event| self.target_at(event, self.locate(event)?));
        if hovered != self.model.borrow().hovered {
            self.update(|model| model.hovered = hovered);
        }
    }

    fn press(&self, event: &PointerEvent) {
        let is_editable = event.button() == 0 && !self.model.borrow().display().readonly;
        let Some(at) = self.locate(event).filter(|_| is_editable) else { return };
        let (pointer, target) = (event.pointer_id(), self.target_at(event, at));
        // A second finger is never a tap.
        let may_tap = event.is_primary() || !event.is_trusted();
        let press = Press { pointer, at, time: event.time_stamp(), target };
        self.taps.press.set((may_tap && !self.model.borrow().is_dragging()).then_some(press));
        let Some(target) = target else { return };
        // Capture fails for a pointer that is already gone, and the drag then ends at its next event.
        self.surface.set_pointer_capture(pointer).ok();
        let slop = if event.pointer_type() == "mouse" { 0.0 } else { SLOP };
        self.update(|model| model.grab(pointer, target, at, slop));
        self.focus_selection();
    }

    fn slide(&self, event: &PointerEvent) {
        let pointer = event.pointer_id();
        let press = self.taps.press.get().filter(|press| press.pointer == pointer);
        let is_held = self.model.borrow().holds(pointer);
        if !is_held {
            self.hover((event.buttons() == 0).then_some(event));
        }
        let Some(at) = (is_held || press.is_some()).then(|| self.locate(event)).flatten() else { return };
        if press.is_some_and(|press| press.at.distance(at) > SLOP) {
            self.taps.press.take();
            self.taps.last.take();
        }
        if is_held {
            // A button that came up where no event could be seen, as outside a frame, ends the drag.
            let is_lifted = event.buttons() == 0 && event.is_trusted();
            let at = self.owner.get().map_or(at, |owner| owner.steer(at));
            self.update(|model| if is_lifted { model.release(pointer) } else { model.drag(pointer, at) });
        }
    }

    fn lift(&self, event: &PointerEvent) {
        self.update(|model| model.release(event.pointer_id()));
        let Some(press) = self.taps.press.take().filter(|press| press.pointer == event.pointer_id()) else {
            return;
        };
        if self.owner.get().is_some_and(|owner| owner.take_tap(press.at, press.target)) {
            return self.focus_selection();
        }
        let repeats = |(last, ended): (Press, f64)| {
            press.time - ended <= DOUBLE_TIME && last.at.distance(press.at) < DOUBLE_DISTANCE
        };
        let last = self.taps.last.take().filter(|&last| repeats(last));
        match last.map(|(first, _)| first.target) {
            Some(None) => self.perform(Command::AddAt(press.at)),
            Some(Some(Target::Knot(_))) => self.perform(Command::ToggleCorner),
            Some(Some(Target::Handle(..))) => self.perform(Command::Release),
            None => {
                self.taps.last.set(Some((press, event.time_stamp())));
                // In a crowd a finger takes hold of the selected knot first, so its tap may be for a neighbour.
                let is_crowded =
                    self.view.borrow().marks.look.is_crowded() && event.pointer_type() == "touch";
                if press.target.is_none_or(|target| is_crowded && matches!(target, Target::Knot(_))) {
                    self.update(|model| model.tap(press.at));
                }
            }
        }
        let selected = self.model.borrow().selected;
        if selected.is_some() {
            self.focus_selection();
        } else {
            self.blur();
        }
    }
}
