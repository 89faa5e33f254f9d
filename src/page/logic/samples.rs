//! The examples that are more than one plain curve. Their data is made up.

use super::coordinates::{AxisKind, Coordinates, Layout};
use super::drawing::style::{FillTo, PALETTE, Style};
use super::drawing::{Drawing, StyledCurve};
use super::methods::switched;
use super::source::{Following, Source, Way};
use crate::calendar::DAY;
use crate::editor::{Curve, round_to};
use crate::{Method, Options};
use kurbo::Rect;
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

pub(super) fn sampled(count: u32, at: impl Fn(f64) -> [f64; 2]) -> Curve {
    let points = (0..count).map(|i| at(f64::from(i) / f64::from(count - 1)).map(|v| round_to(v, 2e-3)));
    Curve { points: points.collect(), options: Options::default() }
}

/// A curve that is yet to be fitted to its source.
fn following(following: Following) -> StyledCurve {
    StyledCurve { following: Some(following), ..StyledCurve::default() }
}

fn trend_of(points: Vec<[f64; 2]>) -> StyledCurve {
    let curve = switched(&Curve { points, options: Options::default() }, Method::MONOTONE);
    following(Following::new(Source::new(curve), Way::Trend))
}

fn by_date(title: &str) -> Coordinates {
    let (kinds, titles) = ([AxisKind::Date, AxisKind::Number], ["date".into(), title.into()]);
    Coordinates { layout: Layout::Chart, kinds, titles, ..Coordinates::default() }
}

/// Two years of daily temperatures: the seasons, under weather that lasts for a few days.
pub(super) fn temperatures() -> Drawing {
    let (mut noise, mut weather) = (noise(), 0.0);
    let reading = |day: u32| {
        let day = f64::from(day);
        weather = 0.5 * weather + 2.2 * (noise() + noise());
        let season = -(TAU * (day - 20.0) / 365.0).cos();
        [(FIRST_DAY + day) * DAY, round_to(13.0 + (8.0 + day / 300.0) * season + weather, 0.1)]
    };
    Drawing {
        coordinates: by_date("temperature (°C)"),
        ..Drawing::of([trend_of((0..730).map(reading).collect())])
    }
}

/// The outline of a leaf with pointed lobes, as a shaky hand would trace it.
pub(super) fn leaf() -> Drawing {
    let mut noise = noise();
    let place = |step: u32| {
        let angle = TAU * f64::from(step) / 600.0;
        let lobes = 1.0 - 0.48 * (3.0 * angle).sin().abs();
        let radius = lobes * (215.0 + 105.0 * angle.cos());
        [400.0 + radius * angle.sin(), 340.0 - radius * angle.cos()].map(|v| round_to(v + 3.5 * noise(), 0.1))
    };
    let points = Curve { points: (0..600).map(place).collect(), options: Options::default().closed(true) };
    Drawing::of([following(Following {
        tolerance: 1.0 / 100.0,
        ..Following::new(Source::new(points), Way::Simplified)
    })])
}

/// Three years of weekly visits to three parks.
pub(super) fn parks() -> Drawing {
    let mut noise = noise();
    let parks =
        [("Harbour", 520.0, 130.0, 0.0), ("Old Town", 380.0, 60.0, -0.9), ("Riverside", 120.0, 40.0, 1.3)];
    let curves = parks.into_iter().zip(PALETTE).map(|((name, base, swing, growth), line)| {
        let visits = |week: u32| {
            let week = f64::from(week);
            let count = base + growth * week - swing * (TAU * week / 52.0).cos() + 35.0 * (noise() + noise());
            [(FIRST_DAY + 7.0 * week) * DAY, count.round()]
        };
        StyledCurve {
            name: name.into(),
            style: Style { line, ..Style::default() },
            ..trend_of((0..156).map(visits).collect())
        }
    });
    Drawing {
        coordinates: by_date("visits a week"),
        title: "Riverside has overtaken Old Town".into(),
        ..Drawing::of(curves)
    }
}

pub(super) fn divider() -> Drawing {
    let points = vec![[0.0, 110.0], [300.0, 40.0], [720.0, 140.0], [1140.0, 60.0], [1440.0, 100.0]];
    let style = Style { width: 0.0, fill: Some(PALETTE[0]), fill_to: FillTo::Bottom, ..Style::default() };
    let wave = StyledCurve::new(Curve { points, options: Options::default() }, style);
    Drawing {
        title: "Wave divider".into(),
        frame: Some(Rect::new(0.0, 0.0, 1440.0, 200.0)),
        ..Drawing::of([wave])
    }
}

/// It is shown to scale, where a line keeps its width however far the view zooms in.
pub(super) fn spiral() -> Drawing {
    let curve = sampled(100_000, |t| {
        let (angle, ripple) = (TAU * 12.0 * t, (TAU * 1500.0 * t).sin() * t);
        let radius = 30.0 + 370.0 * t + 2.5 * ripple + 14.0 * t * (5.0 * angle).sin();
        [420.0 + radius * angle.cos(), 420.0 + radius * angle.sin()]
    });
    let coordinates = Coordinates { layout: Layout::Plane, ..Coordinates::default() };
    Drawing { coordinates, ..Drawing::of([StyledCurve::new(curve, Style::default())]) }
}
