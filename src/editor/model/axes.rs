//! The axes, laid out in the picture's pixels. Those are the view's, unless an owner gives the picture a width.

use super::ticks::{Tick, date_ticks, month_ticks, number_ticks};
use super::{Model, Viewport};
use crate::PathSink;
use crate::path::number::Precision;
use crate::path::text::Text;
use kurbo::{Point, Rect};

/// The size of the labels that the layout leaves room for, in pixels.
pub(crate) const FONT_SIZE: f64 = 12.0;
/// With no DOM to measure text, each character is taken to be as wide as a digit in a wide font.
const CHARACTER_WIDTH: f64 = 0.63 * FONT_SIZE;
const LINE_HEIGHT: f64 = 1.25 * FONT_SIZE;
/// Clear space at the element's edges, and between a label and the plot.
const MARGIN: f64 = 8.0;
const TICK_LENGTH: f64 = 4.0;
/// The least distance between ticks on x and on y, in a view with room to spare.
const TICK_SPACING: [f64; 2] = [68.0, 44.0];

pub(crate) struct Label {
    /// A point on the text's baseline.
    pub at: Point,
    pub text: String,
    /// The value of SVG's `text-anchor`.
    pub anchor: &'static str,
    pub is_title: bool,
}

pub(crate) struct Axes {
    /// Path data for the faint lines across the plot.
    pub grid: String,
    /// Path data for the line below the plot, and its ticks.
    pub rule: String,
    pub labels: Vec<Label>,
}

impl Model {
    /// The part of the view in which the curve is drawn: all of it, unless there are axes.
    pub fn plot(&self) -> Rect {
        if self.display.axes {
            self.plot_and_y_ticks().0.scale_from_origin(self.magnification())
        } else {
            self.viewport.frame()
        }
    }

    /// The view, less the room that the owner has taken.
    pub(super) fn area(&self) -> Rect {
        let (frame, factor) = (self.viewport.frame(), self.magnification());
        Rect {
            y0: self.surroundings.room_above * factor,
            x1: frame.x1 - self.surroundings.room_right * factor,
            ..frame
        }
    }

    /// How many of the view's pixels make one of the picture's.
    pub fn magnification(&self) -> f64 {
        self.surroundings.picture_width.map_or(1.0, |width| self.viewport.size.width / width)
    }

    /// The view in the picture's pixels.
    pub fn picture_view(&self) -> Viewport {
        self.viewport.scaled(1.0 / self.magnification())
    }

    pub fn axes(&self) -> Option<Axes> {
        let (plot, y_ticks) = self.display.axes.then(|| self.plot_and_y_ticks())?;
        let view = self.picture_view();
        let (mut grid, mut rule) = (Text::new(Precision::PIXELS), Text::new(Precision::PIXELS));
        let mut labels = Vec::new();
        let mut label = |x, y, text: String, anchor, is_title| {
            if !text.is_empty() {
                labels.push(Label { at: Point::new(x, y), text, anchor, is_title });
            }
        };
        // A thin line is sharp when it runs through the middles of pixels.
        let place = |value| view.to_screen(Point::new(value, value)).floor() + (0.5, 0.5);
        let (width, bottom) = (view.size.width, plot.y1 + 0.5);
        line(&mut rule, [plot.x0, bottom], [plot.x1, bottom]);
        let first_line = plot.y1 + TICK_LENGTH + LINE_HEIGHT;
        let mut context_end = 0.0;
        for Tick { value, text, context } in self.x_ticks(&view, plot) {
            let x = place(value).x;
            line(&mut grid, [x, plot.y0], [x, plot.y1]);
            line(&mut rule, [x, bottom], [x, bottom + TICK_LENGTH]);
            // A label at an end moves in, so that the element's edge does not cut it.
            let centre = |text: &str| x.max(text_width(text) / 2.0).min(width - text_width(text) / 2.0);
            label(centre(&text), first_line, text, "middle", false);
            if !context.is_empty() {
                // Two long dates on neighbouring ticks would run into each other, so the later one moves along.
                let middle = centre(&context).max(context_end + text_width(&context) / 2.0);
                context_end = middle + text_width(&context) / 2.0;
                label(middle, first_line + LINE_HEIGHT, context, "middle", false);
            }
        }
        for Tick { value, text, .. } in y_ticks {
            let y = place(value).y;
            line(&mut grid, [plot.x0, y], [plot.x1, y]);
            label(plot.x0 - MARGIN, y + FONT_SIZE / 3.0, text, "end", false);
        }
        let [x_title, y_title] = self.units.titles.each_ref().map(|title| shortened(title, plot.width()));
        let lines_of_labels = if context_end > 0.0 { 2.0 } else { 1.0 };
        label(plot.center().x, first_line + lines_of_labels * LINE_HEIGHT + 3.0, x_title, "middle", true);
        label(MARGIN, self.surroundings.room_above + MARGIN + FONT_SIZE, y_title, "start", true);
        Some(Axes { grid: grid.into_string(), rule: rule.into_string(), labels })
    }

    /// The plot starts where the widest label of y ends.
    fn plot_and_y_ticks(&self) -> (Rect, Vec<Tick>) {
        let view = self.picture_view();
        let size = view.size;
        let [x_title, y_title] = self.units.titles.each_ref().map(|title| f64::from(!title.is_empty()));
        let lines_below = 1.0 + f64::from(self.display.scale.dates) + x_title;
        let top = self.surroundings.room_above + MARGIN + y_title * (LINE_HEIGHT + MARGIN);
        let bottom = (size.height - TICK_LENGTH - lines_below * LINE_HEIGHT - MARGIN).floor().max(top + 1.0);
        let [from, to] = [top, bottom].map(|y| view.to_plane(Point::new(0.0, y)).y);
        let spacing = tick_spacing(1, bottom - top).max(LINE_HEIGHT);
        let ticks = number_ticks(from.min(to), from.max(to), spacing * view.pixel(1));
        let left = (2.0 * MARGIN + widest(&ticks)).ceil().min(size.width / 2.0);
        (
            Rect::new(
                left,
                top,
                (size.width - self.surroundings.room_right - MARGIN).max(left + 1.0),
                bottom,
            ),
            ticks,
        )
    }

    fn x_ticks(&self, view: &Viewport, plot: Rect) -> Vec<Tick> {
        let [low, high] = [plot.x0, plot.x1].map(|x| view.to_plane(Point::new(x, 0.0)).x);
        let choose = match (self.units.has_months, self.display.scale.dates) {
            (true, _) => month_ticks,
            (_, true) => date_ticks,
            _ => number_ticks,
        };
        let ticks_apart = |pixels: f64| choose(low, high, pixels * view.pixel(0));
        // The first choice shows how wide the labels are. Those of a longer step are no wider.
        let spacing = tick_spacing(0, plot.width());
        ticks_apart(spacing.max(widest(&ticks_apart(spacing)) + MARGIN))
    }
}

/// The least pixels between ticks. Rounding up to 1, 2 or 5 can make a step 2.5 times as long, so on a short axis this
/// is a fifth of its length, which leaves at least two ticks.
fn tick_spacing(axis: usize, length: f64) -> f64 {
    TICK_SPACING[axis].min(length / 5.0)
}

fn line(path: &mut Text, from: [f64; 2], to: [f64; 2]) {
    path.move_to(from);
    path.line_to(to);
}

fn text_width(text: &str) -> f64 {
    text.len() as f64 * CHARACTER_WIDTH
}

fn widest(ticks: &[Tick]) -> f64 {
    ticks.iter().map(|tick| text_width(&tick.text)).fold(0.0, f64::max)
}

/// Cuts a title that would be wider than `width` pixels.
fn shortened(title: &str, width: f64) -> String {
    let most = (width / CHARACTER_WIDTH) as usize;
    let start_of = |letter: usize| title.char_indices().nth(letter).map(|(start, _)| start);
    match start_of(most).and(start_of(most.saturating_sub(1))) {
        Some(end) => [title.get(..end).unwrap_or_default(), "…"].concat(),
        None => title.into(),
    }
}
