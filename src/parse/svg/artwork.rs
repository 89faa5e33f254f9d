//! An SVG as a picture: every shape that it draws, with its plain colours, and the names of what cannot be kept.

use super::paint::{Paint, StyleRules};
use super::{Level, enter, shapes, unreadable};
use crate::MAX_POINTS;
use crate::parse::Reading;
use crate::parse::error::Result;
use crate::parse::text::{FileText, is_among};
use crate::parse::xml::{Element, Elements, XmlEvent};
use kurbo::Rect;
use std::collections::BTreeSet;
use svgtypes::ViewBox;

#[derive(Default)]
pub(crate) struct Artwork {
    /// From the back to the front.
    pub shapes: Vec<PaintedShape>,
    pub frame: Option<Rect>,
    /// Such as "text" or "dashes".
    pub left_out: BTreeSet<&'static str>,
}

/// One element. Colours are red, green, blue and alpha.
#[derive(Default)]
pub(crate) struct PaintedShape {
    /// One for each subpath.
    pub outlines: Vec<Reading>,
    pub fill: Option<[u8; 4]>,
    pub stroke: Option<[u8; 4]>,
    pub stroke_width: f64,
    pub is_even_odd: bool,
    /// Whether the stroke has flat ends and pointed corners.
    pub is_sharp: bool,
}

pub(in crate::parse) fn read(source: &FileText, text: &str) -> Result<Artwork> {
    // A style sheet can come after the shapes that it paints.
    let (mut rules, mut elements) = (StyleRules::default(), Elements::new(source, text));
    while let Some(element) = elements.next_end()? {
        if element.name == "style" {
            rules.add(&element.text);
        }
    }
    let (mut artwork, mut elements, mut points) = (Artwork::default(), Elements::new(source, text), 0);
    let mut open: Vec<(Level, Paint)> = Vec::new();
    while let Some(step) = elements.step()? {
        let XmlEvent::Start(element) = step else {
            open.pop();
            continue;
        };
        let level = enter(open.last().map(|(level, _)| level), &element);
        let paint = open.last().map_or(&Paint::default(), |(_, paint)| paint).enter(&element, &rules);
        match element.name {
            _ if level.is_hidden || paint.is_hidden() => {}
            "svg" if artwork.shapes.is_empty() => {
                artwork.frame = artwork.frame.or(frame_of(&element, &level))
            }
            "text" => drop(artwork.left_out.insert("text")),
            "image" => drop(artwork.left_out.insert("images")),
            "use" => drop(artwork.left_out.insert("copies made with <use>")),
            name if is_among("path rect circle ellipse line polyline polygon", name) => {
                let shape = painted(source, &element, &level, &paint).or_else(|error| {
                    // A rectangle whose size depends on the page around it is no reason to refuse a picture.
                    artwork.left_out.insert("shapes whose size or place cannot be read");
                    if element.attribute("d").or(element.attribute("points")).is_some() {
                        Err(error)
                    } else {
                        Ok(PaintedShape::default())
                    }
                })?;
                points += shape.outlines.iter().map(|outline| outline.points.len()).sum::<usize>();
                if points > MAX_POINTS {
                    return Err(unreadable(source, element.tag, shapes::TOO_LARGE));
                }
                artwork.left_out.extend(paint.effects());
                artwork.shapes.push(shape);
            }
            _ => {}
        }
        open.push((level, paint));
    }
    Ok(artwork)
}

fn frame_of(svg: &Element, level: &Level) -> Option<Rect> {
    let view = svg.attribute("viewBox").and_then(|text| text.parse::<ViewBox>().ok());
    let side = |key| level.space.ok()?.length(svg, key).ok()?;
    view.map(|view| Rect::from_origin_size((view.x, view.y), (view.w, view.h)))
        .or_else(|| Some(Rect::new(0.0, 0.0, side("width")?, side("height")?)))
}

fn painted(source: &FileText, element: &Element, level: &Level, paint: &Paint) -> Result<PaintedShape> {
    let space = level.space.map_err(|(tag, fault)| unreadable(source, tag, fault))?;
    let drawn = shapes::of_element(element, space).map_err(|fault| unreadable(source, element.tag, fault))?;
    let mut outlines = Vec::new();
    for mut outline in drawn.into_iter().filter(|outline| outline.len() > 1) {
        super::place(source, element.tag, &mut outline, space.transform)?;
        outlines.push(outline.reading([0, 1], true));
    }
    Ok(PaintedShape {
        outlines,
        fill: paint.color("fill").filter(|_| element.name != "line"),
        stroke: paint.color("stroke"),
        stroke_width: paint.stroke_width() * space.transform.determinant().abs().sqrt(),
        is_even_odd: paint.get("fill-rule") == Some("evenodd"),
        is_sharp: ["stroke-linecap", "stroke-linejoin"].iter().all(|name| paint.get(name) != Some("round")),
    })
}
