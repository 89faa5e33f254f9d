//! The public Rust API. These run natively, and again on wasm32 in Chromium, where the SIMD code is in use.

mod awkward;
mod drawings;
mod edits;
mod functions;
mod holes;
mod interop;
mod looks;
mod moves;
mod numbers;
mod parsing;
mod paths;
mod properties;
mod queries;
mod reference;
mod released;
mod simplify;
mod space;
mod stacks;
mod stray;
mod stroke;
mod support;
mod trend;

#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
