//! The statements of a pasted text: bare values, as in JSON and JSON Lines, or assignments such as `x = [0, 1]`.

use super::calls;
use super::syntax::{Parser, string_length};
use super::tree::{Form, Tree};
use crate::parse::cell::{is_line_of_data, number};
use crate::parse::error::{Result, quote};
use crate::parse::text::{
    FileText, count, count_pieces, is_among, is_letter, pieces, split_while, trim_start,
};
use crate::parse::{list, preallocate};
use std::collections::BTreeMap;

/// How many statements are looked at to tell a script from a table.
const SAMPLE: usize = 200;
/// The methods that alter a list.
const CHANGERS: &str = "append extend insert push pop shift unshift splice remove reverse sort fill";
/// The words that start a line that sets a script up.
const PREAMBLE: &str = "import from library require clear clc close";

/// Whether text starts as JSON or a bare list does, rather than with a title such as `[Run 3]`.
pub(in crate::parse) fn is_json(text: &str) -> bool {
    let Some(inside) = text.strip_prefix('[').map(str::trim_start) else { return text.starts_with('{') };
    // R starts a printed vector with `[1]`.
    let is_number =
        inside.starts_with(|c: char| c.is_ascii_digit() || "-.".contains(c)) && !text.starts_with("[1] ");
    let is_constant = ["null,", "true,", "false,"].iter().any(|start| inside.starts_with(start));
    inside.is_empty() || inside.starts_with(['[', ']', '{', '"', '\'', '(']) || is_number || is_constant
}

/// Whether text starts as code with a list in it does, rather than with a title such as `range = [0, 10]`.
pub(in crate::parse) fn is_script(source: &FileText, text: &str) -> bool {
    // R heads a printed matrix with `[,1]`.
    if text.starts_with("[,") {
        return false;
    }
    let mut parser = Parser::new(Tree::new(source, 0), text);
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
        let starts_as_value = statement.starts_with(|c: char| c.is_ascii_digit() || "-+.\"".contains(c));
        let is_row = !is_assigned && (starts_as_value || is_row(statement));
        if is_row || !(is_list || is_assigned || (has_list && has_assignment) || is_among(PREAMBLE, word)) {
            return false;
        }
        has_assignment |= is_assigned;
        has_list |= is_list || (is_assigned && (after.starts_with(['[', '{']) || is_run(statement)));
    }
    has_list
}

/// Whether a statement is a row of a table, such as `Oslo,3,4`.
fn is_row(statement: &str) -> bool {
    !statement.contains(['(', '[', '{', '=']) && is_line_of_data(statement)
}

/// Whether text is several numbers with no brackets around them, as in `x = 0, 1, 2`.
fn is_run(text: &str) -> bool {
    list::words(text).nth(1).is_some() && list::words(text).all(number::is_plain)
}

/// The values of a text. The first is a list of all the bare values, or else an object of the assignments.
pub(super) fn read<'a>(source: &'a FileText, text: &'a str) -> Result<Tree<'a>> {
    // A node starts at each word and at each opening bracket, and a matrix has one more for each row.
    let marks = || "[({;\n".bytes().map(|mark| count(text, mark)).sum::<usize>();
    let nodes = preallocate::capacity(text, || count_pieces(text, " \t\n,;:=[](){}") + marks() + 1);
    let mut parser = Parser::new(Tree::new(source, nodes), text);
    parser.tree.push(Form::List, &text[..0]);
    // For each name, how many columns it holds, where a table counts as two.
    let (mut named, mut columns, mut has_bare) = (BTreeMap::new(), 0, false);
    loop {
        let starts_line = skip_separators(&mut parser);
        let (line, name) = (parser.rest, assigned_name(&mut parser));
        let word = split_while(parser.rest, is_in_name).0;
        let is_data = |word: &str| pieces(word, ".$").next().is_some_and(|owner| named.get(owner) > Some(&0));
        let is_after_data = !named.is_empty() || (has_bare && starts_line && !calls::is_known(word));
        parser.is_assigned = name.is_some();
        if line.is_empty() {
            parser.tree.close(0, if has_bare { Form::List } else { Form::Object });
            return Ok(parser.tree);
        } else if let Some(name) = name.filter(|name| named.contains_key(name) || !is_data(name)) {
            if has_bare || named.contains_key(name) {
                return Err(
                    source.fault(name, "is assigned again, or after bare values: paste only the points")
                );
            }
            let held = assignment(&mut parser, name, columns >= 2)?;
            named.insert(name, held);
            columns += held;
        } else if name.is_some()
            || is_among(PREAMBLE, word)
            || (is_after_data && word.starts_with(is_letter) && !is_among("null None new", word))
        {
            // After `x = [0, 1]` and `y = [5, 7]`, a line such as `plot(x, y)` only uses the data.
            parser.rest = line;
            let statement = skip_statement(&mut parser);
            if changes(statement, &is_data) || is_row(statement) {
                return Err(parser.not_data(statement));
            }
        } else {
            let at = parser.value()?;
            let value = parser.tree.value(at);
            if !named.is_empty() || (value.is_scalar() && !value.is_null()) {
                return Err(parser.invalid(line, &format!("{} is left over", quote(parser.since(line)))));
            }
            has_bare = true;
        }
    }
}

/// Adds a name and its value, and tells how many columns that holds. Once a text `has_points`, a line such as
/// `top = max(y)` need not be understood, since it leaves them as they are.
fn assignment<'a>(parser: &mut Parser<'a>, name: &str, has_points: bool) -> Result<usize> {
    let (start, key) = (parser.rest, parser.tree.push(Form::Key, name));
    let may_pass = has_points && !is_among("x y xs ys", name) && !start.starts_with(['[', '{']);
    match assigned_value(parser) {
        Err(_) if may_pass => {
            (parser.rest, parser.depth) = (start, 0);
            parser.tree.truncate(key);
            skip_statement(parser);
            Ok(0)
        }
        result => result.map(|()| parser.tree.value(key + 1)).map(|value| match value {
            _ if value.is_scalar() => 0,
            _ => 2 - usize::from(value.is_flat()),
        }),
    }
}

/// Whether a statement alters some data, as `y[0] = 1`, `y *= 2`, `del y[0]` and `y.append(3)` do.
fn changes(statement: &str, is_data: &dyn Fn(&str) -> bool) -> bool {
    let has = |text: &str, test: &dyn Fn(&str) -> bool| text.split(|c| !is_in_name(c)).any(test);
    let calls = |word: &str, methods| is_among(methods, word.rsplit('.').next().unwrap_or(word));
    // An equals sign inside brackets only names an argument.
    let (mut depth, is_comparison) =
        (0, ["if ", "assert ", "while "].iter().any(|start| statement.starts_with(start)));
    let assigns = |&(at, byte): &(usize, u8)| {
        depth += i32::from(b"([{".contains(&byte)) - i32::from(b")]}".contains(&byte));
        let rest = &statement.as_bytes()[at..];
        depth == 0 && (matches!(rest, [b'<', b'-', ..]) || (byte == b'=' && !is_comparison))
    };
    let target = statement.bytes().enumerate().find(assigns).map_or("", |(at, _)| &statement[..at]);
    (has(target, is_data) && !has(target, &|word| calls(word, "names colnames rownames columns")))
        || has(statement, &|word| is_data(word) && calls(word, CHANGERS))
        || (has(statement, is_data) && has(statement, &|word| calls(word, "del delete shuffle")))
}

/// Reads the right side of an assignment, which must be a value and nothing more.
fn assigned_value(parser: &mut Parser) -> Result<()> {
    let start = parser.rest;
    if start.starts_with(|c: char| !is_letter(c) && !"[({".contains(c)) {
        let statement = skip_statement(parser);
        if is_run(statement) {
            let at = parser.tree.push(Form::List, statement);
            list::words(statement).for_each(|word| _ = parser.tree.push(Form::Scalar, word));
            parser.tree.close(at, Form::List);
            return Ok(());
        }
        parser.rest = start;
    }
    parser.value_or_range(true)?;
    parser.accept(" as const");
    if parser.skip_space() || matches!(parser.peek(), None | Some(b';' | b',')) {
        return Ok(());
    }
    skip_statement(parser);
    Err(parser.not_data(parser.since(start)))
}

fn is_in_name(c: char) -> bool {
    is_letter(c) || c.is_ascii_digit() || "_.$".contains(c)
}

/// Passes over what stands between statements, with the prompts of Python, R and MATLAB. It tells whether a line ended.
fn skip_separators(parser: &mut Parser) -> bool {
    let mut has_line_end = parser.skip_space();
    while [";", ",", ">", "export default "].iter().any(|mark| parser.accept(mark)) {
        has_line_end |= parser.skip_space();
    }
    has_line_end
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
/// is outside all brackets and strings.
fn skip_statement<'a>(parser: &mut Parser<'a>) -> &'a str {
    let (bytes, mut at, mut depth) = (parser.rest.as_bytes(), 0, 0_usize);
    while let Some(byte) = bytes.get(at).filter(|byte| depth > 0 || !b"\n;#%".contains(byte)) {
        // After a value, an apostrophe is MATLAB's transpose.
        let starts_string =
            *byte == b'"' || (*byte == b'\'' && (at == 0 || b" ,=([{".contains(&bytes[at - 1])));
        depth = (depth + usize::from(b"([{".contains(byte))).saturating_sub(b")]}".contains(byte).into());
        at += starts_string.then(|| string_length(&bytes[at..])).flatten().unwrap_or(1);
    }
    parser.take(at)
}
