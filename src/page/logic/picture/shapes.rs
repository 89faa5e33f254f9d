//! The curves of the picture: their fills, lines and dots.

use super::Picture;
use super::node::SvgNode;
use crate::PathSink;
use crate::editor::PathWriter;
use crate::geometry::plane::{pair, point};
use crate::page::logic::coordinates::Layout;
use crate::page::logic::drawing::style::{Color, FillTo, Style};
use crate::page::logic::drawing::{Drawing, StyledCurve};
use crate::path::number::Precision;
use crate::path::text::Text;
use kurbo::{BezPath, ParamCurve, PathEl, Point};
use std::ops::Range;

/// On screen, a line of more knots than this leaves out the segments that would not show.
pub(crate) const LONG_CURVE: usize = 2000;
/// The width of a dot over that of its line.
const DOT_SIZE: f64 = 2.75;

/// The width of a curve's dots, in the units of its line's. It is 0 if it has none.
fn dot_width(drawing: &Drawing, curve: &StyledCurve) -> f64 {
    match curve.style {
        Style { dots, .. } if !dots || curve.is_fitted() => 0.0,
        Style { width, .. } if width > 0.0 => DOT_SIZE * width,
        _ if drawing.coordinates.layout != Layout::Drawing => DOT_SIZE * Style::default().width,
        _ => curve.curve.bounds().map_or(0.0, |bounds| bounds.size().max_side() / 50.0),
    }
}

/// How far a curve's ink reaches beyond it. A pointed corner can reach twice the width, by SVG's mitre limit of 4.
pub(super) fn reach(drawing: &Drawing, curve: &StyledCurve) -> f64 {
    (curve.style.width * if curve.style.sharp { 2.0 } else { 0.5 }).max(dot_width(drawing, curve) / 2.0)
}

fn painted(node: SvgNode, [name, opacity]: [&'static str; 2], color: Color) -> SvgNode {
    node.set(name, color.hex()).set_if(
        color.opacity() < 1.0,
        opacity,
        Precision::PIXELS.spell(color.opacity()),
    )
}

impl Picture<'_> {
    /// A curve in the picture's units.
    pub fn line(&self, index: usize) -> BezPath {
        let place = |step| match step {
            PathEl::MoveTo(to) => PathEl::MoveTo(self.place(to)),
            PathEl::LineTo(to) => PathEl::LineTo(self.place(to)),
            PathEl::CurveTo(q, r, to) => PathEl::CurveTo(self.place(q), self.place(r), self.place(to)),
            other => other,
        };
        self.curve(index).path().iter().map(place).collect()
    }

    /// The outline of what a curve fills. In a plain drawing, a fill to an edge runs level from the curve's ends out to
    /// the sides of the frame, so that a divider leaves no gap there.
    pub fn area(&self, index: usize) -> BezPath {
        let mut path = self.line(index);
        let ends = path.segments().next().map(|first| first.start()).zip(path.current_position());
        let Some((edge, (first, last))) = self.drawing.curves[index].filled_edge().zip(ends) else {
            return path;
        };
        let plot = self.plot();
        let y = if edge == FillTo::Top { plot.y0 } else { plot.y1 };
        let [start, end] = match self.drawing.is_plain() && self.drawing.frame.is_some() {
            true if first.x <= last.x => [first.x.min(plot.x0), last.x.max(plot.x1)],
            true => [first.x.max(plot.x1), last.x.min(plot.x0)],
            false => [first.x, last.x],
        };
        for corner in [(end, last.y), (end, y), (start, y), (start, first.y)].map(Point::from) {
            if corner != first && corner != last {
                path.line_to(corner);
            }
        }
        path.close_path();
        path
    }

    pub fn path_data(&self, path: &BezPath) -> String {
        let mut text = Text::new(self.precision);
        path.iter().for_each(|step| match step {
            PathEl::MoveTo(to) => text.move_to(pair(to)),
            PathEl::LineTo(to) | PathEl::QuadTo(_, to) => text.line_to(pair(to)),
            PathEl::CurveTo(q, r, to) => text.curve_to(pair(q), pair(r), pair(to)),
            PathEl::ClosePath => text.close(),
        });
        text.into_string()
    }

    fn line_data(&self, index: usize) -> String {
        let is_long = self.is_on_screen && self.curve(index).points.len() > LONG_CURVE;
        let Some(view) = self.view.filter(|_| is_long) else { return self.path_data(&self.line(index)) };
        let mut pen = PathWriter::new(&view);
        self.curve(index)
            .path()
            .segments()
            .for_each(|segment| pen.draw(&view.cubic_to_screen(&segment.to_cubic())));
        pen.finish()
    }

    fn stroked(&self, node: SvgNode, color: Color, width: f64, is_sharp: bool) -> SvgNode {
        let width = self.line_width(width);
        painted(node, ["stroke", "stroke-opacity"], color)
            .set("stroke-width", if width < 0.1 { Precision::EXACT.spell(width) } else { self.spell(width) })
            .set_if(!is_sharp, "stroke-linecap", "round")
            .set_if(!is_sharp, "stroke-linejoin", "round")
    }

    /// The shapes that some curves make. `with_active_line` is false if the editor draws the selected curve's line.
    pub fn shapes(&self, curves: Range<usize>, with_active_line: bool) -> Vec<SvgNode> {
        let (mut nodes, mut start) = (Vec::new(), curves.start);
        while start < curves.end {
            let shape = self.drawing.shape_of(start);
            start = shape.end;
            self.add_shape(&mut nodes, shape, with_active_line);
        }
        nodes.retain(|node| node.attributes.iter().all(|(name, value)| *name != "d" || !value.is_empty()));
        nodes
    }

    fn add_shape(&self, nodes: &mut Vec<SvgNode>, shape: Range<usize>, with_active_line: bool) {
        let StyledCurve { name, style, .. } = &*self.drawing.curves[shape.start];
        let path =
            |data: String| SvgNode::new("path").set_if(!name.is_empty(), "data-name", name).set("d", data);
        let has_own_line = |index: &usize| with_active_line || *index != self.drawing.selected;
        let stroked = |node| self.stroked(node, style.line, style.width, style.sharp);
        let mut needs_line = style.width > 0.0;
        if let Some(color) = style.fill {
            let data = shape.clone().map(|index| self.path_data(&self.area(index))).collect();
            let node = painted(path(data), ["fill", "fill-opacity"], color).set_if(
                style.even_odd,
                "fill-rule",
                "evenodd",
            );
            // One path serves for both, unless the fill has more sides than the curve.
            let is_one = shape
                .clone()
                .all(|index| has_own_line(&index) && self.drawing.curves[index].filled_edge().is_none());
            nodes.push(if needs_line && is_one { stroked(node) } else { node });
            needs_line &= !is_one;
        }
        if needs_line {
            let data = shape.clone().filter(has_own_line).map(|index| self.line_data(index)).collect();
            nodes.push(stroked(path(data).set("fill", "none")));
        }
        for index in shape {
            let width = dot_width(self.drawing, &self.drawing.curves[index]);
            if width > 0.0 {
                let knots = self.curve(index).points.iter().map(|&knot| self.place(point(knot)));
                nodes.push(self.stroked(
                    SvgNode::new("path").set("d", self.dot_data(knots)),
                    style.color(),
                    width,
                    false,
                ));
            }
        }
    }

    /// Path data with a line of no length at each place. Round ends make dots of them.
    pub(super) fn dot_data(&self, places: impl Iterator<Item = Point>) -> String {
        let mut text = Text::new(self.precision);
        for at in places {
            text.move_to(pair(at));
            text.bytes.extend_from_slice(b"h0");
        }
        text.into_string()
    }
}
