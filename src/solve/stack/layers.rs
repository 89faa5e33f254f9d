//! From the layers as given to checked edges.

use super::{Edge, first_turn};
use crate::{MAX_COORDINATE, MAX_POINTS};

/// One layer of a [`Stack`](super::Stack), with an entry for each x.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Layer<'a> {
    /// Thicknesses, which pile up from 0 on those of the earlier layers of this kind. NaN counts as 0.
    Values(&'a [f64]),
    /// The low and the high edge. Where one of the two is NaN, the layer has no thickness.
    Ranges(&'a [[f64; 2]]),
}

/// Why a stack was refused. Layers and their entries count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's text covers its fields")]
pub enum StackError {
    /// This x is NaN, or beyond [`MAX_COORDINATE`].
    InvalidX { index: usize },
    /// This x reverses the direction of those before it.
    Unsorted { index: usize },
    /// The layer has `length` entries, but there are `expected` x.
    WrongLength { layer: usize, length: usize, expected: usize },
    /// Both ends of this range are NaN.
    Missing { layer: usize, index: usize },
    /// This entry puts an edge beyond [`MAX_COORDINATE`].
    TooLarge { layer: usize, index: usize },
    /// The layers have more than [`MAX_POINTS`] entries in all.
    TooManyEntries,
}

impl StackError {
    /// The text of `Display`, built without `core::fmt`, which would add kilobytes to the wasm.
    pub(crate) fn message(&self) -> String {
        let (template, numbers) = match *self {
            Self::InvalidX { index } => {
                ("x[#] is missing, infinite or above 1e100 in size: leave out its row", [index, 0, 0])
            }
            Self::Unsorted { index } => {
                ("x must ascend or descend, but it turns back at x[#]: sort the rows by x", [index, 0, 0])
            }
            Self::WrongLength { layer, length, expected } => (
                "layer # has length #, but x has length #: give each layer one entry for each x",
                [layer, length, expected],
            ),
            Self::Missing { layer, index } => (
                "layer # is missing both its low and its high at index #: leave out that row",
                [layer, index, 0],
            ),
            Self::TooLarge { layer, index } => {
                ("layer # is infinite or above 1e100 in size at index #: scale it down", [layer, index, 0])
            }
            Self::TooManyEntries => ("the layers have over 5,000,000 entries in all: thin them", [0; 3]),
        };
        crate::error::fill(template, &numbers, &[])
    }
}

impl std::fmt::Display for StackError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.message())
    }
}

impl std::error::Error for StackError {}

/// The low and then the high edge of each layer, with their slopes still 0.
pub(super) fn edges_of(x: &[f64], layers: &[Layer]) -> Result<Vec<Edge>, StackError> {
    let is_in_range = |value: f64| value.abs() <= MAX_COORDINATE;
    if x.len().saturating_mul(layers.len()) > MAX_POINTS {
        return Err(StackError::TooManyEntries);
    }
    if let Some(index) = x.iter().position(|&x| !is_in_range(x)) {
        return Err(StackError::InvalidX { index });
    }
    if let Some(index) = first_turn(x) {
        return Err(StackError::Unsorted { index });
    }
    let (mut edges, mut totals) = (Vec::with_capacity(2 * layers.len()), vec![0.0; x.len()]);
    for (layer, given) in layers.iter().enumerate() {
        let length = match given {
            Layer::Values(values) => values.len(),
            Layer::Ranges(ranges) => ranges.len(),
        };
        if length != x.len() {
            return Err(StackError::WrongLength { layer, length, expected: x.len() });
        }
        let (mut lows, mut highs) = (Edge::level(x.len()), Edge::level(x.len()));
        for (index, total) in totals.iter_mut().enumerate() {
            let or = |value: f64, fallback: f64| if value.is_nan() { fallback } else { value };
            let [low, high] = match given {
                Layer::Values(values) => {
                    let low = *total;
                    *total += or(values[index], 0.0);
                    [low, *total]
                }
                Layer::Ranges(ranges) => {
                    let [low, high] = ranges[index];
                    [or(low, high), or(high, low)]
                }
            };
            if low.is_nan() {
                return Err(StackError::Missing { layer, index });
            }
            if !is_in_range(low) || !is_in_range(high) {
                return Err(StackError::TooLarge { layer, index });
            }
            (lows.heights[index], highs.heights[index]) = (low, high);
        }
        edges.push(lows);
        edges.push(highs);
    }
    Ok(edges)
}
