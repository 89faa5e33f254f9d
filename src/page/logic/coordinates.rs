//! What a drawing's x and y mean, and so how they are laid out on screen and spelled in a field.

use crate::calendar::{DAY, HOUR, MINUTE, SECOND, iso_date};
use crate::editor::{Scale, Units, round_to};
use crate::parse::read_date;
use crate::path::number::Precision;
use kurbo::Rect;
use serde::Deserialize;

/// The height over the width of a chart whose distances are measured. It is near that of the page's view.
const CHART_SHAPE: f64 = 0.6;
/// The length of one degree of latitude.
pub(crate) const METRES_PER_DEGREE: f64 = 111_195.0;
/// A longer name from a file is cut short.
const MAX_TITLE: usize = 120;

/// How the plane is put on the screen.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Layout {
    /// As in SVG: y runs down, and both axes have one scale.
    #[default]
    Drawing,
    /// y runs up, and both axes have one scale.
    Plane,
    /// y runs up, and each axis fills the view.
    Chart,
    /// x is longitude and y is latitude, and a mile is as long in either direction.
    Map,
    /// y runs down, and each axis fills the view. Versions 1 and 2 of the format showed a very flat function so.
    Stretched,
}

impl Layout {
    pub const ALL: [Self; 5] = [Self::Drawing, Self::Plane, Self::Chart, Self::Map, Self::Stretched];

    pub fn name(self) -> &'static str {
        ["drawing", "plane", "chart", "map", "stretched"][self as usize]
    }
}

/// What the numbers on one axis stand for.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub(crate) enum AxisKind {
    #[default]
    Number,
    /// Milliseconds since 1970, in UTC.
    Date,
    /// Milliseconds after midnight.
    Clock,
    /// 1 is January. Only the axis shows the names, since a knot can lie between two months.
    Month,
}

impl AxisKind {
    pub fn name(self) -> &'static str {
        ["number", "date", "clock", "month"][self as usize]
    }

    /// Whether it is counted in milliseconds, and not written as a plain number.
    pub fn is_time(self) -> bool {
        matches!(self, Self::Date | Self::Clock)
    }

    /// A value as a person writes it.
    pub fn spell(self, value: f64) -> String {
        match self {
            Self::Number | Self::Month => Precision::EXACT.spell(value),
            Self::Clock if (0.0..DAY).contains(&value) => {
                iso_date(value).split_once(' ').map_or("00:00", |(_, time)| time).to_owned()
            }
            Self::Date | Self::Clock => iso_date(value),
        }
    }

    /// A value for a knot's field. One that came from a file is shown whole. A computed one, with its many
    /// digits, is rounded to far below `pixel`, the length of a pixel on its axis.
    pub fn spell_briefly(self, value: f64, pixel: f64) -> String {
        self.spell(match self {
            Self::Number | Self::Month if self.spell(value).len() <= 12 => value,
            Self::Number | Self::Month => round_to(value, pixel / 10.0),
            _ if value % MINUTE == 0.0 && pixel < DAY || value % HOUR == 0.0 => value,
            _ => {
                let grains = [DAY, MINUTE, SECOND];
                let grain = grains.into_iter().find(|grain| *grain <= 2.0 * pixel).unwrap_or(1.0);
                (value / grain).round() * grain
            }
        })
    }

    /// The value that was typed into a field.
    pub fn read(self, text: &str) -> Result<f64, String> {
        let text = text.trim();
        let (value, wanted) = match self {
            Self::Number | Self::Month => {
                (text.parse().ok().filter(|value: &f64| value.is_finite()), "a number")
            }
            Self::Date => (read_date(text), "a date such as 2024-03-31"),
            Self::Clock => {
                (read_date(&format!("1970-01-01 {text}")).or_else(|| read_date(text)), "a time such as 13:45")
            }
        };
        value.ok_or_else(|| format!("“{text}” is not {wanted}."))
    }
}

#[derive(Clone, Debug, Default, Deserialize, PartialEq)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Coordinates {
    pub layout: Layout,
    /// On a map, the latitude at which it is true to shape.
    pub latitude: f64,
    pub kinds: [AxisKind; 2],
    /// The names of x and y in the file. One that had none is empty.
    pub titles: [String; 2],
}

impl Coordinates {
    /// The same axes in another layout, for points within `bounds`.
    pub fn laid_out(&self, layout: Layout, bounds: Rect) -> Self {
        let latitude = if layout == Layout::Map { bounds.center().y.clamp(-89.0, 89.0) } else { 0.0 };
        Self { layout, latitude, ..self.clone() }
    }

    /// Whether points within `bounds` could be places on Earth.
    pub fn can_be_map(&self, bounds: Rect) -> bool {
        self.kinds == [AxisKind::Number; 2] && Rect::new(-540.0, -90.0, 540.0, 90.0).contains_rect(bounds)
    }

    /// The title of axis `k`, or else its letter.
    pub fn name(&self, k: usize) -> &str {
        if self.titles[k].is_empty() { ["x", "y"][k] } else { &self.titles[k] }
    }

    pub fn scale(&self) -> Scale {
        Scale {
            y_up: !matches!(self.layout, Layout::Drawing | Layout::Stretched),
            stretch: matches!(self.layout, Layout::Chart | Layout::Stretched),
            dates: self.kinds[0].is_time(),
        }
    }

    /// The element's `scale` attribute.
    pub fn scale_attribute(&self) -> String {
        let Scale { y_up, stretch, dates } = self.scale();
        let words = [(y_up, "y-up"), (stretch, "stretch"), (dates, "dates")];
        words.iter().filter(|(is_on, _)| *is_on).map(|(_, word)| *word).collect::<Vec<_>>().join(" ")
    }

    pub fn units(&self) -> Units {
        let aspect = match self.layout {
            Layout::Map => Some(self.latitude.to_radians().cos()),
            Layout::Chart | Layout::Stretched => None,
            Layout::Plane | Layout::Drawing => Some(1.0),
        };
        Units { titles: self.titles.clone(), aspect, has_months: self.kinds[0] == AxisKind::Month }
    }

    /// What to multiply x and y by, so that distances among points within `bounds` are as the eye sees them.
    pub fn weights(&self, bounds: Rect) -> [f64; 2] {
        let per = |side: f64| Some(1.0 / side).filter(|weight| weight.is_finite()).unwrap_or(1.0);
        match self.layout {
            Layout::Drawing | Layout::Plane => [1.0; 2],
            Layout::Chart | Layout::Stretched => [per(bounds.width()), CHART_SHAPE * per(bounds.height())],
            Layout::Map => [self.latitude.to_radians().cos(), 1.0],
        }
    }
}

/// A name from a file or a link, fit to show: not too long, and with no character that XML cannot hold.
pub(crate) fn shortened(name: &str) -> String {
    let is_unprintable = |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    let mut letters = name.chars().map(|letter| if is_unprintable(letter) { ' ' } else { letter });
    let start: String = letters.by_ref().take(MAX_TITLE).collect();
    if letters.next().is_some() { start + "…" } else { start }
}
