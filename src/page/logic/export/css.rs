//! The drawing as a CSS `shape()`, in percentages of its frame, so that it fits a box of any size.

use crate::page::logic::picture::Picture;
use crate::path::number::Precision;
use kurbo::{BezPath, PathEl, Point, Shape};

/// The outlines of the filled shapes, or of all if none is filled.
///
/// CSS has one fill rule for them all. So each is turned to run clockwise and each hole the other way, and shapes that
/// overlap then add up.
fn outlines(picture: &Picture) -> Vec<BezPath> {
    let (drawing, curves) = (picture.drawing, &picture.drawing.curves);
    let has_fill = curves.iter().any(|curve| curve.style.fill.is_some());
    let closed = |index: usize| {
        let mut area = picture.area(index);
        if area.elements().last().is_some_and(|last| *last != PathEl::ClosePath) {
            area.close_path();
        }
        area
    };
    let starts = (0..curves.len()).filter(|&index| !curves[index].is_joined);
    let mut outlines = Vec::new();
    for start in starts.filter(|&index| curves[index].style.fill.is_some() == has_fill) {
        let shape = drawing.shape_of(start);
        let paths: Vec<BezPath> = shape.clone().map(closed).collect();
        let is_backwards = paths.iter().map(Shape::area).sum::<f64>() < 0.0;
        for (index, path) in shape.clone().zip(paths) {
            let around = shape
                .clone()
                .filter(|&other| other != index && curves[other].curve.surrounds(&curves[index].curve));
            let turns = if curves[start].style.even_odd {
                (path.area() < 0.0) == (around.count() % 2 == 0)
            } else {
                is_backwards
            };
            outlines.push(if turns { path.reverse_subpaths() } else { path });
        }
    }
    outlines
}

pub(crate) fn clip_path(picture: &Picture) -> Option<String> {
    let frame = picture.frame();
    let percent = |share: f64| Precision::PIXELS.spell(if share.is_finite() { 100.0 * share } else { 0.0 });
    let place = |at: Point| {
        format!(
            "{}% {}%",
            percent((at.x - frame.x0) / frame.width()),
            percent((at.y - frame.y0) / frame.height())
        )
    };
    let command = |(index, step): (usize, PathEl)| match step {
        PathEl::MoveTo(to) if index == 0 => format!("from {}", place(to)),
        PathEl::MoveTo(to) => format!("move to {}", place(to)),
        PathEl::LineTo(to) | PathEl::QuadTo(_, to) => format!("line to {}", place(to)),
        PathEl::CurveTo(q, r, to) => format!("curve to {} with {} / {}", place(to), place(q), place(r)),
        PathEl::ClosePath => "close".into(),
    };
    let commands: Vec<String> = outlines(picture).into_iter().flatten().enumerate().map(command).collect();
    (!commands.is_empty()).then(|| format!("clip-path: shape(\n  {}\n);\n", commands.join(",\n  ")))
}
