//! Fits any range of a curve's segments by itself.
//!
//! A knot's influence dies out within [`Method::reach`](crate::Method::reach) segments, so a range fitted with that margin on each side
//! equals the whole fit to rounding. A long curve thus goes through in cache-sized blocks, and moving a knot
//! costs the same on a curve of any length.

use super::split::Stretch;
use crate::knots::{KnotSource, rounding};
use crate::{Knot, Options};
use std::ops::Range;

/// About how many coordinates are fitted at a time.
const BLOCK: usize = 4096;

/// Consecutive fitted segments. There is one more knot than there are control points of each kind.
pub(crate) struct Block<'a> {
    pub knots: &'a [f64],
    pub q: &'a [f64],
    pub r: &'a [f64],
}

/// Fits the whole curve, giving each block in order with the index of its first segment.
pub(crate) fn in_blocks(source: &impl KnotSource, options: &Options, mut each: impl FnMut(usize, Block)) {
    let count = source.segment_count(options.closed) as isize;
    let size = (BLOCK / source.dimensions()).max(256) as isize;
    let mut solver = WindowSolver::default();
    let mut start = 0;
    while start < count {
        // Running on past any repeats keeps a long run of them from being fitted again by every block near it.
        let end = match start + size {
            end if end < count => walk(source, options, end, 1, options.method.reach()).min(count),
            _ => count,
        };
        each(start as usize, solver.fit(source, options, start..end));
        start = end;
    }
}

/// The knot that is `steps` fitted segments from knot `from`. It stops at an open end, or after one lap.
fn walk(
    source: &impl KnotSource,
    options: &Options,
    from: isize,
    direction: isize,
    mut steps: usize,
) -> isize {
    let count = source.knot_count() as isize;
    let room = match (options.closed, direction) {
        (true, _) => count,
        (false, 1) => count - 1 - from,
        (false, _) => from,
    };
    if !options.method.spacing().skips_repeats() || room <= steps as isize {
        return from + direction * room.min(steps as isize);
    }
    let (axis, dimensions, mut copied) = (options.method.axis(), source.dimensions(), Vec::new());
    let slack = axis.map_or(0.0, |axis| source.step_slack(axis));
    let mut is_repeat = |a: usize, b: usize| {
        if axis.is_none() {
            return source.coincide(a, b);
        }
        // A curve with an axis is open, so the two are next to each other.
        let first = a.min(b);
        let both = match source.lend() {
            Some(all) => &all[first * dimensions..],
            None => {
                copied.clear();
                source.copy_points(first..first + 2, &mut copied);
                &copied
            }
        };
        rounding::is_repeat(&both[..dimensions], &both[dimensions..], axis, slack)
    };
    let (mut taken, mut here) = (0, from.rem_euclid(count));
    while steps > 0 && taken < room {
        let next = match here + direction {
            -1 => count - 1,
            next if next == count => 0,
            next => next,
        };
        steps -= usize::from(!is_repeat(here as usize, next as usize));
        (taken, here) = (taken + 1, next);
    }
    from + direction * taken
}

/// Adds `margin` fitted segments to each side of a range. On a loop it may run past either end.
pub(crate) fn widen(
    source: &impl KnotSource,
    options: &Options,
    range: Range<isize>,
    margin: usize,
) -> Range<isize> {
    walk(source, options, range.start, -1, margin)..walk(source, options, range.end, 1, margin)
}

/// The buffers that one window after another reuses.
#[derive(Default)]
pub(crate) struct WindowSolver {
    points: Vec<f64>,
    settings: Vec<(usize, Knot)>,
    controls: Vec<f64>,
}

impl WindowSolver {
    /// Fits a range of segments. On a loop it may run past either end, for at most one lap in all.
    pub fn fit<'a>(
        &'a mut self,
        source: &'a impl KnotSource,
        options: &Options,
        range: Range<isize>,
    ) -> Block<'a> {
        let (dimensions, count) = (source.dimensions(), source.knot_count() as isize);
        let mut window = widen(source, options, range.clone(), options.method.reach());
        let closed = options.closed && window.len() >= count as usize;
        if closed {
            window = range.start..range.start + count;
        }
        let lent = source.lend().filter(|_| window.start >= 0 && window.end < count);
        self.gather(source, window.clone(), lent.is_none(), closed);
        let size = window.len() * dimensions;
        let points = lent
            .map_or(&self.points[..], |all| &all[window.start as usize * dimensions..][..size + dimensions]);
        if self.controls.len() < 2 * size {
            // The next window has a margin on both sides, where this one may have only one.
            self.controls = vec![0.0; 2 * size + size / 8];
        }
        let (q, r) = self.controls[..2 * size].split_at_mut(size);

        // Every option is named here, so that a new one is a compile error until it reaches the stretch. Closing
        // and the knots' settings count as they apply to this window, not to the whole curve.
        let Options { method, smoothness, closed: _, at: _ } = *options;
        let step_slack = method.axis().map_or(0.0, |axis| source.step_slack(axis));
        let stretch =
            Stretch { points, dimensions, closed, settings: &self.settings, method, smoothness, step_slack };
        if !stretch.solve_if_plain(q, r) {
            stretch.solve(q, r);
        }
        let from = (range.start - window.start) as usize * dimensions;
        let to = from + range.len() * dimensions;
        Block { knots: &points[from..to + dimensions], q: &q[from..to], r: &r[from..to] }
    }

    /// Collects the settings, and perhaps the points, of a window's knots, unrolling a loop.
    fn gather(&mut self, source: &impl KnotSource, window: Range<isize>, with_points: bool, closed: bool) {
        let count = source.knot_count();
        self.points.clear();
        self.settings.clear();
        let (mut done, total) = (0, window.len() + 1);
        while done < total {
            let start = (window.start + done as isize).rem_euclid(count as isize) as usize;
            let end = count.min(start + total - done);
            if with_points {
                source.copy_points(start..end, &mut self.points);
            }
            let known = self.settings.len();
            if start == 0 {
                // The point that closes a ring is the first knot too.
                source.copy_settings(count..count + 1, &mut self.settings);
            }
            source.copy_settings(start..end, &mut self.settings);
            for (index, _) in &mut self.settings[known..] {
                *index = *index % count - start + done;
            }
            done += end - start;
        }
        if closed {
            self.settings.retain(|(index, _)| *index < count);
        }
    }
}
