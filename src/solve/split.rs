//! Corners, pins, repeats and steps, for every method: cuts a stretch of curve into runs that have none.

use super::run::{Run, scaled, slope};
use crate::options::place_of;
use crate::{Axis, Knot, Options};

/// A stretch of curve with one more point than segments. When closed, the last is the first again.
pub(super) struct Stretch<'a> {
    pub points: &'a [f64],
    pub dimensions: usize,
    pub closed: bool,
    /// In order, and indexed from the stretch's first point. One knot may have several.
    pub settings: &'a [(usize, Knot)],
}

const ARRIVING: usize = 0;
const LEAVING: usize = 1;

/// Where two fitted segments meet: one knot, or a knot and its repeats with their settings merged.
#[derive(Clone, Copy)]
struct Joint<'a> {
    corner: bool,
    smoothness: f64,
    /// The pin on each side, if any, and −1 where it is the mirror of the other side's.
    pins: [Option<(&'a [f64], f64)>; 2],
}

impl Stretch<'_> {
    /// Writes one control point per segment to `q` and `r`.
    #[inline(never)]
    pub fn fit(&self, options: &Options, q: &mut [f64], r: &mut [f64]) {
        let (dimensions, method) = (self.dimensions, options.method);
        let count = q.len() / dimensions;
        let skips_repeats = method.skips_repeats();
        let is_fitted = |&s: &usize| !skips_repeats || !self.is_repeat(s);
        let mut segments = Vec::with_capacity(count);
        segments.extend((0..count).filter(is_fitted));
        q.copy_from_slice(&self.points[..count * dimensions]);
        r.copy_from_slice(&self.points[dimensions..]);
        if !segments.is_empty() {
            self.add_handles(segments, options, q, r);
        }
        if method.axis().is_none() {
            self.pin_repeats(q, r);
        }
    }

    #[inline(always)]
    fn point(&self, index: usize) -> &[f64] {
        &self.points[index * self.dimensions..][..self.dimensions]
    }

    #[inline(always)]
    fn is_repeat(&self, segment: usize) -> bool {
        // The first coordinate nearly always settles it.
        let at = segment * self.dimensions;
        self.points[at] == self.points[at + self.dimensions] && self.point(segment) == self.point(segment + 1)
    }

    fn add_handles(&self, mut segments: Vec<usize>, options: &Options, q: &mut [f64], r: &mut [f64]) {
        let (dimensions, method, count) = (self.dimensions, options.method, segments.len());
        let mut joints = self.joints(&segments, method.axis());
        let flows = method.flows_into_pins();
        let ends_run = |joint: &Joint| joint.corner || (flows && joint.pins[LEAVING].is_some());

        // A loop with a break in it is an open curve that starts and ends there.
        let first_break = if self.closed { joints.iter().position(ends_run) } else { Some(0) };
        if self.closed {
            let start = first_break.unwrap_or(0);
            segments = [&segments[start..], &segments[..start]].concat();
            joints = [&joints[start..], &joints[..=start]].concat();
        }
        let mut gathered = Vec::new();
        if self.closed || count * dimensions < q.len() {
            for &segment in &segments {
                gathered.extend_from_slice(self.point(segment));
            }
            gathered.extend_from_slice(self.point(segments[count - 1] + 1));
        }
        let points = if gathered.is_empty() { self.points } else { &gathered };

        let mut handles = vec![0.0; 2 * count * dimensions];
        let (leaving, arriving) = handles.split_at_mut(count * dimensions);
        let pin = |segment: usize, side: usize, handles: &mut [f64]| {
            let Some((offset, sign)) = joints[segment + 1 - side].pins[side] else { return false };
            let at = segment * dimensions;
            for (k, handle) in handles[at..at + dimensions].iter_mut().enumerate() {
                *handle = match method.axis().map(|axis| axis as usize) {
                    None => sign * offset[k],
                    Some(axis) => {
                        let third = (points[at + dimensions + axis] - points[at + axis]) / 3.0;
                        scaled(slope(offset[k], offset[axis]), if side == LEAVING { third } else { -third })
                    }
                };
            }
            true
        };

        let mut start = 0;
        for end in (1..=count).filter(|&end| end == count || ends_run(&joints[end])) {
            let pinned = [flows && pin(start, LEAVING, leaving), flows && pin(end - 1, ARRIVING, arriving)];
            let (from, to) = (start * dimensions, end * dimensions);
            let mut run = Run {
                points: &points[from..to + dimensions],
                dimensions,
                cyclic: first_break.is_none(),
                pinned,
                leaving: &mut leaving[from..to],
                arriving: &mut arriving[from..to],
            };
            if end - start == 1 && pinned == [false; 2] {
                (0..dimensions).for_each(|k| run.set_thirds(k));
            } else {
                method.solve(&mut run);
            }
            start = end;
        }

        for (side, handles, controls) in [(LEAVING, leaving, q), (ARRIVING, arriving, r)] {
            // With no settings and no repeats, every handle is treated alike.
            if self.settings.is_empty() && handles.len() == controls.len() {
                for (control, &handle) in controls.iter_mut().zip(&*handles) {
                    *control += scaled(handle, options.smoothness);
                }
                continue;
            }
            for (i, &segment) in segments.iter().enumerate() {
                let joint = &joints[i + 1 - side];
                let is_pinned = joint.pins[side].is_some() && pin(i, side, handles);
                let factor = if is_pinned {
                    1.0
                } else {
                    (options.smoothness * joint.smoothness).clamp(0.0, f64::MAX)
                };
                for k in 0..dimensions {
                    controls[segment * dimensions + k] += scaled(handles[i * dimensions + k], factor);
                }
            }
        }
    }

    /// The joint before each of `segments`, and on an open stretch the one after the last.
    fn joints(&self, segments: &[usize], axis: Option<Axis>) -> Vec<Joint<'_>> {
        let count = segments.len() + usize::from(!self.closed);
        let mut joints = vec![Joint { corner: false, smoothness: 1.0, pins: [None; 2] }; count];
        let joint_of = |knot: usize| segments.partition_point(|&segment| segment < knot) % count;
        // On a loop, repeats after the last fitted segment lead up to the first joint, and so come first.
        let (early, late) = self.settings.split_at(place_of(self.settings, segments[segments.len() - 1] + 1));
        for (index, knot) in late.iter().chain(early) {
            let joint = &mut joints[joint_of(*index)];
            joint.corner |= knot.corner;
            if knot.smoothness != 1.0 {
                joint.smoothness = knot.smoothness;
            }
            // Of several pins on one side, the one closest to that side's segment holds.
            let [arriving, leaving] =
                [&knot.handle_in, &knot.handle_out].map(|pin| Some((pin.as_deref()?, 1.0)));
            joint.pins = [joint.pins[ARRIVING].or(arriving), leaving.or(joint.pins[LEAVING])];
        }
        if let Some(axis) = axis {
            // A step across the axis is straight, with a corner at each end.
            for (i, &segment) in segments.iter().enumerate() {
                if self.point(segment)[axis as usize] == self.point(segment + 1)[axis as usize] {
                    (joints[i].corner, joints[i].pins[LEAVING]) = (true, None);
                    (joints[i + 1].corner, joints[i + 1].pins[ARRIVING]) = (true, None);
                }
            }
        }
        for (index, _) in self.settings {
            let joint = &mut joints[joint_of(*index)];
            if !joint.corner {
                let [arriving, leaving] = joint.pins;
                let mirror = |(offset, sign): (_, f64)| (offset, -sign);
                joint.pins = [arriving.or(leaving.map(mirror)), leaving.or(arriving.map(mirror))];
            }
        }
        joints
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
                    && self.is_repeat(segment)
                {
                    for (k, offset) in offset.iter().enumerate() {
                        controls[segment * self.dimensions + k] = self.point(segment)[k] + offset;
                    }
                }
            }
        }
    }
}
