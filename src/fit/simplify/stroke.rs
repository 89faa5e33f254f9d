//! `simplify` for a pen: the curve is final but for its tail, and only the tail is fitted again.

use super::job::{Ends, SimplifyJob};
use super::pieces::{Join, Piece};
use super::{SimplifiedCurve, check_tolerance};
use crate::fit::Input;
use crate::knots::check_point;
use crate::{Error, MAX_POINTS, Options};
use kurbo::Vec2;

/// A knot is final once this many segments follow it.
const MOST_LIVE: usize = 4;
/// So is one with this many, if they reach this many tolerances: far enough for a corner to have shown itself.
const FEWEST_LIVE: usize = 2;
const LOOKAHEAD: f64 = 40.0;
/// A tail with more points than this, as on one long line or arc, is cut in half.
const LONGEST_TAIL: usize = 1000;

/// Fits a stroke while it is being drawn, with the promises of [`Simplifier`](crate::Simplifier).
///
/// Only the last few knots ever change, and the fitting that one more point needs does not grow with the stroke.
///
/// ```
/// let mut stroke = throughline::Stroke::new(2.0)?;
/// for x in (0..500).map(f64::from) {
///     stroke.add([x, 40.0 * (x / 30.0).sin()])?;
///     let ink = stroke.fit();
///     assert!(ink.points.len() < 15);
/// }
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Stroke {
    tolerance: f64,
    count: usize,
    /// The curve as it was last fitted, and how many of its knots are final.
    curve: SimplifiedCurve,
    settled: usize,
    tail: Tail,
    has_grown: bool,
}

impl Stroke {
    /// A stroke without points. For a pen, a tolerance of 2 or 3 pixels works well.
    ///
    /// # Errors
    ///
    /// If the tolerance is not a finite number above 0.
    pub fn new(tolerance: f64) -> Result<Self, Error> {
        check_tolerance(tolerance)?;
        let curve = SimplifiedCurve { points: Vec::new(), options: Options::default(), indices: Vec::new() };
        Ok(Self { tolerance, count: 0, curve, settled: 0, tail: Tail::default(), has_grown: false })
    }

    /// Adds a point. No fitting is done until [`fit`](Self::fit).
    ///
    /// # Errors
    ///
    /// If the point is missing or too large, or there are too many. The stroke is then as it was.
    pub fn add(&mut self, point: [f64; 2]) -> Result<(), Error> {
        check_point(&point, self.count)?;
        if self.count == MAX_POINTS {
            return Err(Error::TooManyPoints { count: self.count + 1 });
        }
        self.tail.input.push(point, self.count);
        (self.count, self.has_grown) = (self.count + 1, true);
        Ok(())
    }

    /// The curve for all the points so far.
    pub fn fit(&mut self) -> &SimplifiedCurve {
        if std::mem::take(&mut self.has_grown) {
            let (fresh, settled) = self.tail.fit(self.tolerance, self.count - 1);
            self.curve.replace_from(self.settled, fresh);
            self.settled += settled;
        }
        &self.curve
    }
}

impl SimplifiedCurve {
    /// Puts the knots of `rest` in place of those from `first` on.
    pub(super) fn replace_from(&mut self, first: usize, rest: Self) {
        self.points.splice(first.., rest.points);
        self.indices.splice(first.., rest.indices);
        self.options.at.truncate(first);
        self.options.at.extend(rest.options.at.into_iter().map(|(i, knot)| (first + i, knot)));
    }
}

/// The part of a stroke that may still change. JavaScript's `Stroke` keeps one too.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tail {
    /// The knot at which it leaves the part that is final.
    pub join: Option<Join>,
    pub input: Input,
}

impl Tail {
    /// Gives the tail's curve, and how many of its first knots are now final. Those are no longer in the tail.
    pub fn fit(&mut self, tolerance: f64, last_index: usize) -> (SimplifiedCurve, usize) {
        let mut input = self.input.clone();
        input.end_at(last_index);
        let count = input.points.len();
        let mut job = SimplifyJob::new(input, Some(tolerance), Ends::Open([self.join, None]));
        job.fitter.is_growing = true;
        job.complete();
        let mut pieces = job.pieces();
        let mut settled = self.settled(&pieces, tolerance);

        let is_too_long = |piece: &Piece| count - piece.place as usize > LONGEST_TAIL;
        if pieces.get(settled).is_some_and(is_too_long) {
            let middle = (count - LONGEST_TAIL / 2) as f64;
            let last_before_middle =
                |pieces: &[Piece]| pieces.partition_point(|piece| piece.place <= middle + 1.0) - 1;
            if is_too_long(&pieces[last_before_middle(&pieces)]) {
                job.cut_at(middle);
                pieces = job.pieces();
            }
            settled = last_before_middle(&pieces);
        }

        let curve = job.curve(&pieces);
        if settled > 0 {
            let Piece { place, corners, .. } = pieces[settled];
            self.join = Some(Join {
                point: curve.points[settled],
                handle: pieces[settled - 1].arriving,
                is_corner: corners[0],
            });
            self.start_at(place, curve.indices[settled]);
        }
        (curve, settled)
    }

    /// How many pieces no further point could improve.
    fn settled(&self, pieces: &[Piece], tolerance: f64) -> usize {
        let mut after = self.input.points.last().copied().unwrap_or_default();
        let mut reach = 0.0;
        for (i, piece) in pieces.iter().enumerate().rev() {
            reach += (Vec2::new(after[0] - piece.start[0], after[1] - piece.start[1]) / tolerance).length();
            after = piece.start;
            let live = pieces.len() - i;
            // A line that leaves a smooth knot needs the curve before it to give way.
            let needs_room = !piece.corners[0] && piece.leaving == piece.arriving.map(|value| -value);
            // There may never be more segments than edges, whatever the tail needs.
            if (live >= MOST_LIVE || (live >= FEWEST_LIVE && reach > LOOKAHEAD))
                && !needs_room
                && i <= piece.place as usize
            {
                return i;
            }
        }
        0
    }

    /// Drops all of the polyline before this place, which stands for the point with this index.
    fn start_at(&mut self, place: f64, index: usize) {
        let Input { points, indices } = std::mem::take(&mut self.input);
        let (first, share) = (place as usize, place.fract());
        let [from, to] = [points[first], points[first + 1]];
        self.input.push([0, 1].map(|k| from[k] + share * (to[k] - from[k])), index);
        for i in first + 1..points.len() {
            self.input.push(points[i], indices[i]);
        }
    }
}
