//! A curve's options as JSON, with the names that they have in JavaScript. All versions store them alike.

use super::json::{self, number};
use crate::parameters::Parameters;
use crate::{Knot, Method, Options};
use serde::Deserialize;
use serde_json::Value;
use std::collections::BTreeMap;

/// The options that differ from their defaults, each with its value as JSON.
pub(crate) fn option_members(options: &Options) -> Vec<(&'static str, String)> {
    let name = options.method.about().name;
    let usual = Method::named(name, Parameters::NONE).unwrap_or(options.method).parameters().to_numbers();
    let parameters =
        options.method.parameters().to_numbers().into_iter().enumerate().map(|(index, value)| {
            let (key, names) = Parameters::ALL[index];
            let spell = |value: f64| {
                names.get(value as usize).map_or_else(|| number(value), |name| json::string(name))
            };
            (key, value.filter(|_| value != usual[index]).map(spell))
        });
    let scale = |smoothness: f64| (smoothness != 1.0).then(|| number(smoothness));
    let handle = |offset: &Vec<f64>| json::list(offset.iter().copied().map(number));
    let knot = |(index, knot): &(usize, Knot)| {
        let members = [
            ("corner", knot.corner.then(|| "true".into())),
            ("smoothness", scale(knot.smoothness)),
            ("handleIn", knot.handle_in.as_ref().map(handle)),
            ("handleOut", knot.handle_out.as_ref().map(handle)),
        ];
        (*index, json::object(members))
    };
    let first = [
        ("method", (name != Method::NATURAL.about().name).then(|| json::string(name))),
        ("closed", options.closed.then(|| "true".into())),
    ];
    let last = [
        ("smoothness", scale(options.smoothness)),
        ("at", (!options.at.is_empty()).then(|| json::object(options.at.iter().map(knot)))),
    ];
    first.into_iter().chain(parameters).chain(last).filter_map(|(key, value)| Some((key, value?))).collect()
}

/// The library's own reader of options refuses a parameter that the method does not take. Version 1 ignores one.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct StoredOptions {
    method: Option<String>,
    closed: bool,
    smoothness: Option<f64>,
    at: BTreeMap<usize, Knot>,
    /// Every other key, each of which must name a parameter.
    #[serde(flatten)]
    parameters: BTreeMap<String, Value>,
}

impl StoredOptions {
    /// Gives `None` if a name or a value is not one that exists.
    pub fn read(self) -> Option<Options> {
        let mut numbers = [None; Parameters::COUNT];
        for (key, value) in &self.parameters {
            let index = Parameters::ALL.iter().position(|(name, _)| name == key)?;
            numbers[index] = match (value, Parameters::ALL[index].1) {
                (Value::Null, _) => None,
                (_, []) => Some(value.as_f64()?),
                (_, names) => Some(names.iter().position(|name| value == name)? as f64),
            };
        }
        let name = self.method.as_deref().unwrap_or(Method::NATURAL.about().name);
        let method = Method::named(name, Parameters::from_numbers(numbers)?)?;
        let options = Options::new(method).closed(self.closed).smoothness(self.smoothness.unwrap_or(1.0));
        Some(self.at.into_iter().fold(options, |options, (index, knot)| options.at(index, knot)))
    }
}
