//! The bar for imported data: how to follow it, what was read, and how to lay it out.

use super::Page;
use crate::dom::Build;
use crate::page::logic::context::Context;
use crate::page::logic::coordinates::Layout;
use crate::page::logic::defaults::can_have_trend;
use crate::page::logic::drawing::Drawing;
use crate::page::logic::phrases::{counted, knot_count};
use crate::page::logic::source::{Following, Way};
use crate::page::logic::storage::WorkId;
use web_sys::Event;

/// Fitting more points than this takes long enough that the page says so first.
const MANY_POINTS: usize = 50_000;

fn lead(drawing: &Drawing) -> Option<&Following> {
    drawing.lead()?.following.as_ref()
}

impl Page {
    pub(super) fn wire_data(&'static self) {
        for way in Way::ALL {
            self.on(&format!("way-{}", way.name()), "click", move |page, _: &Event| page.follow(way));
        }
        self.on("closeness", "input", |page, _: &Event| {
            page.fits.is_held.set(true);
            let position = page.input("closeness").value_as_number();
            page.refit(|context| {
                context.drawing.change_followings(|following| *following = following.with_slider(position))
            });
        });
        for name in ["change", "pointerup", "blur"] {
            self.on("closeness", name, |page, _: &Event| {
                if page.fits.is_held.take() && !page.is_fitting() {
                    page.commit();
                }
            });
        }
        self.on("layout", "input", |page, _: &Event| page.lay_out());
        self.on("sheet-close", "click", |page, _: &Event| page.drop_data());
    }

    /// Choosing the way that is already chosen fits it afresh, if the knots have been edited since.
    fn follow(&'static self, way: Way) {
        let drawing = &self.pending_context().drawing;
        if drawing.curves.iter().all(|curve| curve.following.is_none() || curve.way() == Some(way)) {
            return;
        }
        self.run_with_notice("Fitting", drawing.source_count() > MANY_POINTS, move |page| {
            page.refit(|context| {
                context.reason = "";
                context.drawing.change_followings(|following| following.way = way);
            })
        });
    }

    fn refit(&'static self, change: impl FnOnce(&mut Context)) {
        self.save_now();
        let mut context = Context::clone(&self.pending_context());
        context.work = context.work_of_refit();
        change(&mut context);
        self.fit(context, false);
    }

    fn lay_out(&'static self) {
        let chosen = Layout::ALL.into_iter().find(|layout| layout.name() == self.input("layout").value());
        let Some(layout) = chosen else { return };
        self.finish_and_save();
        let mut context = self.context().edited(|drawing| drawing.set_layout(layout));
        let following = lead(&context.drawing);
        let loses_trend =
            following.is_some_and(|lead| lead.way == Way::Trend && !can_have_trend(&lead.source, layout));
        let is_simplified = following.is_some_and(|lead| lead.way == Way::Simplified);
        // How far a simplified curve strays depends on the layout, so it is fitted again unless it was edited.
        if (is_simplified || loses_trend) && context.work_of_refit() == context.work {
            context.drawing.change_followings(|following| following.way = Way::Simplified);
            context.reason = if loses_trend { "" } else { context.reason };
            self.fit(context, false);
        } else if self.enter(context) {
            self.commit();
        }
    }

    fn drop_data(&'static self) {
        if self.pickers.refused.take().is_some() {
            return self.show_data();
        }
        self.finish_and_save();
        let bare = self.context().edited(|drawing| *drawing = drawing.without_source());
        self.enter(Context { work: WorkId::default(), choice: None, example: None, ..bare });
        self.show_example(None);
        self.tell("The drawing stays, without its source points. Undo brings them back.");
        self.commit();
    }

    pub(super) fn show_data(&self) {
        let (context, choice) = (self.pending_context(), self.choice());
        let (drawing, is_refused) = (&context.drawing, self.pickers.refused.borrow().is_some());
        let following = lead(drawing).filter(|_| !is_refused);
        self.set_shown("sheet", following.is_some() || is_refused);
        self.set_shown("follow", following.is_some());
        self.show_pickers(choice.as_ref());
        let summary = match context.summary.as_str() {
            _ if is_refused => "Choose what to draw.".into(),
            "" => format!("{}.", counted(drawing.source_count(), "source point")),
            summary => summary.into(),
        };
        self.set_text("sheet-summary", &summary);
        self.set_text("sheet-reason", if is_refused { "" } else { context.reason });
        let Some(following) = following else { return };
        let has_trend =
            following.way == Way::Trend || can_have_trend(&following.source, drawing.coordinates.layout);
        self.set_shown("trend-field", has_trend);
        for way in Way::ALL {
            self.input(&format!("way-{}", way.name())).set_checked(following.way_in_use() == Some(way));
        }
        let knots = knot_count(&self.context().drawing);
        self.set_text("knot-count", &knots);
        self.set_shown("closeness", following.way_in_use().is_some_and(|way| way != Way::Every));
        if let Some(position) = following.slider().filter(|_| !self.fits.is_held.get()) {
            self.input("closeness").set_value_as_number(position);
        }
        self.element("closeness").set("aria-valuetext", &knots);
    }
}
