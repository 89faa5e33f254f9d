//! A spline's storage in JavaScript's own arrays. `js/spline-storage.ts` has the other side.
//!
//! The garbage collector owns those arrays, so there is nothing to free, and wasm memory does not grow with the
//! number of splines.

use crate::spline::storage::{Part, Storage};
use std::ops::Range;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn storage_allocate(part: u32, size: usize);
    safe fn storage_resize(part: u32, size: usize);
    fn storage_read(part: u32, at: usize, to: *mut f64, length: usize);
    safe fn storage_write(part: u32, at: usize, from: *const f64, length: usize);
    safe fn storage_clear(part: u32, start: usize, end: usize);
    safe fn storage_shift(part: u32, start: usize, end: usize, to: usize);
}

/// The arrays of the spline that the present call is about.
pub(super) struct HostStorage;

impl Storage for HostStorage {
    fn allocate(&self, part: Part, size: usize) {
        storage_allocate(part as u32, size);
    }

    fn resize(&mut self, part: Part, size: usize) {
        storage_resize(part as u32, size);
    }

    fn read(&self, part: Part, at: usize, to: &mut [f64]) {
        // SAFETY: the host writes exactly `to.len()` numbers to `to`.
        unsafe { storage_read(part as u32, at, to.as_mut_ptr(), to.len()) }
    }

    fn write(&self, part: Part, at: usize, from: &[f64]) {
        storage_write(part as u32, at, from.as_ptr(), from.len());
    }

    fn clear(&mut self, part: Part, range: Range<usize>) {
        storage_clear(part as u32, range.start, range.end);
    }

    fn shift(&mut self, part: Part, from: Range<usize>, to: usize) {
        storage_shift(part as u32, from.start, from.end, to);
    }
}
