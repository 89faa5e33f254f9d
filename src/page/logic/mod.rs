//! What the page does, apart from the DOM.
//!
//! `import` turns a file into a `source`, and `defaults` guesses how to show it. `fitting` turns that into knots,
//! by `thinning` if it is a series to be simplified.
//! `context` holds what goes with them through undo, `format` packs it all, `drawings` stores it, and `export` writes it out.

pub(super) mod backdrop;
pub(super) mod context;
pub(super) mod coordinates;
pub(super) mod defaults;
pub(super) mod dots;
pub(super) mod examples;
pub(super) mod export;
pub(super) mod fitting;
pub(super) mod format;
pub(super) mod history;
pub(super) mod import;
pub(super) mod methods;
pub(super) mod pencil;
pub(super) mod phrases;
pub(super) mod pins;
mod samples;
pub(super) mod shown;
pub(super) mod source;
pub(super) mod storage;
#[cfg(test)]
mod tests;
mod thinning;
pub(super) mod tools;
