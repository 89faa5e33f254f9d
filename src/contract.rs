//! Writes what TypeScript needs to know of the Rust: the methods, their parameters and defaults, and the layout of
//! `record`. Nothing on that side repeats a name or a number from here by hand.

use crate::parameters::Parameters;
use crate::path::number::code;
use crate::{Gaps, Knot, MAX_COORDINATE, MAX_POINTS, Method, Options, PathOptions, SvgOptions, record};

/// The source of `js/generated/contract.ts`.
pub fn typescript() -> String {
    let header = "// Written by `src/contract.rs` at each build. Do not edit it.\n".into();
    [header, method_type(), parameter_types(), method_rows(), constants(), svg_defaults()].join("\n")
}

fn list<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

fn quoted<'a>(names: impl IntoIterator<Item = &'a str>, separator: &str) -> String {
    list(names.into_iter().map(|name| format!("{name:?}")), separator)
}

/// Whether the row is the one that its name means when no parameter is given.
fn is_first(row: Method) -> bool {
    Method::choices().any(|choice| choice == row)
}

fn method_type() -> String {
    let abouts = || Method::choices().map(Method::about);
    let docs = list(abouts().map(|about| format!(" * - `{:?}`: {}.", about.name, about.blurb)), "\n");
    format!("/**\n{docs}\n */\nexport type Method = {};\n", quoted(abouts().map(|about| about.name), " | "))
}

/// An interface of the parameters, each documented for every method that takes it.
fn parameter_types() -> String {
    let member = |(place, &(name, values)): (usize, &(&str, &[&str]))| {
        let uses = Method::ROWS.iter().zip(Method::PARAMETER_DOCS).filter_map(|(row, docs)| {
            let (_, doc) = docs.iter().find(|(own, _)| *own == name)?;
            let number = row.parameters().to_numbers()[place]?;
            let default = match values.get(number as usize) {
                _ if !is_first(*row) => "none".into(),
                Some(value) => format!("`{value:?}`"),
                None => number.to_string(),
            };
            Some(format!("   * - {}:{doc} The default is {default}.", row.about().name))
        });
        let kind = if values.is_empty() { "number".into() } else { quoted(values.iter().copied(), " | ") };
        format!("  /**\n{}\n   */\n  {name}?: {kind} | undefined;", list(uses, "\n"))
    };
    let members = list(Parameters::ALL.iter().enumerate().map(member), "\n");
    format!(
        "/** The options that only some methods take. */\nexport interface MethodOptions {{\n{members}\n}}\n"
    )
}

fn method_rows() -> String {
    let row = |&row: &Method| {
        let (about, closes) = (row.about(), row.axis().is_none().then_some("closed"));
        format!(
            "  {{ name: {:?}, takes: [{}], isPlanar: {}, head: [{}] }},",
            about.name,
            quoted(row.parameters().names().chain(closes), ", "),
            about.is_planar,
            list(record::write_head(&Options::new(row)), ", "),
        )
    };
    let parameter = |(place, (name, values)): (usize, &(&str, &[&str]))| {
        let values = quoted(values.iter().copied(), ", ");
        format!("  {{ name: {name:?}, place: {}, values: [{values}] }},", record::PARAMETERS + place)
    };
    let (rows, parameters) =
        (Method::ROWS.iter().map(row), Parameters::ALL.iter().enumerate().map(parameter));
    format!(
        "export interface MethodRow {{
  readonly name: Method;
  /** The parameters that it takes, and `closed` if it can close. */
  readonly takes: readonly string[];
  readonly isPlanar: boolean;
  /** The head of a record of its defaults. */
  readonly head: readonly number[];
}}

export const METHOD_ROWS: readonly MethodRow[] = [\n{}\n];

export interface Parameter {{
  readonly name: keyof MethodOptions;
  /** Where it stands in the head of a record. */
  readonly place: number;
  /** The names of its values in the order of their numbers, or none if it is a plain number. */
  readonly values: readonly string[];
}}

export const PARAMETERS: readonly Parameter[] = [\n{}\n];

/** The value of each of `PARAMETERS`. Reading them by a variable name would take longer than fitting a short curve. */
export function parametersOf(given: Readonly<Record<string, unknown>>): unknown[] {{
  return [{}];
}}\n",
        list(rows, "\n"),
        list(parameters, "\n"),
        list(Parameters::ALL.iter().map(|(name, _)| format!("given.{name}")), ", "),
    )
}

fn constants() -> String {
    // Naming every field makes a new option a compile error here, until TypeScript is told of it.
    let Options { method, closed: _, smoothness: _, at: _ } = Options::default();
    let gaps = PathOptions::default().gaps;
    let Knot { corner: _, smoothness, handle_in: _, handle_out: _ } = Knot::default();
    let parameters = Parameters::ALL.iter().map(|(name, _)| *name);
    let curve_options = ["method", "closed"].into_iter().chain(parameters).chain(["smoothness", "at"]);

    let lists = [
        ("METHODS", quoted(Method::choices().map(|method| method.about().name), ", ")),
        ("CURVE_OPTIONS", quoted(curve_options, ", ")),
        ("KNOT_OPTIONS", quoted(record::KNOT_SETTINGS, ", ")),
        ("GAPS", quoted(Gaps::ALL.map(Gaps::name), ", ")),
    ];
    let values = [
        ("DEFAULT_METHOD", format!("{:?}", method.about().name)),
        ("DEFAULT_GAPS", format!("{:?}", gaps.name())),
        ("UNSET_DIGITS", code::UNSET_DIGITS.to_string()),
        ("AS_CALLS", code::AS_CALLS.to_string()),
        ("DEFAULT_KNOT_SMOOTHNESS", smoothness.to_string()),
        ("MAX_COORDINATE", format!("{MAX_COORDINATE:e}")),
        ("MAX_POINTS", MAX_POINTS.to_string()),
        ("ROW", record::ROW.to_string()),
        ("CLOSED", record::CLOSED.to_string()),
        ("SMOOTHNESS", record::SMOOTHNESS.to_string()),
        ("KNOT_COUNT", record::KNOT_COUNT.to_string()),
        ("HEAD", record::HEAD.to_string()),
        ("PLANAR_KNOT_SIZE", record::knot_size(2).to_string()),
    ];
    let lists = lists.map(|(name, items)| format!("export const {name}: readonly string[] = [{items}];\n"));
    lists.concat() + &values.map(|(name, value)| format!("export const {name} = {value};\n")).concat()
}

fn svg_defaults() -> String {
    let SvgOptions { path: _, margin, knot_radius, stroke_width, stroke, title } = SvgOptions::default();
    let sizes = format!("margin: {margin}, knotRadius: {knot_radius}, strokeWidth: {stroke_width}");
    let title = title.unwrap_or_default();
    format!("export const SVG_DEFAULTS = {{ {sizes}, stroke: {stroke:?}, title: {title:?} }};\n")
}
