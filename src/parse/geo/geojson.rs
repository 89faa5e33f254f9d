//! GeoJSON (RFC 7946): a geometry, a feature, a collection of either, or a list of them.

use super::{Places, Shapes};
use crate::parse::error::{Result, quote};
use crate::parse::literal::Value;
use crate::parse::part::{Parts, shortened};

/// The keys that hold other GeoJSON objects.
const CONTAINERS: [&str; 3] = ["features", "geometry", "geometries"];

pub(in crate::parse) fn is_geojson(value: Value) -> bool {
    let object = value.items().next().unwrap_or(value);
    let has = |key| object.get(key).is_some();
    object.get("type").is_some_and(|kind| match &*kind.cell() {
        "Feature" | "FeatureCollection" | "GeometryCollection" => CONTAINERS.into_iter().any(has),
        "Topology" => has("arcs"),
        kind => nesting(kind).is_some() && has("coordinates"),
    })
}

/// How many lists stand around each line of a geometry.
fn nesting(kind: &str) -> Option<usize> {
    match kind {
        "Point" | "MultiPoint" | "LineString" => Some(0),
        "MultiLineString" | "Polygon" => Some(1),
        "MultiPolygon" => Some(2),
        _ => None,
    }
}

pub(in crate::parse) fn read(value: Value, name: &str, parts: &mut Parts) -> Result<()> {
    let mut shapes = Shapes::new(value.source(), parts);
    visit(value, name, &mut shapes)?;
    shapes.finish("GeoJSON")
}

/// `name` is that of the feature that holds `value`.
fn visit(value: Value, name: &str, shapes: &mut Shapes) -> Result<()> {
    value.items().try_for_each(|item| visit(item, name, shapes))?;
    let Some(kind) = value.get("type").map(Value::cell) else { return Ok(()) };
    if kind == "Topology" {
        return Err(value.error("this looks like TopoJSON: convert it to GeoJSON"));
    }
    let Some(coordinates) = value.get("coordinates") else {
        let property = |key| value.get("properties")?.get(key);
        let names = ["name", "Name", "NAME", "title"]
            .into_iter()
            .map(property)
            .chain([value.get("id"), property("id")]);
        let own = names.flatten().map(|name| shortened(&name.cell())).find(|name| !name.is_empty());
        let name = own.as_deref().unwrap_or(name);
        return CONTAINERS
            .iter()
            .filter_map(|key| value.get(key))
            .try_for_each(|inner| visit(inner, name, shapes));
    };
    if kind == "Point" {
        return push(&mut shapes.single_places, coordinates);
    }
    let depth = nesting(&kind)
        .ok_or_else(|| value.error(&format!("{} is not a geometry of GeoJSON", quote(&kind))))?;
    add_lines(coordinates, depth, [name, &kind], shapes)
}

/// Adds the lines that stand `depth` lists deep in `list`.
fn add_lines(list: Value, depth: usize, [name, kind]: [&str; 2], shapes: &mut Shapes) -> Result<()> {
    if !list.is_list() {
        return Err(list.error(&format!("the coordinates are not nested as a {kind}'s must be")));
    }
    if depth > 0 {
        return list.items().try_for_each(|inner| add_lines(inner, depth - 1, [name, kind], shapes));
    }
    let mut line = Places::new(list.source());
    list.items().try_for_each(|position| push(&mut line, position))?;
    shapes.add(name, kind, line, kind.ends_with("Polygon"))
}

fn push(line: &mut Places, position: Value) -> Result<()> {
    let cells = [0, 1, 2].map(|axis| position.items().nth(axis).map(Value::cell).unwrap_or_default());
    line.push(position.text(), &cells.each_ref().map(|cell| &**cell))
}
