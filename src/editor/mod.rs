//! The editor behind `<through-line>`. `model` has all of its logic and no DOM; `web` draws it and feeds it input.

// Natively only the tests use the model, and parts of it, such as panning and zooming, serve only the page.
#![cfg_attr(not(all(target_arch = "wasm32", feature = "page")), allow(dead_code, unused_imports))]

pub(crate) mod model;
#[cfg(target_arch = "wasm32")]
pub(crate) mod web;
