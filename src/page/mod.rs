//! The site's page, built on the same editor as `<through-line>`. `logic` has no DOM; `web` wires it to `index.html`.

// Natively only the tests use `logic`.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod logic;
#[cfg(target_arch = "wasm32")]
mod web;
