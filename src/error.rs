//! Why an input was refused.

use crate::Axis;

/// Why an input was refused. Indices count the points as given, from 0.
///
/// Its text names options as Rust spells them, such as `handle_in`. The field `name` has the spelling of JavaScript
/// and of stored options, such as `handleIn`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's text covers its fields")]
pub enum Error {
    /// The point has a NaN coordinate.
    Missing { index: usize },
    /// The point has a coordinate beyond [`MAX_COORDINATE`](crate::MAX_COORDINATE).
    TooLarge { index: usize },
    /// There are more than [`MAX_POINTS`](crate::MAX_POINTS).
    TooManyPoints { count: usize },
    /// The point reverses the direction of travel along the axis.
    TurnsBack { index: usize, axis: Axis },
    /// The option or argument `name` is not what is `allowed`.
    Invalid { name: &'static str, allowed: &'static str },
    /// One knot's setting `name` is not what is `allowed`.
    Setting { index: usize, name: &'static str, allowed: &'static str },
    /// The option or function `name` was given an index that is not below `count`.
    NoSuchPoint { name: &'static str, index: usize, count: usize },
    /// The point cannot be part of a function. `fault` says why.
    Point { index: usize, fault: &'static str },
    /// A spline without points was asked for a location.
    Empty,
}

impl Error {
    pub(crate) fn require(ok: bool, name: &'static str, allowed: &'static str) -> Result<(), Self> {
        if ok { Ok(()) } else { Err(Self::Invalid { name, allowed }) }
    }

    /// The text for JavaScript, built without `core::fmt`, which would add kilobytes to the wasm.
    pub(crate) fn message(&self) -> String {
        let (template, numbers, words) = match *self {
            Self::Missing { index } => (
                "point # is missing: remove it, or draw a path with gaps set to \"split\" or \"skip\"",
                [index, 0],
                ["", ""],
            ),
            Self::TooLarge { index } => (
                "point # has a coordinate that is infinite or above 1e100 in size: scale it down",
                [index, 0],
                ["", ""],
            ),
            Self::TooManyPoints { count } => (
                "# points are over the limit of 5,000,000: thin them, or fit them in parts",
                [count, 0],
                ["", ""],
            ),
            Self::TurnsBack { index, axis } => (
                "$ turns back at point #: sort the points by $, or use a method without an axis",
                [index, 0],
                [axis.name(); 2],
            ),
            Self::Invalid { name, allowed } => ("$ must be $", [0, 0], [name, allowed]),
            Self::Setting { index, name, allowed } => ("at[#].$ must be $", [index, 0], [name, allowed]),
            Self::NoSuchPoint { name, index, count } => (
                "$ names point #, but the index must be below #, the number of points",
                [index, count],
                [name, ""],
            ),
            Self::Point { index, fault } => ("point # $", [index, 0], [fault, ""]),
            Self::Empty => {
                ("the spline has no points, so it has no locations: give it at least one", [0, 0], ["", ""])
            }
        };
        fill(template, &numbers, &words)
    }
}

/// An ASCII template with the next of `numbers` in place of each `#`, and the next of `words` in place of each `$`.
pub(crate) fn fill(template: &str, numbers: &[usize], words: &[&str]) -> String {
    let (mut numbers, mut words) = (numbers.iter(), words.iter());
    let mut text = String::new();
    for byte in template.bytes() {
        match byte {
            b'#' => push_integer(&mut text, *numbers.next().unwrap_or(&0)),
            b'$' => text.push_str(words.next().unwrap_or(&"")),
            _ => text.push(char::from(byte & 0x7f)),
        }
    }
    text
}

fn push_integer(text: &mut String, value: usize) {
    if value >= 10 {
        push_integer(text, value / 10);
    }
    text.push(char::from(b'0' + (value % 10) as u8));
}

/// Each name in a message that Rust spells differently from JavaScript.
const RUST_NAMES: [(&str, &str); 7] = [
    ("handleIn", "handle_in"),
    ("handleOut", "handle_out"),
    ("knotRadius", "knot_radius"),
    ("strokeWidth", "stroke_width"),
    ("\"error\"", "Gaps::Error"),
    ("\"split\"", "Gaps::Split"),
    ("\"skip\"", "Gaps::Skip"),
];

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&RUST_NAMES.iter().fold(self.message(), |text, (js, rust)| text.replace(js, rust)))
    }
}

impl std::error::Error for Error {}
