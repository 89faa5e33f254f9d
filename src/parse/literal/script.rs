//! The statements of a pasted text: bare values, as in JSON and JSON Lines, or assignments such as `x = [0, 1]`.

use super::syntax::Parser;
use super::{Form, Value, calls};
use crate::parse::cell::number;
use crate::parse::error::Result;
use crate::parse::list;
use crate::parse::text::{FileText, is_among, is_letter, split_while, trim_start};

/// How many statements are looked at to tell a script from a table.
const SAMPLE: usize = 200;
/// A script with more assignments than this is not a pasted list.
const MAX_NAMES: usize = 200;
/// The words that start a line that sets a script up.
const PREAMBLE: &str = "import from library require clear clc close";

/// Whether text is JSON or code, rather than a table under a title such as `[Run 3]` or `range = [0, 10]`.
pub(in crate::parse) fn is_script(source: &FileText, text: &str) -> bool {
    let mut parser = Parser::new(source, text);
    parser.skip_space();
    let mut marks = parser.rest.chars().filter(|c| !c.is_whitespace());
    let is_json = match (marks.next(), marks.next()) {
        (Some('{'), _) | (Some('['), None | Some('[' | ']' | '{' | '"' | '\'' | '(')) => true,
        (Some('['), Some('-' | '.' | '0'..='9')) => !parser.rest.starts_with("[1] "),
        // R heads a printed matrix with `[,1]`.
        (Some('['), Some(',')) => return false,
        _ => false,
    };
    if is_json {
        return true;
    }
    let (mut has_list, mut has_assignment) = (false, false);
    for _ in 0..SAMPLE {
        skip_separators(&mut parser);
        if parser.rest.is_empty() {
            break;
        }
        let is_assigned = assigned_name(&mut parser).is_some();
        let statement = skip_statement(&mut parser);
        let (word, after) = split_while(statement.strip_prefix("new ").unwrap_or(statement), is_in_name);
        let is_bracketed =
            after.starts_with(['[', '(', '{']) && after.trim_end().ends_with([']', ')', '}', '\'', 'T', ',']);
        let is_list = is_bracketed
            && (is_assigned || (after.contains([',', '[']) && (word.is_empty() || calls::is_known(word))));
        let is_row =
            !is_assigned && statement.starts_with(|c: char| c.is_ascii_digit() || "-+.\"".contains(c));
        if is_row || !(is_list || is_assigned || (has_list && has_assignment) || is_among(PREAMBLE, word)) {
            return false;
        }
        has_assignment |= is_assigned;
        has_list |= is_list || (is_assigned && (after.starts_with(['[', '{']) || is_run(statement)));
    }
    has_list
}

/// Whether text is several numbers with no brackets around them, as in `x = 0, 1, 2`.
fn is_run(text: &str) -> bool {
    list::words(text).nth(1).is_some() && list::words(text).all(number::is_plain)
}

/// The one value of a text. Several bare values make a list, and assignments make an object.
pub(super) fn read<'a>(source: &'a FileText, text: &'a str) -> Result<Value<'a>> {
    let mut parser = Parser::new(source, text);
    let (mut bare, mut named): (Vec<Value>, Vec<[Value; 2]>) = Default::default();
    while {
        skip_separators(&mut parser);
        !parser.rest.is_empty()
    } {
        let name = assigned_name(&mut parser);
        let (start, word) = (parser.rest, split_while(parser.rest, is_in_name).0);
        parser.is_assigned = name.is_some();
        let Some(name) = name else {
            // After `x = [0, 1]` and `y = [5, 7]`, a line such as `plot(x, y)` only uses the data.
            if is_among(PREAMBLE, word) || (!named.is_empty() && word.starts_with(is_letter)) {
                let statement = skip_statement(&mut parser);
                if named.iter().any(|[name, value]| !value.is_scalar() && changes(statement, name.text)) {
                    return Err(parser.not_data(statement));
                }
            } else {
                bare.push(parser.value()?);
            }
            continue;
        };
        if named.len() == MAX_NAMES || named.iter().any(|[own, _]| own.text == name) {
            return Err(source.error(
                name,
                "this assigns to a name again, or to too many: paste only the lists of points",
            ));
        }
        match assigned_value(&mut parser) {
            Ok(value) => named.push([Value::scalar(name), value]),
            // A later line such as `top = max(y)` is not understood, but leaves the points as they are.
            Err(_) if has_points(&named) && !is_among("x y", name) && !start.starts_with(['[', '{']) => {
                parser.go_back_to(start);
                skip_statement(&mut parser);
                named.push([Value::scalar(name), Value::scalar("")]);
            }
            Err(error) => return Err(error),
        }
    }
    match bare.first() {
        None => Ok(Value { text, form: Form::Object(named.into()) }),
        Some(stray) if !named.is_empty() => {
            Err(parser.invalid(stray.text, "this value is not assigned to a name"))
        }
        Some(_) if bare.len() == 1 => Ok(bare.remove(0)),
        Some(_) => Ok(Value::list(text, bare)),
    }
}

/// Whether a statement alters the list called `name`, as `y[0] = 1`, `y *= 2` and `y.append(3)` do.
fn changes(statement: &str, name: &str) -> bool {
    let Some(rest) = statement.strip_prefix(name) else { return false };
    let (member, after) = split_while(rest, is_in_name);
    is_among(".append .extend .insert .push .pop .reverse .sort", member)
        || (member.is_empty() && after.contains('='))
}

/// Whether the names so far hold two lists, or one list of points.
fn has_points(named: &[[Value; 2]]) -> bool {
    let weight =
        |[_, value]: &[Value; 2]| usize::from(!value.is_scalar()) * if value.is_flat() { 1 } else { 2 };
    named.iter().map(weight).sum::<usize>() >= 2
}

/// Reads the right side of an assignment, which must be a value and nothing more.
fn assigned_value<'a>(parser: &mut Parser<'a>) -> Result<Value<'a>> {
    let start = parser.rest;
    if start.starts_with(|c: char| !is_letter(c) && !"[({".contains(c)) {
        let statement = skip_statement(parser);
        if is_run(statement) {
            return Ok(Value::list(statement, list::words(statement).map(Value::scalar).collect()));
        }
        parser.rest = start;
    }
    let value = parser.value_or_range()?;
    parser.accept(" as const");
    if parser.skip_space() || matches!(parser.peek(), None | Some(b';' | b',')) {
        return Ok(value);
    }
    skip_statement(parser);
    Err(parser.not_data(parser.since(start)))
}

fn is_in_name(c: char) -> bool {
    is_letter(c) || c.is_ascii_digit() || "_.$".contains(c)
}

/// Passes over what stands between statements, with the prompts of Python, R and MATLAB.
fn skip_separators(parser: &mut Parser) {
    parser.skip_space();
    while [";", ",", ">", "export default "].iter().any(|mark| parser.accept(mark)) {
        parser.skip_space();
    }
}

/// Reads the start of an assignment, such as `x <-` or `const points: Point[] =`, if one is next.
fn assigned_name<'a>(parser: &mut Parser<'a>) -> Option<&'a str> {
    let keywords = ["export ", "const ", "let ", "var "];
    let rest = keywords.iter().fold(parser.rest, |rest, keyword| rest.strip_prefix(keyword).unwrap_or(rest));
    let (name, rest) = split_while(rest, is_in_name);
    let rest = trim_start(rest, " ");
    let after_type =
        |rest: &'a str| split_while(rest, |c| c != '=' && c != '\n' && c != ';').1.strip_prefix('=');
    let value = match rest.strip_prefix(':') {
        // A colon stands before a TypeScript type, or else in place of an equals sign.
        Some(after) => after_type(after)
            .or(Some(after).filter(|after| is_among("x y", name) || after.trim_start().starts_with('[')))?,
        None => rest.strip_prefix('=').or(rest.strip_prefix("<-"))?,
    };
    if name.is_empty() || name.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    parser.rest = value;
    parser.skip_space();
    Some(name)
}

/// Passes over the rest of a statement, and gives it without any comment. It ends at a semicolon or a line end that
/// is outside all brackets.
fn skip_statement<'a>(parser: &mut Parser<'a>) -> &'a str {
    let mut depth = 0_usize;
    let ends = |&byte: &u8| {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && matches!(byte, b'\n' | b';' | b'#' | b'%')
    };
    let statement;
    (statement, parser.rest) =
        parser.rest.split_at(parser.rest.as_bytes().iter().position(ends).unwrap_or(parser.rest.len()));
    statement
}
