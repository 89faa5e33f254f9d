//! An SVG picture as a drawing: every shape, with its holes and its colours.

use super::reading::through_every_point;
use crate::Method;
use crate::geometry::plane::bounds_of;
use crate::page::logic::context::Context;
use crate::page::logic::coordinates::{Layout, shortened};
use crate::page::logic::drawing::style::{Color, MAX_SIZE, PALETTE, Style};
use crate::page::logic::drawing::{Drawing, MAX_CURVES, StyledCurve, is_sound_frame};
use crate::page::logic::phrases::{counted, listing};
use crate::page::logic::source::{Following, Source, Way};
use crate::page::logic::storage::Worth;
use crate::parse::{Artwork, PaintedShape, Reading};
use kurbo::Rect;

/// Gives nothing for a picture with no shapes, or with only a line of straight steps. Those are points to draw through.
pub(super) fn import(Artwork { mut shapes, frame, left_out }: Artwork, name: &str) -> Option<Context> {
    shapes.retain(|shape| !shape.outlines.is_empty());
    // Icons often have an unpainted square as their frame. If nothing is painted, a style sheet elsewhere does that.
    let is_painted = |shape: &PaintedShape| shape.fill.is_some() || shape.stroke.is_some();
    let has_paint = shapes.iter().any(is_painted);
    shapes.retain(|shape| is_painted(shape) == has_paint);
    let outlines: Vec<&Reading> = shapes.iter().flat_map(|shape| &shape.outlines).collect();
    if matches!(outlines[..], [] | [Reading { handles: None, is_closed: false, .. }]) {
        return None;
    }
    let count = outlines.len();
    let curves = shapes.into_iter().flat_map(|shape| curves_of(shape, has_paint)).take(MAX_CURVES);
    let mut drawing = Drawing {
        title: shortened(name),
        frame: frame.filter(|&frame| is_sound_frame(frame)),
        ..Drawing::of(curves)
    };
    if !has_paint {
        drawing.reset_widths();
    }
    drawing.selected = drawing.curves.len() - 1;
    let beyond =
        (count > MAX_CURVES).then(|| format!("all but the first {}", counted(MAX_CURVES, "outline")));
    let left_out = listing("Left out", left_out.into_iter().map(String::from).chain(beyond));
    let summary = format!("Read {}.{left_out}", counted(count, "outline"));
    Some(Context { summary, ..Context::new(drawing, Worth::Import) })
}

fn curves_of(mut shape: PaintedShape, has_paint: bool) -> Vec<StyledCurve> {
    let width = if shape.stroke.is_some() && shape.stroke_width <= MAX_SIZE {
        shape.stroke_width.max(0.0)
    } else {
        0.0
    };
    let painted = Style {
        line: shape.stroke.or(shape.fill).map_or(PALETTE[0], Color),
        width,
        fill: shape.fill.map(Color),
        sharp: shape.is_sharp && width > 0.0,
        even_odd: shape.is_even_odd,
        ..Style::default()
    };
    let style = if has_paint { painted } else { Style::default() };
    shape.outlines.truncate(MAX_CURVES);
    let boxes: Vec<Rect> = shape.outlines.iter().map(|outline| bounds_of(&outline.points)).collect();
    let groups = if style.fill.is_some() { overlapping(&boxes) } else { (0..boxes.len()).collect() };
    let mut outlines: Vec<(usize, Reading)> = groups.into_iter().zip(shape.outlines).collect();
    outlines.sort_by_key(|(group, _)| *group);
    let mut last_group = None;
    let styled = |(group, outline): (usize, Reading)| {
        let is_straight = outline.handles.is_none();
        let mut curve = through_every_point(outline, Layout::Drawing, Method::NATURAL);
        if is_straight {
            curve.options.smoothness = 0.0;
        }
        let following = Some(Following::new(Source::new(curve.clone()), Way::Every));
        StyledCurve {
            following,
            is_joined: last_group.replace(group) == Some(group),
            ..StyledCurve::new(curve, style)
        }
    };
    outlines.into_iter().map(styled).collect()
}

/// For each box, the first that it is linked to by overlaps. Outlines that are not linked cannot be holes in one another,
/// so each letter of a word becomes a shape of its own.
fn overlapping(boxes: &[Rect]) -> Vec<usize> {
    let mut groups = vec![usize::MAX; boxes.len()];
    for first in 0..boxes.len() {
        let mut waiting = Vec::from_iter((groups[first] == usize::MAX).then_some(first));
        while let Some(index) = waiting.pop() {
            groups[index] = first;
            for other in first + 1..boxes.len() {
                if groups[other] == usize::MAX && boxes[index].overlaps(boxes[other]) {
                    groups[other] = first;
                    waiting.push(other);
                }
            }
        }
    }
    groups
}
