//! Serde for options, in the form that they have in JavaScript, so that one JSON object serves both languages.
//!
//! Whatever is at its default is left out, so the format must be one that names its fields.

use crate::parameters::Parameters;
use crate::{Axis, Knot, Method, Options};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::Not;

/// What [`Options`] is written as. The conversions name every field, so a new option cannot be left out.
#[derive(Default, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, rename = "Options")]
pub(crate) struct FlatOptions {
    #[serde(skip_serializing_if = "Option::is_none")]
    method: Option<String>,
    #[serde(skip_serializing_if = "Not::not")]
    closed: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    alpha: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tension: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    axis: Option<Axis>,
    #[serde(skip_serializing_if = "Option::is_none")]
    smoothness: Option<f64>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    at: BTreeMap<usize, Knot>,
}

/// What [`Knot`] is written as.
#[derive(Default, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, rename = "Knot", rename_all = "camelCase")]
pub(crate) struct FlatKnot {
    #[serde(skip_serializing_if = "Not::not")]
    corner: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    smoothness: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    handle_in: Option<Vec<f64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    handle_out: Option<Vec<f64>>,
}

fn unless<T: PartialEq>(value: T, usual: T) -> Option<T> {
    (value != usual).then_some(value)
}

impl From<Options> for FlatOptions {
    fn from(Options { method, closed, smoothness, at }: Options) -> Self {
        let (name, default) = (method.about().name, Options::default());
        let usual = Method::named(name, Parameters::NONE).unwrap_or(method).parameters();
        let Parameters { alpha, tension, axis } = method.parameters();
        Self {
            method: unless(name, default.method.about().name).map(Into::into),
            closed,
            alpha: unless(alpha, usual.alpha).flatten(),
            tension: unless(tension, usual.tension).flatten(),
            axis: unless(axis, usual.axis).flatten(),
            smoothness: unless(smoothness, default.smoothness),
            at: at.into_iter().collect(),
        }
    }
}

impl TryFrom<FlatOptions> for Options {
    type Error = String;

    fn try_from(flat: FlatOptions) -> Result<Self, String> {
        let FlatOptions { method, closed, alpha, tension, axis, smoothness, at } = flat;
        let (given, default) = (Parameters { alpha, tension, axis }, Self::default());
        let name = method.as_deref().unwrap_or(default.method.about().name);
        let method = Method::named(name, given).ok_or_else(|| {
            let names: Vec<_> = Method::choices().map(|method| method.about().name).collect();
            format!("method must be one of {}, not {name:?}", names.join(", "))
        })?;
        if let Some(unused) = given.names().find(|&given| method.parameters().names().all(|own| own != given))
        {
            return Err(format!("{unused} is not used by {name} with these options"));
        }
        let options = Self::new(method).closed(closed).smoothness(smoothness.unwrap_or(default.smoothness));
        Ok(at.into_iter().fold(options, |options, (index, knot)| options.at(index, knot)))
    }
}

impl From<Knot> for FlatKnot {
    fn from(Knot { corner, smoothness, handle_in, handle_out }: Knot) -> Self {
        Self { corner, smoothness: unless(smoothness, Knot::default().smoothness), handle_in, handle_out }
    }
}

impl From<FlatKnot> for Knot {
    fn from(FlatKnot { corner, smoothness, handle_in, handle_out }: FlatKnot) -> Self {
        Self { corner, smoothness: smoothness.unwrap_or(Self::default().smoothness), handle_in, handle_out }
    }
}
