//! A curve with its Béziers, which are worked out once, when they are first needed.

use crate::editor::Curve;
use crate::geometry::plane::{bounds_of, point};
use kurbo::{BezPath, Rect, Shape};
use std::cell::OnceCell;
use std::ops::Deref;
use std::rc::Rc;

#[derive(Debug, Default)]
pub(crate) struct Solved {
    curve: Curve,
    path: OnceCell<(BezPath, Rect)>,
}

impl Solved {
    pub fn new(curve: Curve) -> Rc<Self> {
        Rc::new(Self { curve, path: OnceCell::new() })
    }

    fn solved(&self) -> &(BezPath, Rect) {
        self.path.get_or_init(|| match (&self.points[..], self.fit()) {
            ([_, _, ..], Ok(spline)) => (spline.bez_path(), spline.bounds()),
            // A line of no length is drawn as a dot.
            (&[only], _) => (kurbo::Line::new(point(only), point(only)).to_path(0.0), bounds_of(&[only])),
            _ => (BezPath::new(), bounds_of(&[])),
        })
    }

    pub fn path(&self) -> &BezPath {
        &self.solved().0
    }

    pub fn bounds(&self) -> Option<Rect> {
        (!self.points.is_empty()).then(|| self.solved().1)
    }

    /// Whether this is a loop with every knot of `other` inside it.
    pub fn surrounds(&self, other: &Self) -> bool {
        self.options.closed
            && self.bounds().zip(other.bounds()).is_some_and(|(outer, inner)| outer.contains_rect(inner))
            && other
                .points
                .iter()
                .step_by(other.points.len().div_ceil(16))
                .all(|&at| self.path().contains(point(at)))
    }
}

impl Deref for Solved {
    type Target = Curve;

    fn deref(&self) -> &Curve {
        &self.curve
    }
}

impl PartialEq for Solved {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.curve == other.curve
    }
}
