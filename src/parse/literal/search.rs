//! Finds every table in a value, however deep an API has wrapped it, and notes how strong its claim is to be the data.

use super::records::{self, NamedList, has_values};
use super::tree::{Form, Value};
use crate::parse::error::Result;
use crate::parse::geo::geojson;
use crate::parse::part::{Claim, Data, FilePart, Parts, shortened};
use crate::parse::table::{Sheet, limit_width, names};
use crate::parse::text::is_among;
use crate::parse::{Request, unread};

/// The keys of a flat list that holds both coordinates of each point in turn.
const POINT_KEYS: &str = "points pts coords coordinates vertices xy";
/// The other keys that say that their value is the data.
const DATA_KEYS: &str = "data values datapoints samples series rows records observations results y";
/// The keys under which routing services give an encoded polyline.
const ROUTE_KEYS: &str = "geometry points shape line path route polyline encodedPolyline overview_polyline";
/// A flat list up to this long may be a setting, such as a range, a colour or four margins.
const SHORT: usize = 4;
/// How many rows of a table are searched for tables of their own.
const SAMPLE: usize = 20;

/// `root` is an object of assignments, or a list of bare values.
pub(super) fn tables(root: Value, request: Request) -> Result<Vec<FilePart>> {
    let value = root.only_item().unwrap_or(root);
    if value.is_flat() && !value.items().all(Value::is_null) {
        return Ok(vec![FilePart::whole(records::flat(value)?)]);
    }
    let mut search = Search { request, parts: Parts::default(), lone_list: None, polyline: None };
    search.visit(value, "", "")?;
    let (parts, lists) = (search.parts.finish(), flat_lists(value));
    let is_lone = |list: Value| search.lone_list.is_none_or(|(lone, _)| lone.at == list.at);
    let has_list = parts.is_empty() && lists.iter().any(|&(_, list)| has_values(list) && is_lone(list));
    // Beside data that is no table, tables that nothing speaks for are only its details.
    if parts.iter().all(|part| part.claim == Claim::Plain) && !has_list {
        if let Some(polyline) = search.polyline {
            return Err(polyline.error(unread::POLYLINE));
        }
        if let Some((list, _)) = search.lone_list.filter(|_| parts.iter().all(|part| part.is_few)) {
            return Err(list.fault("is a list of values with no x beside it: give an array each for x and y"));
        }
    }
    let is_record = value.children().all(Value::is_scalar) && value.children().any(Value::is_value);
    let sheet = match value {
        _ if !parts.is_empty() => return Ok(parts),
        _ if has_list => records::columns(&lists),
        _ if value.is_list() => records::rows(value),
        _ if is_record && root.is_list() => records::rows(root),
        _ => Err(value.error(NO_POINTS)),
    };
    Ok(vec![FilePart::whole(sheet?)])
}

const NO_POINTS: &str =
    "found no points in the JSON or the lists: give an array of points, or an array each for x and y";

struct Search<'a> {
    request: Request<'a>,
    parts: Parts,
    /// A list of values that is no column of any table, and its weight: its length, or more under a key such as `data`.
    lone_list: Option<(Value<'a>, usize)>,
    polyline: Option<Value<'a>>,
}

impl<'a> Search<'a> {
    /// Adds the tables in `value`, which stands under `key`. They are called `name` unless they have names of their own.
    fn visit(&mut self, value: Value<'a>, key: &str, name: &str) -> Result<()> {
        let size = value.size();
        let part = match value.form() {
            Form::Scalar | Form::Key => {
                let is_route = is_among(ROUTE_KEYS, key) && unread::is_polyline(&value.cell());
                self.polyline = self.polyline.or(is_route.then_some(value));
                return Ok(());
            }
            _ if geojson::is_geojson(value) => match geojson::read(value, name, &mut self.parts) {
                Err(error) => self.part(Err(error), size / 3, "coordinates")?,
                Ok(()) => return Ok(()),
            },
            Form::Object => match records::from_pandas(value) {
                Some(sheet) => self.part(sheet, size, key)?,
                None => return self.visit_object(value, key, name),
            },
            Form::Columns => self.part(records::transposed(value), size, key)?,
            Form::List if !value.is_flat() => return self.visit_list(value, key, name),
            // `"coordinates": [6, 50]` is one place, which claims nothing.
            Form::List if key == "points" || (is_among(POINT_KEYS, key) && has_values(value)) => {
                self.part(records::pairs(value), size / 2, if size < SHORT { "" } else { key })?
            }
            Form::List => {
                let weight = if is_among(DATA_KEYS, key) && size > 1 { usize::MAX } else { size };
                if weight > self.lone_list.map_or(SHORT, |(_, other)| other) && has_values(value) {
                    self.lone_list = Some((value, weight));
                }
                return Ok(());
            }
        };
        self.add(part, name)
    }

    /// A table of about so many `rows` that stands under `key`. A fault in it matters only if it is chosen, but a limit
    /// holds for the whole file.
    fn part(&self, sheet: Result<Sheet>, rows: usize, key: &str) -> Result<FilePart> {
        let claim = match &sheet {
            Err(error) if error.is_out_of_range => return Err(error.clone()),
            Ok(sheet) if self.request.column_names().is_some_and(|names| sheet.has(names)) => Claim::Asked,
            _ if key == "points" => Claim::Points,
            _ if is_among(POINT_KEYS, key) || is_among(DATA_KEYS, key) => Claim::Named,
            Ok(sheet) if sheet.has_axes() => Claim::Axes,
            _ => Claim::Plain,
        };
        let part = FilePart::new(sheet.map_or_else(|error| Data::Damaged(error, rows), Data::Sheet), false);
        Ok(FilePart { claim, is_few: part.rows() <= 2, ..part })
    }

    /// A table with no values in it is only text.
    fn add(&mut self, part: FilePart, name: &str) -> Result<()> {
        let is_text = part.sheet().is_some_and(|sheet| sheet.len() > 0 && sheet.value_columns() == 0);
        if is_text { Ok(()) } else { self.parts.add(name, "table", part) }
    }

    /// A list is a table if its items are rows, unless those are whole series, each with its data inside.
    fn visit_list(&mut self, list: Value<'a>, key: &str, name: &str) -> Result<()> {
        let (first, count) =
            (list.items().find(|item| !item.is_null()).unwrap_or(list), list.items().count());
        // The World Bank's API, for one, puts an object of details before the list of rows.
        let has_details = first.form() == Form::Object && count == 2 && list.items().any(Value::is_list);
        if has_details || (first.size() > 0 && !first.children().any(Value::is_scalar)) {
            if let Some(stray) = list.items().find(|&item| item.is_value() || has_values(item)) {
                return Err(stray.fault("is left over beside lists of points"));
            }
            return list.items().try_for_each(|item| self.visit(item, key, ""));
        }
        let outer = self.part(records::rows(list), count, key)?;
        let (start, lone_before) = (self.parts.all.len(), self.lone_list.take());
        list.items().take(SAMPLE).try_for_each(|row| self.visit_row(row))?;
        let lone_weight = self.lone_list.map_or(0, |(_, weight)| weight);
        let [keeps_outer, keeps_inner] = rows_or_series(&outer, &self.parts.all[start..], lone_weight);
        if keeps_inner {
            list.items().skip(SAMPLE).try_for_each(|row| self.visit_row(row))?;
        } else {
            self.parts.truncate(start);
        }
        self.lone_list = self.lone_list.filter(|_| keeps_inner).or(lone_before);
        if keeps_outer { self.add(outer, name) } else { Ok(()) }
    }

    /// Adds the tables inside a row.
    fn visit_row(&mut self, row: Value<'a>) -> Result<()> {
        if row.form() == Form::Object && !row.children().all(Value::is_scalar) {
            return self.visit(row, "", "");
        }
        row.members().try_for_each(|[key, value]| self.visit(value, key.unquoted(), ""))?;
        row.items().try_for_each(|item| self.visit(item, "", ""))
    }

    fn visit_object(&mut self, object: Value<'a>, key: &str, name: &str) -> Result<()> {
        limit_width(object.members().count())?;
        let label = |key| object.get(key).filter(|name| name.is_scalar()).map(|name| shortened(&name.cell()));
        let own_name = ["name", "label", "id", "key"].into_iter().find_map(label);
        let name = own_name.as_deref().unwrap_or(name);
        let lists = column_lists(object, self.request);
        if let Some(shortest) = lists.iter().map(|(_, list)| list.size()).min() {
            let part = self.part(
                records::columns_or_points(object, &lists),
                shortest,
                if shortest > 2 { key } else { "" },
            )?;
            let is_few = part.rows() <= shortest && shortest <= SHORT;
            self.add(FilePart { is_few, ..part }, name)?;
        }
        for [key, member] in object.members() {
            // A series keeps its points under a key such as "data", which is no name for it.
            let key = key.cell();
            if lists.binary_search_by_key(&member.at, |(_, list)| list.at).is_err() {
                self.visit(member, &key, if own_name.is_some() || key == "points" { name } else { &key })?;
            }
        }
        Ok(())
    }
}

/// Whether to offer the `outer` table of a list's rows, and whether the `inner` ones that were found in those rows.
///
/// | A row | Is |
/// | --- | --- |
/// | `{"id": 7, "width": 2, "data": [[0, 5], [1, 7]]}` | a series, by the key `data` |
/// | `{"x": 0, "y": 5, "tags": [[1, 2], [3, 4], [5, 6]]}` | a point, by its names |
/// | `{"id": 7, "width": 2, "track": [[0, 5], [1, 7], [2, 6]]}` | either, so both are offered |
fn rows_or_series(outer: &FilePart, inner: &[FilePart], lone_weight: usize) -> [bool; 2] {
    let (count, sheet) = (outer.rows(), outer.sheet().filter(|sheet| sheet.value_columns() >= 2));
    let is_asked = |part: &FilePart| part.claim == Claim::Asked;
    let is_named = |part: &FilePart| part.claim >= Claim::Named && part.rows() > 1;
    let is_long_enough = inner.iter().all(|part| part.rows() <= count);
    let is_longest = inner.iter().all(|part| part.rows() < count);
    let is_evident = |sheet: &Sheet| count > 1 && (sheet.has_axes() || (sheet.has_time() && is_longest));
    match sheet {
        _ if is_asked(outer) && !inner.iter().any(is_asked) => [true, false],
        _ if inner.iter().any(is_asked) => [false, true],
        Some(sheet) if count > 1 && sheet.has_axes() && is_long_enough => [true, false],
        _ if inner.iter().any(is_named) => [sheet.is_some_and(is_evident), true],
        Some(sheet) if is_evident(sheet) => [true, false],
        _ if lone_weight > count || (sheet.is_none() && !inner.is_empty()) => [false, true],
        _ => {
            [true, inner.iter().any(|part| !part.is_few || part.rows() > count || part.claim == Claim::Axes)]
        }
    }
}

/// The members of an object that are the columns of one table, if any are.
fn column_lists<'a>(object: Value<'a>, request: Request) -> Vec<NamedList<'a>> {
    let mut lists = flat_lists(object);
    let own: Vec<String> = lists.iter().map(|(name, _)| name.clone()).collect();
    let axes =
        request.column_names().and_then(|two| names::both(&own, two)).or(names::both(&own, ["x", "y"]));
    let sizes = lists.iter().filter(|(_, list)| has_values(*list)).map(|(_, list)| list.size());
    let length = axes.map_or(sizes.clone().max().unwrap_or(0), |[x, _]| lists[x].1.size());
    let is_shared = sizes.filter(|&size| size == length).count() > 1;
    // A list of another length is a fault in the table, unless it is plainly something else.
    lists.retain(|(name, list)| match axes {
        Some([_, y]) => list.size() == length || *name == own[y],
        None if is_among(POINT_KEYS, name) => list.size() == length && is_shared,
        None => list.size() > SHORT || list.size() + 2 > length,
    });
    let is_table = axes.is_some() || lists.iter().filter(|(_, list)| has_values(*list)).count() >= 2;
    if is_table { lists } else { Vec::new() }
}

/// The members of an object that could be columns, with their keys.
fn flat_lists(object: Value) -> Vec<NamedList> {
    let lists = object.members().filter(|[_, value]| value.is_flat());
    lists.map(|[key, list]| (key.cell().into_owned(), list)).collect()
}
