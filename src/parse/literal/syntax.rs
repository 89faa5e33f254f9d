//! Parses one value: a number, a string, a list, an object, a range or a call.

use super::calls;
use super::tree::{Form, Tree};
use crate::ParseError;
use crate::parse::cell::number;
use crate::parse::error::{Result, quote};
use crate::parse::table::MAX_ROWS;
use crate::parse::text::trim_start;

/// Parsing is recursive, so deeper nesting is refused. GeoJSON needs eight levels.
const MAX_DEPTH: usize = 64;
/// How many numbers all the ranges of a text may stand for, since a few characters can ask for any amount.
const MAX_COUNTED: usize = 1_000_000;
/// NumPy wraps a long vector near column 75, so a line at least this long may have been wrapped.
const WRAPPED: usize = 56;

pub(super) struct Parser<'a> {
    pub tree: Tree<'a>,
    /// The text that has not been read yet.
    pub rest: &'a str,
    /// Whether the value is being assigned to a name, which makes it code rather than printed output.
    pub is_assigned: bool,
    pub depth: usize,
    /// How many numbers ranges have stood for so far.
    counted: usize,
}

/// What stood between the items of a list.
#[derive(Default)]
struct Gaps<'a> {
    /// The index of the node after each semicolon, and after each line that ends without a comma.
    row_ends: Vec<u32>,
    has_semicolon: bool,
    /// How many items came before the first comma, and how many have come since the last.
    first_group: Option<usize>,
    group: usize,
    is_uneven: bool,
    /// The first place where only a space set two scalars apart.
    bare: Option<&'a str>,
}

impl<'a> Parser<'a> {
    pub fn new(tree: Tree<'a>, text: &'a str) -> Self {
        Self { tree, rest: text, is_assigned: false, depth: 0, counted: 0 }
    }

    pub fn peek(&self) -> Option<u8> {
        self.rest.bytes().next()
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    pub fn accept(&mut self, mark: &str) -> bool {
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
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
        let message = format!("this is not valid JSON, nor a list in Python, R or MATLAB ({reason})");
        self.tree.source.error(place, &message)
    }

    pub fn not_data(&self, code: &str) -> ParseError {
        self.tree.source.fault(code, "is code that would have to be run: paste the numbers that it gives")
    }

    /// Reads a value, and gives its index in the tree.
    pub fn value(&mut self) -> Result<usize> {
        let at = match self.peek() {
            Some(b'[' | b'(' | b'{') => self.brackets(false)?,
            Some(b'"' | b'\'') => {
                let length = string_length(self.rest.as_bytes());
                let length =
                    length.ok_or_else(|| self.invalid(self.rest, "a quotation mark is never closed"))?;
                let string = self.take(length);
                self.tree.push(Form::Scalar, string)
            }
            _ => self.word_or_call()?,
        };
        if !self.tree.value(at).is_scalar() && (self.accept("'") || self.accept(".'") || self.accept(".T")) {
            self.tree.transpose(at);
        }
        Ok(at)
    }

    fn word(&mut self) -> &'a str {
        // 0xc2 starts a no-break space.
        let ends_word = |byte| {
            matches!(byte, 0..=b' ' | b'"' | b'#' | b'%' | b'\''..=b')' | b',' | b':' | b';' | b'=' | 0xc2)
                || matches!(byte, b'[' | b']' | b'{' | b'}')
        };
        self.take(self.rest.bytes().position(ends_word).unwrap_or(self.rest.len()))
    }

    fn word_or_call(&mut self) -> Result<usize> {
        let start = self.rest;
        self.accept("new ");
        let word = self.word();
        if word.is_empty() {
            let found = self.rest.lines().next().map_or("the end".into(), quote);
            return Err(self.invalid(self.rest, &format!("a value is missing before {found}")));
        }
        if word.starts_with("...") || word.starts_with('…') {
            let message = "this is a printout with \"...\" for some of its values: print or save them all";
            return Err(self.tree.source.error(word, message));
        }
        if self.peek() == Some(b'(') {
            let at = self.brackets(true)?;
            return calls::evaluate(word, &mut self.tree, at)
                .map(|()| at)
                .ok_or_else(|| self.not_data(self.since(start)));
        }
        let is_operator =
            matches!(word.as_bytes(), [b'*' | b'/' | b'^', ..] | [.., b'+' | b'-' | b'*' | b'/' | b'^']);
        if is_operator || self.peek() == Some(b'[') || (self.peek() != Some(b',') && self.is_at_division()) {
            return Err(self.not_data(start.lines().next().unwrap_or(start)));
        }
        Ok(self.tree.push(Form::Scalar, word))
    }

    /// Whether what seems to start a comment is an operator, as in `[7 // 2, 7 % 2]`, or a percent sign, as in `[7%]`.
    fn is_at_division(&self) -> bool {
        let rest = trim_start(self.rest, " ");
        let after = rest.strip_prefix('%').or_else(|| rest.strip_prefix("//")).filter(|_| self.depth > 0);
        after.is_some_and(|after| trim_start(after, " .0123456789").starts_with([',', ')', ']', '}']))
    }

    /// Reads from an opening bracket to the one that closes it. Only a call may have both items and named values.
    fn brackets(&mut self, is_call: bool) -> Result<usize> {
        let (start, open) = (self.rest, self.rest.as_bytes()[0]);
        let close = if open == b'(' { b')' } else { open + 2 };
        if self.depth == MAX_DEPTH {
            return Err(self.invalid(start, "it is nested more than 64 deep").out_of_range());
        }
        self.depth += 1;
        let bracket = self.take(1);
        let (at, mut gaps) = (self.tree.push(Form::List, bracket), Gaps::default());
        let (mut has_key, mut unnamed) = (false, None);
        self.skip_space();
        while self.peek() != Some(close) {
            if self.rest.is_empty() {
                return Err(self.invalid(start, "a bracket is never closed"));
            }
            let place = self.rest;
            let item = if open == b'{' { self.value()? } else { self.value_or_range(false)? };
            let mut has_line_end = self.skip_space();
            if matches!(self.peek(), Some(b':' | b'=')) && self.tree.value(item).is_scalar() {
                self.tree.set_form(item, Form::Key);
                self.take(1);
                self.skip_space();
                self.value_or_range(true)?;
                (has_key, has_line_end) = (true, self.skip_space());
            } else {
                unnamed = unnamed.or(Some(place));
            }
            self.gap(&mut gaps, [at, item], close, has_line_end)?;
        }
        self.take(1);
        self.depth -= 1;
        if let Some(item) = unnamed.filter(|_| has_key && !is_call) {
            return Err(self.invalid(item, &format!("{} has no key", quote(item))));
        }
        let is_object = has_key || (open == b'{' && unnamed.is_none());
        self.tree.close(at, if is_object { Form::Object } else { Form::List });
        if is_object { Ok(at) } else { self.find_rows(at, start, gaps).map(|()| at) }
    }

    /// Reads what follows an item of a list. `list` and `item` are their indices.
    fn gap(
        &mut self,
        gaps: &mut Gaps<'a>,
        [list, item]: [usize; 2],
        close: u8,
        has_line_end: bool,
    ) -> Result<()> {
        let (mark, item) = (self.peek(), self.tree.value(item));
        let is_scalar = item.is_scalar();
        gaps.group += 1;
        if mark == Some(b',') || (mark == Some(close) && gaps.first_group.is_some()) {
            gaps.is_uneven |= *gaps.first_group.get_or_insert(gaps.group) != std::mem::take(&mut gaps.group);
        } else if mark == Some(b';') || (has_line_end && mark != Some(close)) {
            gaps.has_semicolon |= mark == Some(b';');
            gaps.row_ends.push(self.tree.len() as u32);
        } else if is_scalar && mark != Some(close) && gaps.bare.is_none() {
            gaps.bare = Some(self.rest);
        }
        if matches!(mark, Some(b',' | b';')) {
            self.take(1);
            // A comma may follow the last item, but `[3,]` is a point that has lost its y.
            if self.peek() == Some(b']') && self.tree.len() == list + 2 && is_scalar {
                return Err(self.invalid(self.rest, "a value is missing after a comma"));
            }
            self.skip_space();
        }
        if gaps.row_ends.len() > MAX_ROWS { Err(ParseError::too_many_rows()) } else { Ok(()) }
    }

    /// Makes rows of the list that has just ended, if it is a matrix as MATLAB writes them, or is like `[0 5, 1 7]`.
    fn find_rows(&mut self, at: usize, start: &'a str, mut gaps: Gaps) -> Result<()> {
        let end = self.tree.len();
        gaps.row_ends.retain(|&row_end| (row_end as usize) < end);
        let is_wrapped = || {
            let is_long =
                start.find('\n') >= Some(WRAPPED) && !trim_start(&start[1..], " ").starts_with('\n');
            let is_matlab = self.is_assigned && trim_start(self.rest, "' ").starts_with(';');
            gaps.first_group.is_none() && is_long && !is_matlab
        };
        if !gaps.row_ends.is_empty() {
            if gaps.has_semicolon || (self.tree.value(at).is_flat() && !is_wrapped()) {
                self.tree.make_rows(at, &gaps.row_ends);
            }
        } else if let (Some(place), Some(group)) = (gaps.bare, gaps.first_group) {
            if gaps.is_uneven || !self.tree.value(at).is_flat() {
                return Err(self.invalid(place, &format!("a comma is missing before {}", quote(place))));
            }
            if !self.is_assigned {
                self.tree.make_even_rows(at, group);
            }
        }
        Ok(())
    }

    /// Reads a value, or a range such as `1:5`. Its numbers make a list if it `is_alone`, and else join the one around.
    pub fn value_or_range(&mut self, is_alone: bool) -> Result<usize> {
        let (start, at) = (self.rest, self.value()?);
        let first = self.since(start);
        if self.peek() != Some(b':') || !number::is_plain(first) {
            return Ok(at);
        }
        self.take(1);
        let second = self.word();
        let (step, last) = if self.accept(":") { (Some(second), self.word()) } else { (None, second) };
        self.tree.truncate(at + usize::from(is_alone));
        let count = calls::count(&mut self.tree, [first, last], step, MAX_COUNTED + 1);
        self.counted += count.ok_or_else(|| self.not_data(self.since(start)))?;
        if self.counted > MAX_COUNTED {
            let what =
                "is code that takes the ranges over their limit of 1,000,000 numbers: paste the numbers";
            return Err(self.tree.source.fault(self.since(start), what).out_of_range());
        }
        if is_alone {
            self.tree.close(at, Form::List);
        }
        Ok(at)
    }
}

/// The length of the string that some text starts with, if that is closed on its line.
pub(super) fn string_length(text: &[u8]) -> Option<usize> {
    let mut at = 1;
    while *text.get(at).filter(|&&byte| byte != b'\n')? != text[0] {
        at += 1 + usize::from(text[at] == b'\\');
    }
    Some(at + 1)
}
