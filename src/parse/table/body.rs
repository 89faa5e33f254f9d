//! What the bulk of a table's rows look like. Titles, headers and notes are known by how they differ from it.

use super::{Row, Table};
use crate::parse::cell::Kind;
use crate::parse::error::{Result, quote};

/// How many rows of data are looked at to learn their shape.
const SAMPLE: usize = 5000;

pub(super) struct Body {
    pub width: usize,
    /// The columns that hold values, each with the kind that it holds.
    pub columns: Vec<(usize, Kind)>,
}

impl Body {
    pub fn of(table: &Table) -> Result<Self> {
        let with_values = |least| -> Vec<Row> {
            table.rows().filter(|row| row.has_values(least) && !row.is_comment()).take(SAMPLE).collect()
        };
        let mut rows = with_values(2);
        // Months with one number each are rows of data too, and a stray line of two numbers does not outweigh them.
        if 2 * rows.len() <= table.len().min(SAMPLE) {
            let labelled = with_values(1);
            let seasons =
                labelled.iter().filter(|row| row.kinds().iter().any(|kind| kind.is_season())).count();
            if rows.is_empty() || seasons > rows.len() {
                rows = labelled;
            }
        }
        if rows.is_empty() {
            let first = table.row(0);
            return Err(
                first.error(&format!("found no numbers or dates in {} or after it", quote(first.cell(0))))
            );
        }
        let width = commonest_width(rows.iter().map(|row| row.width()).collect());
        let kinds = column_kinds(&mut rows.into_iter().filter(|row| row.width() == width), width);
        let columns =
            kinds.into_iter().enumerate().filter_map(|(column, kind)| Some((column, kind?))).collect();
        Ok(Self { width, columns })
    }

    /// How many of a row's cells hold the kind of value that their column does.
    pub fn values_in(&self, row: Row) -> usize {
        self.columns.iter().filter(|&&(column, kind)| row.kind(column).fits(kind)).count()
    }

    /// How many of a row's cells in the columns of values are of one kind.
    pub fn count(&self, row: Row, kind: Kind) -> usize {
        self.columns.iter().filter(|&&(column, _)| row.kind(column) == kind).count()
    }

    pub fn holds_values(&self, column: usize) -> bool {
        self.columns.binary_search_by_key(&column, |&(own, _)| own).is_ok()
    }

    /// Whether a row is plainly data: as wide as the rest, and with enough values for a point.
    pub fn is_whole(&self, row: Row) -> bool {
        row.width() == self.width
            && self.values_in(row) >= self.columns.len().clamp(1, 2)
            && !self.is_comment(row)
    }

    /// Where the first column holds values, `#12` is no label but a row that has been commented out.
    pub fn is_comment(&self, row: Row) -> bool {
        if self.holds_values(0) { row.may_be_comment() } else { row.is_comment() }
    }
}

/// A tie goes to the later row, since what is not data comes first.
pub(super) fn commonest_width(widths: Vec<usize>) -> usize {
    let (mut seen, mut best) = (Vec::new(), (0, 0));
    for &width in widths.iter().rev() {
        if !seen.contains(&width) {
            seen.push(width);
            let count = widths.iter().filter(|&&other| other == width).count();
            best = if count > best.1 { (width, count) } else { best };
        }
    }
    best.0
}

/// The kind of value in each column, or `None` for a column of labels.
///
/// A column holds numbers or dates if it has no more words than those. Spoiled values do not count against it, so
/// that they are reported instead of passing the choice on to the next column. Measures, clock times and months are
/// easier to mistake for labels, and so must be the greater part of their column.
pub(super) fn column_kinds<'a>(rows: &mut dyn Iterator<Item = Row<'a>>, width: usize) -> Vec<Option<Kind>> {
    let mut tallies = vec![[0u32; Kind::Text as usize + 1]; width];
    for row in rows {
        for (tally, &kind) in tallies.iter_mut().zip(row.kinds()) {
            tally[kind as usize] += 1;
        }
    }
    let kind_of = |tally: &[u32; Kind::Text as usize + 1]| {
        let [plain, formatted, measures, dates, clocks, months, quarters, _, spoiled, code, words] = *tally;
        // Where there is a Q5 as well, they are questions.
        let (quarters, words) = if words == 0 { (quarters, 0) } else { (0, words + quarters) };
        let numbers = plain + formatted;
        let filled = numbers + measures + dates + clocks + months + quarters + spoiled + code + words;
        let rarer = [
            (measures, Kind::Measure),
            (clocks, Kind::Clock),
            (months, Kind::Month),
            (quarters, Kind::Quarter),
        ];
        let commoner = if dates > 0 && dates >= numbers { Kind::Date } else { Kind::Plain };
        let majority = rarer.into_iter().find(|(count, _)| 2 * count > filled).map(|(_, kind)| kind);
        majority.or((numbers + dates >= (words + months + quarters).max(1)).then_some(commoner))
    };
    tallies.iter().map(kind_of).collect()
}
