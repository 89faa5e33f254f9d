//! The walk over a curve's subpaths and segments.

use super::pieces::{Cutter, each_piece, first_turn};
use crate::knots::{KnotSource, Knots, check_point_or_gap};
use crate::solve::{self, Block};
use crate::{Error, Options};

/// What a path does at a missing point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Gaps {
    /// Refuse it.
    #[default]
    Error,
    /// Start a new subpath after it. On a closed curve, each subpath is closed.
    Split,
    /// Bridge it, as if it were not there.
    Skip,
}

impl Gaps {
    /// The name that it has in JavaScript.
    #[cfg(feature = "contract")]
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Split => "split",
            Self::Skip => "skip",
        }
    }

    /// Every choice, in the order of the numbers that JavaScript sends for them.
    #[allow(dead_code, reason = "only the builds that draw for JavaScript need it")]
    pub(crate) const ALL: [Self; 3] = [Self::Error, Self::Split, Self::Skip];
}

/// Receives a path, in the terms of a canvas.
pub trait PathSink {
    /// Starts a subpath.
    fn move_to(&mut self, to: [f64; 2]);
    /// Adds a straight segment.
    fn line_to(&mut self, to: [f64; 2]);
    /// Adds a cubic segment.
    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]);
    /// Closes the subpath.
    fn close(&mut self);

    /// Adds many cubic segments, from slices of one length. Override it where a batch is faster.
    fn curves_to(&mut self, q: &[[f64; 2]], r: &[[f64; 2]], to: &[[f64; 2]]) {
        for ((q, r), to) in q.iter().zip(r).zip(to) {
            self.curve_to(*q, *r, *to);
        }
    }
}

/// Sends the curve through `points` to `sink`.
///
/// # Errors
/// As for [`control_points`](crate::control_points), except that `gaps` may allow missing points. Then an
/// infinite coordinate, such as the logarithm of 0, also marks a missing point. On an error the sink receives nothing.
pub fn trace_path(
    sink: &mut impl PathSink,
    points: &[[f64; 2]],
    options: &Options,
    gaps: Gaps,
) -> Result<(), Error> {
    trace_any(sink, points, options, gaps)
}

/// One copy of this serves every kind of sink, which keeps the wasm small. It calls the sink once per block.
fn trace_any(
    sink: &mut dyn PathSink,
    points: &[[f64; 2]],
    options: &Options,
    gaps: Gaps,
) -> Result<(), Error> {
    match Knots::check(points.as_flattened(), 2, options) {
        Ok(knots) => trace_knots(sink, &knots, options),
        Err(Error::Missing { .. } | Error::TooLarge { .. }) if gaps != Gaps::Error => {
            for (index, point) in points.iter().enumerate() {
                check_point_or_gap(point, index)?;
            }
            if let Some(axis) = options.method.axis()
                && let Some(index) = first_turn(points, axis, gaps)
            {
                return Err(Error::TurnsBack { index, axis });
            }
            trace_pieces(sink, points, options, gaps);
        }
        Err(error) => return Err(error),
    }
    Ok(())
}

/// Draws a subpath for each piece that the missing points leave.
pub(super) fn trace_pieces(sink: &mut dyn PathSink, points: &[[f64; 2]], options: &Options, gaps: Gaps) {
    let mut cutter = Cutter::new(points, options);
    each_piece(points, &[], gaps, &mut |indices| trace_knots(sink, &cutter.cut(indices, false), options));
}

/// Draws one whole subpath.
pub(super) fn trace_knots(sink: &mut dyn PathSink, knots: &Knots, options: &Options) {
    let Some(&first) = knots.coordinates.first_chunk() else { return };
    sink.move_to(first);
    trace_segments(sink, knots, options);
    // Closing a lone point makes a round line cap draw it.
    if options.closed || knots.knot_count() == 1 {
        sink.close();
    }
}

/// Draws the segments, for a sink that is at the first knot already.
pub(super) fn trace_segments(sink: &mut dyn PathSink, knots: &Knots, options: &Options) {
    if let &[_, _, x, y] = knots.coordinates
        && !options.closed
        && !knots.settings.iter().any(|(_, knot)| knot.is_pinned())
    {
        return sink.line_to([x, y]);
    }
    solve::in_blocks(knots, options, |_, Block { knots, q, r }| {
        sink.curves_to(q.as_chunks().0, r.as_chunks().0, knots[2..].as_chunks().0);
    });
}
