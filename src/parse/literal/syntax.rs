//! Parses one value: a number, a string, a list, an object, a range or a call.

use super::{Form, Value, calls, range};
use crate::ParseError;
use crate::parse::cell::number;
use crate::parse::error::{Result, quote};
use crate::parse::preallocate;
use crate::parse::text::FileText;

/// Parsing is recursive, so deeper nesting is refused. GeoJSON needs eight levels.
const MAX_DEPTH: usize = 64;
/// How many numbers all the ranges of a text may stand for, since a few characters can ask for any amount.
const MAX_COUNTED: usize = 1_000_000;
/// NumPy wraps a long row near column 75. A line at least this long may have been wrapped, and so ends no row.
const WRAPPED: usize = 56;

pub(super) struct Parser<'a> {
    source: &'a FileText,
    /// The text that has not been read yet.
    pub rest: &'a str,
    /// Whether the value is being assigned to a name, which makes it code rather than printed output.
    pub is_assigned: bool,
    depth: usize,
    /// How many numbers ranges have stood for so far.
    counted: usize,
    /// How many items and members have been read.
    entries: usize,
}

/// What stands between a pair of brackets.
#[derive(Default)]
pub(super) struct Contents<'a> {
    pub items: Vec<Value<'a>>,
    pub members: Vec<[Value<'a>; 2]>,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a FileText, text: &'a str) -> Self {
        Self { source, rest: text, is_assigned: false, depth: 0, counted: 0, entries: 0 }
    }

    pub fn peek(&self) -> Option<u8> {
        self.rest.bytes().next()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    pub fn accept(&mut self, mark: &str) -> bool {
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    /// Returns to the start of a statement, after an error in it.
    pub fn go_back_to(&mut self, start: &'a str) {
        (self.rest, self.depth) = (start, 0);
    }

    /// What has been read since `rest` was `start`.
    pub fn since(&self, start: &'a str) -> &'a str {
        &start[..start.len() - self.rest.len()]
    }

    /// Passes over white space and comments, and tells whether a line ended among them.
    pub fn skip_space(&mut self) -> bool {
        let mut has_line_end = false;
        loop {
            let length = match self.rest.as_bytes() {
                [b'\n', ..] => {
                    has_line_end = true;
                    1
                }
                [b' ' | b'\t', ..] => 1,
                [0xc2, 0xa0, ..] => 2,
                [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => {
                    self.rest.find('\n').unwrap_or(self.rest.len())
                }
                [b'/', b'*', ..] => self.rest.find("*/").map_or(self.rest.len(), |end| end + 2),
                // MATLAB's mark for a line that goes on.
                [b'.', b'.', b'.', b'\n', ..] if self.is_assigned => 4,
                _ => return has_line_end,
            };
            self.take(length);
        }
    }

    pub fn invalid(&self, place: &str, reason: &str) -> ParseError {
        self.source
            .error(place, &format!("this is not valid JSON, nor a list in Python, R or MATLAB ({reason})"))
    }

    pub fn value(&mut self) -> Result<Value<'a>> {
        let start = self.rest;
        let value = match self.peek() {
            Some(open @ (b'[' | b'(' | b'{')) => {
                let Contents { items, members } = self.contents(open)?;
                let text = self.since(start);
                match (items.is_empty(), members.is_empty()) {
                    (true, false) => Value { text, form: Form::Object(members.into()) },
                    (true, true) if open == b'{' => Value { text, form: Form::Object(Box::default()) },
                    (_, true) => Value::list(text, items),
                    _ => {
                        return Err(
                            self.invalid(items[0].text, &format!("{} has no key", quote(items[0].text)))
                        );
                    }
                }
            }
            Some(mark @ (b'"' | b'\'')) => return self.string(mark),
            _ => self.word_or_call()?,
        };
        let is_transposed = value.is_list() && (self.accept("'") || self.accept(".'") || self.accept(".T"));
        Ok(is_transposed.then(|| value.transposed()).flatten().unwrap_or(value))
    }

    fn string(&mut self, mark: u8) -> Result<Value<'a>> {
        let (bytes, mut at) = (self.rest.as_bytes(), 1);
        while at < bytes.len() && bytes[at] != mark && bytes[at] != b'\n' {
            at += 1 + usize::from(bytes[at] == b'\\');
        }
        if bytes.get(at) != Some(&mark) {
            return Err(self.invalid(self.rest, "a quotation mark is never closed"));
        }
        Ok(Value::scalar(self.take(at + 1)))
    }

    fn word(&mut self) -> &'a str {
        let ends_word = |byte| {
            matches!(
                byte,
                0..=b' '
                    | b','
                    | b';'
                    | b':'
                    | b'='
                    | b'('
                    | b')'
                    | b'['
                    | b']'
                    | b'{'
                    | b'}'
                    | b'"'
                    | b'\''
                    | b'#'
                    | b'%'
                    | 0xc2
            )
        };
        self.take(self.rest.bytes().position(ends_word).unwrap_or(self.rest.len()))
    }

    fn word_or_call(&mut self) -> Result<Value<'a>> {
        let start = self.rest;
        self.accept("new ");
        let word = self.word();
        if word.is_empty() {
            let found = self.rest.lines().next().map_or("the end".into(), quote);
            return Err(self.invalid(self.rest, &format!("a value is missing before {found}")));
        }
        if word.starts_with("...") {
            return Err(self.source.error(
                word,
                "this is a printout with \"...\" for some of its values: print or save them all",
            ));
        }
        if self.peek() != Some(b'(') {
            return Ok(Value::scalar(word));
        }
        let arguments = self.contents(b'(')?;
        let text = self.since(start);
        calls::evaluate(word, text, arguments).ok_or_else(|| self.not_data(text))
    }

    pub fn not_data(&self, code: &str) -> ParseError {
        self.source.error(
            code,
            &format!("{} is code that would have to be run: paste the numbers that it gives", quote(code)),
        )
    }

    /// Reads from an opening bracket to the one that closes it. Commas or spaces set the items apart. In a MATLAB
    /// matrix, semicolons or line ends set rows apart, and each row becomes a list.
    fn contents(&mut self, open: u8) -> Result<Contents<'a>> {
        let (start, close) = (self.rest, if open == b'(' { b')' } else { open + 2 });
        if self.depth == MAX_DEPTH {
            return Err(self.invalid(start, "it is nested more than 64 deep"));
        }
        self.depth += 1;
        self.take(1);
        self.skip_space();
        let (mut contents, mut row_ends, mut has_semicolon) = (Contents::default(), Vec::new(), false);
        while self.peek() != Some(close) {
            if self.rest.is_empty() {
                return Err(self.invalid(start, "a bracket is never closed"));
            }
            let has_line_end = self.entry(open == b'{', &mut contents)?;
            let mark = self.peek().filter(|mark| matches!(mark, b',' | b';'));
            if mark.is_some() {
                self.take(1);
                // A comma may follow the last item, but `[3,]` is a point that has lost its y.
                if self.peek() == Some(b']') && contents.items.len() == 1 && contents.items[0].is_scalar() {
                    return Err(self.invalid(self.rest, "a value is missing after a comma"));
                }
                self.skip_space();
            }
            has_semicolon |= mark == Some(b';');
            if mark == Some(b';') || (mark.is_none() && has_line_end) {
                row_ends.push(contents.items.len());
            }
        }
        self.take(1);
        self.depth -= 1;
        row_ends.retain(|&end| end < contents.items.len());
        let is_matrix = || {
            contents.items.iter().all(Value::is_scalar)
                && self.since(start).lines().all(|line| line.len() < WRAPPED)
        };
        if !row_ends.is_empty() && (has_semicolon || is_matrix()) {
            contents.items = into_rows(contents.items, &row_ends);
        }
        Ok(contents)
    }

    /// Reads an item, a range of items, or a key with its value. It tells whether a line ends after that.
    fn entry(&mut self, is_in_braces: bool, contents: &mut Contents<'a>) -> Result<bool> {
        preallocate::keep_ahead(self.entries, 128);
        self.entries += 1;
        let first = if is_in_braces { self.value()? } else { self.value_or_range()? };
        let has_line_end = self.skip_space();
        if !matches!(self.peek(), Some(b':' | b'=')) {
            match first.form {
                Form::List(numbers) if number::is_plain(first.text.split(':').next().unwrap_or("")) => {
                    contents.items.extend(numbers)
                }
                _ => contents.items.push(first),
            }
            return Ok(has_line_end);
        }
        self.take(1);
        self.skip_space();
        contents.members.push([first, self.value_or_range()?]);
        Ok(self.skip_space())
    }

    /// Reads a value, or a range such as `1:5`.
    pub fn value_or_range(&mut self) -> Result<Value<'a>> {
        let start = self.rest;
        let value = self.value()?;
        if self.peek() != Some(b':') || !number::is_plain(value.text) {
            return Ok(value);
        }
        self.take(1);
        let second = self.word();
        let (step, last) = if self.accept(":") { (Some(second), self.word()) } else { (None, second) };
        let text = self.since(start);
        let numbers = range::numbers(text, value.text, step, last, MAX_COUNTED - self.counted)
            .ok_or_else(|| self.not_data(text))?;
        self.counted += numbers.len();
        Ok(Value::list(text, numbers))
    }
}

/// Makes a list of each row. A row of one item stays that item, so that a column vector is a plain list.
fn into_rows<'a>(items: Vec<Value<'a>>, row_ends: &[usize]) -> Vec<Value<'a>> {
    let (total, mut items, mut start) = (items.len(), items.into_iter(), 0);
    let mut rows = Vec::new();
    for &end in row_ends.iter().chain([&total]) {
        let row: Vec<Value> = items.by_ref().take(end - std::mem::replace(&mut start, end)).collect();
        match row.len() {
            0 | 1 => rows.extend(row),
            _ => rows.push(Value::list(row[0].text, row)),
        }
    }
    rows
}
