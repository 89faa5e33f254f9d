//! The points that came in, kept whole, and the three ways in which a curve can follow them.

use super::compressed::Compressed;
use super::patterns::{is_scatter, is_series};
use crate::editor::Curve;
use crate::fit::Smoother;
use crate::geometry::plane::bounds_of;
use crate::{Error, Options};
use kurbo::Rect;
use serde::Deserialize;
use std::cell::{OnceCell, RefCell};
use std::rc::{Rc, Weak};

/// How far a simplified curve may stray at first, as a share of the diagonal of the points' box.
pub(crate) const USUAL_TOLERANCE: f64 = 1.0 / 300.0;
/// The ends of the tolerance's slider, from few knots to many.
pub(crate) const TOLERANCES: [f64; 2] = [1.0 / 10.0, 1.0 / 3000.0];

pub(crate) struct Source {
    pub points: Rc<[[f64; 2]]>,
    /// The options of the curve through every point. For an SVG path they pin its Béziers.
    pub options: Options,
    pub bounds: Rect,
    /// These take a pass over all the points, so each is worked out once.
    outline: OnceCell<Rc<[[f64; 2]]>>,
    smoother: OnceCell<Result<Smoother, Error>>,
    is_winding: OnceCell<bool>,
    /// The start of a stored drawing whose first source this is, after all the sources in it. `format` fills it in.
    pub packed: RefCell<Option<(Vec<Weak<Source>>, Compressed)>>,
}

impl Source {
    pub fn new(Curve { points, options }: Curve) -> Rc<Self> {
        let (outline, smoother, is_winding, packed) = Default::default();
        let bounds = bounds_of(&points);
        Rc::new(Self { points: points.into(), options, bounds, outline, smoother, is_winding, packed })
    }

    /// The curve through every point.
    pub fn curve(&self) -> Curve {
        Curve { points: self.points.to_vec(), options: self.options.clone() }
    }

    /// What a fit follows: the points themselves, or points along the curve if it came with its own Béziers.
    pub fn outline(&self) -> &Rc<[[f64; 2]]> {
        self.outline.get_or_init(|| {
            let along_curve = || {
                let spline = self.curve().fit()?;
                spline.flatten(spline.bounds().size().max_side() * TOLERANCES[1] / 4.0)
            };
            let flattened = (!self.options.at.is_empty()).then(along_curve).and_then(Result::ok);
            flattened.map_or_else(|| self.points.clone(), Rc::from)
        })
    }

    /// Whether the points draw a line that turns back along x.
    pub fn is_winding(&self) -> bool {
        *self
            .is_winding
            .get_or_init(|| !is_series(self.outline()) && !is_scatter(self.outline(), self.bounds))
    }

    pub fn smoother(&self) -> Result<&Smoother, Error> {
        self.smoother.get_or_init(|| Smoother::new(self.outline())).as_ref().map_err(Error::clone)
    }
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        (&self.points, &self.options) == (&other.points, &other.options)
    }
}

impl std::fmt::Debug for Source {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "a source of {} points", self.points.len())
    }
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Way {
    Every,
    Trend,
    Simplified,
}

impl Way {
    pub const ALL: [Self; 3] = [Self::Every, Self::Trend, Self::Simplified];

    pub fn name(self) -> &'static str {
        ["every", "trend", "simplified"][self as usize]
    }
}

/// A source and the way to follow it. Each way keeps its setting while another is in use.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Following {
    pub source: Rc<Source>,
    pub way: Way,
    /// The trend's degrees of freedom. Until it is first fitted, they are left for the data to decide.
    pub detail: Option<f64>,
    /// As a share of the diagonal of the box of all the drawing's source points, as the eye sees it.
    pub tolerance: f64,
    /// Whether the knots were edited after they were fitted.
    pub is_edited: bool,
    /// Whether a stroke of the pencil replaced the fit, as it could in version 2 of the format. No way is then in use.
    pub is_drawn_over: bool,
}

impl Following {
    pub fn new(source: Rc<Source>, way: Way) -> Self {
        Self { source, way, detail: None, tolerance: USUAL_TOLERANCE, is_edited: false, is_drawn_over: false }
    }

    /// The way that gave the present curve, if any did.
    pub fn way_in_use(&self) -> Option<Way> {
        (!self.is_drawn_over).then_some(self.way)
    }

    /// The settings at the two ends of the slider, between which it moves by equal ratios.
    fn slider_ends(&self) -> [f64; 2] {
        match self.way {
            Way::Trend => [2.0, self.source.smoother().map_or(2.0, Smoother::max_detail)],
            _ => TOLERANCES,
        }
    }

    /// Where the slider stands, from 0 to 1. Following every point has no slider.
    pub fn slider(&self) -> Option<f64> {
        let setting = match self.way {
            Way::Every => return None,
            Way::Trend => self.detail?,
            Way::Simplified => self.tolerance,
        };
        let [start, end] = self.slider_ends();
        Some(if start == end { 0.0 } else { ((setting / start).ln() / (end / start).ln()).clamp(0.0, 1.0) })
    }

    pub fn with_slider(&self, position: f64) -> Self {
        let [start, end] = self.slider_ends();
        let setting = (start * (end / start).powf(position)).clamp(start.min(end), start.max(end));
        match self.way {
            Way::Trend => Self { detail: Some(setting), ..self.clone() },
            _ => Self { tolerance: setting, ..self.clone() },
        }
    }
}
