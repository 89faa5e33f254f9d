//! A stretch of curve with no corner, pin or troublesome repeat inside: all that a method has to fit.

use crate::Axis;
use crate::maths::pow;

/// Slopes and handles saturate at these sizes, which leave room to add and multiply them. Only wild input gets
/// here, such as a rise of 1e100 over a width of 1e-300.
const MAX_SLOPE: f64 = 1e200;
const MAX_HANDLE: f64 = 1e150;

pub(super) struct Run<'a> {
    /// One more point than there are segments. In a cyclic run the last is the first again.
    pub points: &'a [f64],
    pub dimensions: usize,
    pub cyclic: bool,
    /// Whether the first leaving handle, and the last arriving one, already hold a pin to flow into.
    pub pinned: [bool; 2],
    /// For each segment, the handle at its first knot.
    pub leaving: &'a mut [f64],
    /// For each segment, the handle at its second knot.
    pub arriving: &'a mut [f64],
}

impl Run<'_> {
    #[inline(always)]
    pub fn segment_count(&self) -> usize {
        self.leaving.len() / self.dimensions
    }

    /// Coordinate `k` of a segment's chord.
    #[inline(always)]
    pub fn chord(&self, segment: usize, k: usize) -> f64 {
        let at = segment * self.dimensions + k;
        self.points[at + self.dimensions] - self.points[at]
    }

    #[inline(always)]
    pub fn set_leaving(&mut self, segment: usize, k: usize, value: f64) {
        self.leaving[segment * self.dimensions + k] = value;
    }

    #[inline(always)]
    pub fn set_arriving(&mut self, segment: usize, k: usize, value: f64) {
        self.arriving[segment * self.dimensions + k] = value;
    }

    /// The segments before and after each knot that has both.
    pub fn joins(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let count = self.segment_count();
        (usize::from(!self.cyclic)..count)
            .map(move |after| (if after == 0 { count } else { after } - 1, after))
    }

    /// Each chord's length to the power `alpha`.
    pub fn spans(&self, alpha: f64) -> Vec<f64> {
        let span = |segment| match alpha {
            0.0 => 1.0,
            0.5 => self.chord_length(segment).sqrt(),
            1.0 => self.chord_length(segment),
            _ => pow(self.chord_length(segment), alpha),
        };
        (0..self.segment_count()).map(span).collect()
    }

    fn chord_length(&self, segment: usize) -> f64 {
        let length = |scale: f64| {
            (0..self.dimensions).map(|k| self.chord(segment, k) * scale).map(|d| d * d).sum::<f64>().sqrt()
        };
        let plain = match self.dimensions {
            2 => (self.chord(segment, 0).powi(2) + self.chord(segment, 1).powi(2)).sqrt(),
            _ => length(1.0),
        };
        // The squares of a very short chord underflow, but distinct knots must be a positive distance apart.
        if plain > 1e-140 { plain } else { length(1e200) / 1e200 }
    }

    /// Puts the controls of coordinate `k` at thirds of every chord.
    pub fn set_thirds(&mut self, k: usize) {
        for segment in 0..self.segment_count() {
            let third = self.chord(segment, k) / 3.0;
            self.set_leaving(segment, k, third);
            self.set_arriving(segment, k, -third);
        }
    }

    /// Each segment's signed width along the axis.
    pub fn widths(&self, axis: Axis) -> Vec<f64> {
        (0..self.segment_count()).map(|segment| self.chord(segment, axis as usize)).collect()
    }
}

#[inline(always)]
pub(super) fn slope(rise: f64, width: f64) -> f64 {
    saturate(rise / width, MAX_SLOPE)
}

#[inline(always)]
pub(super) fn scaled(handle: f64, factor: f64) -> f64 {
    saturate(handle * factor, MAX_HANDLE)
}

#[inline(always)]
fn saturate(value: f64, limit: f64) -> f64 {
    #[cold]
    #[inline(never)]
    fn saturated(value: f64, limit: f64) -> f64 {
        limit.copysign(value)
    }
    if value.abs() > limit { saturated(value, limit) } else { value }
}
