//! Tells a text's format by how it begins, past any comments, and hands it to the one reader for that format.
//!
//! A reader's refusal is final. Trying another after it would turn a damaged file into wrong points.

use super::cell::is_line_of_data;
use super::error::{Result, quote};
use super::geo::{gpx, kml, wkt};
use super::part::{FilePart, Parts};
use super::table::delimited;
use super::text::{FileText, is_among, is_comment, is_letter, pieces, split_while, trim_end, trim_start};
use super::{Request, list, literal, svg, unread, xml};

const GPX_ELEMENTS: &str = "gpx trk trkseg trkpt rte rtept wpt";
const KML_ELEMENTS: &str = "kml Document Folder Placemark MultiGeometry LineString LinearRing coordinates";
/// The elements that a piece of SVG starts with, where it is pasted among code or prose.
const SVG_ELEMENTS: &str = "svg path polyline polygon";

pub(super) enum Format {
    /// One that is not read, with the message that says so.
    Unread(&'static str),
    /// SVG, GPX or KML.
    Markup,
    /// The value of a `d` attribute.
    PathData,
    /// The value of a `points` attribute.
    SvgPoints,
    Wkt,
    /// JSON or code.
    Script,
    List,
    Table,
}

/// The format of a file, and the part of its text that is in that format.
pub(super) fn recognise(source: &FileText) -> (Format, &str) {
    let text = unfenced(source);
    let body = past_comments(text);
    if let Some(message) = unread::text(text, body) {
        return (Format::Unread(message), body);
    }
    match svg::bare_attribute(body).filter(|&(_, value)| stands_alone(body, value)) {
        Some(("points", list)) => (Format::SvgPoints, list),
        Some((_, data)) => (Format::PathData, data),
        None if wkt::is_wkt(body) => (Format::Wkt, body),
        None if is_markup(body) => (Format::Markup, body),
        None if literal::is_json(body) => (Format::Script, body),
        None => match embedded_svg(body) {
            Some(markup) => (Format::Markup, markup),
            None if literal::is_script(source, body) => (Format::Script, body),
            None if list::is_list(body, &text[..text.len() - body.len()]) => (Format::List, body),
            // A table's comments can hold its header, and say what marks a missing value.
            None => (Format::Table, text),
        },
    }
}

pub(super) fn read(source: &FileText, request: Request) -> Result<Vec<FilePart>> {
    let mut parts = Parts::default();
    match recognise(source) {
        (Format::Unread(message), text) => return Err(source.error(text, message)),
        (Format::Markup, text) => read_markup(source, text, &mut parts)?,
        (Format::PathData, text) => svg::read_path_data(source, text, &mut parts)?,
        (Format::SvgPoints, text) => return Ok(vec![svg::read_points(source, text)?]),
        (Format::Wkt, text) => wkt::read(source, text, &mut parts)?,
        (Format::Script, text) => return literal::read(source, text, request),
        (Format::List, text) => return Ok(vec![FilePart::whole(list::read(source, text)?)]),
        (Format::Table, text) => {
            return Ok(vec![FilePart::whole(delimited::read(source, text, request.columns)?)]);
        }
    }
    Ok(parts.finish())
}

/// The text from its first line that is neither blank nor a comment.
fn past_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let end = [("/*", "*/"), ("<!--", "-->")]
            .iter()
            .find(|(start, _)| text.starts_with(start))
            .map(|(_, end)| *end);
        match end.or(is_comment(text).then_some("\n")) {
            Some(end) => text = text.split_once(end).map_or("", |(_, rest)| rest),
            None => return text,
        }
    }
}

/// Whether all that is around a piece of some text is prose or code, such as `Here are 4 points:`, rather than data.
fn stands_alone(text: &str, piece: &str) -> bool {
    let (before, rest) = text.split_at(piece.as_ptr().addr() - text.as_ptr().addr());
    !pieces(before, "\n").chain(pieces(&rest[piece.len()..], "\n")).any(is_line_of_data)
}

/// What stands inside Markdown's backticks or its one code fence, if there is no data outside. Otherwise it is the
/// whole text.
fn unfenced(text: &str) -> &str {
    if let Some(inline) =
        text.trim().strip_prefix('`').filter(|rest| rest.ends_with('`') && !rest.contains('\n'))
    {
        return trim_end(trim_start(inline, "`"), "`");
    }
    let ticks = memchr::memchr_iter(b'`', text.as_bytes());
    let starts_line = |at: usize| trim_end(&text[..at], " ").chars().next_back().is_none_or(|c| c == '\n');
    let fences: Vec<usize> =
        ticks.filter(|&at| text[at..].starts_with("```") && starts_line(at)).take(3).collect();
    let [open, close] = fences[..] else { return text };
    let inside = text[open..close].split_once('\n').map(|(_, inside)| inside);
    inside.filter(|inside| !is_markup(text.trim_start()) && stands_alone(text, inside)).unwrap_or(text)
}

/// Whether text starts as XML or HTML does. A header such as `<DATE>,<CLOSE>` has no attributes and no end tags.
fn is_markup(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('<') else { return false };
    let (tag, name) = (split_while(rest, |c| c != '>').0, xml::name_in(text));
    tag.starts_with(['?', '!'])
        || tag.ends_with('/')
        || tag.contains("=\"")
        || tag.contains("='")
        || [SVG_ELEMENTS, GPX_ELEMENTS, KML_ELEMENTS]
            .iter()
            .any(|names| pieces(names, " ").any(|own| own == name))
        || rest.contains(&format!("</{}", split_while(tag, |c| !c.is_ascii_whitespace()).0))
}

/// The SVG in some prose or code, such as a React component, if there is no data beside it.
fn embedded_svg(text: &str) -> Option<&str> {
    let start = memchr::memchr_iter(b'<', text.as_bytes()).take(100).find(|&at| {
        let line = &text[text[..at].rfind('\n').map_or(0, |end| end + 1)..];
        // In `an <svg> file`, a tag is only mentioned.
        let is_mentioned = text[at..]
            .split_once('>')
            .is_some_and(|(_, after)| trim_start(after, " ").starts_with(is_letter));
        is_among(SVG_ELEMENTS, xml::name_in(&text[at..])) && !is_mentioned && !is_comment(line.trim_start())
    })?;
    let markup = &text[start..text.rfind('>').filter(|&end| end > start).map_or(text.len(), |end| end + 1)];
    // In a table, SVG could only be the text of a cell.
    (!text[..start].ends_with(['"', ',', ';']) && stands_alone(text, markup)).then_some(markup)
}

/// The first element decides, so that a fragment of a file is read as the whole would be.
fn read_markup(source: &FileText, text: &str, parts: &mut Parts) -> Result<()> {
    let root = xml::Elements::new(source, text).first_name()?;
    if is_among(GPX_ELEMENTS, root) {
        return gpx::read(source, text, parts);
    }
    // KML's `Polygon` differs from SVG's `polygon` only in its case.
    if is_among(KML_ELEMENTS, root) || (root == "Polygon" && text.contains("<coordinates")) {
        return kml::read(source, text, parts);
    }
    *parts = svg::read(source, text)?;
    let message = match root {
        _ if !parts.all.is_empty() => return Ok(()),
        "svg" => "this looks like SVG, but it draws no path or other shape outside its defs".into(),
        _ => format!(
            "this looks like XML that starts with {}, but only SVG, GPX and KML can be read",
            quote(root)
        ),
    };
    Err(source.error(text, &message))
}
