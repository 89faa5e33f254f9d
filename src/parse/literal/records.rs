//! Makes a sheet of each way to hold a table in lists and objects.

use super::tree::{Form, Value};
use crate::parse::cell::Kind;
use crate::parse::error::{Result, quote};
use crate::parse::list;
use crate::parse::table::{CellFormat, Sheet, Table, limit_width};
use crate::parse::text::{is_among, is_letter};
use std::collections::BTreeMap;

/// Once a table has this many columns, keys that its first record lacks add no more.
const MAX_KEYS: usize = 200;
/// The words that are no values, but are no code either.
const CONSTANTS: &str = "true false t f inf infinity -inf -infinity";

/// A list, after its name.
pub(super) type NamedList<'a> = (String, Value<'a>);

/// Reads `[0, 5, 1, 7]`.
pub(super) fn pairs(list: Value) -> Result<Sheet> {
    list::pairs(list.source(), &mut list.items().map(|item| (item.text(), item.cell())))
}

/// Reads a flat list that is a whole text. A vector from NumPy, R or MATLAB is one variable, and only JSON's punctuation
/// suggests coordinates in turn.
pub(super) fn flat(list: Value) -> Result<Sheet> {
    let has_comma = |first: Value| list.source().after(first.text()).trim_start().starts_with(',');
    let is_json = list.text().starts_with('[') && list.items().next().is_some_and(has_comma);
    if is_json || list.size() <= 2 { pairs(list) } else { columns(&[(String::new(), list)]) }
}

/// Reads `[[0, 5], [1, 7]]` or `[{x: 0, y: 5}, {x: 1, y: 7}]`, where a null is a missing point.
pub(super) fn rows(list: Value) -> Result<Sheet> {
    let mut points = list.items().filter(|item| !item.is_null());
    let first = points.next().unwrap_or(list);
    if let Some(odd) = points.find(|item| item.form() != first.form()) {
        return Err(odd.fault("is not in the same form as the first point"));
    }
    if first.form() == Form::Object {
        return objects(list);
    }
    // Google's charts and spreadsheets give the header as the first row.
    let is_header = first.at == list.at + 1
        && first.size() + 1 < list.size()
        && first.items().all(|cell| cell.is_string() && !cell.is_value());
    let names = if is_header { names_of(first) } else { Vec::new() };
    tuples(list, &mut list.items().skip(is_header.into()).map(|row| (None, row)), names)
}

fn names_of(list: Value) -> Vec<String> {
    list.items().map(|name| name.cell().into_owned()).collect()
}

/// Adds a value as a cell. A word without quotation marks, such as `1/3` or `pi`, is code. A bare name can be a label
/// too where it `has_key`, as in `{color: RED}`.
fn push(table: &mut Table, value: Value, has_key: bool) {
    let kind = table.push_cell(&value.cell());
    if matches!(kind, Kind::Text | Kind::Spoiled) && value.is_scalar() && !value.is_string() {
        let is_name =
            || value.text().chars().all(|c| is_letter(c) || c.is_ascii_digit() || "_.$".contains(c));
        if !(is_among(CONSTANTS, value.text()) || (has_key && is_name())) {
            table.mark_as_code();
        }
    }
}

/// Reads lists as rows, each after its item of the table's index if there is one.
fn tuples<'a>(
    whole: Value,
    rows: &mut dyn Iterator<Item = (Option<Value<'a>>, Value<'a>)>,
    names: Vec<String>,
) -> Result<Sheet> {
    let cells = whole.children().map(|row| 1 + row.children().count()).sum();
    let (mut table, mut width) = (Table::with_capacity(whole.source(), CellFormat::Exact, cells), None);
    for (index, row) in rows {
        let length = row.items().count();
        if !row.is_null() && *width.get_or_insert(length) != length {
            return Err(row.fault("is not as long as the first point"));
        }
        index.into_iter().chain(row.items()).for_each(|value| push(&mut table, value, false));
        table.end_row(row.text())?;
    }
    Ok(Sheet::exact(table, names))
}

/// Reads the objects in `whole` as rows, with a column for each key. If they have keys themselves, those come first.
fn objects(whole: Value) -> Result<Sheet> {
    let rows = || whole.children().filter(|row| row.form() != Form::Key);
    let (mut names, mut places) = (vec![String::new(); usize::from(!whole.is_list())], BTreeMap::new());
    for (index, row) in rows().enumerate() {
        for [key, _] in row.members() {
            if (index == 0 || names.len() < MAX_KEYS) && !places.contains_key(key.unquoted()) {
                places.insert(key.unquoted(), names.len());
                names.push(key.cell().into_owned());
                limit_width(names.len())?;
            }
        }
    }
    let cells = rows().count().saturating_mul(names.len());
    let (mut table, mut index) =
        (Table::with_capacity(whole.source(), CellFormat::Exact, cells), whole.members());
    let mut cells: Vec<Option<Value>> = Vec::new();
    for row in rows() {
        cells.clear();
        cells.extend(index.next().map(|[key, _]| Some(key)));
        for [key, value] in row.members() {
            if let Some(&column) = places.get(key.unquoted()) {
                cells.resize(cells.len().max(column + 1), None);
                cells[column] = Some(value);
            }
        }
        for cell in &cells {
            match cell {
                Some(value) => push(&mut table, *value, true),
                None => _ = table.push_cell(""),
            }
        }
        table.end_row(row.text())?;
    }
    Ok(Sheet::exact(table, names))
}

/// Reads lists as the columns of a table, which have no names.
pub(super) fn transposed(lists: Value) -> Result<Sheet> {
    limit_width(lists.children().count())?;
    columns(&lists.children().map(|list| (String::new(), list)).collect::<Vec<_>>())
}

/// Reads an object's lists as columns, unless each is a point, as in `A = (0, 5)`, `B = (1, 7)` and `C = (2, 6)`.
pub(super) fn columns_or_points(object: Value, lists: &[NamedList]) -> Result<Sheet> {
    let is_point = |(name, list): &NamedList| list.size() == 2 && has_values(*list) && name != "x";
    if lists.len() > 2 && lists.iter().all(|list| is_point(list) && !list.1.text().starts_with('[')) {
        return tuples(object, &mut lists.iter().map(|&(_, list)| (None, list)), Vec::new());
    }
    columns(lists)
}

/// Reads flat lists as columns. Those with values must be equally long, and labels of another length are left out.
pub(super) fn columns(lists: &[NamedList]) -> Result<Sheet> {
    let (first_name, first) = lists.iter().find(|(_, list)| has_values(*list)).unwrap_or(&lists[0]);
    let length = first.size();
    let (mut names, mut columns) = (Vec::new(), Vec::new());
    for (name, list) in lists {
        if list.size() == length && list.is_flat() {
            names.push(name.clone());
            columns.push(list.items());
        } else if has_values(*list) || name.is_empty() {
            let (name, first_name, own) = (quote(name), quote(first_name), list.size());
            let message =
                format!("{name} has {own} values, but {first_name} has {length}: make them equally long");
            return Err(list.error(&message));
        }
    }
    let mut table = Table::with_capacity(first.source(), CellFormat::Exact, length * columns.len());
    for item in first.items() {
        columns.iter_mut().filter_map(Iterator::next).for_each(|value| push(&mut table, value, true));
        table.end_row(item.text())?;
    }
    names.truncate(if names.iter().all(String::is_empty) { 0 } else { names.len() });
    Ok(Sheet::exact(table, names))
}

pub(super) fn has_values(list: Value) -> bool {
    list.items().any(Value::is_value)
}

/// Reads the objects that pandas' `to_json` writes, if this is one. Their index becomes a first column with no name.
pub(super) fn from_pandas(object: Value) -> Option<Result<Sheet>> {
    let has_index = |object: Value| object.size() > 2 && object.members().all(|[key, _]| key.is_value());
    let is_record = |row: Value| row.form() == Form::Object && row.children().all(Value::is_scalar);
    let is_series = |object: Value| is_record(object) && has_index(object);

    // {"columns": ["x", "y"], "index": [0, 1], "data": [[0, 5], [1, 7]]}
    if let (Some(names), Some(rows)) = (object.get("columns"), object.get("data"))
        && names.is_flat()
        && rows.items().next().is_some_and(|row| row.is_list() && row.items().count() == names.size())
    {
        let index = object.get("index").filter(|index| index.items().count() == rows.items().count());
        let names = index.map(|_| String::new()).into_iter().chain(names_of(names)).collect();
        let mut index = index.unwrap_or(object).items();
        return Some(tuples(rows, &mut rows.items().map(|row| (index.next(), row)), names));
    }
    // {"2020": 5, "2021": 7}
    if is_series(object) {
        return keyed_columns(object, &[object], Vec::new());
    }
    // {"x": {"0": 0, "1": 1}, "y": {"0": 5, "1": 7}}
    if object.size() > 0 && object.members().all(|[_, column]| is_series(column)) {
        let names = object.members().map(|[key, _]| key.cell().into_owned());
        let columns: Vec<Value> = object.members().map(|[_, column]| column).collect();
        return keyed_columns(object, &columns, [String::new()].into_iter().chain(names).collect());
    }
    // {"0": {"x": 0, "y": 5}, "1": {"x": 1, "y": 7}}
    let has_rows = object.members().nth(1).is_some() && object.members().all(|[_, row]| is_record(row));
    (has_rows && has_index(object)).then(|| objects(object))
}

/// Reads objects as columns, after a column of their keys, if they all have the same keys.
fn keyed_columns(whole: Value, columns: &[Value], names: Vec<String>) -> Option<Result<Sheet>> {
    let mut table = Table::with_capacity(whole.source(), CellFormat::Exact, whole.size());
    let mut members: Vec<_> = columns.iter().map(|column| column.members()).collect();
    for [key, _] in columns[0].members() {
        table.push_cell(&key.cell());
        for column in &mut members {
            let [_, value] = column.next().filter(|[own, _]| own.text() == key.text())?;
            push(&mut table, value, true);
        }
        if let Err(error) = table.end_row(key.text()) {
            return Some(Err(error));
        }
    }
    members.iter_mut().all(|column| column.next().is_none()).then(|| Ok(Sheet::exact(table, names)))
}
