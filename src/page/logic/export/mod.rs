//! What a visitor can take away, as text. Pictures look as the page does, and numbers keep the visitor's units.
//!
//! `svg` writes the SVG and the path data, `css` a `clip-path`, `snippet` what goes in a blog post, `code` the control
//! points and the JavaScript, and `csv` the tables, at the places that `sampling` chooses.

mod code;
mod css;
mod csv;
mod sampling;
mod snippet;
mod svg;

pub(crate) use code::{control_points, javascript};
pub(crate) use css::clip_path;
pub(crate) use csv::{curve_csv, knots_csv};
pub(crate) use sampling::{CsvStep, usual_step};
pub(crate) use snippet::{live_snippet, still_snippet};
pub(crate) use svg::{bare_svg, drawing_in, export_size, path_data, svg, thumbnail};
