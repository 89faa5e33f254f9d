//! The library's wasm exports: conversion and errors, no maths.
//!
//! Only numbers cross the boundary, so the generated glue is not needed and `js/engine.ts` can instantiate the
//! module as often as it likes. JavaScript fills the buffers of `request`, calls an export, and is handed the
//! results through `host`.
//!
//! The exports are in `core`, `spline`, `document`, `stack`, `simplify`, `trend` and `parse`. They share `curves` to
//! read a curve, and `text`, `canvas` and `chart` to send one. `storage` keeps a spline in the host's arrays.

#[cfg(any(feature = "core", feature = "stack"))]
mod canvas;
#[cfg(any(feature = "core", feature = "stack"))]
mod chart;
// Dropping these exports after the build would not drop their code, which the table of functions still refers to.
#[cfg(feature = "core")]
mod core;
#[cfg(any(feature = "core", feature = "spline"))]
mod curves;
#[cfg(feature = "spline")]
mod document;
mod host;
#[cfg(feature = "parse")]
mod parse;
mod request;
#[cfg(feature = "fit")]
mod simplify;
#[cfg(feature = "spline")]
mod spline;
#[cfg(feature = "stack")]
mod stack;
#[cfg(feature = "spline")]
mod storage;
#[cfg(any(feature = "core", feature = "spline", feature = "stack"))]
mod text;
#[cfg(feature = "fit")]
mod trend;

/// A third the size of the default allocator.
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// What every export returns. With an error, the text sent to the host is its message.
#[derive(Clone, Copy)]
enum Status {
    Ok,
    TypeError,
    RangeError,
}

fn fail(status: Status, message: &str) -> u32 {
    host::unicode(message.as_bytes());
    status as u32
}

#[cfg(any(feature = "core", feature = "spline", feature = "stack", feature = "fit"))]
fn report(result: Result<(), crate::Error>) -> u32 {
    match result {
        Ok(()) => Status::Ok as u32,
        Err(error @ crate::Error::Missing { .. }) => fail(Status::TypeError, &error.message()),
        Err(error) => fail(Status::RangeError, &error.message()),
    }
}
