//! What JavaScript provides. `js/engine.ts` has the other side.

use crate::PathSink;

mod imports {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        pub safe fn text(bytes: *const u8, length: usize, is_ascii: bool);
        pub safe fn numbers(channel: u32, numbers: *const f64, length: usize);
        pub safe fn draw(verb: u32, a: f64, b: f64, c: f64, d: f64, e: f64, f: f64);
        pub safe fn allocate(length: usize);
        #[cfg(feature = "spline")]
        pub fn read(at: usize, to: *mut f64, length: usize);
        #[cfg(feature = "spline")]
        pub safe fn write(at: usize, from: *const f64, length: usize);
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

/// Announces how many numbers are coming: on each channel, or in the array that `read` and `write` then use.
pub(super) fn allocate(length: usize) {
    imports::allocate(length);
}

#[cfg(feature = "spline")]
pub(crate) fn read(at: usize, to: &mut [f64]) {
    // SAFETY: the host writes exactly `to.len()` numbers to `to`.
    unsafe { imports::read(at, to.as_mut_ptr(), to.len()) }
}

#[cfg(feature = "spline")]
pub(crate) fn write(at: usize, from: &[f64]) {
    imports::write(at, from.as_ptr(), from.len());
}

/// The canvas context that the caller gave.
pub(super) struct Context;

impl PathSink for Context {
    fn move_to(&mut self, [x, y]: [f64; 2]) {
        imports::draw(0, x, y, 0.0, 0.0, 0.0, 0.0);
    }

    fn line_to(&mut self, [x, y]: [f64; 2]) {
        imports::draw(1, x, y, 0.0, 0.0, 0.0, 0.0);
    }

    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]) {
        imports::draw(2, q[0], q[1], r[0], r[1], to[0], to[1]);
    }

    fn close(&mut self) {
        imports::draw(3, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
    }
}
