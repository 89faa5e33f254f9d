//! Files as people save them read as clean ones do, and what cannot be read says where and why.

mod cells;
mod damage;
mod fixtures;
mod guesses;
mod lists;
mod lookalikes;
mod properties;
mod shapes;
mod tables;
mod writing;

use crate::support::*;

const MARCH_31: f64 = 1_711_843_200_000.0;
const DAY: f64 = 86_400_000.0;
const GAP: f64 = f64::NAN;
/// What most of the small files of these tests hold.
const FOUR: [P; 4] = [[0.0, 5.0], [1.0, 7.0], [2.0, 6.0], [3.0, 9.0]];

/// Compares as debug text, since an empty cell is NaN.
#[track_caller]
fn assert_points(result: Result<Vec<P>, ParseError>, expected: &[P], file: &str) {
    assert_eq!(format!("{result:?}"), format!("{:?}", Ok::<_, ()>(expected)), "{file}");
}

#[track_caller]
fn reads(file: impl AsRef<str>, expected: &[P]) {
    assert_points(parse_points(file.as_ref(), None), expected, file.as_ref());
}

#[track_caller]
fn reads_series(file: &str, name: &str, expected: &[P]) {
    assert_points(parse_series(file, Series::Name(name), None), expected, file);
}

#[track_caller]
fn refuses(file: impl AsRef<str>, cause: &str) {
    let start: String = file.as_ref().chars().take(200).collect();
    let message = parse_points(file.as_ref(), None).expect_err(&start).to_string();
    assert!(message.contains(cause), "{start:?}: {message}");
}
