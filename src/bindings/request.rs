//! The buffers that JavaScript fills before a call. They are kept between calls, and only ever grow.

use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local! {
    static NUMBERS: RefCell<Vec<f64>> = const { RefCell::new(Vec::new()) };
    #[cfg(any(feature = "spline", feature = "parse"))]
    static BYTES: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

fn reserve<T: Copy + Default>(buffer: &mut Vec<T>, length: usize) -> *mut T {
    if length > buffer.capacity() {
        // Freeing first lets the allocator reuse the space, and exact sizes keep a large call's memory down.
        *buffer = Vec::new();
        buffer.reserve_exact(length);
    }
    if length > buffer.len() {
        buffer.resize(length, T::default());
    }
    buffer.as_mut_ptr()
}

/// Gives room for a request: options as in `record`, then coordinates.
#[wasm_bindgen]
pub fn reserve_numbers(length: usize) -> *mut f64 {
    NUMBERS.with_borrow_mut(|numbers| reserve(numbers, length))
}

/// Gives room for text.
#[cfg(any(feature = "spline", feature = "parse"))]
#[wasm_bindgen]
pub fn reserve_bytes(length: usize) -> *mut u8 {
    BYTES.with_borrow_mut(|bytes| reserve(bytes, length))
}

/// Lends the request. JavaScript fills it anew for each call, so it may be changed.
#[cfg(any(feature = "core", feature = "spline", feature = "stack", feature = "fit"))]
pub(super) fn with_numbers<T>(length: usize, then: impl FnOnce(&mut [f64]) -> T) -> T {
    NUMBERS.with_borrow_mut(|numbers| then(&mut numbers[..length]))
}

#[cfg(any(feature = "spline", feature = "parse"))]
pub(super) fn with_bytes<T>(then: impl FnOnce(&[u8]) -> T) -> T {
    BYTES.with_borrow(|bytes| then(bytes))
}
