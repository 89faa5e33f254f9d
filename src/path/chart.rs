//! Lines and areas for charts, which must draw whatever their data holds.

use super::pieces::{Cutter, each_piece};
use super::walk::{trace_knots, trace_pieces, trace_segments};
use super::{Gaps, PathSink};
use crate::knots::{Knots, check_point};
use crate::{Error, Options};

/// As [`trace_path`](crate::trace_path), but it takes any points.
///
/// Where they turn back along the method's axis, the line has a corner. A point with a coordinate beyond
/// [`MAX_COORDINATE`](crate::MAX_COORDINATE) counts as missing. Settings for points past the end are ignored.
///
/// # Errors
/// If the options are out of range, or if a point is missing and `gaps` is [`Gaps::Error`]. The sink then
/// receives nothing.
pub fn trace_line(
    sink: &mut dyn PathSink,
    points: &[[f64; 2]],
    options: &Options,
    gaps: Gaps,
) -> Result<(), Error> {
    if let Ok(knots) = Knots::check(points.as_flattened(), 2, options) {
        trace_knots(sink, &knots, options);
    } else {
        check(points, options, gaps)?;
        trace_pieces(sink, points, options, gaps);
    }
    Ok(())
}

/// Sends the outline of the area between two lines to `sink`: along `top`, and then back along `base`.
///
/// Each is fitted as by [`trace_line`]. Their points pair up by index, and a point that is missing from either is
/// left out of both. The base takes the same settings as the top, so that stacked areas meet, unless it is level.
/// With closed options, each line is a loop of its own.
///
/// # Errors
/// As for [`trace_line`].
pub fn trace_area(
    sink: &mut dyn PathSink,
    top: &[[f64; 2]],
    base: &[[f64; 2]],
    options: &Options,
    gaps: Gaps,
) -> Result<(), Error> {
    check(top, options, gaps)?;
    check(base, options, gaps)?;
    let (mut top_cutter, mut base_cutter) = (Cutter::new(top, options), Cutter::new(base, options));
    each_piece(top, base, gaps, &mut |indices| {
        let (top, mut base) = (top_cutter.cut(indices, false), base_cutter.cut(indices, true));
        if !base.settings.is_empty() && is_level(base.coordinates.as_chunks().0) {
            base.settings = &[];
        }
        if options.closed {
            trace_knots(sink, &top, options);
            return trace_knots(sink, &base, options);
        }
        sink.move_to([top.coordinates[0], top.coordinates[1]]);
        trace_segments(sink, &top, options);
        if let Some(&start) = base.coordinates.first_chunk() {
            sink.line_to(start);
            trace_segments(sink, &base, options);
        }
        sink.close();
    });
    Ok(())
}

fn check(points: &[[f64; 2]], options: &Options, gaps: Gaps) -> Result<(), Error> {
    if gaps == Gaps::Error {
        points.iter().enumerate().try_for_each(|(index, point)| check_point(point, index))?;
    }
    options.check(usize::MAX, 2)
}

/// Whether the points all have the same x, or all the same y.
fn is_level(points: &[[f64; 2]]) -> bool {
    (0..2).any(|k| points.iter().all(|point| point[k] == points[0][k]))
}
