//! Each release's program still compiles, and gives what it gave then.

use crate::support::test;

#[path = "../released/program.rs"]
#[allow(clippy::type_complexity, reason = "it spells out a released signature, and is never edited")]
mod first;
#[path = "../released/program-2.rs"]
#[allow(deprecated, clippy::all, reason = "it spells out what the release allowed, and is never edited")]
mod second;

/// A line's numbers, and the text around them.
fn split(line: &str) -> (Vec<f64>, String) {
    let is_digit = |c: char| c.is_ascii_digit() || ".-e".contains(c);
    let numbers = line.split(|c| !is_digit(c)).filter_map(|word| word.parse().ok()).collect();
    (numbers, line.chars().filter(|&c| !is_digit(c)).collect())
}

fn assert_as_released(results: &str, record: &str) {
    assert_eq!(results.lines().count(), record.lines().count());
    for (line, recorded) in results.lines().zip(record.lines()) {
        let ((numbers, text), (expected, recorded_text)) = (split(line), split(recorded));
        // Distances along a curve are promised to 1e-9 of its length, and these curves are some hundreds long.
        let are_near = numbers.iter().zip(&expected).all(|(a, b)| (a - b).abs() <= 1e-6);
        let is_same = text == recorded_text && numbers.len() == expected.len() && are_near;
        assert!(is_same, "gives {line}\n gave {recorded}");
    }
}

#[test]
fn a_program_written_against_the_first_release_gives_what_it_gave_then() {
    assert_as_released(&first::run().unwrap(), include_str!("../released/program.txt"));
}

#[test]
fn a_program_written_against_the_second_release_gives_what_it_gave_then() {
    assert_as_released(&second::run().unwrap(), include_str!("../released/program-2.txt"));
}

#[cfg(feature = "serde")]
#[test]
fn options_that_the_second_release_stored_are_read_and_written_as_then() {
    for (stored, written) in second::stored().unwrap() {
        assert_eq!(written, stored);
    }
}
