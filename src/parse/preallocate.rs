//! Takes memory ahead of a reader's needs.
//!
//! The allocator grows wasm memory only by what it lacks, 64 kB at a time, and an engine takes milliseconds over each
//! growth of a large memory. An array that grows by doubling leaves twice its size behind.

/// How much is kept free.
const ROOM: usize = 8 << 20;

/// Call this before making item number `count`, where an item takes up to about `size` bytes.
pub(super) fn keep_ahead(count: usize, size: usize) {
    if cfg!(target_arch = "wasm32") && (count + 1).is_multiple_of(ROOM / size / 2) {
        // Freeing one large block leaves its space to the small ones that follow.
        drop(std::hint::black_box(Vec::<u8>::with_capacity(ROOM)));
    }
}

/// How many items to make room for in some text. Only in a large one is it worth the time to `count` them.
pub(super) fn capacity(text: &str, count: impl Fn() -> usize) -> usize {
    const USUAL_ITEM: usize = 6;
    if text.len() < ROOM { text.len() / USUAL_ITEM } else { count() }
}
