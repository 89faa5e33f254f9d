//! What the page does, apart from the DOM.
//!
//! From a file to a curve: `file` keeps it open, and `import` makes a `source` of its points, in `coordinates` and with
//! the `defaults` that their `patterns` suggest. `fitting` turns that into knots.
//! `examples` are built in, some from made-up `samples`.
//!
//! Around the editor: `context` is all that goes with its curve, such as the layers that are `shown`, and `history`
//! undoes the two together. `backdrop` is what lies behind the curve, with the source as `dots`. `tools` and `pencil`
//! make a curve by hand, and `methods` and `pins` change one.
//!
//! On the way out: `format` packs a drawing with the help of `compressed`, `storage` keeps it, and `export` writes it.
//! `phrases` has what the page says about it.

pub(super) mod backdrop;
mod compressed;
pub(super) mod context;
pub(super) mod coordinates;
pub(super) mod defaults;
pub(super) mod dots;
pub(super) mod examples;
pub(super) mod export;
pub(super) mod file;
pub(super) mod fitting;
pub(super) mod format;
pub(super) mod history;
pub(super) mod import;
pub(super) mod methods;
mod patterns;
pub(super) mod pencil;
pub(super) mod phrases;
pub(super) mod pins;
mod samples;
pub(super) mod shown;
pub(super) mod source;
pub(super) mod storage;
#[cfg(test)]
mod tests;
pub(super) mod tools;
