//! Options as flat numbers: how they cross from JavaScript, and how a spline keeps them.
//!
//! A record is a head and then a part for each knot that has settings. `contract` tells TypeScript the layout. It is
//! private to one build, and users never store it.

use crate::parameters::Parameters;
use crate::{Knot, Method, Options};

/// The place in the head of the method's row in the table of methods.
pub(crate) const ROW: usize = 0;
pub(crate) const CLOSED: usize = 1;
pub(crate) const SMOOTHNESS: usize = 2;
/// Where the method's parameters start, in the order of [`Parameters::ALL`]. One that it does not take is 0.
pub(crate) const PARAMETERS: usize = 3;
/// The place of the number of knots that have settings.
pub(crate) const KNOT_COUNT: usize = PARAMETERS + Parameters::COUNT;
/// How many numbers the head takes up.
pub(crate) const HEAD: usize = KNOT_COUNT + 1;

/// The names that a knot's settings have in JavaScript. Its part is its index, and then these in order. Each handle
/// takes one number per dimension, and starts with NaN unless it is pinned.
#[cfg(feature = "contract")]
pub(crate) const KNOT_SETTINGS: [&str; 4] = ["corner", "smoothness", "handleIn", "handleOut"];

/// How many numbers one knot's part takes up.
pub(crate) const fn knot_size(dimensions: usize) -> usize {
    3 + 2 * dimensions
}

/// The options of a head, without their knots, and the number of knots' parts that follow it.
///
/// Panics at a number that stands for nothing, which only JavaScript from another build could send.
pub(crate) fn read_head(head: &[f64; HEAD]) -> (Options, usize) {
    let row = Some(head[ROW] as usize).filter(|&row| row as f64 == head[ROW]);
    let defaults = row.and_then(|row| Method::ROWS.get(row)).expect("a known method");
    let given = Parameters::from_numbers(std::array::from_fn(|i| Some(head[PARAMETERS + i])));
    let method = defaults.with(given.expect("known parameters"));
    let options =
        Options { method, closed: head[CLOSED] != 0.0, smoothness: head[SMOOTHNESS], at: Vec::new() };
    (options, head[KNOT_COUNT] as usize)
}

pub(crate) fn read_knot(record: &[f64]) -> (usize, Knot) {
    let (handle_in, handle_out) = record[3..].split_at((record.len() - 3) / 2);
    let pin = |handle: &[f64]| (!handle[0].is_nan()).then(|| handle.to_vec());
    let (handle_in, handle_out) = (pin(handle_in), pin(handle_out));
    (record[0] as usize, Knot { corner: record[1] != 0.0, smoothness: record[2], handle_in, handle_out })
}

/// Reads a whole record, and gives the numbers after it too.
#[cfg(any(test, feature = "editor", all(feature = "bindings", target_arch = "wasm32")))]
pub(crate) fn read_options(numbers: &[f64], dimensions: usize) -> (Options, &[f64]) {
    let (head, rest) = numbers.split_first_chunk().expect("a request starts with its options");
    let (mut options, count) = read_head(head);
    let (records, rest) = rest.split_at(count * knot_size(dimensions));
    options.at = records.chunks_exact(knot_size(dimensions)).map(read_knot).collect();
    (options, rest)
}

#[cfg(feature = "spline")]
pub(crate) fn write_head(Options { method, closed, smoothness, at }: &Options) -> [f64; HEAD] {
    let mut head = [0.0; HEAD];
    head[ROW] = method.row() as f64;
    head[CLOSED] = f64::from(*closed);
    head[SMOOTHNESS] = *smoothness;
    for (i, value) in method.parameters().to_numbers().into_iter().enumerate() {
        head[PARAMETERS + i] = value.unwrap_or(0.0);
    }
    head[KNOT_COUNT] = at.len() as f64;
    head
}

/// The whole record of 2-D options.
#[cfg(any(all(test, feature = "spline"), feature = "editor"))]
pub(crate) fn write_options(options: &Options) -> Vec<f64> {
    let mut numbers = write_head(options).to_vec();
    for (index, knot) in &options.at {
        push_knot(&mut numbers, *index, knot, 2);
    }
    numbers
}

/// Appends one knot's part.
#[cfg(feature = "spline")]
pub(crate) fn push_knot(numbers: &mut Vec<f64>, index: usize, knot: &Knot, dimensions: usize) {
    let Knot { corner, smoothness, handle_in, handle_out } = knot;
    numbers.extend_from_slice(&[index as f64, f64::from(*corner), *smoothness]);
    for handle in [handle_in, handle_out] {
        match handle {
            Some(offset) => numbers.extend_from_slice(offset),
            None => numbers.resize(numbers.len() + dimensions, f64::NAN),
        }
    }
}

#[cfg(all(test, feature = "spline"))]
mod tests {
    use super::*;

    #[test]
    fn every_row_survives_the_record() {
        let given = Parameters::from_numbers([Some(1.0); Parameters::COUNT]).unwrap();
        for method in Method::ROWS.iter().flat_map(|row| [*row, row.with(given)]) {
            let knot = Knot::default().corner(true).smoothness(0.5).handle_in([1.0, 2.0]);
            let options = Options::new(method).closed(true).smoothness(2.0).at(3, knot);
            assert_eq!(read_options(&write_options(&options), 2), (options, &[][..]));
        }
    }

    #[test]
    #[should_panic(expected = "a known method")]
    fn an_unknown_method_is_not_taken_for_another() {
        let mut head = write_head(&Options::default());
        head[ROW] = Method::ROWS.len() as f64;
        read_head(&head);
    }
}
