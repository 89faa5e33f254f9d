//! A file's text, shared by everything that is read from it, and the small helpers for reading text.

use super::ParseError;
use super::error::quote;
use std::collections::BTreeMap;
use std::ops::Deref;
use std::rc::Rc;

/// The readers pass slices of this text around. A slice's address tells where in the file it is, so lines are
/// counted only when an error has to name one.
#[derive(Clone)]
pub(super) struct FileText(Rc<str>);

impl FileText {
    pub fn new(text: &str) -> Self {
        Self(text.into())
    }

    /// Where `part` starts in the text, or `None` if it is not a slice of it.
    pub fn offset_of(&self, part: &str) -> Option<usize> {
        let offset = part.as_ptr().addr().wrapping_sub(self.0.as_ptr().addr());
        (offset <= self.0.len() && part.len() <= self.0.len() - offset).then_some(offset)
    }

    /// The text that follows `part`, or nothing if that is not a slice of it.
    pub fn after(&self, part: &str) -> &str {
        self.offset_of(part).map_or("", |offset| &self.0[offset + part.len()..])
    }

    /// An error that quotes `part`, and then says `what` of it.
    pub fn fault(&self, part: &str, what: &str) -> ParseError {
        self.error(part, &format!("{} {what}", quote(part)))
    }

    /// An error on the line where `part` starts.
    pub fn error(&self, part: &str, message: &str) -> ParseError {
        match self.offset_of(part) {
            Some(offset) => ParseError::at(count(&self.0[..offset], b'\n') + 1, message),
            None => ParseError::whole(message),
        }
    }
}

impl Deref for FileText {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

/// How often a byte occurs in some text.
pub(super) fn count(text: &str, byte: u8) -> usize {
    memchr::memchr_iter(byte, text.as_bytes()).count()
}

/// Whether a line starts as a comment does.
pub(super) fn is_comment(line: &str) -> bool {
    line.starts_with(['#', '%']) || line.starts_with("//") || line.starts_with("```")
}

/// How many [`pieces`] there are, or one more. It is quicker than taking them one by one.
pub(super) fn count_pieces(text: &str, marks: &str) -> usize {
    let mut is_mark = [false; 256];
    marks.bytes().for_each(|mark| is_mark[usize::from(mark)] = true);
    let starts = |pair: &&[u8]| is_mark[usize::from(pair[0])] & !is_mark[usize::from(pair[1])];
    1 + text.as_bytes().windows(2).filter(starts).count()
}

/// Splits text before its first character that fails a test.
pub(super) fn split_while(text: &str, test: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !test(c)).unwrap_or(text.len()))
}

/// Takes any of the ASCII characters of `marks` from the start of text.
///
/// This, [`trim_end`] and [`pieces`] are compiled once, whereas the methods of `str` are compiled afresh for each pattern.
pub(super) fn trim_start<'a>(text: &'a str, marks: &str) -> &'a str {
    &text[text.bytes().take_while(|byte| marks.as_bytes().contains(byte)).count()..]
}

/// Takes any of the ASCII characters of `marks` from the end of text.
pub(super) fn trim_end<'a>(text: &'a str, marks: &str) -> &'a str {
    &text[..text.len() - text.bytes().rev().take_while(|byte| marks.as_bytes().contains(byte)).count()]
}

/// The pieces of text between any of the ASCII characters of `marks`, without those that are empty.
pub(super) fn pieces<'a>(text: &'a str, marks: &'a str) -> impl Iterator<Item = &'a str> + Clone {
    let mut rest = text;
    std::iter::from_fn(move || next_piece(&mut rest, marks))
}

fn next_piece<'a>(rest: &mut &'a str, marks: &str) -> Option<&'a str> {
    let text = trim_start(rest, marks);
    let piece;
    (piece, *rest) = text.split_at(text.bytes().take_while(|byte| !marks.as_bytes().contains(byte)).count());
    Some(piece).filter(|piece| !piece.is_empty())
}

/// Whether a character can be part of a word. All outside ASCII are taken to be, which saves Unicode's tables.
pub(super) fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || !c.is_ascii()
}

/// The different labels in the order in which they first come, and for each label given, its index among those.
pub(super) fn distinct<'a>(labels: &mut dyn Iterator<Item = &'a str>) -> (Vec<&'a str>, Vec<usize>) {
    let (mut places, mut different) = (BTreeMap::new(), Vec::new());
    let place_of = |label| {
        places.get(label).copied().unwrap_or_else(|| {
            places.insert(label, different.len());
            different.push(label);
            different.len() - 1
        })
    };
    let indices = labels.map(place_of).collect();
    (different, indices)
}

/// Whether `word` is one of the space-separated words of `list`, in any case.
pub(super) fn is_among(list: &str, word: &str) -> bool {
    pieces(list, " ").any(|listed| listed.eq_ignore_ascii_case(word))
}
