//! Reads every version of the format that has been released.

use super::options::StoredOptions;
use super::{Saved, VERSION};
use crate::MAX_FILE_SIZE;
use crate::editor::Curve;
use crate::knots::Knots;
use crate::page::logic::coordinates::{Coordinates, shortened};
use crate::page::logic::shown::Shown;
use crate::page::logic::source::{Following, Source, USUAL_TOLERANCE, Way};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::Deserialize;

#[derive(Debug, PartialEq)]
pub(crate) enum Unreadable {
    Damaged,
    Newer,
}

#[derive(Deserialize)]
struct Versioned {
    version: u64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Version1 {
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
struct Version2 {
    #[serde(rename = "version")]
    _version: u64,
    source: Option<Source2>,
    points: Option<Vec<[f64; 2]>>,
    options: StoredOptions,
    show: Vec<String>,
    view: Coordinates,
    follow: Option<Follow2>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Source2 {
    points: Vec<[f64; 2]>,
    #[serde(default)]
    options: StoredOptions,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Follow2 {
    way: Way,
    detail: Option<f64>,
    tolerance: Option<f64>,
    #[serde(default)]
    edited: bool,
    #[serde(default)]
    drawn: bool,
}

/// Gives a drawing that is known to fit.
pub(crate) fn unpack(packed: &str) -> Result<Saved, Unreadable> {
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| Unreadable::Damaged)?;
    let json = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, MAX_FILE_SIZE)
        .map_err(|_| Unreadable::Damaged)?;
    let saved = match serde_json::from_slice(&json) {
        Ok(Versioned { version: 1 }) => serde_json::from_slice(&json).ok().and_then(read_version_1),
        Ok(Versioned { version: 2 }) => serde_json::from_slice(&json).ok().and_then(read_version_2),
        Ok(Versioned { version }) if version > VERSION => return Err(Unreadable::Newer),
        _ => None,
    };
    saved.filter(|saved| saved.curve.check().is_ok()).ok_or(Unreadable::Damaged)
}

fn read_shown(names: &[String]) -> Shown {
    Shown::from_fn(|layer| names.iter().any(|name| name == layer))
}

fn read_version_1(Version1 { points, options, show, .. }: Version1) -> Option<Saved> {
    let shown = Shown { axes: false, source: false, ..read_shown(&show) };
    Some(Saved { curve: Curve { points, options: options.read()? }, shown, ..Saved::default() })
}

fn read_version_2(Version2 { source, points, options, show, view, follow, .. }: Version2) -> Option<Saved> {
    let points = points.or_else(|| Some(source.as_ref()?.points.clone()))?;
    let is_edited = follow.as_ref().is_some_and(|follow| follow.edited);
    let following = match (source, follow) {
        (Some(source), Some(follow)) => Some(read_following(source, &follow)?),
        (None, None) => None,
        _ => return None,
    };
    let coordinates = Coordinates { titles: view.titles.each_ref().map(|title| shortened(title)), ..view };
    let curve = Curve { points, options: options.read()? };
    (coordinates.latitude.abs() < 90.0).then(|| Saved {
        curve,
        shown: read_shown(&show),
        coordinates,
        following,
        is_edited,
    })
}

fn read_following(Source2 { points, options }: Source2, follow: &Follow2) -> Option<Following> {
    let options = options.read()?;
    Knots::check(points.as_flattened(), 2, &options).ok()?;
    let (way, detail, tolerance) = (follow.way, follow.detail, follow.tolerance.unwrap_or(USUAL_TOLERANCE));
    let is_sound = !points.is_empty()
        && detail.is_none_or(|detail| (2.0..=200.0).contains(&detail))
        && (1e-6..=1.0).contains(&tolerance);
    is_sound.then(|| Following {
        source: Source::new(Curve { points, options }),
        way,
        detail,
        tolerance,
        is_drawn_over: follow.drawn,
    })
}
