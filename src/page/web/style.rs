//! The controls for a curve's paint, and for the picture around it: its view, words, background and frame.

use super::Page;
use crate::editor::{Model, round_to};
use crate::page::logic::coordinates::{Layout, shortened};
use crate::page::logic::drawing::style::{Color, FillTo, MAX_SIZE, Style};
use crate::page::logic::drawing::{Drawing, is_sound_frame};
use crate::page::logic::format::json::number;
use web_sys::Event;

/// The opacity that a fill begins with on a chart or a map, where the grid and other lines lie behind it.
const CHART_FILL: f64 = 0.25;
const AXIS_NAMES: [&str; 2] = ["name-x", "name-y"];
const FRAME_SIDES: [&str; 2] = ["frame-width", "frame-height"];

/// A width or a side, without the noise that arithmetic leaves in its last digits.
fn brief(size: f64) -> String {
    number(round_to(size, size * 1e-6))
}

impl Page {
    pub(super) fn wire_style(&'static self) {
        self.on_restyle("line-color", |page, style, usual_width| {
            style.line = page.color("line-color");
            if style.width == 0.0 {
                style.width = usual_width;
            }
        });
        self.on_restyle("line-width", |page, style, _| {
            let width = page.input("line-width").value_as_number();
            if (0.0..=MAX_SIZE).contains(&width) {
                style.width = width;
            }
        });
        self.on_restyle("fill", Self::choose_fill);
        self.on_restyle("fill-color", |page, style, _| {
            style.fill = style.fill.map(|old| page.color("fill-color").with_opacity(old.opacity()));
        });
        self.on_restyle("fill-opacity", |page, style, _| {
            style.fill = style.fill.map(|old| old.with_opacity(page.input("fill-opacity").value_as_number()));
        });
        self.on_restyle("with-knots", |page, style, _| style.dots = page.input("with-knots").checked());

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
        // A field that was left empty or unusable shows the drawing's value again.
        self.on("panel", "focusout", |page, _: &Event| page.show_style());
    }

    fn color(&self, id: &str) -> Color {
        Color::read(&self.input(id).value()).unwrap_or(Style::default().line)
    }

    fn on_redraw(&'static self, id: &str, change: impl Fn(&Self, &mut Drawing) + 'static) {
        self.on(id, "input", move |page, _: &Event| _ = page.change_drawing(|drawing| change(page, drawing)));
    }

    fn on_restyle(&'static self, id: &str, change: fn(&Self, &mut Style, f64)) {
        self.on_redraw(id, move |page, drawing| {
            drawing.restyle(page.input("style-all").checked(), |style, usual_width| {
                change(page, style, usual_width)
            });
        });
    }

    /// In a plain drawing the fill takes the line's place, and gives it back when it goes.
    fn choose_fill(&self, style: &mut Style, usual_width: f64) {
        let is_plain = self.context().drawing.is_plain();
        let chosen = FillTo::ALL.into_iter().find(|to| to.name() == self.input("fill").value());
        match (chosen, style.fill) {
            (Some(_), None) if is_plain => (style.fill, style.width) = (Some(style.line), 0.0),
            (Some(_), None) => style.fill = Some(style.line.with_opacity(CHART_FILL)),
            (None, Some(fill)) if style.width == 0.0 => {
                *style = Style { line: fill.with_opacity(1.0), width: usual_width, fill: None, ..*style };
            }
            (None, _) => style.fill = None,
            (Some(_), Some(_)) => {}
        }
        style.fill_to = chosen.unwrap_or_default();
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

    pub(super) fn show_style(&self) {
        let drawing = &self.context().drawing;
        let (curve, style) = (drawing.active(), drawing.active().style);
        self.set_shown("style-all-field", drawing.shape_of(drawing.selected).len() < drawing.curves.len());
        self.input("line-color").set_value(&style.line.hex());
        self.show_value("line-width", &brief(style.width));
        self.input("fill")
            .set_value(style.fill.map_or("", |_| curve.filled_edge().unwrap_or_default().name()));
        for id in ["fill-bottom", "fill-top"] {
            self.set_shown(id, !curve.curve.options.closed);
        }
        self.set_shown("fill-color", style.fill.is_some());
        style.fill.inspect(|fill| self.input("fill-color").set_value(&fill.hex()));
        self.show_slider("fill-opacity", style.fill.map(Color::opacity));
        self.set_shown("dots-field", !curve.is_fitted());
        self.input("with-knots").set_checked(style.dots);
        self.show_picture_settings(drawing);
    }

    fn show_picture_settings(&self, drawing: &Drawing) {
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
