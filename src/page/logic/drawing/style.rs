//! How a curve is painted. A colour is only ever four numbers, so no file or link can put markup in one.

use serde::Deserialize;

/// Red, green, blue and alpha.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(try_from = "String")]
pub(crate) struct Color(pub [u8; 4]);

/// One colour for each series. All are middle tones, which show on white and on black.
pub(crate) const PALETTE: [Color; 12] = [
    Color::rgb(0x4c7df0),
    Color::rgb(0xe5484d),
    Color::rgb(0x12a594),
    Color::rgb(0xd97706),
    Color::rgb(0x9b6fe0),
    Color::rgb(0xd6409f),
    Color::rgb(0x5a9e2f),
    Color::rgb(0xa9744f),
    Color::rgb(0x0e9bd0),
    Color::rgb(0x7c8598),
    Color::rgb(0xa89000),
    Color::rgb(0xe0806e),
];

impl Color {
    pub const fn rgb(code: u32) -> Self {
        Self((code << 8 | 0xff).to_be_bytes())
    }

    /// Reads `#rrggbb` or `#rrggbbaa`.
    pub fn read(text: &str) -> Option<Self> {
        let digits =
            text.strip_prefix('#').filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
        let code = u32::from_str_radix(digits, 16).ok()?;
        match digits.len() {
            6 => Some(Self::rgb(code)),
            8 => Some(Self(code.to_be_bytes())),
            _ => None,
        }
    }

    /// `#rrggbb`, without the opacity.
    pub fn hex(self) -> String {
        format!("#{:06x}", u32::from_be_bytes(self.0) >> 8)
    }

    /// What [`Self::read`] reads.
    pub fn spell(self) -> String {
        if self.0[3] == 255 { self.hex() } else { format!("{}{:02x}", self.hex(), self.0[3]) }
    }

    pub fn opacity(self) -> f64 {
        f64::from(self.0[3]) / 255.0
    }

    pub fn with_opacity(mut self, opacity: f64) -> Self {
        self.0[3] = (255.0 * opacity).round() as u8;
        self
    }

    /// From 0 for black to 1 for white, with the weights of ITU-R BT.601.
    pub fn brightness(self) -> f64 {
        [0.299, 0.587, 0.114]
            .iter()
            .zip(self.0)
            .map(|(weight, channel)| weight * f64::from(channel) / 255.0)
            .sum()
    }
}

impl TryFrom<String> for Color {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Self::read(&text).ok_or("not a colour")
    }
}

/// The area that a fill covers. A closed curve is always filled inside.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub(crate) enum FillTo {
    #[default]
    Inside,
    /// From the curve to an edge of the picture.
    Bottom,
    Top,
}

impl FillTo {
    pub const ALL: [Self; 3] = [Self::Inside, Self::Bottom, Self::Top];

    pub fn name(self) -> &'static str {
        ["inside", "bottom", "top"][self as usize]
    }
}

/// The width of a line on a chart or a map, in pixels.
pub(crate) const CHART_WIDTH: f64 = 3.0;
/// No width or frame is larger than this.
pub(crate) const MAX_SIZE: f64 = 1e101;

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub(crate) struct Style {
    pub line: Color,
    /// In the drawing's units in the layout `Drawing`, and otherwise in pixels. With 0 there is no line.
    pub width: f64,
    pub fill: Option<Color>,
    pub fill_to: FillTo,
    /// Whether each knot has a dot.
    pub dots: bool,
    /// Whether the line has flat ends and pointed corners, in place of round ones.
    pub sharp: bool,
    /// Whether every outline within another is a hole, whichever way it runs.
    pub even_odd: bool,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            line: PALETTE[0],
            width: CHART_WIDTH,
            fill: None,
            fill_to: FillTo::Inside,
            dots: false,
            sharp: false,
            even_odd: false,
        }
    }
}

impl Style {
    /// The colour that the curve is known by.
    pub fn color(&self) -> Color {
        self.fill.filter(|_| self.width == 0.0).unwrap_or(self.line)
    }
}
