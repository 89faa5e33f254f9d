//! The export of `throughline/parse`.

use super::request::with_bytes;
use super::{Status, fail, host};
use crate::{Column, Series, parse_points, parse_series};
use wasm_bindgen::prelude::*;

/// Stands for the index of a column or series that is not given. Any other negative index says to use its name.
const UNSET: i32 = -2;

/// The request's bytes are the file, and then the names of the x column, the y column and the series.
#[wasm_bindgen(js_name = parsePoints)]
pub fn parse(
    file_length: usize,
    x: i32,
    x_length: usize,
    y: i32,
    y_length: usize,
    series: i32,
    series_length: usize,
) -> u32 {
    with_bytes(|bytes| {
        let (file, mut names) = bytes.split_at(file_length);
        let [x_name, y_name, series_name] = [x_length, y_length, series_length].map(|length| {
            names.split_off(..length).and_then(|name| std::str::from_utf8(name).ok()).unwrap_or("")
        });
        let column = |index, name| usize::try_from(index).map_or(Column::Name(name), Column::Index);
        let columns = (x != UNSET).then(|| [column(x, x_name), column(y, y_name)]);
        let result = match series {
            UNSET => parse_points(file, columns),
            _ => parse_series(
                file,
                usize::try_from(series).map_or(Series::Name(series_name), Series::Index),
                columns,
            ),
        };
        match result {
            Ok(points) => {
                host::numbers(0, points.as_flattened());
                Status::Ok as u32
            }
            Err(error) if error.is_out_of_range => fail(Status::RangeError, &error.to_string()),
            Err(error) => fail(Status::TypeError, &error.to_string()),
        }
    })
}
