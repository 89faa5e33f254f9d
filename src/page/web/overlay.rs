//! Other methods' curves through the same knots, drawn faintly behind the editor.

use super::Page;
use super::elements::with_text;
use crate::Method;
use crate::dom::Build;
use crate::editor::PathWriter;
use crate::page::logic::format::json::number;
use crate::page::logic::methods::switched;
use crate::page::logic::pins::is_all_pinned;

/// Each move refits every compared curve whole, which is too slow beyond this many knots.
const MAX_COMPARED: usize = 5000;

impl Page {
    pub(super) fn draw_overlay(&self) {
        let model = self.editor.model();
        let curve = model.curve();
        let own = curve.options.method.about().name;
        let compares = self.context().drawing.shown.compare && !is_all_pinned(curve);
        let others = Method::choices()
            .map(|method| (method.about().name, method))
            .filter(|(name, _)| *name != own && compares);
        let compared_with =
            self.example.current.get().and_then(|example| example.compared_with).filter(|_| !compares);
        let compared: Vec<_> = others.chain(compared_with).collect();

        let (overlay, legend) = (self.element("overlay"), self.element("legend"));
        // A browser reports no new size when it prints, so the curves must scale by themselves.
        let size = model.viewport.size;
        if !model.is_moving() {
            overlay.set_view_box(model.viewport.frame());
            self.element("canvas").set_style("--shape", &number(size.width / size.height));
        }
        if legend.has_child_nodes() {
            overlay.set_text_content(None);
            legend.set_text_content(None);
        }
        if !compared.is_empty() && curve.points.len() > MAX_COMPARED {
            return legend.add("li", &[]).set_text_content(Some("Comparing works on up to 5,000 knots."));
        }
        for (label, method) in compared {
            // A method with an axis cannot follow a curve that turns back.
            let Ok(spline) = switched(curve, method).fit() else { continue };
            let mut pen = PathWriter::new(&model.viewport);
            spline.each_segment(0..spline.segment_count(), |_, cubic| {
                pen.draw(&model.viewport.cubic_to_screen(cubic))
            });
            let colour = method.about().colour;
            overlay.add("path", &[("stroke", colour), ("d", &pen.finish())]);
            with_text(legend.add("li", &[("class", "keyed")]), label).set_style("--colour", colour);
        }
    }
}
