//! The number formatter, against a slow one built on Rust's own.

use crate::support::{test, *};

/// JavaScript's spelling of a number.
fn spell(value: f64) -> String {
    match value.abs() {
        0.0 => "0".into(),
        1e-6..1e21 => format!("{value}"),
        1e21.. => format!("{value:e}").replace('e', "e+"),
        _ => format!("{value:e}"),
    }
}

fn slowly(value: f64, digits: Option<u8>) -> String {
    let decimals = format!("{value}").split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let Some(digits) = digits.filter(|&digits| decimals > digits.into()) else { return spell(value) };
    let scale: f64 = format!("1e{digits}").parse().unwrap();
    let (scaled, floor) = (value * scale, (value * scale).floor());
    spell(if scaled - floor >= 0.5 { floor + 1.0 } else { floor } / scale)
}

/// Where two shortest spellings are equally near, Rust takes the higher last digit and JavaScript the even one.
fn agree(actual: &str, expected: &str) -> bool {
    let is_tie = actual.len() >= 16 && actual.len() == expected.len();
    actual == expected || (is_tie && actual.parse::<f64>() == expected.parse::<f64>())
}

#[test]
fn every_size_is_spelled_right_at_every_digits() {
    let mut rng = Rng::with_seed(20);
    let mut values =
        vec![0.0, 0.5, 1.5, 2.5, 0.0005, 0.49999999999999994, 999.9995, 999_998.999_5, 999_999.999_6, 1e-6];
    values.extend([
        1e-7,
        5e-324,
        1e15,
        1e21,
        1e100,
        1_700_000_000_001.0,
        0.1 + 0.2,
        1000.0,
        1001.01,
        100_000.0,
    ]);
    values.extend((-120..100).map(|power| (1.0 + 9.0 * rng.f64()) * 10f64.powi(power)));
    values.extend((0..1500).map(|_| rng.f64() * 10f64.powi(rng.i32(-8..18))));
    values.extend(
        (0..500).map(|_| f64::from(rng.u32(0..2_000_000)) / [2.0, 16.0, 100.0, 2000.0][rng.usize(0..4)]),
    );
    for digits in (0..=15).map(Some).chain([None]) {
        for &value in &values {
            // With no smoothness the controls are the knots, so both `M` and `C` spell these two numbers.
            let options = Options::default().smoothness(0.0);
            let path =
                svg_path(&[[value, -value]; 3], &options, &PathOptions::default().digits(digits)).unwrap();
            let expected = [slowly(value, digits), slowly(-value, digits)];
            let actual: Vec<&str> = path[1..].split(['C', ',']).collect();
            assert_eq!(actual.len(), 14);
            assert!(
                actual.iter().zip(expected.iter().cycle()).all(|(a, e)| agree(a, e)),
                "{path} {expected:?} {digits:?}"
            );
        }
    }
}
