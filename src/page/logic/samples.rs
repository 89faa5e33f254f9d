//! Made-up data for the examples that follow many points.

use super::coordinates::{AxisKind, Coordinates, Layout};
use super::methods::switched;
use super::source::{Following, Source, Way};
use crate::calendar::DAY;
use crate::editor::{Curve, round_to};
use crate::{Method, Options};
use std::f64::consts::TAU;

/// The first of January 2022, in days since 1970.
const FIRST_DAY: f64 = 18_993.0;

/// The same numbers from −1 to 1 each time, by Park and Miller's generator.
fn noise() -> impl FnMut() -> f64 {
    let mut state: u64 = 2024;
    move || {
        state = state * 48_271 % 0x7fff_ffff;
        state as f64 / f64::from(0x4000_0000) - 1.0
    }
}

/// Two years of daily temperatures: the seasons, under weather that lasts for a few days.
pub(super) fn temperatures() -> (Following, Coordinates) {
    let (mut noise, mut weather) = (noise(), 0.0);
    let reading = |day: u32| {
        let day = f64::from(day);
        weather = 0.5 * weather + 2.2 * (noise() + noise());
        let season = -(TAU * (day - 20.0) / 365.0).cos();
        [(FIRST_DAY + day) * DAY, round_to(13.0 + (8.0 + day / 300.0) * season + weather, 0.1)]
    };
    let points = Curve { points: (0..730).map(reading).collect(), options: Options::default() };
    let coordinates = Coordinates {
        layout: Layout::Chart,
        kinds: [AxisKind::Date, AxisKind::Number],
        titles: ["date".into(), "temperature (°C)".into()],
        ..Coordinates::default()
    };
    (Following::new(Source::new(switched(&points, Method::MONOTONE)), Way::Trend), coordinates)
}

/// The outline of a leaf with pointed lobes, as a shaky hand would trace it.
pub(super) fn leaf() -> (Following, Coordinates) {
    let mut noise = noise();
    let place = |step: u32| {
        let angle = TAU * f64::from(step) / 600.0;
        let lobes = 1.0 - 0.48 * (3.0 * angle).sin().abs();
        let radius = lobes * (215.0 + 105.0 * angle.cos());
        [400.0 + radius * angle.sin(), 340.0 - radius * angle.cos()].map(|v| round_to(v + 3.5 * noise(), 0.1))
    };
    let points = Curve { points: (0..600).map(place).collect(), options: Options::default().closed(true) };
    let following =
        Following { tolerance: 1.0 / 100.0, ..Following::new(Source::new(points), Way::Simplified) };
    (following, Coordinates::default())
}
