//! The values of a text, as one array of nodes in the order written, where a list comes just before its items.
//!
//! A file can hold 32 million numbers. At eight bytes a node, they fit in memory beside the table that is made of them.

use crate::ParseError;
use crate::parse::cell::Kind;
use crate::parse::text::{FileText, pieces};
use std::borrow::Cow;

/// What each language writes for no value, beyond those that any cell may hold.
const NULLS: &str =
    "null None undefined NULL NA_real_ NA_integer_ np.nan np.NaN numpy.nan math.nan pd.NA Number.NaN";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// A number, a name, or a string in its quotation marks.
    Scalar,
    /// A scalar that names the value after it.
    Key,
    List,
    /// A list whose items are the columns of a table, as `zip(x, y)` and `[0 1; 5 7]'` give.
    Columns,
    Object,
}

#[derive(Clone, Copy)]
struct Node {
    /// Where it starts in the source. Offsets past the end of that continue into [`Tree::counted`].
    start: u32,
    /// The form is in the lowest bits. Above it is a scalar's length in bytes, or the count of nodes inside any other.
    form_and_size: u32,
}

impl Node {
    const FORM_BITS: u32 = 3;

    fn new(form: Form, start: usize, size: usize) -> Self {
        Self { start: start as u32, form_and_size: (size as u32) << Self::FORM_BITS | form as u32 }
    }

    fn form(self) -> Form {
        match self.form_and_size % (1 << Self::FORM_BITS) {
            0 => Form::Scalar,
            1 => Form::Key,
            2 => Form::List,
            3 => Form::Columns,
            _ => Form::Object,
        }
    }

    fn size(self) -> usize {
        (self.form_and_size >> Self::FORM_BITS) as usize
    }

    /// How many nodes the value takes, with its own.
    fn span(self) -> usize {
        if matches!(self.form(), Form::Scalar | Form::Key) { 1 } else { 1 + self.size() }
    }
}

pub(super) struct Tree<'a> {
    pub source: &'a FileText,
    nodes: Vec<Node>,
    /// The numbers that ranges such as `1:5` stand for, written out.
    counted: String,
}

impl<'a> Tree<'a> {
    pub fn new(source: &'a FileText, capacity: usize) -> Self {
        Self { source, nodes: Vec::with_capacity(capacity), counted: String::new() }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn value(&self, at: usize) -> Value<'_> {
        Value { tree: self, at }
    }

    /// Adds a node, and gives its index. For a list or an object, `close` must follow its items.
    pub fn push(&mut self, form: Form, text: &str) -> usize {
        let start = self.source.offset_of(text).unwrap_or_else(|| {
            self.counted.push_str(text);
            self.source.len() + self.counted.len() - text.len()
        });
        self.nodes.push(Node::new(form, start, text.len()));
        self.len() - 1
    }

    /// Makes every node after the one at `at` a part of it.
    pub fn close(&mut self, at: usize, form: Form) {
        self.nodes[at] = Node::new(form, self.nodes[at].start as usize, self.len() - at - 1);
    }

    pub fn set_form(&mut self, at: usize, form: Form) {
        self.nodes[at] = Node::new(form, self.nodes[at].start as usize, self.nodes[at].size());
    }

    pub fn truncate(&mut self, length: usize) {
        self.nodes.truncate(length);
    }

    /// Replaces the last value, which is at `at`, by one of the values inside it.
    pub fn keep_only(&mut self, at: usize, inner: usize) {
        let span = self.nodes[inner].span();
        self.nodes.copy_within(inner..inner + span, at);
        self.truncate(at + span);
    }

    /// Exchanges the rows and the columns of a list of lists. A flat list stays as it is.
    pub fn transpose(&mut self, at: usize) {
        match self.nodes[at].form() {
            Form::List if !self.value(at).is_flat() => self.set_form(at, Form::Columns),
            Form::Columns => self.set_form(at, Form::List),
            _ => {}
        }
    }

    /// Gathers the items of the last list, which is at `at`, into rows. `ends` has the index of the node after each row
    /// but the last. A row of one item stays that item, so that a column vector is a flat list.
    pub fn make_rows(&mut self, at: usize, ends: &[u32]) {
        // Each row moves up to make room for the nodes of the rows, so the last goes first.
        let mut end = self.len();
        self.nodes.resize(end + ends.len() + 1, self.nodes[at]);
        let mut to = self.len();
        for start in ends.iter().rev().map(|&start| start as usize).chain([at + 1]) {
            let (first, size) = (self.nodes[start], end - start);
            to -= size;
            self.nodes.copy_within(start..std::mem::replace(&mut end, start), to);
            if first.span() < size {
                to -= 1;
                self.nodes[to] = Node::new(Form::List, first.start as usize, size);
            }
        }
        self.nodes.drain(at + 1..to);
        self.close(at, Form::List);
    }

    /// The same for a flat list, in rows of one `length`.
    pub fn make_even_rows(&mut self, at: usize, length: usize) {
        self.make_rows(at, &(at as u32 + 1..self.len() as u32).step_by(length).skip(1).collect::<Vec<_>>());
    }
}

#[derive(Clone, Copy)]
pub(in crate::parse) struct Value<'a> {
    tree: &'a Tree<'a>,
    pub(super) at: usize,
}

impl<'a> Value<'a> {
    pub(super) fn form(self) -> Form {
        self.tree.nodes[self.at].form()
    }

    /// How many values are inside it, at any depth.
    pub(super) fn size(self) -> usize {
        self.tree.nodes[self.at].span() - 1
    }

    pub fn source(self) -> &'a FileText {
        self.tree.source
    }

    /// A scalar as the file has it. For anything else, it is the file from there on.
    pub fn text(self) -> &'a str {
        let (node, Tree { source, counted, .. }) = (self.tree.nodes[self.at], self.tree);
        let start = node.start as usize;
        let rest = if start < source.len() { &source[start..] } else { &counted[start - source.len()..] };
        if self.is_scalar() { &rest[..node.size()] } else { rest }
    }

    pub fn error(self, message: &str) -> ParseError {
        self.source().error(self.text(), message)
    }

    /// An error that quotes the value, and then says `what` of it.
    pub(super) fn fault(self, what: &str) -> ParseError {
        self.source().fault(self.text(), what)
    }

    pub fn is_list(self) -> bool {
        self.form() == Form::List
    }

    pub fn is_scalar(self) -> bool {
        matches!(self.form(), Form::Scalar | Form::Key)
    }

    /// Whether it is a list with no lists or objects in it.
    pub(super) fn is_flat(self) -> bool {
        self.is_list() && self.children().all(Self::is_scalar)
    }

    /// Whether it is a number, a date, a time or a month, perhaps in a string.
    pub(super) fn is_value(self) -> bool {
        let kind = Kind::of(&self.cell());
        kind.is_value() || kind.is_season()
    }

    pub(super) fn is_string(self) -> bool {
        self.is_scalar() && self.text().starts_with(['"', '\''])
    }

    pub(super) fn is_null(self) -> bool {
        self.is_scalar() && pieces(NULLS, " ").any(|null| null == self.text())
    }

    /// Everything that is directly inside it, keys too.
    pub(super) fn children(self) -> Children<'a> {
        Children { next: Self { at: self.at + 1, ..self }, end: self.at + 1 + self.size() }
    }

    /// The items of a list. Anything else has none.
    pub fn items(self) -> Children<'a> {
        if self.is_list() { self.children() } else { Children { next: self, end: 0 } }
    }

    /// The item of a list that has just one.
    pub(super) fn only_item(self) -> Option<Self> {
        self.items().next().filter(|first| first.size() + 1 == self.size())
    }

    /// Each key with its value: an object's members, or a call's named arguments.
    pub(super) fn members(self) -> impl Iterator<Item = [Self; 2]> + Clone {
        let mut children =
            if self.form() == Form::Object { self.children() } else { Children { next: self, end: 0 } };
        std::iter::from_fn(move || Some([children.find(|key| key.form() == Form::Key)?, children.next()?]))
    }

    pub fn get(self, key: &str) -> Option<Self> {
        self.members().filter(|[own, _]| own.unquoted() == key).last().map(|[_, value]| value)
    }

    /// A scalar without its quotation marks, but with its escapes as they are.
    pub(super) fn unquoted(self) -> &'a str {
        let text = self.text();
        if self.is_string() { &text[1..text.len() - 1] } else { text }
    }

    /// What the value is as the cell of a table.
    pub fn cell(self) -> Cow<'a, str> {
        let text = self.text();
        match text.as_bytes() {
            _ if !self.is_scalar() => if self.form() == Form::Object { "{…}" } else { "[…]" }.into(),
            [b'"' | b'\'', ..] => unescape(self.unquoted()),
            // R marks its integers with an L.
            [.., b'0'..=b'9', b'L'] => text[..text.len() - 1].into(),
            [b'A'..=b'z', ..] if self.is_null() => "".into(),
            _ => text.into(),
        }
    }
}

#[derive(Clone)]
pub(in crate::parse) struct Children<'a> {
    next: Value<'a>,
    end: usize,
}

impl<'a> Iterator for Children<'a> {
    type Item = Value<'a>;

    fn next(&mut self) -> Option<Value<'a>> {
        let child = Some(self.next).filter(|child| child.at < self.end)?;
        self.next.at += 1 + child.size();
        Some(child)
    }
}

/// The text that a string's contents stand for.
fn unescape(contents: &str) -> Cow<'_, str> {
    if !contents.contains('\\') {
        return contents.into();
    }
    let (mut units, mut rest) = (Vec::new(), contents);
    while let Some((before, after)) = rest.split_once('\\') {
        let code = after.strip_prefix('u').and_then(|digits| u16::from_str_radix(digits.get(..4)?, 16).ok());
        let (unit, length) = match (code, after.bytes().next()) {
            (Some(code), _) => (code, 5),
            (_, Some(b'n' | b'r' | b't')) => (u16::from(b' '), 1),
            (_, Some(mark @ (b'"' | b'\'' | b'/' | b'\\'))) => (u16::from(mark), 1),
            _ => (u16::from(b'\\'), 0),
        };
        units.extend(before.encode_utf16().chain([unit]));
        rest = &after[length..];
    }
    units.extend(rest.encode_utf16());
    String::from_utf16_lossy(&units).into()
}
