use super::{fitted, read};
use crate::page::logic::source::Way;

/// The lowest y of the trend of an outbreak, on days that otherwise have the value `quiet`.
fn lowest_of_trend(quiet: f64) -> f64 {
    let row = |day: u32| format!("{day},{}\n", if (20..25).contains(&day) { 900.0 } else { quiet });
    let mut drawing = read(&format!("day,cases\n{}", (0..60).map(row).collect::<String>())).unwrap().drawing;
    drawing.change_followings(|following| (following.way, following.detail) = (Way::Trend, Some(12.0)));
    fitted(drawing).knots().fit().unwrap().bounds().y0
}

#[test]
fn a_trend_goes_below_zero_only_if_a_value_does() {
    assert!(lowest_of_trend(0.0).abs() < 0.5);
    assert!(lowest_of_trend(-1.0) < -20.0);
}
