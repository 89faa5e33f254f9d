//! Where a spline keeps its numbers.
//!
//! All of a spline's state is in a few arrays behind [`Storage`]. In Rust they are on the heap. Another host can keep
//! them in its own memory, since a query copies out only the few numbers that it looks at.

use std::ops::Range;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

/// One of a spline's arrays. `layout` says what is where in each.
#[derive(Clone, Copy)]
pub(crate) enum Part {
    /// The knots and control points, and the lengths and boxes that have been measured over them.
    Curve,
    /// The knots' own settings, if any have them.
    Settings,
    /// Each segment's table of distances, once any has been needed.
    Tables,
}

/// A spline's arrays of numbers. A part that is not allocated reads as zeros, and only writing needs it to be.
///
/// Queries write what they measure, so `allocate` and `write` take `&self`.
pub(crate) trait Storage {
    /// Makes a part of `size` zeros, unless it exists already.
    fn allocate(&self, part: Part, size: usize);
    /// Cuts a part short, or pads it with zeros.
    fn resize(&mut self, part: Part, size: usize);
    fn read(&self, part: Part, at: usize, to: &mut [f64]);
    /// Whoever reads the first of these numbers afterwards must see the rest too, so it can serve as their flag.
    fn write(&self, part: Part, at: usize, from: &[f64]);
    /// As `write`, where nobody else can be reading, which may allow a faster copy.
    fn write_alone(&mut self, part: Part, at: usize, from: &[f64]) {
        self.write(part, at, from);
    }
    /// Sets a range to zero.
    fn clear(&mut self, part: Part, range: Range<usize>);
    /// Copies a range to another place in the same part. The two may overlap.
    fn shift(&mut self, part: Part, from: Range<usize>, to: usize);
}

/// Storage that threads can share. Two threads that measure the same thing write the same numbers, so they need no
/// lock.
#[derive(Default)]
pub(crate) struct Heap([OnceLock<Vec<AtomicU64>>; 3]);

impl Heap {
    fn cells(&mut self, part: Part) -> Option<&mut Vec<AtomicU64>> {
        self.0[part as usize].get_mut()
    }
}

impl Storage for Heap {
    fn allocate(&self, part: Part, size: usize) {
        self.0[part as usize].get_or_init(|| (0..size).map(|_| AtomicU64::new(0)).collect());
    }

    fn resize(&mut self, part: Part, size: usize) {
        let Some(cells) = self.cells(part) else { return };
        cells.reserve_exact(size.saturating_sub(cells.len()));
        cells.resize_with(size, AtomicU64::default);
        cells.shrink_to_fit();
    }

    fn read(&self, part: Part, at: usize, to: &mut [f64]) {
        let Some(cells) = self.0[part as usize].get() else { return to.fill(0.0) };
        for (cell, to) in cells[at..at + to.len()].iter().zip(to) {
            *to = f64::from_bits(cell.load(Ordering::Acquire));
        }
    }

    fn write(&self, part: Part, at: usize, from: &[f64]) {
        let cells = self.0[part as usize].get().expect("a part is allocated before it is written");
        // The first number goes last, as the trait asks.
        for (cell, from) in cells[at..at + from.len()].iter().zip(from).rev() {
            cell.store(from.to_bits(), Ordering::Release);
        }
    }

    fn write_alone(&mut self, part: Part, at: usize, from: &[f64]) {
        let cells = self.cells(part).expect("a part is allocated before it is written");
        for (cell, from) in cells[at..at + from.len()].iter_mut().zip(from) {
            *cell.get_mut() = from.to_bits();
        }
    }

    fn clear(&mut self, part: Part, range: Range<usize>) {
        let Some(cells) = self.cells(part) else { return };
        cells[range].fill_with(AtomicU64::default);
    }

    fn shift(&mut self, part: Part, from: Range<usize>, to: usize) {
        let Some(cells) = self.cells(part) else { return };
        for step in 0..from.len() {
            let i = if to < from.start { step } else { from.len() - 1 - step };
            *cells[to + i].get_mut() = *cells[from.start + i].get_mut();
        }
    }
}

impl Clone for Heap {
    /// Leaves the tables behind, since they are large and are made again when needed.
    fn clone(&self) -> Self {
        // Another thread may be measuring. Like `read`, this takes each flag before the numbers that it covers.
        let load = |cell: &AtomicU64| AtomicU64::new(cell.load(Ordering::Acquire));
        let copy = |part: Part| match self.0[part as usize].get() {
            Some(cells) => OnceLock::from(cells.iter().map(load).collect::<Vec<_>>()),
            None => OnceLock::new(),
        };
        Self([copy(Part::Curve), copy(Part::Settings), OnceLock::new()])
    }
}
