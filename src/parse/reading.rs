//! What is read from a file: points, and what the page needs to know in order to show them.

/// Stands for a column that holds each row's own place, counted from 0.
pub(crate) const ROW_NUMBER: usize = u32::MAX as usize;

/// The points of one series, and what they mean.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Reading {
    /// An empty cell is NaN.
    pub points: Vec<[f64; 2]>,
    /// The columns that were read, as indices of [`Document::headings`].
    pub columns: [usize; 2],
    pub names: [Option<String>; 2],
    pub quantities: [Quantity; 2],
    pub space: Space,
    /// Whether the shape is a loop. Its last point repeats its first only if the file has it so.
    pub is_closed: bool,
    /// For an SVG shape with a curve in it, the control points before and after each point. A straight segment has
    /// them at its thirds, and the ends of an open path have one on the point itself.
    pub handles: Option<Vec<[[f64; 2]; 2]>>,
}

/// What the numbers of a column stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quantity {
    Number,
    /// Milliseconds since 1970.
    Date,
    /// Milliseconds since midnight.
    Clock,
    /// 1 to 12.
    Month,
    Longitude,
    Latitude,
    RowNumber,
}

/// What kind of plane the points lie in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Space {
    Table,
    /// A picture, where y runs down.
    Svg,
    Geographic,
}
