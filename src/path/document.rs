//! A standalone SVG document.

use super::number::Precision;
use super::text::Text;
use super::{PathOptions, PathSink, trace_path};
use crate::geometry::{Bounds, Cubic, Vector};
use crate::knots::{is_present, rounding};
use crate::{Error, MAX_COORDINATE, Options};
use kurbo::Rect;

/// How [`to_svg`] draws. Sizes are in the units of the points.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SvgOptions {
    /// Gaps and digits.
    pub path: PathOptions,
    /// Clear space around all that is drawn. The default is 5.
    pub margin: f64,
    /// The radius of the circle on each knot, or 0 for none. The default is 3.
    pub knot_radius: f64,
    /// The default is 2.
    pub stroke_width: f64,
    /// The colour of the path and the knots. The default is `currentColor`.
    pub stroke: String,
    /// The document's accessible name.
    pub title: Option<String>,
}

impl Default for SvgOptions {
    fn default() -> Self {
        let (path, stroke) = (PathOptions::default(), "currentColor".into());
        Self { path, margin: 5.0, knot_radius: 3.0, stroke_width: 2.0, stroke, title: None }
    }
}

/// An SVG document of the curve and its knots. The viewBox holds the whole curve, which can swing outside them.
///
/// # Errors
///
/// Those of [`svg_path`](crate::svg_path), and [`Error::Invalid`] for a size in `svg` that is negative or too large.
pub fn to_svg(points: &[[f64; 2]], options: &Options, svg: &SvgOptions) -> Result<String, Error> {
    let mut text = Text::new(Precision::new(svg.path.digits_for(points.iter().copied()))?);
    write(&mut text, points, options, svg)?;
    Ok(text.into_string())
}

pub(crate) fn write(
    text: &mut Text,
    points: &[[f64; 2]],
    options: &Options,
    svg: &SvgOptions,
) -> Result<(), Error> {
    for (name, size) in
        [("margin", svg.margin), ("knotRadius", svg.knot_radius), ("strokeWidth", svg.stroke_width)]
    {
        Error::require((0.0..=MAX_COORDINATE).contains(&size), name, "a number from 0 to 1e100")?;
    }
    let mut measured = BoundsSink { bounds: Bounds::EMPTY, pen: Vector::ZERO };
    trace_path(&mut measured, points, options, svg.path.gaps)?;
    let bounds = if measured.bounds.is_empty() { Rect::ZERO } else { measured.bounds.planar() };
    let room = svg.margin + svg.knot_radius.max(svg.stroke_width / 2.0);
    let [x, width] = frame(bounds.x0 - room, bounds.x1 + room, text.precision);
    let [y, height] = frame(bounds.y0 - room, bounds.y1 + room, text.precision);
    // Rounding is for coordinates. It must not turn a hairline into no line.
    let (rounded, exact) = (text.precision, Precision::new(None)?);

    fill(
        text,
        rounded,
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="$ $ $ $""#,
        &[x, y, width, height],
    );
    if let Some(title) = &svg.title {
        fill(text, exact, " role=\"img\">\n<title>", &[]);
        escape(text, title);
        fill(text, exact, "</title", &[]);
    }
    fill(text, exact, ">\n<path d=\"", &[]);
    trace_path(text, points, options, svg.path.gaps)?;
    fill(text, exact, r#"" fill="none" stroke=""#, &[]);
    escape(text, &svg.stroke);
    let pen = "\" stroke-width=\"$\" stroke-linecap=\"round\" stroke-linejoin=\"round\"/>\n";
    fill(text, exact, pen, &[svg.stroke_width]);
    if svg.knot_radius > 0.0 {
        fill(text, exact, "<g fill=\"", &[]);
        escape(text, &svg.stroke);
        fill(text, exact, "\">\n", &[]);
        let is_ring = options.closed && rounding::is_ring(points.as_flattened(), 2);
        for knot in points[..points.len() - usize::from(is_ring)].iter().filter(|knot| is_present(knot)) {
            fill(text, rounded, r#"<circle cx="$" cy="$""#, knot);
            fill(text, exact, " r=\"$\"/>\n", &[svg.knot_radius]);
            text.drain_if_full();
        }
        fill(text, exact, "</g>\n", &[]);
    }
    fill(text, exact, "</svg>\n", &[]);
    Ok(())
}

/// The start and size of an interval, rounded outwards and never empty.
fn frame(low: f64, high: f64, precision: Precision) -> [f64; 2] {
    let (low, high) = precision.round_outwards(low, high);
    if high > low { [low, high - low] } else { [low - 1.0, 2.0] }
}

/// Writes `template` with a number in place of each `$`.
fn fill(text: &mut Text, precision: Precision, template: &str, numbers: &[f64]) {
    let mut numbers = numbers.iter();
    for byte in template.bytes() {
        match (byte == b'$').then(|| numbers.next()).flatten() {
            Some(&number) => precision.push(&mut text.bytes, number),
            None => text.bytes.push(byte),
        }
    }
}

fn escape(text: &mut Text, content: &str) {
    for character in content.chars() {
        let mut buffer = [0; 4];
        let safe = match character {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            '"' => "&quot;",
            '\'' => "&#39;",
            // XML has no way to write these, even escaped.
            '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}' => "\u{fffd}",
            other => other.encode_utf8(&mut buffer),
        };
        text.bytes.extend_from_slice(safe.as_bytes());
    }
}

/// Finds the box of the path that it is sent.
struct BoundsSink {
    bounds: Bounds,
    pen: Vector,
}

impl PathSink for BoundsSink {
    fn move_to(&mut self, to: [f64; 2]) {
        self.pen = Vector::of(&to);
        self.bounds = self.bounds.union(&Bounds::around(self.pen));
    }

    fn line_to(&mut self, to: [f64; 2]) {
        self.move_to(to);
    }

    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]) {
        let cubic = Cubic([self.pen, Vector::of(&q), Vector::of(&r), Vector::of(&to)]);
        (self.bounds, self.pen) = (self.bounds.union(&cubic.bounds()), cubic.0[3]);
    }

    fn close(&mut self) {}
}
