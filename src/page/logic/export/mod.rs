//! What a visitor can take away, as text. Pictures look as the page does, and numbers keep the visitor's units.
//!
//! `picture` writes the SVG and the path data, `code` the JavaScript and the embed snippet, and `csv` the tables.

mod code;
mod csv;
mod picture;

pub(crate) use code::{control_points, embed, javascript};
pub(crate) use csv::{curve_csv, knots_csv};
pub(crate) use picture::{Picture, thumbnail};

/// Makes text safe between tags and inside a quoted attribute, in XML and in HTML.
fn escaped(text: &str) -> String {
    quick_xml::escape::escape(text).into_owned()
}
