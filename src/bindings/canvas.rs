//! Drawing on the caller's canvas context, through the host.

use crate::PathSink;
use std::ptr::null;

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Takes its points from memory, because JavaScript would have to allocate each number passed to it.
    safe fn draw(verb: u32, q: *const [f64; 2], r: *const [f64; 2], to: *const [f64; 2], count: usize);
}

/// The canvas context that the caller gave.
pub(super) struct CanvasSink;

impl PathSink for CanvasSink {
    fn move_to(&mut self, to: [f64; 2]) {
        draw(0, null(), null(), &to, 1);
    }

    fn line_to(&mut self, to: [f64; 2]) {
        draw(1, null(), null(), &to, 1);
    }

    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]) {
        self.curves_to(&[q], &[r], &[to]);
    }

    fn close(&mut self) {
        draw(3, null(), null(), null(), 0);
    }

    fn curves_to(&mut self, q: &[[f64; 2]], r: &[[f64; 2]], to: &[[f64; 2]]) {
        draw(2, q.as_ptr(), r.as_ptr(), to.as_ptr(), to.len());
    }
}
