//! The bar for imported data: how to follow it, which of its series and columns to take, and how to lay it out.

use super::Page;
use super::elements::with_text;
use crate::dom::Build;
use crate::page::logic::context::Context;
use crate::page::logic::coordinates::{Layout, shortened};
use crate::page::logic::defaults::why_no_trend;
use crate::page::logic::file::{Choice, OpenFile};
use crate::page::logic::format;
use crate::page::logic::phrases::{counted, knot_count};
use crate::page::logic::source::{Following, Way};
use crate::parse::ROW_NUMBER;
use std::cell::RefCell;
use std::rc::{Rc, Weak};
use web_sys::Event;

const COLUMNS: [&str; 2] = ["column-x", "column-y"];
const MAX_COLUMNS: usize = 300;
const MAX_SERIES: usize = 5000;
/// A file of more bytes than this takes long enough to read that the page says so first.
pub(super) const LARGE_FILE: usize = 500_000;
/// Fitting more points than this takes long enough that the page says so first.
const MANY_POINTS: usize = 50_000;

#[derive(Default)]
pub(super) struct Pickers {
    /// The file whose series and columns the menus list.
    listed: RefCell<Weak<OpenFile>>,
    /// A choice that could not be read. The menus stay on it, so that a better one can be made.
    refused: RefCell<Option<Choice>>,
}

impl Page {
    pub(super) fn wire_data(&'static self) {
        for way in Way::ALL {
            self.on(&format!("way-{}", way.name()), "click", move |page, _: &Event| page.follow(way));
        }
        self.on("closeness", "input", |page, _: &Event| {
            page.fits.is_held.set(true);
            page.refit(|_, following| following.with_slider(page.input("closeness").value_as_number()));
        });
        for name in ["change", "pointerup", "blur"] {
            self.on("closeness", name, |page, _: &Event| {
                if page.fits.is_held.take() && !page.is_fitting() {
                    page.commit();
                }
            });
        }
        for id in ["series", COLUMNS[0], COLUMNS[1]] {
            self.on(id, "change", |page, _: &Event| page.pick());
        }
        self.on("layout", "change", |page, _: &Event| page.lay_out());
        self.on("sheet-close", "click", |page, _: &Event| page.drop_data());
    }

    /// Choosing the way that is already chosen fits it afresh, if the knots have been edited since.
    fn follow(&'static self, way: Way) {
        let Some(now) = self.pending_context().following.clone() else { return };
        if now.way == way && !self.context().is_edited(self.editor.model().curve()) {
            return;
        }
        self.run_with_notice("Fitting", now.source.points.len() > MANY_POINTS, move |page| {
            page.refit(|context, following| {
                context.choice.iter_mut().for_each(|choice| choice.reason = "");
                Following { way, ..following }
            })
        });
    }

    fn refit(&'static self, change: impl FnOnce(&mut Context, Following) -> Following) {
        self.save_now();
        let mut context = self.pending_context().refitting(self.editor.model().curve());
        if let Some(following) = context.following.take() {
            context.following = Some(change(&mut context, following));
            self.fit(context, false);
        }
    }

    fn choice(&self) -> Option<Choice> {
        self.pickers.refused.borrow().clone().or_else(|| self.pending_context().choice.clone())
    }

    fn pick(&'static self) {
        let Some(choice) = self.choice() else { return };
        let [x, y, series] = [COLUMNS[0], COLUMNS[1], "series"].map(|id| self.input(id).value().parse().ok());
        // A way that the visitor chose holds for the file's other series.
        let is_chosen = choice.reason.is_empty() && self.pickers.refused.borrow().is_none();
        let way =
            self.pending_context().following.as_ref().and_then(Following::way_in_use).filter(|_| is_chosen);
        let columns = x.zip(y).map(<[usize; 2]>::from).filter(|_| choice.has_columns());
        self.run_with_notice("Reading", choice.file.size > LARGE_FILE, move |page| {
            page.import(Choice { series, columns, ..choice }, way)
        });
    }

    /// Draws what was chosen from a file, in the given way or else the one that suits it.
    pub(super) fn import(&'static self, choice: Choice, way: Option<Way>) {
        let method = self.editor.model().curve().options.method;
        match choice.import(method, self.context().shown.get(), way) {
            Ok(context) => {
                self.pickers.refused.take();
                self.dialog("import-dialog").close();
                context.following.iter().for_each(|following| format::prepare(&following.source));
                self.fit(context, true);
            }
            Err(reason) => {
                let has_others = choice.file.headings.iter().filter(|heading| heading.has_values).count() > 2;
                if has_others || !choice.file.series.is_empty() {
                    self.pickers
                        .refused
                        .replace(Some(Choice { summary: "Choose what to draw.".into(), ..choice }));
                }
                self.refuse(&reason);
            }
        }
        self.show_data();
    }

    fn lay_out(&'static self) {
        let chosen = Layout::ALL.into_iter().find(|layout| layout.name() == self.input("layout").value());
        self.finish_and_save();
        let (mut context, curve) = (Context::clone(&self.context()), self.curve());
        let Some((layout, following)) = chosen.zip(context.following.clone()) else { return };
        context.coordinates = context.coordinates.laid_out(layout, following.source.bounds);
        let loses_trend = following.way == Way::Trend && why_no_trend(&following.source, layout).is_some();
        // How far a simplified curve strays depends on the layout, so it is fitted again unless it was edited.
        if (following.way == Way::Simplified || loses_trend) && !context.is_edited(&curve) {
            context.following = Some(Following { way: Way::Simplified, ..following });
            context.choice.iter_mut().filter(|_| loses_trend).for_each(|choice| choice.reason = "");
            self.fit(context, false);
        } else if self.enter(curve, context) {
            self.commit();
        }
    }

    fn drop_data(&'static self) {
        if self.pickers.refused.take().is_some() {
            return self.show_data();
        }
        self.finish_and_save();
        let (mut context, curve) = (self.context().redrawn(), self.curve());
        (context.following, context.choice) = (None, None);
        self.enter(curve, context);
        self.tell("The curve stays, without its source points. Undo brings them back.");
        self.commit();
    }

    fn list_choices(&self, file: &OpenFile) {
        let add = |id: &str, value: &str, text: &str| {
            with_text(self.element(id).add("option", &[("value", value)]), &shortened(text))
        };
        for id in ["series", COLUMNS[0], COLUMNS[1]] {
            self.element(id).set_text_content(None);
        }
        for (index, name) in file.series.iter().enumerate().take(MAX_SERIES) {
            add("series", &index.to_string(), name);
        }
        if file.is_long_table {
            add("series", "", "All rows");
        }
        let listed = file
            .headings
            .iter()
            .enumerate()
            .filter(|(index, heading)| *index < MAX_COLUMNS || heading.has_values);
        for (index, heading) in listed.take(MAX_SERIES) {
            for id in COLUMNS {
                let option = add(id, &index.to_string(), &heading.label);
                option.set_or_remove("disabled", (!heading.has_values).then_some(""));
            }
        }
        add(COLUMNS[0], &ROW_NUMBER.to_string(), "Row number");
    }

    fn show_pickers(&self, choice: Option<&Choice>) {
        self.set_shown("series-row", choice.is_some_and(|choice| !choice.file.series.is_empty()));
        self.set_shown("columns", choice.is_some_and(Choice::has_columns));
        let Some(choice) = choice else { return };
        if !self.pickers.listed.replace(Rc::downgrade(&choice.file)).ptr_eq(&Rc::downgrade(&choice.file)) {
            self.list_choices(&choice.file);
        }
        self.input("series").set_value(&choice.series.map_or(String::new(), |index| index.to_string()));
        for (id, column) in COLUMNS.into_iter().zip(choice.columns.into_iter().flatten()) {
            self.input(id).set_value(&column.to_string());
        }
    }

    pub(super) fn show_data(&self) {
        let (context, choice) = (self.pending_context(), self.choice());
        let following = context.following.as_ref().filter(|_| self.pickers.refused.borrow().is_none());
        self.set_shown("sheet", following.is_some() || choice.is_some());
        self.set_shown("follow", following.is_some());
        self.set_shown("layout-row", following.is_some());
        self.show_pickers(choice.as_ref());
        let count =
            || format!("{}.", counted(following.map_or(0, |f| f.source.points.len()), "source point"));
        self.set_text("sheet-summary", &choice.as_ref().map_or_else(count, |choice| choice.summary.clone()));
        self.set_text(
            "sheet-reason",
            choice.filter(|_| following.is_some()).map_or("", |choice| choice.reason),
        );
        let no_trend =
            following.and_then(|following| why_no_trend(&following.source, context.coordinates.layout));
        self.set_text("no-trend", no_trend.unwrap_or(""));
        self.element("way-trend").set_or_remove("disabled", no_trend.map(|_| ""));
        let Some(following) = following else { return };
        for way in Way::ALL {
            self.input(&format!("way-{}", way.name())).set_checked(following.way_in_use() == Some(way));
        }
        self.input("layout").set_value(context.coordinates.layout.name());
        let can_be_map = context.coordinates.can_be_map(following.source.bounds);
        self.element("layout-map").set_or_remove("disabled", (!can_be_map).then_some(""));
        let knots = knot_count(self.editor.model().curve(), &self.context());
        self.set_text("knot-count", &knots);
        self.set_shown("closeness", following.way_in_use().is_some_and(|way| way != Way::Every));
        if let Some(position) = following.slider().filter(|_| !self.fits.is_held.get()) {
            self.input("closeness").set_value_as_number(position);
        }
        self.element("closeness").set("aria-valuetext", &knots);
    }

    /// Takes down the menus of a file that could not be read.
    pub(super) fn forget_refused(&self) {
        self.pickers.refused.take();
    }
}
