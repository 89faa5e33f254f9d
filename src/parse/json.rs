//! JSON: an array of tuples, of objects, or of bare coordinates.

use super::table::{Format, Lines, Table};
use super::{ParseError, quote};
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;

/// More keys than this are not the columns of a table.
const MAX_KEYS: usize = 200;

/// An object's members, in the order written.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

/// A title such as `[Run 3]` starts with a bracket too.
pub(super) fn is_json(text: &str) -> bool {
    let mut marks = text.trim_start().chars().filter(|c| !c.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('{'), _) | (Some('['), None | Some('[' | ']' | '{' | '"' | '-' | '0'..='9' | 'n'))
    )
}

fn cell(value: &RawValue) -> Cow<'_, str> {
    match value.get() {
        "null" => "".into(),
        text if text.starts_with('"') => serde_json::from_str::<String>(text).map_or(text.into(), Cow::Owned),
        text => text.into(),
    }
}

fn items(text: &str) -> Result<Vec<&RawValue>, ParseError> {
    let whole: &RawValue = serde_json::from_str(text).map_err(|error| {
        let reason = error.to_string();
        let reason = reason.split(" at line").next().unwrap_or_default();
        ParseError::at(
            error.line(),
            format!("this is not valid JSON ({reason}, at column {})", error.column()),
        )
    })?;
    let members = serde_json::from_str(whole.get()).map_or(Vec::new(), |Members(members)| members);
    let list = members.iter().find(|(key, _)| key == "points").map_or(whole, |(_, value)| value);
    serde_json::from_str(list.get()).map_err(|_| {
        ParseError::at(
            Lines::new(text).of(list.get()),
            "the JSON must be an array of points, or have one named \"points\"",
        )
    })
}

pub(super) fn read(text: &str) -> Result<Table, ParseError> {
    let (items, mut lines) = (items(text)?, Lines::new(text));
    let opening = |item: &RawValue| item.get().chars().next().filter(|mark| matches!(mark, '[' | '{'));
    let form = items.iter().find(|item| item.get() != "null").map_or(Some('['), |item| opening(item));
    if let Some(odd) = items.iter().find(|item| item.get() != "null" && opening(item) != form) {
        let message = format!("{} is not in the same form as the first point", quote(odd.get()));
        return Err(ParseError::at(lines.of(odd.get()), message));
    }
    let mut table = Table::new(Format::Exact { has_keys: form == Some('{') });
    match form {
        Some('[') => {
            let mut width = None;
            for item in items {
                let (line, values) =
                    (lines.of(item.get()), serde_json::from_str::<Vec<&RawValue>>(item.get()));
                if let Ok(values) = &values
                    && *width.get_or_insert(values.len()) != values.len()
                {
                    return Err(ParseError::at(
                        line,
                        format!("{} is not as long as the first point", quote(item.get())),
                    ));
                }
                table.push(line, values.unwrap_or_default().into_iter().map(cell))?;
            }
        }
        Some(_) => {
            let members = |item| {
                serde_json::from_str(RawValue::get(item)).map_or(Vec::new(), |Members(members)| members)
            };
            let mut keys: Vec<String> = Vec::new();
            for (key, _) in items.iter().flat_map(|item| members(item)) {
                if keys.len() < MAX_KEYS && !keys.contains(&key) {
                    keys.push(key);
                }
            }
            table.push(1, &keys)?;
            for item in items {
                let members = members(item);
                let value = |key: &String| {
                    members.iter().rfind(|(name, _)| name == key).map_or("".into(), |(_, value)| cell(value))
                };
                let width = keys
                    .iter()
                    .rposition(|key| members.iter().any(|(name, _)| name == key))
                    .map_or(0, |last| last + 1);
                table.push(lines.of(item.get()), keys[..width].iter().map(value))?;
            }
        }
        None => {
            super::list::push_pairs(&mut table, items.iter().map(|item| (lines.of(item.get()), cell(item))))?
        }
    }
    Ok(table)
}
