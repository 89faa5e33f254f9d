//! The functions that only wrap or gather their arguments. No other code is understood, and none is ever run.

use super::syntax::Contents;
use super::{Form, Value};
use crate::parse::text::is_among;

/// Functions whose value is their first argument, as far as its numbers go.
const WRAPPERS: &str = "array asarray tensor matrix structure series dataframe float float32 float64 double int int32 \
    int64 decimal numeric date timestamp datetime64 float32array float64array int32array from vstack";
/// Functions that make a list of their arguments, or an object of their named ones.
const GATHERERS: &str =
    "c list tuple dict rbind point point2 point2d vector vector2 vector3 vec vec2 vec3 createvector";
/// Functions whose arguments are columns. The last two are the ends of `data.frame` and `data.table`.
const COLUMN_BINDERS: &str = "cbind zip tibble column_stack frame table";

pub(super) fn is_known(function: &str) -> bool {
    [WRAPPERS, GATHERERS, COLUMN_BINDERS].iter().any(|names| is_among(names, last_name(function)))
}

/// `array` for `np.array`.
fn last_name(function: &str) -> &str {
    function.rsplit('.').next().unwrap_or(function)
}

/// The value of the call `text`, or `None` if it would take more than rearranging its arguments.
pub(super) fn evaluate<'a>(function: &str, text: &'a str, arguments: Contents<'a>) -> Option<Value<'a>> {
    let name = last_name(function);
    let Contents { mut items, members } = arguments;
    let named = Value { text, form: Form::Object(members.into()) };
    if is_among(WRAPPERS, name) {
        let first = if items.is_empty() { named.get("data")?.clone() } else { items.remove(0) };
        // A second argument can be a type, but a number there would be a size or a part of a date.
        return if items.iter().any(Value::is_value) { None } else { shaped(first, &named) };
    }
    let binds_columns = is_among(COLUMN_BINDERS, name);
    if !binds_columns && !is_among(GATHERERS, name) {
        return None;
    }
    if items.is_empty() {
        return Some(named);
    }
    if !named.members().is_empty() {
        return None;
    }
    let list =
        if items.len() == 1 && items[0].is_list() { items.remove(0) } else { Value::list(text, items) };
    if binds_columns { list.transposed() } else { Some(list) }
}

/// Gives a value the shape that the named arguments of R's `matrix` or `structure` ask for.
fn shaped<'a>(value: Value<'a>, named: &Value<'a>) -> Option<Value<'a>> {
    let length = value.items().len();
    let size = |size: &Value| {
        size.cell().parse::<usize>().ok().filter(|&size| size > 0 && length.is_multiple_of(size))
    };
    let dimensions = named.get("dim").or(named.get(".Dim")).and_then(|sizes| sizes.items().first());
    let rows = match (named.get("nrow").or(dimensions), named.get("ncol")) {
        (Some(rows), _) => size(rows)?,
        (_, Some(columns)) => length / size(columns)?,
        _ => return Some(value),
    };
    if length == 0 {
        return None;
    }
    let is_by_row = named.get("byrow").is_some_and(|flag| flag.text.starts_with('T'));
    let runs = value.items().chunks(if is_by_row { length / rows } else { rows });
    let matrix = Value::list(value.text, runs.map(|run| Value::list(run[0].text, run.to_vec())).collect());
    if is_by_row { Some(matrix) } else { matrix.transposed() }
}
