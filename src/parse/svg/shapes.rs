//! The outlines that each kind of element draws, in its own coordinates.

use super::pen::Pen;
use super::user_space::UserSpace;
use super::{ElementResult, Outline};
use crate::MAX_POINTS;
use crate::parse::part::MAX_PARTS;
use crate::parse::xml::Element;
use kurbo::Point;
use svgtypes::{NumberListParser, PathParser};

pub(super) const TOO_LARGE: &str = "more than 5,000,000 points or 200,000 shapes: thin it, or split it";

pub(super) fn of_element(element: &Element, space: UserSpace) -> ElementResult<Vec<Outline>> {
    let length = |key| space.length(element, key);
    let point = |x, y| -> ElementResult<Point> {
        Ok(Point::new(length(x)?.unwrap_or(0.0), length(y)?.unwrap_or(0.0)))
    };
    // Either radius stands in for the other.
    let radii = || -> ElementResult<[f64; 2]> {
        let (both, x, y) = (length("r")?, length("rx")?, length("ry")?);
        Ok([x.or(y), y.or(x)].map(|radius| radius.or(both).unwrap_or(0.0)))
    };
    let mut pen = Pen::default();
    match element.name {
        "path" => return of_path(&element.attribute("d").filter(|data| data != "none").unwrap_or_default()),
        "line" => {
            pen.move_to(point("x1", "y1")?);
            pen.line_to(point("x2", "y2")?);
        }
        "rect" => {
            let (corner, size) = (point("x", "y")?, point("width", "height")?);
            rounded_box(&mut pen, corner, corner + size.to_vec2(), radii()?);
        }
        "circle" | "ellipse" => {
            let (Point { x, y }, [rx, ry]) = (point("cx", "cy")?, radii()?);
            pen.move_to(Point::new(x + rx, y));
            [(x, y + ry), (x - rx, y), (x, y - ry), (x + rx, y)]
                .into_iter()
                .for_each(|knot| pen.quarter_to(knot.into()));
            pen.close();
        }
        // This takes in a `<through-line>` too.
        name => {
            let outline = of_points(&element.attribute("points").unwrap_or_default(), name == "polygon")?;
            pen.outlines.extend((outline.len() > 0).then_some(outline));
        }
    }
    Ok(pen.outlines)
}

fn rounded_box(pen: &mut Pen, low: Point, high: Point, [rx, ry]: [f64; 2]) {
    let (rx, ry) = if rx > 0.0 && ry > 0.0 {
        (rx.min((high.x - low.x) / 2.0), ry.min((high.y - low.y) / 2.0))
    } else {
        (0.0, 0.0)
    };
    let corners = [
        [(high.x - rx, low.y), (high.x, low.y + ry)],
        [(high.x, high.y - ry), (high.x - rx, high.y)],
        [(low.x + rx, high.y), (low.x, high.y - ry)],
        [(low.x, low.y + ry), (low.x + rx, low.y)],
    ];
    pen.move_to(Point::new(low.x + rx, low.y));
    for [start, end] in corners.into_iter().take(if rx > 0.0 { 4 } else { 3 }) {
        pen.line_to(start.into());
        pen.quarter_to(end.into());
    }
    pen.close();
}

pub(super) fn of_path(data: &str) -> ElementResult<Vec<Outline>> {
    let mut pen = Pen::default();
    for segment in PathParser::from(data) {
        pen.follow(segment.map_err(|_| "path data with a wrong command or a missing number")?);
        if pen.knots > MAX_POINTS || pen.outlines.len() > MAX_PARTS {
            return Err(TOO_LARGE);
        }
    }
    Ok(pen.outlines)
}

pub(super) fn of_points(list: &str, is_closed: bool) -> ElementResult<Outline> {
    let mut outline = Outline::default();
    let mut numbers = NumberListParser::from(list.trim())
        .map(|number| number.map_err(|_| "a coordinate that is not a number"));
    while let Some(x) = numbers.next() {
        outline.line_to(Point::new(
            x?,
            numbers.next().ok_or("an x with no y: a list needs an even number of coordinates")??,
        ));
        if outline.len() > MAX_POINTS {
            return Err(TOO_LARGE);
        }
    }
    outline.is_closed = is_closed;
    Ok(outline)
}
