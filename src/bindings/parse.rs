//! The export of `throughline/parse`.

use super::request::with_bytes;
use super::{Status, fail, host};
use crate::{Column, parse_points};
use wasm_bindgen::prelude::*;

/// The request's bytes are the file and then two column names. A column is its index, −1 for its name, or −2 for
/// the default.
#[wasm_bindgen(js_name = parsePoints)]
pub fn parse(file_length: usize, x: i32, x_length: usize, y: i32, y_length: usize) -> u32 {
    with_bytes(|bytes| {
        let (file, names) = bytes.split_at(file_length);
        let (x_name, y_name) = names[..x_length + y_length].split_at(x_length);
        let column = |(index, name)| {
            usize::try_from(index)
                .map_or(Column::Name(std::str::from_utf8(name).unwrap_or("")), Column::Index)
        };
        match parse_points(file, (x != -2).then(|| [(x, x_name), (y, y_name)].map(column))) {
            Ok(points) => {
                host::numbers(0, points.as_flattened());
                Status::Ok as u32
            }
            Err(error) if error.is_out_of_range => fail(Status::RangeError, &error.to_string()),
            Err(error) => fail(Status::TypeError, &error.to_string()),
        }
    })
}
