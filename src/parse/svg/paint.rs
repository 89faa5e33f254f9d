//! The fill and the stroke of an element, from its attributes, its style, the file's style sheets and its ancestors.

use crate::parse::xml::Element;
use std::collections::BTreeMap;
use svgtypes::{Color, Length, LengthUnit};

const INHERITED: [&str; 12] = [
    "fill",
    "stroke",
    "color",
    "stroke-width",
    "fill-rule",
    "fill-opacity",
    "stroke-opacity",
    "stroke-linecap",
    "stroke-linejoin",
    "stroke-dasharray",
    "visibility",
    "marker-end",
];
/// These hold for a group as a whole, and so for every shape in it.
const OF_GROUPS: [&str; 5] = ["opacity", "display", "clip-path", "mask", "filter"];
/// What stands in for a gradient or a pattern.
const GREY: Color = Color { red: 128, green: 128, blue: 128, alpha: 255 };

/// The declarations of each selector. Only a tag, a class or an id by itself is ever looked up.
#[derive(Default)]
pub(super) struct StyleRules(BTreeMap<String, String>);

impl StyleRules {
    pub fn add(&mut self, sheet: &str) {
        let pieces = sheet.split("/*").enumerate();
        let bare: String = pieces
            .map(|(i, piece)| piece.split_once("*/").filter(|_| i > 0).map_or(piece, |(_, rest)| rest))
            .collect();
        let (mut depth, mut start, mut selectors) = (0_usize, 0, "");
        for (at, brace) in bare.match_indices(['{', '}']) {
            match (brace, depth) {
                ("{", 0) => selectors = &bare[start..at],
                ("}", 1) => selectors.split(',').for_each(|selector| {
                    self.0.entry(selector.trim().into()).or_default().extend([&bare[start..at], ";"]);
                }),
                _ => {}
            }
            (depth, start) = (if brace == "{" { depth + 1 } else { depth.saturating_sub(1) }, at + 1);
        }
    }

    /// All that is declared for an element, with the weakest first.
    fn of(&self, element: &Element) -> String {
        let classes = element.attribute("class").unwrap_or_default();
        let selectors = [element.name.to_owned()]
            .into_iter()
            .chain(classes.split_whitespace().map(|class| format!(".{class}")))
            .chain(element.attribute("id").map(|id| format!("#{id}")));
        let declared: String = selectors.filter_map(|selector| self.0.get(&selector).cloned()).collect();
        declared + &element.attribute("style").unwrap_or_default()
    }
}

#[derive(Clone, Default)]
pub(super) struct Paint {
    values: BTreeMap<&'static str, String>,
    /// The product of the opacities of the element and the groups around it, if any has one.
    opacity: Option<f64>,
}

impl Paint {
    /// The paint of an element that stands in one with this paint.
    pub fn enter(&self, element: &Element, rules: &StyleRules) -> Self {
        let (mut paint, declared) = (self.clone(), rules.of(element));
        for name in INHERITED.into_iter().chain(OF_GROUPS) {
            let mut declarations = declared.rsplit(';').filter_map(|declaration| declaration.split_once(':'));
            let styled = declarations.find(|(own, _)| own.trim() == name).map(|(_, value)| value.into());
            let Some(value) = styled.or_else(|| element.attribute(name)) else { continue };
            match (name, value.trim_end_matches("!important").trim()) {
                (_, "inherit") => {}
                ("opacity", value) => paint.opacity = Some(self.opacity.unwrap_or(1.0) * share(value)),
                ("display", value) if value != "none" => {}
                (name, value) => drop(paint.values.insert(name, value.into())),
            }
        }
        paint
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.values.get(name).map(String::as_str)
    }

    pub fn is_hidden(&self) -> bool {
        self.get("display").is_some() || matches!(self.get("visibility"), Some("hidden" | "collapse"))
    }

    /// The red, green, blue and alpha of "fill" or "stroke".
    pub fn color(&self, name: &str) -> Option<[u8; 4]> {
        let color = match self.get(name).or((name == "fill").then_some("black"))? {
            "none" => return None,
            "currentColor" | "currentcolor" => {
                self.get("color").and_then(|text| text.parse().ok()).unwrap_or(Color::black())
            }
            text => text.parse().unwrap_or(GREY),
        };
        let opacity = self.opacity.unwrap_or(1.0) * self.get(&format!("{name}-opacity")).map_or(1.0, share);
        let alpha = (f64::from(color.alpha) * opacity).round() as u8;
        (alpha > 0).then_some([color.red, color.green, color.blue, alpha])
    }

    pub fn stroke_width(&self) -> f64 {
        self.get("stroke-width")
            .and_then(|text| text.parse::<Length>().ok())
            .map_or(1.0, |width| width.number)
    }

    /// The names of its effects that plain colours cannot show.
    pub fn effects(&self) -> impl Iterator<Item = &'static str> {
        let is_not_plain =
            |text: &str| !text.eq_ignore_ascii_case("currentcolor") && text.parse::<Color>().is_err();
        [
            ("fill", "gradients and patterns, which are grey here"),
            ("stroke", "gradients and patterns, which are grey here"),
            ("stroke-dasharray", "dashes"),
            ("marker-end", "arrowheads"),
            ("clip-path", "clipping"),
            ("mask", "masks"),
            ("filter", "filters"),
        ]
        .into_iter()
        .filter(move |(name, _)| self.get(name).is_some_and(|text| text != "none" && is_not_plain(text)))
        .map(|(_, effect)| effect)
    }
}

/// An opacity, as a number or a percentage.
fn share(text: &str) -> f64 {
    let of = |length: Length| length.number / if length.unit == LengthUnit::Percent { 100.0 } else { 1.0 };
    text.parse().map_or(1.0, of).clamp(0.0, 1.0)
}
