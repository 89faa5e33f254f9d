//! The editor's elements, brought up to date with the model.

use super::axes::AxisElements;
use super::locate::add_corners;
use super::marks::Marks;
use super::paths::Paths;
use super::toolbar::Toolbar;
use crate::dom::{Build, class_list};
use crate::editor::model::{Damage, Look, Model};
use crate::path::number::Precision;
use web_sys::Element;

const HELP: &str = "Arrow keys move it. Enter adds a knot, Delete removes one, C makes a corner, R releases its \
                    handles, and square brackets set its smoothness. Page Up and Page Down go to other knots.";

pub(super) struct View {
    pub frame: Element,
    sizer: Element,
    pub corners: [Element; 4],
    /// The SVGs that cover the frame, from the back: for the axes, the curve and the marks.
    sheets: [Element; 3],
    /// The SVG inside the curve's that cuts off what lies outside the plot.
    clip: Element,
    axes: AxisElements,
    paths: Paths,
    pub marks: Marks,
    pub toolbar: Toolbar,
    /// Read out by screen readers when it changes.
    pub status: Element,
    /// What the host page calls the figure, if anything.
    pub name: String,
    class: String,
}

impl View {
    pub fn new(container: &Element) -> Self {
        const UNREAD: (&str, &str) = ("aria-hidden", "true");
        let frame = container.add("div", &[]);
        // An empty canvas sizes the element as an image would be: in any layout it has a width, and can shrink.
        let sizer = frame.add("canvas", &[("class", "sizer"), ("width", "640"), ("height", "1"), UNREAD]);
        let back = frame.add("svg", &[UNREAD]);
        // The curve has an SVG to itself, so that moving a mark never lays out its many paths.
        let middle = frame.add("svg", &[UNREAD]);
        let surface = frame.add("svg", &[("class", "surface")]);
        let clip = middle.add("svg", &[]);
        let (paths, toolbar) = (Paths::new(&clip), Toolbar::new(&frame));
        frame.add("p", &[("id", "help"), ("hidden", "")]).set_text_content(Some(HELP));
        Self {
            status: frame.add("p", &[("class", "status"), ("role", "status"), ("aria-live", "polite")]),
            corners: add_corners(&frame),
            axes: AxisElements::new(&back),
            marks: Marks::new(&surface),
            sheets: [back, middle, surface],
            name: String::new(),
            class: String::new(),
            frame,
            sizer,
            clip,
            paths,
            toolbar,
        }
    }

    /// The top layer, which takes all input.
    pub fn surface(&self) -> &Element {
        &self.sheets[2]
    }

    /// Gives the elements that are no longer needed, for the caller to remove.
    pub fn draw(&mut self, model: &Model, damage: &Damage) -> Vec<Element> {
        if damage.everything {
            self.draw_layout(model);
            self.draw_name(model);
            self.axes.draw(model);
        }
        self.paths.draw(model, damage);
        let leftovers = self.marks.draw(model, damage);
        self.draw_classes(model);
        if !model.is_moving() {
            self.toolbar.draw(model, &self.marks);
        }
        leftovers
    }

    fn draw_layout(&self, model: &Model) {
        self.sizer.set_style("aspect-ratio", &Precision::EXACT.spell(model.aspect));
        // One unit is one pixel on screen. On paper, where no change of size is reported, the drawing scales to fit.
        self.sheets.iter().for_each(|sheet| sheet.set_view_box(model.viewport.frame()));
        self.clip.set_clip(model.plot());
    }

    pub fn draw_name(&self, model: &Model) {
        let (is_readonly, count) = (model.display().readonly, model.curve().points.len());
        let (role, kind) =
            if is_readonly { ("img", "Curve through ") } else { ("application", "Editable curve through ") };
        let knots = if count == 1 { " knot" } else { " knots" };
        let summary = [kind, &Precision::EXACT.spell(count as f64), knots].concat();
        self.surface().set("role", role);
        self.surface()
            .set("aria-label", if is_readonly && !self.name.is_empty() { &self.name } else { &summary });
    }

    fn draw_classes(&mut self, model: &Model) {
        let (display, look) = (model.display(), self.marks.look);
        let class = class_list(&[
            ("frame", true),
            (["bold", "calm chart", "calm crowded dotted", "calm crowded line"][look as usize], true),
            ("fitted", display.viewbox.is_none() || display.scale.stretch),
            ("readonly", display.readonly),
            ("moving", model.is_moving()),
            ("pointing", model.hovered.is_some()),
            ("empty", model.curve().points.is_empty()),
            ("closed", model.curve().options.closed && look == Look::Bold),
        ]);
        if class != self.class {
            self.frame.set("class", &class);
            self.class = class;
        }
    }
}
