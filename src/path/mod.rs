//! From control points to output. Every output is a [`PathSink`] fed by the one walk in `walk`.
//!
//! `pieces` cuts a line at its gaps. `chart` draws lines and areas from any data, and `stack` and `scaled_layer` draw a
//! stack's layers.
//!
//! The sinks are `text` for path data, `document` for a whole SVG and `bez` for kurbo. `number` spells a number, and
//! `thousandths` does so faster at the usual precision.

#[cfg(feature = "spline")]
mod bez;
mod chart;
#[cfg(feature = "spline")]
pub(crate) mod document;
pub(crate) mod number;
pub(crate) mod pieces;
#[cfg(all(feature = "stack", feature = "bindings", target_arch = "wasm32"))]
pub(crate) mod scaled_layer;
#[cfg(feature = "stack")]
mod stack;
pub(crate) mod text;
mod thousandths;
mod walk;

pub use chart::{trace_area, trace_line};
#[cfg(feature = "stack")]
pub use stack::StackLayer;
pub use text::{PathOptions, svg_path};
pub use walk::{Gaps, PathSink, trace_path};
#[cfg(feature = "spline")]
pub use {
    bez::bez_path,
    document::{SvgOptions, to_svg},
};
