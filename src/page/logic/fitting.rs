//! From many points to knots, a little at a time, so that the page can stay responsive in between.

use super::coordinates::{Coordinates, Layout};
use super::drawing::{Drawing, Solved};
use super::patterns::is_series;
use super::pins::{scaled, times};
use super::source::{Following, Source, Way};
use crate::editor::{Curve, round_to};
use crate::fit::{Input, SimplifiedCurve, Simplifier, SimplifyJob, Thinning};
use crate::{Axis, Error};
use kurbo::Rect;
use std::rc::Rc;

/// About a millisecond of simplifying.
const STEP: usize = 20_000;
/// An island or a dot among larger shapes may stray by this share of its own diagonal, so that it keeps its shape.
const SMALL_SHAPE_TOLERANCE: f64 = 0.03;

enum CurveFit {
    Done(Curve),
    Thinning(Thinning),
    /// The job works on points that were multiplied by `weights`.
    Simplifying {
        job: Box<SimplifyJob>,
        weights: [f64; 2],
        source: Rc<Source>,
    },
}

/// Fits each curve of a drawing that has a source, one after another.
pub(crate) struct Fitting {
    pub drawing: Drawing,
    extent: Rect,
    /// Whether the lines are to get the width that suits their new number of knots.
    has_usual_widths: bool,
    /// The curve that is being fitted, and its fit once that has begun.
    index: usize,
    fit: Option<CurveFit>,
}

impl Fitting {
    pub fn new(drawing: Drawing) -> Self {
        let (extent, has_usual_widths) =
            (drawing.source_bounds().unwrap_or_default(), drawing.has_usual_widths());
        Self { extent, has_usual_widths, drawing, index: 0, fit: None }
    }

    /// Does about a millisecond of work, and gives whether that was the last.
    pub fn advance(&mut self) -> Result<bool, Error> {
        let (coordinates, is_alone) = (self.drawing.coordinates.clone(), self.drawing.curves.len() == 1);
        let styled = self.drawing.curve_mut(self.index);
        if let Some(following) = &mut styled.following {
            let mut fit = match self
                .fit
                .take()
                .map_or_else(|| CurveFit::start(following, &coordinates, self.extent), Ok)
            {
                // A series of one point has no trend, but must not keep the others from theirs.
                Err(_) if !is_alone => CurveFit::Done(following.source.curve()),
                fit => fit?,
            };
            if !fit.advance() {
                self.fit = Some(fit);
                return Ok(false);
            }
            styled.curve = Solved::new(fit.finish());
            styled.curve.check()?;
        }
        self.index += 1;
        let is_done = self.index == self.drawing.curves.len();
        if is_done && self.has_usual_widths {
            self.drawing.reset_widths();
        }
        Ok(is_done)
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        (self.index as f64 + self.fit.as_ref().map_or(0.0, CurveFit::progress))
            / self.drawing.curves.len() as f64
    }

    /// Does all the work at once.
    pub fn finish(mut self) -> Result<Drawing, Error> {
        while !self.advance()? {}
        Ok(self.drawing)
    }
}

/// The distance that a source's tolerance stands for, among points multiplied by the weights of `extent`, which is the
/// box of all the drawing's sources.
pub(crate) fn tolerance_distance(following: &Following, coordinates: &Coordinates, extent: Rect) -> f64 {
    let diagonal = |bounds: Rect| {
        let [width, height] = times([bounds.width(), bounds.height()], coordinates.weights(extent));
        width.hypot(height)
    };
    let own_limit = following.tolerance.max(SMALL_SHAPE_TOLERANCE) * diagonal(following.source.bounds);
    (following.tolerance * diagonal(extent)).min(own_limit)
}

/// Whether the source is a function of x, which it must still be when it is simplified. A track or an outline may
/// happen to run from left to right, and is not one.
fn is_function(source: &Source, layout: Layout) -> bool {
    (layout == Layout::Chart || source.options.method.axis() == Some(Axis::X))
        && !source.options.closed
        && is_series(source.outline())
}

impl CurveFit {
    /// Begins to fit. A trend that had no detail is given the one that the data suggest.
    fn start(following: &mut Following, coordinates: &Coordinates, extent: Rect) -> Result<Self, Error> {
        let source = following.source.clone();
        (following.is_drawn_over, following.is_edited) = (false, false);
        Ok(match following.way {
            Way::Every => Self::Done(source.curve()),
            Way::Trend => {
                let smoother = source.smoother()?;
                let detail = *following.detail.get_or_insert_with(|| smoother.choose_detail());
                // Values that are never below zero, such as counts, should not have a trend that is.
                let low = (source.bounds.y0 >= 0.0).then_some(0.0);
                let trend = smoother.solve(detail, [low, None])?;
                Self::Done(Curve { points: trend.points, options: trend.options })
            }
            Way::Simplified if is_function(&source, coordinates.layout) => Self::Thinning(Thinning::new(
                Input::new(source.outline())?,
                Axis::X,
                coordinates.weights(extent),
                tolerance_distance(following, coordinates, extent),
            )),
            Way::Simplified => {
                let weights = coordinates.weights(extent);
                let points: Vec<_> = source.outline().iter().map(|&point| times(point, weights)).collect();
                let tolerance =
                    Some(tolerance_distance(following, coordinates, extent)).filter(|&size| size > 0.0);
                let options = Simplifier::new().tolerance(tolerance).closed(source.options.closed);
                let job = Box::new(options.start(&points)?);
                Self::Simplifying { job, weights, source }
            }
        })
    }

    /// Does about a millisecond of work, and gives whether that was the last.
    fn advance(&mut self) -> bool {
        match self {
            Self::Done(_) => true,
            Self::Thinning(thinning) => thinning.advance(STEP),
            Self::Simplifying { job, .. } => job.advance(STEP),
        }
    }

    /// From 0 to 1.
    fn progress(&self) -> f64 {
        match self {
            Self::Done(_) => 1.0,
            Self::Thinning(thinning) => thinning.progress(),
            Self::Simplifying { job, .. } => job.progress(),
        }
    }

    /// Does whatever work is left.
    fn finish(self) -> Curve {
        match self {
            Self::Done(curve) => curve,
            Self::Thinning(thinning) => curve_of(thinning.finish()),
            Self::Simplifying { job, weights, .. } if weights == [1.0; 2] => curve_of(job.finish()),
            Self::Simplifying { job, weights, source } => {
                unweighted(curve_of(job.finish()), weights, &source)
            }
        }
    }
}

/// Takes a drawing back to the source's units. That would turn a knot at 47.6 into 47.600000000000009, so the knots
/// are rounded in their last digits, and the ends are the source's own.
fn unweighted(curve: Curve, weights: [f64; 2], source: &Source) -> Curve {
    let (mut curve, bounds) = (scaled(curve, weights.map(f64::recip)), source.bounds);
    let sizes = [bounds.x0.abs().max(bounds.x1.abs()), bounds.y0.abs().max(bounds.y1.abs())];
    for knot in &mut curve.points {
        *knot = [0, 1].map(|k| round_to(knot[k], sizes[k] * 1e-14));
    }
    if let ([first, .., last], false) = (&mut curve.points[..], curve.options.closed) {
        (*first, *last) = (source.points[0], source.points[source.points.len() - 1]);
    }
    curve
}

fn curve_of(SimplifiedCurve { points, options, .. }: SimplifiedCurve) -> Curve {
    Curve { points, options }
}
