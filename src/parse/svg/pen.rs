//! Follows the commands of path data, and makes an outline of each subpath.
//!
//! svgtypes can simplify commands too, but it cuts an arc into as many pieces as a fixed tolerance takes, which for a
//! huge radius has no bound.

use super::{Outline, arc};
use kurbo::{Point, SvgArc, Vec2};
use svgtypes::PathSegment;

#[derive(Default)]
pub(super) struct Pen {
    pub outlines: Vec<Outline>,
    /// How many knots they have in all.
    pub knots: usize,
    at: Point,
    start: Point,
    /// The last control point of the segment before, if that was a cubic. `S` mirrors it.
    cubic_control: Option<Point>,
    /// The same for a quadratic, which `T` mirrors.
    quadratic_control: Option<Point>,
}

impl Pen {
    pub fn follow(&mut self, segment: PathSegment) {
        let at = self.at;
        let origin = if segment.is_abs() { Point::ZERO } else { at };
        let point = |x, y| origin + Vec2::new(x, y);
        let mirrored = |control: Option<Point>| control.map_or(at, |control| at + (at - control));
        let (cubic, quadratic) =
            (mirrored(self.cubic_control.take()), mirrored(self.quadratic_control.take()));
        match segment {
            PathSegment::MoveTo { x, y, .. } => self.move_to(point(x, y)),
            PathSegment::LineTo { x, y, .. } => self.line_to(point(x, y)),
            PathSegment::HorizontalLineTo { x, .. } => self.line_to(Point::new(origin.x + x, at.y)),
            PathSegment::VerticalLineTo { y, .. } => self.line_to(Point::new(at.x, origin.y + y)),
            PathSegment::CurveTo { x1, y1, x2, y2, x, y, .. } => {
                self.cubic_to(point(x1, y1), point(x2, y2), point(x, y))
            }
            PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                self.cubic_to(cubic, point(x2, y2), point(x, y))
            }
            PathSegment::Quadratic { x1, y1, x, y, .. } => self.quadratic_to(point(x1, y1), point(x, y)),
            PathSegment::SmoothQuadratic { x, y, .. } => self.quadratic_to(quadratic, point(x, y)),
            PathSegment::EllipticalArc { rx, ry, x_axis_rotation, large_arc, sweep, x, y, .. } => {
                let (radii, x_rotation) = (Vec2::new(rx, ry), x_axis_rotation.to_radians());
                self.arc(SvgArc { from: at, to: point(x, y), radii, x_rotation, large_arc, sweep });
            }
            PathSegment::ClosePath { .. } => self.close(),
        }
    }

    pub fn move_to(&mut self, to: Point) {
        let mut outline = Outline::default();
        outline.line_to(to);
        self.outlines.push(outline);
        (self.at, self.start, self.knots) = (to, to, self.knots + 1);
    }

    /// The outline that a segment ending at `to` goes on. Drawing on after `Z` starts another.
    fn advance(&mut self, to: Point) -> &mut Outline {
        if self.outlines.last().is_none_or(|outline| outline.is_closed) {
            self.move_to(self.at);
        }
        (self.at, self.knots) = (to, self.knots + 1);
        let last = self.outlines.len() - 1;
        &mut self.outlines[last]
    }

    pub fn line_to(&mut self, to: Point) {
        self.advance(to).line_to(to);
    }

    fn cubic_to(&mut self, first: Point, second: Point, to: Point) {
        self.advance(to).curve_to([first, second], to);
        self.cubic_control = Some(second);
    }

    fn quadratic_to(&mut self, control: Point, to: Point) {
        let controls = [self.at, to].map(|end| end + (control - end) * 2.0 / 3.0);
        self.advance(to).curve_to(controls, to);
        self.quadratic_control = Some(control);
    }

    /// Draws a quarter of an ellipse whose axes are level, turning clockwise on the screen.
    pub fn quarter_to(&mut self, to: Point) {
        let radii = Vec2::new((to.x - self.at.x).abs(), (to.y - self.at.y).abs());
        self.arc(SvgArc { from: self.at, to, radii, x_rotation: 0.0, large_arc: false, sweep: true });
    }

    fn arc(&mut self, arc: SvgArc) {
        if arc.from == arc.to {
            return;
        }
        let pieces = arc::to_cubics(&arc);
        if pieces.is_empty() {
            self.line_to(arc.to);
        }
        for [first, second, end] in pieces {
            self.advance(end).curve_to([first, second], end);
        }
    }

    pub fn close(&mut self) {
        self.outlines.last_mut().filter(|outline| !outline.is_closed).into_iter().for_each(Outline::close);
        self.at = self.start;
    }
}
