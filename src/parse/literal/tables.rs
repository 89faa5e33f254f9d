//! Finds the tables in a value, however deep an API has wrapped them. Each is one series of the file.

use super::{Value, records};
use crate::parse::error::Result;
use crate::parse::part::{FilePart, Parts, shortened};
use crate::parse::table::Sheet;
use crate::parse::text::{FileText, is_among};

/// The names of a flat list that holds both coordinates of each point in turn.
const POINT_LISTS: &str = "points pts coords coordinates vertices xy";

pub(super) fn read(source: &FileText, value: &Value) -> Result<Vec<FilePart>> {
    let mut search = Search { source, parts: Parts::default() };
    if value.is_flat() && !value.items().iter().all(Value::is_null) {
        // A vector from NumPy, R or MATLAB is one variable. Only JSON's punctuation suggests coordinates in turn.
        let is_json = value.text.starts_with('[') && value.text.contains(',') && !value.text.contains(';');
        let is_paired = is_json || value.items().len() <= 2 || value.text.starts_with("new ");
        let sheet = if is_paired {
            records::pairs(source, value)
        } else {
            records::columns(source, &[("".into(), value)])
        };
        return Ok(vec![FilePart::whole(sheet?)]);
    }
    search.visit(value, "")?;
    if !search.parts.is_empty() {
        return Ok(search.parts.finish());
    }
    let (lists, numbers) =
        (flat_lists(value), value.members().iter().filter(|[_, value]| value.is_value()).count());
    let sheet = match value {
        _ if lists.iter().any(|(_, list)| has_values(list)) => records::columns(source, &lists)?,
        _ if numbers >= 2 && value.members().iter().all(|[_, value]| value.is_scalar()) => {
            records::objects(source, &[value], &[])?
        }
        _ if value.is_list() => records::rows(source, value)?,
        _ => {
            let message = "found no points in the JSON or the lists: give an array of points, or an array each for x and y";
            return Err(source.error(value.text, message));
        }
    };
    Ok(vec![FilePart::whole(sheet)])
}

struct Search<'a> {
    source: &'a FileText,
    parts: Parts,
}

impl Search<'_> {
    /// Adds the tables in `value`. `name` is the key that leads to it.
    fn visit(&mut self, value: &Value, name: &str) -> Result<()> {
        let own_name = ["name", "label", "id", "key"]
            .iter()
            .find_map(|key| value.get(key).filter(|name| name.is_scalar()));
        let shown = own_name.map(|own| shortened(&own.cell()));
        let name = shown.as_deref().unwrap_or(name);
        if let Some(sheet) = self.table(value, name)? {
            return self.add(name, sheet);
        }
        if let Some(points) = value.get("points").filter(|points| !points.is_scalar()) {
            let sheet = if points.is_flat() {
                Some(records::pairs(self.source, points)?)
            } else {
                self.table(points, "")?
            };
            return sheet.map_or(Ok(()), |sheet| self.parts.add(name, "table", FilePart::whole(sheet)));
        }
        let lists = flat_lists(value);
        if lists.iter().filter(|(_, list)| has_values(list)).count() >= 2 {
            // In `A = (0, 5)`, `B = (1, 7)` and `C = (2, 6)`, each list is a point rather than a column.
            let are_points = lists.len() > 2
                && lists.iter().all(|(_, list)| {
                    list.items().len() == 2 && has_values(list) && !list.text.starts_with('[')
                });
            let points = || Value::list(value.text, lists.iter().map(|&(_, list)| list.clone()).collect());
            self.add(
                name,
                if are_points {
                    records::rows(self.source, &points())?
                } else {
                    records::columns(self.source, &lists)?
                },
            )?;
        }
        for item in value.items() {
            self.visit(item, "")?;
        }
        for [key, member] in value.members() {
            // A series that has a name of its own keeps its points under a key such as "data".
            let key = key.cell();
            self.visit(member, if own_name.is_some() { name } else { &key })?;
        }
        Ok(())
    }

    fn add(&mut self, name: &str, sheet: Sheet) -> Result<()> {
        if sheet.has_values() || sheet.len() == 0 {
            self.parts.add(name, "table", FilePart::whole(sheet))
        } else {
            Ok(())
        }
    }

    /// The value as a table, if it is one as a whole.
    fn table(&self, value: &Value, name: &str) -> Result<Option<Sheet>> {
        let (source, members) = (self.source, value.members());
        if value.is_flat() {
            return (is_among(POINT_LISTS, name) && has_values(value))
                .then(|| records::pairs(source, value))
                .transpose();
        }
        if let Some(first) = value.items().iter().find(|item| !item.is_null()) {
            // The World Bank's API, for one, puts an object of details before the list of rows.
            let has_details_first =
                first.is_object() && value.items().len() == 2 && value.items()[1].is_list();
            return (is_row(first) && !has_details_first).then(|| records::rows(source, value)).transpose();
        }
        let is_list = |key: &str| {
            members.iter().any(|[own, list]| list.is_flat() && own.cell().eq_ignore_ascii_case(key))
        };
        if is_list("x") && is_list("y") && value.get("points").is_none() {
            let mut lists = flat_lists(value);
            let length =
                lists.iter().find(|(name, _)| is_among("x", name)).map(|(_, list)| list.items().len());
            lists.retain(|(name, list)| is_among("x y", name) || Some(list.items().len()) == length);
            return records::columns(source, &lists).map(Some);
        }
        records::from_pandas(source, value)
    }
}

/// Whether an item of a list is one point or record, rather than a whole series.
fn is_row(item: &Value) -> bool {
    let is_series = |value: &Value| {
        value.items().len() >= 2 && value.items().iter().any(|item| item.is_value() || !item.is_scalar())
    };
    let numbers = item.members().iter().filter(|[_, value]| value.is_value()).count();
    match item.items() {
        [] => numbers >= 2 || !item.members().iter().any(|[_, value]| is_series(value)),
        cells => cells.iter().any(Value::is_scalar),
    }
}

fn has_values(list: &Value) -> bool {
    list.items().iter().any(Value::is_value)
}

/// The members of an object that could be columns, with their keys.
fn flat_lists<'v, 'a>(object: &'v Value<'a>) -> Vec<(String, &'v Value<'a>)> {
    let lists = object.members().iter().filter(|[_, value]| value.is_flat());
    lists.map(|[key, list]| (key.cell().into_owned(), list)).collect()
}
