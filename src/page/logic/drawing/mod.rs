//! A drawing: its curves, each with a `style`, and the picture that they are in. It is all that a link holds.
//!
//! `solved` keeps a curve's Béziers. `arranging` adds, moves and removes whole curves, and `framing` has the frame and
//! the layout. A copy of a drawing shares its curves, so it is cheap.

mod arranging;
mod framing;
mod solved;
pub(crate) mod style;

pub(crate) use framing::{is_sound_frame, unit};
pub(crate) use solved::Solved;

use super::coordinates::{Coordinates, Layout};
use super::patterns::is_series;
use super::shown::Shown;
use super::source::{Following, Way};
use crate::Axis;
use crate::editor::Curve;
use kurbo::Rect;
use std::ops::Range;
use std::rc::Rc;
use style::{Color, FillTo, Style};

pub(crate) const MAX_CURVES: usize = 5000;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct StyledCurve {
    pub curve: Rc<Solved>,
    pub name: String,
    pub style: Style,
    /// Whether it is one shape with the curve before it, as a hole is. The curves of a shape have one style.
    pub is_joined: bool,
    pub following: Option<Following>,
}

impl StyledCurve {
    pub fn new(curve: Curve, style: Style) -> Self {
        Self { curve: Solved::new(curve), style, ..Self::default() }
    }

    /// The way that gave the knots, if they are still as it gave them.
    pub fn way(&self) -> Option<Way> {
        self.following.as_ref().filter(|following| !following.is_edited).and_then(Following::way_in_use)
    }

    /// Whether a fitter chose the knots. Dots on them would pass for data.
    pub fn is_fitted(&self) -> bool {
        self.following.as_ref().and_then(Following::way_in_use).is_some_and(|way| way != Way::Every)
    }

    /// Whether it has source points that its knots do not already mark.
    pub fn has_source_layer(&self) -> bool {
        self.following.as_ref().is_some_and(|following| following.way != Way::Every)
    }

    /// The edge of the picture that it is filled to, if any.
    pub fn filled_edge(&self) -> Option<FillTo> {
        Some(self.style.fill_to)
            .filter(|&to| to != FillTo::Inside && self.style.fill.is_some() && !self.curve.options.closed)
    }

    /// Whether its knots run one way along x.
    pub fn runs_along_x(&self) -> bool {
        let Curve { points, options } = &**self.curve;
        let has_width = points.first().map(|first| first[0]) != points.last().map(|last| last[0]);
        has_width
            && (options.method.axis() == Some(Axis::X)
                || (!options.closed && (points.len() == 2 || is_series(points))))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Drawing {
    /// From the back to the front. There is at least one, though it may have no knots.
    pub curves: Vec<Rc<StyledCurve>>,
    /// The one that is in the editor.
    pub selected: usize,
    pub shown: Shown,
    pub coordinates: Coordinates,
    /// It is written above a chart or a map, and only names a plain drawing.
    pub title: String,
    pub background: Option<Color>,
    /// A plain drawing's frame, in its units, or the size of any other in pixels. Without one, it is fitted.
    pub frame: Option<Rect>,
}

impl Default for Drawing {
    fn default() -> Self {
        Self::of([StyledCurve::default()])
    }
}

impl Drawing {
    pub fn of(curves: impl IntoIterator<Item = StyledCurve>) -> Self {
        let (shown, coordinates, title) = Default::default();
        let curves = curves.into_iter().map(Rc::new).collect();
        Self { curves, selected: 0, shown, coordinates, title, background: None, frame: None }
    }

    pub fn active(&self) -> &StyledCurve {
        &self.curves[self.selected]
    }

    pub fn curve_mut(&mut self, index: usize) -> &mut StyledCurve {
        Rc::make_mut(&mut self.curves[index])
    }

    /// Replaces a curve's knots with ones that were placed by hand.
    pub fn set_knots(&mut self, index: usize, curve: Curve) {
        let styled = self.curve_mut(index);
        styled.curve = Solved::new(curve);
        styled.following.iter_mut().for_each(|following| following.is_edited = true);
    }

    /// The curves that make one shape with the curve at `index`.
    pub fn shape_of(&self, index: usize) -> Range<usize> {
        let start = (0..=index).rfind(|&i| !self.curves[i].is_joined).unwrap_or(0);
        start..index + 1 + self.curves[index + 1..].iter().take_while(|curve| curve.is_joined).count()
    }

    /// Whether it is exported in its own units. Any other drawing is laid out in pixels.
    pub fn is_plain(&self) -> bool {
        self.coordinates.layout == Layout::Drawing && !self.shown.axes
    }

    /// Whether a curve gives one y for each x, and is meant to.
    pub fn is_function(&self, curve: &StyledCurve) -> bool {
        let is_meant =
            self.coordinates.layout == Layout::Chart || curve.curve.options.method.axis().is_some();
        is_meant && curve.runs_along_x()
    }

    pub fn followings(&self) -> impl Iterator<Item = &Following> {
        self.curves.iter().filter_map(|curve| curve.following.as_ref())
    }

    /// The curve that the bar for data speaks of: the selected one, or else the first that has data.
    pub fn lead(&self) -> Option<&StyledCurve> {
        [self.active()]
            .into_iter()
            .chain(self.curves.iter().map(|curve| &**curve))
            .find(|curve| curve.following.is_some())
    }

    pub fn change_followings(&mut self, change: impl Fn(&mut Following)) {
        for curve in self.curves.iter_mut().filter(|curve| curve.following.is_some()) {
            Rc::make_mut(curve).following.iter_mut().for_each(&change);
        }
    }

    /// The same curves in the same view, without the points that they were fitted to.
    pub fn without_source(&self) -> Self {
        let bare = |curve: &Rc<StyledCurve>| {
            let style = Style { dots: curve.style.dots && !curve.is_fitted(), ..curve.style };
            Rc::new(StyledCurve { following: None, style, ..StyledCurve::clone(curve) })
        };
        Self { curves: self.curves.iter().map(bare).collect(), ..self.clone() }
    }

    pub fn knot_count(&self) -> usize {
        self.curves.iter().map(|curve| curve.curve.points.len()).sum()
    }

    pub fn source_count(&self) -> usize {
        self.followings().map(|following| following.source.points.len()).sum()
    }

    /// The box of all the source points.
    pub fn source_bounds(&self) -> Option<Rect> {
        union(self.followings().map(|following| following.source.bounds))
    }

    /// The curves whose source points are drawn faintly behind them.
    pub fn shown_sources(&self) -> impl Iterator<Item = (&StyledCurve, &Following)> {
        let curves = if self.shown.source { &self.curves[..] } else { &[] };
        curves
            .iter()
            .filter(|curve| curve.has_source_layer())
            .filter_map(|curve| Some((&**curve, curve.following.as_ref()?)))
    }

    /// The box of all the curves.
    pub fn bounds(&self) -> Option<Rect> {
        union(self.curves.iter().filter_map(|curve| curve.curve.bounds()))
    }
}

pub(crate) fn union(boxes: impl IntoIterator<Item = Rect>) -> Option<Rect> {
    boxes.into_iter().reduce(|a, b| a.union(b))
}
