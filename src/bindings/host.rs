//! What JavaScript provides. `js/engine.ts` has the other side.

mod imports {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        pub safe fn text(bytes: *const u8, length: usize, is_ascii: bool);
        pub safe fn numbers(channel: u32, numbers: *const f64, length: usize);
        #[cfg(feature = "core")]
        pub safe fn allocate(length: usize);
    }
}

#[cfg(any(feature = "core", feature = "spline", feature = "stack"))]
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
#[cfg(feature = "core")]
pub(super) fn allocate(length: usize) {
    imports::allocate(length);
}
