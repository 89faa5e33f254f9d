//! The elements of the axes.

use crate::dom::{Build, Pool};
use crate::editor::model::Model;
use web_sys::Element;

/// The grid, the rule and the labels. They exist only while the axes are shown.
pub(super) struct AxisElements {
    root: Element,
    lines: Pool,
    labels: Pool,
}

impl AxisElements {
    pub fn new(svg: &Element) -> Self {
        let root = svg.add("g", &[]);
        Self { lines: Pool::new(&root, "path"), labels: Pool::new(&root, "text"), root }
    }

    pub fn draw(&mut self, model: &Model) {
        let axes = model.axes();
        self.root.set_or_remove("part", axes.is_some().then_some("axis"));
        let (lines, labels) = match &axes {
            Some(axes) => (&[("grid", &axes.grid), ("rule", &axes.rule)][..], &axes.labels[..]),
            None => (&[][..], &[][..]),
        };
        for (path, (class, data)) in self.lines.resize(lines.len()).iter().zip(lines) {
            path.set("class", class);
            path.set("d", data);
        }
        for (text, label) in self.labels.resize(labels.len()).iter().zip(labels) {
            text.set_pixels("x", label.at.x);
            text.set_pixels("y", label.at.y);
            text.set("text-anchor", label.anchor);
            text.set_or_remove("class", label.is_title.then_some("title"));
            text.set_text_content(Some(&label.text));
        }
    }
}
