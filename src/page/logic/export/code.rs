//! The control points and the JavaScript, in the visitor's own units.

use crate::Error;
use crate::page::logic::coordinates::Layout;
use crate::page::logic::drawing::{Drawing, StyledCurve};
use crate::page::logic::format::{json, option_members};
use crate::page::logic::picture::digits_for;
use std::rc::Rc;

/// An object for a lone curve, and a list of them for several.
pub(crate) fn control_points(drawing: &Drawing) -> Result<String, Error> {
    let object = |styled: &Rc<StyledCurve>| {
        let controls = crate::control_points(&styled.curve.points, &styled.curve.options)?;
        let lists = [("points", &styled.curve.points), ("Q", &controls.q), ("R", &controls.r)];
        let name = ("name", (!styled.name.is_empty()).then(|| json::string(&styled.name)));
        Ok(json::object([name].into_iter().chain(lists.map(|(key, list)| (key, Some(json::points(list)))))))
    };
    let mut objects = drawing.curves.iter().map(object).collect::<Result<Vec<_>, Error>>()?;
    Ok(if objects.len() == 1 { objects.remove(0) } else { json::list(objects) })
}

pub(crate) fn javascript(drawing: &Drawing) -> String {
    // A chart stretches its shorter side, and any rounding with it.
    let size = drawing.bounds().unwrap_or_default().size();
    let side =
        if drawing.coordinates.layout == Layout::Chart { size.min_side() / 10.0 } else { size.max_side() };
    let options = |styled: &StyledCurve| {
        let own =
            option_members(&styled.curve.options).into_iter().map(|(key, value)| format!("{key}: {value}"));
        let members: Vec<String> =
            own.chain(digits_for(side).is_none().then(|| "digits: null".into())).collect();
        if members.is_empty() { String::new() } else { format!(", {{ {} }}", members.join(", ")) }
    };
    let body = match &drawing.curves[..] {
        [only] => format!(
            "const points = {};\nconst d = svgPath(points{});",
            json::points(&only.curve.points),
            options(only)
        ),
        curves => {
            let call = |styled: &Rc<StyledCurve>| {
                format!("  svgPath({}{}),\n", json::points(&styled.curve.points), options(styled))
            };
            format!("const d = [\n{}].join(\"\");", curves.iter().map(call).collect::<String>())
        }
    };
    format!("import {{ svgPath }} from \"throughline\";\n\n{body}\n")
}
