//! The curve as a function: from x to one or more values.
//!
//! `gaps` fills in for missing points, `graph` checks and solves the points with their period, `table` writes each
//! segment down as polynomials, and `lookup` reads that table. `public` and `channels` are the Rust API.
//!
//! Only `graph` is in the wasm. `js/function/` has files that do the jobs of the other three. A lookup
//! there must not cross into wasm, and the rest would add 2 kB to every app that only draws.

mod channels;
mod gaps;
pub(crate) mod graph;
mod lookup;
mod public;
mod table;

pub use channels::Channels;
pub use lookup::Outside;
pub use public::{Interpolant, Interpolator};
