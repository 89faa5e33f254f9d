//! Versions 1 and 2, which hold one curve and no style. Each is read by way of the next.

use super::options::StoredOptions;
use super::stored::{StoredCurve, StoredFollow, StoredSource, Version3};
use crate::page::logic::coordinates::{Coordinates, Layout};
use crate::page::logic::drawing::Drawing;
use crate::page::logic::surroundings::laid_out;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Version1 {
    #[serde(rename = "version")]
    _version: u64,
    points: Vec<[f64; 2]>,
    #[serde(default)]
    options: StoredOptions,
    #[serde(default)]
    show: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Version2 {
    #[serde(rename = "version")]
    _version: u64,
    source: Option<StoredSource>,
    points: Option<Vec<[f64; 2]>>,
    options: StoredOptions,
    show: Vec<String>,
    view: Coordinates,
    follow: Option<StoredFollow>,
}

impl Version1 {
    pub fn read(self) -> Option<Drawing> {
        let Self { points, options, mut show, .. } = self;
        show.retain(|layer| layer != "axes" && layer != "source");
        Version2 { points: Some(points), options, show, ..Version2::default() }.read()
    }
}

impl Version2 {
    pub fn read(self) -> Option<Drawing> {
        let Self { source, points, options, show, view, follow, .. } = self;
        let was_free_to_stretch = source.is_none() && view == Coordinates::default();
        let curves = vec![StoredCurve { points, options, follow, ..StoredCurve::default() }];
        let sources = source.into_iter().collect();
        let mut drawing = Version3 { sources, curves, show, view, ..Version3::default() }.read()?;
        // With no view of its own, a very flat function such as years against degrees was stretched to fill the page.
        let size = drawing.bounds().unwrap_or_default().size();
        if was_free_to_stretch && size.min_side() > 0.0 && laid_out(&drawing, size).ok()?.seems_graph() {
            drawing.coordinates.layout = Layout::Stretched;
        }
        drawing.reset_widths();
        Some(drawing)
    }
}
