//! The controls for a curve's paint.

use super::Page;
use crate::editor::round_to;
use crate::page::logic::drawing::Drawing;
use crate::page::logic::drawing::style::{Color, FillTo, MAX_SIZE, Style};
use crate::page::logic::format::json::number;
use web_sys::Event;

/// The opacity that a fill begins with on a chart or a map, where the grid and other lines lie behind it.
const CHART_FILL: f64 = 0.25;

/// A width or a side, without the noise that arithmetic leaves in its last digits.
pub(super) fn brief(size: f64) -> String {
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

        // A field that was left empty or unusable shows the drawing's value again.
        self.on("panel", "focusout", |page, _: &Event| page.show_style());
    }

    pub(super) fn color(&self, id: &str) -> Color {
        Color::read(&self.input(id).value()).unwrap_or(Style::default().line)
    }

    pub(super) fn on_redraw(&'static self, id: &str, change: impl Fn(&Self, &mut Drawing) + 'static) {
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
}
