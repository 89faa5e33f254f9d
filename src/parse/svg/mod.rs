//! SVG files and path data. Each subpath, polyline or polygon is one shape, in the units of the outermost `viewBox`.
//!
//! This file walks the elements, and keeps the `user_space` of each. `shapes` draws one with a `pen`, which turns an
//! `arc` into cubics and leaves an `outline` for each subpath.

mod arc;
mod outline;
mod pen;
mod shapes;
mod user_space;

pub(super) use outline::Outline;

use super::error::{Result, quote};
use super::part::{Data, FilePart, Parts, shortened};
use super::text::{FileText, is_among, is_letter};
use super::xml::{Element, Elements, XmlEvent};
use kurbo::Affine;
use svgtypes::PathParser;
use user_space::UserSpace;

/// The elements whose contents are not drawn where they stand.
const UNDRAWN: &str =
    "defs marker symbol clipPath mask pattern metadata foreignObject font script style template";

/// A fault is the end of a sentence that starts "this element has".
type ElementResult<T> = std::result::Result<T, &'static str>;

/// An element that is open, with what its children inherit.
#[derive(Clone, Default)]
struct Level {
    space: UserSpace,
    is_hidden: bool,
    /// The element's label, title or `id`, or else that of the closest group that has one.
    name: String,
}

/// The shapes of some markup, or `None` if it has none.
pub(super) fn read(source: &FileText, text: &str) -> Result<Option<Vec<FilePart>>> {
    // Beside a path, a rectangle is a background and a circle is a mark. They count only in a file with no paths.
    let (mut paths, mut others) = (Parts::default(), Parts::default());
    let mut levels: Vec<Level> = Vec::new();
    let mut elements = Elements::new(source, text);
    while let Some(step) = elements.step()? {
        let element = match step {
            XmlEvent::Start(element) => {
                let level = enter(levels.last().cloned().unwrap_or_default(), &element);
                levels.push(level.map_err(|fault| unreadable(source, element.tag, fault))?);
                continue;
            }
            XmlEvent::End(element) => element,
        };
        let Some(level) = levels.pop().filter(|level| !level.is_hidden) else { continue };
        if let ("title", Some(titled)) = (element.name, levels.last_mut()) {
            // The title of a whole picture is no name for its shapes.
            if elements.parent() != "svg" {
                titled.name = shortened(&element.text);
            }
            continue;
        }
        let outlines = shapes::of_element(&element, level.space)
            .map_err(|fault| unreadable(source, element.tag, fault))?;
        let id = shortened(&element.attribute("id").unwrap_or_default());
        for outline in outlines {
            let is_path = outline.len() > 1 && !is_among("rect circle ellipse line", element.name);
            let part = FilePart {
                alias: id.clone(),
                ..part_of(source, element.tag, outline, level.space.transform)?
            };
            if is_path { &mut paths } else { &mut others }.add(&level.name, element.name, part)?;
        }
    }
    Ok([paths, others].into_iter().find(|parts| !parts.is_empty()).map(Parts::finish))
}

/// The level of an element that stands in `parent`.
fn enter(parent: Level, element: &Element) -> std::result::Result<Level, &'static str> {
    let display = user_space::property(element, "display").or(element.attribute("display").map(Into::into));
    if parent.is_hidden || is_among(UNDRAWN, element.name) || display.is_some_and(|display| display == "none")
    {
        return Ok(Level { is_hidden: true, ..parent });
    }
    let own = ["inkscape:label", "data-name", "id"].iter().find_map(|key| element.attribute(key));
    let name = own.filter(|_| element.name != "svg").map_or(parent.name, |name| shortened(&name));
    Ok(Level { space: parent.space.enter(element)?, is_hidden: false, name })
}

fn unreadable(source: &FileText, place: &str, fault: &str) -> super::ParseError {
    source.error(place, &format!("this looks like SVG, but {} has {fault}", quote(place)))
}

fn part_of(source: &FileText, place: &str, mut outline: Outline, transform: Affine) -> Result<FilePart> {
    if !outline.transform(transform) {
        return Err(
            unreadable(source, place, "a coordinate above 1e100 in size: scale it down").out_of_range()
        );
    }
    let is_closed = outline.is_closed;
    Ok(FilePart::new(Data::Outline(outline), is_closed))
}

/// What stands in quotation marks after `before`, if the text starts so.
fn quoted_after<'a>(text: &'a str, before: &str) -> Option<&'a str> {
    let rest = text.strip_prefix(before)?;
    let mark = rest.chars().next().filter(|mark| "\"'".contains(*mark))?;
    let (inside, after) = rest[1..].split_once(mark)?;
    (!before.is_empty() || after.is_empty()).then_some(inside)
}

/// Finds path data that was pasted without its element: bare, or in quotation marks as in `d="M0 0L3 3"`.
pub(super) fn path_data(text: &str) -> Option<&str> {
    let text = text.trim();
    let quoted =
        ["d=", "d = ", "path(", "d: path(", ""].into_iter().find_map(|before| quoted_after(text, before));
    Some(quoted.unwrap_or(text)).filter(|data| is_path_data(data))
}

/// Finds the value of a `points` attribute that was pasted without its element.
pub(super) fn points_attribute(text: &str) -> Option<&str> {
    let at = memchr::memchr_iter(b'=', text.as_bytes()).find(|&at| text[..at].ends_with("points"))?;
    quoted_after(&text[at..], "=")
}

/// Whether text starts as path data does, and is not a table whose rows have labels such as M and F.
fn is_path_data(text: &str) -> bool {
    let mut segments = PathParser::from(text);
    if !text.trim_start().starts_with(['M', 'm']) || !matches!(segments.next(), Some(Ok(_))) {
        return false;
    }
    let is_command = |c: char| "MLHVCSQTAZ".contains(c.to_ascii_uppercase());
    let Some((first_line, _)) = text.split_once('\n') else { return true };
    let has_only_path_letters = text.chars().all(|c| !is_letter(c) || is_command(c) || c == 'e' || c == 'E');
    let only_moves =
        text.lines().all(|line| line.starts_with(['M', 'm']) && line.matches(is_command).count() == 1);
    let goes_on = first_line.matches(is_command).count() > 1 && matches!(segments.next(), Some(Ok(_)));
    goes_on || (has_only_path_letters && !only_moves)
}

pub(super) fn read_points(source: &FileText, text: &str) -> Result<Vec<FilePart>> {
    let outline = shapes::of_points(text, false).map_err(|fault| unreadable(source, text, fault))?;
    Ok(vec![part_of(source, text, outline, Affine::IDENTITY)?])
}

pub(super) fn read_path_data(source: &FileText, text: &str) -> Result<Vec<FilePart>> {
    let mut outlines = shapes::of_path(text).map_err(|fault| unreadable(source, text, fault))?;
    if outlines.iter().any(|outline| outline.len() > 1) {
        outlines.retain(|outline| outline.len() > 1);
    }
    let mut parts = Parts::default();
    for outline in outlines {
        parts.add("", "path", part_of(source, text, outline, Affine::IDENTITY)?)?;
    }
    Ok(parts.finish())
}
