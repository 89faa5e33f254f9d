//! The coordinate system of an element: its transforms, and the viewports of nested `svg` elements.

use super::ElementResult;
use crate::maths::{cos, sin};
use crate::parse::xml::Element;
use kurbo::{Affine, Size, Vec2};
use svgtypes::{Length, LengthUnit, TransformListParser, TransformListToken, ViewBox};

const UNKNOWN: Size = Size::new(f64::NAN, f64::NAN);
const UNKNOWN_SIZE: &str = "a size that depends on the page around it: give the outermost svg a viewBox";

#[derive(Clone, Copy, Default)]
pub(super) struct UserSpace {
    /// From the element's coordinates to those of the outermost `svg`.
    pub transform: Affine,
    /// What percentages are of. It is `None` outside any `svg`, and NaN where only the page around would tell.
    viewport: Option<Size>,
}

impl UserSpace {
    /// The space of an element that stands in this one.
    pub fn enter(self, element: &Element) -> ElementResult<Self> {
        // Any transform of the outermost `svg` only moves a box of the page, as does a style's outside it.
        let is_box = self.viewport.is_none() && element.name == "svg";
        let own = if is_box { Affine::IDENTITY } else { own_transform(element, self.viewport.is_some())? };
        let transform = self.transform * own;
        if element.name != "svg" {
            return Ok(Self { transform, ..self });
        }
        let view = element.attribute("viewBox").and_then(|text| text.parse::<ViewBox>().ok());
        let outer = self.viewport.unwrap_or(UNKNOWN);
        let side = |key, whole| self.length(element, key).map_or(f64::NAN, |length| length.unwrap_or(whole));
        let size = Size::new(side("width", outer.width), side("height", outer.height));
        let viewport = Some(view.map_or(size, |view| Size::new(view.w, view.h)));
        if is_box {
            return Ok(Self { transform, viewport });
        }
        let corner = Affine::translate((side("x", 0.0), side("y", 0.0)));
        let alignment = element.attribute("preserveAspectRatio").unwrap_or_default();
        let fit = view.map_or(Affine::IDENTITY, |view| fit(view, size, &alignment));
        let is_known = !(corner.is_nan() || (view.is_some() && size.is_nan()));
        is_known.then_some(Self { transform: transform * corner * fit, viewport }).ok_or(UNKNOWN_SIZE)
    }

    /// An attribute that is a length, in user units.
    pub fn length(self, element: &Element, key: &str) -> ElementResult<Option<f64>> {
        const FAULT: &str = "a length that cannot be read";
        let Some(text) = element.attribute(key).filter(|text| text != "auto") else { return Ok(None) };
        let length: Length = text.trim().parse().map_err(|_| FAULT)?;
        let Size { width, height } = self.viewport.unwrap_or(UNKNOWN);
        let unit = match length.unit {
            LengthUnit::None | LengthUnit::Px => 1.0,
            LengthUnit::In => 96.0,
            LengthUnit::Cm => 96.0 / 2.54,
            LengthUnit::Mm => 96.0 / 25.4,
            LengthUnit::Pt => 96.0 / 72.0,
            LengthUnit::Pc | LengthUnit::Em => 16.0,
            LengthUnit::Ex => 8.0,
            LengthUnit::Percent if key == "r" => ((width * width + height * height) / 2.0).sqrt() / 100.0,
            LengthUnit::Percent if key == "width" || key.contains('x') => width / 100.0,
            LengthUnit::Percent => height / 100.0,
        };
        match length.number * unit {
            _ if length.number == 0.0 => Ok(Some(0.0)),
            length => (!length.is_nan()).then_some(Some(length)).ok_or(UNKNOWN_SIZE),
        }
    }
}

/// The value of a property in an element's `style` attribute.
pub(super) fn property(element: &Element, name: &str) -> Option<String> {
    let style = element.attribute("style")?;
    let declarations = style.split(';').filter_map(|declaration| declaration.split_once(':'));
    declarations.rev().find(|(own, _)| own.trim() == name).map(|(_, value)| value.trim().into())
}

fn own_transform(element: &Element, takes_style: bool) -> ElementResult<Affine> {
    const FAULT: &str = "a transform that cannot be read: apply it to the shape, and save the file again";
    if takes_style
        && ["translate", "rotate", "scale"]
            .iter()
            .any(|name| property(element, name).is_some_and(|value| value != "none"))
    {
        return Err(FAULT);
    }
    // CSS writes the same functions with units.
    let styled = property(element, "transform")
        .filter(|_| takes_style)
        .map(|css| css.replace("px", "").replace("deg", ""));
    let Some(text) = styled.or(element.attribute("transform").map(Into::into)).filter(|text| text != "none")
    else {
        return Ok(Affine::IDENTITY);
    };
    let mut transform = Affine::IDENTITY;
    for step in TransformListParser::from(text.as_str()) {
        transform *= to_affine(step.map_err(|_| FAULT)?);
    }
    let origin = match property(element, "transform-origin")
        .or(element.attribute("transform-origin").map(Into::into))
    {
        // A move is the same about any origin.
        _ if transform.as_coeffs()[..4] == [1.0, 0.0, 0.0, 1.0] => Vec2::ZERO,
        _ if property(element, "transform-box").is_some_and(|own| own != "view-box") => return Err(FAULT),
        Some(origin) => {
            let (x, y) = origin.split_once(' ').ok_or(FAULT)?;
            let [x, y] = [x, y].map(|length| length.trim().trim_end_matches("px").parse().map_err(|_| FAULT));
            Vec2::new(x?, y?)
        }
        None => Vec2::ZERO,
    };
    Ok(Affine::translate(origin) * transform * Affine::translate(-origin))
}

fn to_affine(step: TransformListToken) -> Affine {
    // The cosine of a right angle comes out as 6e-17, which would show in every point.
    let exact =
        |ratio: f64, degrees: f64| if (degrees / 90.0).fract() == 0.0 { ratio.round() } else { ratio };
    let turn = |degrees: f64| {
        [cos(degrees.to_radians()), sin(degrees.to_radians())].map(|ratio| exact(ratio, degrees))
    };
    let slope = |degrees| turn(degrees)[1] / turn(degrees)[0];
    match step {
        TransformListToken::Matrix { a, b, c, d, e, f } => Affine::new([a, b, c, d, e, f]),
        TransformListToken::Translate { tx, ty } => Affine::translate((tx, ty)),
        TransformListToken::Scale { sx, sy } => Affine::scale_non_uniform(sx, sy),
        TransformListToken::Rotate { angle } => {
            let [cosine, sine] = turn(angle);
            Affine::new([cosine, sine, -sine, cosine, 0.0, 0.0])
        }
        TransformListToken::SkewX { angle } => Affine::skew(slope(angle), 0.0),
        TransformListToken::SkewY { angle } => Affine::skew(0.0, slope(angle)),
    }
}

/// The transform that fits a `viewBox` into a viewport, as `preserveAspectRatio` says.
fn fit(view: ViewBox, size: Size, alignment: &str) -> Affine {
    let (across, down) = (size.width / view.w, size.height / view.h);
    let even = if alignment.contains("slice") { across.max(down) } else { across.min(down) };
    let (across, down) = if alignment.contains("none") { (across, down) } else { (even, even) };
    let share = |least, most| {
        if alignment.contains(least) {
            0.0
        } else if alignment.contains(most) {
            1.0
        } else {
            0.5
        }
    };
    let x = share("xMin", "xMax") * (size.width - across * view.w) - across * view.x;
    let y = share("YMin", "YMax") * (size.height - down * view.h) - down * view.y;
    Affine::new([across, 0.0, 0.0, down, x, y])
}
