//! The one description of the picture, from which both the screen and every export are drawn.
//!
//! It is made of each `node` of an SVG. From the back they are the background, the axes, the source points as `dots`,
//! the `shapes`, and the title and names, which with the axes are in `text`. `picking` finds the curve under a pointer.

pub(crate) mod dots;
pub(crate) mod node;
mod picking;
mod shapes;
pub(crate) mod text;

pub(crate) use shapes::LONG_CURVE;

use super::coordinates::Layout;
use super::drawing::style::{Color, FillTo};
use super::drawing::{Drawing, Solved, union, unit};
use crate::editor::{Model, Viewport, round_to};
use crate::path::number::Precision;
use kurbo::{Point, Rect};
use node::SvgNode;
use std::cell::OnceCell;

/// A fitted frame with a background leaves this share of its size clear all round.
const BACKGROUND_MARGIN: f64 = 0.05;
/// A fitted frame reaches this share of its height beyond a curve that is filled to its edge.
const FILL_DEPTH: f64 = 0.25;

pub(crate) struct Picture<'a> {
    pub drawing: &'a Drawing,
    model: &'a Model,
    /// The selected curve, as the editor has it now.
    active: &'a Solved,
    /// From the plane to the picture. A plain drawing is exported in its own units, and then has none.
    view: Option<Viewport>,
    precision: Precision,
    frame: OnceCell<Rect>,
    is_on_screen: bool,
}

impl<'a> Picture<'a> {
    /// The picture in the editor's view, where the selected curve is `active`.
    pub fn on_screen(drawing: &'a Drawing, model: &'a Model, active: &'a Solved) -> Self {
        let (view, precision) = (Some(model.picture_view()), Precision::PIXELS);
        Self { drawing, model, active, view, precision, frame: OnceCell::new(), is_on_screen: true }
    }

    /// A plain drawing in its own units, and any other as the editor's view shows it.
    pub fn for_export(drawing: &'a Drawing, model: &'a Model) -> Self {
        let picture =
            Self { is_on_screen: false, ..Self::on_screen(drawing, model, &drawing.active().curve) };
        if !drawing.is_plain() {
            return picture;
        }
        let precision =
            Precision::new(digits_for(picture.plain_frame().size().max_side())).unwrap_or(Precision::EXACT);
        Self { view: None, precision, ..picture }
    }

    /// The export of another drawing in the same view.
    pub fn of(&self, drawing: &'a Drawing) -> Self {
        Self::for_export(drawing, self.model)
    }

    fn curve(&self, index: usize) -> &'a Solved {
        if index == self.drawing.selected { self.active } else { &self.drawing.curves[index].curve }
    }

    fn place(&self, at: Point) -> Point {
        self.view.map_or(at, |view| view.to_screen(at))
    }

    fn place_box(&self, area: Rect) -> Rect {
        self.view.map_or(area, |view| view.rect_to_screen(area))
    }

    pub fn spell(&self, value: f64) -> String {
        self.precision.spell(value)
    }

    /// A width of line, in the picture's units.
    pub fn line_width(&self, width: f64) -> f64 {
        self.view
            .filter(|_| self.drawing.coordinates.layout == Layout::Drawing)
            .map_or(width, |view| width / view.pixel(0))
    }

    /// The edges of the picture.
    pub fn frame(&self) -> Rect {
        *self.frame.get_or_init(|| match self.drawing.is_plain() {
            true => self.place_box(self.plain_frame()),
            false => self.model.picture_view().frame(),
        })
    }

    /// The part of the picture in which curves are drawn.
    pub fn plot(&self) -> Rect {
        match self.drawing.is_plain() {
            true => self.frame(),
            false => self.model.plot().scale_from_origin(1.0 / self.model.magnification()),
        }
    }

    /// A plain drawing's frame, in its units. A fitted one holds all the ink, and has round numbers.
    pub fn plain_frame(&self) -> Rect {
        let drawing = self.drawing;
        if let Some(frame) = drawing.frame {
            return frame;
        }
        let inked = drawing.curves.iter().enumerate().filter_map(|(index, styled)| {
            let (bounds, reach) = (self.curve(index).bounds()?, shapes::reach(drawing, styled));
            let depth = (FILL_DEPTH * bounds.height()).max(bounds.width() / 50.0).max(reach);
            Some(match styled.filled_edge() {
                Some(FillTo::Top) => Rect { y0: bounds.y0 - depth, y1: bounds.y1 + reach, ..bounds },
                Some(_) => Rect { y0: bounds.y0 - reach, y1: bounds.y1 + depth, ..bounds },
                None => bounds.inflate(reach, reach),
            })
        });
        let sources = drawing.shown_sources().map(|(_, following)| following.source.bounds);
        let sources = sources.map(|bounds| bounds.inset(bounds.size().max_side() / 200.0));
        let mut frame = union(inked.chain(sources)).unwrap_or_default();
        let size = frame.size().max_side();
        if drawing.background.is_some() && !self.has_edge_fill() {
            frame = frame.inset(BACKGROUND_MARGIN * size);
        }
        // The grain is 1 for anything from 16 to 1,600 across.
        let grain = if size > 0.0 {
            10f64.powf((size / 16.0).log10().floor().min((size / 160.0).log10().floor().max(0.0)))
        } else {
            1.0
        };
        let outwards =
            |value: f64, sign: f64| round_to(sign * (sign * value / grain - 1e-9).ceil() * grain, grain);
        let (x0, y0) = (outwards(frame.x0, -1.0), outwards(frame.y0, -1.0));
        let rounded = Rect::new(
            x0,
            y0,
            outwards(frame.x1, 1.0).max(x0 + grain),
            outwards(frame.y1, 1.0).max(y0 + grain),
        );
        if rounded.is_finite() { rounded } else { frame }
    }

    pub fn has_edge_fill(&self) -> bool {
        self.drawing.curves.iter().any(|curve| curve.filled_edge().is_some())
    }

    /// Sets a node's `x`, `y`, `width` and `height`.
    fn boxed(&self, node: SvgNode, area: Rect) -> SvgNode {
        let sides = [("x", area.x0), ("y", area.y0), ("width", area.width()), ("height", area.height())];
        sides.into_iter().fold(node, |node, (name, value)| node.set(name, self.spell(value)))
    }

    pub fn view_box(&self, area: Rect) -> String {
        [area.x0, area.y0, area.width(), area.height()].map(|value| self.spell(value)).join(" ")
    }

    /// The background and the axes.
    pub fn back(&self) -> Vec<SvgNode> {
        let background =
            |color: Color| self.boxed(SvgNode::new("rect"), self.frame()).set("fill", color.hex());
        self.drawing.background.map(background).into_iter().chain(self.axes()).collect()
    }

    /// Cuts off what lies outside the axes. An export does without the wrapping if nothing does.
    pub fn clipped(&self, nodes: Vec<SvgNode>) -> Vec<SvgNode> {
        let is_cut =
            || self.drawing.bounds().is_some_and(|all| !self.plot().contains_rect(self.place_box(all)));
        if !self.drawing.shown.axes || nodes.is_empty() || !(self.is_on_screen || is_cut()) {
            return nodes;
        }
        let plot = self.plot();
        vec![self.boxed(SvgNode::new("svg"), plot).set("viewBox", self.view_box(plot)).with_children(nodes)]
    }

    /// The whole picture, from the back.
    pub fn nodes(&self) -> Vec<SvgNode> {
        let shapes = self.clipped(self.shapes(0..self.drawing.curves.len(), true));
        [self.back(), self.dots(), shapes, self.captions()].concat()
    }
}

/// Three decimals, unless something of this size is so small that they would show.
pub(crate) fn digits_for(size: f64) -> Option<u8> {
    (unit(size) >= 0.01).then_some(3)
}
