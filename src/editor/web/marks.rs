//! The elements of knots and handles.

use super::dom::Build;
use crate::editor::model::{Damage, Model, REACH, Target};
use kurbo::Point;
use web_sys::Element;

/// With more marks than this, Tab stops at only one of them.
const MAX_TAB_STOPS: usize = 48;

/// All that decides how a mark's elements look.
#[derive(Clone, Copy, PartialEq)]
struct Look {
    at: Point,
    /// Where its knot is.
    anchor: Point,
    is_special: bool,
    is_selected: bool,
    is_tab_stop: bool,
}

/// The same elements serve as a knot or as a handle, so that they can be reused in order as marks come and go.
struct Mark {
    group: Element,
    /// The touch target.
    halo: Element,
    dot: Element,
    /// A handle's line to its knot, or the square that shows a corner.
    detail: Element,
    look: Option<Look>,
}

impl Mark {
    fn new(parent: &Element) -> Self {
        let group = parent.add("g", &[]);
        let halo = group.add("circle", &[("class", "halo")]);
        halo.set_pixels("r", REACH);
        let detail = group.add("path", &[("class", "detail")]);
        Self { dot: group.add("circle", &[]), group, halo, detail, look: None }
    }

    fn draw(&mut self, model: &Model, target: Target, look: Look) {
        let before = self.look.replace(look);
        if before == Some(look) {
            return;
        }
        let is_knot = matches!(target, Target::Knot(_));
        let is_editable = !model.display().readonly;
        if before.is_none_or(|before| Look { at: look.at, anchor: look.anchor, ..before } != look) {
            let kind = if is_knot { "knot" } else { "handle" };
            let state = |holds, name| if holds { name } else { "" };
            self.group.set(
                "class",
                &[kind, state(look.is_special, " special"), state(look.is_selected, " selected")].concat(),
            );
            self.dot.set("part", kind);
            self.dot.set("r", if is_knot { "8" } else { "4.5" });
            let tab_index = if look.is_tab_stop { "0" } else { "-1" };
            for (name, value) in [("tabindex", tab_index), ("role", "button"), ("aria-describedby", "help")] {
                self.dot.set_or_remove(name, is_editable.then_some(value));
            }
        }
        for circle in [&self.halo, &self.dot] {
            circle.set_pixels("cx", look.at.x);
            circle.set_pixels("cy", look.at.y);
        }
        if before.is_none_or(|before| before.is_special) || look.is_special || !is_knot {
            self.detail.set("d", &model.mark_detail(target));
        }
        self.dot.set_or_remove("aria-label", is_editable.then(|| model.describe(target)).as_deref());
    }
}

pub(super) struct Marks {
    pub root: Element,
    targets: Vec<Target>,
    marks: Vec<Mark>,
}

impl Marks {
    pub fn new(svg: &Element) -> Self {
        Self { root: svg.add("g", &[("class", "marks")]), targets: Vec::new(), marks: Vec::new() }
    }

    pub fn targets(&self) -> &[Target] {
        &self.targets
    }

    pub fn element(&self, target: Target) -> Option<Element> {
        self.targets.iter().position(|&shown| shown == target).map(|i| self.marks[i].dot.clone())
    }

    pub fn target_of(&self, element: &Element) -> Option<Target> {
        self.marks.iter().position(|mark| mark.dot == *element).map(|i| self.targets[i])
    }

    /// Unlike `:focus-within`, this finds nothing while the focus is on its way from one mark to the next.
    pub fn focused(&self) -> Option<Element> {
        self.root.query_selector(":focus").ok().flatten()
    }

    pub fn has_focus(&self) -> bool {
        self.focused().is_some()
    }

    /// Gives the elements that are no longer needed.
    pub fn draw(&mut self, model: &Model, damage: &Damage) -> Vec<Element> {
        let mut leftovers = Vec::new();
        if damage.everything || damage.marks {
            self.targets = model.marks(&self.targets);
            leftovers
                .extend(self.marks.drain(self.targets.len().min(self.marks.len())..).map(|mark| mark.group));
            self.marks.resize_with(self.targets.len(), || Mark::new(&self.root));
            self.marks.iter_mut().for_each(|mark| mark.look = None);
        }
        let entry = model.selected.or(self.targets.first().copied()).map(Target::knot);
        for (mark, &target) in self.marks.iter_mut().zip(&self.targets) {
            let place = |target| model.on_screen(target).unwrap_or_default();
            let look = Look {
                at: place(target),
                anchor: place(Target::Knot(target.knot())),
                is_special: model.is_special(target),
                is_selected: model.selected == Some(target),
                is_tab_stop: self.targets.len() <= MAX_TAB_STOPS || entry == Some(target.knot()),
            };
            mark.draw(model, target, look);
        }
        leftovers
    }
}
