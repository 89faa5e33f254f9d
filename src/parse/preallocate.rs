//! Keeps wasm memory ahead of a reader that makes many small allocations.
//!
//! The allocator grows memory only by what it lacks, 64 kB at a time, and an engine takes milliseconds over each
//! growth of a large memory. That made JSON of a million points ten times slower to read.

/// How much is kept free.
const ROOM: usize = 8 << 20;

/// Call this before making item number `count`, where an item takes up to about `size` bytes.
pub(super) fn keep_ahead(count: usize, size: usize) {
    if cfg!(target_arch = "wasm32") && (count + 1).is_multiple_of(ROOM / size / 2) {
        // Freeing one large block leaves its space to the small ones that follow.
        drop(std::hint::black_box(Vec::<u8>::with_capacity(ROOM)));
    }
}
