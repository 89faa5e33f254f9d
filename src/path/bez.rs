//! The curve as a kurbo path.

use super::{Gaps, PathSink, trace_path};
use crate::geometry::plane::point;
use crate::{Error, Options};
use kurbo::BezPath;

/// The curve through `points`, for kurbo and the libraries built on it.
///
/// # Errors
///
/// Those of [`trace_path`].
pub fn bez_path(points: &[[f64; 2]], options: &Options, gaps: Gaps) -> Result<BezPath, Error> {
    let mut path = BezPath::new();
    trace_path(&mut path, points, options, gaps)?;
    Ok(path)
}

impl PathSink for BezPath {
    fn move_to(&mut self, to: [f64; 2]) {
        BezPath::move_to(self, point(to));
    }

    fn line_to(&mut self, to: [f64; 2]) {
        BezPath::line_to(self, point(to));
    }

    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]) {
        BezPath::curve_to(self, point(q), point(r), point(to));
    }

    fn close(&mut self) {
        self.close_path();
    }
}
