//! The defaults for a file's points: their layout, the way to follow them, and how closely.

use super::coordinates::{AxisKind, Coordinates, Layout};
use super::patterns::{FEW, is_noisy, is_scatter, is_series};
use super::pins::times;
use super::source::{Source, TOLERANCES, USUAL_TOLERANCE, Way};
use crate::editor::MAX_KNOTS;
use kurbo::Rect;

/// An outline of up to this many points is easy to edit as it is.
const PLAIN_OUTLINE: usize = 64;
/// A smooth series of up to this many points is drawn through them all.
const PLAIN_SERIES: usize = 400;

/// Whether both sides look like pixels: tens to thousands of them, not far from the origin.
fn is_screen_sized(bounds: Rect) -> bool {
    let size = bounds.size();
    let is_near = |low: f64, side: f64| low.abs() <= 500.0_f64.max(side);
    (100.0..=5000.0).contains(&size.max_side())
        && size.min_side() >= size.max_side() / 12.0
        && is_near(bounds.x0, size.width)
        && is_near(bounds.y0, size.height)
}

/// The layout for points from a table, which says nothing of it but the names of its columns.
pub(crate) fn table_layout(points: &[[f64; 2]], bounds: Rect, coordinates: &Coordinates) -> Layout {
    let is_unnamed =
        coordinates.titles.iter().all(|title| matches!(title.as_str(), "" | "x" | "y" | "X" | "Y"));
    let (size, is_series) = (bounds.size(), is_series(points));
    if coordinates.kinds != [AxisKind::Number; 2] || is_scatter(points, bounds) || is_series {
        Layout::Chart
    } else if is_unnamed && is_screen_sized(bounds) {
        Layout::Drawing
    } else if size.max_side() < 5.0 * size.min_side() {
        Layout::Plane
    } else {
        Layout::Chart
    }
}

/// A map or an outline has no trend, since that would average the sides of a shape.
pub(crate) fn can_have_trend(source: &Source, layout: Layout) -> bool {
    layout != Layout::Map && !source.options.closed && (layout == Layout::Chart || !source.is_winding())
}

/// The way that suits a source, and a sentence that tells the visitor why.
pub(crate) fn way(source: &Source, layout: Layout) -> (Way, &'static str) {
    let (points, bounds) = (&source.points[..], source.bounds);
    let is_series = layout == Layout::Chart && is_series(points);
    let is_outline = layout == Layout::Drawing || source.options.closed;
    let has_trend = || can_have_trend(source, layout) && source.smoother().is_ok();
    if !source.options.at.is_empty() && points.len() <= MAX_KNOTS {
        (Way::Every, "The path keeps its own Béziers, as pinned handles.")
    } else if is_series && points.len() > FEW && is_noisy(points, bounds) && has_trend() {
        (Way::Trend, "They are noisy, so this is their trend.")
    } else if !is_series && !is_outline && is_scatter(points, bounds) && has_trend() {
        (Way::Trend, "They are scattered, so this is their trend.")
    } else if points.len() > if is_series { PLAIN_SERIES } else { PLAIN_OUTLINE } {
        (Way::Simplified, "They are many, so the line is simplified.")
    } else {
        (Way::Every, "The curve goes through every point.")
    }
}

/// The tolerance to begin with. A long series is given room for its noise, or every wiggle would take a knot.
pub(crate) fn tolerance(source: &Source, coordinates: &Coordinates) -> f64 {
    let (points, bounds) = (&source.points[..], source.bounds);
    if coordinates.layout != Layout::Chart || points.len() <= PLAIN_SERIES || !is_series(points) {
        return USUAL_TOLERANCE;
    }
    let off_line = |three: &[[f64; 2]]| (three[1][1] - (three[0][1] + three[2][1]) / 2.0).abs();
    let noise = points.windows(3).map(off_line).sum::<f64>() / points.len() as f64;
    let weights = coordinates.weights(bounds);
    let [width, height] = times([bounds.width(), bounds.height()], weights);
    (2.5 * noise * weights[1] / width.hypot(height)).clamp(USUAL_TOLERANCE, TOLERANCES[0])
}
