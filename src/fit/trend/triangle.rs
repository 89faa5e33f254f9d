//! The least-squares equations of one interval.
//!
//! They are combined by Gentleman's rotations (1973), which unlike normal equations stay accurate when intervals
//! differ in width by many powers of ten.

use super::summary::{Factors, Interval};

/// A loop over part of `0..5`, written out. The wasm is optimised for size, which leaves small loops rolled up and
/// their arrays in memory, and `trend` then takes twice as long.
macro_rules! unrolled {
    ($index:ident in $range:expr => $body:expr) => {
        unrolled!($index in $range => $body; 0 1 2 3 4)
    };
    ($index:ident in $range:expr => $body:expr; $($value:literal)+) => {{
        $({
            let $index: usize = $value;
            if ($range).start <= $index && $index < ($range).end {
                $body
            }
        })+
    }};
}
pub(super) use unrolled;

/// Weighted equations in triangular form. Equation `i` has a factor of 1 for unknown `i`, and none before it.
#[derive(Clone, Copy, Default)]
pub(super) struct Triangle {
    pub rows: [Factors; 5],
    /// The last is the sum of the squares that no choice of unknowns can explain.
    pub weights: [f64; 5],
}

impl Triangle {
    /// Equations that stand for an interval's data, by an LDLᵀ factorisation of their products.
    #[inline(always)]
    #[allow(unused_assignments, reason = "the last rounds of `unrolled!` are never taken")]
    pub fn new(interval: &Interval, renewal: f64) -> Self {
        let mut triangle = Self::default();
        let mut products = [[0.0; 5]; 5];
        unrolled!(i in 0..5 => unrolled!(j in i..5 => products[i][j] = interval.product(i, j, renewal)));
        let original = products;
        unrolled!(i in 0..5 => {
            // An interval with few points has fewer than five equations. What is left of the others is rounding.
            if products[i][i] > 1e-12 * original[i][i] {
                triangle.weights[i] = products[i][i];
                let reciprocal = 1.0 / products[i][i];
                unrolled!(j in i + 1..5 => {
                    triangle.rows[i][j] = products[i][j] * reciprocal;
                    unrolled!(k in j..5 => products[j][k] -= triangle.rows[i][j] * products[i][k]);
                });
            }
        });
        triangle
    }

    /// Adds one more equation.
    #[inline(always)]
    pub fn include(&mut self, mut row: Factors, mut weight: f64) {
        unrolled!(i in 0..4 => {
            let added = weight * row[i] * row[i];
            if row[i] != 0.0 && added > 1e-280 {
                let total = self.weights[i] + added;
                let reciprocal = 1.0 / total;
                let (kept, taken) = (self.weights[i] * reciprocal, weight * row[i] * reciprocal);
                (self.weights[i], weight) = (total, weight * kept);
                unrolled!(j in i + 1..5 => {
                    let value = row[j];
                    row[j] -= row[i] * self.rows[i][j];
                    self.rows[i][j] = kept * self.rows[i][j] + taken * value;
                });
            }
        });
        self.weights[4] += weight * row[4] * row[4];
    }

    /// The value of unknown `i`, given those after it.
    pub fn unknown(&self, i: usize, unknowns: &[f64; 4]) -> f64 {
        self.rows[i][4] - (i + 1..4).map(|j| self.rows[i][j] * unknowns[j]).sum::<f64>()
    }
}
