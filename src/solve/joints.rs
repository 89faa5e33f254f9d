//! What holds where two fitted segments meet: the settings of the knots there, and the corners that an axis adds.

use super::split::{Stretch, knot_of};
use crate::Axis;
use crate::options::place_of;

pub(super) const ARRIVING: usize = 0;
pub(super) const LEAVING: usize = 1;

/// One knot, or a knot and its repeats with their settings merged.
#[derive(Clone, Copy)]
pub(super) struct Joint<'a> {
    pub corner: bool,
    pub smoothness: f64,
    /// The pin on each side, if any, with a sign that is −1 where it is the mirror of the other side's.
    pub pins: [Option<(&'a [f64], f64)>; 2],
}

/// How many of the fitted segments come before a knot.
#[inline(never)]
fn segments_before(segments: &[usize], knot: usize) -> usize {
    segments.partition_point(|&segment| segment < knot)
}

impl Stretch<'_> {
    /// The joint before each of `segments`, and on an open stretch the one after the last.
    pub fn joints(&self, segments: &[usize], axis: Option<Axis>) -> Vec<Joint<'_>> {
        let count = segments.len() + usize::from(!self.closed);
        let mut joints = vec![Joint { corner: false, smoothness: 1.0, pins: [None; 2] }; count];
        // On a loop, repeats after the last fitted segment lead up to the first joint, and so come first.
        let (early, late) = self.settings.split_at(place_of(self.settings, segments[segments.len() - 1] + 1));
        for (index, knot) in late.iter().chain(early) {
            let crate::Knot { corner, smoothness, handle_in, handle_out } = knot;
            let joint = &mut joints[segments_before(segments, *index) % count];
            joint.corner |= corner;
            if *smoothness != 1.0 {
                joint.smoothness = *smoothness;
            }
            // Of several pins on one side, the one closest to that side's segment holds.
            let [arriving, leaving] = [handle_in, handle_out].map(|pin| Some((pin.as_deref()?, 1.0)));
            joint.pins = [joint.pins[ARRIVING].or(arriving), leaving.or(joint.pins[LEAVING])];
        }
        if let Some(axis) = axis {
            self.mark_steps_and_turns(segments, axis, &mut joints);
        }
        for (index, _) in self.settings {
            let joint = &mut joints[segments_before(segments, *index) % count];
            if !joint.corner {
                let [arriving, leaving] = joint.pins;
                let mirror = |(offset, sign): (_, f64)| (offset, -sign);
                joint.pins = [arriving.or(leaving.map(mirror)), leaving.or(arriving.map(mirror))];
            }
        }
        joints
    }

    /// A step across the axis is straight, with a corner at each end. There is a corner too wherever the curve turns
    /// back along the axis, which only the lines of charts may do.
    fn mark_steps_and_turns(&self, segments: &[usize], axis: Axis, joints: &mut [Joint]) {
        let along = |knot: usize| self.points[knot * self.dimensions + axis as usize];
        let mut was_rising = false;
        for (i, &segment) in segments.iter().enumerate() {
            // The method sees a width that reaches across any repeats, which rounding may have shifted.
            let width = along(knot_of(segments, i + 1)) - along(segment);
            if width.abs() <= self.step_slack
                || (along(segment + 1) - along(segment)).abs() <= self.step_slack
            {
                (joints[i].corner, joints[i].pins[LEAVING]) = (true, None);
                let next = (i + 1) % joints.len();
                (joints[next].corner, joints[next].pins[ARRIVING]) = (true, None);
            }
            joints[i].corner |= i > 0 && was_rising != (width > 0.0);
            was_rising = width > 0.0;
        }
    }
}
