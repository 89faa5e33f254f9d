//! What JavaScript provides. `js/engine.ts` has the other side.

use crate::PathSink;
use std::ptr::null;

mod imports {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        pub safe fn text(bytes: *const u8, length: usize, is_ascii: bool);
        pub safe fn numbers(channel: u32, numbers: *const f64, length: usize);
        /// Takes its points from memory, because JavaScript would have to allocate each number passed to it.
        pub safe fn draw(
            verb: u32,
            q: *const [f64; 2],
            r: *const [f64; 2],
            to: *const [f64; 2],
            count: usize,
        );
        pub safe fn allocate(length: usize);
    }
}

pub(super) fn ascii(bytes: &[u8]) {
    imports::text(bytes.as_ptr(), bytes.len(), true);
}

pub(super) fn unicode(bytes: &[u8]) {
    imports::text(bytes.as_ptr(), bytes.len(), false);
}

/// Appends to one of the call's lists of results.
pub(super) fn numbers(channel: u32, numbers: &[f64]) {
    imports::numbers(channel, numbers.as_ptr(), numbers.len());
}

/// Announces how many numbers are coming on each channel.
pub(super) fn allocate(length: usize) {
    imports::allocate(length);
}

/// The canvas context that the caller gave.
pub(super) struct CanvasSink;

impl PathSink for CanvasSink {
    fn move_to(&mut self, to: [f64; 2]) {
        imports::draw(0, null(), null(), &to, 1);
    }

    fn line_to(&mut self, to: [f64; 2]) {
        imports::draw(1, null(), null(), &to, 1);
    }

    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]) {
        self.curves_to(&[q], &[r], &[to]);
    }

    fn close(&mut self) {
        imports::draw(3, null(), null(), null(), 0);
    }

    fn curves_to(&mut self, q: &[[f64; 2]], r: &[[f64; 2]], to: &[[f64; 2]]) {
        imports::draw(2, q.as_ptr(), r.as_ptr(), to.as_ptr(), to.len());
    }
}
