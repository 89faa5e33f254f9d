//! The editor's elements, brought up to date with the model.

use super::dom::Build;
use super::marks::Marks;
use super::paths::Paths;
use super::toolbar::Toolbar;
use crate::editor::model::{Damage, Model};
use crate::path::number::Precision;
use web_sys::Element;

const HELP: &str = "Arrow keys move it. Enter adds a knot, Delete removes one, C makes a corner, R releases its \
                    handles, and square brackets set its smoothness. Page Up and Page Down go to other knots.";

pub(super) struct View {
    pub frame: Element,
    sizer: Element,
    pub surface: Element,
    paths: Paths,
    pub marks: Marks,
    pub toolbar: Toolbar,
    /// Read out by screen readers when it changes.
    pub status: Element,
    class: String,
}

impl View {
    pub fn new(container: &Element) -> Self {
        let frame = container.add("div", &[]);
        // An empty canvas sizes the element as an image would be: in any layout it has a width, and can shrink.
        let sizer = frame.add("canvas", &[("width", "640"), ("height", "1"), ("aria-hidden", "true")]);
        // The curve has an SVG to itself, so that moving a mark never lays out its many paths.
        let paths = Paths::new(&frame.add("svg", &[("aria-hidden", "true")]));
        let surface = frame.add("svg", &[("class", "surface")]);
        let (marks, toolbar) = (Marks::new(&surface), Toolbar::new(&frame));
        frame.add("p", &[("id", "help"), ("hidden", "")]).set_text_content(Some(HELP));
        let status = frame.add("p", &[("class", "status"), ("role", "status"), ("aria-live", "polite")]);
        Self { frame, sizer, surface, paths, marks, toolbar, status, class: String::new() }
    }

    /// Gives the elements that are no longer needed, for the caller to remove.
    pub fn draw(&mut self, model: &Model, damage: &Damage) -> Vec<Element> {
        let (display, count) = (model.display(), model.drawing().points.len());
        if damage.everything {
            self.sizer.set_style("aspect-ratio", &Precision::EXACT.spell(model.aspect));
            let knots =
                [Precision::EXACT.spell(count as f64).as_str(), if count == 1 { " knot" } else { " knots" }]
                    .concat();
            let (role, name) = if display.readonly {
                ("img", "Curve through ")
            } else {
                ("application", "Editable curve through ")
            };
            self.surface.set("role", role);
            self.surface.set("aria-label", &[name, &knots].concat());
        }
        let states = [
            (true, "frame"),
            (display.viewbox.is_none(), " fitted"),
            (display.readonly, " readonly"),
            (model.is_chunked(), " long"),
            (model.is_moving(), " moving"),
            (count == 0, " empty"),
            (model.drawing().options.closed && !model.is_chunked(), " closed"),
        ];
        let class: String = states.iter().filter(|(holds, _)| *holds).map(|(_, name)| *name).collect();
        if class != self.class {
            self.frame.set("class", &class);
            self.class = class;
        }
        self.paths.draw(model, damage);
        let leftovers = self.marks.draw(model, damage);
        if !model.is_moving() {
            self.toolbar.draw(model, self.marks.targets());
        }
        leftovers
    }
}
