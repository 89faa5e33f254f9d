//! Which curve a press is for.

use super::Picture;
use kurbo::{ParamCurveExtrema, ParamCurveNearest, Point, Shape};

/// A press within this many of the view's pixels of a line is on it.
const REACH: f64 = 10.0;

impl Picture<'_> {
    /// The curve whose line is closest to a place in the view, if that is within reach. Otherwise it is the frontmost
    /// one that has painted the place.
    pub fn curve_at(&self, at: Point) -> Option<usize> {
        let factor = self.model.magnification();
        let (at, curves) = ((at.to_vec2() / factor).to_point(), &self.drawing.curves);
        let distance = |index: usize| {
            let reach = REACH / factor + self.line_width(curves[index].style.width) / 2.0;
            self.curve(index).bounds().filter(|&bounds| self.place_box(bounds).inset(reach).contains(at))?;
            let line = self.line(index);
            let near = line
                .segments()
                .filter(|segment| ParamCurveExtrema::bounding_box(segment).inset(reach).contains(at));
            let distance =
                near.map(|segment| segment.nearest(at, 0.1).distance_sq.sqrt()).fold(f64::MAX, f64::min);
            // Where two lines lie on one another, the selected one keeps the press.
            (distance <= reach).then_some((index, distance - f64::from(index == self.drawing.selected)))
        };
        let closest = (0..curves.len()).rev().filter_map(distance).min_by(|a, b| a.1.total_cmp(&b.1));
        let winding = |index: usize| {
            let mut area = self.area(index);
            if !area.is_empty() {
                area.close_path();
            }
            area.winding(at)
        };
        let covers = |&index: &usize| {
            let total = || self.drawing.shape_of(index).map(winding).sum::<i32>();
            let style = curves[index].style;
            style.fill.is_some()
                && winding(index) != 0
                && if style.even_odd { total() % 2 != 0 } else { total() != 0 }
        };
        closest.map(|(index, _)| index).or_else(|| (0..curves.len()).rfind(covers))
    }
}
