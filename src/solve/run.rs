//! A stretch of curve with no corner, pin or troublesome repeat inside: all that a method has to solve.
//!
//! A run always has two coordinates, which go through the processor side by side. Points with more are solved two
//! coordinates at a time, with the same spans.

use crate::pair::Pair;

/// Slopes and handles saturate at these sizes, which leave room to add and multiply them. Only wild input gets
/// there, such as a rise of 1e100 over a width of 1e-300.
pub(super) const MAX_SLOPE: f64 = 1e200;
pub(super) const MAX_HANDLE: f64 = 1e150;
/// Multiplying by this is faster than dividing by 3.
pub(crate) const THIRD: f64 = 1.0 / 3.0;

/// What a method reads and writes. There are two or more segments, unless an end is pinned.
pub(super) struct Run<'a> {
    /// One more point than there are segments. In a cyclic run the last is the first again, apart from any axis.
    pub points: &'a [[f64; 2]],
    /// One for each segment, by the method's spacing.
    pub spans: &'a [f64],
    pub cyclic: bool,
    /// The handles that are pinned at the start and at the end, for a method that flows into pins.
    pub pins: [Option<Pair>; 2],
    /// Whether these are the points' first two coordinates, one of which is the axis if there is one.
    pub is_first_plane: bool,
    /// 1 to write control points, or 0 to write only the handles. A result is its knot times this, plus its handle.
    pub knot_share: f64,
    /// For each segment, the result at its first knot.
    pub leaving: &'a mut [[f64; 2]],
    /// For each segment, the result at its second knot.
    pub arriving: &'a mut [[f64; 2]],
}

#[derive(Clone, Copy)]
pub(super) struct RunSegment {
    /// From its first knot to its second.
    pub chord: Pair,
    pub span: f64,
}

impl Run<'_> {
    /// The index of the last segment.
    #[inline(always)]
    pub fn last(&self) -> usize {
        self.spans.len() - 1
    }

    #[inline(never)]
    pub fn segment(&self, index: usize) -> RunSegment {
        RunSegment {
            chord: Pair::load(&self.points[index + 1]) - Pair::load(&self.points[index]),
            span: self.spans[index],
        }
    }

    /// Sets the handle at a segment's first knot.
    #[inline(never)]
    pub fn set_leaving(&mut self, segment: usize, handle: Pair) {
        (Pair::load(&self.points[segment]) * self.knot_share + handle).store(&mut self.leaving[segment]);
    }

    /// Sets the handle at a segment's second knot.
    #[inline(never)]
    pub fn set_arriving(&mut self, segment: usize, handle: Pair) {
        (Pair::load(&self.points[segment + 1]) * self.knot_share + handle).store(&mut self.arriving[segment]);
    }

    /// The segments before and after each knot that has both, in order.
    #[inline(always)]
    pub fn joins(&self) -> impl Iterator<Item = [RunSegment; 2]> {
        let first = usize::from(!self.cyclic);
        let (mut before, mut knot) = (self.before_first_join(), Pair::load(&self.points[first]));
        self.points[first + 1..].iter().zip(&self.spans[first..]).map(move |(next, &span)| {
            let after =
                RunSegment { chord: Pair::load(next) - std::mem::replace(&mut knot, Pair::load(next)), span };
            [std::mem::replace(&mut before, after), after]
        })
    }

    /// The first segment that [`Self::joins`] gives.
    #[inline(always)]
    pub fn before_first_join(&self) -> RunSegment {
        self.segment(if self.cyclic { self.last() } else { 0 })
    }

    /// Sets every handle, from the last segment to the first. `handles` gets each segment with its index, and gives
    /// its leaving handle and, negated, its arriving handle: both point forwards.
    #[inline(always)]
    pub fn set_backwards(&mut self, mut handles: impl FnMut(usize, RunSegment) -> [Pair; 2]) {
        let (count, knot_share) = (self.spans.len(), Pair::splat(self.knot_share));
        let (mut next, points, spans) = (Pair::load(&self.points[count]), &self.points[..count], self.spans);
        let (leaving, arriving) = (&mut self.leaving[..count], &mut self.arriving[..count]);
        for index in (0..count).rev() {
            let knot = Pair::load(&points[index]);
            let [forth, back] = handles(index, RunSegment { chord: next - knot, span: spans[index] });
            (knot * knot_share + forth).store(&mut leaving[index]);
            (next * knot_share - back).store(&mut arriving[index]);
            next = knot;
        }
    }

    /// Sets every handle. `handles` gets the segments before and after each knot in turn, and gives the knot's
    /// arriving handle, negated, and its leaving handle: both point forwards.
    ///
    /// The run is treated as a loop, so the first call joins the last segment to the first. If the run is open,
    /// set the handles at its two ends afterwards.
    #[inline(always)]
    pub fn set_joins(&mut self, mut handles: impl FnMut(RunSegment, RunSegment) -> [Pair; 2]) {
        let (count, knot_share) = (self.spans.len(), Pair::splat(self.knot_share));
        let (mut before, mut previous) = (self.segment(count - 1), count - 1);
        let (mut knot, ahead, spans) = (Pair::load(&self.points[0]), &self.points[1..][..count], self.spans);
        let (leaving, arriving) = (&mut self.leaving[..count], &mut self.arriving[..count]);
        for index in 0..count {
            let next = Pair::load(&ahead[index]);
            let after = RunSegment { chord: next - knot, span: spans[index] };
            let [back, forth] = handles(before, after);
            (knot * knot_share - back).store(&mut arriving[previous]);
            (knot * knot_share + forth).store(&mut leaving[index]);
            (before, previous, knot) = (after, index, next);
        }
    }
}

/// Keeps numbers within a limit on their size.
#[derive(Clone, Copy)]
pub(super) struct Limit([Pair; 2]);

impl Limit {
    #[inline(always)]
    pub fn new(size: f64) -> Self {
        Self([Pair::constant(-size), Pair::constant(size)])
    }

    #[inline(always)]
    pub fn apply(self, value: Pair) -> Pair {
        value.clamp(self.0[0], self.0[1])
    }
}

impl RunSegment {
    /// The chord over the span, within a limit that should be [`MAX_SLOPE`].
    #[inline(always)]
    pub fn secant(self, limit: Limit) -> Pair {
        limit.apply(self.chord / Pair::splat(self.span))
    }
}
