//! JSON, and the lists that people paste from Python, NumPy, JavaScript, R and MATLAB.
//!
//! These differ only in their punctuation, so one forgiving grammar reads them all. `script` splits the text into
//! statements, `syntax` parses a [`Value`], `calls` knows functions such as `np.array`, and `tables` finds the points.
//!
//! `range` expands `0:0.5:2`, and `records` makes a sheet of each table that is found.

mod calls;
mod range;
mod records;
mod script;
mod syntax;
mod tables;

pub(super) use script::is_script;

use super::cell::Kind;
use super::error::Result;
use super::geo::geojson;
use super::part::FilePart;
use super::text::FileText;
use std::borrow::Cow;

pub(super) fn read(source: &FileText, text: &str) -> Result<Vec<FilePart>> {
    let value = script::read(source, text)?;
    if geojson::is_geojson(&value) { geojson::read(source, &value) } else { tables::read(source, &value) }
}

#[derive(Clone)]
pub(super) struct Value<'a> {
    /// The value as the file has it.
    pub text: &'a str,
    form: Form<'a>,
}

#[derive(Clone)]
enum Form<'a> {
    /// A number, a name, or a string in its quotation marks.
    Scalar,
    /// One number of a range such as `0:0.5:2`, as a count of units in its last decimal place.
    Counted {
        units: i32,
        decimals: u8,
    },
    List(Box<[Value<'a>]>),
    /// Keys, each with its value, in the order written.
    Object(Box<[[Value<'a>; 2]]>),
}

impl<'a> Value<'a> {
    fn scalar(text: &'a str) -> Self {
        Self { text, form: Form::Scalar }
    }

    fn list(text: &'a str, items: Vec<Self>) -> Self {
        Self { text, form: Form::List(items.into()) }
    }

    pub fn is_list(&self) -> bool {
        matches!(self.form, Form::List(_))
    }

    fn is_object(&self) -> bool {
        matches!(self.form, Form::Object(_))
    }

    fn is_scalar(&self) -> bool {
        !self.is_list() && !self.is_object()
    }

    /// Whether it is a list with no lists or objects in it.
    fn is_flat(&self) -> bool {
        self.is_list() && self.items().iter().all(Self::is_scalar)
    }

    /// Whether it is a number, a date, a time or a month, perhaps in a string.
    fn is_value(&self) -> bool {
        let kind = if self.is_scalar() { Kind::of(&self.cell()) } else { Kind::Text };
        kind.is_value() || kind.is_season()
    }

    /// Whether it is some language's word for no value.
    fn is_null(&self) -> bool {
        matches!(self.form, Form::Scalar)
            && matches!(
                self.text,
                "null"
                    | "None"
                    | "undefined"
                    | "NULL"
                    | "NA_real_"
                    | "NA_integer_"
                    | "np.nan"
                    | "np.NaN"
                    | "numpy.nan"
                    | "math.nan"
                    | "pd.NA"
            )
    }

    /// The items of a list. Anything else has none.
    pub fn items(&self) -> &[Self] {
        if let Form::List(items) = &self.form { items } else { &[] }
    }

    /// The keys and values of an object. Anything else has none.
    fn members(&self) -> &[[Self; 2]] {
        if let Form::Object(members) = &self.form { members } else { &[] }
    }

    /// The value of an object's key.
    pub fn get(&self, key: &str) -> Option<&Self> {
        self.members().iter().rfind(|[own, _]| own.cell() == key).map(|[_, value]| value)
    }

    /// What the value is as the cell of a table.
    pub fn cell(&self) -> Cow<'a, str> {
        match (&self.form, self.text.as_bytes()) {
            (Form::Counted { units, decimals }, _) => format!("{units}e-{decimals}").into(),
            (Form::Scalar, [b'"' | b'\'', .., _]) => unescape(&self.text[1..self.text.len() - 1]),
            // R marks its integers with an L.
            (Form::Scalar, [.., b'0'..=b'9', b'L']) => self.text[..self.text.len() - 1].into(),
            (Form::Scalar, [b'0'..=b'9' | b'-', ..]) => self.text.into(),
            _ if self.is_null() => "".into(),
            _ => self.text.into(),
        }
    }

    /// A list of equally long lists with its rows and columns exchanged, or `None` if it is not one.
    fn transposed(&self) -> Option<Self> {
        let (rows, width) = (self.items(), self.items().first()?.items().len());
        let column =
            |at: usize| Self::list(self.text, rows.iter().map(|row| row.items()[at].clone()).collect());
        let is_even = rows.iter().all(|row| row.is_flat() && row.items().len() == width);
        is_even.then(|| Self::list(self.text, (0..width).map(column).collect()))
    }
}

/// The text that a string's contents stand for.
fn unescape(contents: &str) -> Cow<'_, str> {
    if !contents.contains('\\') {
        return contents.into();
    }
    let (mut units, mut rest) = (Vec::new(), contents);
    while let Some((before, after)) = rest.split_once('\\') {
        units.extend(before.encode_utf16());
        let code = after.strip_prefix('u').and_then(|digits| u16::from_str_radix(digits.get(..4)?, 16).ok());
        let (unit, length) = match (code, after.bytes().next()) {
            (Some(code), _) => (code, 5),
            (_, Some(b'n' | b'r' | b't')) => (u16::from(b' '), 1),
            (_, Some(mark @ (b'"' | b'\'' | b'/' | b'\\'))) => (u16::from(mark), 1),
            _ => (u16::from(b'\\'), 0),
        };
        units.push(unit);
        rest = &after[length..];
    }
    units.extend(rest.encode_utf16());
    String::from_utf16_lossy(&units).into()
}
