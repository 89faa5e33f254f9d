//! Tells which format a text is in, and hands it to the one reader for that format.
//!
//! A reader's refusal is final. Trying another after it would turn a damaged file into wrong points.

use super::error::{Result, quote};
use super::geo::{gpx, kml, wkt};
use super::part::FilePart;
use super::table::delimited;
use super::text::{FileText, is_among, trim_end, trim_start};
use super::{Column, list, literal, svg, xml};

pub(super) enum Format {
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
    let marked = markup(text).map(|markup| (Format::Markup, markup));
    let attribute = || svg::path_data(text).map(|data| (Format::PathData, data));
    let points = || svg::points_attribute(text).map(|list| (Format::SvgPoints, list));
    marked.or_else(attribute).or_else(points).unwrap_or_else(|| match text {
        _ if wkt::is_wkt(text) => (Format::Wkt, text),
        _ if literal::is_script(source, text) => (Format::Script, text),
        _ if list::is_list(text) => (Format::List, text),
        _ => (Format::Table, text),
    })
}

pub(super) fn read(source: &FileText, wanted: Option<[Column; 2]>) -> Result<Vec<FilePart>> {
    match recognise(source) {
        (Format::Markup, text) => read_markup(source, text),
        (Format::PathData, text) => svg::read_path_data(source, text),
        (Format::SvgPoints, text) => svg::read_points(source, text),
        (Format::Wkt, text) => wkt::read(source, text),
        (Format::Script, text) => literal::read(source, text),
        (Format::List, text) => Ok(vec![FilePart::whole(list::read(source, text)?)]),
        (Format::Table, text) => Ok(vec![FilePart::whole(delimited::read(source, text, wanted)?)]),
    }
}

/// What stands inside Markdown's backticks or code fence, if the text has just one. Otherwise it is the whole text.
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
    text[open..close].split_once('\n').map_or(text, |(_, inside)| inside)
}

/// The text from its first tag on, if it is XML or HTML, or is code with SVG in it. A header such as `<DATE>,<CLOSE>`
/// is neither.
fn markup(text: &str) -> Option<&str> {
    let start = &text[memchr::memchr(b'<', text.as_bytes())?..];
    let has_xml_syntax =
        || start.contains("</") || start.contains("/>") || start.contains("=\"") || start.contains("='");
    if text.trim_start().len() == start.len() {
        return (start.starts_with("<?") || start.starts_with("<svg") || has_xml_syntax()).then_some(start);
    }
    // In JSON or a table, SVG could only be the text of a cell.
    let is_in_cell = |at: usize| {
        text[..at].ends_with(['"', ',', ';'])
            || trim_end(&text[..at], "\t").ends_with(|c: char| c.is_ascii_digit())
    };
    let at = ["<svg", "<polyline ", "<polygon ", "<path "].iter().find_map(|tag| text.find(tag))?;
    (!is_in_cell(at))
        .then(|| &text[at..text.rfind('>').filter(|&end| end > at).map_or(text.len(), |end| end + 1)])
}

/// The first element decides, so that a fragment of a file is read as the whole would be.
fn read_markup(source: &FileText, text: &str) -> Result<Vec<FilePart>> {
    let root = xml::Elements::new(source, text).first_name()?;
    match root {
        _ if is_among("gpx trk trkseg trkpt rte rtept wpt", root) => gpx::read(source, text),
        _ if is_among(
            "kml Document Folder Placemark MultiGeometry LineString LinearRing coordinates",
            root,
        ) =>
        {
            kml::read(source, text)
        }
        "Polygon" if text.contains("<coordinates") => kml::read(source, text),
        _ => svg::read(source, text)?.ok_or_else(|| {
            let message = match root {
                "svg" => "this looks like SVG, but it draws no path or other shape outside its defs".into(),
                _ => format!(
                    "this looks like XML that starts with {}, but only SVG, GPX and KML can be read",
                    quote(root)
                ),
            };
            source.error(text, &message)
        }),
    }
}
