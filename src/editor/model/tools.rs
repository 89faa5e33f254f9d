//! The page's other ways to make a curve: a pencil, and clicking points in.

use super::{Curve, MAX_KNOTS, Model, Target};
use crate::PathSink;
use crate::geometry::plane::{bounds_of, pair, point};
use crate::path::number::Precision;
use crate::path::text::Text;
use kurbo::{Point, Vec2};

/// A stroke gains a point once the pointer has moved this many pixels.
const MIN_STEP: f64 = 0.75;
/// A stroke that spans fewer pixels than this is a slip of the hand.
const MIN_STROKE: f64 = 8.0;
/// A stroke's ends meet if they are within this share of its diagonal, and within this many pixels.
const CLOSING_SHARE: f64 = 0.15;
const MAX_CLOSING_GAP: f64 = 32.0;
/// While points are clicked in, a press further than this many pixels from a knot is for a new one.
const POINT_REACH: f64 = 12.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Tool {
    #[default]
    Select,
    Pencil,
    /// Each tap adds a knot at the end.
    Points,
}

/// What the pencil drew, in the view's pixels.
#[derive(Debug, PartialEq)]
pub(crate) struct Stroke {
    pub pixels: Vec<[f64; 2]>,
    /// Whether it ended where it began. Whatever ran on past the start has been cut off.
    pub is_closed: bool,
}

/// A stroke that is still being drawn.
pub(super) struct Sketch {
    pointer: i32,
    pixels: Vec<[f64; 2]>,
}

impl Stroke {
    fn new(mut pixels: Vec<[f64; 2]>) -> Option<Self> {
        let diagonal = bounds_of(&pixels).size().to_vec2().hypot();
        if diagonal < MIN_STROKE {
            return None;
        }
        let closing = closing_point(&pixels, (CLOSING_SHARE * diagonal).min(MAX_CLOSING_GAP));
        pixels.truncate(closing.map_or(usize::MAX, |index| index + 1));
        Some(Self { pixels, is_closed: closing.is_some() })
    }
}

/// The last point to keep of a stroke that comes back to within `gap` of its start, and either stops there or runs
/// on along its own beginning.
fn closing_point(pixels: &[[f64; 2]], gap: f64) -> Option<usize> {
    let distance = |a: usize, b: usize| point(pixels[a]).distance(point(pixels[b]));
    let mut lengths = vec![0.0];
    (1..pixels.len()).for_each(|i| lengths.push(lengths[i - 1] + distance(i - 1, i)));
    let last = pixels.len() - 1;
    let index_at = |share: f64| lengths.partition_point(|&length| length < share * lengths[last]);
    let ends_on_beginning = (0..index_at(0.25)).any(|i| distance(i, last) <= gap);
    let nearest = (index_at(0.75)..=last).min_by(|&a, &b| distance(0, a).total_cmp(&distance(0, b)))?;
    if !ends_on_beginning || distance(0, nearest) > gap || nearest < 3 {
        return None;
    }
    // Stopping a little short lets the closing line carry on the way the stroke was going, with no sideways jog.
    let room = 3.0 * distance(0, nearest).min(gap / 2.0);
    (index_at(0.75)..=nearest).rev().find(|&i| distance(0, i) >= room).or(Some(nearest))
}

impl Model {
    pub fn tool(&self) -> Tool {
        self.tool
    }

    /// The view holds still for the pencil and for points, so that what is drawn stays where it was put.
    pub fn set_tool(&mut self, tool: Tool) {
        if tool != self.tool {
            self.release_all();
            self.abandon_stroke();
            self.select(None);
            (self.tool, self.hovered) = (tool, None);
            self.is_view_held |= tool != Tool::Select;
        }
    }

    pub fn is_sketching(&self) -> bool {
        self.sketch.is_some()
    }

    pub fn is_sketching_with(&self, pointer: i32) -> bool {
        self.sketch.as_ref().is_some_and(|sketch| sketch.pointer == pointer)
    }

    pub fn begin_stroke(&mut self, pointer: i32, at: Point) {
        self.sketch = Some(Sketch { pointer, pixels: vec![pair(at)] });
        self.is_view_held = true;
    }

    /// A pointer that leaves the view draws along its edge.
    pub fn extend_stroke(&mut self, to: Point) {
        let plot = self.plot();
        let to = Point::new(to.x.max(plot.x0).min(plot.x1), to.y.max(plot.y0).min(plot.y1));
        if let Some(Sketch { pixels, .. }) = &mut self.sketch
            && pixels.last().is_none_or(|&last| point(last).distance(to) >= MIN_STEP)
        {
            pixels.push(pair(to));
        }
    }

    /// Gives nothing for a stroke that is too small to be meant.
    pub fn finish_stroke(&mut self) -> Option<Stroke> {
        Stroke::new(self.sketch.take()?.pixels)
    }

    pub fn abandon_stroke(&mut self) {
        self.sketch = None;
    }

    /// Path data for the stroke so far.
    pub fn sketch_path(&self) -> Option<String> {
        let (pixels, mut path) = (&self.sketch.as_ref()?.pixels, Text::new(Precision::PIXELS));
        path.move_to(pixels[0]);
        pixels.iter().for_each(|&to| path.line_to(to));
        Some(path.into_string())
    }

    /// Takes a drawing in the view's pixels, such as a simplified stroke, to the curve's plane.
    pub fn curve_from_screen(&self, mut curve: Curve) -> Curve {
        for knot in &mut curve.points {
            *knot = self.viewport.round_to_view(pair(self.viewport.to_plane(point(*knot))));
        }
        for (_, knot) in &mut curve.options.at {
            for pin in [&mut knot.handle_in, &mut knot.handle_out].into_iter().flatten() {
                // Pins keep more digits than knots do, so that two in line stay in line.
                let offset = pair(self.viewport.offset_to_plane(Vec2::new(pin[0], pin[1])).to_point());
                *pin = [0, 1].map(|k| super::round_to(offset[k], self.viewport.pixel(k) / 1000.0)).to_vec();
            }
        }
        curve
    }

    /// Whether a press at `at` may take hold of `target`, with the present tool.
    pub fn tool_takes(&self, target: Target, at: Point) -> bool {
        match self.tool {
            Tool::Select => true,
            Tool::Pencil => false,
            Tool::Points => {
                self.closes_loop(target)
                    || self.on_screen(target).is_some_and(|mark| mark.distance(at) <= POINT_REACH)
            }
        }
    }

    fn closes_loop(&self, target: Target) -> bool {
        let Curve { points, options } = &self.curve;
        target == Target::Knot(0) && points.len() > 2 && !options.closed && options.method.axis().is_none()
    }

    /// A tap while points are clicked in. It adds a knot, or on the first knot it closes the loop and ends the tool.
    pub fn tap_point(&mut self, at: Point, target: Option<Target>) {
        match target {
            Some(target) if self.closes_loop(target) => {
                let mut closed = self.curve.clone();
                closed.options.closed = true;
                if self.edit(closed).is_ok() {
                    self.set_tool(Tool::Select);
                }
            }
            None if self.curve.points.len() < MAX_KNOTS && self.plot().contains(at) => {
                let place = self.viewport.to_plane(at);
                self.is_view_held = true;
                self.insert(
                    self.curve.place_along_axis(pair(place)).unwrap_or(self.curve.points.len()),
                    place,
                );
            }
            _ => {}
        }
        self.commit();
    }
}
