//! Between the arrays that the library's functions take and kurbo's types, which serve all work in the plane.

#[cfg(feature = "spline")]
use kurbo::Point;

#[cfg(feature = "spline")]
pub(crate) fn point([x, y]: [f64; 2]) -> Point {
    Point { x, y }
}

#[cfg(feature = "spline")]
pub(crate) fn pair(Point { x, y }: Point) -> [f64; 2] {
    [x, y]
}

/// The smallest box that holds the points. Without any it is inside out, and so adds nothing to a union.
#[cfg(any(feature = "fit", feature = "editor"))]
pub(crate) fn bounds_of(points: &[[f64; 2]]) -> kurbo::Rect {
    use crate::maths::{larger, smaller};
    use kurbo::Rect;

    let nowhere = Rect::new(f64::INFINITY, f64::INFINITY, f64::NEG_INFINITY, f64::NEG_INFINITY);
    points.iter().fold(nowhere, |Rect { x0, y0, x1, y1 }, &[x, y]| {
        Rect::new(smaller(x, x0), smaller(y, y0), larger(x, x1), larger(y, y1))
    })
}

/// What kurbo's `normalize` would be, if it gave no NaN.
#[cfg(feature = "fit")]
pub(crate) trait Unit {
    /// The unit vector in this direction, or along x if this one is too short to have a direction.
    fn unit(self) -> Self;
}

#[cfg(feature = "fit")]
impl Unit for kurbo::Vec2 {
    fn unit(self) -> Self {
        let length = self.length();
        if length > 1e-100 { self * (1.0 / length) } else { Self::new(1.0, 0.0) }
    }
}
