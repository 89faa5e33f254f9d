//! Corners, pins, repeats and steps, for every method: cuts a stretch of curve into runs that have none.

use super::joints::{ARRIVING, Joint, LEAVING};
use super::run::{Limit, MAX_HANDLE, MAX_SLOPE, Run, THIRD};
use crate::knots::rounding;
use crate::pair::Pair;
use crate::{Axis, Knot, Method, Options};

/// A stretch of curve with one more point than segments. When closed, the last is the first again, though with
/// an axis it is one period further along that.
pub(super) struct Stretch<'a> {
    pub points: &'a [f64],
    pub dimensions: usize,
    pub closed: bool,
    /// In order, and indexed from the stretch's first point. One knot may have several.
    pub settings: &'a [(usize, Knot)],
    pub method: Method,
    pub smoothness: f64,
    /// With an axis, how far apart along it two neighbours may be and still count as equal.
    pub step_slack: f64,
}

/// The segments that the method sees, which leave out repeats. A loop with a break in it starts at that break.
struct Fitted<'a> {
    segments: &'a [usize],
    /// One more than there are segments.
    joints: &'a [Joint<'a>],
    spans: &'a [f64],
    cyclic: bool,
}

/// The index in the stretch of the point that starts fitted segment `i`, or that ends the last of them.
#[inline(always)]
pub(super) fn knot_of(segments: &[usize], i: usize) -> usize {
    segments.get(i).map_or_else(|| segments[i - 1] + 1, |&segment| segment)
}

/// Solves checked points as one stretch, which may be closed even with an axis. `closed` replaces that option.
/// Gives the first control point of every segment, and then the second of every segment.
pub(crate) fn whole(
    points: &[f64],
    dimensions: usize,
    &Options { method, smoothness, at: ref settings, closed: _ }: &Options,
    closed: bool,
    step_slack: f64,
) -> Vec<f64> {
    let mut controls = vec![0.0; 2 * (points.len() - dimensions)];
    let (q, r) = controls.split_at_mut(points.len() - dimensions);
    Stretch { points, dimensions, closed, settings, method, smoothness, step_slack }.solve(q, r);
    controls
}

impl Stretch<'_> {
    /// Writes one control point per segment to `q` and `r`.
    #[inline(never)]
    pub fn solve(&self, q: &mut [f64], r: &mut [f64]) {
        let (count, axis) = (q.len() / self.dimensions, self.method.axis());
        let skips_repeats = self.method.spacing().skips_repeats();
        let (mut segments, mut kept) = (vec![0; count], 0);
        for segment in 0..count {
            segments[kept] = segment;
            kept += usize::from(!skips_repeats || !self.is_repeat(segment, axis));
        }
        segments.truncate(kept);
        q.copy_from_slice(&self.points[..q.len()]);
        r.copy_from_slice(&self.points[self.dimensions..]);
        if !segments.is_empty() {
            self.solve_segments(segments, q, r);
        }
        if axis.is_none() {
            self.pin_repeats(q, r);
        }
    }

    #[inline(always)]
    fn point(&self, index: usize) -> &[f64] {
        &self.points[index * self.dimensions..][..self.dimensions]
    }

    #[inline(always)]
    fn is_repeat(&self, segment: usize, axis: Option<Axis>) -> bool {
        rounding::is_repeat(self.point(segment), self.point(segment + 1), axis, self.step_slack)
    }

    #[inline(always)]
    fn ends_run(&self, joint: &Joint) -> bool {
        joint.corner || (joint.pins[LEAVING].is_some() && self.method.flows_into_pins())
    }

    /// Writes the control points of these segments, which are those that are not repeats.
    fn solve_segments(&self, mut segments: Vec<usize>, q: &mut [f64], r: &mut [f64]) {
        let mut joints = self.joints(&segments, self.method.axis());
        let first_break =
            if self.closed { joints.iter().position(|joint| self.ends_run(joint)) } else { Some(0) };
        let start = first_break.unwrap_or(0);
        if self.closed {
            segments.extend_from_within(..start);
            joints.extend_from_within(..start + 1);
        }
        let (segments, spacing) = (&segments[start..], self.method.spacing());
        let mut spans = vec![0.0; segments.len()];
        for (i, span) in spans.iter_mut().enumerate() {
            // The segment that reaches a loop's seam ends at the last point, not at the first.
            let end = knot_of(segments, i + 1).max(segments[i] + 1);
            *span = spacing.span(self.point(segments[i]), self.point(end));
        }
        let fitted =
            Fitted { segments, joints: &joints[start..], spans: &spans, cyclic: first_break.is_none() };
        for plane in 0..self.dimensions.div_ceil(2) {
            // An odd coordinate out fills both places of its plane.
            self.solve_plane(&fitted, [2 * plane, (2 * plane + 1).min(self.dimensions - 1)], q, r);
        }
    }

    /// Writes two coordinates of the control points of every fitted segment.
    fn solve_plane(&self, fitted: &Fitted, plane: [usize; 2], q: &mut [f64], r: &mut [f64]) {
        let (count, dimensions) = (fitted.segments.len(), self.dimensions);
        let mut numbers = vec![[0.0; 2]; 3 * count + 1];
        let (points, handles) = numbers.split_at_mut(count + 1);
        let (leaving, arriving) = handles.split_at_mut(count);
        for (i, point) in points.iter_mut().enumerate() {
            let at = knot_of(fitted.segments, i) * dimensions;
            *point = [self.points[at + plane[0]], self.points[at + plane[1]]];
        }
        // Across the seam of a periodic function, the axis must run on instead of jumping back.
        if let Some(axis) = self.method.axis().filter(|_| self.closed && plane[0] == 0) {
            for (i, span) in fitted.spans.iter().enumerate() {
                points[i + 1][axis as usize] = points[i][axis as usize] + span;
            }
        }

        let (mut start, flows) = (0, self.method.flows_into_pins());
        for end in (1..=count).filter(|&end| end == count || self.ends_run(&fitted.joints[end])) {
            let pin = |segment, side| if flows { self.pin(fitted, segment, side, plane) } else { None };
            let mut run = Run {
                points: &points[start..=end],
                spans: &fitted.spans[start..end],
                cyclic: fitted.cyclic,
                pins: [pin(start, LEAVING), pin(end - 1, ARRIVING)],
                is_first_plane: plane[0] == 0,
                knot_share: 0.0,
                leaving: &mut leaving[start..end],
                arriving: &mut arriving[start..end],
            };
            if end - start == 1 && matches!(run.pins, [None, None]) {
                let third = run.segment(0).chord / Pair::splat(3.0);
                run.set_leaving(0, third);
                run.set_arriving(0, third * -1.0);
            } else {
                self.method.solve(&mut run);
            }
            start = end;
        }

        let (limit, stretch, smoothness) = (Limit::new(MAX_HANDLE), self.points, self.smoothness);
        for (side, handles, controls) in [(LEAVING, leaving, q), (ARRIVING, arriving, r)] {
            // The arriving side of a segment belongs to the knot and the joint that come after it.
            let after = usize::from(side == ARRIVING);
            let (knots, joints) = (&stretch[after * dimensions..][..controls.len()], &fitted.joints[after..]);
            for (i, ((&segment, handle), joint)) in
                fitted.segments.iter().zip(&*handles).zip(joints).enumerate()
            {
                let factor = smoothness * joint.smoothness;
                let mut handle =
                    limit.apply(Pair::load(handle) * if factor < f64::INFINITY { factor } else { f64::MAX });
                if joint.pins[side].is_some() {
                    handle = self.pin(fitted, i, side, plane).unwrap_or(handle);
                }
                let [x, y] = [segment * dimensions + plane[0], segment * dimensions + plane[1]];
                (controls[x], controls[y]) = (knots[x] + handle.x(), knots[y] + handle.y());
            }
        }
    }

    /// The handle that is pinned on one side of a fitted segment. With an axis, a pin sets only the slope.
    #[inline(never)]
    fn pin(&self, fitted: &Fitted, segment: usize, side: usize, plane: [usize; 2]) -> Option<Pair> {
        let (offset, sign) = fitted.joints[segment + usize::from(side == ARRIVING)].pins[side]?;
        let given = Pair::new(offset[plane[0]], offset[plane[1]]);
        let Some(axis) = self.method.axis() else { return Some(given * sign) };
        let slope = Limit::new(MAX_SLOPE).apply(given / Pair::splat(offset[axis as usize]));
        let width = fitted.spans[segment] * if side == LEAVING { THIRD } else { -THIRD };
        Some(Limit::new(MAX_HANDLE).apply(slope * width))
    }

    /// A pin is returned as given even on a segment between repeats, where it draws a loop.
    fn pin_repeats(&self, q: &mut [f64], r: &mut [f64]) {
        let count = q.len() / self.dimensions;
        for &(index, ref knot) in self.settings {
            let before = if self.closed && index == 0 { count } else { index }.wrapping_sub(1);
            for (segment, handle, controls) in
                [(before, &knot.handle_in, &mut *r), (index, &knot.handle_out, &mut *q)]
            {
                if let Some(offset) = handle
                    && segment < count
                    && self.is_repeat(segment, None)
                {
                    for (k, offset) in offset.iter().enumerate() {
                        controls[segment * self.dimensions + k] = self.point(segment)[k] + offset;
                    }
                }
            }
        }
    }
}
