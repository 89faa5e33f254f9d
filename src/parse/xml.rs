//! Walks the elements of an XML text, over quick-xml.
//!
//! The walk keeps its own stack, so nesting cannot overflow the real one. A `DOCTYPE` is passed over unread: no entity
//! that it declares is ever expanded or fetched, and a reference to one stays as it is written.

use super::ParseError;
use super::error::{Result, quote};
use super::text::{FileText, is_among, pieces, split_while, trim_end};
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::Event;
use std::borrow::Cow;

const MAX_DEPTH: usize = 1000;
/// The elements whose end may not be left out, since the file would then have been cut short. Others may stay open,
/// as they do in HTML and in a pasted tag.
const MUST_END: &str = "svg gpx trk trkseg rte kml Placemark coordinates";

#[derive(Clone)]
pub(super) struct Element<'a> {
    /// The name without its prefix.
    pub name: &'a str,
    /// The start tag, from `<` to `>`.
    pub tag: &'a str,
    /// At the element's end, the text since its start or its last child.
    pub text: Cow<'a, str>,
}

impl<'a> Element<'a> {
    /// An attribute's value. quick-xml's own reader of attributes brings a hash table with it, to find repeats, and
    /// would take the download over its budget.
    pub fn attribute(&self, key: &str) -> Option<Cow<'a, str>> {
        let mut rest = self.tag;
        loop {
            let (before, after) = rest.split_once('=')?;
            let after = after.trim_ascii_start();
            let value;
            (value, rest) = match after.chars().next()? {
                mark @ ('"' | '\'') => after[1..].split_once(mark)?,
                // HTML and JSX leave some values unquoted.
                _ => split_while(trim_end(after, ">/"), |c| !c.is_ascii_whitespace()),
            };
            if before
                .trim_ascii_end()
                .strip_suffix(key)
                .is_some_and(|start| start.ends_with([' ', '\t', '\n']))
            {
                return Some(unescape(value));
            }
        }
    }
}

/// Resolves references to characters, and XML's five own entities.
fn unescape(text: &str) -> Cow<'_, str> {
    let mut pieces = text.split('&');
    let mut plain = Cow::Borrowed(pieces.next().unwrap_or(text));
    for piece in pieces {
        let resolved = piece.split_once(';').and_then(|(name, rest)| Some((character(name)?, rest)));
        let (character, rest) = resolved.unwrap_or(('&', piece));
        plain.to_mut().push(character);
        plain.to_mut().push_str(rest);
    }
    plain
}

/// The character that a reference such as `amp`, `#10` or `#xA` stands for.
fn character(name: &str) -> Option<char> {
    let Some(code) = name.strip_prefix('#') else { return resolve_xml_entity(name)?.chars().next() };
    let (digits, radix) = code.strip_prefix('x').map_or((code, 10), |digits| (digits, 16));
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}

pub(super) enum XmlEvent<'a> {
    Start(Element<'a>),
    End(Element<'a>),
}

pub(super) struct Elements<'a> {
    source: &'a FileText,
    markup: &'a str,
    reader: quick_xml::Reader<&'a [u8]>,
    open: Vec<Element<'a>>,
    /// How many of `open` stay so. The rest have ended, and the next steps report that.
    staying_open: usize,
    text: Cow<'a, str>,
}

impl<'a> Elements<'a> {
    pub fn new(source: &'a FileText, markup: &'a str) -> Self {
        let mut reader = quick_xml::Reader::from_str(markup);
        let config = reader.config_mut();
        (config.check_end_names, config.allow_unmatched_ends, config.allow_dangling_amp) =
            (false, true, true);
        Self { source, markup, reader, open: Vec::new(), staying_open: 0, text: "".into() }
    }

    /// The name of the first element, or nothing if there is none.
    pub fn first_name(mut self) -> Result<&'a str> {
        Ok(if let Some(XmlEvent::Start(element)) = self.step()? { element.name } else { "" })
    }

    /// The name of the element around the one that has just ended.
    pub fn parent(&self) -> &'a str {
        self.open.last().map_or("", |element| element.name)
    }

    /// The next element to end.
    pub fn next_end(&mut self) -> Result<Option<Element<'a>>> {
        loop {
            match self.step()? {
                Some(XmlEvent::Start(_)) => {}
                Some(XmlEvent::End(element)) => return Ok(Some(element)),
                None => return Ok(None),
            }
        }
    }

    /// The next start or end of an element. Every start is followed by its end.
    pub fn step(&mut self) -> Result<Option<XmlEvent<'a>>> {
        while self.open.len() == self.staying_open {
            let rest = &self.markup[self.reader.buffer_position() as usize..];
            let event = self.reader.read_event().map_err(|_| self.invalid(rest, "is never closed"))?;
            let read = &rest[..rest.len() - (self.markup.len() - self.reader.buffer_position() as usize)];
            match event {
                Event::Start(_) | Event::Empty(_) if self.open.len() == MAX_DEPTH => {
                    return Err(self.invalid(read, "is nested more than 1,000 deep").out_of_range());
                }
                Event::Start(_) | Event::Empty(_) => {
                    let element = Element { name: name_in(read), tag: read, text: "".into() };
                    self.open.push(element.clone());
                    self.staying_open += usize::from(matches!(event, Event::Start(_)));
                    self.text = "".into();
                    return Ok(Some(XmlEvent::Start(element)));
                }
                Event::End(_) => {
                    let name = name_in(read);
                    let place = self.open.iter().rposition(|element| element.name == name);
                    self.staying_open = place.ok_or_else(|| self.invalid(read, "closes nothing"))?;
                    self.check_ends(self.staying_open + 1)?;
                }
                Event::Text(_) => self.add_text(read.into()),
                Event::GeneralRef(_) => self.add_text(unescape(read)),
                Event::CData(_) => self.add_text(read["<![CDATA[".len()..read.len() - "]]>".len()].into()),
                Event::Eof if self.open.is_empty() => return Ok(None),
                Event::Eof => {
                    self.check_ends(0)?;
                    self.staying_open = 0;
                }
                _ => {}
            }
        }
        Ok(self
            .open
            .pop()
            .map(|element| XmlEvent::End(Element { text: std::mem::take(&mut self.text), ..element })))
    }

    fn add_text(&mut self, more: Cow<'a, str>) {
        if self.text.is_empty() { self.text = more } else { self.text.to_mut().push_str(&more) }
    }

    /// Checks that the open elements from `first` on may end without an end tag.
    fn check_ends(&self, first: usize) -> Result<()> {
        let unended = self.open[first..].iter().rfind(|element| is_among(MUST_END, element.name));
        unended.map_or(Ok(()), |element| {
            Err(self.invalid(element.tag, "is never closed, so the file may be cut short"))
        })
    }

    fn invalid(&self, place: &str, reason: &str) -> ParseError {
        self.source.error(place, &format!("this is not valid XML: {} {reason}", quote(place)))
    }
}

/// The name in a start tag or an end tag, without its prefix.
pub(super) fn name_in(tag: &str) -> &str {
    pieces(tag, "</> \t\n").next().and_then(|name| pieces(name, ":").last()).unwrap_or_default()
}
