//! Finds every table in a value, however deep an API has wrapped it, and notes how strong its claim is to be the data.

use super::records::{self, NamedList, has_values};
use super::tree::{Form, Value};
use crate::parse::error::{Result, quote};
use crate::parse::geo::geojson;
use crate::parse::part::{Claim, Data, FilePart, Parts, shortened};
use crate::parse::table::{Sheet, limit_width, names};
use crate::parse::text::is_among;
use crate::parse::{Request, unread};

/// The keys of a flat list that holds both coordinates of each point in turn.
const POINT_KEYS: &str = "points pts coords coordinates vertices xy";
/// The other keys that say that their value is the data.
const DATA_KEYS: &str = "data values datapoints samples series rows records observations results";
/// The keys under which routing services give an encoded polyline.
const POLYLINE_KEYS: &str =
    "geometry points shape polyline encodedPolyline summary_polyline overview_polyline";
/// A flat list up to this long may be a setting, such as a range, a colour or four margins.
const SHORT: usize = 4;
/// How many rows of a table are searched for tables of their own.
const SAMPLE: usize = 20;

pub(super) fn tables(root: Value, request: Request) -> Result<Vec<FilePart>> {
    let whole = |sheet: Result<Sheet>| Ok(vec![FilePart::whole(sheet?)]);
    if root.is_flat() && !root.items().all(Value::is_null) {
        // A vector from NumPy, R or MATLAB is one variable. Only JSON's punctuation suggests coordinates in turn.
        let after_first = root.items().next().map_or("", |first| root.source().after(first.text()));
        let is_paired =
            root.size() <= 2 || (root.text().starts_with('[') && after_first.trim_start().starts_with(','));
        return whole(if is_paired {
            records::pairs(root)
        } else {
            records::columns(&[(String::new(), root)])
        });
    }
    let mut search = Search { request, parts: Parts::default(), lone_list: None, polyline: None };
    search.visit(root, "", "")?;
    let Search { parts, lone_list, polyline, .. } = search;
    let is_meant = |part: &FilePart| part.claim > Claim::Plain || request.is_met_by(part);
    if !parts.all.iter().any(|part| is_meant(part) || part.sheet().is_some_and(Sheet::has_time)) {
        // The tables that were found are then only details of something that is no table.
        if let Some(polyline) = polyline {
            return Err(polyline.error(unread::POLYLINE));
        }
        if let Some((list, _)) = lone_list
            && parts.all.iter().all(|part| part.is_few)
            && (!parts.all.is_empty() || root.children().all(|own| own.at != list.at))
        {
            let message = "is a list of values with no list of x beside it: give an array each for x and y";
            return Err(list.error(&format!("{} {message}", quote(list.text()))));
        }
    }
    let lists = flat_lists(root);
    match root {
        _ if !parts.all.is_empty() => Ok(parts.finish()),
        _ if lists.iter().any(|(_, list)| has_values(*list)) => whole(records::columns(&lists)),
        _ if root.is_list() => whole(records::rows(root)),
        _ if root.members().filter(|[_, value]| value.is_value()).count() >= 2
            && root.children().all(Value::is_scalar) =>
        {
            whole(records::single(root))
        }
        _ => Err(root.error(
            "found no points in the JSON or the lists: give an array of points, or an array each for x and y",
        )),
    }
}

struct Search<'a> {
    request: Request<'a>,
    parts: Parts,
    /// The last list of values that is no column of any table, and whether its key says that it is the data.
    lone_list: Option<(Value<'a>, bool)>,
    polyline: Option<Value<'a>>,
}

impl<'a> Search<'a> {
    /// Adds the tables in `value`, which stands under `key`. They are called `name` unless they have names of their own.
    fn visit(&mut self, value: Value<'a>, key: &str, name: &str) -> Result<()> {
        match value.form() {
            Form::Scalar | Form::Key => {
                if is_among(POLYLINE_KEYS, key) && unread::is_polyline(&value.cell()) {
                    self.polyline = Some(value);
                }
                Ok(())
            }
            _ if geojson::is_geojson(value) => match geojson::read(value, name, &mut self.parts) {
                Err(error) => self.add(part_of(Err(error), value.size() / 3, "points")?, name),
                Ok(()) => Ok(()),
            },
            Form::Object => self.visit_object(value, key, name),
            Form::Columns => {
                limit_width(value.children().count())?;
                let lists: Vec<_> = value.children().map(|list| (String::new(), list)).collect();
                self.add(part_of(records::columns(&lists), lists[0].1.size(), key)?, name)
            }
            Form::List if !value.is_flat() => self.visit_list(value, key, name),
            Form::List if is_among(POINT_KEYS, key) && (key == "points" || has_values(value)) => {
                let is_one_place = value.size() <= 3 && key != "points";
                let part =
                    part_of(records::pairs(value), value.size() / 2, if is_one_place { "" } else { key })?;
                self.add(FilePart { is_few: value.size() <= SHORT, ..part }, name)
            }
            Form::List => {
                let is_data = is_among(DATA_KEYS, key) || key == "y";
                if value.size() > if is_data { 1 } else { SHORT } && has_values(value) {
                    self.lone_list = self
                        .lone_list
                        .filter(|&(_, was_data)| was_data && !is_data)
                        .or(Some((value, is_data)));
                }
                Ok(())
            }
        }
    }

    /// A table with no values in it is only text.
    fn add(&mut self, part: FilePart, name: &str) -> Result<()> {
        let is_text = part.sheet().is_some_and(|sheet| sheet.len() > 0 && sheet.value_columns() == 0);
        if is_text { Ok(()) } else { self.parts.add(name, "table", part) }
    }

    /// A list is a table if its items are rows, unless those are whole series, each with its data inside.
    fn visit_list(&mut self, list: Value<'a>, key: &str, name: &str) -> Result<()> {
        let first = list.items().find(|item| !item.is_null()).unwrap_or(list);
        let count = list.items().count();
        // The World Bank's API, for one, puts an object of details before the list of rows.
        let has_details_first =
            first.form() == Form::Object && count == 2 && list.items().any(Value::is_list);
        if has_details_first || (first.size() > 0 && !first.children().any(Value::is_scalar)) {
            return list.items().try_for_each(|item| {
                match item.is_value() || (item.is_flat() && has_values(item)) {
                    true => {
                        Err(item
                            .error(&format!("{} is left over beside lists of points", quote(item.text()))))
                    }
                    false => self.visit(item, key, ""),
                }
            });
        }
        let outer = part_of(records::rows(list), count, key)?;
        let (start, lone_before) = (self.parts.all.len(), self.lone_list.take());
        list.items().take(SAMPLE).try_for_each(|row| self.visit_row(row))?;

        let inner = &self.parts.all[start..];
        let is_named = |part: &FilePart| part.claim == Claim::Named && part.rows() > 1;
        let is_large =
            |part: &FilePart| !part.is_few || part.rows() > count.max(2) || part.claim == Claim::Axes;
        let has_lone_data = self.lone_list.is_some_and(|(list, is_data)| is_data || list.size() > count);
        let has_points = outer.sheet().is_some_and(|sheet| sheet.value_columns() >= 2);
        let is_longest = inner
            .iter()
            .map(FilePart::rows)
            .chain(self.lone_list.map(|(list, _)| list.size()))
            .all(|rows| rows < count);
        let is_plainly_data = count > 1
            && outer.sheet().is_some_and(|sheet| sheet.has_axes() || (sheet.has_time() && is_longest));
        let (keeps_outer, keeps_inner) = match () {
            _ if self.request.is_met_by(&outer) && !inner.iter().any(|part| self.request.is_met_by(part)) => {
                (true, false)
            }
            _ if inner.iter().any(|part| is_named(part) || self.request.is_met_by(part)) => (false, true),
            _ if has_points && is_plainly_data => (true, false),
            _ if has_lone_data || (!has_points && !inner.is_empty()) => (false, true),
            // With a table of some size in each row, either could be meant, so both are offered.
            _ => (true, inner.iter().any(is_large)),
        };
        if keeps_inner {
            list.items().skip(SAMPLE).try_for_each(|row| self.visit_row(row))?;
            self.lone_list = self.lone_list.or(lone_before);
        } else {
            self.parts.truncate(start);
            self.lone_list = lone_before;
        }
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
        let own_name = ["name", "label", "id", "key"]
            .iter()
            .find_map(|key| object.get(key).filter(|name| name.is_scalar()));
        let own_name = own_name.map(|own| shortened(&own.cell()));
        let name = own_name.as_deref().unwrap_or(name);
        if let Some(sheet) = records::from_pandas(object) {
            return self.add(part_of(sheet, object.size(), key)?, name);
        }
        limit_width(object.members().count())?;
        let start = self.parts.all.len();
        let (lists, has_axes) = self.column_lists(object);
        let is_column = |value: Value| lists.binary_search_by_key(&value.at, |(_, list)| list.at).is_ok();
        let points = object.get("points").filter(|&points| !points.is_scalar() && !is_column(points));
        points.map_or(Ok(()), |points| self.visit(points, "points", name))?;
        let mut end_of_data = self.parts.all.len();
        if !lists.is_empty() {
            // In `A = (0, 5)`, `B = (1, 7)` and `C = (2, 6)`, each list is a point rather than a column.
            let is_point = |(_, list): &NamedList| {
                list.size() == 2 && has_values(*list) && !list.text().starts_with('[')
            };
            let are_points = !has_axes && lists.len() > 2 && lists.iter().all(is_point);
            let sheet = match are_points {
                true => records::tuples(object, &mut lists.iter().map(|&(_, list)| (None, list)), Vec::new()),
                false => records::columns(&lists),
            };
            let is_few = !are_points && lists.iter().all(|(_, list)| list.size() <= SHORT);
            self.add(FilePart { is_few, ..part_of(sheet, object.size(), key)? }, name)?;
            if has_axes && end_of_data == start && lists[0].1.size() > 2 {
                end_of_data = self.parts.all.len();
            }
        }
        let is_settled = self.parts.all[start..end_of_data].iter().any(|part| part.rows() > 1);
        for [key, member] in object.members() {
            let is_done = is_column(member) || points.is_some_and(|points| points.at == member.at);
            if !is_done && (!is_settled || self.request.series.is_some() || self.request.columns.is_some()) {
                // A series that has a name of its own keeps its points under a key such as "data".
                let key = key.cell();
                self.visit(member, &key, if own_name.is_some() { name } else { &key })?;
            }
        }
        // Beside the key "points", or lists called x and y, other tables count only if they are asked for.
        if is_settled {
            self.parts.all[end_of_data..].iter_mut().for_each(|part| part.is_aside = true);
        }
        Ok(())
    }

    /// The members of an object that are the columns of one table, if any are, and whether x and y are among them.
    fn column_lists(&self, object: Value<'a>) -> (Vec<NamedList<'a>>, bool) {
        let mut lists = flat_lists(object);
        let own: Vec<String> = lists.iter().map(|(name, _)| name.clone()).collect();
        let find =
            |wanted: [&str; 2]| Some([names::place_of(&own, wanted[0])?, names::place_of(&own, wanted[1])?]);
        let axes = self.request.column_names().and_then(find).or_else(|| find(["x", "y"]));
        let sizes: Vec<usize> =
            lists.iter().map(|(_, list)| if has_values(*list) { list.size() } else { 0 }).collect();
        let length = axes.map_or(sizes.iter().copied().max().unwrap_or(0), |[x, _]| lists[x].1.size());
        let is_shared = sizes.iter().filter(|&&size| size == length).count() > 1;
        let mut places = 0..;
        lists.retain(|(name, list)| {
            let place = places.next().unwrap_or(0);
            // A list of another length is a fault in the table, unless it is plainly something else.
            let is_setting = list.size() <= SHORT && 2 * list.size() <= length;
            match axes {
                Some(axes) => axes.contains(&place) || list.size() == length,
                None => (list.size() == length && is_shared) || !(is_setting || is_among(POINT_KEYS, name)),
            }
        });
        let is_table = axes.is_some() || lists.iter().filter(|(_, list)| has_values(*list)).count() >= 2;
        (if is_table { lists } else { Vec::new() }, axes.is_some())
    }
}

/// A table of about so many `rows` that stands under `key`. A fault in it matters only if it is chosen, but a limit
/// holds for the whole file.
fn part_of(sheet: Result<Sheet>, rows: usize, key: &str) -> Result<FilePart> {
    let mut part = match sheet {
        Ok(sheet) => FilePart::whole(sheet),
        Err(error) if error.is_out_of_range => return Err(error),
        Err(error) => FilePart::new(Data::Damaged(error, rows), false),
    };
    part.is_few = part.rows() <= 2;
    if is_among(POINT_KEYS, key) || is_among(DATA_KEYS, key) {
        part.claim = Claim::Named;
    } else if part.sheet().is_some_and(Sheet::has_axes) {
        part.claim = Claim::Axes;
    }
    Ok(part)
}

/// The members of an object that could be columns, with their keys.
fn flat_lists(object: Value) -> Vec<NamedList> {
    let lists = object.members().filter(|[_, value]| value.is_flat());
    lists.map(|[key, list]| (key.cell().into_owned(), list)).collect()
}
