//! The one format of share links and saved drawings. `docs/format.md` describes it.
//!
//! What a release has written must open in every later one. Add a version; never change one.

use super::style::{Style, axis_named};
use crate::editor::model::Drawing;
use crate::path::number::Precision;
use crate::{Knot, MAX_FILE_SIZE, Options};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::Deserialize;
use std::collections::BTreeMap;

const VERSION: u64 = 1;
/// The most characters of a packed drawing in a link. Chat and mail programs cut longer ones.
pub(crate) const MAX_LINK: usize = 16_000;
/// What can be turned on in the view.
pub(crate) const LAYERS: [&str; 4] = ["handles", "curvature", "polyline", "compare"];

/// The element's `show` attribute for these layers. Comparing methods is the page's own, and is left out.
pub(crate) fn show_attribute(show: [bool; 4]) -> String {
    let on: Vec<&str> = LAYERS[..3].iter().zip(show).filter(|(_, on)| *on).map(|(name, _)| *name).collect();
    on.join(" ")
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Saved {
    pub drawing: Drawing,
    /// Whether each of [`LAYERS`] is on.
    pub show: [bool; 4],
}

#[derive(Debug, PartialEq)]
pub(crate) enum Unreadable {
    Damaged,
    Newer,
}

pub(crate) fn number(value: f64) -> String {
    Precision::EXACT.spell(value)
}

pub(crate) fn points_json<'a>(points: impl IntoIterator<Item = &'a [f64; 2]>) -> String {
    let pairs: Vec<String> = points.into_iter().map(|point| pair_json(point)).collect();
    format!("[{}]", pairs.join(","))
}

fn pair_json(pair: &[f64]) -> String {
    ["[", &number(pair[0]), ",", &number(pair[1]), "]"].concat()
}

pub(crate) fn object_json<K: std::fmt::Display>(members: impl IntoIterator<Item = (K, String)>) -> String {
    let members: Vec<String> = members.into_iter().map(|(key, value)| format!("\"{key}\":{value}")).collect();
    format!("{{{}}}", members.join(","))
}

fn present<const N: usize>(members: [(&'static str, Option<String>); N]) -> Vec<(&'static str, String)> {
    members.into_iter().filter_map(|(key, value)| Some((key, value?))).collect()
}

/// The options that differ from their defaults, each with its value as JSON.
pub(crate) fn option_members(options: &Options) -> Vec<(&'static str, String)> {
    let style = Style::of(options.method);
    let usual = Style::named(style.name).unwrap_or(style);
    let scale = |smoothness: f64| (smoothness != 1.0).then(|| number(smoothness));
    let knot = |(index, knot): &(usize, Knot)| {
        let members = present([
            ("corner", knot.corner.then(|| "true".into())),
            ("smoothness", scale(knot.smoothness)),
            ("handleIn", knot.handle_in.as_deref().map(pair_json)),
            ("handleOut", knot.handle_out.as_deref().map(pair_json)),
        ]);
        (*index, object_json(members))
    };
    present([
        ("method", (style.name != "natural").then(|| format!("\"{}\"", style.name))),
        ("closed", options.closed.then(|| "true".into())),
        ("alpha", style.alpha.filter(|_| style.alpha != usual.alpha).map(number)),
        ("tension", style.tension.filter(|_| style.tension != usual.tension).map(number)),
        ("axis", style.axis.filter(|_| style.axis != usual.axis).map(|axis| format!("\"{}\"", axis.name()))),
        ("smoothness", scale(options.smoothness)),
        ("at", (!options.at.is_empty()).then(|| object_json(options.at.iter().map(knot)))),
    ])
}

pub(crate) fn pack(Saved { drawing, show }: &Saved) -> String {
    let layers: Vec<String> =
        LAYERS.iter().zip(show).filter(|(_, on)| **on).map(|(name, _)| format!("\"{name}\"")).collect();
    let json = object_json([
        ("version", VERSION.to_string()),
        ("points", points_json(&drawing.points)),
        ("options", object_json(option_members(&drawing.options))),
        ("show", format!("[{}]", layers.join(","))),
    ]);
    // A drawing too large for a link is only ever saved, where speed counts for more than size.
    let effort = if json.len() < 10 * MAX_LINK { 9 } else { 1 };
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), effort))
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
    options: Options1,
    #[serde(default)]
    show: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Options1 {
    method: Option<String>,
    closed: bool,
    alpha: Option<f64>,
    tension: Option<f64>,
    axis: Option<String>,
    smoothness: Option<f64>,
    at: BTreeMap<usize, Knot1>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct Knot1 {
    corner: bool,
    smoothness: Option<f64>,
    handle_in: Option<Vec<f64>>,
    handle_out: Option<Vec<f64>>,
}

/// Gives a drawing that is known to fit.
pub(crate) fn unpack(packed: &str) -> Result<Saved, Unreadable> {
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| Unreadable::Damaged)?;
    let json = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, MAX_FILE_SIZE)
        .map_err(|_| Unreadable::Damaged)?;
    match serde_json::from_slice(&json) {
        Ok(Versioned { version: 1 }) => {
            serde_json::from_slice(&json).ok().and_then(read_version_1).ok_or(Unreadable::Damaged)
        }
        Ok(Versioned { version }) if version > VERSION => Err(Unreadable::Newer),
        _ => Err(Unreadable::Damaged),
    }
}

fn read_version_1(Version1 { points, options: given, show, .. }: Version1) -> Option<Saved> {
    let usual = Style::named(given.method.as_deref().unwrap_or("natural"))?;
    let axis = match given.axis {
        Some(name) => Some(axis_named(&name)?),
        None => usual.axis,
    };
    let style =
        Style { alpha: given.alpha.or(usual.alpha), tension: given.tension.or(usual.tension), axis, ..usual };
    let mut options =
        Options::new(style.method()).closed(given.closed).smoothness(given.smoothness.unwrap_or(1.0));
    for (index, Knot1 { corner, smoothness, handle_in, handle_out }) in given.at {
        options =
            options.at(index, Knot { corner, smoothness: smoothness.unwrap_or(1.0), handle_in, handle_out });
    }
    let drawing = Drawing { points, options };
    drawing.check().ok()?;
    Some(Saved { drawing, show: LAYERS.map(|layer| show.iter().any(|name| name == layer)) })
}
