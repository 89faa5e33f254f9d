//! The menu of exports: what each of its buttons writes.

use super::Page;
use super::saving::LINK_MARK;
use crate::calendar::{DAY, HOUR, MINUTE, SECOND};
use crate::editor::round_to;
use crate::page::logic::coordinates::Layout;
use crate::page::logic::export::{self, CsvStep};
use crate::page::logic::format::Link;
use crate::page::logic::format::json::number;
use crate::page::logic::phrases::{explain, file_name};
use crate::page::logic::picture::Picture;
use crate::page::logic::storage::WorkId;
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::{Event, HtmlElement, Url};

type Export = fn(&Page, &Picture) -> Result<String, String>;

/// Each button's id, what it copies, and how to write that.
const COPIES: [(&str, &str, Export); 6] = [
    ("copy-svg", "the SVG", |_, picture| Ok(export::svg(picture))),
    ("copy-css", "the CSS", |_, picture| {
        export::clip_path(picture).ok_or("There is no curve to make a shape of.".into())
    }),
    ("copy-embed", "the snippet", Page::snippet),
    ("copy-path", "the path data", |_, picture| Ok(export::path_data(picture))),
    ("copy-controls", "the control points", |_, picture| {
        export::control_points(picture.drawing).map_err(|error| explain(&error))
    }),
    ("copy-call", "the JavaScript", |_, picture| Ok(export::javascript(picture.drawing))),
];
/// Each button's id, the end of its file's name, the file's type, and how to write it.
const DOWNLOADS: [(&str, &str, &str, Export); 3] = [
    ("download", ".svg", "image/svg+xml", |_, picture| Ok(export::svg(picture))),
    ("download-knots", "-knots.csv", "text/csv", |_, picture| Ok(export::knots_csv(picture.drawing))),
    ("download-curve", ".csv", "text/csv", |page, picture| {
        export::curve_csv(picture.drawing, page.csv_step()?)
    }),
];
/// The values in the menu of units for a step of time, but for months and years.
const TIME_UNITS: [(&str, f64); 4] =
    [("days", DAY), ("hours", HOUR), ("minutes", MINUTE), ("seconds", SECOND)];
/// Writing a file of more knots than this takes long enough that the page says so first.
const MANY_KNOTS: usize = 10_000;

/// The drawings for which the visitor has set the step and the kind of snippet. Any other gets what suits it.
#[derive(Default)]
pub(super) struct MenuSettings {
    step: Cell<Option<WorkId>>,
    live: Cell<Option<WorkId>>,
}

impl Page {
    pub(super) fn wire_sharing(&'static self) {
        self.on("share", "click", |page, _: &Event| page.show_menu());
        for (id, chosen_for) in [("csv-step-field", &self.menu.step), ("embed-live", &self.menu.live)] {
            self.on(id, "input", move |page, _: &Event| chosen_for.set(Some(page.context().opening)));
        }
        for (id, ending, kind, export) in DOWNLOADS {
            self.on(id, "click", move |page, _: &Event| {
                page.close_menu();
                page.run_with_notice(
                    "Writing",
                    page.context().drawing.knot_count() > MANY_KNOTS,
                    move |page| match page.export(|picture| export(page, picture)) {
                        Ok(text) => page.download_text(&page.file_name(ending), kind, &text),
                        Err(problem) => page.warn(&problem),
                    },
                );
            });
        }
        self.on("download-png", "click", |page, _: &Event| {
            page.close_menu();
            let (svg, size) =
                page.export(|picture| (export::bare_svg(picture), export::export_size(picture)));
            page.download_png(page.file_name(".png"), &svg, size);
        });
        for (id, what, export) in COPIES {
            self.on(id, "click", move |page, _: &Event| {
                page.close_menu();
                match page.export(|picture| export(page, picture)) {
                    Ok(text) => page.copy(what, text),
                    Err(problem) => page.warn(&problem),
                }
            });
        }
        self.on("copy-link", "click", |page, _: &Event| page.copy_link(page.latest().drawing.link()));
        self.on("copy-bare-link", "click", |page, _: &Event| {
            page.set_shown("alert", false);
            page.copy_link(page.latest().drawing.without_source().link());
        });
    }

    fn export<T>(&self, write: impl FnOnce(&Picture) -> T) -> T {
        write(&Picture::for_export(&self.latest().drawing, &self.editor.model()))
    }

    fn file_name(&self, ending: &str) -> String {
        file_name(&self.context().drawing) + ending
    }

    fn snippet(&self, picture: &Picture) -> Result<String, String> {
        if picture.drawing.curves.len() > 1 || !self.input("embed-live").checked() {
            return Ok(export::still_snippet(picture));
        }
        let script = Url::new_with_base("throughline.js", &self.address()).unwrap_throw().href();
        export::live_snippet(picture, &script).map_err(|error| explain(&error))
    }

    fn csv_step(&self) -> Result<Option<CsvStep>, String> {
        let text = self.input("csv-step").value();
        if self.menu.step.get() != Some(self.context().opening) || text.trim().is_empty() {
            return Ok(None);
        }
        let count: f64 = text.trim().parse().map_err(|_| format!("The step “{text}” is not a number."))?;
        Ok(Some(match self.input("csv-unit").value().as_str() {
            _ if !self.context().drawing.coordinates.kinds[0].is_time() => CsvStep::Even(count),
            "months" => CsvStep::Months(count),
            "years" => CsvStep::Months(12.0 * count),
            unit => CsvStep::Even(
                count * TIME_UNITS.iter().find(|(name, _)| *name == unit).map_or(1.0, |(_, size)| *size),
            ),
        }))
    }

    fn show_menu(&self) {
        let context = self.context();
        let (drawing, opening) = (&context.drawing, Some(context.opening));
        self.set_shown("embed-live-field", drawing.curves.len() == 1);
        if self.menu.live.get() != opening {
            // The element has no fill or title, and a swipe over a live chart would bend its data.
            let is_chart = drawing.coordinates.layout == Layout::Chart || drawing.shown.axes;
            self.input("embed-live").set_checked(!is_chart && drawing.active().style.fill.is_none());
        }
        let is_time = drawing.coordinates.kinds[0].is_time();
        self.set_shown("csv-step-field", drawing.curves.iter().all(|curve| curve.runs_along_x()));
        self.set_shown("csv-unit", is_time);
        if self.menu.step.get() != opening {
            let (count, unit) = match export::usual_step(drawing) {
                Some(CsvStep::Months(count)) => (Some(count), "months"),
                Some(CsvStep::Even(size)) if is_time => {
                    let (unit, length) = TIME_UNITS
                        .into_iter()
                        .find(|(_, length)| size % length == 0.0)
                        .unwrap_or(TIME_UNITS[3]);
                    (Some(size / length), unit)
                }
                Some(CsvStep::Even(size)) => (Some(round_to(size, size / 2.0)), "days"),
                None => (None, "days"),
            };
            self.input("csv-step").set_value(&count.map(number).unwrap_or_default());
            self.input("csv-unit").set_value(unit);
        }
    }

    fn close_menu(&self) {
        // The oldest browsers that the page runs in have no popovers.
        self.element("share-menu").unchecked_ref::<HtmlElement>().hide_popover().ok();
    }

    fn copy_link(&'static self, link: Link) {
        self.close_menu();
        match link {
            Link::Whole(packed) => self.copy("the link", self.address() + LINK_MARK + &packed),
            Link::WithoutSource => {
                self.warn("The source points are too many for a link. The curves alone will fit.");
                self.set_shown("copy-bare-link", true);
            }
            Link::TooLarge => {
                self.warn("This drawing is too large for a link. Download the SVG, which opens here again.")
            }
        }
    }
}
