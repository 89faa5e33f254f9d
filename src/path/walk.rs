//! The walk over a curve's subpaths and segments.

use crate::knots::{Knots, check_point};
use crate::solve::{self, Block, Source};
use crate::{Error, Knot, Options};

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
    #[cfg(any(feature = "contract", all(feature = "bindings", target_arch = "wasm32")))]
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

/// Sends the curve through `points` to `sink`. On an error the sink receives nothing.
pub fn trace_path(
    sink: &mut impl PathSink,
    points: &[[f64; 2]],
    options: &Options,
    gaps: Gaps,
) -> Result<(), Error> {
    match Knots::check(points.as_flattened(), 2, options) {
        Ok(knots) => trace_knots(sink, &knots, options),
        Err(Error::Missing { .. }) if gaps != Gaps::Error => {
            // The first pass only checks, so that a fault in a late subpath draws nothing.
            for draws in [false, true] {
                each_subpath(points, options, gaps, |knots| {
                    if draws {
                        trace_knots(sink, knots, options);
                    }
                })?;
            }
        }
        Err(error) => return Err(error),
    }
    Ok(())
}

fn trace_knots(sink: &mut impl PathSink, knots: &Knots, options: &Options) {
    let (points, count) = (knots.coordinates.as_chunks().0, knots.knot_count());
    let Some(&first) = points.first() else { return };
    sink.move_to(first);
    if count == 2 && !options.closed && !knots.settings.iter().any(|(_, knot)| knot.is_pinned()) {
        return sink.line_to(points[1]);
    }
    solve::in_blocks(knots, options, |_, Block { knots, q, r }| {
        sink.curves_to(q.as_chunks().0, r.as_chunks().0, knots[2..].as_chunks().0);
    });
    // Closing a lone point makes a round line cap draw it.
    if options.closed || count == 1 {
        sink.close();
    }
}

fn each_subpath(
    points: &[[f64; 2]],
    options: &Options,
    gaps: Gaps,
    mut each: impl FnMut(&Knots),
) -> Result<(), Error> {
    let (mut kept, mut origins) = (Vec::<f64>::new(), Vec::new());
    let mut settings: Vec<(usize, Knot)> = Vec::new();
    let mut pending = options.at.iter().peekable();
    for index in 0..=points.len() {
        let own = pending.next_if(|(at, _)| *at == index);
        match points.get(index).map(|point| check_point(point, index)) {
            Some(Ok(())) => {
                if let Some((_, knot)) = own {
                    settings.push((origins.len(), knot.clone()));
                }
                kept.extend_from_slice(&points[index]);
                origins.push(index);
            }
            Some(Err(Error::Missing { .. })) if gaps == Gaps::Skip => {}
            Some(Err(Error::Missing { .. })) | None => {
                let knots = Knots::trusted(&kept, 2, options.closed, &settings);
                if let Err(Error::TurnsBack { index, axis }) = knots.check_direction(options.method.axis()) {
                    return Err(Error::TurnsBack { index: origins[index], axis });
                }
                each(&knots);
                kept.clear();
                origins.clear();
                settings.clear();
            }
            Some(Err(error)) => return Err(error),
        }
    }
    Ok(())
}
