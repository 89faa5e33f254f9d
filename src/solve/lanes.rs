//! Short cuts past `split` for the commonest stretches, which need none of its bookkeeping.

use super::run::{Limit, MAX_HANDLE, Run};
use super::split::Stretch;
use super::uniform;
use crate::Method;
use crate::pair::Pair;

impl Stretch<'_> {
    /// Writes the control points and gives `true`, if the stretch is a single plain 2-D run.
    #[inline(always)]
    pub fn solve_if_plain(&self, q: &mut [f64], r: &mut [f64]) -> bool {
        // Naming every field makes a new one a compile error here, until this function has allowed for it.
        let Self { points, dimensions, closed, settings, method, smoothness, step_slack } = *self;
        if dimensions != 2 || !settings.is_empty() || q.len() < 4 {
            return false;
        }
        let (points, q, r) = (points.as_chunks().0, q.as_chunks_mut().0, r.as_chunks_mut().0);
        let is_scaled = smoothness != 1.0;
        if method == Method::NATURAL && !closed && !is_scaled {
            uniform::solve(points, q, r);
            return true;
        }
        let spans = &mut vec![0.0; q.len()];
        if !method.spacing().measure_run(points, step_slack, spans) {
            return false;
        }
        method.solve(&mut Run {
            points,
            spans,
            cyclic: closed,
            pins: [None; 2],
            is_first_plane: true,
            knot_share: if is_scaled { 0.0 } else { 1.0 },
            leaving: q,
            arriving: r,
        });
        if is_scaled {
            add_knots(q, points, smoothness);
            add_knots(r, &points[1..], smoothness);
        }
        true
    }
}

/// Scales handles, and turns them into control points.
#[inline(never)]
fn add_knots(handles: &mut [[f64; 2]], knots: &[[f64; 2]], smoothness: f64) {
    let limit = Limit::new(MAX_HANDLE);
    for (handle, knot) in handles.iter_mut().zip(knots) {
        (Pair::load(knot) + limit.apply(Pair::load(handle) * smoothness)).store(handle);
    }
}
