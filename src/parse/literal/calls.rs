//! Ranges, and the functions that only wrap or gather their arguments. No other code is understood, and none is run.

use super::tree::{Form, Tree, Value};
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

/// Replaces a call's arguments, which are the tree's last value and are at `at`, by its result. It gives `None` if that
/// would take more than rearranging them.
pub(super) fn evaluate(function: &str, tree: &mut Tree, at: usize) -> Option<()> {
    let (name, arguments) = (last_name(function), tree.value(at));
    let unnamed = || arguments.children().take_while(|argument| argument.form() != Form::Key);
    let first = unnamed().next();
    if is_among(WRAPPERS, name) {
        // A second argument can be a type, but a number or a list there would be a size, a part of a date or an index.
        let is_type = |argument: Value| argument.is_scalar() && !argument.is_value();
        let data = first.or(arguments.get("data")).filter(|_| unnamed().skip(1).all(is_type))?;
        let shape = matrix_shape(data, arguments)?;
        tree.keep_only(at, data.at);
        if let Some((run, form)) = shape {
            tree.make_even_rows(at, run);
            tree.set_form(at, if run > 1 { form } else { Form::List });
        }
        return Some(());
    }
    let binds_columns = is_among(COLUMN_BINDERS, name);
    if !(binds_columns || is_among(GATHERERS, name)) || (first.is_some() && !arguments.is_list()) {
        return None;
    }
    if let Some(only) = arguments.only_item().filter(|only| !only.is_scalar()).map(|only| only.at) {
        tree.keep_only(at, only);
    }
    if binds_columns && tree.value(at).is_list() {
        tree.value(at).items().all(Value::is_flat).then_some(())?;
        tree.transpose(at);
    }
    Some(())
}

/// For R's `matrix` and `structure`, how many values make a run, and whether the runs are rows or columns. The inner
/// `None` is for a call that asks for no shape, and the outer for a shape that does not fit.
fn matrix_shape(data: Value, arguments: Value) -> Option<Option<(usize, Form)>> {
    let length = data.size();
    let size = |size: Value| {
        let fits = |&size: &usize| length > 0 && length.is_multiple_of(size) && data.is_flat();
        size.cell().parse().ok().filter(fits)
    };
    let dimensions = arguments.get("dim").or(arguments.get(".Dim")).and_then(|sizes| sizes.items().next());
    let rows = match (arguments.get("nrow").or(dimensions), arguments.get("ncol")) {
        (Some(rows), _) => size(rows)?,
        (_, Some(columns)) => length / size(columns)?,
        _ => return Some(None),
    };
    let is_by_row = arguments.get("byrow").is_some_and(|flag| flag.text().starts_with('T'));
    Some(Some(if is_by_row { (length / rows, Form::List) } else { (rows, Form::Columns) }))
}

/// Adds the numbers of a range such as `1:5` or `0:0.5:2`, up to `most` of them, and tells how many it added.
/// Counting in units of the last decimal place keeps steps of 0.1 exact.
pub(super) fn count(tree: &mut Tree, ends: [&str; 2], step: Option<&str>, most: usize) -> Option<usize> {
    let words = [ends[0], step.unwrap_or("1"), ends[1]];
    let decimals_of = |word: &str| word.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let decimals = words.map(decimals_of).into_iter().max().filter(|&decimals| decimals < 9)?;
    let [first, size, last] = words.map(|word| {
        let digits = word.replace('.', "").parse::<i32>().ok()?;
        Some(i64::from(digits) * 10_i64.pow((decimals - decimals_of(word)) as u32))
    });
    let (first, last) = (first?, last?);
    let size = if step.is_none() && last < first { -size? } else { size? };
    let steps = (last - first).checked_div(size).filter(|&steps| steps >= 0)?.min(most as i64);
    for index in 0..=steps {
        tree.push(Form::Scalar, &format!("{}e-{decimals}", first + index * size));
    }
    Some(steps as usize + 1)
}
