//! Points from the other types that programs keep them in.
//!
//! The functions themselves take plain arrays. Were they generic, a call with `&[]` or with an inferred point would
//! no longer compile.

/// A type that stands for a point of `D` coordinates. Implement it for your own, and [`to_points`] takes those too.
pub trait IntoPoint<const D: usize> {
    /// The point's coordinates.
    fn into_point(self) -> [f64; D];
}

/// Gathers tuples, arrays of `f32` or of small integers, or kurbo's points into the form that the functions take.
///
/// ```
/// use throughline::to_points;
///
/// assert_eq!(to_points([(0, 0.5), (3, 3.0)]), [[0.0, 0.5], [3.0, 3.0]]);
/// assert_eq!(to_points(&vec![[1f32, 2.0, 3.0]]), [[1.0, 2.0, 3.0]]);
/// ```
pub fn to_points<const D: usize>(points: impl IntoIterator<Item: IntoPoint<D>>) -> Vec<[f64; D]> {
    points.into_iter().map(IntoPoint::into_point).collect()
}

impl<T: Into<f64>, const D: usize> IntoPoint<D> for [T; D] {
    fn into_point(self) -> [f64; D] {
        self.map(Into::into)
    }
}

impl<X: Into<f64>, Y: Into<f64>> IntoPoint<2> for (X, Y) {
    fn into_point(self) -> [f64; 2] {
        [self.0.into(), self.1.into()]
    }
}

impl<X: Into<f64>, Y: Into<f64>, Z: Into<f64>> IntoPoint<3> for (X, Y, Z) {
    fn into_point(self) -> [f64; 3] {
        [self.0.into(), self.1.into(), self.2.into()]
    }
}

#[cfg(feature = "spline")]
impl IntoPoint<2> for kurbo::Point {
    fn into_point(self) -> [f64; 2] {
        [self.x, self.y]
    }
}

impl<P: IntoPoint<D> + Copy, const D: usize> IntoPoint<D> for &P {
    fn into_point(self) -> [f64; D] {
        (*self).into_point()
    }
}
