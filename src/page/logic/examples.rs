//! Drawings that each teach one thing.

use super::coordinates::Layout;
use super::drawing::style::Style;
use super::drawing::{Drawing, StyledCurve};
use super::fitting::Fitting;
use super::samples::{self, sampled};
use super::shown::Shown;
use crate::editor::Curve;
use crate::{Error, Knot, Method, Options};

pub(crate) struct Example {
    pub title: &'static str,
    pub caption: &'static str,
    curve: fn() -> Curve,
    /// A drawing with data, a style or several curves, in place of `curve`.
    whole: Option<fn() -> Drawing>,
    handles: bool,
    curvature: bool,
    /// A second curve to show through the same knots, with its name.
    pub compared_with: Option<(&'static str, Method)>,
    pub sweeps: bool,
}

impl Example {
    pub fn drawing(&self) -> Result<Drawing, Error> {
        let mut drawing = match self.whole {
            Some(whole) => Fitting::new(whole()).finish()?,
            None => Drawing::of([StyledCurve::new((self.curve)(), Style::default())]),
        };
        drawing.reset_widths();
        drawing.shown = Shown {
            handles: self.handles,
            curvature: self.curvature,
            axes: drawing.coordinates.layout == Layout::Chart,
            source: drawing.lead().is_some(),
            ..Shown::default()
        };
        Ok(drawing)
    }
}

const PLAIN: Example = Example {
    title: "",
    caption: "",
    curve: circles,
    whole: None,
    handles: false,
    curvature: false,
    compared_with: None,
    sweeps: false,
};
const HALF_TENSION: Method = Method::Spencer { tension: 0.5 };

fn through(points: &[[i32; 2]], options: Options) -> Curve {
    Curve { points: points.iter().map(|point| point.map(f64::from)).collect(), options }
}

fn circles() -> Curve {
    through(&[[60, 60], [220, 300], [420, 300], [700, 240]], Options::default())
}

pub(crate) const EXAMPLES: [Example; 13] = [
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
        whole: Some(samples::spiral),
        ..PLAIN
    },
    Example {
        title: "Trend of noisy data",
        caption: "Two years of made-up temperatures. Slide right and the trend chases the weather; left, and it loses the seasons.",
        whole: Some(samples::temperatures),
        ..PLAIN
    },
    Example {
        title: "Simplified outline",
        caption: "600 shaky points become a few knots. The tips stay sharp, and no point is farther off than the slider allows.",
        whole: Some(samples::leaf),
        ..PLAIN
    },
    Example {
        title: "Wave divider",
        caption: "A frame of 1440 × 200, filled down to its lower edge. Shape it, then export it as SVG or CSS.",
        whole: Some(samples::divider),
        ..PLAIN
    },
    Example {
        title: "Several series",
        caption: "Made-up visits to three parks, each with its trend. Select a line to rename it or change its colour.",
        whole: Some(samples::parks),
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
