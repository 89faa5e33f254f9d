//! Drawings that each teach one thing.

use super::coordinates::{Coordinates, Layout};
use super::fitting::Fitting;
use super::format::Saved;
use super::samples;
use super::shown::Shown;
use super::source::Following;
use crate::editor::{Curve, round_to};
use crate::{Error, Knot, Method, Options};
use std::f64::consts::TAU;

pub(crate) struct Example {
    pub title: &'static str,
    pub caption: &'static str,
    curve: fn() -> Curve,
    /// Many points to follow, in place of `curve`.
    data: Option<fn() -> (Following, Coordinates)>,
    handles: bool,
    curvature: bool,
    /// A second curve to show through the same knots, with its name.
    pub compared_with: Option<(&'static str, Method)>,
    pub sweeps: bool,
}

impl Example {
    pub fn saved(&self) -> Result<Saved, Error> {
        let (mut following, coordinates) = self.data.map(|data| data()).unzip();
        let coordinates = coordinates.unwrap_or_default();
        let curve = match &mut following {
            Some(following) => Fitting::start(following, &coordinates)?.finish(),
            None => (self.curve)(),
        };
        let shown = Shown {
            handles: self.handles,
            curvature: self.curvature,
            axes: coordinates.layout == Layout::Chart,
            source: following.is_some(),
            ..Shown::default()
        };
        Ok(Saved { curve, shown, coordinates, following, is_edited: false })
    }
}

const PLAIN: Example = Example {
    title: "",
    caption: "",
    curve: circles,
    data: None,
    handles: false,
    curvature: false,
    compared_with: None,
    sweeps: false,
};
const HALF_TENSION: Method = Method::Spencer { tension: 0.5 };

fn through(points: &[[i32; 2]], options: Options) -> Curve {
    Curve { points: points.iter().map(|point| point.map(f64::from)).collect(), options }
}

pub(crate) fn circles() -> Curve {
    through(&[[60, 60], [220, 300], [420, 300], [700, 240]], Options::default())
}

fn sampled(count: u32, at: impl Fn(f64) -> [f64; 2]) -> Curve {
    let points = (0..count).map(|i| at(f64::from(i) / f64::from(count - 1)).map(|v| round_to(v, 2e-3)));
    Curve { points: points.collect(), options: Options::default() }
}

pub(crate) const EXAMPLES: [Example; 11] = [
    Example {
        title: "Four circles",
        caption: "Drag any circle. The whole curve follows, with no kink anywhere.",
        ..PLAIN
    },
    Example {
        title: "Bell curve",
        caption: "Nine samples are enough to bring back the bell. The comb shows that its curvature never jumps.",
        curve: || sampled(9, |t| [800.0 * t, 360.0 - 320.0 * (-(6.0 * t - 3.0).powi(2) / 2.0).exp()]),
        curvature: true,
        ..PLAIN
    },
    Example {
        title: "Zigzag",
        caption: "Tension sets the length of the handles: 0 is the bare zigzag, and 1 swings wide.",
        curve: || {
            through(
                &[[40, 320], [160, 80], [280, 320], [400, 80], [520, 320], [640, 80], [760, 320]],
                Options::new(HALF_TENSION),
            )
        },
        sweeps: true,
        ..PLAIN
    },
    Example {
        title: "Closed square",
        caption: "The same four corners are a square at tension 0, and a circle at about 0.55.",
        curve: || {
            through(&[[250, 50], [550, 50], [550, 350], [250, 350]], Options::new(HALF_TENSION).closed(true))
        },
        sweeps: true,
        ..PLAIN
    },
    Example {
        title: "Catmull-Rom tangents",
        caption: "Slide alpha to 0 and the short middle segment ties a loop. Drag a handle to choose a tangent yourself.",
        curve: || {
            // Left to themselves, the end handles are too short to take hold of.
            let (start, end) =
                (Knot::default().handle_out([60.0, -120.0]), Knot::default().handle_in([-60.0, -120.0]));
            through(
                &[[0, 440], [390, 80], [440, 80], [830, 440]],
                Options::new(Method::CATMULL_ROM).at(0, start).at(3, end),
            )
        },
        handles: true,
        ..PLAIN
    },
    Example {
        title: "Steps",
        caption: "The natural spline overshoots each step. Monotone never leaves the range of the data.",
        curve: || {
            let points = [
                [0, 360],
                [120, 360],
                [240, 360],
                [290, 200],
                [410, 200],
                [530, 200],
                [580, 60],
                [690, 60],
                [800, 60],
            ];
            through(&points, Options::new(Method::MONOTONE))
        },
        compared_with: Some(("natural", Method::NATURAL)),
        ..PLAIN
    },
    Example {
        title: "Crowded knots",
        caption: "Alpha 0 spends as long between close knots as far ones, and loops. Alpha 0.5 allows for the spacing.",
        curve: || {
            let points = [[0, 380], [260, 110], [282, 110], [530, 350], [552, 350], [800, 80]];
            through(&points, Options::new(Method::Natural { alpha: 0.5 }))
        },
        compared_with: Some(("alpha 0", Method::NATURAL)),
        ..PLAIN
    },
    Example {
        title: "Hobby loop with a corner",
        caption: "Hobby's curves are the roundest. One corner makes a drop: double-click a knot to add or remove one.",
        curve: || {
            let options = Options::new(Method::HOBBY).closed(true).at(0, Knot::default().corner(true));
            through(&[[400, 20], [490, 190], [400, 420], [310, 190]], options)
        },
        ..PLAIN
    },
    Example {
        title: "100,000 knots",
        caption: "Zoom in to reach each knot. A drag re-solves only its neighbours, so it is as quick as with four.",
        curve: || {
            sampled(100_000, |t| {
                let (angle, ripple) = (TAU * 12.0 * t, (TAU * 1500.0 * t).sin() * t);
                let radius = 30.0 + 370.0 * t + 2.5 * ripple + 14.0 * t * (5.0 * angle).sin();
                [420.0 + radius * angle.cos(), 420.0 + radius * angle.sin()]
            })
        },
        ..PLAIN
    },
    Example {
        title: "Trend of noisy data",
        caption: "Two years of made-up temperatures. Slide right and the trend chases the weather; left, and it loses the seasons.",
        data: Some(samples::temperatures),
        ..PLAIN
    },
    Example {
        title: "Simplified outline",
        caption: "600 shaky points become a few knots. The tips stay sharp, and no point is farther off than the slider allows.",
        data: Some(samples::leaf),
        ..PLAIN
    },
];

/// The tensions that a sweep visits.
const STOPS: [f64; 4] = [0.5, 1.0, 0.0, 1.0 / 3.0];

/// The tension at a share of the sweep, from 0 to 1. It eases into and out of each stop.
pub(crate) fn sweep_tension(progress: f64) -> f64 {
    let place = progress.clamp(0.0, 1.0) * 3.0;
    let leg = (place as usize).min(2);
    let t = place - leg as f64;
    STOPS[leg] + (STOPS[leg + 1] - STOPS[leg]) * t * t * (3.0 - 2.0 * t)
}
