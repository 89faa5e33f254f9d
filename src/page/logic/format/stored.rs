//! Version 3 as it is stored, and the checks that make a drawing of it.

use super::options::StoredOptions;
use crate::editor::Curve;
use crate::knots::Knots;
use crate::page::logic::coordinates::{Coordinates, shortened};
use crate::page::logic::drawing::style::{Color, MAX_SIZE, Style};
use crate::page::logic::drawing::{Drawing, MAX_CURVES, Solved, StyledCurve, is_sound_frame};
use crate::page::logic::shown::Shown;
use crate::page::logic::source::{Following, Source, USUAL_TOLERANCE, Way};
use kurbo::Rect;
use serde::Deserialize;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Version3 {
    #[serde(rename = "version")]
    pub _version: u64,
    /// One for each curve that has `follow`, in order.
    pub sources: Vec<StoredSource>,
    pub curves: Vec<StoredCurve>,
    pub selected: usize,
    pub show: Vec<String>,
    pub view: Coordinates,
    pub title: String,
    pub background: Option<Color>,
    pub frame: Option<[f64; 4]>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct StoredCurve {
    pub points: Option<Vec<[f64; 2]>>,
    pub options: StoredOptions,
    pub name: String,
    pub style: Style,
    pub joined: bool,
    pub follow: Option<StoredFollow>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct StoredSource {
    points: Vec<[f64; 2]>,
    #[serde(default)]
    options: StoredOptions,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct StoredFollow {
    way: Way,
    detail: Option<f64>,
    tolerance: Option<f64>,
    #[serde(default)]
    edited: bool,
    #[serde(default)]
    drawn: bool,
}

impl Version3 {
    /// Gives a drawing whose every curve is known to fit.
    pub fn read(self) -> Option<Drawing> {
        let Self { sources, curves, selected, show, view, title, background, frame, .. } = self;
        let mut sources = sources.into_iter();
        let curves: Vec<_> =
            curves.into_iter().map(|curve| curve.read(&mut sources)).collect::<Option<_>>()?;
        let frame = frame.map(|[x0, y0, x1, y1]| Rect { x0, y0, x1, y1 });
        let is_sound = sources.next().is_none()
            && selected < curves.len()
            && curves.len() <= MAX_CURVES
            && curves.first().is_some_and(|first| !first.is_joined)
            && view.latitude.abs() < 90.0
            && frame.is_none_or(is_sound_frame);
        is_sound.then(|| Drawing {
            selected,
            shown: Shown::from_fn(|layer| show.iter().any(|name| name == layer)),
            coordinates: Coordinates { titles: view.titles.each_ref().map(|title| shortened(title)), ..view },
            title: shortened(&title),
            background,
            frame,
            ..Drawing::of(curves)
        })
    }
}

impl StoredCurve {
    fn read(self, sources: &mut impl Iterator<Item = StoredSource>) -> Option<StyledCurve> {
        let following = match self.follow {
            Some(follow) => Some(follow.read(sources.next()?)?),
            None => None,
        };
        let points = self.points.or_else(|| Some(following.as_ref()?.source.points.to_vec()))?;
        let curve = Solved::new(Curve { points, options: self.options.read()? });
        let (name, style, is_joined) = (shortened(&self.name), self.style, self.joined);
        let is_sound = curve.check().is_ok() && (0.0..=MAX_SIZE).contains(&style.width);
        is_sound.then_some(StyledCurve { curve, name, style, is_joined, following })
    }
}

impl StoredFollow {
    fn read(self, StoredSource { points, options }: StoredSource) -> Option<Following> {
        let options = options.read()?;
        Knots::check(points.as_flattened(), 2, &options).ok()?;
        let (way, detail, tolerance) = (self.way, self.detail, self.tolerance.unwrap_or(USUAL_TOLERANCE));
        let is_sound = !points.is_empty()
            && detail.is_none_or(|detail| (2.0..=200.0).contains(&detail))
            && (1e-6..=1.0).contains(&tolerance);
        let source = is_sound.then(|| Source::new(Curve { points, options }))?;
        Some(Following { source, way, detail, tolerance, is_edited: self.edited, is_drawn_over: self.drawn })
    }
}
