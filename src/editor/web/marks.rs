//! The elements of knots and handles.

use crate::dom::{Build, class_list};
use crate::editor::model::{Damage, Look, Model, REACH, Target};
use kurbo::Point;
use web_sys::Element;

/// With more marks than this, Tab stops at only one of them.
const MAX_TAB_STOPS: usize = 48;
const HANDLE_RADIUS: f64 = 4.5;

/// All that decides how a mark's elements are drawn.
#[derive(Clone, Copy, PartialEq)]
struct State {
    target: Target,
    at: Point,
    /// Where its knot is.
    anchor: Point,
    is_corner_or_pinned: bool,
    is_selected: bool,
    /// Whether a knot has a full circle, whatever the look of the others.
    is_full: bool,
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
    state: Option<State>,
}

impl Mark {
    fn new(parent: &Element) -> Self {
        let group = parent.add("g", &[]);
        let halo = group.add("circle", &[("class", "halo")]);
        halo.set_pixels("r", REACH);
        let detail = group.add("path", &[("class", "detail")]);
        Self { dot: group.add("circle", &[]), group, halo, detail, state: None }
    }

    fn draw(&mut self, model: &Model, look: Look, state: State) {
        let before = self.state.replace(state);
        if before == Some(state) {
            return;
        }
        let State { target, at, anchor, .. } = state;
        let is_knot = matches!(target, Target::Knot(_));
        let is_editable = !model.display().readonly;
        if before.is_none_or(|before| State { at, anchor, ..before } != state) {
            let kind = if is_knot { "knot" } else { "handle" };
            let classes = [
                (kind, true),
                ("special", state.is_corner_or_pinned),
                ("selected", state.is_selected),
                ("small", is_knot && !state.is_full),
            ];
            self.group.set("class", &class_list(&classes));
            self.dot.set("part", kind);
            // The style sheet sets the radius too, in browsers that let it. An unseen knot still needs a box to be
            // focused in.
            let radius = if state.is_full { Look::Bold } else { look }.knot_radius().max(1.0);
            self.dot.set_pixels("r", if is_knot { radius } else { HANDLE_RADIUS });
            let tab_index = if state.is_tab_stop { "0" } else { "-1" };
            for (name, value) in [("tabindex", tab_index), ("role", "button"), ("aria-describedby", "help")] {
                self.dot.set_or_remove(name, is_editable.then_some(value));
            }
        }
        for circle in [&self.halo, &self.dot] {
            circle.set_pixels("cx", at.x);
            circle.set_pixels("cy", at.y);
        }
        if before.is_none_or(|before| before.is_corner_or_pinned) || state.is_corner_or_pinned || !is_knot {
            self.detail.set("d", &model.mark_detail(target));
        }
        self.dot.set_or_remove("aria-label", is_editable.then(|| model.describe(target)).as_deref());
    }
}

pub(super) struct Marks {
    pub root: Element,
    /// It is chosen between gestures, and so never changes under a drag.
    pub look: Look,
    /// The model's marks, and after them the hovered knot if it is not among them.
    targets: Vec<Target>,
    /// How many of `targets` are the model's marks.
    listed: usize,
    marks: Vec<Mark>,
}

impl Marks {
    pub fn new(svg: &Element) -> Self {
        let root = svg.add("g", &[("class", "marks")]);
        Self { root, look: Look::Bold, targets: Vec::new(), listed: 0, marks: Vec::new() }
    }

    /// The marks that stay as the pointer moves about.
    pub fn listed(&self) -> &[Target] {
        &self.targets[..self.listed]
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
        if damage.everything || damage.marks {
            (self.look, self.targets) = model.marks();
            self.listed = self.targets.len();
            self.marks.iter_mut().for_each(|mark| mark.state = None);
        }
        self.targets.truncate(self.listed);
        self.targets.extend(model.hovered.filter(|hovered| !self.targets.contains(hovered)));
        let unused = self.marks.drain(self.targets.len().min(self.marks.len())..);
        let leftovers = unused.map(|mark| mark.group).collect();
        self.marks.resize_with(self.targets.len(), || Mark::new(&self.root));

        let selected_knot = model.selected.map(Target::knot);
        let entry = selected_knot.or(self.targets.first().map(|first| first.knot()));
        for (index, (mark, &target)) in self.marks.iter_mut().zip(&self.targets).enumerate() {
            let place = |target| model.on_screen(target).unwrap_or_default();
            let state = State {
                target,
                at: place(target),
                anchor: place(Target::Knot(target.knot())),
                is_corner_or_pinned: model.is_corner_or_pinned(target),
                is_selected: model.selected == Some(target),
                is_full: self.look == Look::Bold
                    || selected_knot == Some(target.knot())
                    || model.hovered == Some(target)
                    || model.is_held(target),
                is_tab_stop: index < self.listed
                    && (self.listed <= MAX_TAB_STOPS || entry == Some(target.knot())),
            };
            mark.draw(model, self.look, state);
        }
        leftovers
    }
}
