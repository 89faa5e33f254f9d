//! A file gives the points that were written into it, or an error, and never other points.
//!
//! `READER_CASES=1000000 cargo test --release --test rust parsing::properties -- --nocapture` runs more cases.

use super::writing::{Written, one_of, write};
use super::*;
use crate::support::test;
use std::collections::BTreeMap;

/// The greatest share of the sound files of any layout that may be refused.
const MOST_REFUSED: f64 = 0.03;

fn cases() -> u64 {
    std::env::var("READER_CASES").map_or(20_000, |count| count.parse().unwrap())
}

/// Whether a file is refused. If it is not, it must give its points.
#[track_caller]
fn is_refused(file: &Written, seed: u64) -> bool {
    let result = parse_points(&file.text, file.columns.map(|names| names.map(Column::Name)));
    result
        .map(|points| assert_eq!(points, file.points, "seed {seed}, {:?}:\n{}", file.columns, file.text))
        .is_err()
}

#[test]
fn every_layout_gives_its_points_and_few_are_refused() {
    let mut tallies: BTreeMap<&str, [u32; 2]> = BTreeMap::new();
    for seed in 0..cases() {
        let file = write(&mut Rng::with_seed(seed));
        let [refused, written] = tallies.entry(file.layout).or_default();
        (*refused, *written) = (*refused + u32::from(is_refused(&file, seed)), *written + 1);
    }
    assert_eq!(tallies.len(), 4);
    for (layout, [refused, written]) in tallies {
        println!("{layout}: {refused} of {written} were refused");
        assert!(f64::from(refused) <= MOST_REFUSED * f64::from(written), "{layout}: {refused} of {written}");
    }
}

/// Puts an operator or a stray number beside one coordinate of a file.
fn spoil(file: &mut Written, rng: &mut Rng) -> Option<()> {
    // Only a number with several decimals is sure to be a coordinate, rather than a piece of a title or a setting.
    let number = file.points[rng.usize(0..file.points.len())][rng.usize(0..2)].abs().to_string();
    let start =
        file.text.find(&number).filter(|_| number.split_once('.').is_some_and(|(_, part)| part.len() > 2))?;
    let end = start + file.text[start..].bytes().take_while(|byte| b".0123456789".contains(byte)).count();
    file.text.insert_str(end, one_of(rng, " / 3~/3~ * 2~*pi~ + 1~ - 1~^2~ ** 2~ 7.5"));
    Some(())
}

#[test]
fn a_coordinate_with_something_left_over_is_refused() {
    let (mut spoiled, mut read) = (0, 0);
    for seed in 0..cases() {
        let mut rng = Rng::with_seed(seed);
        let mut file = write(&mut rng);
        if spoil(&mut file, &mut rng).is_some() {
            read += u64::from(!is_refused(&file, seed));
            spoiled += 1;
        }
    }
    println!("{} of {spoiled} spoiled files were refused", spoiled - read);
    // Rarely, a stray number stands where the other rows have the second word of a label, and so is in no x or y.
    assert!(spoiled > cases() / 10 && read <= spoiled / 50_000);
}
