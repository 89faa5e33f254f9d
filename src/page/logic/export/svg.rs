//! The SVG and the path data.
//!
//! A plain drawing is written in its own units. Anything else is laid out by an editor's model of a fixed size, as
//! the page lays it out, and written in that model's pixels.

use super::escaped;
use crate::editor::{Curve, Display, FONT_SIZE, Look, Model, PathWriter, Scale, Units, Viewport};
use crate::geometry::plane::{pair, point};
use crate::page::logic::backdrop::{Backdrop, Points};
use crate::page::logic::context::Context;
use crate::page::logic::coordinates::Layout;
use crate::page::logic::dots::{Dots, SOURCE_COLOR};
use crate::page::logic::format::Saved;
use crate::page::logic::phrases::title;
use crate::path::number::Precision;
use crate::path::text::Text;
use crate::{Error, Gaps, PathOptions, PathSink, SvgOptions, trace_path};
use kurbo::{Point, Rect, Size};

pub(super) const COLOR: &str = "#4c7df0";
/// The colour of the axes. It can be read on white and on black, since the picture has no background.
const INK: &str = "#767676";
const WIDTH: f64 = 900.0;

/// The unit for strokes and margins: a power of two near one 800th of `size`.
fn unit(size: f64) -> f64 {
    if size > 0.0 { (size / 800.0).log2().round().exp2().min(1e90) } else { 1.0 }
}

/// Three decimals, unless something of this size is so small that they would show.
pub(super) fn path_options(size: f64) -> PathOptions {
    PathOptions::default().digits((unit(size) >= 0.1).then_some(3))
}

/// The drawing's units. Only a chart takes `held_aspect`, since the other layouts have an aspect of their own.
fn units(saved: &Saved, held_aspect: Option<f64>) -> Units {
    let units = saved.coordinates.units(saved.following.is_some());
    if saved.coordinates.layout == Layout::Chart { Units { aspect: held_aspect, ..units } } else { units }
}

/// A model of the given size that shows the drawing as the page does.
fn laid_out(saved: &Saved, size: Size, held_aspect: Option<f64>) -> Result<Model, Error> {
    let (curve, context) = Context::split(saved.clone());
    let (mut model, scale) = (Model::new(), saved.coordinates.scale());
    model.resize(size);
    model.set_display(Display { axes: saved.shown.axes, scale, readonly: true, ..Display::default() });
    model.set_units(units(saved, held_aspect));
    Backdrop::default().set_source(&mut model, context.shown_source());
    model.edit(curve)?;
    model.fit_view();
    Ok(model)
}

/// Writes a path in a view's pixels.
struct InPixels<'a>(Text, &'a Viewport);

impl InPixels<'_> {
    fn place(&self, at: [f64; 2]) -> [f64; 2] {
        pair(self.1.to_screen(point(at)))
    }
}

impl PathSink for InPixels<'_> {
    fn move_to(&mut self, to: [f64; 2]) {
        self.0.move_to(self.place(to));
    }

    fn line_to(&mut self, to: [f64; 2]) {
        self.0.line_to(self.place(to));
    }

    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]) {
        self.0.curve_to(self.place(q), self.place(r), self.place(to));
    }

    fn close(&mut self) {
        self.0.close();
    }
}

/// Path data for a small picture of the curve, in a box of this size.
pub(crate) fn thumbnail(saved: &Saved, size: Size) -> Result<String, Error> {
    // The editor's padding would leave little of so small a view, so the curve is fitted without it.
    let mut bare = saved.without_source();
    bare.shown.axes = false;
    let (model, spline) = (laid_out(&bare, size * 8.0, None)?, saved.curve.fit()?);
    let mut small = Viewport::new(size);
    small.fit(
        model.viewport.rect_to_screen(spline.bounds()),
        small.frame(),
        3.0.into(),
        Some(1.0),
        Scale::default(),
    );
    let mut pen = PathWriter::new(&small);
    spline.each_segment(0..spline.segment_count(), |_, cubic| {
        pen.draw(&small.cubic_to_screen(&model.viewport.cubic_to_screen(cubic)));
    });
    Ok(pen.finish())
}

#[derive(Clone)]
pub(crate) struct Picture {
    pub saved: Saved,
    /// The size of the page's view, whose proportions a chart takes.
    pub view: Size,
    /// The length on the page of a unit of x over that of a unit of y, if its view is held still. A chart keeps it,
    /// so that a circle drawn there stays round.
    pub held_aspect: Option<f64>,
    pub marks_knots: bool,
}

impl Picture {
    fn source(&self) -> Option<Points> {
        Context::split(self.saved.clone()).1.shown_source()
    }

    pub(super) fn has_source(&self) -> bool {
        self.source().is_some()
    }

    pub(super) fn model(&self, width: f64) -> Result<Model, Error> {
        let Saved { curve, coordinates, .. } = &self.saved;
        let shape = if coordinates.layout == Layout::Chart {
            (self.view.height / self.view.width).clamp(0.4, 0.8)
        } else {
            let bounds = curve.fit()?.bounds();
            let [across, up] = coordinates.weights(bounds);
            let shape = bounds.height() * up / (bounds.width() * across);
            if shape.is_nan() { 0.5 } else { shape.clamp(0.3, 1.2) }
        };
        laid_out(&self.saved, Size::new(width, (width * shape).round()), self.held_aspect)
    }

    pub(super) fn look(&self, width: f64) -> Result<Look, Error> {
        Ok(self.model(width)?.look())
    }

    /// The size of the picture at this width, and the part of the plane that its plot shows when, as in an
    /// element, the axes have no titles.
    pub(super) fn untitled_frame(&self, width: f64) -> Result<(Size, Rect), Error> {
        let mut model = self.model(width)?;
        model.set_units(Units { titles: Default::default(), ..units(&self.saved, self.held_aspect) });
        let (plot, view) = (model.plot(), model.viewport);
        let corner = |x, y| point(view.round_to_view(pair(view.to_plane(Point::new(x, y)))));
        Ok((view.size, Rect::from_points(corner(plot.x0, plot.y0), corner(plot.x1, plot.y1))))
    }

    pub fn path_data(&self) -> Result<String, Error> {
        let Curve { points, options } = &self.saved.curve;
        if self.saved.coordinates.layout == Layout::Drawing {
            let size = self.saved.curve.fit()?.bounds().size().max_side();
            return crate::svg_path(points, options, &path_options(size));
        }
        path_in_pixels(&self.model(WIDTH)?)
    }

    pub fn svg(&self) -> Result<String, Error> {
        self.svg_with(true)
    }

    /// Source points that are shown take their room in the frame, whether or not they get `dots`.
    pub(super) fn svg_with(&self, dots: bool) -> Result<String, Error> {
        let is_plain =
            self.saved.coordinates.layout == Layout::Drawing && !self.saved.shown.axes && !self.has_source();
        if is_plain { self.plain_svg() } else { self.figure_svg(dots) }
    }

    fn plain_svg(&self) -> Result<String, Error> {
        let curve = &self.saved.curve;
        let size = curve.fit()?.bounds().size().max_side();
        let unit = unit(size);
        let look = self.look(WIDTH)?;
        let (stroke_width, knot_radius) =
            if look.is_crowded() { (look.stroke_width(), look.knot_radius()) } else { (3.0, 5.0) };
        let options = SvgOptions {
            path: path_options(size),
            margin: 8.0 * unit,
            knot_radius: if self.marks_knots { knot_radius * unit } else { 0.0 },
            stroke_width: stroke_width * unit,
            stroke: COLOR.into(),
            title: Some(title(&self.saved)),
        };
        crate::to_svg(&curve.points, &curve.options, &options)
    }

    fn figure_svg(&self, has_dots: bool) -> Result<String, Error> {
        let model = self.model(WIDTH)?;
        let pixels = |value: f64| Precision::PIXELS.spell(value);
        let mut lines = vec![
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {} {}" role="img">"#,
                pixels(model.viewport.size.width),
                pixels(model.viewport.size.height)
            ),
            format!("<title>{}</title>", escaped(&title(&self.saved))),
        ];
        if let Some(axes) = model.axes() {
            lines.push(format!(
                r#"<g id="axes" fill="{INK}" font-family="system-ui, sans-serif" font-size="{}">"#,
                pixels(FONT_SIZE)
            ));
            lines.push(format!(
                r#"<path d="{}" fill="none" stroke="{INK}" stroke-opacity="0.18"/>"#,
                axes.grid
            ));
            lines.push(format!(r#"<path d="{}" fill="none" stroke="{INK}"/>"#, axes.rule));
            lines.extend(axes.labels.iter().map(|label| {
                let (x, y, text) = (pixels(label.at.x), pixels(label.at.y), escaped(&label.text));
                let weight = if label.is_title { r#" font-weight="600""# } else { "" };
                format!(r#"<text x="{x}" y="{y}" text-anchor="{}"{weight}>{text}</text>"#, label.anchor)
            }));
            lines.push("</g>".into());
        }
        let pen = r#"fill="none" stroke-linecap="round" stroke-linejoin="round""#;
        lines.extend(self.source().filter(|_| has_dots).map(|points| {
            let dots = Dots::new(&points, &model);
            let (path, width, opacity) = (dots.path, pixels(dots.width), pixels(dots.opacity));
            format!(r#"<path id="source" d="{path}" stroke="{SOURCE_COLOR}" stroke-width="{width}" opacity="{opacity}" {pen}/>"#)
        }));
        let (path, look) = (path_in_pixels(&model)?, model.look());
        let width = pixels(look.stroke_width());
        lines.push(format!(r#"<path id="curve" d="{path}" stroke="{COLOR}" stroke-width="{width}" {pen}/>"#));
        if self.marks_knots && look.knot_radius() > 0.0 {
            lines.push(format!(r#"<g id="knots" fill="{COLOR}">"#));
            lines.extend(self.saved.curve.points.iter().map(|&knot| {
                let [x, y] = pair(model.viewport.to_screen(point(knot))).map(pixels);
                format!(r#"<circle cx="{x}" cy="{y}" r="{}"/>"#, pixels(look.knot_radius()))
            }));
            lines.push("</g>".into());
        }
        Ok(lines.join("\n") + "\n</svg>\n")
    }
}

fn path_in_pixels(model: &Model) -> Result<String, Error> {
    let mut sink = InPixels(Text::new(Precision::new(Some(3))?), &model.viewport);
    trace_path(&mut sink, &model.curve().points, &model.curve().options, Gaps::Error)?;
    Ok(sink.0.into_string())
}
