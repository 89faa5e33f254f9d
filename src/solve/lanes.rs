//! Short cuts past `split` for the commonest stretches, which need none of its bookkeeping.

use super::run::Run;
use super::split::Stretch;
use super::uniform;
use crate::Method;

impl Stretch<'_> {
    /// Writes the control points and gives `true`, if the stretch is a single plain 2-D run. `spans` is room to
    /// work in, with a number for each segment.
    #[inline(always)]
    pub fn solve_if_plain(&self, spans: &mut [f64], q: &mut [f64], r: &mut [f64]) -> bool {
        // Naming every field makes a new one a compile error here, until this function has allowed for it.
        let Self { points, dimensions, closed, settings, method, smoothness, step_slack } = *self;
        if dimensions != 2 || !settings.is_empty() || smoothness != 1.0 || spans.len() < 2 {
            return false;
        }
        let (points, leaving, arriving) = (points.as_chunks().0, q.as_chunks_mut().0, r.as_chunks_mut().0);
        if method == Method::NATURAL && !closed {
            uniform::solve(points, leaving, arriving);
            return true;
        }
        let is_run = method.spacing().measure_run(points, step_slack, spans);
        if is_run {
            let (cyclic, pins, is_first_plane, knot_share) = (closed, [None; 2], true, 1.0);
            method.solve(&mut Run {
                points,
                spans,
                cyclic,
                pins,
                is_first_plane,
                knot_share,
                leaving,
                arriving,
            });
        }
        is_run
    }
}
