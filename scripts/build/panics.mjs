// Which of a module's functions are Rust's ways into its panic machinery. That drags in `core::fmt`, and no input
// reaches it, so `shrink.mjs` empties them. A bug then simply traps.

/** Each of these never returns. Some exist only in older versions of Rust. */
const KNOWN = new Set([
  "alloc::alloc::handle_alloc_error",
  "alloc::raw_vec::capacity_overflow",
  "alloc::raw_vec::handle_error",
  "core::cell::panic_already_borrowed",
  "core::cell::panic_already_mutably_borrowed",
  "core::option::expect_failed",
  "core::option::unwrap_failed",
  "core::panicking::assert_failed",
  "core::panicking::assert_failed_inner",
  "core::panicking::panic",
  "core::panicking::panic_bounds_check",
  "core::panicking::panic_const::panic_const_div_by_zero",
  "core::panicking::panic_const::panic_const_div_overflow",
  "core::panicking::panic_const::panic_const_rem_by_zero",
  "core::panicking::panic_const::panic_const_rem_overflow",
  "core::panicking::panic_explicit",
  "core::panicking::panic_fmt",
  "core::panicking::panic_nounwind",
  "core::panicking::panic_nounwind_fmt",
  "core::result::unwrap_failed",
  "core::slice::copy_from_slice_impl::len_mismatch_fail",
  "core::slice::index::slice_end_index_len_fail",
  "core::slice::index::slice_end_index_overflow_fail",
  "core::slice::index::slice_index_fail",
  "core::slice::index::slice_index_order_fail",
  "core::slice::index::slice_start_index_len_fail",
  "core::slice::sort::shared::smallsort::panic_on_ord_violation",
  "core::str::slice_error_fail",
  "core::str::slice_error_fail_rt",
  "std::panicking::panic_with_hook",
  "std::panicking::rust_panic_with_hook",
  "std::sync::lazy_lock::panic_poisoned",
  "std::thread::local::panic_access_error",
]);

/** How such a function is named. This is not enough to empty one: an ordinary function can be named alike. */
const LOOKS_LIKE_PANIC = /^(core::panicking::[\w:]+|(core|std|alloc)::[\w:]*(_fail|_failed|_error|::panic_\w+))$/;

/**
 * Whether a function is a known panic. It throws at a stranger that is named like one, so that a person decides.
 * @param {string} symbol Its name in the module, with the hashes that Rust adds.
 */
export function isPanic(symbol) {
  const name = symbol.replace(/(\[|\\5b)\w+?(\]|\\5d)|::h[\da-f]{16}(\W.*|_\d+)?$/g, "");
  if (KNOWN.has(name)) return true;
  if (!LOOKS_LIKE_PANIC.test(name)) return false;
  throw new Error(
    `${name} is named like a panic, but is not a known one. If Rust's source says that it never returns, add it to ` +
      "the list in scripts/build/panics.mjs. Otherwise narrow the pattern there.",
  );
}
