//! What the page does, apart from the DOM.
//!
//! A `drawing` is curves with their styles, in `coordinates`, with the layers that are `shown`. `context` is what else
//! the page knows of it, and `history` undoes both. `picture` describes how it looks, and `surroundings` makes room for
//! that in the editor's view.
//!
//! On the way in: `import` makes a `source` of each series or shape of a `file`, with the `defaults` that their `patterns`
//! suggest, and `fitting` turns those into knots. `examples` are built in, some from made-up `samples`. `tools` and
//! `pencil` make a curve by hand, on a `grid` or in the `table` of its knots, and `methods` and `pins` change one.
//!
//! On the way out: `format` packs a drawing with the help of `compressed`, `storage` keeps it, and `export` writes it.
//! `phrases` has what the page says about it.

mod compressed;
pub(super) mod context;
pub(super) mod coordinates;
pub(super) mod defaults;
pub(super) mod drawing;
pub(super) mod examples;
pub(super) mod export;
pub(super) mod file;
pub(super) mod fitting;
pub(super) mod format;
pub(super) mod grid;
pub(super) mod history;
pub(super) mod import;
pub(super) mod methods;
mod patterns;
pub(super) mod pencil;
pub(super) mod phrases;
pub(super) mod picture;
pub(super) mod pins;
mod samples;
pub(super) mod shown;
pub(super) mod source;
pub(super) mod storage;
pub(super) mod surroundings;
pub(super) mod table;
#[cfg(test)]
mod tests;
pub(super) mod tools;
