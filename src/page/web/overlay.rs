//! Other methods' curves through the same knots, drawn faintly behind the editor.

use super::Page;
use crate::editor::model::Pen;
use crate::editor::web::dom::Build;
use crate::page::logic::style::{Style, methods, switched};

/// Each move refits every compared curve whole, which is too slow beyond this many knots.
const MAX_COMPARED: usize = 5000;

impl Page {
    pub(super) fn draw_overlay(&self) {
        let model = self.editor.model.borrow();
        let drawing = model.drawing();
        let own = Style::of(drawing.options.method).name;
        let compares = self.is_showing("compare");
        let others = methods().filter(|(name, _)| *name != own && compares);
        let rival = self.lesson.example.get().and_then(|example| example.rival).filter(|_| !compares);
        let compared: Vec<_> = others.chain(rival).collect();

        let (overlay, legend) = (self.element("overlay"), self.element("legend"));
        if legend.has_child_nodes() {
            overlay.set_text_content(None);
            legend.set_text_content(None);
        }
        if !compared.is_empty() && drawing.points.len() > MAX_COMPARED {
            return legend.add("li", &[]).set_text_content(Some("Comparing works on up to 5,000 knots."));
        }
        for (label, method) in compared {
            // Monotone cannot follow a curve that turns back.
            let Ok(spline) = switched(drawing, method).fit() else { continue };
            let mut pen = Pen::new(&model.viewport);
            spline.each_segment(0..spline.segment_count(), |_, cubic| {
                pen.draw(&model.viewport.cubic_to_screen(cubic))
            });
            let class = ("class", Style::of(method).name);
            overlay.add("path", &[class, ("d", &pen.finish())]);
            legend.add("li", &[class]).set_text_content(Some(label));
        }
    }
}
