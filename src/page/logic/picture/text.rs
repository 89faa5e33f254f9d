//! The picture's words: the axes, the title, and the name at the end of each line.

use super::Picture;
use super::node::SvgNode;
use crate::editor::{Axes, FONT_SIZE};
use crate::geometry::plane::point;
use crate::page::logic::drawing::Drawing;
use kurbo::Point;

const TITLE_SIZE: f64 = 20.0;
const TITLE_LINE: f64 = 26.0;
const NAME_SIZE: f64 = 13.0;
const NAME_LINE: f64 = 15.0;
/// With no DOM to measure text, a letter of a wide bold font is taken to be this share of its size.
const LETTER_WIDTH: f64 = 0.7;
/// Clear space at the picture's edges, and between a line and its name.
const MARGIN: f64 = 8.0;
/// Names take at most this share of the picture's width. A longer one is cut short.
const NAMES_SHARE: f64 = 0.3;
/// Lines that end within this many pixels of the longest have their names in one column with it.
const NAME_COLUMN: f64 = 60.0;
/// More lines than this have no room for names.
const MAX_NAMES: usize = 24;

/// The words around the plot of a chart or a map. A plain drawing has none.
#[derive(Default)]
pub(crate) struct Captions {
    title_lines: Vec<String>,
    /// The index of each open curve that has a name, and that name.
    names: Vec<(usize, String)>,
}

/// Chinese and Japanese letters are about as wide as they are high.
fn text_width(text: &str, size: f64) -> f64 {
    text.chars().map(|letter| size * if letter >= '\u{2e80}' { 1.0 } else { LETTER_WIDTH }).sum()
}

/// The longest start of a text that fits, which is at least one letter.
fn start_within(text: &str, size: f64, width: f64) -> &str {
    let ends = text.char_indices().map(|(at, letter)| at + letter.len_utf8());
    let fitting =
        ends.enumerate().take_while(|&(count, end)| count == 0 || text_width(&text[..end], size) <= width);
    &text[..fitting.last().map_or(0, |(_, end)| end)]
}

impl Captions {
    /// The captions of a picture that is `width` pixels across.
    pub fn new(drawing: &Drawing, width: f64) -> Self {
        let mut captions = Self::default();
        if drawing.is_plain() {
            return captions;
        }
        let mut rest = drawing.title.trim();
        while !rest.is_empty() {
            let start = start_within(rest, TITLE_SIZE, width - MARGIN);
            let line = start.rsplit_once(' ').filter(|_| start != rest).map_or(start, |(words, _)| words);
            captions.title_lines.push(line.into());
            rest = rest[line.len()..].trim_start();
        }
        if drawing.curves.len() <= MAX_NAMES {
            let is_named = |&index: &usize| {
                !drawing.curves[index].name.is_empty() && !drawing.curves[index].curve.options.closed
            };
            captions.names.extend((0..drawing.curves.len()).filter(is_named).map(|index| {
                let name = &drawing.curves[index].name;
                let start = start_within(name, NAME_SIZE, NAMES_SHARE * width);
                (index, if start == name { name.clone() } else { format!("{}…", start.trim_end()) })
            }));
        }
        captions
    }

    pub fn room_above(&self) -> f64 {
        if self.title_lines.is_empty() { 0.0 } else { MARGIN + TITLE_LINE * self.title_lines.len() as f64 }
    }

    pub fn room_right(&self) -> f64 {
        self.names.iter().map(|(_, name)| text_width(name, NAME_SIZE).ceil()).fold(0.0, f64::max)
    }
}

impl Picture<'_> {
    /// The colour of text. With no background, it is a grey that can be read on white and on black.
    fn ink(&self) -> &'static str {
        match self.drawing.background {
            None => "#767676",
            Some(color) if color.brightness() > 0.5 => "#333333",
            Some(_) => "#eeeeee",
        }
    }

    fn text(&self, at: Point, text: &str) -> SvgNode {
        SvgNode::new("text").set("x", self.spell(at.x)).set("y", self.spell(at.y)).with_text(text)
    }

    fn lettering(&self, size: f64) -> SvgNode {
        let group = SvgNode::new("g").set("fill", self.ink()).set("font-family", "system-ui, sans-serif");
        group.set("font-size", self.spell(size))
    }

    pub(super) fn axes(&self) -> Option<SvgNode> {
        let Axes { grid, rule, labels } = self.model.axes()?;
        let lines = [(grid, "0.16"), (rule, "0.6")].map(|(data, opacity)| {
            SvgNode::new("path")
                .set("d", data)
                .set("fill", "none")
                .set("stroke", self.ink())
                .set("stroke-opacity", opacity)
        });
        let labels = labels.iter().map(|label| {
            self.text(label.at, &label.text).set("text-anchor", label.anchor).set_if(
                label.is_title,
                "font-weight",
                "600",
            )
        });
        Some(self.lettering(FONT_SIZE).with_children(lines.into_iter().chain(labels)))
    }

    /// The title, and the names.
    pub fn captions(&self) -> Vec<SvgNode> {
        let Captions { title_lines, names } =
            Captions::new(self.drawing, self.model.picture_view().size.width);
        let title = title_lines.iter().enumerate().map(|(row, line)| {
            self.text(Point::new(MARGIN, MARGIN + TITLE_SIZE + TITLE_LINE * row as f64), line)
        });
        let mut ends: Vec<_> =
            names.iter().filter_map(|(index, name)| Some((self.line_end(*index)?, *index, name))).collect();
        ends.sort_by(|a, b| a.0.y.total_cmp(&b.0.y));
        let mut heights: Vec<f64> = ends.iter().map(|(end, ..)| end.y).collect();
        if !heights.is_empty() {
            spread(&mut heights, self.plot().y0 + NAME_LINE / 2.0, self.plot().y1 - NAME_LINE / 2.0);
        }
        let right = ends.iter().map(|(end, ..)| end.x).fold(f64::MIN, f64::max);
        let names = ends.iter().zip(heights).map(|(&(end, index, name), y)| {
            let color = self.drawing.curves[index].style.color();
            let x = if right - end.x < NAME_COLUMN { right } else { end.x };
            self.text(Point::new(x + MARGIN, y + NAME_SIZE / 3.0), name).set("fill", color.hex())
        });
        let groups =
            [self.lettering(TITLE_SIZE).with_children(title), self.lettering(NAME_SIZE).with_children(names)];
        groups
            .into_iter()
            .filter(|group| !group.children.is_empty())
            .map(|group| group.set("font-weight", "600"))
            .collect()
    }

    /// The end of a line that is further right, or its last knot that a zoomed view still shows.
    fn line_end(&self, index: usize) -> Option<Point> {
        let (plot, mut knots) =
            (self.plot(), self.curve(index).points.iter().map(|&knot| self.place(point(knot))));
        let (first, last) =
            (knots.clone().find(|&at| plot.contains(at))?, knots.rfind(|&at| plot.contains(at))?);
        Some(if first.x > last.x { first } else { last })
    }
}

/// Moves sorted heights apart until each has a line to itself, between `top` and `bottom` if they have room.
fn spread(heights: &mut [f64], top: f64, bottom: f64) {
    // Each round parts every two neighbours evenly. A crowd of 24 has all but settled after this many.
    for _ in 0..200 {
        for i in 1..heights.len() {
            let push = (NAME_LINE - (heights[i] - heights[i - 1])).max(0.0) / 2.0;
            (heights[i - 1], heights[i]) =
                ((heights[i - 1] - push).max(top), (heights[i] + push).min(bottom));
        }
    }
}
