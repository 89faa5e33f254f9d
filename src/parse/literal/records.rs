//! Makes a sheet of each way to hold a table in lists and objects.

use super::Value;
use crate::parse::error::{Result, quote};
use crate::parse::list;
use crate::parse::table::{CellFormat, Sheet, Table};
use crate::parse::text::FileText;

/// More keys than this are not the columns of a table.
const MAX_KEYS: usize = 200;

/// Reads `[0, 5, 1, 7]`.
pub(super) fn pairs(source: &FileText, list: &Value) -> Result<Sheet> {
    list::pairs(source, &mut list.items().iter().map(|item| (item.text, item.cell())))
}

/// Reads `[[0, 5], [1, 7]]` or `[{x: 0, y: 5}, {x: 1, y: 7}]`, where a null is a missing point.
pub(super) fn rows(source: &FileText, list: &Value) -> Result<Sheet> {
    let mut points = list.items().iter().filter(|item| !item.is_null());
    let first = points.next().unwrap_or(list);
    if let Some(odd) =
        points.find(|item| (item.is_list(), item.is_object()) != (first.is_list(), first.is_object()))
    {
        return Err(source
            .error(odd.text, &format!("{} is not in the same form as the first point", quote(odd.text))));
    }
    if first.is_object() {
        return objects(source, &list.items().iter().collect::<Vec<_>>(), &[]);
    }
    // Google's charts and spreadsheets give the header as the first row.
    let is_header = list.items().len() > 1
        && list.items()[0].is_list()
        && first.items().iter().all(|cell| cell.text.starts_with(['"', '\'']) && !cell.is_value());
    let names = if is_header { names_of(first.items()) } else { Vec::new() };
    tuples(source, &list.items()[usize::from(is_header)..], &[], names)
}

fn names_of(names: &[Value]) -> Vec<String> {
    names.iter().map(|name| name.cell().into_owned()).collect()
}

/// Reads lists as rows. Each starts with its item of `index`, if there is one.
fn tuples(source: &FileText, rows: &[Value], index: &[Value], names: Vec<String>) -> Result<Sheet> {
    let (mut table, mut width) = (Table::new(source, CellFormat::Exact), None);
    for (place, row) in rows.iter().enumerate() {
        if row.is_list() && *width.get_or_insert(row.items().len()) != row.items().len() {
            return Err(
                source.error(row.text, &format!("{} is not as long as the first point", quote(row.text)))
            );
        }
        index.get(place).into_iter().chain(row.items()).for_each(|value| table.push_cell(&value.cell()));
        table.end_row(row.text)?;
    }
    Ok(Sheet::exact(table, names))
}

/// Reads objects as rows, with a column for each key. Each starts with its item of `index`, if there is one.
pub(super) fn objects(source: &FileText, rows: &[&Value], index: &[&Value]) -> Result<Sheet> {
    let mut names = vec![String::new(); usize::from(!index.is_empty())];
    let mut table = Table::new(source, CellFormat::Exact);
    let mut cells: Vec<Option<&Value>> = Vec::new();
    for (place, row) in rows.iter().enumerate() {
        cells.clear();
        cells.extend(index.get(place).copied().map(Some));
        for [key, value] in row.members() {
            let key = key.cell();
            let column = names.iter().position(|name| *name == key).unwrap_or(names.len());
            if column < MAX_KEYS {
                names.extend((column == names.len()).then(|| key.into_owned()));
                cells.resize(cells.len().max(column + 1), None);
                cells[column] = Some(value);
            }
        }
        cells.iter().for_each(|cell| table.push_cell(&cell.map_or("".into(), Value::cell)));
        table.end_row(row.text)?;
    }
    Ok(Sheet::exact(table, names))
}

/// Reads named lists as columns. Those with values must be equally long, and labels of another length are left out.
pub(super) fn columns(source: &FileText, lists: &[(String, &Value)]) -> Result<Sheet> {
    let has_values = |list: &Value| list.items().iter().any(Value::is_value);
    let (first_name, first) = lists.iter().find(|(_, list)| has_values(list)).unwrap_or(&lists[0]);
    let length = first.items().len();
    let (mut names, mut columns) = (Vec::new(), Vec::new());
    for (name, list) in lists {
        if list.items().len() == length {
            names.push(name.clone());
            columns.push(list.items());
        } else if has_values(list) {
            let (name, first_name, own) = (quote(name), quote(first_name), list.items().len());
            let message =
                format!("{name} has {own} values, but {first_name} has {length}: make them equally long");
            return Err(source.error(list.text, &message));
        }
    }
    let mut table = Table::new(source, CellFormat::Exact);
    for row in 0..length {
        columns.iter().for_each(|column| table.push_cell(&column[row].cell()));
        table.end_row(first.items()[row].text)?;
    }
    Ok(Sheet::exact(table, names))
}

/// Reads the objects that pandas' `to_json` writes, if this is one. Their index becomes a first column with no name.
pub(super) fn from_pandas(source: &FileText, object: &Value) -> Result<Option<Sheet>> {
    let has_index =
        |object: &Value| object.members().len() > 1 && object.members().iter().all(|[key, _]| key.is_value());
    let is_series =
        |object: &Value| has_index(object) && object.members().iter().all(|[_, value]| value.is_scalar());
    let members = object.members();

    // {"columns": ["x", "y"], "index": [0, 1], "data": [[0, 5], [1, 7]]}
    if let (Some(names), Some(rows)) = (object.get("columns"), object.get("data"))
        && names.is_flat()
        && rows.items().first().is_some_and(|row| row.is_list() && row.items().len() == names.items().len())
    {
        let index = object.get("index").map(Value::items).filter(|index| index.len() == rows.items().len());
        let names = index.map(|_| String::new()).into_iter().chain(names_of(names.items())).collect();
        return tuples(source, rows.items(), index.unwrap_or_default(), names).map(Some);
    }
    // {"2020": 5, "2021": 7}
    if is_series(object) {
        return keyed_columns(source, &[object], Vec::new());
    }
    // {"x": {"0": 0, "1": 1}, "y": {"0": 5, "1": 7}}
    if !members.is_empty() && members.iter().all(|[_, column]| is_series(column)) {
        let names = members.iter().map(|[key, _]| key.cell().into_owned());
        let columns: Vec<&Value> = members.iter().map(|[_, column]| column).collect();
        return keyed_columns(source, &columns, [String::new()].into_iter().chain(names).collect());
    }
    // {"0": {"x": 0, "y": 5}, "1": {"x": 1, "y": 7}}
    let is_record = |row: &Value| row.is_object() && row.members().iter().all(|[_, value]| value.is_scalar());
    if has_index(object) && members.iter().all(|[_, row]| is_record(row)) {
        let (index, rows): (Vec<&Value>, Vec<&Value>) = members.iter().map(|[key, row]| (key, row)).unzip();
        return objects(source, &rows, &index).map(Some);
    }
    Ok(None)
}

/// Reads objects as columns, after a column of their keys, if they all have the same keys.
fn keyed_columns(source: &FileText, columns: &[&Value], names: Vec<String>) -> Result<Option<Sheet>> {
    let index = columns[0].members();
    let has_same_keys = |column: &&Value| {
        column.members().iter().map(|[key, _]| key.text).eq(index.iter().map(|[key, _]| key.text))
    };
    if !columns.iter().all(has_same_keys) {
        return Ok(None);
    }
    let mut table = Table::new(source, CellFormat::Exact);
    for (row, [key, _]) in index.iter().enumerate() {
        table.push_cell(&key.cell());
        columns.iter().for_each(|column| table.push_cell(&column.members()[row][1].cell()));
        table.end_row(key.text)?;
    }
    Ok(Some(Sheet::exact(table, names)))
}
