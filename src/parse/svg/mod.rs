//! SVG files and path data. Each subpath, polyline or polygon is one shape, in the units of the outermost `viewBox`.
//!
//! This file walks the elements, and keeps the `user_space` of each. `shapes` draws one with a `pen`, which turns an
//! `arc` into cubics and leaves an `outline` for each subpath. For the page, `artwork` reads the whole picture, with
//! the `paint` of each shape.

mod arc;
#[cfg(feature = "page")]
pub(super) mod artwork;
mod outline;
#[cfg(feature = "page")]
mod paint;
mod pen;
mod shapes;
mod user_space;

pub(super) use outline::Outline;

use super::error::{Result, quote};
use super::part::{Data, FilePart, Parts, shortened};
use super::text::{FileText, is_among, is_letter, split_while, trim_start};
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
#[derive(Clone)]
struct Level<'a> {
    /// A fault here, after the tag that has it, matters only if a shape is drawn in this space.
    space: std::result::Result<UserSpace, (&'a str, &'static str)>,
    is_hidden: bool,
    /// The element's label, title or `id`, or else that of the closest group that has one.
    name: String,
}

pub(super) fn read(source: &FileText, text: &str) -> Result<Parts> {
    // Beside a path, a rectangle is a background and a circle is a mark. They count only in a file with no paths.
    let (mut paths, mut others, mut fault_in_others) = (Parts::default(), Parts::default(), None);
    let mut levels: Vec<Level> = Vec::new();
    let mut elements = Elements::new(source, text);
    while let Some(step) = elements.step()? {
        let element = match step {
            XmlEvent::Start(element) => {
                levels.push(enter(levels.last(), &element));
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
        let is_basic = is_among("rect circle ellipse line", element.name);
        if !is_basic && element.name != "path" && element.attribute("points").is_none() {
            continue;
        }
        let draw =
            |space| Ok((shapes::of_element(&element, space).map_err(|fault| (element.tag, fault))?, space));
        let (outlines, space) = match level.space.and_then(draw) {
            Ok(drawn) => drawn,
            Err((tag, fault)) if !is_basic => return Err(unreadable(source, tag, fault)),
            Err(fault) => {
                fault_in_others = fault_in_others.or(Some(fault));
                continue;
            }
        };
        let id = shortened(&element.attribute("id").unwrap_or_default());
        for outline in outlines {
            let is_path = outline.len() > 1 && !is_basic;
            let part =
                FilePart { alias: id.clone(), ..part_of(source, element.tag, outline, space.transform)? };
            if is_path { &mut paths } else { &mut others }.add(&level.name, element.name, part)?;
        }
    }
    match fault_in_others {
        _ if !paths.all.is_empty() => Ok(paths),
        Some((tag, fault)) => Err(unreadable(source, tag, fault)),
        None => Ok(others),
    }
}

/// The level of an element that stands in `parent`.
fn enter<'a>(parent: Option<&Level<'a>>, element: &Element<'a>) -> Level<'a> {
    let outermost = Level { space: Ok(UserSpace::default()), is_hidden: false, name: String::new() };
    let parent = parent.cloned().unwrap_or(outermost);
    let display = user_space::property(element, "display").or(element.attribute("display").map(Into::into));
    if parent.is_hidden || is_among(UNDRAWN, element.name) || display.is_some_and(|display| display == "none")
    {
        return Level { is_hidden: true, ..parent };
    }
    let own = ["inkscape:label", "data-name", "id"].iter().find_map(|key| element.attribute(key));
    let name = own.filter(|_| element.name != "svg").map_or(parent.name, |name| shortened(&name));
    let space = parent.space.and_then(|space| space.enter(element).map_err(|fault| (element.tag, fault)));
    Level { space, is_hidden: false, name }
}

fn unreadable(source: &FileText, place: &str, fault: &str) -> super::ParseError {
    let error = source.error(place, &format!("this looks like SVG, but {} has {fault}", quote(place)));
    if fault == shapes::TOO_LARGE { error.out_of_range() } else { error }
}

/// Takes an outline to the units of the outermost `svg`.
fn place(source: &FileText, tag: &str, outline: &mut Outline, transform: Affine) -> Result<()> {
    if !outline.transform(transform) {
        return Err(unreadable(source, tag, "a coordinate above 1e100 in size: scale it down").out_of_range());
    }
    Ok(())
}

fn part_of(source: &FileText, tag: &str, mut outline: Outline, transform: Affine) -> Result<FilePart> {
    place(source, tag, &mut outline, transform)?;
    let is_closed = outline.is_closed;
    Ok(FilePart::new(Data::Outline(outline), is_closed))
}

/// The `points` or the `d` that a text starts with, pasted without its element, and perhaps after other attributes.
/// Path data can also be bare, in quotation marks, or in CSS's `path("…")`.
pub(super) fn bare_attribute(text: &str) -> Option<(&str, &str)> {
    let mut rest = text;
    while let (key, after) = split_while(rest, |c| !"\"'\n".contains(c))
        && let Some(mark) = after.chars().next().filter(|&mark| mark != '\n')
        && let Some((value, after)) = after[1..].split_once(mark)
    {
        match key.trim() {
            "points=" | "polyline points=" | "polygon points=" => return Some(("points", value)),
            "d=" | "d =" | "path(" | "d: path(" if is_path_data(value) => return Some(("d", value)),
            "" if after.trim().is_empty() && is_path_data(value) => return Some(("d", value)),
            key if key.ends_with('=') && !key.starts_with('<') => rest = after.trim_start(),
            _ => break,
        }
    }
    is_path_data(text.trim_end()).then_some(("d", text.trim_end()))
}

/// Whether text starts as path data does, and is not a table whose rows have labels such as M and F.
fn is_path_data(text: &str) -> bool {
    let mut segments = PathParser::from(text);
    let first_number = text.trim_start().strip_prefix(['M', 'm']).map(|rest| trim_start(rest, " \t\n+-."));
    if !first_number.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
        return false;
    }
    let Some((first_line, _)) = text.split_once('\n') else { return true };
    let (starts, is_command) =
        (matches!(segments.next(), Some(Ok(_))), |c: char| "MLHVCSQTAZ".contains(c.to_ascii_uppercase()));
    let has_only_path_letters = text.chars().all(|c| !is_letter(c) || is_command(c) || c == 'e' || c == 'E');
    let only_moves =
        text.lines().all(|line| line.starts_with(['M', 'm']) && line.matches(is_command).count() == 1);
    let goes_on = first_line.matches(is_command).count() > 1 && matches!(segments.next(), Some(Ok(_)));
    starts && (goes_on || (has_only_path_letters && !only_moves))
}

pub(super) fn read_points(source: &FileText, text: &str) -> Result<FilePart> {
    let outline = shapes::of_points(text, false).map_err(|fault| unreadable(source, text, fault))?;
    part_of(source, text, outline, Affine::IDENTITY)
}

pub(super) fn read_path_data(source: &FileText, text: &str, parts: &mut Parts) -> Result<()> {
    let mut outlines = shapes::of_path(text).map_err(|fault| unreadable(source, text, fault))?;
    if outlines.iter().any(|outline| outline.len() > 1) {
        outlines.retain(|outline| outline.len() > 1);
    }
    outlines
        .into_iter()
        .try_for_each(|outline| parts.add("", "path", part_of(source, text, outline, Affine::IDENTITY)?))
}
