//! Chooses x and y among a sheet's columns, as a person would.

use super::skipped_columns;
use crate::parse::ROW_NUMBER;
use crate::parse::cell::{Kind, date};
use crate::parse::error::Result;
use crate::parse::table::{Sheet, names};
use std::ops::Range;

impl Sheet {
    /// The best x and y. With `may_number_rows`, a lone column of values is set against the numbers of its rows.
    pub fn choose(&self, may_number_rows: bool) -> Result<[usize; 2]> {
        if let Some(named) = names::both(&self.names, ["x", "y"]).or(self.is_shape.then_some([0, 1])) {
            return Ok(named);
        }
        let candidates = self.candidates();
        let Some(chosen) = self.pair_among(&candidates) else {
            return match candidates[..] {
                [only] if may_number_rows && self.is_lone_series(only) => Ok([ROW_NUMBER, only]),
                // Reading the only two there are gives their empty cells, or names the cell that is bad.
                _ if self.width() == 2 => Ok([0, 1]),
                _ => Err(skipped_columns::refuse_first_row(
                    self,
                    "two columns of numbers or dates are needed, but the row is",
                    "",
                )),
            };
        };
        skipped_columns::check(self, chosen)?;
        Ok(self
            .places()
            .filter(|places| chosen.iter().any(|column| places.contains(column)))
            .unwrap_or(chosen))
    }

    /// The columns of values, without those at the front that are bookkeeping, as long as two are left.
    pub(super) fn candidates(&self) -> Vec<usize> {
        let mut columns: Vec<usize> =
            (0..self.width()).filter(|&column| self.kinds[column].is_some()).collect();
        if let Some(gap) = self.gap_after_settings(&columns) {
            columns.retain(|&column| column > gap);
        }
        let may_pass = |&place: &usize| self.is_bookkeeping(columns[place], columns[place + 1]);
        let mut passed = (0..columns.len().saturating_sub(2)).take_while(may_pass).count();
        while passed > 0 && self.pair_among(&columns[passed..]).is_none() {
            passed -= 1;
        }
        columns.split_off(passed)
    }

    /// The first column is x, and the next that can be a y is that. Clock times, months and quarters are only ever an x.
    fn pair_among(&self, columns: &[usize]) -> Option<[usize; 2]> {
        let (&x, rest) = columns.split_first()?;
        let date_columns =
            self.date_columns.as_ref().filter(|date_columns| date_columns.columns.contains(&x));
        let is_only_x = |&&column: &&usize| match self.kinds[column] {
            Some(Kind::Date) => self.table.rows().take(20).any(|row| date::is_period(row.cell(column))),
            kind => kind.is_some_and(|kind| kind == Kind::Clock || kind.is_season()),
        };
        let is_restated =
            |column: usize| date_columns.is_some_and(|date_columns| date_columns.restates(self, column));
        let mut ys = rest.iter().filter(|column| !is_only_x(column) && !is_restated(**column));
        // A logger numbers its records in the column after their time, and a long table can have its ids there.
        let is_key = |y| names::is_id(self.name(y)) || (names::is_counter(self.name(y)) && self.counts_up(y));
        // After a date, a `year` or an `hour` only says more about when. So does a `day` after a `month` that repeats.
        let x_is_when = self.kinds[x] == Some(Kind::Date)
            || date_columns.is_some()
            || (names::is_calendar_part(self.name(x))
                && (1..self.len()).any(|row| self.table.repeats(row, x)));
        let is_when = |y| x_is_when && names::is_calendar_part(self.name(y));
        let y = ys.clone().find(|&&y| !is_key(y) && !is_when(y)).or(ys.next());
        match y {
            Some(&y) => Some([if date_columns.is_some() { self.width() } else { x }, y]),
            None if self.kinds[x] == Some(Kind::Date) || is_only_x(&&x) => None,
            None => Some([*rest.iter().find(is_only_x)?, x]),
        }
    }

    /// Whether a column only tells the rows apart, or is the same in all those of a time series. `next` would be x in its place.
    fn is_bookkeeping(&self, column: usize, next: usize) -> bool {
        let name = self.name(column);
        let is_before_date = self.kinds[next] == Some(Kind::Date);
        let is_before_time =
            is_before_date || self.kinds[next].is_some_and(|kind| kind == Kind::Clock || kind.is_season());
        if self.names.is_empty() {
            return is_before_time && self.counts_up(column);
        }
        if self.date_columns.as_ref().is_some_and(|date_columns| date_columns.columns.contains(&column)) {
            return false;
        }
        if names::is_index(name) {
            return self.is_row_index(column) || (is_before_date && self.kinds[column] == Some(Kind::Plain));
        }
        let is_constant = || {
            self.len() > 2 && self.table.rows().all(|row| row.cell(column) == self.table.row(0).cell(column))
        };
        let is_filled = || self.table.rows().all(|row| row.kind(next) != Kind::Empty);
        match names::is_counter(name) {
            true => {
                is_before_time || names::is_time(self.name(next)) || (self.counts_up(column) && is_filled())
            }
            false => {
                ((column + 1..self.width()).take(50).any(|later| self.is_time(later)) && is_constant())
                    || ((is_before_date || (is_before_time && names::is_count(name)))
                        && self.counts_up(column))
            }
        }
    }

    /// Whether an index is just the numbers of the rows, some perhaps filtered out or shuffled. It is data if it holds
    /// fractions, years or timestamps, or goes in even steps other than 1.
    fn is_row_index(&self, column: usize) -> bool {
        let are_within = |range: Range<u64>| {
            self.table.rows().all(|row| row.cell(column).parse().is_ok_and(|value| range.contains(&value)))
        };
        let is_scale = self.len() > 2 && self.step(column).is_some_and(|step| step > 1);
        are_within(0..100_000_000) && !are_within(1500..2200) && !is_scale
    }

    /// The step by which a column of whole numbers rises from row to row, if it is always the same.
    fn step(&self, column: usize) -> Option<u64> {
        let value = |row: usize| self.table.get(row)?.cell(column).parse::<u64>().ok();
        let step = |row: usize| value(row)?.checked_sub(value(row - 1)?);
        step(1).filter(|&first| (2..self.len()).all(|row| step(row) == Some(first)))
    }

    fn counts_up(&self, column: usize) -> bool {
        let starts_low = matches!(self.table.row(0).cell(column), "0" | "1");
        (starts_low || names::is_counter(self.name(column))) && self.step(column) == Some(1)
    }

    /// An oscilloscope lists its settings, each with a label, beside the first rows of data. This is their last column.
    fn gap_after_settings(&self, columns: &[usize]) -> Option<usize> {
        let last_row = self.table.rows().next_back().filter(|_| self.names.is_empty())?;
        let gap = last_row.cells().position(|cell| !cell.is_empty())?.checked_sub(1)?;
        let is_apart = self.kinds[0].is_none() || self.table.rows().all(|row| row.cell(gap).is_empty());

        (is_apart && columns.iter().filter(|&&column| column > gap).count() >= 2).then_some(gap)
    }

    /// Whether the only column of values has only labels before it, as in products and their sales.
    fn is_lone_series(&self, column: usize) -> bool {
        column + 1 == self.width() && self.len() > 2 && !self.name(column).eq_ignore_ascii_case("y")
    }
}
