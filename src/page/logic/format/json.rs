//! JSON as text, with numbers spelled as JavaScript spells them.

use crate::path::number::Precision;
use crate::path::text::Text;

pub(crate) fn number(value: f64) -> String {
    Precision::EXACT.spell(value)
}

pub(crate) fn string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub(crate) fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(","))
}

/// A list of `[x, y]` pairs, written into one buffer since it can be very long.
pub(crate) fn points(points: &[[f64; 2]]) -> String {
    let mut text = Text::new(Precision::EXACT);
    text.bytes.push(b'[');
    for (index, &[x, y]) in points.iter().enumerate() {
        text.bytes.extend_from_slice(if index == 0 { b"[" } else { b",[" });
        Precision::EXACT.push(&mut text.bytes, x);
        text.bytes.push(b',');
        Precision::EXACT.push(&mut text.bytes, y);
        text.bytes.push(b']');
    }
    text.bytes.push(b']');
    text.into_string()
}

/// An object of the members that have a value. Each value is JSON already.
pub(crate) fn object<K: std::fmt::Display, V: Into<Option<String>>>(
    members: impl IntoIterator<Item = (K, V)>,
) -> String {
    let member = |(key, value): (K, V)| Some(format!("\"{key}\":{}", value.into()?));
    format!("{{{}}}", members.into_iter().filter_map(member).collect::<Vec<_>>().join(","))
}
