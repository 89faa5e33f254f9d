//! Points from and to the other types that programs keep them in. `libraries` has those of other crates.
//!
//! The functions themselves take plain arrays. Were they generic, a call with `&[]` or with an inferred point would
//! no longer compile.

#[cfg(any(feature = "spline", feature = "glam", feature = "mint"))]
mod libraries;

/// A type that stands for a point of `D` coordinates. Implement it for your own, and [`to_points`] takes those too.
pub trait IntoPoint<const D: usize> {
    /// The point's coordinates.
    fn into_point(self) -> [f64; D];
}

/// Gathers tuples, arrays of `f32` or of small integers, or the points of kurbo, glam or mint into the form that the
/// functions take.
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

/// A type that can hold a point of `D` coordinates. Implement it for your own, and [`from_points`] gives those too.
pub trait FromPoint<const D: usize> {
    /// The point with these coordinates. A type of `f32` rounds them.
    fn from_point(coordinates: [f64; D]) -> Self;
}

/// Turns the points that the functions give into arrays of `f32`, tuples, or the points of kurbo, glam or mint.
///
/// ```
/// use throughline::{Options, Spline, from_points};
///
/// let line = Spline::new(&[[0.0, 0.0], [6.0, 3.0]], &Options::default())?;
/// let vertices: Vec<[f32; 2]> = from_points(&line.sample(3)?);
/// assert_eq!(vertices[1], [3.0, 1.5]);
/// # Ok::<(), throughline::Error>(())
/// ```
pub fn from_points<P: FromPoint<D>, const D: usize>(points: &[[f64; D]]) -> Vec<P> {
    points.iter().copied().map(P::from_point).collect()
}

impl<const D: usize> FromPoint<D> for [f32; D] {
    fn from_point(coordinates: [f64; D]) -> Self {
        coordinates.map(|value| value as f32)
    }
}

impl FromPoint<2> for (f64, f64) {
    fn from_point(coordinates: [f64; 2]) -> Self {
        coordinates.into()
    }
}

impl FromPoint<3> for (f64, f64, f64) {
    fn from_point(coordinates: [f64; 3]) -> Self {
        coordinates.into()
    }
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

impl<P: IntoPoint<D> + Copy, const D: usize> IntoPoint<D> for &P {
    fn into_point(self) -> [f64; D] {
        (*self).into_point()
    }
}
