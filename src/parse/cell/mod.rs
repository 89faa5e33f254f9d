//! What one cell of a table holds.
//!
//! `number`, `date` and `clock` each read one kind of value, and `unit` knows what may stand after a number.

pub(super) mod clock;
pub(super) mod date;
pub(super) mod number;
pub(super) mod unit;

use super::text::{is_comment, pieces};

/// A cell's value under each of two conventions: decimal point and decimal comma, or day first and month first.
pub(super) type Readings = [Option<f64>; 2];

/// How a cell is spelled. A date or a time that does not exist still counts as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A number as programs write it.
    Plain,
    /// A number as people write it: with a decimal comma, grouped thousands, a currency or a percent sign.
    Formatted,
    /// A number with a unit after it.
    Measure,
    Date,
    Clock,
    /// The name of a month.
    Month,
    /// `Q1` to `Q4`, without a year.
    Quarter,

    /// Nothing, or what a program writes for no value.
    Empty,
    /// Text that is no value, but looks meant as one or as a stand-in for one: `12.5O`, `<5`, `N/A`, `#DIV/0!`.
    Spoiled,
    /// In a pasted list, what would have to be run to give a value: `1/3`, `pi`.
    Code,
    Text,
}

impl Kind {
    pub fn of(cell: &str) -> Self {
        if number::is_plain(cell) {
            return Self::Plain;
        }
        if is_empty(cell) {
            return Self::Empty;
        }
        if !has_digit(cell) {
            return if date::read_month(cell).is_some() { Self::Month } else { Self::of_text(cell) };
        }
        match cell {
            _ if date::read(cell).is_some() => Self::Date,
            _ if date::read_quarter(cell).is_some() => Self::Quarter,
            _ if number::read(cell) != [None; 2] => Self::Formatted,
            _ if clock::read(cell).is_some() => Self::Clock,
            _ if unit::is_measure(cell) => Self::Measure,
            _ => Self::of_text(cell),
        }
    }

    fn of_text(cell: &str) -> Self {
        let is_spoiled = cell.starts_with(|c: char| c.is_ascii_digit() || "<>~?-–—".contains(c))
            || cell.ends_with('!')
            || cell.eq_ignore_ascii_case("n/a");
        if is_spoiled { Self::Spoiled } else { Self::Text }
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Plain | Self::Formatted)
    }

    /// Whether it is a value wherever it stands. A month or a quarter is one only in a column of them.
    pub fn is_value(self) -> bool {
        self.is_number() || matches!(self, Self::Measure | Self::Date | Self::Clock)
    }

    /// Whether it names a part of the year.
    pub fn is_season(self) -> bool {
        matches!(self, Self::Month | Self::Quarter)
    }

    /// Whether a cell of this kind belongs in a column of the kind `column`.
    pub fn fits(self, column: Self) -> bool {
        self == column || (self.is_number() && (column.is_number() || column == Self::Measure))
    }
}

/// Whether a line is data, as `Oslo 3 4` is, rather than prose or code, as `See rows 3 and 4` is. Data has two values or
/// more, and its words do not outnumber them.
pub(super) fn is_line_of_data(line: &str) -> bool {
    let words = pieces(line, " ").filter(|word| !word.contains("=\""));
    let cells = words.clone().flat_map(|word| pieces(word, "\t,;|()[]{}=\"'"));
    let values = cells.filter(|cell| Kind::of(cell).is_value()).count();
    values >= words.filter(|word| !has_digit(word)).count().max(2) && !is_comment(line.trim_start())
}

pub(super) fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

fn is_empty(cell: &str) -> bool {
    matches!(
        cell,
        "NA" | "NaN" | "nan" | "NAN" | "NaT" | "<NA>" | "#N/A" | "null" | "NULL" | "None" | "." | ".." | ":"
    ) || (cell.len() != 1 && cell.bytes().all(|byte| byte == b'*'))
}
