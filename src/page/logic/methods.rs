//! Changes from one method to another. All that is known of a method comes from the library's table of them.

use crate::editor::Curve;
use crate::parameters::Parameters;
use crate::{Axis, Method, Options};

/// The drawing by another method. One with an axis opens a loop.
pub(crate) fn with_method(curve: &Curve, method: Method) -> Curve {
    let closed = curve.options.closed && method.axis().is_none();
    Curve { points: curve.points.clone(), options: Options { method, closed, ..curve.options.clone() } }
}

/// The drawing by a method at its defaults. One that needs an axis takes whichever the knots are in order along.
pub(crate) fn switched(curve: &Curve, method: Method) -> Curve {
    let plain = with_method(curve, method);
    if method.axis().is_some() && plain.check().is_err() {
        let upright = with_method(curve, method.with(Parameters { axis: Some(Axis::Y), ..Parameters::NONE }));
        if upright.check().is_ok() {
            return upright;
        }
    }
    plain
}

/// The method of the same name, with parameter `index` of [`Parameters::ALL`] set to `value`, or unset.
pub(crate) fn with_parameter(method: Method, index: usize, value: Option<f64>) -> Option<Method> {
    let mut numbers = method.parameters().to_numbers();
    numbers[index] = value;
    Method::named(method.about().name, Parameters::from_numbers(numbers)?)
}

/// Whether the method of this name takes parameter `index`, and whether it can also do without it.
pub(crate) fn takes(method: Method, index: usize) -> (bool, bool) {
    let rows = || Method::ROWS.iter().filter(|row| row.about().name == method.about().name);
    let has = |row: &Method| row.parameters().to_numbers()[index].is_some();
    (rows().any(has), !rows().all(has))
}
