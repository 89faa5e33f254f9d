//! The controls for the picture around the curves: its words, background and frame.

use super::Page;
use super::style::brief;
use crate::editor::Model;
use crate::page::logic::coordinates::{Layout, shortened};
use crate::page::logic::drawing::{Drawing, is_sound_frame};
use web_sys::Event;

const AXIS_NAMES: [&str; 2] = ["name-x", "name-y"];
const FRAME_SIDES: [&str; 2] = ["frame-width", "frame-height"];

impl Page {
    pub(super) fn wire_picture(&'static self) {
        self.on_redraw("title", |page, drawing| drawing.title = shortened(&page.input("title").value()));
        for (k, id) in AXIS_NAMES.into_iter().enumerate() {
            self.on_redraw(id, move |page, drawing| {
                drawing.coordinates.titles[k] = shortened(&page.input(id).value())
            });
        }
        self.on_redraw("background", |page, drawing| {
            drawing.background = page.input("background").checked().then(|| page.color("background-color"));
        });
        self.on_redraw("background-color", |page, drawing| {
            drawing.background = Some(page.color("background-color"))
        });
        self.on_redraw("frame", |page, drawing| {
            let fitted = page.with_picture(|picture| picture.plain_frame());
            drawing.frame = (page.input("frame").value() == "given").then(|| drawing.first_frame(fitted));
        });
        // A size is taken when it is complete, or the view would leap about with each digit.
        FRAME_SIDES.into_iter().for_each(|id| self.on(id, "change", |page, _: &Event| page.resize_frame()));
        self.on("frame-stretch", "click", |page, _: &Event| {
            page.change_drawing(Drawing::stretch_to_frame);
            page.editor.update(Model::fit_view);
            page.commit();
        });
    }

    fn resize_frame(&self) {
        let [width, height] = FRAME_SIDES.map(|id| self.input(id).value_as_number());
        let drawing = &self.context().drawing;
        let is_usable =
            |side: f64| if drawing.is_plain() { side > 0.0 } else { (100.0..=10_000.0).contains(&side) };
        let frame = drawing
            .frame
            .filter(|_| is_usable(width) && is_usable(height))
            .map(|frame| frame.with_size((width, height)));
        match frame.filter(|&frame| is_sound_frame(frame)) {
            Some(frame) => _ = self.change_drawing(|drawing| drawing.frame = Some(frame)),
            None if drawing.is_plain() => self.warn("A frame needs a width and a height above 0."),
            None => self.warn("A chart or a map needs a width and a height from 100 to 10,000."),
        }
    }

    pub(super) fn show_picture_settings(&self, drawing: &Drawing) {
        let (coordinates, layout) = (&drawing.coordinates, drawing.coordinates.layout);
        self.input("layout").set_value(layout.name());
        let bounds = drawing.source_bounds().or_else(|| drawing.bounds());
        self.set_shown(
            "layout-map",
            layout == Layout::Map || bounds.is_some_and(|bounds| coordinates.can_be_map(bounds)),
        );
        self.set_shown("layout-stretched", layout == Layout::Stretched);
        self.set_text("title-label", if drawing.is_plain() { "Name" } else { "Title" });
        self.show_value("title", &drawing.title);
        self.set_shown("axis-names", drawing.shown.axes);
        AXIS_NAMES.iter().zip(&coordinates.titles).for_each(|(id, title)| self.show_value(id, title));
        self.input("background").set_checked(drawing.background.is_some());
        drawing.background.inspect(|color| self.input("background-color").set_value(&color.hex()));
        self.input("frame").set_value(if drawing.frame.is_some() { "given" } else { "fitted" });
        self.set_shown("frame-size", drawing.frame.is_some());
        self.set_shown(
            "frame-stretch",
            drawing.frame.is_some() && drawing.is_plain() && drawing.knot_count() > 1,
        );
        if let Some(frame) = drawing.frame {
            FRAME_SIDES
                .iter()
                .zip([frame.width(), frame.height()])
                .for_each(|(id, side)| self.show_value(id, &brief(side)));
        }
        for (layer, is_on) in drawing.shown.layers() {
            self.input(&format!("show-{layer}")).set_checked(is_on);
        }
        self.set_shown("axes-row", drawing.shown.axes || layout != Layout::Drawing);
        self.set_shown("source-row", drawing.curves.iter().any(|curve| curve.has_source_layer()));
    }
}
