//! Reads a function's table.

use super::table::{TERMS, Table};

/// Buckets for each row. With more, fewer lookups have to choose between two rows.
const BUCKETS_PER_ROW: usize = 4;
/// Newton's method needs about 5 rounds. This many are enough even if each only halves the interval.
const MAX_ROUNDS: usize = 64;

/// What a function gives beyond its first and last points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outside {
    /// The value of the nearer end.
    #[default]
    Clamp,
    /// A straight line along the end's tangent.
    Linear,
    /// NaN.
    Missing,
}

#[derive(Clone, Debug)]
pub(super) struct Lookup {
    rows: Vec<f64>,
    row_size: usize,
    /// −1 if x descends, and otherwise 1. The table has x times this, which is called a *key* here.
    direction: f64,
    /// The keys of the first row and of the last.
    low: f64,
    high: f64,
    /// The keys are cut into buckets of equal width. A key in bucket `i` is in a row from `buckets[i]` to
    /// `buckets[i + 1]`, so a search is short on even knots and no worse than binary on any.
    buckets: Vec<u32>,
    buckets_per_unit: f64,
    outside: Outside,
    period: Option<f64>,
}

/// Where an x is in the table.
pub(super) struct Reading<'a> {
    row: &'a [f64],
    t: f64,
    /// How far x is beyond the ends.
    excess: f64,
    /// The slope is the curve's times this: the direction, or beyond the ends perhaps 0 or NaN.
    gain: f64,
}

impl Lookup {
    pub fn new(
        Table { rows, dimensions, direction, .. }: Table,
        outside: Outside,
        period: Option<f64>,
    ) -> Self {
        let row_size = dimensions * TERMS;
        let count = rows.len() / row_size;
        let (low, high) = (rows[0], rows[(count - 1) * row_size]);
        let density = (BUCKETS_PER_ROW * count) as f64 / (high - low);
        let buckets_per_unit = if density.is_finite() { density } else { 0.0 };
        let mut row = 0;
        let buckets = (0..BUCKETS_PER_ROW * count + 2).map(|bucket| {
            while row + 1 < count && (rows[(row + 1) * row_size] - low) * buckets_per_unit < bucket as f64 {
                row += 1;
            }
            row as u32
        });
        Self {
            buckets: buckets.collect(),
            rows,
            row_size,
            direction,
            low,
            high,
            buckets_per_unit,
            outside,
            period,
        }
    }

    pub fn channel_count(&self) -> usize {
        self.row_size / TERMS - 1
    }

    #[inline]
    pub fn read(&self, x: f64) -> Reading<'_> {
        let key = x * self.direction;
        if key >= self.low && key < self.high { self.read_inside(key) } else { self.read_outside(key) }
    }

    #[inline]
    fn read_inside(&self, key: f64) -> Reading<'_> {
        let bucket = ((key - self.low) * self.buckets_per_unit) as usize;
        let (mut first, mut last) = (self.buckets[bucket] as usize, self.buckets[bucket + 1] as usize);
        while first < last {
            let middle = (first + last).div_ceil(2);
            if self.rows[middle * self.row_size] <= key { first = middle } else { last = middle - 1 }
        }
        let row = self.row(first);
        let offset = key - row[0];
        let t = if row[2] == 0.0 && row[3] == 0.0 { offset / row[1] } else { solve_cubic(row, offset) };
        Reading { row, t, excess: 0.0, gain: self.direction }
    }

    fn read_outside(&self, key: f64) -> Reading<'_> {
        if let Some(period) = self.period.filter(|_| key.is_finite()) {
            let wrapped = key - period * ((key - self.low) / period).floor();
            // The seam belongs to the lap that it starts, whichever way rounding has gone.
            let is_seam = key == self.high || wrapped < self.low || wrapped >= self.high;
            return self.read_inside(if is_seam { self.low } else { wrapped });
        }
        let gain = match self.outside {
            _ if key.is_nan() || self.period.is_some() => f64::NAN,
            _ if key == self.high => self.direction,
            Outside::Clamp => 0.0,
            Outside::Linear => self.direction,
            Outside::Missing => f64::NAN,
        };
        let row = self.row(if key < self.low { 0 } else { self.rows.len() / self.row_size - 1 });
        Reading { row, t: 0.0, excess: (key - row[0]) * self.direction, gain }
    }

    #[inline]
    fn row(&self, index: usize) -> &[f64] {
        &self.rows[index * self.row_size..][..self.row_size]
    }
}

impl Reading<'_> {
    #[inline]
    pub fn value(&self, channel: usize) -> f64 {
        let terms = &self.row[(channel + 1) * TERMS..][..TERMS];
        let slope = if self.excess == 0.0 { 0.0 } else { self.slope(channel) };
        terms[0] + if slope == 0.0 { rise(terms, self.t) } else { slope * self.excess }
    }

    pub fn slope(&self, channel: usize) -> f64 {
        let (terms, run) = (&self.row[(channel + 1) * TERMS..], rate(self.row, self.t));
        // At a handle of no length the curve stands still, and the second derivative has its direction.
        let slope =
            if run == 0.0 && self.t == 0.0 { terms[2] / self.row[2] } else { rate(terms, self.t) / run };
        if self.gain == 0.0 { 0.0 } else { slope * self.gain + 0.0 }
    }
}

/// How much a cubic has grown since t was 0.
#[inline]
fn rise(terms: &[f64], t: f64) -> f64 {
    t * (terms[1] + t * (terms[2] + t * terms[3]))
}

/// A cubic's derivative.
fn rate(terms: &[f64], t: f64) -> f64 {
    terms[1] + t * (2.0 * terms[2] + 3.0 * t * terms[3])
}

/// The t at which a rising cubic has grown by `offset`: Newton's method, kept inside a shrinking interval.
fn solve_cubic(terms: &[f64], offset: f64) -> f64 {
    let (mut t, mut low, mut high) = (0.0, 0.0, 1.0);
    for _ in 0..MAX_ROUNDS {
        let miss = rise(terms, t) - offset;
        if miss.abs() <= 4.0 * f64::EPSILON * offset {
            break;
        }
        if miss > 0.0 {
            high = t
        } else {
            low = t
        }
        let next = t - miss / rate(terms, t);
        t = if next > low && next < high { next } else { (low + high) / 2.0 };
    }
    t
}
