//! Long tables, such as `name,year,value`, where a column of labels says which series each row belongs to.

use crate::parse::table::{Sheet, names};
use crate::parse::text::distinct;

/// How many columns of labels are tried.
const MAX_TRIED: usize = 20;

pub(super) struct Groups {
    /// The labels, in the order in which they first appear.
    pub names: Vec<String>,
    /// For each row, the index of its label.
    of_row: Vec<usize>,
}

impl Groups {
    /// The series of a table that is plainly long. Its x starts again for each series, whose rows are either together
    /// or each in order along x. A column such as the day's weather has repeated labels too, but fails this.
    pub fn evident(sheet: &Sheet) -> Option<Self> {
        let mut candidates = Self::candidates(sheet).filter(|groups| groups.has_repeats()).peekable();
        candidates.peek()?;
        let xs = sheet.values(sheet.choose(false).ok()?, sheet.len()).ok()?;
        if xs.is_sorted_by(|a, b| a < b) || xs.is_sorted_by(|a, b| a > b) {
            return None;
        }
        candidates.find(|groups| groups.of_row.is_sorted() || groups.are_each_in_order(&xs))
    }

    /// The series that an index counts: the evident ones, or else those of the first column with repeated labels, or
    /// with any.
    pub fn likeliest(sheet: &Sheet) -> Option<Self> {
        let first_with = |test: fn(&Self) -> bool| Self::candidates(sheet).find(test);
        Self::evident(sheet)
            .or_else(|| first_with(Self::has_repeats))
            .or_else(|| first_with(|groups| groups.names.len() > 1))
    }

    /// A grouping by each column that is not a candidate for x or y.
    pub fn candidates(sheet: &Sheet) -> impl Iterator<Item = Self> {
        let first_value = sheet.candidates().first().copied().unwrap_or(0);
        let labels = (0..sheet.width()).filter(move |&column| {
            sheet.kinds[column].is_none() || column < first_value || names::is_id(sheet.name(column))
        });
        labels.take(MAX_TRIED).map(|column| Self::by(sheet, column))
    }

    fn by(sheet: &Sheet, column: usize) -> Self {
        let (names, of_row) = distinct(&mut sheet.table.rows().map(|row| row.cell(column)));
        Self { names: names.into_iter().map(String::from).collect(), of_row }
    }

    fn has_repeats(&self) -> bool {
        (2..=self.of_row.len() / 2).contains(&self.names.len())
    }

    /// Whether x only rises within each group, or only falls.
    fn are_each_in_order(&self, xs: &[f64]) -> bool {
        [1.0, -1.0].into_iter().any(|sign| {
            let mut last = vec![f64::NEG_INFINITY; self.names.len()];
            self.of_row
                .iter()
                .zip(xs)
                .all(|(&group, x)| x.is_nan() || std::mem::replace(&mut last[group], sign * x) < sign * x)
        })
    }

    /// Keeps, of a point for each row, those of one group.
    pub fn keep(&self, group: usize, points: &mut Vec<[f64; 2]>) {
        let mut of_row = self.of_row.iter();
        points.retain(|_| of_row.next() == Some(&group));
    }
}
